//! Coloring with no search: the single passes, and hill climbing.

use std::time::Instant;

use chromanet_color::hill_climb::HillClimb;
use chromanet_color::problems::{GroupColoring, Groups, LEAST_TIME, Order, ProblemError, clock};
use chromanet_color::search::Rlf;
use chromanet_color::{Dsatur, InOrder, LargestFirst, Natural, SmallestLast, TieRule};
use chromanet_graph::clique::Meter;
use chromanet_graph::{self as graph, Colorer, Coloring, Graph, Topology, clique, parallel};

use super::fewest::Run;
use super::found::{Found, Outcome, complete};
use super::{Pass, Problem};
use crate::jobs::{Given, Message, Result, Setting, Warning, WarningKind};

/// From this many edges on, the clique is found beside the coloring. Below, waking a thread would
/// cost the coloring more than it saves.
const BESIDE_FROM: usize = 1 << 20;

/// [`Groups::greedy`] for a graph, whose groups are its edges.
struct BestPass(Meter);

impl Colorer for BestPass {
    fn color(&self, graph: &dyn Topology) -> graph::Result<Coloring> {
        let graph = graph.to_graph()?;
        let groups = Groups::new(
            graph.node_count(),
            graph.edges().map(|(a, b)| [a.index(), b.index()]),
        )?;
        let found = groups.greedy_within(&mut self.0.clone());
        Coloring::new(&graph, found.coloring().colors().to_vec())
    }
}

impl Run<'_> {
    pub(super) fn pass(&mut self, pass: Pass) -> Result<Outcome> {
        self.context.stage("coloring");
        if let Some(order) = &self.instance.requests.order {
            return self.by_colorer(&InOrder::new(order));
        }
        // Where there are groups and no constraints, the graph of their pairs is not needed.
        let groups = match self.instance.is_constrained() || pass == Pass::Vizing {
            true => None,
            false => self.instance.to_groups()?,
        };
        let algorithm = self.algorithm;
        let time = self.settings.time().map(|time| time.max(LEAST_TIME));
        let mut clock = self.pass_clock();
        let in_order = |groups: &Groups, order| {
            let coloring = groups.color_within(order, &mut clock.clone());
            let colors = Ok(complete(coloring.colors()));
            Found::by_clique(algorithm, colors, groups.largest_group())
        };
        let outcome = match (pass, groups.as_deref()) {
            (Pass::Dsatur, _) if self.settings.brelaz => {
                self.by_colorer(&Dsatur::new().with_tie_rule(TieRule::UncoloredDegree))?
            }
            (Pass::Dsatur, None) if self.instance.is_constrained() => {
                let constraints = self.instance.constraints();
                self.on_graph(&*self.instance.to_graph(self.listing_clock())?, |graph| {
                    constraints.color(graph)
                })?
            }
            (Pass::Dsatur, None) => self.by_colorer(&Dsatur::new())?,
            (Pass::Dsatur, Some(groups)) => Ok(in_order(groups, Order::Saturation)),
            (Pass::Natural, None) => self.by_colorer(&Natural::new())?,
            (Pass::Natural, Some(groups)) => Ok(in_order(groups, Order::Natural)),
            (Pass::LargestFirst, None) => self.by_colorer(&LargestFirst::new())?,
            (Pass::LargestFirst, Some(groups)) => Ok(in_order(groups, Order::LargestFirst)),
            (Pass::SmallestLast, None) => self.by_colorer(&SmallestLast::new())?,
            (Pass::SmallestLast, Some(groups)) => Ok(in_order(groups, Order::SmallestLast)),
            (Pass::Greedy, None) => self.by_colorer(&BestPass(clock.clone()))?,
            (Pass::Greedy, Some(groups)) => Ok(Found::of(
                algorithm,
                &groups.greedy_within(&mut clock),
                GroupColoring::colors,
            )),
            (Pass::Rlf, _) => {
                let rlf = Rlf::new().with_control(self.context.control().silent());
                self.by_colorer(&rlf.given(time, Rlf::with_time_limit))?
            }
            (Pass::Vizing, _) => {
                let found = self.instance.multigraph()?.color()?;
                Ok(Found::of(algorithm, &found, GroupColoring::colors))
            }
        };
        // The others take about linear time, and always run to their end.
        if groups.is_some() || matches!(pass, Pass::Greedy | Pass::Rlf) {
            self.note_halt(clock)?;
        }
        Ok(outcome)
    }

    pub(super) fn pass_clock(&self) -> Meter {
        clock(self.settings.time(), self.context.control())
    }

    /// Fails if a pass was cancelled, and warns if its time ran out.
    pub(super) fn note_halt(&mut self, mut clock: Meter) -> Result<()> {
        clock.poll();
        if clock.is_over() {
            self.context.control().check()?;
            let message = Message::from("the pass reached its ")
                + Setting::new("time_limit")
                + ", so it ended in a quicker way that can cost colors";
            self.warnings
                .push(Warning::new(WarningKind::Shortfall, message));
        }
        Ok(())
    }

    pub(super) fn hill_climb(&mut self) -> Result<Outcome> {
        self.context.stage("coloring");
        let climb = HillClimb::new()
            .with_seed(self.context.seed())
            .with_control(self.context.control().clone())
            .given(self.settings.colors, HillClimb::with_palette)
            .given(self.settings.time(), HillClimb::with_time_limit)
            .given(self.settings.steps, HillClimb::with_evaluations);
        self.by_colorer(&climb)
    }

    fn by_colorer(&mut self, colorer: &dyn Colorer) -> Result<Outcome> {
        let constraints = self.instance.constraints();
        self.on_graph(
            &*self.instance.to_graph(self.listing_clock())?,
            |graph| match constraints.is_empty() {
                true => Ok(colorer.color(graph)?),
                false => constraints.color_with(graph, colorer),
            },
        )
    }

    /// Colors the graph of the pairs that must differ, and takes a clique for the bound.
    pub(super) fn on_graph(
        &mut self,
        graph: &Graph,
        color: impl FnOnce(&Graph) -> Result<Coloring, ProblemError> + Send,
    ) -> Result<Outcome> {
        let settings = self.settings;
        let is_needed = settings.colors.is_some() || settings.certificate;
        let is_asked =
            !settings.skip_bound || is_needed || self.instance.problem() != Problem::Nodes;
        let color = || (color(graph), Instant::now());
        let bound = || match is_asked {
            true => clique::quick(graph),
            false => Vec::new(),
        };
        let ((coloring, end), mut clique) = match graph.edge_count() >= BESIDE_FROM {
            true => parallel::join(color, bound),
            false => (color(), bound()),
        };
        self.bounding = end.elapsed();
        if let Some(groups) = self.instance.to_groups()? {
            clique = std::cmp::max_by_key(groups.largest_group(), clique, Vec::len);
        }
        Ok(coloring.map(|coloring| {
            Found::by_clique(self.algorithm, Ok(complete(coloring.colors())), clique)
        }))
    }
}
