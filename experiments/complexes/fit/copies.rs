//! Worse copies of a real network. They keep the model from leaning on what is peculiar to it.

use std::collections::BTreeMap;

use chromanet::graph::random::Stream;
use chromanet::graph::{Complex, Graph, Network, NodeId};

use crate::complexes::cuts::with_edges;
use crate::support::Result;

/// A sparse copy has about this many edges for each node of its network, and half its edges at most.
const SPARSE_EDGES: f64 = 1.2;
/// A diluted copy has this many times as many edges.
const DILUTION: usize = 5;
/// Only networks with fewer edges than this are diluted, which keeps the fit quick.
const MOST_DILUTED: usize = 18_000;

/// Without weights and without a random part of the nodes, as a smaller screen might give.
pub(super) fn smaller(network: &Network, stream: &mut Stream) -> Result<Network> {
    let graph = network.graph();
    let most = if network.is_weighted() { 0.9 } else { 0.7 };
    let share = (15_000.0 / graph.edge_count() as f64).sqrt();
    let kept = Vec::from_iter(
        graph
            .nodes()
            .map(|_| stream.chance(share.clamp(0.55, most))),
    );
    with_edges(network, false, |a, b| kept[a.index()] && kept[b.index()])
}

/// Without weights and without most edges, as a less sensitive screen might give.
pub(super) fn sparse(network: &Network, stream: &mut Stream) -> Result<Network> {
    let graph = network.graph();
    let share = SPARSE_EDGES * graph.node_count() as f64 / graph.edge_count() as f64;
    with_edges(network, false, |_, _| stream.chance(share.min(0.5)))
}

/// With many weak edges, which join groups of nodes that lie near each other, as in a database that
/// is not cut by confidence. The network's own edges weigh from 0.6 to 1, in their order.
pub(super) fn diluted(network: &Network, stream: &mut Stream) -> Result<Option<Network>> {
    let graph = network.graph();
    let quota = DILUTION * graph.edge_count();
    if graph.edge_count() >= MOST_DILUTED {
        return Ok(None);
    }
    let mut own = Vec::from_iter(graph.edges());
    stream.shuffle(&mut own);
    let weight = |&(a, b): &(NodeId, NodeId)| network.weight(a, b).unwrap_or(1.0);
    own.sort_by(|a, b| weight(a).total_cmp(&weight(b)));
    let by_rank = (1..).map(|rank| 0.6 + 0.4 * f64::from(rank) / graph.edge_count() as f64);
    let mut edges = BTreeMap::from_iter(own.into_iter().zip(by_rank));
    for _ in 0..quota {
        if edges.len() >= quota {
            break;
        }
        let (group, base) = (
            near_group(graph, stream),
            0.15 + 0.3 * stream.unit().powi(2),
        );
        for (place, &b) in group.members().iter().enumerate() {
            for &a in &group.members()[..place] {
                edges.entry((a, b)).or_insert(base + 0.1 * stream.unit());
            }
        }
    }
    let graph = Graph::from_edges(graph.node_count(), edges.keys().copied())?;
    Ok(Some(
        network
            .with_graph(graph)?
            .with_weights(edges.into_values())?,
    ))
}

/// The ends of 2 to 60 short random walks from one node, and most often of few.
fn near_group(graph: &Graph, stream: &mut Stream) -> Complex {
    let start = NodeId::from_index(stream.below(graph.node_count()));
    let walks = (2.0 * 30f64.powf(stream.unit().powi(3))) as usize;
    let walk = |_| {
        (0..=stream.below(4)).fold(start, |node, _| match graph.neighbors(node) {
            [] => node,
            neighbors => neighbors[stream.below(neighbors.len())],
        })
    };
    Complex::new((0..walks).map(walk))
}
