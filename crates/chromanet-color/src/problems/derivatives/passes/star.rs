//! First-fit star coloring, with sets of the colors around each node.
//!
//! A node must not take a color that would put it inside a two-colored path of four nodes, or at
//! the end of one. Both are unions of its neighbors' sets, so a pass costs a word for each edge and
//! each 64 colors, and never visits the neighbors of a hub's neighbors.

use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};

use super::super::super::NONE;
use super::super::UNUSED;
use super::Pass;

/// What a node's neighbors have of 64 colors.
#[derive(Clone, Copy, Default)]
struct Around {
    once: u64,
    twice: u64,
    /// The colors of the neighbors that have another neighbor of this node's color.
    centers: u64,
}

pub(super) struct StarPass<'a> {
    graph: &'a Graph,
    colors: Vec<u32>,
    /// The first 64 colors.
    low: Vec<Around>,
    /// The other words of colors that occur around each node, in order. Made on first use.
    high: Vec<Vec<(u32, Around)>>,
    /// The colors that the node in hand must not take. The last word is always empty.
    barred: Vec<u64>,
    /// In a bicoloring, the nodes below this are the rows.
    rows: usize,
    /// The colors that are closed to the columns, and to the rows.
    closed: [Vec<u64>; 2],
    is_wary: bool,
}

fn bit(color: u32) -> u64 {
    1 << (color % 64)
}

impl<'a> StarPass<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            colors: vec![NONE; graph.node_count()],
            low: vec![Around::default(); graph.node_count()],
            high: Vec::new(),
            barred: vec![0; 2],
            rows: 0,
            closed: [vec![0; 2], vec![0; 2]],
            is_wary: false,
        }
    }

    /// A pass for a bicoloring, in which the nodes that are left out are [`UNUSED`].
    pub(super) fn bicoloring(graph: &'a Graph, rows: usize, left_out: &[bool]) -> Self {
        let mut pass = Self::new(graph);
        pass.rows = rows;
        pass.closed.iter_mut().for_each(|set| set[0] = bit(UNUSED));
        for (node, &is_left_out) in left_out.iter().enumerate() {
            pass.colors[node] = if is_left_out { UNUSED } else { NONE };
            pass.low[node].twice = bit(UNUSED);
        }
        pass
    }

    /// Also keeps nodes apart that share a neighbor with no color yet. Where hubs come first, that
    /// spares their many neighbors from having to differ.
    pub(super) fn wary(mut self) -> Self {
        self.is_wary = true;
        self
    }

    #[inline]
    fn around(&mut self, node: NodeId, color: u32) -> &mut Around {
        match color / 64 {
            0 => &mut self.low[node.index()],
            word => self.high_around(node, word),
        }
    }

    fn high_around(&mut self, node: NodeId, word: u32) -> &mut Around {
        self.high.resize_with(self.low.len(), Vec::new);
        let words = &mut self.high[node.index()];
        let place = words.partition_point(|other| other.0 < word);
        if words.get(place).is_none_or(|other| other.0 != word) {
            words.insert(place, (word, Around::default()));
        }
        &mut words[place].1
    }

    fn lowest_free(&mut self, node: NodeId, meter: &mut Meter) -> u32 {
        let (mut low, mut ops) = (0, self.barred.len());
        let side = usize::from(node.index() < self.rows);
        self.barred.clone_from(&self.closed[side]);
        for &other in self.graph.neighbors(node) {
            let is_repeated = match self.colors[other.index()] {
                NONE if self.is_wary => true,
                NONE => continue,
                color => {
                    self.barred[color as usize / 64] |= bit(color);
                    self.around(node, color).twice & bit(color) != 0
                }
            };
            let barred = |set: &Around| if is_repeated { set.once } else { set.centers };
            low |= barred(&self.low[other.index()]);
            if let Some(words) = self.high.get(other.index()) {
                for (word, set) in words {
                    self.barred[*word as usize] |= barred(set);
                }
                ops += words.len();
            }
        }
        meter.charge(ops + 10 * self.graph.degree(node));
        self.barred[0] |= low;
        let word = self
            .barred
            .iter()
            .take_while(|&&set| set == u64::MAX)
            .count();
        let color = 64 * word as u32 + self.barred[word].trailing_ones();
        self.closed[1 - side][word] |= bit(color);
        if word + 1 == self.barred.len() {
            self.closed.iter_mut().for_each(|set| set.push(0));
        }
        color
    }
}

impl Pass for StarPass<'_> {
    fn assign(&mut self, node: NodeId, meter: &mut Meter) -> u32 {
        let (graph, color) = (self.graph, self.lowest_free(node, meter));
        for &other in graph.neighbors(node) {
            let around = self.around(other, color);
            let before = *around;
            around.twice |= around.once & bit(color);
            around.once |= bit(color);
            let theirs = self.colors[other.index()];
            if theirs == NONE {
                continue;
            }
            if self.around(node, theirs).twice & bit(theirs) != 0 {
                self.around(other, color).centers |= bit(color);
            } else if before.once & bit(color) != 0 {
                self.around(node, theirs).centers |= bit(theirs);
                if before.twice & bit(color) == 0 {
                    // The neighbor becomes the center of a star, which its first leaf must learn.
                    let row = graph.neighbors(other);
                    let leaf = row.iter().find(|leaf| self.colors[leaf.index()] == color);
                    self.around(*leaf.expect("it has one"), theirs).centers |= bit(theirs);
                    meter.charge(row.len());
                }
            }
        }
        self.colors[node.index()] = color;
        color
    }

    fn parts(&mut self) -> (&Graph, &mut Vec<u32>) {
        (self.graph, &mut self.colors)
    }
}
