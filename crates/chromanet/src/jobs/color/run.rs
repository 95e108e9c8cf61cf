//! The stages of a run, and the share of the budget that each gets.

use std::time::{Duration, Instant};

use chromanet_color::problems::ProblemError;
use chromanet_color::search::{Budget, Method};
use chromanet_graph::{self as graph, NodeId, clique};

use super::certificate::Subject;
use super::check::algorithm;
use super::fewest::Run;
use super::found::Found;
use super::result::class_sizes;
use super::{Algorithm, Approach, Balance, Color, Colored, Instance, Partial, Problem};
use crate::jobs::{Answer, Context, Error, Given, Message, Result, Setting};

/// What a search gets if no budget is given.
const DEFAULT_TIME: Duration = Duration::from_secs(10);

impl Color {
    /// Runs the job on an [`Input`](crate::jobs::Input) or an [`Instance`]. A request that is not
    /// met is an answer, with a [failure](Colored::failure), and no error.
    ///
    /// # Errors
    /// If the settings do not go together, or work with no result so far was cancelled.
    pub fn run(&self, instance: impl Into<Instance>, context: &Context) -> Result<Answer<Colored>> {
        let (instance, mut warnings) = (instance.into(), Vec::new());
        let algorithm = self.choose(&instance, &mut warnings)?;
        let mut run = Run {
            settings: self,
            instance: &instance,
            context,
            algorithm,
            warnings,
            bounding: Duration::ZERO,
        };
        let subject = self
            .certificate
            .then(|| Subject::of(&instance, run.listing_clock()))
            .transpose()?;
        let start = Instant::now();
        let budget = self.budget(|time| if self.balance { time / 2 } else { time });
        let (mut found, partial) = match algorithm.approach() {
            // `choose` gives a search for every partial coloring.
            Approach::Search(method) if self.partial => run.partial(method, budget)?,
            _ if !instance.problem().is_pairwise() => (run.derivative(budget)?, None),
            _ => (run.fewest(budget)?, None),
        };
        if let (Ok(colors), Some(most)) = (&found.colors, self.colors)
            && let took = class_sizes(colors).len()
            && took > most
        {
            found.colors = Err(too_many(took, most, found.lower_bound, instance.problem()));
        }
        let balance = match &mut found.colors {
            Ok(colors) if self.balance => Some(run.balance(colors, start)?),
            _ => None,
        };
        let seconds = start.elapsed().saturating_sub(run.bounding).as_secs_f64();
        let certified = subject
            .map(|subject| run.certify(&subject, &found, self.budget(|time| time)))
            .transpose()?;
        let colored = Colored::new(&instance, found, seconds, context)?
            .with_parts(partial, balance, certified)?;
        Ok(instance
            .answer(colored, context)
            .with_warnings(run.warnings))
    }

    pub(super) fn time(&self) -> Option<Duration> {
        Duration::try_from_secs_f64(self.time_limit?).ok()
    }

    pub(super) fn has_budget(&self) -> bool {
        self.time_limit.is_some() || self.steps.is_some()
    }

    /// The budget of one stage, which gets this `share` of the time. With balancing there are two
    /// stages, and each gets half of the steps.
    fn budget(&self, share: impl Fn(Duration) -> Duration) -> Budget {
        let time = self.time().or((!self.has_budget()).then_some(DEFAULT_TIME));
        let steps = self
            .steps
            .map(|steps| if self.balance { steps / 2 } else { steps });
        Budget::unlimited()
            .given(time.map(share), Budget::with_time)
            .given(steps, Budget::with_steps)
    }
}

fn too_many(took: usize, most: usize, lower_bound: usize, problem: Problem) -> Message {
    let fact = Message::from(format!("it took {took} colors, not {most}; "));
    match lower_bound > most {
        true if !problem.is_pairwise() => fact + format!("at least {lower_bound} are needed"),
        true => {
            fact + format!("at least {lower_bound} are needed, so try ") + Setting::new("partial")
        }
        false => fact + "try " + algorithm(Algorithm::Best),
    }
}

impl Run<'_> {
    fn partial(&self, method: Method, budget: Budget) -> Result<(Found, Option<Partial>)> {
        let (graph, weights) = (
            self.instance.to_graph(self.listing_clock())?,
            self.instance.weights(),
        );
        let solver = self.solver(budget, "coloring").with_method(method);
        let solution = match solver.partial(&*graph, weights) {
            Ok(solution) => solution,
            Err(ProblemError::Other(graph::Error::InvalidParameter { name, reason, .. })) => {
                return Err(Error::settings(Setting::new(name) + " " + reason));
            }
            Err(error) => return Ok((self.failed(error)?, None)),
        };
        let colors = Ok(solution.coloring().colors().to_vec());
        let found = Found::by_clique(self.algorithm, colors, clique::quick(&graph));
        Ok((found, Some(Partial::new(&solution, weights))))
    }

    /// Evens out the classes of the items that have a color.
    fn balance(&self, colors: &mut [Option<u32>], start: Instant) -> Result<Balance> {
        let sizes = class_sizes(colors);
        if Balance::of(&sizes).optimal()
            && self.settings.colors.is_none_or(|all| all == sizes.len())
        {
            return Ok(Balance::of(&sizes));
        }
        let graph = self.instance.to_graph(self.listing_clock())?;
        let colored: Vec<NodeId> = graph
            .nodes()
            .filter(|item| colors[item.index()].is_some())
            .collect();
        let graph = match colored.len() == colors.len() {
            true => graph,
            false => std::borrow::Cow::Owned(graph.subgraph(&colored)?),
        };
        // What follows one pass is quick too, and repeats exactly.
        let budget = match self.settings.has_budget() || self.algorithm.is_search() {
            true => self
                .settings
                .budget(|time| time.saturating_sub(start.elapsed()).max(time / 2)),
            false => {
                Budget::steps((1_000_000 + 10 * graph.node_count() + graph.edge_count()) as u64)
            }
        };
        let solver = self
            .solver(budget, "balancing")
            .with_constraints(self.instance.constraints_of(colored.iter().copied()));
        let first: Vec<u32> = colors.iter().flatten().copied().collect();
        let balanced = solver
            .balance(&*graph, &first)
            .map_err(graph::Error::from)?;
        for (item, &color) in colored.iter().zip(balanced.coloring().colors()) {
            colors[item.index()] = Some(color);
        }
        Ok(Balance::of(&class_sizes(colors)).with_proof(balanced.is_optimal()))
    }
}
