//! Local search with edge weights (Morris's breakout method, 1993).
//!
//! It draws an edge in conflict, and makes the move of either end that lowers the weight of the
//! conflicts most. Where none does, the edge gains weight. On sparse graphs and those with hubs
//! this does far better than TabuCol, and the weights show where a graph is hard to color.

use chromanet_graph::random::Stream;

use super::part::{Part, Rows};
use super::task::{Answer, Engine, Search, Setup};
use super::{Meter, NONE, fit};

pub(super) const SEARCH: Search = Search {
    start: |setup, meter| {
        let Setup {
            part,
            palette,
            colors,
            stream,
            ..
        } = setup;
        Some(Box::new(Breakout::new(
            &part, palette, colors, stream, meter,
        )?))
    },
    drops_dominated: false,
};

/// A move that changes nothing is passed over, for a gain in weight, with a chance of 2 in
/// 2 + conflicts, counting up to this many: drifting clears many conflicts, and weights the last few.
const DRIFT: usize = 64;
/// When the mean weight reaches this, all weights fade, so that old trouble is forgotten.
const FADE_AT: u64 = 20;
/// They also fade before a sum of them can overflow.
const HEAVIEST: i32 = 1 << 30;

#[derive(Clone, Copy, Default)]
struct Arc {
    other: u32,
    edge: u32,
}

#[derive(Clone, Copy)]
struct Edge {
    ends: [u32; 2],
    weight: i32,
    /// Its place among the conflicts, if it is one.
    place: u32,
}

pub(super) struct Breakout {
    palette: usize,
    offsets: Vec<u32>,
    arcs: Vec<Arc>,
    edges: Vec<Edge>,
    total_weight: u64,
    /// For each node, the weight of its edges.
    loads: Vec<i32>,
    /// For each node and color, the weight of its edges to that color.
    table: Vec<i32>,
    colors: Vec<u32>,
    conflicts: Vec<u32>,
    stream: Stream,
}

impl Breakout {
    /// Starts from `colors`, which may exceed the palette. `None` if the meter halts.
    pub(super) fn new(
        part: &Part,
        palette: usize,
        mut colors: Vec<u32>,
        stream: Stream,
        meter: &mut Meter,
    ) -> Option<Self> {
        fit::squeeze(part, &mut colors, palette, meter)?;
        let mut search = Self {
            palette,
            offsets: part.offsets().to_vec(),
            arcs: Vec::with_capacity(part.arcs()),
            edges: Vec::with_capacity(part.arcs() / 2),
            total_weight: part.arcs() as u64 / 2,
            loads: Vec::with_capacity(part.len()),
            table: vec![0; part.len() * palette],
            colors,
            conflicts: Vec::new(),
            stream,
        };
        // An edge is made at its higher end. By then the lower end's row has room for it.
        let mut free = Vec::with_capacity(part.len());
        for node in 0..part.len() {
            let row = part.row(node);
            meter.pass(30 + 8 * row.len())?;
            for other in row.iter().map(|other| other.index()) {
                search.table[node * palette + search.colors[other] as usize] += 1;
                if other < node {
                    search.add_edge(node, other, &mut free[other]);
                }
            }
            free.push(search.arcs.len() as u32);
            search
                .arcs
                .resize(search.offsets[node + 1] as usize, Arc::default());
            search.loads.push(row.len() as i32);
        }
        Some(search)
    }

    fn add_edge(&mut self, node: usize, other: usize, free: &mut u32) {
        let (edge, ends) = (self.edges.len() as u32, [node as u32, other as u32]);
        self.arcs.push(Arc {
            other: ends[1],
            edge,
        });
        self.arcs[*free as usize] = Arc {
            other: ends[0],
            edge,
        };
        *free += 1;
        let mut place = NONE;
        if self.colors[node] == self.colors[other] {
            place = self.conflicts.len() as u32;
            self.conflicts.push(edge);
        }
        self.edges.push(Edge {
            ends,
            weight: 1,
            place,
        });
    }

