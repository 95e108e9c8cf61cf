//! How often each edge was given.

use chromanet_graph::{Graph, NodeId};

use crate::format::Content;
use crate::{Format, Limit, Limits, Result};

/// The edges of a network as they were listed, repeats included. They are counted only on request,
/// as most work has no use for the counts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Repeats {
    listed: Vec<[NodeId; 2]>,
    /// Whether the format lists each node's neighbors, so that either end may name an edge.
    is_by_node: bool,
    /// The limits, if the list was cut short at them.
    exceeded: Option<Limits>,
}

/// How many edges join each pair of nodes. [`Repeats::count`] gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multiplicities {
    /// One for each edge, in the order of [`Graph::edges`]. Each is at least 1.
    pub counts: Vec<u32>,
    /// How many rows of a list of edges were taken for another one's way back.
    pub mirrored: u64,
}

impl Repeats {
    /// These listings, each from its first end to its second.
    pub fn new(listed: Vec<[NodeId; 2]>) -> Self {
        Self {
            listed,
            ..Self::default()
        }
    }

    /// These listings of each node's neighbors, where either end may name an edge.
    pub fn by_node(listed: Vec<[NodeId; 2]>) -> Self {
        Self {
            is_by_node: true,
            ..Self::new(listed)
        }
    }

    /// Counts the edges between each pair of nodes of the graph that was made of the listings.
    ///
    /// Each listing is an edge. But `A B` and `B A` are one edge if every listing has its way back,
    /// and always in a matrix, an adjacency list or a DIMACS file.
    ///
    /// # Errors
    /// If the listings pass the limit on edges.
    pub fn count(&self, graph: &Graph) -> Result<Multiplicities> {
        if let Some(limits) = self.exceeded {
            return Err(limits.refusal(Limit::Edges));
        }
        let arc =
            |a: NodeId, b| Some(graph.arcs(a).start + graph.neighbors(a).binary_search(&b).ok()?);
        let mut by_arc = vec![0u32; 2 * graph.edge_count()];
        for arc in self.listed.iter().filter_map(|&[a, b]| arc(a, b)) {
            by_arc[arc] = by_arc[arc].saturating_add(1);
        }
        let both_ways = |(a, b)| [arc(a, b), arc(b, a)].map(|arc| arc.map_or(0, |arc| by_arc[arc]));
        let ways: Vec<[u32; 2]> = graph.edges().map(both_ways).collect();
        let has_mirror = self.is_by_node || ways.iter().all(|[there, back]| there == back);
        let mirrored = |&[there, back]: &[u32; 2]| if has_mirror { there.min(back) } else { 0 };
        let count = |ways: &[u32; 2]| (ways[0] - mirrored(ways)).saturating_add(ways[1]).max(1);
        Ok(Multiplicities {
            counts: ways.iter().map(count).collect(),
            mirrored: match self.is_by_node {
                true => 0,
                false => ways.iter().map(mirrored).map(u64::from).sum(),
            },
        })
    }

    /// An empty list for a text in this format. A database has none: its rows on one pair are
    /// pieces of evidence for one edge.
    pub(crate) fn of_format(format: Format) -> Option<Self> {
        use Format::{AdjacencyList, AdjacencyMatrix, Dimacs, MatrixMarket};
        (format.content() == Content::Graph).then(|| Self {
            is_by_node: matches!(
                format,
                AdjacencyList | AdjacencyMatrix | Dimacs | MatrixMarket
            ),
            ..Self::default()
        })
    }

    #[inline]
    pub(crate) fn note(&mut self, ends: [NodeId; 2], limits: &Limits) {
        match self.listed.len() < limits.max(Limit::Edges) {
            true => self.listed.push(ends),
            false => self.exceeded = Some(*limits),
        }
    }

    /// Gives each node the id at its place.
    pub(crate) fn renumber(&mut self, ids: &[NodeId]) {
        for end in self.listed.as_flattened_mut() {
            *end = ids[end.index()];
        }
    }
}
