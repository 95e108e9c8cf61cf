//! Triangles, and the two measures of clustering that follow from them.

use crate::{Graph, NodeId};

/// A graph's triangles, counted in O(m√m) time for m edges at worst.
#[derive(Clone, Debug, PartialEq)]
pub struct Triangles {
    total: u64,
    clustering: Option<f64>,
    transitivity: Option<f64>,
}

impl Triangles {
    /// Counts them.
    pub fn of(graph: &Graph) -> Self {
        let at_node = count_at_each_node(graph);
        let (mut corners, mut wedges, mut local_sum) = (0u64, 0u64, 0.0);
        for (degree, &closed) in graph.degrees().zip(&at_node) {
            let pairs = degree as u64 * (degree as u64).saturating_sub(1) / 2;
            corners += closed;
            wedges += pairs;
            if closed > 0 {
                local_sum += closed as f64 / pairs as f64;
            }
        }
        Self {
            total: corners / 3,
            clustering: (!at_node.is_empty()).then(|| local_sum / at_node.len() as f64),
            transitivity: (wedges > 0).then(|| corners as f64 / wedges as f64),
        }
    }

    /// The number of triangles.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// The mean over nodes of the share of a node's pairs of neighbors that are joined. A node of
    /// degree under 2 counts 0. `None` with no nodes.
    pub fn clustering(&self) -> Option<f64> {
        self.clustering
    }

    /// The share of paths of two edges that close into a triangle; `None` with no such path.
    pub fn transitivity(&self) -> Option<f64> {
        self.transitivity
    }
}

/// Points each edge at its end of higher degree, so that a hub has a short list and each triangle
/// is met once.
fn count_at_each_node(graph: &Graph) -> Vec<u64> {
    let rank = |node: NodeId| (graph.degree(node) as u64) << 32 | u64::from(node.get());
    let mut starts = vec![0];
    let (mut higher, mut kept) = (vec![NodeId::default(); graph.edge_count() + 1], 0);
    for node in graph.nodes() {
        let own = rank(node);
        // Half of the neighbors rank higher, in no order, so a branch would be mispredicted.
        for &other in graph.neighbors(node) {
            higher[kept] = other;
            kept += usize::from(rank(other) > own);
        }
        starts.push(kept);
    }
    let row = |node: NodeId| &higher[starts[node.index()]..starts[node.index() + 1]];

    let mut counts = vec![0u64; graph.node_count()];
    let mut marked = vec![false; graph.node_count()];
    for a in graph.nodes() {
        row(a).iter().for_each(|b| marked[b.index()] = true);
        for &b in row(a) {
            let mut closed = 0;
            for c in row(b).iter().filter(|c| marked[c.index()]) {
                counts[c.index()] += 1;
                closed += 1;
            }
            counts[a.index()] += closed;
            counts[b.index()] += closed;
        }
        row(a).iter().for_each(|b| marked[b.index()] = false);
    }
    counts
}
