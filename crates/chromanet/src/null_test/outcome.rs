//! What a null test found.

use chromanet_generate::Start;
use chromanet_graph::stats::Summary;

use super::plan::{Measured, Plan};
use crate::chance::significance::{LEAST_CHANGE, LEVEL, mean, p_value};
use crate::chance::{Null, Verdict};

/// The copies that came from one start.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Chain {
    start: &'static str,
    colors: Vec<usize>,
    lower_bounds: Vec<usize>,
    null_mean: Option<f64>,
    p_fewer: f64,
    p_more: f64,
    pub(super) edges_changed: Option<f64>,
}

impl Chain {
    fn new(start: Start, observed: usize, copies: &[&Measured]) -> Self {
        let colors: Vec<usize> = copies.iter().map(|copy| copy.colors).collect();
        let p = |as_extreme: usize| p_value(as_extreme, colors.len());
        Self {
            start: if start == Start::Network {
                "network"
            } else {
                "random"
            },
            lower_bounds: copies.iter().map(|copy| copy.lower_bound).collect(),
            null_mean: mean(colors.iter().map(|&count| count as f64)),
            p_fewer: p(colors.iter().filter(|&&count| count <= observed).count()),
            p_more: p(colors.iter().filter(|&&count| count >= observed).count()),
            edges_changed: mean(copies.iter().map(|copy| copy.edges_changed)),
            colors,
        }
    }

    /// `network` or `random`.
    pub fn start(&self) -> &str {
        self.start
    }

    /// The colors that each copy took.
    pub fn colors(&self) -> &[usize] {
        &self.colors
    }

    /// Each copy's lower bound.
    pub fn lower_bounds(&self) -> &[usize] {
        &self.lower_bounds
    }

    /// The mean of [`Self::colors`]; `None` with no copies.
    pub fn null_mean(&self) -> Option<f64> {
        self.null_mean
    }

    /// Whether no number of colors could give a p-value under the level.
    fn is_too_short(&self) -> bool {
        p_value(0, self.colors.len()) >= LEVEL
    }

    fn verdict(&self) -> Verdict {
        if self.p_fewer < LEVEL {
            Verdict::Fewer
        } else if self.p_more < LEVEL {
            Verdict::More
        } else if self.is_too_short() || self.hardly_differs() {
            Verdict::Undecided
        } else {
            Verdict::NoDifference
        }
    }

    fn hardly_differs(&self) -> bool {
        self.edges_changed.is_some_and(|share| share < LEAST_CHANGE)
    }
}

/// The result of a [`NullTest`](super::NullTest). It displays as a paragraph in plain words.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Outcome {
    null: Null,
    #[cfg_attr(feature = "serde", serde(skip))]
    pub(super) kept: &'static str,
    verdict: Verdict,
    observed: usize,
    observed_lower_bound: usize,
    pub(super) observed_clique: usize,
    observed_transitivity: Option<f64>,
    null_mean: Option<f64>,
    null_sd: Option<f64>,
    null_lower_bound: Option<f64>,
    null_transitivity: Option<f64>,
    p_fewer: f64,
    p_more: f64,
    samples: usize,
    discarded: usize,
    edges_changed: Option<f64>,
    steps: u64,
    seed: u64,
    chains: Vec<Chain>,
}

impl Outcome {
    pub(super) fn new(plan: &Plan<'_>, observed: &Measured, copies: &[Measured]) -> Self {
        let chain = |&start| {
            let own = Vec::from_iter(copies.iter().filter(|copy| copy.start == start));
            Chain::new(start, observed.colors, &own)
        };
        let chains: Vec<Chain> = plan.null.starts().iter().map(chain).collect();
        let agreed = chains
            .iter()
            .map(Chain::verdict)
            .reduce(|a, b| if a == b { a } else { Verdict::Undecided });
        let colors = Summary::of(copies.iter().map(|copy| copy.colors));
        Self {
            null: plan.null,
            kept: plan.null.kept(&plan.copies.original),
            verdict: agreed.unwrap_or(Verdict::Undecided),
            observed: observed.colors,
            observed_lower_bound: observed.lower_bound,
            observed_clique: observed.clique,
            observed_transitivity: observed.transitivity,
            null_mean: colors.as_ref().map(Summary::mean),
            null_sd: colors.as_ref().and_then(Summary::sd),
            null_lower_bound: mean(copies.iter().map(|copy| copy.lower_bound as f64)),
            null_transitivity: mean(copies.iter().filter_map(|copy| copy.transitivity)),
            p_fewer: chains.iter().map(|chain| chain.p_fewer).fold(0.0, f64::max),
            p_more: chains.iter().map(|chain| chain.p_more).fold(0.0, f64::max),
            samples: plan.samples,
            discarded: plan.samples - copies.len(),
            edges_changed: mean(copies.iter().map(|copy| copy.edges_changed)),
            steps: plan.steps,
            seed: plan.copies.seed,
            chains,
        }
    }

    /// The null model.
    pub fn null(&self) -> Null {
        self.null
    }

    /// The conclusion.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The colors that the network took, under the same budget as its copies.
    pub fn observed(&self) -> usize {
        self.observed
    }

    /// The network's lower bound under that budget.
    pub fn observed_lower_bound(&self) -> usize {
        self.observed_lower_bound
    }

    /// The network's transitivity.
    pub fn observed_transitivity(&self) -> Option<f64> {
        self.observed_transitivity
    }

    /// The mean of the copies' colors.
    pub fn null_mean(&self) -> Option<f64> {
        self.null_mean
    }

    /// The sample standard deviation of the copies' colors; `None` with fewer than two.
    pub fn null_sd(&self) -> Option<f64> {
        self.null_sd
    }

    /// The mean of the copies' lower bounds.
    pub fn null_lower_bound(&self) -> Option<f64> {
        self.null_lower_bound
    }

    /// The mean of the copies' transitivities.
    pub fn null_transitivity(&self) -> Option<f64> {
        self.null_transitivity
    }

    /// The p-value for "the network needs fewer colors": the larger one if there are two starts.
    pub fn p_fewer(&self) -> f64 {
        self.p_fewer
    }

    /// The p-value for "the network needs more colors": the larger one if there are two starts.
    pub fn p_more(&self) -> f64 {
        self.p_more
    }

    /// The number of copies that were made.
    pub fn samples(&self) -> usize {
        self.samples
    }

    /// How many of them never reached the network's number of triangles. They enter no figure.
    pub fn discarded(&self) -> usize {
        self.discarded
    }

    /// The mean share of the network's edges that a copy lacks.
    pub fn edges_changed(&self) -> Option<f64> {
        self.edges_changed
    }

    /// The copies, start by start.
    pub fn chains(&self) -> &[Chain] {
        &self.chains
    }
}
