//! An analysis as the contents of the HTML report.

use chromanet_graph::words::{count, grouped, percent};
use chromanet_metrics::{Comparison, Scores, Status};
use chromanet_report::html::{KnownComplex, Match, NullDistribution, Report};

use super::Analysis;
use super::findings::tally;
use crate::null_test::Null;

impl Analysis<'_> {
    /// The HTML report of this analysis. Add what only the caller knows, such as what was left out
    /// of the input, and then call [`Report::to_html`].
    pub fn report(&self, title: &str) -> Report<'_> {
        let mut report = self
            .report_without_null_test(title)
            .with_finding(self.null_test.to_string());
        report = (self.complex_findings().into_iter()).fold(report, Report::with_complex_finding);
        report = (self.null_test.warnings().into_iter()).fold(report, Report::with_warning);
        self.null_distributions().fold(report, Report::with_null)
    }

    /// All but the null test and the findings on the complexes, which the job tells in its own way.
    pub(crate) fn report_without_null_test(&self, title: &str) -> Report<'_> {
        let mut report = Report::new(title, self.network)
            .with_coloring(self.solution.coloring())
            .with_complexes(&self.complexes)
            .with_finding(self.about_network())
            .with_finding(self.about_colors());
        for (figure, label) in self.headlines() {
            report = report.with_headline(figure, label);
        }
        for (name, value, meaning) in self.statistics() {
            report = report.with_statistic(name, value, meaning);
        }
        for (name, value, meaning) in self.real_scores().into_iter().flat_map(score_rows) {
            report = report.with_score(name, format!("{value:.3}"), meaning);
        }
        if let Some(comparison) = self.real_comparison() {
            let matches =
                (0..self.complexes.len()).map(|place| self.shown_match(comparison, place));
            report = report
                .with_matches(matches)
                .with_known(shown_known(comparison));
            for band in comparison.precision_by_score().iter().rev() {
                report = report.with_band(band.from()..band.to(), band.count(), band.share());
            }
        }
        report
    }

    /// The scores, unless no known complex counts in them.
    fn real_scores(&self) -> Option<&Scores> {
        self.scores().filter(|scores| scores.references() > 0)
    }

    /// The comparison, unless the reference does not meet the network, and all would look new.
    fn real_comparison(&self) -> Option<&Comparison> {
        self.comparison()
            .filter(|comparison| !comparison.known().is_empty())
    }

    fn headlines(&self) -> Vec<(String, String)> {
        let predicted = self.complexes.len();
        let noun = if predicted == 1 {
            "complex"
        } else {
            "complexes"
        };
        let mut headlines = vec![(grouped(predicted), format!("{noun} predicted"))];
        if let Some(comparison) = self.real_comparison() {
            let new = tally(comparison, predicted, Status::New);
            headlines.push((grouped(new), "new: not in the reference".to_owned()));
        }
        if let Some(scores) = self.real_scores() {
            let known = count(scores.references(), "known complex");
            headlines.push((percent(scores.frac()), format!("of {known} recovered")));
        }
        let proof = if self.solution.is_optimal() {
            "colors, proven to be the fewest".to_owned()
        } else {
            format!(
                "colors; at least {} are needed",
                self.solution.lower_bound()
            )
        };
        headlines.push((self.solution.coloring().color_count().to_string(), proof));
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

    fn shown_match(&self, comparison: &Comparison, place: usize) -> Option<Match> {
        let nearest = comparison.best_match(place).or(comparison.within(place))?;
        let known = &comparison.known()[nearest.known()];
        let missing = nearest
            .missing()
            .iter()
            .map(|&node| self.network.name(node));
        let shown = Match::new(
            known.name(),
            nearest.overlap(),
            nearest.shared().iter().copied(),
        );
        Some(shown.with_missed(missing).with_absent(known.absent()))
    }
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
