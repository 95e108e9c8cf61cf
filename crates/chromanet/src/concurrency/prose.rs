//! A test of concurrency in plain words.

use std::fmt;

use chromanet_graph::message::{Warning, WarningKind};
use chromanet_graph::words::{count, grouped, percent};

use super::{Chance, Comparison, Concurrency};
use crate::chance::significance::{LEVEL, p_in_words, weaknesses};
use crate::chance::{Null, Verdict};

/// With baits known for a smaller share of the edges, the doubt about the others is named.
const MOST_EDGES: f64 = 0.9;

impl Concurrency {
    /// The answer in up to four sentences: how many nodes can run at once, how that and the mean
    /// round compare with chance, and what the comparison leaves open.
    pub fn sentences(&self) -> Vec<String> {
        let copies = self
            .null()
            .filter(|null| !null.at_once().values().is_empty());
        let mut sentences = vec![self.at_once_in_words()];
        sentences.extend(copies.map(|null| self.against_chance(null)));
        sentences.push(self.rounds_in_words(copies.map(Chance::mean_round)));
        sentences.extend(copies.and_then(|null| self.doubts(null)));
        sentences
    }

    /// How many nodes can run at once, and how that compares with chance, in one short sentence.
    pub fn line(&self) -> String {
        let least = if self.at_once() < self.at_once_bound() {
            "At least "
        } else {
            ""
        };
        let against = self.null().and_then(|null| {
            let order = match null.at_once().verdict() {
                Verdict::More => "more than",
                Verdict::Fewer => "fewer than",
                Verdict::NoDifference => "about as",
                Verdict::Undecided => return None,
            };
            Some(format!(", {order} in {} copies", null.model().made()))
        });
        let against = against.unwrap_or_default();
        let share = percent(self.share());
        format!(
            "{least}{share} of the nodes can run at once with no two of them neighbors{against}."
        )
    }

    /// What weakens the test.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        if let Some(null) = self.null() {
            let kept = null.samples() - null.discarded;
            warnings = weaknesses(
                "test of concurrency",
                &[(kept, null.edges_changed())],
                null.discarded,
            );
        }
        if self.sweep.is_some() && self.sweep().len() < 2 {
            let text = "there is no range to sweep: these degrees leave the assortativity fixed or undefined";
            warnings.push(Warning::new(WarningKind::Shortfall, text));
        }
        warnings
    }

    fn at_once_in_words(&self) -> String {
        let (found, bound) = (grouped(self.at_once()), grouped(self.at_once_bound()));
        let limit = match found == bound {
            true => "it is proven that no more can".to_owned(),
            false => format!("the true limit may be up to {bound}"),
        };
        format!(
            "If no two neighbors can run together, {found} of {} ({}) can run at once, and {limit}.",
            count(self.nodes(), "node"),
            percent(self.share())
        )
    }

    fn against_chance(&self, null: &Chance) -> String {
        let (sizes, kept) = (null.at_once(), null.kept);
        let (mean, bound) = (
            sizes.mean().unwrap_or(0.0),
            sizes.mean_bound().unwrap_or(0.0),
        );
        let digits = usize::from(mean < 1000.0);
        let number = |value: f64| match digits {
            0 => grouped(value.round()),
            _ => format!("{value:.1}"),
        };
        let mut theirs = number(mean);
        theirs.extend(sizes.sd().map(|sd| format!(" ± {}", number(sd))));
        if number(bound) != number(mean) {
            theirs += &format!(", and at most {}", number(bound));
        }
        let lead = match sizes.verdict() {
            Verdict::More => format!(
                "That is more than chance ({})",
                p_in_words(sizes.p_more_proven())
            ),
            Verdict::Fewer => format!(
                "That is fewer than chance ({})",
                p_in_words(sizes.p_fewer_proven())
            ),
            Verdict::NoDifference => "That is no different from chance".to_owned(),
            Verdict::Undecided => {
                "The test cannot tell whether that differs from chance".to_owned()
            }
        };
        let copies = count(
            sizes.values().len(),
            &format!("{} copy", null.model().made()),
        );
        format!("{lead}: {copies} with the same {kept} reached {theirs}.")
    }

    fn rounds_in_words(&self, copies: Option<&Comparison>) -> String {
        let own = format!("{:.2}", self.mean_round());
        let limit = match self.mean_round() == self.mean_round_bound() {
            true => "the least possible".to_owned(),
            false => format!(
                "no schedule is under {:.2}",
                (100.0 * self.mean_round_bound()).floor() / 100.0
            ),
        };
        let lead = format!("If all nodes run in rounds, a node's mean round is {own} ({limit})");
        let Some((rounds, mean)) = copies.and_then(|rounds| Some((rounds, rounds.mean()?))) else {
            return lead + ".";
        };
        let seems = |order| format!("so the network seems {order}, but that is not proven");
        let judgment = match rounds.verdict() {
            Verdict::Fewer => "so the network is faster than chance".to_owned(),
            Verdict::More => "so the network is slower than chance".to_owned(),
            Verdict::NoDifference => "which is no different".to_owned(),
            Verdict::Undecided if rounds.p_fewer() < LEVEL => seems("faster"),
            Verdict::Undecided if rounds.p_more() < LEVEL => seems("slower"),
            Verdict::Undecided => "and the test cannot tell them apart".to_owned(),
        };
        match format!("{:.2}", rounds.observed()) {
            short if short == own => {
                format!("{lead}, against {mean:.2} in the copies, {judgment}.")
            }
            short => format!(
                "{lead}; a shorter search gives it {short} and the copies {mean:.2}, {judgment}."
            ),
        }
    }

    /// What else sets the network apart from its copies. None of it is shown to be a cause.
    fn doubts(&self, null: &Chance) -> Option<String> {
        let differs = |name: &str, own: Option<f64>, theirs: Option<f64>| {
            let (own, theirs) = own
                .zip(theirs)
                .filter(|(own, theirs)| (own - theirs).abs() >= 0.02)?;
            Some(format!("{name} ({own:.2} against {theirs:.2})").replace("-0.00", "0.00"))
        };
        let differences = [
            differs(
                "assortativity",
                null.observed_assortativity,
                null.assortativity(),
            ),
            differs(
                "transitivity",
                null.observed_transitivity,
                null.transitivity(),
            ),
        ];
        let differences: Vec<String> = differences.into_iter().flatten().collect();
        let cause = (!differences.is_empty()).then(|| {
            format!(
                "The network and its copies differ in {}, but the test shows no cause",
                differences.join(" and ")
            )
        });
        let unknown = match self.edges_with_baits {
            _ if null.model() == Null::Shuffled => return cause.map(|cause| cause + "."),
            0.0 => "the input does not say which nodes were baits".to_owned(),
            _ if !null.model().keeps_baits() => {
                "these copies ignore which nodes were baits".to_owned()
            }
            share if share < MOST_EDGES => {
                format!("the bait is known for only {} of the edges", percent(share))
            }
            _ => return cause.map(|cause| cause + "."),
        };
        let design = "a pull-down never tests two preys against each other, which alone can raise the share at once";
        Some(match cause {
            Some(cause) => format!("{cause}; also, {unknown}, and {design}."),
            None => format!("One doubt remains: {unknown}, and {design}."),
        })
    }
}

impl fmt::Display for Concurrency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.sentences().join(" "))
    }
}
