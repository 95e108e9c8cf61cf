//! The start of [`Best`](super::Best): the best of the greedy colorings.
//!
//! DSATUR is the best of them on most graphs, but on meshes and banded matrices a fixed order can
//! save several colors that local search never finds.

use chromanet_graph::cores::Cores;
use chromanet_graph::{Colorer, Control, Graph, NodeId};

use super::fit::FirstFit;
use super::run::Run;
use super::{Meter, NONE, rlf};
use crate::{Dsatur, TieRule};

/// The passes that cannot be interrupted run on graphs of up to this many nodes and edges.
const UNINTERRUPTED: usize = 1_500_000;
/// The most ops for RLF, which takes a pass for each color.
const RLF_OPS: u64 = 200_000_000;

type Pass = fn(&Graph, &mut Meter) -> Option<Vec<u32>>;

const PASSES: [Pass; 5] = [
    |graph, meter| in_order(graph, graph.nodes_by_degree(), meter),
    |graph, meter| in_order(graph, graph.nodes(), meter),
    |graph, meter| {
        charge_whole(graph, 8, meter)?;
        in_order(graph, Cores::of(graph).order().iter().rev().copied(), meter)
    },
    |graph, meter| {
        charge_whole(graph, 20, meter)?;
        let brelaz = Dsatur::new().with_tie_rule(TieRule::UncoloredDegree);
        Some(brelaz.color(graph).ok()?.colors().to_vec())
    },
    |graph, meter| {
        let mut share = meter.fork(RLF_OPS.min(meter.left() / 4));
        let colors = rlf::colors(graph, &Control::new(), &mut share);
        meter.join(&share);
        colors.ok()
    },
];

/// Tries one pass after another, while the bounds are open and the budget lasts.
pub(super) fn try_all(run: &mut Run<'_>) {
    for pass in PASSES {
        if !run.goes_on() {
            return;
        }
        let mut meter = run.meter.fork(u64::MAX);
        meter.set_scale(2 * run.graph.edge_count());
        let colors = pass(run.graph, &mut meter);
        run.meter.join(&meter);
        if let Some(colors) = colors.filter(|colors| uses_fewer(colors, run.bounds.upper)) {
            run.offer(colors);
        }
    }
}

fn uses_fewer(colors: &[u32], count: usize) -> bool {
    colors.iter().all(|&color| color as usize + 1 < count)
}

/// Pays for a pass that cannot be interrupted. `None` if the graph is too large for one.
fn charge_whole(graph: &Graph, ops_per_edge: usize, meter: &mut Meter) -> Option<()> {
    let size = graph.node_count() + graph.edge_count();
    (size <= UNINTERRUPTED).then(|| meter.pass(ops_per_edge * size))?
}

fn in_order(
    graph: &Graph,
    order: impl IntoIterator<Item = NodeId>,
    meter: &mut Meter,
) -> Option<Vec<u32>> {
    let mut colors = vec![NONE; graph.node_count()];
    let mut first_fit = FirstFit::new(graph.max_degree() + 1);
    for node in order {
        meter.pass(20 + graph.degree(node))?;
        colors[node.index()] = first_fit.color(graph, &colors, node.index());
    }
    Some(colors)
}