    /// For each node, the weight of its edges: its degree, plus the trouble that it gave.
    pub(super) fn loads(&self) -> &[i32] {
        &self.loads
    }

    /// How the weight of the conflicts changes with a node's best move, and that move's color.
    #[inline]
    fn best_move(&self, node: usize, dice: u32) -> (i32, usize) {
        let (row, own) = (
            &self.table[node * self.palette..][..self.palette],
            self.colors[node],
        );
        // A random rank below the weight breaks ties with no branch. A color fits in 16 bits, since
        // no graph has the edges for a kernel with more.
        let key = |(&weight, color): (&i32, u32)| {
            let rank = (color + 1).wrapping_mul(dice | 1) & 0xffff_0000 | color;
            let key = (weight as u64) << 32 | u64::from(rank);
            if color == own { u64::MAX } else { key }
        };
        let least = row.iter().zip(0..).map(key).fold(u64::MAX, u64::min);
        (
            (least >> 32) as i32 - row[own as usize],
            usize::from(least as u16),
        )
    }

    /// Moves a node, and returns its degree.
    fn recolor(&mut self, node: usize, new: usize) -> usize {
        let old = std::mem::replace(&mut self.colors[node], new as u32) as usize;
        let arcs = &self.arcs[self.offsets[node] as usize..self.offsets[node + 1] as usize];
        for arc in arcs {
            let (other, edge) = (arc.other as usize, &mut self.edges[arc.edge as usize]);
            self.table[other * self.palette + old] -= edge.weight;
            self.table[other * self.palette + new] += edge.weight;
            let color = self.colors[other] as usize;
            if color == new {
                edge.place = self.conflicts.len() as u32;
                self.conflicts.push(arc.edge);
            } else if color == old {
                let place = edge.place;
                self.conflicts.swap_remove(place as usize);
                if let Some(&moved) = self.conflicts.get(place as usize) {
                    self.edges[moved as usize].place = place;
                }
            }
        }
        arcs.len()
    }

    /// Changes an edge's weight, and returns the higher load of its ends.
    fn reweigh(&mut self, edge: usize, change: i32) -> i32 {
        self.edges[edge].weight += change;
        self.total_weight = self.total_weight.wrapping_add_signed(change.into());
        let [a, b] = self.edges[edge].ends.map(|end| end as usize);
        for (from, to) in [(a, b), (b, a)] {
            self.table[from * self.palette + self.colors[to] as usize] += change;
            self.loads[from] += change;
        }
        self.loads[a].max(self.loads[b])
    }

    fn raise_weight(&mut self, edge: usize, meter: &mut Meter) -> Option<()> {
        let heaviest = self.reweigh(edge, 1);
        if self.total_weight >= FADE_AT * self.edges.len() as u64 || heaviest >= HEAVIEST {
            for edge in 0..self.edges.len() {
                meter.pass(8)?;
                self.reweigh(edge, -((self.edges[edge].weight + 1) / 3));
            }
        }
        Some(())
    }
}

impl Engine for Breakout {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        while !self.conflicts.is_empty() {
            if meter.is_over() {
                return None;
            }
            meter.charge(40 + 3 * self.palette);
            let edge = self.conflicts[self.stream.below(self.conflicts.len())] as usize;
            let (ends, dice) = (self.edges[edge].ends, self.stream.word());
            let [first, second] = [dice & 1, !dice & 1].map(|end| {
                let node = ends[end as usize] as usize;
                (node, self.best_move(node, (dice >> 32) as u32))
            });
            let (node, (change, color)) = std::cmp::min_by_key(first, second, |m| m.1.0);
            let odds = 2 + self.conflicts.len().min(DRIFT);
            if change < 0 || change == 0 && self.stream.below(odds) >= 2 {
                meter.charge(30 + 4 * self.recolor(node, color));
            } else {
                self.raise_weight(edge, meter)?;
            }
        }
        Some(Answer::Colored(self.colors.clone()))
    }

    fn nearest(&self) -> Option<&[u32]> {
        Some(&self.colors)
    }
}
