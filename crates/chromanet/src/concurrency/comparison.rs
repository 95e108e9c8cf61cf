//! The network's two figures beside its copies'.

use chromanet_color::concurrency::Schedule;
use chromanet_graph::stats::assortativity;

use super::plan::Plan;
use crate::chance::significance::{LEAST_CHANGE, LEVEL, mean, p_value, sd};
use crate::chance::{Null, Sample, Verdict};

/// What a search found, and the bound on the other side of the true value.
#[derive(Clone, Copy)]
struct Bracket {
    found: f64,
    bound: f64,
}

impl Bracket {
    fn low(self) -> f64 {
        self.found.min(self.bound)
    }

    fn high(self) -> f64 {
        self.found.max(self.bound)
    }
}

/// The network, or one copy.
pub(crate) struct Measured {
    at_once: Bracket,
    mean_round: Bracket,
    assortativity: Option<f64>,
    transitivity: Option<f64>,
    edges_changed: f64,
}

impl Measured {
    pub(super) fn new(sample: &Sample<'_>, schedule: &Schedule) -> Self {
        let set = schedule.independent_set();
        Self {
            at_once: Bracket {
                found: set.nodes().len() as f64,
                bound: set.upper_bound() as f64,
            },
            mean_round: Bracket {
                found: schedule.mean_round(),
                bound: schedule.mean_round_bound(),
            },
            assortativity: assortativity(sample.graph),
            transitivity: sample.transitivity,
            edges_changed: sample.edges_changed,
        }
    }
}

/// One figure of the network, beside that of its copies under the same search.
///
/// With `n` copies of which `k` are at least as extreme as the network, p = (k + 1) / (n + 1).
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Comparison {
    verdict: Verdict,
    observed: f64,
    observed_bound: f64,
    mean: Option<f64>,
    sd: Option<f64>,
    mean_bound: Option<f64>,
    p_fewer: f64,
    p_more: f64,
    p_fewer_proven: f64,
    p_more_proven: f64,
    values: Vec<f64>,
    bounds: Vec<f64>,
}

impl Comparison {
    fn new(own: Bracket, copies: &[Bracket], can_show_sameness: bool) -> Self {
        let p = |counts: &dyn Fn(&Bracket) -> bool| {
            p_value(
                copies.iter().filter(|copy| counts(copy)).count(),
                copies.len(),
            )
        };
        let p_fewer_proven = p(&|copy| copy.low() <= own.high());
        let p_more_proven = p(&|copy| copy.high() >= own.low());
        // The least that either p-value could be, wherever in the bounds the true values lie.
        let least_p = p(&|copy| copy.high() <= own.low()).min(p(&|copy| copy.low() >= own.high()));
        let verdict = if p_fewer_proven < LEVEL {
            Verdict::Fewer
        } else if p_more_proven < LEVEL {
            Verdict::More
        } else if can_show_sameness && least_p >= LEVEL {
            Verdict::NoDifference
        } else {
            Verdict::Undecided
        };
        let values: Vec<f64> = copies.iter().map(|copy| copy.found).collect();
        let bounds: Vec<f64> = copies.iter().map(|copy| copy.bound).collect();
        Self {
            verdict,
            observed: own.found,
            observed_bound: own.bound,
            mean: mean(values.iter().copied()),
            sd: sd(&values),
            mean_bound: mean(bounds.iter().copied()),
            p_fewer: p(&|copy| copy.found <= own.found),
            p_more: p(&|copy| copy.found >= own.found),
            p_fewer_proven,
            p_more_proven,
            values,
            bounds,
        }
    }

    /// Whether the network's figure is lower or higher than chance, as far as the bounds prove.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The network's figure, under the same budget as its copies.
    pub fn observed(&self) -> f64 {
        self.observed
    }

    /// The mean of the copies' figures; `None` with no copies.
    pub fn mean(&self) -> Option<f64> {
        self.mean
    }

    /// Their sample standard deviation; `None` with fewer than two.
    pub fn sd(&self) -> Option<f64> {
        self.sd
    }

    /// The mean of the copies' bounds.
    pub fn mean_bound(&self) -> Option<f64> {
        self.mean_bound
    }

    /// The p-value for "the network's figure is lower", by what the searches found.
    pub fn p_fewer(&self) -> f64 {
        self.p_fewer
    }

