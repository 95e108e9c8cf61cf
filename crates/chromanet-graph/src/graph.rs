//! The immutable graph.

use std::ops::Range;

use crate::node::MAX_COUNT;
use crate::{Error, NodeId, Result};

/// A simple undirected graph in compressed rows: sorted neighbors, no loops, no repeated edges.
///
/// It takes 4 bytes a node and 8 an edge. A method that takes a node panics if the graph does
/// not hold that node, as indexing a slice does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Graph {
    /// Node `v`'s neighbors are `targets[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    targets: Vec<NodeId>,
}

impl Graph {
    /// The most nodes that a graph holds.
    pub const MAX_NODES: usize = MAX_COUNT;
    /// The most edges that a graph holds.
    pub const MAX_EDGES: usize = MAX_COUNT;

    /// Lays out edges that are within the limits and hold no loop. Repeats become one edge.
    /// For chromanet's own generators, which have no use for a builder's copy. Not part of the API.
    #[doc(hidden)]
    pub fn from_pairs(nodes: usize, pairs: impl Iterator<Item = [u32; 2]> + Clone) -> Self {
        let mut offsets = vec![0u32; nodes + 1];
        pairs.clone().for_each(|[a, b]| {
            offsets[a as usize + 1] += 1;
            offsets[b as usize + 1] += 1;
        });
        // Entry v + 1 starts as the beginning of row v, and filling the row moves it to the end.
        let mut total = 0;
        for offset in &mut offsets[1..] {
            total += std::mem::replace(offset, total);
        }
        let mut targets = vec![NodeId::default(); total as usize];
        pairs.for_each(|[a, b]| {
            for (from, to) in [(a, b), (b, a)] {
                let next = &mut offsets[from as usize + 1];
                targets[*next as usize] = NodeId::new(to);
                *next += 1;
            }
        });
        let mut graph = Self { offsets, targets };
        graph.tidy_rows();
        graph
    }

    /// The graph whose rows, sorted and free of loops and repeats, start at these offsets.
    pub(crate) fn from_rows(offsets: Vec<u32>, targets: Vec<NodeId>) -> Self {
        Self { offsets, targets }
    }

    /// Sorts each row and squeezes its repeats out.
    fn tidy_rows(&mut self) {
        let (mut start, mut kept) = (0, 0);
        for offset in &mut self.offsets[1..] {
            let end = *offset as usize;
            let row = &mut self.targets[start..end];
            let tidy = row.is_sorted_by(|a, b| a < b);
            if tidy && kept == start {
                kept = end;
            } else {
                row.sort_unstable();
                let first = kept;
                for read in start..end {
                    let target = self.targets[read];
                    if kept == first || self.targets[kept - 1] != target {
                        self.targets[kept] = target;
                        kept += 1;
                    }
                }
            }
            *offset = kept as u32;
            start = end;
        }
        self.targets.truncate(kept);
        self.targets.shrink_to_fit();
    }

    /// The number of nodes.
    #[inline]
    pub fn node_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// The number of edges.
    #[inline]
    pub fn edge_count(&self) -> usize {
        self.targets.len() / 2
    }

    /// Every node, in order of id.
    #[inline]
    pub fn nodes(
        &self,
    ) -> impl ExactSizeIterator<Item = NodeId> + DoubleEndedIterator + Clone + use<> {
        (0..self.node_count() as u32).map(NodeId::new)
    }

