//! An analysis in plain words.

use chromanet_color::search::Proof;
use chromanet_graph::stats::Summary;

use super::Analysis;
use crate::words::{count, percent};

impl Analysis<'_> {
    /// What was found, a short paragraph for each stage: the network, its colors, the null test,
    /// the complexes, and their scores if there is a reference. The wording may change.
    pub fn findings(&self) -> Vec<String> {
        let stages = [
            self.about_network(),
            self.about_colors(),
            self.null_test.to_string(),
            self.about_complexes(),
        ];
        stages.into_iter().chain(self.about_scores()).collect()
    }

    fn about_network(&self) -> String {
        let stats = &self.stats;
        let mut text = format!(
            "The network has {} and {}, in {}.",
            count(stats.nodes(), "node"),
            count(stats.edges(), "edge"),
            count(stats.components(), "connected component")
        );
        if let Some(degree) = stats.degree().filter(|degree| degree.max() > 0) {
            text += &format!(
                " A node has {:.1} neighbors on average, and at most {}.",
                degree.mean(),
                degree.max()
            );
        }
        if let Some(assortativity) = stats.assortativity() {
            let habit = match assortativity {
                ..-0.05 => "tend to avoid each other",
                ..=0.05 => "neither seek nor avoid each other much",
                _ => "tend to join each other",
            };
            text += &format!(" Its hubs {habit} (assortativity {assortativity:.2}).");
        }
        text
    }

    fn about_colors(&self) -> String {
        let solution = &self.solution;
        let colors = solution.coloring().color_count();
        let proof = match solution.proof() {
            Some(Proof::Clique) if colors < 2 => "That is the fewest possible".to_owned(),
            Some(Proof::Clique) => format!(
                "That is proven to be the fewest possible, because {colors} of its nodes all join each other"
            ),
            Some(Proof::Mycielski) => {
                "That is proven to be the fewest possible, by a Mycielski construction within it"
                    .to_owned()
            }
            Some(_) => {
                "That is proven to be the fewest possible, by an exhaustive search".to_owned()
            }
            None => format!(
                "That is not proven to be the fewest: at least {} are needed",
                solution.lower_bound()
            ),
        };
        format!(
            "It takes {} to give every two neighbors different ones. {proof}.",
            count(colors, "color")
        )
    }

    fn about_complexes(&self) -> String {
        let Some(sizes) = Summary::of(self.complexes.iter().map(|complex| complex.len())) else {
            return "No complexes were found.".to_owned();
        };
        let mut members: Vec<_> = self
            .complexes
            .iter()
            .flat_map(|complex| complex.members())
            .collect();
        members.sort_unstable();
        members.dedup();
        let range = match (sizes.min(), sizes.max()) {
            (min, max) if min == max => format!("{min} members"),
            (min, max) => format!("{min} to {max} members (median {})", sizes.median()),
        };
        format!(
            "The prediction is {} of {range}, holding {} of the nodes.",
            count(self.complexes.len(), "complex"),
            percent(members.len() as f64 / self.stats.nodes() as f64)
        )
    }

    fn about_scores(&self) -> Option<String> {
        let scores = self.scores()?;
        if scores.references() == 0 {
            return Some("No known complex has enough members in this network, so the prediction could not be scored.".to_owned());
        }
        Some(format!(
            "It recovers {} of the {} that this network covers ({}), and {} of the predicted complexes match a known one; the others are wrong or not yet known. F1 is {:.3}, and the composite score {:.3} out of 3.",
            (scores.frac() * scores.references() as f64).round(),
            count(scores.references(), "known complex"),
            percent(scores.frac()),
            percent(scores.precision()),
            scores.f1(),
            scores.composite()
        ))
    }
}
