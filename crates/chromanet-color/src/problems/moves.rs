//! What the local searches for partial and for balanced colorings know of their moves.

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId};

use super::backtrack::Instance;

/// The price of a color that is not on a node's list. All weights together are far less.
const BARRED: i64 = 1 << 60;
/// A rise from here up holds such a price.
pub(super) const PROHIBITIVE: i64 = BARRED / 2;

/// For each node and color, a price and a tabu. The price is the weight of the neighbors that have
/// the color.
pub(super) struct MoveTable<'a> {
    graph: &'a Graph,
    palette: usize,
    prices: Vec<i64>,
    /// The last step at which the node may not take the color.
    tabu_until: Vec<u64>,
}

impl<'a> MoveTable<'a> {
    pub(super) const BYTES_PER_MOVE: u64 = 16;

    /// The table while no node has a color.
    pub(super) fn new(instance: &Instance<'a>) -> Self {
        let &Instance {
            graph,
            lists,
            palette,
            ..
        } = instance;
        let prices = |node| {
            (0..palette as u32).map(move |color| if lists.allows(node, color) { 0 } else { BARRED })
        };
        Self {
            graph,
            palette,
            prices: graph.nodes().flat_map(prices).collect(),
            tabu_until: vec![0; graph.node_count() * palette],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.prices.len()
    }

    #[inline]
    pub(super) fn price(&self, node: NodeId, color: usize) -> i64 {
        self.prices[node.index() * self.palette + color]
    }

    /// The price of each color.
    #[inline]
    pub(super) fn prices(&self, node: NodeId) -> &[i64] {
        &self.prices[node.index() * self.palette..][..self.palette]
    }

    /// Notes that a node of this weight took a color, or with a negative weight that it left one.
    #[inline]
    pub(super) fn add(&mut self, node: NodeId, color: usize, weight: i64) {
        for other in self.graph.neighbors(node) {
            self.prices[other.index() * self.palette + color] += weight;
        }
    }

    #[inline]
    pub(super) fn forbid(&mut self, node: NodeId, color: usize, until: u64) {
        self.tabu_until[node.index() * self.palette + color] = until;
    }

    #[inline]
    pub(super) fn is_open(&self, node: NodeId, color: usize, step: u64) -> bool {
        self.tabu_until[node.index() * self.palette + color] < step
    }
}

/// The best of the moves offered, with ties broken at random. It takes none that a list bars.
pub(super) struct Choice<M> {
    pub(super) chosen: Option<M>,
    /// The lowest rise in cost so far.
    pub(super) rise: i64,
    ties: usize,
}

impl<M> Choice<M> {
    pub(super) fn new() -> Self {
        Self {
            chosen: None,
            rise: PROHIBITIVE,
            ties: 0,
        }
    }

    #[inline]
    pub(super) fn offer(&mut self, candidate: M, rise: i64, stream: &mut Stream) {
        if rise <= self.rise {
            self.ties = if rise < self.rise { 1 } else { self.ties + 1 };
            self.rise = rise;
            if self.ties == 1 || stream.below(self.ties) == 0 {
                self.chosen = Some(candidate);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use chromanet_testing::{cases, graphs};
    use proptest::prelude::*;

    use super::super::Constraints;
    use super::super::constraints::ColorLists;
    use super::*;

    #[test]
    fn prices_and_tabus_follow_a_recount_and_the_cheapest_open_move_is_chosen() {
        proptest!(cases(100), |(graph in graphs(2..=15), palette in 2..5usize, seed: u64)| {
            let constraints = Constraints::new().with_allowed([(0, [1])]);
            let lists = ColorLists::new(&constraints, graph.node_count()).unwrap();
            let instance = Instance { graph: &graph, lists: &lists, palette, alike_from: 0 };
            let (mut table, mut stream) = (MoveTable::new(&instance), Stream::new(seed));
            let (mut colors, mut left) = (vec![None; graph.node_count()], Vec::new());
            let weight = |node: NodeId| 1 + i64::from(node.get());
            let moves = || graph.nodes().flat_map(|node| (0..palette).map(move |color| (node, color)));
            for step in 1..40 {
                let recount = |(node, color)| {
                    let holders = graph.neighbors(node).iter().filter(|other| colors[other.index()] == Some(color));
                    let is_tabu = left.iter().any(|&(when, old)| old == (node, color) && step <= when + 3);
                    let is_open = lists.allows(node, color as u32) && !is_tabu;
                    is_open.then(|| holders.map(|&other| weight(other)).sum::<i64>())
                };
                let mut choice = Choice::new();
                for (node, color) in moves() {
                    let price = Some(table.prices(node)[color]).filter(|_| table.is_open(node, color, step));
                    prop_assert_eq!(price.filter(|&price| price < PROHIBITIVE), recount((node, color)));
                    if let Some(price) = price {
                        choice.offer((node, color), price, &mut stream);
                    }
                }
                prop_assert_eq!(choice.chosen.map(recount), moves().filter_map(recount).min().map(Some));

                let node = NodeId::from_index(stream.below(colors.len()));
                let color = stream.below(palette);
                table.add(node, color, weight(node));
                if let Some(old) = colors[node.index()].replace(color) {
                    table.add(node, old, -weight(node));
                    table.forbid(node, old, step + 3);
                    left.push((step, (node, old)));
                }
            }
        });
    }
}
