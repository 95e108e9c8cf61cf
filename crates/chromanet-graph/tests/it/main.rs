//! The graph core against naive versions that work on an adjacency matrix.

#[cfg(feature = "petgraph")]
mod adapter;
mod measures;
mod random;
mod structure;

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId};

/// A random graph, and its adjacency matrix made apart from it.
struct Case {
    graph: Graph,
    joined: Vec<Vec<bool>>,
    /// As drawn, with loops and repeats.
    pairs: Vec<(u32, u32)>,
}

/// Graphs of up to `most` nodes and of every density.
fn cases(count: u64, most: usize) -> impl Iterator<Item = Case> {
    (0..count).map(move |seed| {
        let mut stream = Stream::new(seed);
        let nodes = stream.below(most + 1);
        let draws = (stream.unit().powi(3) * (nodes * nodes) as f64) as usize;
        let mut end = || stream.below(nodes) as u32;
        let pairs: Vec<(u32, u32)> = (0..draws).map(|_| (end(), end())).collect();
        let mut joined = vec![vec![false; nodes]; nodes];
        for &(a, b) in pairs.iter().filter(|(a, b)| a != b) {
            joined[a as usize][b as usize] = true;
            joined[b as usize][a as usize] = true;
        }
        Case {
            graph: Graph::from_edges(nodes, pairs.clone()).unwrap(),
            joined,
            pairs,
        }
    })
}

fn ids<const N: usize>(ids: [u32; N]) -> [NodeId; N] {
    ids.map(NodeId::new)
}
