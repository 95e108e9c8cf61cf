//! Evening out classes through conflicts: move a node to a smaller class whatever its neighbors
//! have, then remove the conflicts by moves and swaps that keep the gain.

use chromanet_graph::NodeId;
use chromanet_graph::clique::Meter;
use chromanet_graph::random::Stream;

use super::super::NONE;
use super::super::backtrack::Instance;
use super::super::moves::{Choice, MoveTable};
use super::sizes_of;

/// With more pairs of a node and a color than this, the tables cost more than they give.
const MOST_CHOICES: usize = 1 << 24;

/// A node takes a color. In a swap, its partner takes the node's old one.
type Move = (NodeId, usize, Option<NodeId>);

struct Walk<'a> {
    instance: &'a Instance<'a>,
    colors: Vec<u32>,
    sizes: Vec<u32>,
    squares: u64,
    /// Each node weighs 1.
    table: MoveTable<'a>,
    conflicts: i64,
    step: u64,
    /// For each node, the last of its neighbors whose swaps were looked at.
    next_to: Vec<u32>,
}

pub(super) fn even_out(
    instance: &Instance<'_>,
    least: u64,
    best: &mut (u64, Vec<u32>),
    meter: &mut Meter,
    stream: &mut Stream,
) {
    if best.0 == least || best.1.len() * instance.palette > MOST_CHOICES {
        return;
    }
    let mut walk = Walk::new(instance, best);
    meter.charge(2 * walk.table.len() + 4 * instance.graph.edge_count());
    while best.0 > least && !meter.is_over() {
        if !walk.shift(meter, stream) {
            return;
        }
        // Many short tries suit a class that cannot grow, and few long ones a dense graph.
        let patience = 20 << stream.word().trailing_zeros().min(20);
        for _ in 0..patience {
            if walk.conflicts == 0 || meter.is_over() {
                break;
            }
            walk.repair(best.0, meter, stream);
        }
        if walk.conflicts == 0 {
            best.0 = walk.squares;
            best.1.clone_from(&walk.colors);
        } else {
            instance
                .graph
                .nodes()
                .zip(&best.1)
                .for_each(|(node, &color)| walk.set(node, color as usize, 0, meter));
        }
    }
}

impl<'a> Walk<'a> {
    fn new(instance: &'a Instance<'a>, (squares, colors): &(u64, Vec<u32>)) -> Self {
        let mut table = MoveTable::new(instance);
        for (node, &color) in instance.graph.nodes().zip(colors) {
            table.add(node, color as usize, 1);
        }
        Self {
            instance,
            colors: colors.clone(),
            sizes: sizes_of(colors, instance.palette),
            squares: *squares,
            table,
            conflicts: 0,
            step: 0,
            next_to: vec![NONE; colors.len()],
        }
    }

    #[inline]
    fn color(&self, node: NodeId) -> usize {
        self.colors[node.index()] as usize
    }

    /// The change in conflicts if the node alone took this color.
    #[inline]
    fn rise(&self, node: NodeId, color: usize) -> i64 {
        self.table.price(node, color) - self.table.price(node, self.color(node))
    }

    fn squares_after(&self, from: usize, to: usize) -> u64 {
        self.squares + 2 * (u64::from(self.sizes[to]) + 1) - 2 * u64::from(self.sizes[from])
    }

    fn set(&mut self, node: NodeId, color: usize, tenure: u64, meter: &mut Meter) {
        let old = self.color(node);
        if old == color {
            return meter.charge(1);
        }
        self.conflicts += self.rise(node, color);
        self.squares = self.squares_after(old, color);
        self.sizes[old] -= 1;
        self.sizes[color] += 1;
        self.colors[node.index()] = color as u32;
        self.table.forbid(node, old, self.step + tenure);
        self.table.add(node, old, -1);
        self.table.add(node, color, 1);
        meter.charge(20 + 2 * self.instance.graph.degree(node));
    }

    /// Moves a node into some class from one that is larger by two or more. False if no two
    /// classes differ that much.
    fn shift(&mut self, meter: &mut Meter, stream: &mut Stream) -> bool {
        let largest = self.sizes.iter().copied().max().unwrap_or(0);
        let small: Vec<usize> = (0..self.sizes.len())
            .filter(|&class| self.sizes[class] + 2 <= largest)
            .collect();
        let Some(&class) = small.get(stream.below(small.len())) else {
            return false;
        };
        let mut choice = Choice::new();
        for node in self.instance.graph.nodes() {
            if self.sizes[self.color(node)] >= self.sizes[class] + 2 {
                choice.offer(node, self.rise(node, class), stream);
            }
        }
        meter.charge(100 + 6 * self.colors.len());
        if let Some(node) = choice.chosen {
            self.set(node, class, 5, meter);
        }
        true
    }

    /// Makes the best move of a node in conflict that leaves the sum of squares under `limit`.
    fn repair(&mut self, limit: u64, meter: &mut Meter, stream: &mut Stream) {
        let graph = self.instance.graph;
        self.step += 1;
        let (mut choice, mut in_conflict) = (Choice::<Move>::new(), 0);
        for node in graph.nodes() {
            let own = self.color(node);
            if self.table.price(node, own) == 0 {
                continue;
            }
            in_conflict += 1;
            graph
                .neighbors(node)
                .iter()
                .for_each(|other| self.next_to[other.index()] = node.get());
            let is_free = |node, color| self.table.is_open(node, color, self.step);
            for color in (0..self.sizes.len()).filter(|&color| color != own) {
                let rise = self.rise(node, color);
                if self.squares_after(own, color) < limit
                    && (is_free(node, color) || rise == -self.conflicts)
                {
                    choice.offer((node, color, None), rise, stream);
                }
            }
            for partner in graph.nodes().filter(|&partner| self.color(partner) != own) {
                let color = self.color(partner);
                let shared = 2 * i64::from(self.next_to[partner.index()] == node.get());
                let rise = self.rise(node, color) + self.rise(partner, own) - shared;
                if rise <= choice.rise
                    && ((is_free(node, color) && is_free(partner, own)) || rise == -self.conflicts)
                {
                    choice.offer((node, color, Some(partner)), rise, stream);
                }
            }
        }
        meter.charge(50 + self.colors.len() * (2 + 5 * in_conflict));
        if let Some((node, color, partner)) = choice.chosen {
            let (own, tenure) = (
                self.color(node),
                (1 + stream.below(10) + in_conflict) as u64,
            );
            self.set(node, color, tenure, meter);
            if let Some(partner) = partner {
                self.set(partner, own, tenure, meter);
            }
        }
    }
}
