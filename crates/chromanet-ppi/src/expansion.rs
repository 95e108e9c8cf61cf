//! How a complex becomes edges.

use chromanet_graph::random::Stream;
use chromanet_graph::{NodeId, Result};

use crate::Expansion;

/// The mean number of edges that a complex of `size` members gives.
pub(crate) fn mean_edges(expansion: Expansion, size: usize, pe: f64) -> f64 {
    let tree = size.saturating_sub(1) as f64;
    let pairs = size as f64 * tree / 2.0;
    match expansion {
        Expansion::Tree => tree + pe * (pairs - tree),
        Expansion::Spoke => tree,
        Expansion::Matrix => pairs,
        _ => 0.0,
    }
}

/// Calls `edge` for each edge of a complex, whose bait comes first in `members`.
pub(crate) fn for_each_edge(
    expansion: Expansion,
    members: &[NodeId],
    pe: f64,
    random: &mut Stream,
    mut edge: impl FnMut(NodeId, NodeId) -> Result<()>,
) -> Result<()> {
    let mut later = members.iter().enumerate().skip(1);
    match expansion {
        Expansion::Tree => tree(members, pe, random, edge),
        Expansion::Spoke => later.try_for_each(|(_, &prey)| edge(members[0], prey)),
        Expansion::Matrix => later.try_for_each(|(place, &node)| {
            let mut earlier = members[..place].iter();
            earlier.try_for_each(|&other| edge(other, node))
        }),
        _ => Ok(()),
    }
}

/// The tree is drawn before the other pairs, so one stream gives one tree at every Pe, and the
/// edges at a lower Pe are among those at a higher one.
fn tree(
    members: &[NodeId],
    pe: f64,
    random: &mut Stream,
    mut edge: impl FnMut(NodeId, NodeId) -> Result<()>,
) -> Result<()> {
    let mut order = members.to_vec();
    random.shuffle(&mut order);
    let parents: Vec<usize> = (1..order.len()).map(|place| random.below(place)).collect();
    for (place, parent) in (1..).zip(parents) {
        edge(order[parent], order[place])?;
        if pe > 0.0 {
            for other in (0..place).filter(|&other| other != parent) {
                if random.chance(pe) {
                    edge(order[other], order[place])?;
                }
            }
        }
    }
    Ok(())
}
