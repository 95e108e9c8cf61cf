//! First-fit acyclic coloring, with the two-colored trees as disjoint sets (Gebremedhin, Tarafdar,
//! Manne and Pothen 2007).
//!
//! A node has a slot for each color among its neighbors, which stands for it in the forest of that
//! color and its own. A color closes a cycle if two neighbors' slots for it are in one tree.

use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};

use super::super::super::NONE;
use super::Pass;

#[derive(Clone, Copy)]
struct Slot {
    color: u32,
    /// At a root, the last node that looked at the tree.
    visitor: u32,
    parent: usize,
}

pub(super) struct AcyclicPass<'a> {
    graph: &'a Graph,
    colors: Vec<u32>,
    /// Each node's slots are a hash table, whose length is a power of two above its degree.
    starts: Vec<usize>,
    slots: Vec<Slot>,
    /// For each color, the last node that had a neighbor of it, and that neighbor until a second.
    met: Vec<(u32, Option<NodeId>)>,
    /// The neighbors of the node in hand that share their color with another.
    repeated: Vec<NodeId>,
}

impl<'a> AcyclicPass<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        let mut starts = vec![0];
        starts.extend(graph.degrees().scan(0, |total, degree| {
            *total += (degree + 1).next_power_of_two();
            Some(*total)
        }));
        let empty = Slot {
            color: NONE,
            visitor: NONE,
            parent: 0,
        };
        Self {
            graph,
            colors: vec![NONE; graph.node_count()],
            slots: vec![empty; starts[graph.node_count()]],
            starts,
            met: Vec::new(),
            repeated: Vec::new(),
        }
    }

    /// The node's slot for this color, or the empty one that would become it.
    #[inline]
    fn slot(&self, node: NodeId, color: u32) -> usize {
        let start = self.starts[node.index()];
        let mask = self.starts[node.index() + 1] - start - 1;
        let mut place = color as usize & mask;
        while ![color, NONE].contains(&self.slots[start + place].color) {
            place = (place + 1) & mask;
        }
        start + place
    }

    #[inline]
    fn root(&mut self, mut slot: usize) -> usize {
        while self.slots[slot].parent != slot {
            self.slots[slot].parent = self.slots[self.slots[slot].parent].parent;
            slot = self.slots[slot].parent;
        }
        slot
    }

    /// The tree of the node in the forest of this color, which is new if it had no such neighbor.
    #[inline]
    fn tree(&mut self, node: NodeId, color: u32) -> usize {
        let slot = self.slot(node, color);
        if self.slots[slot].color == NONE {
            (self.slots[slot].color, self.slots[slot].parent) = (color, slot);
        }
        self.root(slot)
    }

    fn closes_cycle(&mut self, node: NodeId, color: u32) -> bool {
        (0..self.repeated.len()).any(|place| {
            let slot = self.slot(self.repeated[place], color);
            self.slots[slot].color != NONE && {
                let root = self.root(slot);
                std::mem::replace(&mut self.slots[root].visitor, node.get()) == node.get()
            }
        })
    }
}

impl Pass for AcyclicPass<'_> {
    fn assign(&mut self, node: NodeId, meter: &mut Meter) -> u32 {
        let row = self.graph.neighbors(node);
        self.repeated.clear();
        for &other in row {
            match self.met.get_mut(self.colors[other.index()] as usize) {
                Some((last, first)) if *last == node.get() => {
                    self.repeated.extend(first.take());
                    self.repeated.push(other);
                }
                Some(met) => *met = (node.get(), Some(other)),
                None => {}
            }
        }
        let mut color = 0;
        while let Some(&(last, _)) = self.met.get(color as usize)
            && (last == node.get() || self.closes_cycle(node, color))
        {
            color += 1;
        }
        if color as usize == self.met.len() {
            self.met.push((NONE, None));
        }
        meter.charge(20 * row.len() + color as usize * (1 + self.repeated.len()));
        for &other in row {
            let theirs = self.colors[other.index()];
            if theirs != NONE {
                let (a, b) = (self.tree(node, theirs), self.tree(other, color));
                self.slots[a.max(b)].parent = a.min(b);
            }
        }
        self.colors[node.index()] = color;
        color
    }

    fn parts(&mut self) -> (&Graph, &mut Vec<u32>) {
        (self.graph, &mut self.colors)
    }
}
