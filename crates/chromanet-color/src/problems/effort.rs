//! One budget, spent on many searches in turn.

use std::time::{Duration, Instant};

use chromanet_graph::clique::Meter;
use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Graph, Result};

use crate::search::{Best, Budget, Solution};

/// What is left of a search's budget.
pub(super) struct Effort {
    search: Best,
    pub(super) stream: Stream,
    deadline: Option<Instant>,
    limit: Option<u64>,
    spent: u64,
}

/// The steps of each round of work. They double, so restarts waste at most half.
pub(super) fn rounds() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(2_000u64), |steps| Some(steps.saturating_mul(2)))
}

/// The time that a first answer always gets, so that no limit changes that of a small problem.
#[doc(hidden)]
pub const LEAST_TIME: Duration = Duration::from_millis(250);

/// A meter for work that must be done before there is any answer. It counts no steps.
#[doc(hidden)]
pub fn clock(time: Option<Duration>, control: &Control) -> Meter {
    Meter::new(None, time.map(|time| time.max(LEAST_TIME)), control)
}

impl Effort {
    /// Starts the clock.
    pub(super) fn new(search: Best) -> Self {
        let budget = search.options.budget;
        Self {
            stream: Stream::new(search.options.seed),
            search,
            deadline: budget
                .time_limit()
                .and_then(|time| Instant::now().checked_add(time)),
            limit: budget.step_limit(),
            spent: 0,
        }
    }

    pub(super) fn spent(&self) -> u64 {
        self.spent
    }

    pub(super) fn spend(&mut self, steps: u64) {
        self.spent = self.spent.saturating_add(steps);
    }

    fn time_left(&self) -> Option<Duration> {
        self.deadline
            .map(|end| end.saturating_duration_since(Instant::now()))
    }

    fn steps_left(&self) -> Option<u64> {
        self.limit.map(|limit| limit.saturating_sub(self.spent))
    }

    pub(super) fn is_over(&self) -> bool {
        self.steps_left() == Some(0)
            || self.time_left() == Some(Duration::ZERO)
            || self.search.options.control.is_cancelled()
    }

    /// A [`clock`] for work that costs no steps, with one of this many shares of the time left.
    pub(super) fn clock(&self, shares: u32) -> Meter {
        let time = self.time_left().map(|time| time / shares);
        clock(time, &self.search.options.control)
    }

    pub(super) fn report(&self, stage: &str) {
        let done = self.spent.min(self.limit.unwrap_or(u64::MAX));
        self.search.options.control.report(stage, done, self.limit);
    }

    /// Gives `work` at most this many steps.
    pub(super) fn metered<T>(
        &mut self,
        steps: u64,
        work: impl FnOnce(&mut Meter, &mut Stream) -> T,
    ) -> T {
        let steps = steps.min(self.steps_left().unwrap_or(u64::MAX));
        let mut meter = Meter::new(Some(steps), self.time_left(), &self.search.options.control);
        let result = work(&mut meter, &mut self.stream);
        self.spend(meter.spent() / Meter::STEP + 1);
        result
    }

    /// Searches with all that is left, and reports its progress. It stops at `target` colors.
    pub(super) fn search(
        &mut self,
        graph: &Graph,
        palette: Option<usize>,
        target: usize,
    ) -> Result<Solution> {
        let search = self.search.clone().with_target(target);
        self.run(search, graph, palette, self.steps_left())
    }

    /// Searches quietly for at most this many steps, from a new seed.
    pub(super) fn probe(
        &mut self,
        graph: &Graph,
        palette: Option<usize>,
        steps: u64,
    ) -> Result<Solution> {
        let steps = steps.min(self.steps_left().unwrap_or(u64::MAX));
        let search = self.search.clone().with_seed(self.stream.word());
        let search = search.with_control(self.search.options.control.silent());
        self.run(search, graph, palette, Some(steps))
    }

    fn run(
        &mut self,
        mut search: Best,
        graph: &Graph,
        palette: Option<usize>,
        steps: Option<u64>,
    ) -> Result<Solution> {
        let budget = steps.map_or(Budget::unlimited(), Budget::steps);
        let budget = self
            .time_left()
            .map_or(budget, |time| budget.with_time(time));
        search.options.palette = palette;
        let solution = search.with_budget(budget).bounds(graph)?;
        // A search does not count its first passes, nor the building of its graph.
        self.spend(solution.steps() + 10 + (graph.node_count() + graph.edge_count()) as u64 / 16);
        Ok(solution)
    }
}
