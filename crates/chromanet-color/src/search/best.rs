//! The search as callers set it up.

use chromanet_graph::{Colorer, Coloring, Control, Result, Topology};

use super::run::{Options, Run};
use super::{Budget, Method, Solution};
use crate::Repair;

/// The fewest colors that chromanet can find, with a proof where it can find one.
///
/// It starts with DSATUR and a largest clique, which settle most real networks, and then runs its
/// [`Method`]. See the [module](super) for an example.
#[derive(Clone, Debug, Default)]
pub struct Best {
    method: Method,
    start: Option<Repair>,
    pub(crate) options: Options,
}

impl Best {
    /// A search by [`Method::Best`], with seed 0 and a budget of 10 seconds.
    pub fn new() -> Self {
        Self::default()
    }

    /// Searches by this method.
    #[must_use]
    pub fn with_method(mut self, method: Method) -> Self {
        self.method = method;
        self
    }

    /// Sets the seed of its random choices.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.options.seed = seed;
        self
    }

    /// Sets how long it may run.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.options.budget = budget;
        self
    }

    /// Lets the caller cancel it, and follow it. Progress is in steps, and its stage
    /// gives the bounds so far, as in `17 colors, at least 15`.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.options.control = control;
        self
    }

    /// Looks only for a coloring with at most this many colors, and fails without one.
    #[must_use]
    pub fn with_palette(mut self, colors: usize) -> Self {
        self.options.palette = Some(colors);
        self
    }

    /// Stops once it is down to this many colors, which are good enough. Unlike a
    /// palette, a target that is missed is no error.
    #[must_use]
    pub fn with_target(mut self, colors: usize) -> Self {
        self.options.target = colors;
        self
    }

    /// Goes on from these colors, unless DSATUR takes fewer. They may be partial or improper, and
    /// are [repaired](Repair) first. The answer's colors are numbered from 0 with no gaps.
    #[must_use]
    pub fn with_start(mut self, colors: impl IntoIterator<Item = impl Into<Option<u32>>>) -> Self {
        self.start = Some(Repair::new(colors));
        self
    }

    /// Searches until it has a proof, the budget is spent or the caller cancels, and returns the
    /// best so far.
    ///
    /// # Errors
    /// With a palette, [`Error::Impossible`](chromanet_graph::Error::Impossible) if it is proven
    /// too small, and otherwise [`Error::NoColoring`](chromanet_graph::Error::NoColoring) if no
    /// coloring was found. Any error of [`Topology::to_graph`].
    pub fn solve(&self, graph: &dyn Topology) -> Result<Solution> {
        self.search(graph, |run| run.finish())
    }

    /// As [`solve`](Self::solve), but a palette that is missed or refuted is no error. The
    /// coloring then has more colors than the palette, and the lower bound tells whether it must.
    ///
    /// # Errors
    /// Any error of [`Topology::to_graph`].
    pub fn bounds(&self, graph: &dyn Topology) -> Result<Solution> {
        self.search(graph, |run| Ok(run.into_solution()))
    }

    fn search(
        &self,
        graph: &dyn Topology,
        end: fn(Run<'_>) -> Result<Solution>,
    ) -> Result<Solution> {
        let meters = self.options.budget.start(&self.options.control);
        let graph = graph.to_graph()?;
        let mut run = Run::start(&graph, &self.options, meters);
        if let Some(start) = &self.start {
            run.offer(start.ranked(&graph)?.0);
        }
        self.method.improve(&mut run);
        end(run)
    }
}

impl Colorer for Best {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        self.solve(graph).map(Solution::into_coloring)
    }
}
