//! The test, settled for one network.

use chromanet_color::concurrency::{IndependentSet, MaxIndependentSet, MinSum, Schedule};
use chromanet_color::search::Budget;
use chromanet_graph::{Error, Graph, Network, Result};

use crate::chance::{Copies, Null};

const MOST_SAMPLES: usize = 1_000_000;
/// The steps that the copies share by default.
const STEPS_OF_COPIES: u64 = 1_500_000;
/// The least steps for the network's own schedule, and for its set if that is still unproven.
const STEPS_OF_SCHEDULE: u64 = 300_000;
const STEPS_OF_SET: u64 = 1_000_000;

pub(crate) struct Plan<'a> {
    pub(super) network: &'a Network,
    pub(super) copies: &'a Copies<'a>,
    pub(super) null: Null,
    pub(super) samples: usize,
    pub(super) steps: u64,
    pub(super) sweep: bool,
}

/// The best that the searches of the network found.
pub(crate) struct Best {
    pub(super) set: IndependentSet,
    pub(super) schedule: Schedule,
    pub(super) least_sum: u64,
}

impl<'a> Plan<'a> {
    /// `copies` are those of `network`.
    pub(crate) fn new(
        network: &'a Network,
        copies: &'a Copies<'a>,
        null: Option<Null>,
        samples: Option<usize>,
        steps: Option<u64>,
        sweep: bool,
    ) -> Result<Self> {
        let null =
            null.or(copies.original.own_null())
                .unwrap_or(match copies.original.edges_with_baits {
                    0 => Null::Degrees,
                    _ => Null::Baits,
                });
        let size = (network.graph().node_count() + 2 * network.graph().edge_count()) as u64;
        let usual_steps = size / 2 + (4 * size).min(10_000);
        let samples = samples.unwrap_or(match null.is_slow() {
            true => 20,
            false => (STEPS_OF_COPIES / usual_steps.max(1)).clamp(20, 100) as usize,
        });
        if samples > MOST_SAMPLES {
            let reason = format!("must be at most {MOST_SAMPLES}, not {samples}");
            return Err(Error::invalid_parameter("samples", reason));
        }
        Ok(Self {
            network,
            copies,
            null,
            samples,
            steps: steps.unwrap_or(usual_steps),
            sweep,
        })
    }

    pub(super) fn schedule(&self, graph: &Graph, steps: u64, seed: u64) -> Result<Schedule> {
        MinSum::new()
            .with_budget(Budget::steps(steps))
            .with_seed(seed)
            .with_control(self.copies.control.silent())
            .solve(graph)
    }

    /// Searches the network for longer than the copies, whose search found `short` there.
    pub(super) fn best(&self, short: Schedule) -> Result<Best> {
        let (graph, seed) = (self.network.graph(), self.copies.seed);
        let steps = |least: u64| self.steps.saturating_mul(3).max(least);
        let long = self.schedule(graph, steps(STEPS_OF_SCHEDULE), seed)?;
        let sets = [&short, &long].map(Schedule::independent_set);
        let mut set = std::cmp::max_by_key(sets[0], sets[1], |set| set.nodes().len()).clone();
        if !set.is_optimal() {
            let again = MaxIndependentSet::new()
                .with_budget(Budget::steps(steps(STEPS_OF_SET)))
                .with_seed(seed)
                .with_control(self.copies.control.silent())
                .solve(graph)?;
            if again.nodes().len() >= set.nodes().len() {
                set = again;
            }
        }
        Ok(Best {
            set,
            least_sum: short.lower_bound().max(long.lower_bound()),
            schedule: std::cmp::min_by_key(long, short, Schedule::sum),
        })
    }
}
