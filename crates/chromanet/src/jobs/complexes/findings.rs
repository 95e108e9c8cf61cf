//! A prediction in plain words.

use chromanet_graph::Complexes;
use chromanet_graph::stats::Summary;
use chromanet_graph::words::{count, grouped, percent};
use chromanet_metrics::Status;

use super::scoring::Scoring;

pub(super) fn about_sizes(complexes: &Complexes, nodes: usize) -> String {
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

pub(super) fn about_reference(scoring: &Scoring) -> Vec<String> {
    let (comparison, scores) = (&scoring.comparison, scoring.scored.scores());
    if !scoring.meets_network() {
        let fact = "No known complex has two members in this network, so the reference cannot tell \
                    which complexes are new.";
        return vec![fact.to_owned()];
    }
    let [known, extends, part, new] = [Status::Known, Status::Extends, Status::Part, Status::New]
        .map(|status| grouped(scoring.tally(status)));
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
