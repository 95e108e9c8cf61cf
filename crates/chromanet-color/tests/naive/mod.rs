//! DSATUR as its rule is written, with no thought for speed.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use chromanet_color::{Graph, NodeId, TieRule};

pub(crate) fn dsatur(graph: &Graph, rule: TieRule, precolored: &[(u32, u32)]) -> Vec<u32> {
    let mut colors: Vec<Option<u32>> = vec![None; graph.node_count()];
    let mut around = vec![BTreeSet::new(); graph.node_count()];
    let mut fixed = precolored
        .iter()
        .map(|&(node, color)| (NodeId::new(node), color));
    loop {
        let is_open = |node: &NodeId| colors[node.index()].is_none();
        let degree = |node: NodeId| match rule {
            TieRule::Degree => graph.degree(node),
            _ => graph
                .neighbors(node)
                .iter()
                .filter(|other| is_open(other))
                .count(),
        };
        let next = fixed.next().or_else(|| {
            let priority =
                |&node: &NodeId| (around[node.index()].len(), degree(node), Reverse(node));
            let node = graph.nodes().filter(is_open).max_by_key(priority)?;
            Some((
                node,
                (0..).find(|color| !around[node.index()].contains(color))?,
            ))
        });
        let Some((node, color)) = next else {
            return colors.into_iter().flatten().collect();
        };
        colors[node.index()] = Some(color);
        for other in graph.neighbors(node) {
            around[other.index()].insert(color);
        }
    }
}