    /// The p-value for "the network's figure is higher", by what the searches found.
    pub fn p_more(&self) -> f64 {
        self.p_more
    }

    /// As [`Self::p_fewer`], but a copy counts against the claim unless the bounds rule that out.
    pub fn p_fewer_proven(&self) -> f64 {
        self.p_fewer_proven
    }

    /// As [`Self::p_more`], but a copy counts against the claim unless the bounds rule that out.
    pub fn p_more_proven(&self) -> f64 {
        self.p_more_proven
    }

    /// Each copy's figure.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Each copy's bound.
    pub fn bounds(&self) -> &[f64] {
        &self.bounds
    }
}

/// What the rewired copies showed.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Chance {
    model: Null,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) kept: &'static str,
    samples: usize,
    pub(super) discarded: usize,
    edges_changed: Option<f64>,
    pub(super) observed_assortativity: Option<f64>,
    assortativity: Option<f64>,
    pub(super) observed_transitivity: Option<f64>,
    transitivity: Option<f64>,
    at_once: Comparison,
    mean_round: Comparison,
}

impl Chance {
    pub(super) fn new(plan: &Plan<'_>, own: &Measured, copies: &[Measured]) -> Self {
        let edges_changed = mean(copies.iter().map(|copy| copy.edges_changed));
        let can_show_sameness =
            p_value(0, copies.len()) < LEVEL && edges_changed >= Some(LEAST_CHANGE);
        let compare = |figure: fn(&Measured) -> Bracket| {
            let theirs: Vec<Bracket> = copies.iter().map(figure).collect();
            Comparison::new(figure(own), &theirs, can_show_sameness)
        };
        Self {
            model: plan.null,
            kept: plan.null.kept(&plan.copies.original),
            samples: plan.samples,
            discarded: plan.samples - copies.len(),
            edges_changed,
            observed_assortativity: own.assortativity,
            assortativity: mean(copies.iter().filter_map(|copy| copy.assortativity)),
            observed_transitivity: own.transitivity,
            transitivity: mean(copies.iter().filter_map(|copy| copy.transitivity)),
            at_once: compare(|measured| measured.at_once),
            mean_round: compare(|measured| measured.mean_round),
        }
    }

    /// What the copies kept.
    pub fn model(&self) -> Null {
        self.model
    }

    /// The number of copies that were made.
    pub fn samples(&self) -> usize {
        self.samples
    }

    /// The mean share of the network's edges that a copy lacks.
    pub fn edges_changed(&self) -> Option<f64> {
        self.edges_changed
    }

    /// The copies' mean assortativity.
    pub fn assortativity(&self) -> Option<f64> {
        self.assortativity
    }

    /// The copies' mean transitivity.
    pub fn transitivity(&self) -> Option<f64> {
        self.transitivity
    }

    /// The size of the largest independent set. [`Verdict::More`] means more concurrency.
    pub fn at_once(&self) -> &Comparison {
        &self.at_once
    }

    /// The least mean round. [`Verdict::Fewer`] means more concurrency.
    pub fn mean_round(&self) -> &Comparison {
        &self.mean_round
    }
}

#[test]
fn a_verdict_needs_bounds_that_do_not_overlap() {
    let verdict = |own: [f64; 2], copy: [f64; 2]| {
        let [own, copy] = [own, copy].map(|[found, bound]| Bracket { found, bound });
        Comparison::new(own, &[copy; 20], true).verdict
    };
    assert_eq!(verdict([50.0, 50.0], [40.0, 49.0]), Verdict::More);
    assert_eq!(verdict([50.0, 50.0], [40.0, 50.0]), Verdict::Undecided);
    assert_eq!(verdict([30.0, 39.0], [40.0, 50.0]), Verdict::Fewer);
    assert_eq!(verdict([30.0, 40.0], [40.0, 50.0]), Verdict::Undecided);
    assert_eq!(verdict([40.0, 40.0], [40.0, 40.0]), Verdict::NoDifference);
    assert_eq!(verdict([40.0, 45.0], [40.0, 45.0]), Verdict::Undecided);
    // A mean round has its bound below it.
    assert_eq!(verdict([1.4, 1.3], [2.2, 1.5]), Verdict::Fewer);
    assert_eq!(verdict([1.6, 1.3], [2.2, 1.5]), Verdict::Undecided);
}
