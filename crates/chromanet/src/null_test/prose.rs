//! A null test's outcome in plain words.

use std::fmt;

use super::outcome::LEVEL;
use super::{Chain, Null, Outcome, Verdict};
use crate::words::{count, percent};

impl Outcome {
    /// What weakens the test, a sentence each.
    pub fn warnings(&self) -> Vec<String> {
        let mut warnings = Vec::new();
        if self.chains().iter().any(Chain::hardly_differs) {
            warnings.push(format!(
                "the rewired copies hardly differ from the network ({} of edges changed on average), so the null test can show little",
                percent(self.edges_changed().unwrap_or(0.0))
            ));
        }
        if self.discarded() > 0 {
            warnings.push(format!(
                "left out of the null test: {} that never reached the network's number of triangles",
                count(self.discarded(), "copy")
            ));
        }
        if self.chains().iter().any(Chain::is_too_short) {
            let needed = 20 * self.chains().len();
            warnings.push(format!(
                "the null test has too few copies to reach p < {LEVEL}; that takes {needed}"
            ));
        }
        warnings
    }

    fn headline(&self) -> String {
        let p = |value: f64| {
            format!(
                "p = {value:.digits$}",
                digits = 1 + (-value.log10()).ceil().max(1.0) as usize
            )
        };
        match self.verdict() {
            Verdict::Fewer => format!(
                "The network needs fewer colors than chance ({})",
                p(self.p_fewer())
            ),
            Verdict::More => format!(
                "The network needs more colors than chance, not fewer ({})",
                p(self.p_more())
            ),
            Verdict::NoDifference => {
                "The network needs neither fewer nor more colors than chance".to_owned()
            }
            Verdict::Undecided => {
                "The test cannot tell whether the network needs fewer colors than chance".to_owned()
            }
        }
    }

    fn comparison(&self) -> String {
        let kept = match self.null() {
            Null::Degrees => "degrees",
            Null::Clustering => "degrees and number of triangles",
        };
        let mut text = self.observed().to_string();
        if self.observed_lower_bound() < self.observed() {
            text += &format!(
                " after a short search (lower bound {})",
                self.observed_lower_bound()
            );
        }
        if let (Some(mean), Some(bound)) = (self.null_mean(), self.null_lower_bound()) {
            let spread = self
                .null_sd()
                .map(|sd| format!(" ± {sd:.2}"))
                .unwrap_or_default();
            let copies = count(self.samples() - self.discarded(), "rewired copy");
            text += &format!(
                ", against {mean:.2}{spread} in {copies} with the same {kept} (mean lower bound {bound:.2})"
            );
        }
        text
    }

    fn meaning_of_degrees(&self) -> String {
        let scope = "This null keeps degrees alone, so it cannot test the claim that hubs which avoid each other save colors at equal clustering.";
        match (self.observed_transitivity(), self.null_transitivity()) {
            (Some(own), Some(copies))
                if own > copies && self.null_mean() < Some(self.observed() as f64) =>
            {
                format!(
                    "More colors are to be expected of a real network: a clique needs a color for each member, and rewiring breaks cliques (transitivity fell from {own:.3} to {copies:.3}). {scope}"
                )
            }
            _ => scope.to_owned(),
        }
    }

    fn meaning_of_clustering(&self) -> String {
        let mean = |chain: &Chain| {
            chain
                .null_mean()
                .map_or("no result".to_owned(), |mean| format!("{mean:.1}"))
        };
        let means: Vec<String> = self.chains().iter().map(mean).collect();
        format!(
            "Copies that began at the network gave {}, and those that began at a random graph {}; only what both show counts. This null tests whether degrees and triangles alone explain the colors. Its copies pile their triangles into a clump of hubs, the more so the longer they are rewired, so fewer colors here mean that the network spreads its triangles more widely, and do not prove that hubs avoid each other.",
            means[0], means[1]
        )
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let meaning = match self.null() {
            Null::Degrees => self.meaning_of_degrees(),
            Null::Clustering => self.meaning_of_clustering(),
        };
        write!(f, "{}: {}. {meaning}", self.headline(), self.comparison())
    }
}
