//! Edge weights that take shared neighbors into account.

use std::borrow::Cow;

use chromanet_graph::{Control, Graph, NodeId, Result};

use crate::tasks;
use crate::weighted::{Weighted, snap};

/// Each weight times the square root of the cosine between its ends' rows of weights, where a
/// node's weight to itself is 1.
///
/// An edge is worked out from its end of higher degree, in time that follows the lower degree.
pub(super) fn affinities<'a>(given: &'a Weighted, control: &Control) -> Result<Weighted<'a>> {
    let graph = given.graph();
    let norm = |node| {
        given
            .edges(node)
            .fold(1.0, |sum, (_, w)| sum + w * w)
            .sqrt()
    };
    let norms: Vec<f64> = graph.nodes().map(norm).collect();
    let row = |spread: &mut Vec<f32>, index: usize| -> Vec<f32> {
        let node = NodeId::from_index(index);
        given
            .edges(node)
            .for_each(|(other, weight)| spread[other.index()] = weight as f32);
        let affinity = |(other, weight): (NodeId, f64)| {
            let shared = dot(spread, graph.neighbors(other), given.weights(other));
            let cosine = (shared + 2.0 * weight) / (norms[index] * norms[other.index()]);
            snap(weight * cosine.sqrt())
        };
        let own = given.edges(node).filter(|edge| leads(graph, node, edge.0));
        let row = own.map(affinity).collect();
        graph
            .neighbors(node)
            .iter()
            .for_each(|other| spread[other.index()] = 0.0);
        row
    };
    let zeros = || vec![0.0; graph.node_count()];
    let rows = tasks::run(control, "shared neighbors", graph.node_count(), zeros, row)?;
    let mut rows: Vec<_> = rows.into_iter().map(Vec::into_iter).collect();
    let from_leader = |(a, b)| rows[if leads(graph, a, b) { a } else { b }.index()].next();
    Ok(Weighted::on_edges(
        Cow::Borrowed(graph),
        graph.edges().filter_map(from_leader),
    ))
}

/// Whether `a` is the end that works the edge out.
fn leads(graph: &Graph, a: NodeId, b: NodeId) -> bool {
    (graph.degree(a), a) > (graph.degree(b), b)
}

/// The product of a full row and a sparse one. Four sums keep the adder busy.
fn dot(full: &[f32], nodes: &[NodeId], weights: &[f32]) -> f64 {
    let term = |node: NodeId, weight: f32| f64::from(full[node.index()]) * f64::from(weight);
    let ((node_fours, nodes), (weight_fours, weights)) =
        (nodes.as_chunks::<4>(), weights.as_chunks::<4>());
    let mut sums = [0.0; 4];
    for (nodes, weights) in node_fours.iter().zip(weight_fours) {
        (0..4).for_each(|lane| sums[lane] += term(nodes[lane], weights[lane]));
    }
    let rest = nodes
        .iter()
        .zip(weights)
        .map(|(&node, &weight)| term(node, weight));
    sums.into_iter().chain(rest).sum()
}
