//! An analysis in plain words.

use chromanet_color::search::Proof;
use chromanet_graph::Complexes;
use chromanet_graph::stats::Summary;
use chromanet_graph::words::{count, grouped, percent};
use chromanet_metrics::{Comparison, Scores, Status};

use super::Analysis;

impl Analysis<'_> {
    /// What was found, a sentence or a short paragraph each: the network, its colors, the null test,
    /// the complexes, and how they stand to a reference if there is one. The wording may change.
    pub fn findings(&self) -> Vec<String> {
        let stages = [
            self.about_network(),
            self.about_colors(),
            self.null_test.to_string(),
        ];
        stages.into_iter().chain(self.complex_findings()).collect()
    }

    pub(super) fn complex_findings(&self) -> Vec<String> {
        let scoring = self.comparison().zip(self.scores());
        about_complexes(&self.complexes, self.stats.nodes(), scoring)
    }

    /// The first sentence of [`Self::about_network`].
    pub(crate) fn about_size(&self) -> String {
        let stats = &self.stats;
        format!(
            "The network has {} and {}, in {}.",
            count(stats.nodes(), "node"),
            count(stats.edges(), "edge"),
            count(stats.components(), "connected component")
        )
    }

    pub(crate) fn about_network(&self) -> String {
        let (stats, mut text) = (&self.stats, self.about_size());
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

    /// [`Self::about_colors`] in one sentence.
    #[cfg(feature = "jobs")]
    pub(crate) fn colors_in_brief(&self) -> String {
        let proof = match self.solution.is_optimal() {
            true => "the fewest possible".to_owned(),
            false => format!("and at least {} are needed", self.solution.lower_bound()),
        };
        let colors = count(self.solution.coloring().color_count(), "color");
        format!("With {colors}, {proof}, no two neighbors share one.")
    }

    pub(crate) fn about_colors(&self) -> String {
        let solution = &self.solution;
        let colors = solution.coloring().color_count();
        let proof = match solution.proof() {
            Some(Proof::Clique) if colors < 2 => "That is the fewest possible".to_owned(),
            Some(Proof::Clique) => format!(
                "That is proven to be the fewest possible, because {colors} of its nodes all join each other"
            ),
            Some(Proof::Fractional) => "That is proven to be the fewest possible, because no color can cover enough of its nodes".to_owned(),
            Some(Proof::Mycielski | Proof::Stiebitz) => {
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
}

/// A sentence on a prediction, and some on how it stands to the known complexes if there are any.
pub(crate) fn about_complexes(
    complexes: &Complexes,
    nodes: usize,
    scoring: Option<(&Comparison, &Scores)>,
) -> Vec<String> {
    let reference =
        scoring.map(|(comparison, scores)| about_reference(complexes.len(), comparison, scores));
    [about_sizes(complexes, nodes)]
        .into_iter()
        .chain(reference.into_iter().flatten())
        .collect()
}

fn about_sizes(complexes: &Complexes, nodes: usize) -> String {
    let Some(sizes) = Summary::of(complexes.iter().map(|complex| complex.len())) else {
        return "No complexes were found.".to_owned();
    };
    let mut members = Vec::from_iter(complexes.iter().flat_map(|complex| complex.members()));
    members.sort_unstable();
    members.dedup();
    let range = match (sizes.min(), sizes.max()) {
        (min, max) if min == max => format!("{min} members"),
        (min, max) => format!("{min} to {max} members (median {})", sizes.median()),
    };
    format!(
        "The prediction is {} of {range}, holding {} of the nodes.",
        count(complexes.len(), "complex"),
        percent(members.len() as f64 / nodes as f64)
    )
}

/// How many of the first `predicted` complexes have this status.
pub(crate) fn tally(comparison: &Comparison, predicted: usize, status: Status) -> usize {
    (0..predicted)
        .filter(|&place| comparison.status(place) == status)
        .count()
}

fn about_reference(predicted: usize, comparison: &Comparison, scores: &Scores) -> Vec<String> {
    if comparison.known().is_empty() {
        let fact = "No known complex has two members in this network, so the reference cannot tell \
                    which complexes are new.";
        return vec![fact.to_owned()];
    }
    let [known, extends, part, new] = [Status::Known, Status::Extends, Status::Part, Status::New]
        .map(|status| grouped(tally(comparison, predicted, status)));
    let statuses = format!(
        "Against the reference: {known} known, {extends} extending a known complex, {part} part of \
         one, and {new} new (wrong, or not yet known)."
    );
    // The scored ones come first.
    let recovered = (0..scores.references()).filter_map(|place| comparison.recovery(place));
    let recovery = match scores.references() {
        0 => "No known complex has enough members in this network to score the prediction.".into(),
        scored => format!(
            "The prediction recovers {} of the {} that this network covers ({}).",
            grouped(recovered.count()),
            count(scored, "known complex"),
            percent(scores.frac()),
        ),
    };
    vec![statuses, recovery]
}
