//! The part of the report on the network, its colors and its concurrency.

use chromanet_graph::stats::Stats;
use chromanet_graph::words::{grouped, percent};
use chromanet_report::html::Report;

use crate::jobs::Given;
use crate::jobs::analyze::Analyzed;
use crate::jobs::analyze::findings::{about_colors, about_network};

pub(super) fn add<'r>(report: Report<'r>, analyzed: &'r Analyzed) -> Report<'r> {
    let (colored, concurrency) = (&analyzed.coloring, &analyzed.concurrency);
    let proof = match colored.proof() {
        Some(_) => "colors, proven to be the fewest".to_owned(),
        None => format!("colors; at least {} are needed", colored.lower_bound()),
    };
    let mut report = report
        .with_headline(colored.class_sizes().len(), proof)
        .with_headline(percent(concurrency.share()), "of the nodes can run at once")
        .with_finding(about_network(&analyzed.stats))
        .with_finding(about_colors(colored))
        .with_finding(analyzed.null_test.line())
        .given(colored.coloring(), Report::with_coloring)
        .with_concurrency(concurrency.sentences(), Some(concurrency.plot()));
    for (name, value, meaning) in statistics(&analyzed.stats) {
        report = report.with_statistic(name, value, meaning);
    }
    report
}

fn statistics(stats: &Stats) -> [(&'static str, String, &'static str); 7] {
    let figure =
        |value: Option<f64>| value.map_or("undefined".to_owned(), |value| format!("{value:.3}"));
    [
        (
            "Nodes",
            grouped(stats.nodes()),
            "Proteins, or other interactors",
        ),
        ("Edges", grouped(stats.edges()), "Pairs that interact"),
        (
            "Components",
            grouped(stats.components()),
            "Parts with no edge between them",
        ),
        (
            "Assortativity",
            figure(stats.assortativity()),
            "Below 0, hubs avoid each other; above, they join",
        ),
        (
            "Clustering",
            figure(stats.clustering()),
            "Mean share of a node's pairs of neighbors that are joined",
        ),
        (
            "Transitivity",
            figure(stats.transitivity()),
            "Share of two-edge paths that close into a triangle",
        ),
        (
            "Degeneracy",
            stats.degeneracy().to_string(),
            "Least degree within the densest core",
        ),
    ]
}
