//! Lower bounds from a clique and from counting entries.

use chromanet_graph::cores::Cores;
use chromanet_graph::{Graph, NodeId, clique};

use super::super::{Bounded, Reason};
use super::Rule;

/// A bound with no coloring yet, in about linear time.
///
/// The count is made for every part that is left while nodes of least degree are peeled off. In an
/// acyclic coloring, and so in a star coloring, each two classes hold a forest. So n nodes in k ≤ n
/// colors have at most (k − 1)n − k(k − 1)/2 edges. In a bicoloring, a product gives at most one
/// entry for each row, or one for each column.
pub(super) fn quick(graph: &Graph, rule: Rule) -> Bounded<()> {
    let cores = Cores::of(graph);
    let (mut edges, mut nodes, mut of_rows, mut bound) = (0, 0, 0, 0);
    for &node in cores.order().iter().rev() {
        let position = |node: &NodeId| cores.positions()[node.index()];
        let later = graph.neighbors(node).iter();
        edges += later
            .filter(|other| position(other) > position(&node))
            .count();
        nodes += 1;
        if let Rule::Bicoloring { rows } = rule {
            of_rows += usize::from(node.index() < rows);
            bound = bound.max(edges.div_ceil(of_rows.max(nodes - of_rows)));
        } else {
            while bound == 0 || (bound - 1) * nodes - bound * (bound - 1) / 2 < edges {
                bound += 1;
            }
        }
    }
    let clique = match rule {
        Rule::Bicoloring { .. } => Vec::new(),
        Rule::Star | Rule::Acyclic => clique::quick(graph),
    };
    Bounded::new((), usize::MAX, clique).at_least(bound, Reason::Density)
}
