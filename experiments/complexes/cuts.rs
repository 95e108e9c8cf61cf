//! Networks with a part of their edges.

use chromanet::graph::{Network, NetworkBuilder, NodeId};

use crate::support::Result;

/// Weights with fewer distinct values than this are too coarse to cut by.
const FEWEST_VALUES: usize = 20;

/// The edges that pass, with their weights if `weighted`, and just the nodes that they touch.
pub(super) fn with_edges(
    network: &Network,
    weighted: bool,
    mut passes: impl FnMut(NodeId, NodeId) -> bool,
) -> Result<Network> {
    let mut builder = NetworkBuilder::new();
    for (a, b) in network.graph().edges().filter(|&(a, b)| passes(a, b)) {
        let weight = network.weight(a, b).filter(|_| weighted);
        builder.add_named_edge(network.name(a), network.name(b), weight)?;
    }
    Ok(builder.build().0)
}

/// The network cut to its best tenth, quarter and half, each with its least weight. Ties stay
/// together, as with `--min-score`. A network without weights has no cuts.
pub(super) fn surest(network: &Network) -> Result<Vec<(f64, Network)>> {
    let mut weights = Vec::from_iter(network.weighted_edges().map(|edge| edge.2));
    weights.sort_by(|a, b| b.total_cmp(a));
    if weights.chunk_by(f64::eq).count() < FEWEST_VALUES {
        return Ok(Vec::new());
    }
    let mut limits = [10, 4, 2]
        .map(|part| weights[weights.len() / part])
        .to_vec();
    limits.dedup();
    let cut = |least| {
        let cut = with_edges(network, true, |a, b| network.weight(a, b) >= Some(least))?;
        Ok((least, cut))
    };
    limits.into_iter().map(cut).collect()
}
