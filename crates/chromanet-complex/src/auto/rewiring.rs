//! Random copies of a network, which show what chance alone would give.

use std::borrow::Cow;

use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Graph, NodeId, Result};
use foldhash::HashSet;

use crate::weighted::Weighted;

/// The share of the edges that a close copy may lack.
const MOST_LOST: f64 = 0.05;
/// How often each edge tries to swap ends with another.
const SWAP_ROUNDS: usize = 2;

/// A copy whose edges' ends are paired anew at random. Loops and repeats are dropped, so the
/// degrees of hubs fall a little.
fn paired_anew(given: &Weighted, seed: u64) -> Weighted<'static> {
    let (graph, mut stream) = (given.graph(), Stream::new(seed));
    let mut ends: Vec<u32> = graph
        .edges()
        .flat_map(|(a, b)| [a.get(), b.get()])
        .collect();
    stream.shuffle(&mut ends);
    let pairs = ends.as_chunks().0.iter().copied().filter(|[a, b]| a != b);
    with_dealt_weights(
        Graph::from_pairs(graph.node_count(), pairs),
        given,
        &mut stream,
    )
}

/// A copy with nearly the same degrees. Pairing is quick, but loses many edges of a dense network,
/// so there the edges swap ends instead.
pub(super) fn close_copy(
    given: &Weighted,
    seed: u64,
    control: &Control,
) -> Result<Weighted<'static>> {
    let copy = paired_anew(given, seed);
    if copy.graph().edge_count() as f64 >= (1.0 - MOST_LOST) * given.graph().edge_count() as f64 {
        return Ok(copy);
    }
    drop(copy);
    let mut stream = Stream::new(seed);
    let copy = swapped(given.graph(), &mut stream, control)?;
    Ok(with_dealt_weights(copy, given, &mut stream))
}

fn swapped(graph: &Graph, stream: &mut Stream, control: &Control) -> Result<Graph> {
    let edge = |a: NodeId, b: NodeId| [a.min(b), a.max(b)];
    let mut edges = Vec::from_iter(graph.edges().map(|(a, b)| edge(a, b)));
    let mut present = HashSet::from_iter(edges.iter().copied());
    for one in (0..edges.len()).cycle().take(SWAP_ROUNDS * edges.len()) {
        control.check()?;
        let (other, side) = (stream.below(edges.len()), stream.below(2));
        let ([a, b], c, d) = (edges[one], edges[other][side], edges[other][1 - side]);
        let new = [edge(a, c), edge(b, d)];
        if a != c && b != d && new[0] != new[1] && !new.iter().any(|edge| present.contains(edge)) {
            for (place, new) in [one, other].into_iter().zip(new) {
                present.remove(&std::mem::replace(&mut edges[place], new));
                present.insert(new);
            }
        }
    }
    drop(present);
    let pairs = edges.iter().map(|ends| ends.map(NodeId::get));
    Ok(Graph::from_pairs(graph.node_count(), pairs))
}

fn with_dealt_weights(copy: Graph, given: &Weighted, stream: &mut Stream) -> Weighted<'static> {
    let mut weights = Vec::from_iter(given.by_edge());
    stream.shuffle(&mut weights);
    Weighted::on_edges(Cow::Owned(copy), weights)
}
