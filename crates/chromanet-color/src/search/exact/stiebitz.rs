//! A lower bound for iterated generalized Mycielskians of an edge.
//!
//! A generalized Mycielskian of a graph stacks levels of copies of its nodes. Each copy touches
//! the copies of its node's neighbors on the level before, and an apex touches the last level.
//! With more than two levels it may need no more colors than the graph. But if a chain of them
//! starts at an edge, each needs one color more than the one before (Stiebitz 1985).
//!
//! Seen from the apex, the levels are the nodes at distance 1, 2 and so on. So a breadth-first
//! search from each node finds the outermost construction, and the same goes on inside it.

use chromanet_graph::NodeId;

use crate::search::evidence::{Layer, Layers};
use crate::search::part::{Part, Rows};
use crate::search::{Meter, NONE, Proof};

/// The most ops spent, beside those for each arc.
const OPS: u64 = 1_000_000;
const OPS_PER_ARC: u64 = 100;
/// Larger parts are not looked at.
const MOST_ARCS: usize = 2_000_000;

/// The chain, if the whole part is one.
pub(super) fn chain(part: &Part, meter: &mut Meter) -> Option<Layers> {
    if part.arcs() > MOST_ARCS {
        return None;
    }
    let mut share = meter.beyond_quota(OPS + OPS_PER_ARC * part.arcs() as u64);
    let found = take_apart(part, &mut share);
    meter.join(&share);
    found
}

fn take_apart(part: &Part, meter: &mut Meter) -> Option<Layers> {
    let nodes: Vec<NodeId> = (0..part.len()).map(NodeId::from_index).collect();
    if part.len() == 2 && part.arcs() == 2 {
        return Some(Layers {
            base: nodes,
            layers: Vec::new(),
            proof: Proof::Mycielski,
        });
    }
    let mut places = vec![NONE; part.len()];
    for apex in nodes {
        if meter.is_over() {
            break;
        }
        let Some(mut layer) = layer_under(part, apex, &mut places, meter) else {
            continue;
        };
        let inner = &layer.levels[0];
        let subgraph = part.induced(inner, &mut places, meter)?;
        if let Some(mut chain) = take_apart(&subgraph, meter) {
            // Where one copy stands for several nodes, the chain leaves the other copies out.
            let places = chain.nodes();
            chain.lift(inner);
            for level in &mut layer.levels {
                *level = places.iter().map(|place| level[place.index()]).collect();
            }
            // Two levels are Mycielski's own construction, which needs no theorem.
            if layer.levels.len() > 2 {
                chain.proof = Proof::Stiebitz;
            }
            chain.layers.push(layer);
            return Some(chain);
        }
    }
    None
}

/// The construction with this apex. `places` holds [`NONE`] for every node, before and after.
fn layer_under(part: &Part, apex: NodeId, places: &mut [u32], meter: &mut Meter) -> Option<Layer> {
    let mut shells = shells(part, apex, places, meter)?.into_iter().rev();
    let mut levels = vec![shells.next()?];
    let inner = part.induced(&levels[0], places, meter)?;
    for shell in shells {
        let copies = copies(part, &inner, levels.last()?, &shell, places, meter)?;
        levels.push(copies);
    }
    Some(Layer { levels, apex })
}

/// The nodes at each distance from the apex, if all distances have equally many.
fn shells(
    part: &Part,
    apex: NodeId,
    seen: &mut [u32],
    meter: &mut Meter,
) -> Option<Vec<Vec<NodeId>>> {
    let width = part.row(apex.index()).len();
    meter.charge(5);
    if width < 2 || !(part.len() - 1).is_multiple_of(width) {
        return None;
    }
    let (mut order, mut done) = (vec![apex], 0);
    seen[apex.index()] = 0;
    let mut even = true;
    while even && order.len() < part.len() {
        let end = order.len();
        for place in done..end {
            let row = part.row(order[place].index());
            meter.charge(10 + 2 * row.len());
            for &other in row {
                if std::mem::replace(&mut seen[other.index()], 0) == NONE {
                    order.push(other);
                }
            }
        }
        (done, even) = (end, order.len() == end + width);
    }
    order.iter().for_each(|node| seen[node.index()] = NONE);
    even.then(|| order[1..].chunks(width).map(<[_]>::to_vec).collect())
}

/// For each node of `inner`, a node of `shell` that touches its neighbors' copies in `level`.
fn copies(
    part: &Part,
    inner: &Part,
    level: &[NodeId],
    shell: &[NodeId],
    hits: &mut [u32],
    meter: &mut Meter,
) -> Option<Vec<NodeId>> {
    shell.iter().for_each(|node| hits[node.index()] = 0);
    let copy_of = |node: usize| {
        let wanted = inner.row(node);
        let rows = wanted.iter().map(|other| level[other.index()].index());
        let touched = rows.flat_map(|copy| part.row(copy));
        let mut copy = None;
        for &other in touched.clone() {
            if hits[other.index()] != NONE {
                hits[other.index()] += 1;
                if hits[other.index()] as usize == wanted.len() {
                    copy = Some(other);
                }
            }
        }
        for other in touched {
            meter.charge(3);
            if hits[other.index()] != NONE {
                hits[other.index()] = 0;
            }
        }
        copy.filter(|_| !meter.is_over())
    };
    let copies = (0..inner.len()).map(copy_of).collect();
    shell.iter().for_each(|node| hits[node.index()] = NONE);
    copies
}
