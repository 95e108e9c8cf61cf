//! How many colors the edges need at least.

use std::collections::HashSet;

use chromanet_graph::NodeId;

use super::Multigraph;

/// A largest set of edges that all meet: those at one node, or those of a triangle.
pub(super) fn clique(graph: &Multigraph<'_>) -> Vec<NodeId> {
    let degree = graph.max_degree();
    let (mut size, mut triangle) = (degree, None);
    // A triangle with more edges than any node has over a third of that many on one side, and no
    // node is an end of more than two such sides.
    for a in graph.graph.nodes() {
        for (b, side) in graph.neighbors(a).filter(|&(_, side)| 3 * side > degree) {
            for (c, next) in graph.neighbors(a) {
                let last = graph.between(b, c);
                if last > 0 && side + next + last > size {
                    (size, triangle) = (side + next + last, Some([a, b, c]));
                }
            }
        }
    }
    let hub = graph.degrees.iter().position(|&own| own as usize == degree);
    let belongs = |(a, b): (NodeId, NodeId)| match triangle {
        Some(corners) => corners.contains(&a) && corners.contains(&b),
        None => hub == Some(a.index()) || hub == Some(b.index()),
    };
    let members = graph.edges().enumerate().filter(|&(_, ends)| belongs(ends));
    members.map(|(edge, _)| NodeId::from_index(edge)).collect()
}

/// The colors that the edges within these nodes need, as one color joins each node to one other.
pub(super) fn within(graph: &Multigraph<'_>, nodes: &HashSet<NodeId>) -> usize {
    let arcs = nodes.iter().flat_map(|&node| graph.neighbors(node));
    let inner = arcs.filter(|(other, _)| nodes.contains(other));
    by_counting(inner.map(|(_, count)| count).sum(), nodes.len())
}

fn by_counting(degree_sum: usize, nodes: usize) -> usize {
    (degree_sum / 2).div_ceil((nodes / 2).max(1))
}

/// The most colors that counting shows a component to need, if that exceeds the largest degree.
pub(super) fn overfull(graph: &Multigraph<'_>) -> usize {
    let degree = graph.max_degree();
    let lack = |node: NodeId| degree - graph.degrees[node.index()] as usize;
    let (mut walk_of, mut stack) = (vec![None; graph.degrees.len()], Vec::new());
    // The degrees of an overfull component together fall short of the largest by less than that
    // degree. So a walk may stop once they do, and then so may any later walk that meets it.
    let walk = |start: NodeId| {
        if walk_of[start.index()].is_some() {
            return 0;
        }
        walk_of[start.index()] = Some(start);
        stack.clear();
        stack.push(start);
        let (mut nodes, mut shortfall) = (0, 0);
        while let Some(node) = stack.pop() {
            nodes += 1;
            shortfall += lack(node);
            if shortfall >= degree {
                return 0;
            }
            for &other in graph.graph.neighbors(node) {
                match walk_of[other.index()].replace(start) {
                    None => stack.push(other),
                    Some(earlier) if earlier != start => return 0,
                    Some(_) => {}
                }
            }
        }
        by_counting(nodes * degree - shortfall, nodes)
    };
    let starts = graph.graph.nodes().filter(|&node| 3 * lack(node) < degree);
    starts.map(walk).max().unwrap_or(0)
}
