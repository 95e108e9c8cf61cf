//! From an algorithm's name to a coloring with few colors, and from that to its bounds.

use std::time::{Duration, Instant};

use chromanet_color::hill_climb::HillClimb;
use chromanet_color::problems::{Bounded, Groups, Method, Order, ProblemError, Reason, Solver};
use chromanet_color::search::{
    Best, Budget, Evolve, Exact, IteratedGreedy, Proof, Rlf, Solution, Tabu,
};
use chromanet_color::{Dsatur, LargestFirst, SmallestLast, TieRule};
use chromanet_graph::{self as graph, Colorer, Coloring, NodeId, Topology, clique, parallel};

use super::check::algorithm;
use super::{Algorithm, Color, Instance, Problem};
use crate::jobs::{Context, Given, Message, Result, Warning, WarningKind};

/// Each item's color or the reason why there is none, with the bound that is known.
pub(super) struct Found {
    pub(super) algorithm: Algorithm,
    pub(super) colors: Result<Vec<Option<u32>>, Message>,
    pub(super) clique: Vec<NodeId>,
    pub(super) lower_bound: usize,
    /// What the lower bound rests on, if it may be met.
    pub(super) reason: Reason,
    /// The items that make the request impossible.
    pub(super) obstacle: Vec<NodeId>,
    pub(super) solution: Option<Solution>,
}

pub(super) fn complete(colors: &[u32]) -> Vec<Option<u32>> {
    colors.iter().copied().map(Some).collect()
}

impl Found {
    pub(super) fn by_clique(
        algorithm: Algorithm,
        colors: Result<Vec<Option<u32>>, Message>,
        clique: Vec<NodeId>,
    ) -> Self {
        Self {
            algorithm,
            colors,
            lower_bound: clique.len(),
            clique,
            reason: Reason::Graph(Proof::Clique),
            obstacle: Vec::new(),
            solution: None,
        }
    }

    pub(super) fn of<C>(
        algorithm: Algorithm,
        found: &Bounded<C>,
        colors: impl Fn(&C) -> &[u32],
    ) -> Self {
        Self {
            lower_bound: found.lower_bound(),
            reason: found.proof().unwrap_or(Reason::Graph(Proof::Search)),
            solution: found.solution().cloned(),
            ..Self::by_clique(
                algorithm,
                Ok(complete(colors(found.coloring()))),
                found.clique().to_vec(),
            )
        }
    }
}

/// [`Groups::greedy`] for a graph, whose groups are its edges.
struct BestPass;

