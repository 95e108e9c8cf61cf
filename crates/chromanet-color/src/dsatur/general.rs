//! DSATUR over a binary heap, for any tie rule and with precolored nodes.

use std::collections::HashSet;

use chromanet_graph::{Coloring, Error, Graph, NodeId, Result};

use super::TieRule;
use super::heap::Heap;

pub(super) fn color(
    graph: &Graph,
    rule: TieRule,
    precolored: &[(NodeId, u32)],
) -> Result<Coloring> {
    let mut fixed = vec![None; graph.node_count()];
    for &(node, color) in precolored {
        let slot = &mut fixed[Error::check_node(node, graph.node_count())?.index()];
        if let Some(other) = slot.replace(color).filter(|&other| other != color) {
            let reason = format!("gives node {node} both color {other} and color {color}");
            return Err(Error::invalid_parameter("precolored", reason));
        }
    }
    let open = graph
        .nodes_by_degree()
        .into_iter()
        .filter(|node| fixed[node.index()].is_none());
    let mut run = Run {
        graph,
        rule,
        heap: Heap::new(
            graph.node_count(),
            open.map(|node| (node, 0, graph.degree(node) as u32)),
        ),
        seen_low: vec![false; 2 * graph.edge_count()],
        seen_high: HashSet::new(),
        colors: vec![0; graph.node_count()],
    };
    for (node, color) in graph.nodes().zip(&fixed) {
        if let Some(color) = *color {
            run.assign(node, color);
        }
    }
    while let Some(node) = run.heap.pop() {
        let free = run.seen_low[graph.arcs(node)]
            .iter()
            .take_while(|&&seen| seen)
            .count();
        run.assign(node, free as u32);
    }
    Coloring::new(graph, run.colors)
}

struct Run<'a> {
    graph: &'a Graph,
    rule: TieRule,
    heap: Heap,
    /// Which of the colors under its degree each node sees, indexed by [`Graph::arcs`].
    seen_low: Vec<bool>,
    /// The other colors that nodes see. They add to saturation, but never block the lowest color.
    seen_high: HashSet<(NodeId, u32)>,
    colors: Vec<u32>,
}

impl Run<'_> {
    fn assign(&mut self, node: NodeId, color: u32) {
        self.colors[node.index()] = color;
        for &other in self.graph.neighbors(node) {
            self.heap.update(other, |key| {
                let is_new = match self.seen_low[self.graph.arcs(other)].get_mut(color as usize) {
                    Some(seen) => !std::mem::replace(seen, true),
                    None => self.seen_high.insert((other, color)),
                };
                key.saturation += u32::from(is_new);
                key.degree -= u32::from(self.rule == TieRule::UncoloredDegree);
            });
        }
    }
}
