//! The refinement of candidates.

use std::cmp::Reverse;

use chromanet_graph::cores::Cores;
use chromanet_graph::random::Stream;
use chromanet_graph::{Coloring, Complex, Complexes, Control, Error, Graph, NodeId, Result};

use crate::ranking::ranked;
use crate::tasks;

/// A number for each node, by which candidates are refined and ranked.
///
/// This is the second stage of [`ColorGuided`](crate::ColorGuided) on its own, so that several
/// guides can be compared on the same candidates.
///
/// ```
/// use chromanet_complex::Guide;
/// use chromanet_graph::{Coloring, Complex, Graph};
///
/// // Node 3 touches two thirds of the triangle, and its color is above their mean.
/// let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 0), (3, 0), (3, 1)])?;
/// let guide = Guide::colors(&Coloring::new(&graph, vec![0, 1, 2, 2])?);
/// let refined = guide.refine(&graph, &[Complex::new([0, 1, 2])])?;
/// assert_eq!(refined[0], Complex::new([0, 1, 2, 3]).with_score(1.25));
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guide(Vec<u32>);

impl Guide {
    /// Each node's color.
    pub fn colors(coloring: &Coloring) -> Self {
        Self(coloring.colors().to_vec())
    }

    /// Each node's degree.
    pub fn degrees(graph: &Graph) -> Self {
        Self(graph.degrees().map(|degree| degree as u32).collect())
    }

    /// Each node's core number.
    pub fn cores(graph: &Graph) -> Self {
        Self(Cores::of(graph).numbers().to_vec())
    }

    /// The same numbers, dealt out to the nodes at random.
    #[must_use]
    pub fn shuffled(mut self, seed: u64) -> Self {
        Stream::new(seed).shuffle(&mut self.0);
        self
    }

    /// The distinct candidates of 3 or more, each scored by its members' mean, the highest first.
    ///
    /// # Errors
    /// [`Error::UnknownNode`] for a member that has no number.
    pub fn rank(&self, candidates: &[Complex]) -> Result<Complexes> {
        self.check(candidates)?;
        let scored = |candidate: &Complex| {
            let mean = self.total(candidate) as f64 / candidate.len() as f64;
            candidate.clone().with_score(mean)
        };
        Ok(ranked(candidates.iter().map(scored)).into_iter().collect())
    }

    /// Adds to each candidate at most one node, then ranks them as [`Self::rank`] does.
    ///
    /// The node must touch more than half of the members, and its number must be above their mean.
    /// The one with the most edges to them wins, then the highest number, then the lowest id.
    ///
    /// # Errors
    /// If the guide or a candidate does not fit the graph.
    pub fn refine(&self, graph: &Graph, candidates: &[Complex]) -> Result<Complexes> {
        self.refine_under(&Control::new(), graph, candidates)
    }

    pub(super) fn refine_under(
        &self,
        control: &Control,
        graph: &Graph,
        candidates: &[Complex],
    ) -> Result<Complexes> {
        Error::check_length(graph.node_count(), self.0.len())?;
        self.check(candidates)?;
        let counts = || vec![0; graph.node_count()];
        let refine = |edges: &mut Vec<usize>, index: usize| {
            let candidate = &candidates[index];
            let added = self.best_addition(graph, candidate, edges);
            Complex::new(candidate.members().iter().copied().chain(added))
        };
        self.rank(&tasks::run(
            control,
            "refinement",
            candidates.len(),
            counts,
            refine,
        )?)
    }

    fn check(&self, candidates: &[Complex]) -> Result<()> {
        let mut highest = candidates.iter().filter_map(|each| each.members().last());
        highest.try_for_each(|&node| Error::check_node(node, self.0.len()).map(drop))
    }

    fn total(&self, complex: &Complex) -> u64 {
        let values = complex.members().iter().map(|node| self.0[node.index()]);
        values.map(u64::from).sum()
    }

    /// `edges` is all zero before and after.
    fn best_addition(&self, graph: &Graph, set: &Complex, edges: &mut [usize]) -> Option<NodeId> {
        let (size, total) = (set.len(), self.total(set));
        let mut members = set.members().to_vec();
        members.sort_unstable_by_key(|&member| graph.degree(member));
        // A node that touches more than half of the members touches one in the half of lower
        // degree, so a hub's neighbors need not be walked.
        let (lower, upper) = members.split_at(size.div_ceil(2));
        let mut near = Vec::new();
        for &node in lower.iter().flat_map(|&member| graph.neighbors(member)) {
            if edges[node.index()] == 0 {
                near.push(node);
            }
            edges[node.index()] += 1;
        }
        let rate = |node: NodeId| {
            let (known, value) = (
                std::mem::take(&mut edges[node.index()]),
                self.0[node.index()],
            );
            if u64::from(value) * size as u64 <= total || set.contains(node) {
                return None;
            }
            let all = known + upper.iter().filter(|&&m| graph.has_edge(m, node)).count();
            (2 * all > size).then_some((all, value, Reverse(node)))
        };
        near.into_iter().filter_map(rate).max().map(|best| best.2.0)
    }
}
