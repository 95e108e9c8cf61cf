//! The part of the report on the complexes.

use chromanet_function::Enriched;
use chromanet_graph::Network;
use chromanet_graph::words::{count, grouped, percent};
use chromanet_metrics::{Comparison, Difference, Scores, Status};
use chromanet_report::html::{KnownComplex, Match, Report, Term};

use crate::jobs::complexes::{Scoring, Study};

/// The report keeps every complex, so that its search can tell a protein that a filter hides from
/// one that is in none.
pub(super) fn add<'r>(report: Report<'r>, study: &'r Study<'_>) -> Report<'r> {
    let predicted = study.complexes.len();
    let noun = if predicted == 1 {
        "complex"
    } else {
        "complexes"
    };
    let findings = study
        .general_findings()
        .into_iter()
        .chain(study.about_lookups());
    let symbols = study.names.symbols.iter();
    let mut report = findings
        .fold(report, Report::with_complex_finding)
        .with_headline(grouped(predicted), format!("{noun} predicted"))
        .with_complexes(&study.complexes)
        .with_score_meaning(study.method.score_meaning())
        .with_symbols(symbols.map(|(&node, &symbol)| (node, symbol)))
        .with_aliases(study.names.short_aliases());
    if let Some(rule) = &study.selection.rule {
        report = report.with_selection(rule, study.selection.places.iter().copied());
    }
    if let Some(support) = &study.support {
        report = report.with_baits(support.baits.iter().cloned());
    }
    if let Some(all) = &study.terms {
        report = report.with_terms(
            all.iter()
                .map(|terms| terms.iter().map(shown_term).collect()),
        );
    }
    match &study.scoring {
        Some(scoring) if scoring.meets_network() => add_reference(report, study, scoring),
        _ => report,
    }
}

fn add_reference<'r>(report: Report<'r>, study: &Study<'_>, scoring: &Scoring) -> Report<'r> {
    let (comparison, scores) = (&scoring.comparison, scoring.scored.scores());
    let shown = |nearest| shown_match(study.input.network(), comparison, nearest);
    let absent = (scoring.nearest().flatten())
        .flat_map(|nearest| comparison.known()[nearest.known()].absent())
        .map(String::as_str);
    let mut report = report
        .with_headline(
            grouped(scoring.tally(Status::New)),
            "new: not in the reference",
        )
        .with_matches(scoring.nearest().map(|nearest| nearest.map(shown)))
        .with_known(shown_known(comparison))
        .with_absent_symbols(study.knowledge.symbols_of(absent));
    for band in comparison.precision_by_score().iter().rev() {
        report = report.with_band(band.from()..band.to(), band.count(), band.share());
    }
    if scores.references() > 0 {
        let known = count(scores.references(), "known complex");
        report = report.with_headline(percent(scores.frac()), format!("of {known} recovered"));
        for (name, value, meaning) in score_rows(scores) {
            report = report.with_score(name, format!("{value:.3}"), meaning);
        }
    }
    report
}

fn shown_term(found: &Enriched<'_>) -> Term {
    let (term, members) = (found.term(), found.members().iter().copied());
    Term::new(term.id(), term.name(), found.p(), found.q(), members)
}

fn shown_match(network: &Network, comparison: &Comparison, nearest: &Difference) -> Match {
    let known = &comparison.known()[nearest.known()];
    Match::new(
        known.name(),
        nearest.overlap(),
        nearest.shared().iter().copied(),
    )
    .with_missed(nearest.missing().iter().map(|&node| network.name(node)))
    .with_absent(known.absent())
}

fn shown_known(comparison: &Comparison) -> impl Iterator<Item = KnownComplex> {
    comparison.known().iter().enumerate().map(|(place, known)| {
        let shown = KnownComplex::new(known.name(), known.members().iter().copied())
            .with_scored(known.is_scored());
        match comparison.recovery(place) {
            Some((complex, overlap)) => shown.with_recovery(complex, overlap),
            None => shown,
        }
    })
}

fn score_rows(scores: &Scores) -> [(&'static str, f64, &'static str); 10] {
    [
        (
            "Matched F1",
            scores.matched_f1(),
            "F1 where each known complex may be matched only once",
        ),
        (
            "Redundancy",
            scores.redundancy(),
            "Share of predictions that match an earlier one; lower is better",
        ),
        (
            "Fragments",
            scores.fragments(),
            "Share of predictions that lie mostly in an earlier one, or hold most of it",
        ),
        (
            "Recovered",
            scores.frac(),
            "Share of known complexes that a prediction matches (ω > 0.25)",
        ),
        (
            "Precision",
            scores.precision(),
            "Share of predictions that match a scored known complex",
        ),
        (
            "F1",
            scores.f1(),
            "Harmonic mean of recovered and precision",
        ),
        (
            "Accuracy",
            scores.acc(),
            "Geometric mean of sensitivity and homogeneity",
        ),
        (
            "Separation",
            scores.sep(),
            "How nearly the two lists correspond one to one",
        ),
        (
            "Matching ratio",
            scores.mmr(),
            "Mean overlap in the best one-to-one matching",
        ),
        (
            "Composite",
            scores.composite(),
            "Recovered + accuracy + matching ratio; repeats raise it, so read it beside matched F1",
        ),
    ]
}
