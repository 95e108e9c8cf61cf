//! What a test of concurrency found.

use chromanet_graph::Coloring;

use super::comparison::Chance;
use super::plan::{Best, Plan};
use super::sweep::{Sweep, SweepPoint};

/// The result of a [`ConcurrencyTest`](super::ConcurrencyTest). It displays as a paragraph in
/// plain words.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Concurrency {
    at_once: usize,
    at_once_bound: usize,
    at_once_optimal: bool,
    share: f64,
    independent_set: Vec<String>,
    mean_round: f64,
    mean_round_bound: f64,
    mean_round_optimal: bool,
    round_sizes: Vec<usize>,
    /// The share of the edges whose bait is known.
    pub(super) edges_with_baits: f64,
    steps: u64,
    null: Option<Chance>,
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub(super) sweep: Option<Sweep>,
    #[cfg_attr(feature = "serde", serde(skip))]
    schedule: Coloring,
}

impl Concurrency {
    pub(super) fn new(
        plan: &Plan<'_>,
        best: Best,
        null: Option<Chance>,
        sweep: Option<Sweep>,
    ) -> Self {
        let Best {
            set,
            schedule,
            least_sum,
        } = best;
        let (network, graph) = (plan.network, plan.network.graph());
        let nodes = graph.node_count().max(1) as f64;
        let names = set
            .nodes()
            .iter()
            .map(|&node| network.name(node).to_owned());
        Self {
            at_once: set.nodes().len(),
            at_once_bound: set.upper_bound(),
            at_once_optimal: set.is_optimal(),
            share: set.nodes().len() as f64 / nodes,
            independent_set: names.collect(),
            mean_round: schedule.mean_round(),
            mean_round_bound: least_sum as f64 / nodes,
            mean_round_optimal: schedule.sum() == least_sum,
            round_sizes: schedule.round_sizes(),
            edges_with_baits: plan.copies.original.edges_with_baits as f64
                / graph.edge_count().max(1) as f64,
            steps: plan.steps,
            null,
            sweep,
            schedule: schedule.into_coloring(),
        }
    }

    pub(super) fn nodes(&self) -> usize {
        self.schedule.colors().len()
    }

    /// The size of the largest independent set found.
    pub fn at_once(&self) -> usize {
        self.at_once
    }

    /// No independent set is larger than this.
    pub fn at_once_bound(&self) -> usize {
        self.at_once_bound
    }

    /// [`Self::at_once`] as a share of the nodes.
    pub fn share(&self) -> f64 {
        self.share
    }

    /// The names in that set. It is seldom the only one of its size.
    pub fn independent_set(&self) -> &[String] {
        &self.independent_set
    }

    /// The mean round, from 1, in which a node runs under the best schedule found.
    pub fn mean_round(&self) -> f64 {
        self.mean_round
    }

    /// No schedule has a lower mean round than this.
    pub fn mean_round_bound(&self) -> f64 {
        self.mean_round_bound
    }

    /// The number of nodes in each round.
    pub fn round_sizes(&self) -> &[usize] {
        &self.round_sizes
    }

    /// The schedule as a coloring, in which color 0 is round 1.
    pub fn schedule(&self) -> &Coloring {
        &self.schedule
    }

    /// The comparison with rewired copies, unless none were asked for.
    pub fn null(&self) -> Option<&Chance> {
        self.null.as_ref()
    }

    /// The sweep's points, by rising assortativity. There are none if no sweep was asked for, or
    /// the network's assortativity is undefined.
    pub fn sweep(&self) -> &[SweepPoint] {
        self.sweep.as_ref().map_or(&[], |sweep| &sweep.points)
    }

    /// The network itself, under the sweep's searches.
    pub fn sweep_network(&self) -> Option<&SweepPoint> {
        self.sweep.as_ref()?.network.as_ref()
    }
}