impl Colorer for BestPass {
    fn color(&self, graph: &dyn Topology) -> graph::Result<Coloring> {
        let graph = graph.to_graph()?;
        let groups = Groups::new(
            graph.node_count(),
            graph.edges().map(|(a, b)| [a.index(), b.index()]),
        )?;
        Coloring::new(&graph, groups.greedy().coloring().colors().to_vec())
    }
}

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
        let method = match self.algorithm {
            Algorithm::IteratedGreedy => Method::IteratedGreedy,
            Algorithm::Tabu => Method::Tabu,
            Algorithm::Evolve => Method::Evolve,
            Algorithm::Exact => Method::Exact,
            _ => Method::Best,
        };
        Solver::new()
            .with_method(method)
            .with_seed(self.context.seed())
            .with_budget(budget)
            .with_control(self.context.stage(stage))
            .with_constraints(self.instance.constraints())
            .given(self.settings.colors, Solver::with_palette)
    }

    pub(super) fn fewest(&mut self, budget: Budget) -> Result<Found> {
        let is_plain = self.instance.problem() == Problem::Nodes && !self.instance.is_constrained();
        let outcome = match self.algorithm.is_search() {
            true if is_plain => self.search_nodes(budget).map_err(ProblemError::from),
            true => self.search(&self.solver(budget, "coloring"))?,
            false => self.without_search()?,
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
                self.search(&self.solver(budget, "coloring").with_palette(any))?
            }
            outcome => outcome,
        };
        outcome.or_else(|error| self.failed(error))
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

    fn search_nodes(&self, budget: Budget) -> graph::Result<Found> {
        // The searches have the same options, but no trait in common beyond `Colorer`.
        macro_rules! search {
            ($search:ident) => {
                $search::new()
                    .with_seed(self.context.seed())
                    .with_budget(budget)
                    .with_control(self.context.stage("coloring"))
                    .given(self.settings.colors, $search::with_palette)
                    .solve(self.instance.network())
            };
        }
        let solution = match self.algorithm {
            Algorithm::IteratedGreedy => search!(IteratedGreedy),
            Algorithm::Tabu => search!(Tabu),
            Algorithm::Evolve => search!(Evolve),
            Algorithm::Exact => search!(Exact),
            _ => search!(Best),
        }?;
        Ok(Found::of(
            self.algorithm,
            &solution.into(),
            Coloring::colors,
        ))
    }

    fn search(&self, solver: &Solver) -> Result<Result<Found, ProblemError>> {
        let (network, algorithm) = (self.instance.network(), self.algorithm);
        if self.instance.problem() == Problem::Edges {
            return Ok(solver
                .multigraph(&self.instance.multigraph()?)
                .map(|found| Found::of(algorithm, &found, |coloring| coloring.colors())));
        }
        Ok(match self.instance.to_groups()? {
            Some(groups) => solver
                .groups(&groups)
                .map(|found| Found::of(algorithm, &found, |coloring| coloring.colors())),
            None => solver
                .nodes(network)
                .map(|found| Found::of(algorithm, &found, Coloring::colors)),
        })
    }

    fn without_search(&mut self) -> Result<Result<Found, ProblemError>> {
        self.context.stage("coloring");
        if let Some(found) = self.without_graph()? {
            return Ok(Ok(found));
        }
        let (graph, constraints) = (self.instance.to_graph()?, self.instance.constraints());
        let color = || {
            if constraints.is_empty() {
                self.colorer().color(&*graph).map_err(ProblemError::from)
            } else if self.algorithm == Algorithm::Dsatur && !self.settings.brelaz {
                constraints.color(&*graph)
            } else {
                constraints.color_with(&*graph, &self.colorer())
            }
        };
        // The clique can take longer than the coloring, so it is found on another thread.
        let (mut colored, mut quick) = (None, Vec::new());
        let mut tasks: [&mut (dyn FnMut() + Send); 2] = [
            &mut || colored = Some((color(), Instant::now())),
            &mut || quick = clique::quick(&graph),
        ];
        parallel::map_mut(&mut tasks, |task| task());
        let (coloring, end) = colored.expect("both tasks have run");
        self.bounding = end.elapsed();
        let cliques = [
            self.instance
                .to_groups()?
                .map(|groups| groups.largest_group()),
            Some(quick),
        ];
        let clique = cliques
            .into_iter()
            .flatten()
            .max_by_key(Vec::len)
            .unwrap_or_default();
        Ok(coloring.map(|coloring| {
            Found::by_clique(self.algorithm, Ok(complete(coloring.colors())), clique)
        }))
    }

    /// The passes that need no graph of the pairs that must differ.
    fn without_graph(&self) -> Result<Option<Found>> {
        let order = match self.algorithm {
            _ if self.instance.is_constrained() => return Ok(None),
            Algorithm::Vizing => {
                let found = self.instance.multigraph()?.color()?;
                return Ok(Some(Found::of(self.algorithm, &found, |coloring| {
                    coloring.colors()
                })));
            }
            Algorithm::Greedy => None,
            Algorithm::Dsatur if !self.settings.brelaz => Some(Order::Saturation),
            Algorithm::LargestFirst => Some(Order::LargestFirst),
            Algorithm::SmallestLast => Some(Order::SmallestLast),
            _ => return Ok(None),
        };
        Ok(self.instance.to_groups()?.map(|groups| match order {
            Some(order) => Found::by_clique(
                self.algorithm,
                Ok(complete(groups.color(order).colors())),
                groups.largest_group(),
            ),
            None => Found::of(self.algorithm, &groups.greedy(), |coloring| {
                coloring.colors()
            }),
        }))
    }

    fn colorer(&self) -> Box<dyn Colorer> {
        let settings = self.settings;
        match self.algorithm {
            Algorithm::LargestFirst => Box::new(LargestFirst::new()),
            Algorithm::SmallestLast => Box::new(SmallestLast::new()),
            Algorithm::Rlf => Box::new(Rlf::new()),
            Algorithm::Greedy => Box::new(BestPass),
            Algorithm::HillClimb => Box::new(
                HillClimb::new()
                    .with_seed(self.context.seed())
                    .with_control(self.context.control().clone())
                    .given(settings.colors, HillClimb::with_palette)
                    .given(settings.time(), HillClimb::with_time_limit)
                    .given(settings.steps, HillClimb::with_evaluations),
            ),
            _ => Box::new(Dsatur::new().given(
                settings.brelaz.then_some(TieRule::UncoloredDegree),
                Dsatur::with_tie_rule,
            )),
        }
    }
}
