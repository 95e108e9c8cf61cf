//! The board of acyclic colorings: each two colors' forest, with its trees rooted anywhere.

use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};

use super::super::super::NONE;
use super::super::Rule;
use super::board::{Board, Picks, lighter};
use crate::search::partial::Node;

pub(super) struct Forests<'a> {
    graph: &'a Graph,
    palette: usize,
    colors: Vec<u32>,
    /// For each node and color, its parent in the forest of that color and its own.
    parents: Vec<u32>,
    /// The colored neighbors of the node in turn, after their colors and sorted by them.
    around: Vec<(u32, NodeId)>,
    /// For each node, the last search that reached it, and the lightest node on the way there.
    visits: Vec<(u64, NodeId)>,
    search: u64,
}

impl Forests<'_> {
    #[inline]
    fn parent(&mut self, node: u32, color: u32) -> &mut u32 {
        &mut self.parents[node as usize * self.palette + color as usize]
    }
}

impl<'a> Board<'a> for Forests<'a> {
    fn new(graph: &'a Graph, _: Rule, palette: usize) -> Self {
        Self {
            graph,
            palette,
            colors: vec![NONE; graph.node_count()],
            parents: vec![NONE; graph.node_count() * palette],
            around: Vec::new(),
            visits: vec![(0, NodeId::default()); graph.node_count()],
            search: 0,
        }
    }

    fn set(&mut self, node: NodeId, color: u32, meter: &mut Meter) {
        self.colors[node.index()] = color;
        let mut ops = 20 + 8 * self.graph.degree(node);
        for &other in self.graph.neighbors(node) {
            let theirs = self.colors[other.index()];
            if theirs == NONE {
                continue;
            }
            if *self.parent(node.get(), theirs) == NONE {
                *self.parent(node.get(), theirs) = other.get();
                continue;
            }
            // The neighbor's tree is hung from the node, by turning its path to the root around.
            let (mut above, mut at, mut pair) = (node.get(), other.get(), (color, theirs));
            while at != NONE {
                (above, at) = (at, std::mem::replace(self.parent(at, pair.0), above));
                pair = (pair.1, pair.0);
                ops += 4;
            }
        }
        meter.charge(ops);
    }

    fn unset(&mut self, node: NodeId, meter: &mut Meter) {
        let color = std::mem::replace(&mut self.colors[node.index()], NONE);
        self.parents[node.index() * self.palette..][..self.palette].fill(NONE);
        for other in self.graph.neighbors(node) {
            let parent = self.parent(other.get(), color);
            if *parent == node.get() {
                *parent = NONE;
            }
        }
        meter.charge(20 + 6 * self.graph.degree(node));
    }

    fn turn_to(&mut self, node: NodeId, meter: &mut Meter) {
        meter.charge(20 + 15 * self.graph.degree(node));
        let row = self.graph.neighbors(node).iter();
        let row = row.map(|&other| (self.colors[other.index()], other));
        self.around.clear();
        self.around.extend(row.filter(|near| near.0 != NONE));
        self.around.sort_unstable();
    }

    fn pick(&mut self, color: u32, nodes: &[Node], picks: &mut Picks, meter: &mut Meter) {
        let mut ops = 15 + 3 * self.around.len();
        let clashes = self.around.iter().filter(|near| near.0 == color);
        clashes.for_each(|near| picks.one_of([near.1], nodes));
        for alike in self.around.chunk_by(|a, b| a.0 == b.0) {
            if picks.is_full() {
                break;
            }
            if alike.len() == 1 {
                continue;
            }
            // Two neighbors close a cycle if their ways to the root meet.
            self.search += 1;
            for &(theirs, near) in alike {
                let (mut at, mut lightest, mut pair) = (near.get(), near, (color, theirs));
                while at != NONE && !picks.holds(NodeId::new(at)) {
                    lightest = lighter(nodes, lightest, NodeId::new(at));
                    let visit = &mut self.visits[at as usize];
                    if visit.0 == self.search {
                        picks.one_of([lightest, visit.1], nodes);
                        break;
                    }
                    *visit = (self.search, lightest);
                    at = self.parents[at as usize * self.palette + pair.0 as usize];
                    pair = (pair.1, pair.0);
                    ops += 6;
                }
            }
        }
        meter.charge(ops);
    }
}
