//! A coloring as JSON and as rows of a summary.

use chromanet::color::search::Proof;
use chromanet::graph::Network;
use serde::Serialize;

use super::run::Found;
use crate::commands::convert::Size;
use crate::text::{Row, some_of};

#[derive(Serialize)]
pub(in crate::commands) struct ColoringView<'a> {
    #[serde(flatten)]
    size: Size,
    algorithm: String,
    colors: Option<usize>,
    lower_bound: usize,
    optimal: bool,
    proof: Option<&'static str>,
    clique: Vec<&'a str>,
    class_sizes: Vec<usize>,
    /// Why there is no coloring.
    failure: Option<String>,
    seconds: f64,
}

impl<'a> ColoringView<'a> {
    pub(in crate::commands) fn new(network: &'a Network, algorithm: String, found: &Found) -> Self {
        let classes = found
            .coloring
            .as_ref()
            .ok()
            .map(|coloring| coloring.classes());
        Self {
            size: Size::of(network.graph()),
            algorithm,
            colors: classes.as_ref().map(Vec::len),
            lower_bound: found.lower_bound,
            optimal: found.proof.is_some(),
            proof: found.proof.map(Proof::name),
            clique: found
                .clique
                .iter()
                .map(|&node| network.name(node))
                .collect(),
            class_sizes: classes.iter().flatten().map(Vec::len).collect(),
            failure: found.coloring.as_ref().err().cloned(),
            seconds: found.seconds,
        }
    }

    pub(in crate::commands) fn rows(&self) -> Vec<Row> {
        let colors = match (self.colors, self.proof) {
            (Some(colors), Some(proof)) => {
                format!("{colors}, the fewest possible (proven by {proof})")
            }
            (Some(colors), None) => format!("{colors}, not proven to be the fewest"),
            (None, _) => format!("none: {}", self.failure.as_deref().unwrap_or_default()),
        };
        let mut rows = self.size.rows().to_vec();
        rows.extend([
            (
                "Algorithm",
                format!("{}, in {:.3} s", self.algorithm, self.seconds),
            ),
            ("Colors", colors),
            ("Lower bound", self.lower_bound.to_string()),
            (
                "Clique",
                format!(
                    "{}: {}",
                    self.clique.len(),
                    some_of(self.clique.iter(), 100)
                ),
            ),
        ]);
        if self.colors.is_some() {
            rows.push((
                "Class sizes",
                some_of(self.class_sizes.iter().map(usize::to_string), 40),
            ));
        }
        rows
    }
}
