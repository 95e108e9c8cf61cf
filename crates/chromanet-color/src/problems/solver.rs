//! The options that the searches for all problems share.

use chromanet_graph::{Colorer, Coloring, Control, Error, Graph, Topology};

use super::effort::Effort;
use super::error::Cause;
use super::{
    Balanced, Bounded, Constraints, EdgeColoring, GroupColoring, Groups, Multigraph,
    PartialSolution, ProblemError,
};
use super::{balance, constraints, partial};
use crate::search::{Best, Budget, Method};

/// Searches for the best answer to each of the [problems](super).
///
/// Every call ends with a proof, when its budget is spent, or when the caller cancels, and returns
/// the best so far. Its first greedy pass always runs to its end, in about linear time once the
/// budget is spent.
#[derive(Clone, Debug, Default)]
pub struct Solver {
    search: Best,
    pub(super) constraints: Constraints,
}

impl Solver {
    /// [`Method::Best`] with seed 0, a budget of 10 seconds and no constraints.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the search that runs on the graphs to which problems are reduced.
    #[must_use]
    pub fn with_method(mut self, method: Method) -> Self {
        self.search = self.search.with_method(method);
        self
    }

    /// Sets the seed of its random choices.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.search = self.search.with_seed(seed);
        self
    }

    /// Sets how long each call may run.
    #[must_use]
    pub fn with_budget(mut self, budget: Budget) -> Self {
        self.search = self.search.with_budget(budget);
        self
    }

    /// Lets the caller cancel it, and follow it.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.search = self.search.with_control(control);
        self
    }

    /// Allows at most this many distinct colors. A search for few colors stops once it is there.
    #[must_use]
    pub fn with_palette(mut self, colors: usize) -> Self {
        self.search = self.search.with_palette(colors);
        self
    }

    /// Sets the fixed and allowed colors of the nodes, items or edges.
    #[must_use]
    pub fn with_constraints(mut self, constraints: Constraints) -> Self {
        self.constraints = constraints;
        self
    }

    pub(super) fn effort(&self) -> Effort {
        Effort::new(self.search.clone())
    }

    pub(super) fn palette(&self) -> Option<usize> {
        self.search.options.palette
    }

    /// Colors the nodes within the constraints, with as few distinct colors as it can find.
    ///
    /// # Errors
    /// [`ProblemError::Impossible`] if it proves that the constraints or the palette cannot be
    /// met, and [`ProblemError::NotFound`] if it finds neither a coloring nor such a proof.
    pub fn nodes(&self, graph: &dyn Topology) -> Result<Bounded<Coloring>, ProblemError> {
        let mut effort = self.effort();
        self.fitted(self.search(&*graph.to_graph()?, 0, &mut effort)?)
    }

    /// Colors the items of the groups. It starts from [`Groups::greedy`], and builds the graph of
    /// the pairs that must differ only if that is not proven optimal or there are constraints.
    /// With more than about 100 million such pairs, or too little time to list them, it goes on
    /// with greedy passes instead, and [says so](Bounded::was_too_large).
    ///
    /// # Errors
    /// As [`Self::nodes`].
    pub fn groups(&self, groups: &Groups) -> Result<Bounded<GroupColoring>, ProblemError> {
        let mut effort = self.effort();
        let start = self
            .constraints
            .is_empty()
            .then(|| groups.greedy_within(&mut effort.clock(1)));
        self.improve(groups, start, &mut effort)
    }

    /// Colors the edges. It starts from [`color_edges`](super::color_edges), and searches the line graph only if that
    /// is not proven optimal or there are constraints. Constraints name an edge by its place in
    /// [`Graph::edges`], and can force more colors than the largest degree plus one.
    ///
    /// # Errors
    /// As [`Self::nodes`].
    pub fn edges(&self, graph: &dyn Topology) -> Result<Bounded<EdgeColoring>, ProblemError> {
        let graph = graph.to_graph()?;
        let found = self.multigraph(&Multigraph::from(&*graph))?;
        Ok(found.map(|items| EdgeColoring::of_items(&graph, items)))
    }

    /// As [`Self::edges`], where several edges may join one pair. It starts from
    /// [`Multigraph::color`], and constraints name an edge by its place in [`Multigraph::edges`].
    ///
    /// # Errors
    /// As [`Self::nodes`].
    pub fn multigraph(
        &self,
        graph: &Multigraph<'_>,
    ) -> Result<Bounded<GroupColoring>, ProblemError> {
        let mut effort = self.effort();
        let start = self.constraints.is_empty().then(|| graph.color());
        match start.transpose()? {
            Some(start) if self.is_settled(&start) => self.fitted(start),
            start => self.improve(&graph.groups()?, start, &mut effort),
        }
    }

    /// Colors as many nodes as the palette can hold, or as much of their weight. A fixed node is
    /// always colored. See [`PartialSolution`] for the method and an example.
    ///
    /// # Errors
    /// If no palette is set, the constraints name more colors than it has, or a weight is negative
    /// or not finite. [`ProblemError::Impossible`] if the fixed colors clash.
    pub fn partial(
        &self,
        graph: &dyn Topology,
        weights: Option<&[f64]>,
    ) -> Result<PartialSolution, ProblemError> {
        let mut effort = self.effort();
        let unset = || Error::invalid_parameter("palette", "must be set for a partial coloring");
        let palette = self.palette().ok_or_else(unset)?;
        partial::solve(
            &*graph.to_graph()?,
            &self.constraints,
            palette,
            weights,
            &mut effort,
        )
    }

    /// Evens out the class sizes of a proper coloring. It keeps the number of colors, or spreads
    /// the nodes over the whole palette if one is set. See [`Balanced`] for the method and an
    /// example.
    ///
    /// # Errors
    /// If `colors` is not proper, breaks the constraints or exceeds the palette.
    pub fn balance(&self, graph: &dyn Topology, colors: &[u32]) -> Result<Balanced, ProblemError> {
        let mut effort = self.effort();
        balance::solve(
            &*graph.to_graph()?,
            &self.constraints,
            self.palette(),
            colors,
            &mut effort,
        )
    }

    fn search(
        &self,
        graph: &Graph,
        known_bound: usize,
        effort: &mut Effort,
    ) -> Result<Bounded<Coloring>, ProblemError> {
        if self.constraints.is_empty() {
            Ok(effort.search(graph, self.palette(), known_bound)?.into())
        } else {
            constraints::solve(graph, &self.constraints, self.palette(), effort)
        }
    }

    fn improve(
        &self,
        groups: &Groups,
        start: Option<Bounded<GroupColoring>>,
        effort: &mut Effort,
    ) -> Result<Bounded<GroupColoring>, ProblemError> {
        let start = match start {
            Some(start) if self.is_settled(&start) || effort.is_over() => {
                return self.fitted(start);
            }
            start => start,
        };
        // Building the graph and its first coloring take about twice as long as listing the pairs.
        let graph = match start.is_some() && groups.has_too_many_pairs() {
            true => None,
            false => groups.graph_within(&mut effort.clock(3))?,
        };
        let search = |graph, known_bound, effort: &mut Effort| {
            let found = self.search(graph, known_bound, effort)?;
            Ok::<_, ProblemError>(found.map(|coloring| GroupColoring::of(&coloring)))
        };
        self.fitted(match (start, &graph) {
            (Some(start), Some(graph)) => {
                let found = search(graph, start.lower_bound(), effort)?;
                start.or_better(found)
            }
            (Some(mut start), None) => {
                start.was_too_large = true;
                let enough = self.palette().unwrap_or(start.lower_bound());
                let better = effort.metered(u64::MAX, |meter, stream| {
                    groups.iterate(start.coloring().clone(), enough, usize::MAX, meter, stream)
                });
                start.or_better(better.unbounded())
            }
            (None, Some(graph)) => {
                let found = search(graph, 0, effort)?;
                let clique = groups.largest_group();
                let by_group = Bounded::new(found.coloring().clone(), found.color_count(), clique);
                by_group.or_better(found)
            }
            (None, None) => return Err(ProblemError::NotFound { fewest: None }),
        })
    }

    pub(super) fn is_settled<C>(&self, found: &Bounded<C>) -> bool {
        let decides = |palette| found.color_count() <= palette || found.lower_bound() > palette;
        self.palette().map_or(found.is_optimal(), decides)
    }

    /// The answer, if it is within the palette.
    pub(super) fn fitted<C>(&self, found: Bounded<C>) -> Result<Bounded<C>, ProblemError> {
        match self.palette() {
            Some(palette) if found.clique().len() > palette => {
                Err(Cause::Clique(palette).at(found.clique().to_vec()))
            }
            Some(palette) if found.lower_bound() > palette => {
                Err(Cause::Palette(palette).at(Vec::new()))
            }
            Some(palette) if found.color_count() > palette => Err(ProblemError::NotFound {
                fewest: Some(found.color_count()),
            }),
            _ => Ok(found),
        }
    }
}

impl Colorer for Solver {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring, Error> {
        Ok(self.nodes(graph)?.into_coloring())
    }
}
