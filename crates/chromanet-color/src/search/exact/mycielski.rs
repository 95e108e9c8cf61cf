//! A lower bound for graphs that need many colors though their cliques are small (after Hébrard
//! and Katsirelos 2020).
//!
//! Take a node w, and a set H of nodes that do not touch it. Suppose that each v in H has a
//! stand-in: a neighbor of w that touches all of v's neighbors in H. In any coloring, the nodes of
//! H that have w's color can take their stand-ins' colors instead. So the graph needs one color
//! more than H does, and the argument repeats inside H.

use std::cmp::Reverse;

use chromanet_graph::NodeId;

use crate::search::evidence::{Layer, Layers};
use crate::search::part::{Part, Rows};
use crate::search::{Meter, Proof};

const WORDS: usize = 8;
/// The nodes of highest degree that are tried as w.
const APEXES: usize = 3;
/// The most ops spent.
const OPS: u64 = 1_000_000;

type Set = crate::search::set::Set<WORDS>;

/// Layers that need more colors than the palette. They are sought in up to 512 nodes.
pub(super) fn layers(part: &Part, palette: usize, meter: &mut Meter) -> Option<Layers> {
    if part.len() > 64 * WORDS {
        return None;
    }
    meter.charge(2 * part.arcs());
    let mut share = meter.beyond_quota(OPS);
    let found = layers_in(
        &Set::rows(part),
        (0..part.len()).collect(),
        palette,
        &mut share,
    );
    meter.join(&share);
    found
}

fn layers_in(rows: &[Set], nodes: Set, palette: usize, meter: &mut Meter) -> Option<Layers> {
    let mut order: Vec<usize> = nodes.nodes().collect();
    if order.len() <= palette {
        return None;
    }
    order.sort_by_cached_key(|&node| Reverse((rows[node] & nodes).len()));
    // With a palette of 0 any node is a clique that is too large, so the recursion ends there.
    let base = greedy_clique(rows, nodes, &order);
    if base.len() > palette {
        return Some(Layers {
            base,
            layers: Vec::new(),
            proof: Proof::Mycielski,
        });
    }
    order.iter().take(APEXES).find_map(|&apex| {
        if meter.is_over() {
            return None;
        }
        let mut found = layers_in(rows, core(rows, nodes, apex, meter), palette - 1, meter)?;
        found.layers.push(layer_around(&found, rows, nodes, apex)?);
        Some(found)
    })
}

/// H, for this w, within `nodes`.
fn core(rows: &[Set], nodes: Set, apex: usize, meter: &mut Meter) -> Set {
    let stand_ins = rows[apex] & nodes;
    let mut far = nodes - stand_ins;
    far.remove(apex);
    meter.charge(40 * nodes.len() + 4 * far.len() * stand_ins.len());
    let has_stand_in = |&node: &usize| stand_in(rows, node, far, stand_ins).is_some();
    far.nodes().filter(has_stand_in).collect()
}

fn stand_in(rows: &[Set], node: usize, inner: Set, among: Set) -> Option<usize> {
    let row = rows[node] & inner;
    among.nodes().find(|&other| (row - rows[other]).is_empty())
}

/// Names the stand-ins for the nodes that the layers inside have used, all of which lie in `within`.
fn layer_around(inside: &Layers, rows: &[Set], within: Set, apex: usize) -> Option<Layer> {
    let inner: Set = inside.nodes().iter().map(|node| node.index()).collect();
    let copies = inner
        .nodes()
        .map(|node| stand_in(rows, node, inner, rows[apex] & within));
    let copies = copies
        .map(|copy| copy.map(NodeId::from_index))
        .collect::<Option<_>>()?;
    Some(Layer {
        levels: vec![inner.nodes().map(NodeId::from_index).collect(), copies],
        apex: NodeId::from_index(apex),
    })
}

fn greedy_clique(rows: &[Set], mut open: Set, order: &[usize]) -> Vec<NodeId> {
    let mut clique = Vec::new();
    for &node in order {
        if open.holds(node) {
            open = open & rows[node];
            clique.push(NodeId::from_index(node));
        }
    }
    clique
}
