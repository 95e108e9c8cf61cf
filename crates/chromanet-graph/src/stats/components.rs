//! Connected components.

use crate::{Graph, NodeId};

/// The nodes of each connected component, in order of id; components in order of their first node.
pub fn components(graph: &Graph) -> Vec<Vec<NodeId>> {
    let mut seen = vec![false; graph.node_count()];
    let mut components = Vec::new();
    for start in graph.nodes() {
        if std::mem::replace(&mut seen[start.index()], true) {
            continue;
        }
        let (mut members, mut next) = (vec![start], 0);
        while let Some(&node) = members.get(next) {
            let neighbors = graph.neighbors(node).iter();
            members.extend(
                neighbors.filter(|other| !std::mem::replace(&mut seen[other.index()], true)),
            );
            next += 1;
        }
        members.sort_unstable();
        components.push(members);
    }
    components
}
