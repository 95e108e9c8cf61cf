//! From an algorithm's name to a coloring with few colors, and from that to its bounds.

use std::time::Duration;

use chromanet_color::problems::{GroupColoring, ProblemError, Solver, clock};
use chromanet_color::search::{Best, Budget, Method};
use chromanet_graph::clique::Meter;
use chromanet_graph::{self as graph, Coloring, Graph, NodeId, clique};

use super::check::algorithm;
use super::found::{Found, Outcome, complete};
use super::result::class_sizes;
use super::start::Start;
use super::{Algorithm, Approach, Color, Instance, Problem};
use crate::jobs::{Context, Given, Message, Result, Warning, WarningKind};

impl Instance {
    /// Items that must all differ, found in about linear time.
    pub(super) fn quick_clique(&self) -> Result<Vec<NodeId>> {
        Ok(match self.to_groups()? {
            Some(groups) => groups.largest_group(),
            None => clique::quick(self.network().graph()),
        })
    }
}

/// One run of the job.
pub(super) struct Run<'a> {
    pub(super) settings: &'a Color,
    pub(super) instance: &'a Instance,
    pub(super) context: &'a Context,
    pub(super) algorithm: Algorithm,
    pub(super) warnings: Vec<Warning>,
    /// The wait for a bound after one pass, which is no part of the coloring's time.
    pub(super) bounding: Duration,
}

impl Run<'_> {
    pub(super) fn solver(&self, budget: Budget, stage: &str) -> Solver {
        Solver::new()
            .with_seed(self.context.seed())
            .with_budget(budget)
            .with_control(self.context.stage(stage))
            .with_constraints(self.instance.constraints())
            .given(self.settings.colors, Solver::with_palette)
    }

    /// For listing the pairs that must differ. Building their graph and coloring it once take about
    /// twice as long again.
    pub(super) fn listing_clock(&self) -> Meter {
        let time = self.settings.time().map(|time| time / 3);
        clock(time, self.context.control())
    }

    pub(super) fn fewest(&mut self, budget: Budget) -> Result<Found> {
        let start = Start::of(self.instance, self.settings.colors, self.listing_clock())?;
        let outcome = match (self.algorithm.approach(), &start) {
            (Approach::Search(method), Some(start)) => self.search_from(start, method, budget)?,
            (_, Some(start)) => self.on_graph(&start.graph, |_| start.repaired())?,
            (Approach::Pass(pass), None) => self.pass(pass)?,
            (Approach::HillClimb, None) => self.hill_climb()?,
            (Approach::Search(method), None) => self.search(method, budget)?,
        };
        let outcome = match outcome {
            Err(ProblemError::NotFound { .. }) if !self.algorithm.is_search() => {
                let fact = "one pass ran out of allowed colors, so ";
                let message = Message::from(fact)
                    + algorithm(Algorithm::Best)
                    + " looked for any coloring from the lists";
                self.warnings
                    .push(Warning::new(WarningKind::Shortfall, message));
                self.algorithm = Algorithm::Best;
                let any = self.settings.colors.unwrap_or(usize::MAX);
                self.solve(&self.solver(budget, "coloring").with_palette(any))?
            }
            outcome => outcome,
        };
        let mut found = outcome.or_else(|error| self.failed(error))?;
        if let (Some(start), Ok(colors)) = (start, &mut found.colors) {
            start.draw_near(colors);
        }
        Ok(found)
    }

    /// The answer for an error that means "no", and any other error as it is.
    pub(super) fn failed(&self, error: ProblemError) -> Result<Found> {
        let (mut too_few, mut obstacle) = (None, Vec::new());
        let reason = match error {
            ProblemError::Impossible(found) => {
                (too_few, obstacle) = (found.palette(), found.nodes().to_vec());
                found.describe(&|item| self.instance.named([item])[0].to_string())
            }
            ProblemError::Other(error @ graph::Error::Impossible(_)) => {
                too_few = self.settings.colors;
                error.to_string()
            }
            ProblemError::Other(error @ graph::Error::NoColoring(_)) => error.to_string(),
            ProblemError::Other(error) => return Err(error.into()),
            error => error.to_string(),
        };
        let found = Found::by_clique(
            self.algorithm,
            Err(reason.into()),
            self.instance.quick_clique()?,
        );
        let lower_bound = found
            .lower_bound
            .max(too_few.map_or(0, |too_few| too_few + 1));
        Ok(Found {
            lower_bound,
            obstacle,
            ..found
        })
    }

    fn search(&mut self, method: Method, budget: Budget) -> Result<Outcome> {
        if self.instance.problem() != Problem::Nodes || self.instance.is_constrained() {
            return self.solve(&self.solver(budget, "coloring").with_method(method));
        }
        let graph = self.instance.network().graph();
        Ok(self.search_graph(Best::new().with_method(method), graph, budget))
    }

    /// Keeps the repaired start, unless the search saves a color that is wanted.
    fn search_from(&mut self, start: &Start, method: Method, budget: Budget) -> Result<Outcome> {
        let Ok(repaired) = start.repaired() else {
            return self.search(method, budget);
        };
        let count = repaired.color_count();
        if self.settings.colors.is_some_and(|most| count <= most) {
            return self.on_graph(&start.graph, |_| Ok(repaired));
        }
        // Edges and constraints have searches of their own, with better bounds.
        let mut outcome =
            if self.instance.problem() == Problem::Edges || self.instance.is_constrained() {
                self.search(method, budget)?
            } else {
                let search = Best::new().with_start(repaired.colors().iter().copied());
                self.search_graph(search.with_method(method), &start.graph, budget)
            };
        if let Ok(Found {
            colors: Ok(colors), ..
        }) = &mut outcome
            && class_sizes(colors).len() >= count
        {
            *colors = complete(repaired.colors());
        }
        Ok(outcome)
    }

    /// Unlike a solver, this tells how near it came to a palette that it misses.
    fn search_graph(&self, search: Best, graph: &Graph, budget: Budget) -> Outcome {
        let solution = search
            .with_seed(self.context.seed())
            .with_budget(budget)
            .with_control(self.context.stage("coloring"))
            .given(self.settings.colors, Best::with_palette)
            .solve(graph)?;
        Ok(Found::of(
            self.algorithm,
            &solution.into(),
            Coloring::colors,
        ))
    }

    fn solve(&mut self, solver: &Solver) -> Result<Outcome> {
        let found = if self.instance.problem() == Problem::Edges {
            solver.multigraph(&self.instance.multigraph()?)
        } else if let Some(groups) = self.instance.to_groups()? {
            solver.groups(&groups)
        } else {
            let found = solver.nodes(self.instance.network());
            return Ok(found.map(|found| Found::of(self.algorithm, &found, Coloring::colors)));
        };
        let was_too_large = found.as_ref().is_ok_and(|found| found.was_too_large());
        if was_too_large && self.algorithm != Algorithm::IteratedGreedy {
            self.fall_back("too many pairs must differ", Algorithm::IteratedGreedy);
        }
        Ok(found.map(|found| Found::of(self.algorithm, &found, GroupColoring::colors)))
    }

    /// Records that `other` ran in place of the chosen algorithm, and warns with the cause.
    pub(super) fn fall_back(&mut self, cause: &str, other: Algorithm) {
        let message = Message::from(format!("{cause} for "))
            + algorithm(self.algorithm)
            + ", so "
            + algorithm(other)
            + " ran in its place";
        self.warnings
            .push(Warning::new(WarningKind::Shortfall, message));
        self.algorithm = other;
    }
}
