//! A null test's outcome in plain words.

use std::fmt;

use chromanet_graph::message::Warning;
use chromanet_graph::words::count;

use super::{Chain, Outcome};
use crate::chance::significance::{p_in_words, weaknesses};
use crate::chance::{Null, Verdict};

impl Outcome {
    /// What weakens the test.
    pub fn warnings(&self) -> Vec<Warning> {
        let chain = |chain: &Chain| (chain.colors().len(), chain.edges_changed);
        let chains: Vec<_> = self.chains().iter().map(chain).collect();
        weaknesses("null test", &chains, self.discarded())
    }

    /// The outcome in one short sentence.
    pub fn line(&self) -> String {
        let copies = self
            .null_mean()
            .map(|mean| format!(", against {mean:.1} in {} copies", self.null().made()));
        format!(
            "{}: {}{}.",
            self.headline(),
            self.observed(),
            copies.unwrap_or_default()
        )
    }

    fn headline(&self) -> String {
        match self.verdict() {
            Verdict::Fewer => format!(
                "The network needs fewer colors than chance ({})",
                p_in_words(self.p_fewer())
            ),
            Verdict::More => format!(
                "The network needs more colors than chance, not fewer ({})",
                p_in_words(self.p_more())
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
        let kept = self.kept;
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
            let copies = count(
                self.samples() - self.discarded(),
                &format!("{} copy", self.null().made()),
            );
            text += &format!(
                ", against {mean:.2}{spread} in {copies} with the same {kept} (mean lower bound {bound:.2})"
            );
        }
        text
    }

    fn broken_clique(&self) -> Option<String> {
        let size = self.observed_clique;
        // A copy holds no clique larger than its number of colors.
        let mut colors = self.chains().iter().flat_map(Chain::colors);
        (self.verdict() == Verdict::More && colors.all(|&colors| colors < size)).then(|| {
            format!(
                "The network has a clique of {size}, which needs a color for each member, and no copy has one so large: rewiring breaks cliques."
            )
        })
    }

    fn meaning_of_clustering(&self) -> String {
        let mean = |chain: &Chain| {
            chain
                .null_mean()
                .map_or("no result".to_owned(), |mean| format!("{mean:.1}"))
        };
        let means: Vec<String> = self.chains().iter().map(mean).collect();
        format!(
            "Copies that began at the network gave {}, and those that began at a random graph {}; only what both show counts. This null tests whether degrees and triangles alone explain the colors. Its copies tend to pile their triangles into a clump of hubs, so fewer colors than theirs would not prove that hubs avoid each other.",
            means[0], means[1]
        )
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut sentences = vec![format!("{}: {}.", self.headline(), self.comparison())];
        sentences.extend(match self.null() {
            Null::Clustering => Some(self.meaning_of_clustering()),
            Null::Shuffled => None,
            _ => self.broken_clique(),
        });
        if self.null() == Null::Degrees {
            sentences.push("This null keeps degrees alone, so it cannot test the claim that hubs which avoid each other save colors at equal clustering.".to_owned());
        }
        f.write_str(&sentences.join(" "))
    }
}
