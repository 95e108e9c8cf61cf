//! One breadth-first search from many sources.

use std::array;

use crate::{Graph, NodeId};

/// The most sources of one search.
pub(super) const SOURCES: usize = 256;

/// A set of sources, aligned so that it never spans two cache lines.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(align(32))]
struct Set([u64; SOURCES / 64]);

impl Set {
    fn of(source: usize) -> Self {
        let mut set = Self::default();
        set.0[source / 64] = 1 << (source % 64);
        set
    }

    fn with(self, other: Self) -> Self {
        Self(array::from_fn(|word| self.0[word] | other.0[word]))
    }

    fn without(self, other: Self) -> Self {
        Self(array::from_fn(|word| self.0[word] & !other.0[word]))
    }

    fn is_empty(self) -> bool {
        self == Self::default()
    }

    fn len(self) -> u64 {
        self.0.iter().map(|word| u64::from(word.count_ones())).sum()
    }
}

/// The nodes that were reached at one distance, each with the sources that are so far from it.
type Level = Vec<(NodeId, Set)>;

/// One thread's buffers.
pub(super) struct Search<'a> {
    graph: &'a Graph,
    /// For each node, the sources that have reached it.
    reached: Vec<Set>,
    /// Those that arrive during a [`Self::push`]. Otherwise all are empty.
    arriving: Vec<Set>,
}

impl<'a> Search<'a> {
    pub(super) fn new(graph: &'a Graph) -> Self {
        let empty = vec![Set::default(); graph.node_count()];
        Self {
            graph,
            reached: empty.clone(),
            arriving: empty,
        }
    }

    /// The number of chosen nodes at each distance from a source, from distance 1.
    pub(super) fn run(&mut self, sources: &[NodeId], chosen: &[bool]) -> Vec<u64> {
        self.reached.fill(Set::default());
        let mut level: Level = sources.iter().copied().zip((0..).map(Set::of)).collect();
        let all = level
            .iter()
            .fold(Set::default(), |all, one| all.with(one.1));
        let mut counts = Vec::new();
        while !level.is_empty() {
            let mut arcs = 0;
            for &(node, new) in &level {
                self.reached[node.index()] = self.reached[node.index()].with(new);
                arcs += self.graph.degree(node);
            }
            // Pulling looks at the whole graph, but writes nothing and can stop early.
            level = if 4 * arcs > self.graph.edge_count() + self.graph.node_count() {
                self.pull(all)
            } else {
                self.push(&level)
            };
            let met = level.iter().filter(|(node, _)| chosen[node.index()]);
            counts.push(met.map(|(_, new)| new.len()).sum());
        }
        counts
    }

    /// The next level, from the edges of this one.
    fn push(&mut self, level: &Level) -> Level {
        let mut nodes = Vec::new();
        for &(node, sources) in level {
            for &other in self.graph.neighbors(node) {
                let new = sources.without(self.reached[other.index()]);
                if !new.is_empty() {
                    let arriving = &mut self.arriving[other.index()];
                    nodes.extend(arriving.is_empty().then_some(other));
                    *arriving = arriving.with(new);
                }
            }
        }
        let arrive = |node: NodeId| (node, std::mem::take(&mut self.arriving[node.index()]));
        nodes.into_iter().map(arrive).collect()
    }

    /// The next level, from the edges of the nodes that some source has yet to reach.
    fn pull(&self, all: Set) -> Level {
        let gain = |node: NodeId| {
            let own = self.reached[node.index()];
            let mut near = own;
            for some in self.graph.neighbors(node).chunks(16) {
                if near == all {
                    break;
                }
                let theirs = some.iter().map(|other| self.reached[other.index()]);
                near = theirs.fold(near, Set::with);
            }
            (near != own).then(|| (node, near.without(own)))
        };
        self.graph.nodes().filter_map(gain).collect()
    }
}
