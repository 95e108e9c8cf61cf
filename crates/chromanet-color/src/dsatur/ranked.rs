//! DSATUR with the default rule.

use chromanet_graph::{Coloring, Graph};

pub(super) fn color(graph: &Graph) -> Coloring {
    super::general::color(graph, super::TieRule::Degree, &[]).expect("no node is precolored")
}
