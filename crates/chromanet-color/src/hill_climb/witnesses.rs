//! A table that finds a neighbor of a given color with no search.

use chromanet_graph::{Graph, NodeId};

/// Larger palettes share slots, which keeps the table linear in the number of nodes.
const MOST_SLOTS: usize = 32;

/// For each node and color, a neighbor of that color if there is one.
///
/// An entry is only a hint, and its reader checks the color. An empty one names the node itself.
pub(super) struct Witnesses {
    neighbors: Vec<u32>,
    /// The slots of one node: a power of two.
    slots: usize,
}

impl Witnesses {
    pub(super) fn new(graph: &Graph, colors: &[u32], palette: usize) -> Self {
        let slots = palette.min(MOST_SLOTS).next_power_of_two();
        let empty = graph
            .nodes()
            .flat_map(|node| std::iter::repeat_n(node.get(), slots));
        let mut this = Self {
            neighbors: empty.collect(),
            slots,
        };
        for node in graph.nodes() {
            for &other in graph.neighbors(node) {
                let slot = this.slot(node.index(), colors[other.index()]);
                this.neighbors[slot] = other.get();
            }
        }
        this
    }

    #[inline]
    fn slot(&self, node: usize, color: u32) -> usize {
        node * self.slots + (color as usize & (self.slots - 1))
    }

    #[inline]
    pub(super) fn get(&self, node: usize, color: u32) -> usize {
        self.neighbors[self.slot(node, color)] as usize
    }

    /// Follows a change of `node` from the color `old` to the one that it has in `colors`.
    pub(super) fn update(&mut self, graph: &Graph, colors: &[u32], node: NodeId, old: u32) {
        let new = colors[node.index()];
        for &other in graph.neighbors(node) {
            let slot = self.slot(other.index(), old);
            if self.neighbors[slot] == node.get() {
                let heir = graph
                    .neighbors(other)
                    .iter()
                    .find(|n| colors[n.index()] == old);
                self.neighbors[slot] = heir.unwrap_or(&other).get();
            }
            // An older witness stays: it is less likely to change its color soon.
            let slot = self.slot(other.index(), new);
            let held = &mut self.neighbors[slot];
            *held = if *held == other.get() {
                node.get()
            } else {
                *held
            };
        }
    }
}
