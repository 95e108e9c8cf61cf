//! An analysis as the contents of the HTML report.

use chromanet_graph::Complex;
use chromanet_metrics::Scores;
use chromanet_report::html::{Match, NullDistribution, Report};

use super::Analysis;
use crate::null_test::{Null, Verdict};
use crate::words::{count, grouped, percent};

impl Analysis<'_> {
    /// The HTML report of this analysis. Add what only the caller knows, such as what was left out
    /// of the input, and then call [`Report::to_html`].
    pub fn report(&self, title: &str) -> Report<'_> {
        let mut report = Report::new(title, self.network)
            .with_coloring(self.solution.coloring())
            .with_complexes(&self.complexes);
        report = self
            .findings()
            .into_iter()
            .fold(report, Report::with_finding);
        report = self
            .null_test
            .warnings()
            .into_iter()
            .fold(report, Report::with_warning);
        report = self.null_distributions().fold(report, Report::with_null);
        for (figure, label) in self.headlines() {
            report = report.with_headline(figure, label);
        }
        for (name, value, meaning) in self.statistics() {
            report = report.with_statistic(name, value, meaning);
        }
        if let Some(scores) = self.scores().filter(|scores| scores.references() > 0) {
            for (name, value, meaning) in score_rows(scores) {
                report = report.with_score(name, format!("{value:.3}"), meaning);
            }
            let matches = self
                .complexes
                .iter()
                .enumerate()
                .map(|(place, complex)| self.drawn_match(place, complex));
            report = report.with_matches(matches);
        }
        report
    }

    fn headlines(&self) -> Vec<(String, String)> {
        let proof = if self.solution.is_optimal() {
            "colors, proven to be the fewest".to_owned()
        } else {
            format!(
                "colors; at least {} are needed",
                self.solution.lower_bound()
            )
        };
        let (verdict, against) = match self.null_test.verdict() {
            Verdict::Fewer => ("Fewer", "colors than rewired copies need"),
            Verdict::More => ("More", "colors than rewired copies need"),
            Verdict::NoDifference => ("As many", "colors as rewired copies need"),
            Verdict::Undecided => ("Undecided", "whether it needs fewer than chance"),
        };
        let mut headlines = vec![
            (self.solution.coloring().color_count().to_string(), proof),
            (verdict.to_owned(), against.to_owned()),
            (
                grouped(self.complexes.len()),
                "complexes predicted".to_owned(),
            ),
        ];
        if let Some(scores) = self.scores().filter(|scores| scores.references() > 0) {
            headlines.push((
                percent(scores.frac()),
                format!(
                    "of {} recovered",
                    count(scores.references(), "known complex")
                ),
            ));
        }
        headlines
    }

    fn null_distributions(&self) -> impl Iterator<Item = NullDistribution> {
        let test = &self.null_test;
        test.chains()
            .iter()
            .filter(|chain| !chain.colors().is_empty())
            .map(|chain| {
                let title = match (test.null(), chain.start()) {
                    (Null::Degrees, _) => "Same degrees",
                    (Null::Clustering, "network") => "Same degrees and triangles, from the network",
                    (Null::Clustering, _) => "Same degrees and triangles, from a random graph",
                };
                NullDistribution::new(title, test.observed(), chain.colors().iter().copied())
            })
    }

    fn statistics(&self) -> [(&'static str, String, &'static str); 7] {
        let stats = &self.stats;
        let figure = |value: Option<f64>| {
            value.map_or("undefined".to_owned(), |value| format!("{value:.3}"))
        };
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

    fn drawn_match(&self, place: usize, complex: &Complex) -> Option<Match> {
        let (found, reference) = (self.best_match(place)?, self.reference()?);
        let (known, source) = (
            &reference.complexes()[found.reference()],
            &reference.sources()[found.reference()],
        );
        let (shared, missed): (Vec<_>, Vec<_>) = known
            .members()
            .iter()
            .partition(|&&node| complex.contains(node));
        // An unnamed complex is easier to find in its file by a member than by a number.
        let label = source.label().map_or_else(
            || {
                format!(
                    "{} and {}",
                    source.members()[0],
                    count(source.members().len() - 1, "other")
                )
            },
            str::to_owned,
        );
        let missed = missed.into_iter().map(|&node| self.network.name(node));
        Some(Match::new(label, found.overlap(), shared.into_iter().copied()).with_missed(missed))
    }
}

fn score_rows(scores: &Scores) -> [(&'static str, f64, &'static str); 7] {
    [
        (
            "Recovered",
            scores.frac(),
            "Share of known complexes that a prediction matches (ω > 0.25)",
        ),
        (
            "Precision",
            scores.precision(),
            "Share of predictions that match a known complex",
        ),
        ("F1", scores.f1(), "Harmonic mean of those two"),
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
            "Recovered + accuracy + matching ratio; many guesses raise it, so read it beside F1",
        ),
    ]
}