    /// Every edge once, the lower end first, in sorted order.
    pub fn edges(&self) -> impl Iterator<Item = (NodeId, NodeId)> + Clone + '_ {
        self.nodes().flat_map(move |a| {
            let row = self.neighbors(a);
            row[row.partition_point(|&b| b < a)..]
                .iter()
                .map(move |&b| (a, b))
        })
    }

    /// A node's neighbors, in order of id.
    #[inline]
    pub fn neighbors(&self, node: NodeId) -> &[NodeId] {
        &self.targets[self.arcs(node)]
    }

    pub(crate) fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// The neighbors of node 0, then those of node 1, and so on.
    #[doc(hidden)]
    #[inline]
    pub fn all_neighbors(&self) -> &[NodeId] {
        &self.targets
    }

    /// A node's range in any slice that has a value for each end of each edge, in the order of
    /// [`Self::neighbors`].
    #[inline]
    pub fn arcs(&self, node: NodeId) -> Range<usize> {
        self.offsets[node.index()] as usize..self.offsets[node.index() + 1] as usize
    }

    /// The number of a node's neighbors.
    #[inline]
    pub fn degree(&self, node: NodeId) -> usize {
        (self.offsets[node.index() + 1] - self.offsets[node.index()]) as usize
    }

    /// Every node's degree, in order of id.
    #[inline]
    pub fn degrees(
        &self,
    ) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone + '_ {
        degrees(&self.offsets)
    }

    /// The highest degree, or 0 with no nodes.
    pub fn max_degree(&self) -> usize {
        self.degrees().max().unwrap_or(0)
    }

    /// Every node, from the highest degree down, ties by lower id. Takes linear time.
    pub fn nodes_by_degree(&self) -> Vec<NodeId> {
        by_degree(&self.offsets)
    }

    /// Whether an edge joins the two nodes. Takes time logarithmic in the lower degree.
    #[inline]
    pub fn has_edge(&self, a: NodeId, b: NodeId) -> bool {
        let (from, to) = if self.degree(a) <= self.degree(b) {
            (a, b)
        } else {
            (b, a)
        };
        self.neighbors(from).binary_search(&to).is_ok()
    }

    /// The graph on these nodes and the edges among them. Node `i` of it is `nodes[i]`.
    ///
    /// # Errors
    /// If a node is not in the graph, or is listed twice.
    pub fn subgraph(&self, nodes: &[NodeId]) -> Result<Self> {
        let mut places: Vec<(NodeId, u32)> = Vec::with_capacity(nodes.len());
        for (&node, place) in nodes.iter().zip(0..) {
            places.push((Error::check_node(node, self.node_count())?, place));
        }
        places.sort_unstable();
        if let Some(pair) = places.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            return Err(Error::invalid_parameter(
                "nodes",
                format!("lists {} twice", pair[0].0),
            ));
        }
        // A table over the whole graph pays only when the part is a fair share of it: cutting a
        // graph into many small parts must stay linear.
        let mut table = Vec::new();
        if nodes.len() >= self.node_count() / 64 {
            table = vec![None; self.node_count()];
            places
                .iter()
                .for_each(|&(node, place)| table[node.index()] = Some(place));
        }
        let place_of = |node: NodeId| match table.get(node.index()) {
            Some(&place) => place,
            None => places
                .binary_search_by_key(&node, |p| p.0)
                .ok()
                .map(|i| places[i].1),
        };
        let mut pairs = Vec::new();
        for (&node, a) in nodes.iter().zip(0..) {
            let ends = self
                .neighbors(node)
                .iter()
                .filter_map(|&other| place_of(other));
            pairs.extend(ends.filter(|&b| a < b).map(|b| [a, b]));
        }
        Ok(Self::from_pairs(nodes.len(), pairs.iter().copied()))
    }
}

/// The lengths of the rows that start at these offsets.
#[inline]
pub(crate) fn degrees(
    offsets: &[u32],
) -> impl ExactSizeIterator<Item = usize> + DoubleEndedIterator + Clone + '_ {
    offsets.windows(2).map(|pair| (pair[1] - pair[0]) as usize)
}

/// [`Graph::nodes_by_degree`], for the rows that start at these offsets.
pub(crate) fn by_degree(offsets: &[u32]) -> Vec<NodeId> {
    let mut next = vec![0u32; degrees(offsets).max().unwrap_or(0) + 1];
    degrees(offsets).for_each(|degree| next[degree] += 1);
    let mut total = 0;
    for count in next.iter_mut().rev() {
        total += std::mem::replace(count, total);
    }
    let mut order = vec![NodeId::default(); offsets.len() - 1];
    for (degree, node) in degrees(offsets).zip(0..) {
        order[next[degree] as usize] = NodeId::new(node);
        next[degree] += 1;
    }
    order
}

impl Default for Graph {
    /// The graph with no nodes.
    fn default() -> Self {
        Self {
            offsets: vec![0],
            targets: Vec::new(),
        }
    }
}
