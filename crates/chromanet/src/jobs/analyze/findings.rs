//! A network and its colors in plain words.

use chromanet_graph::stats::Stats;
use chromanet_graph::words::count;

use crate::jobs::color::Colored;

/// The first sentence of [`about_network`].
pub(super) fn about_size(stats: &Stats) -> String {
    format!(
        "The network has {} and {}, in {}.",
        count(stats.nodes(), "node"),
        count(stats.edges(), "edge"),
        count(stats.components(), "connected component")
    )
}

pub(super) fn about_network(stats: &Stats) -> String {
    let mut text = about_size(stats);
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

/// [`about_colors`] in one sentence.
pub(super) fn colors_in_brief(colored: &Colored) -> String {
    let proof = match colored.proof() {
        Some(_) => "the fewest possible".to_owned(),
        None => format!("and at least {} are needed", colored.lower_bound()),
    };
    let colors = count(colored.class_sizes().len(), "color");
    format!("With {colors}, {proof}, no two neighbors share one.")
}

pub(super) fn about_colors(colored: &Colored) -> String {
    let colors = colored.class_sizes().len();
    let proven = |reason: &str| format!("That is proven to be the fewest possible, {reason}");
    let proof = match colored.proof() {
        Some(_) if colors < 2 => "That is the fewest possible".to_owned(),
        Some("clique") => proven(&format!(
            "because {colors} of its nodes all join each other"
        )),
        Some("fractional") => proven("because no color can cover enough of its nodes"),
        Some("mycielski" | "stiebitz") => proven("by a Mycielski construction within it"),
        Some(_) => proven("by an exhaustive search"),
        None => format!(
            "That is not proven to be the fewest: at least {} are needed",
            colored.lower_bound()
        ),
    };
    format!(
        "It takes {} to give every two neighbors different ones. {proof}.",
        count(colors, "color")
    )
}
