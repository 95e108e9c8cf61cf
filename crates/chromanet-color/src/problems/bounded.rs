//! A coloring together with a lower bound.

use chromanet_graph::{Coloring, NodeId};

use crate::search::{Proof, Solution};

/// Why no coloring has fewer colors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reason {
    /// A proof on the graph whose nodes are the things colored. It needs no constraint.
    Graph(Proof),
    /// Fewer colors are ruled out under the fixed and allowed colors, though perhaps not without.
    Constraints,
    /// An odd number of nodes have more edges among them than fewer colors can hold.
    Overfull,
    /// Some part of a matrix has more entries than fewer products can tell apart.
    Density,
}

impl Reason {
    /// One lowercase word: `constraints`, `overfull`, `density`, or the name of the [`Proof`].
    pub fn name(self) -> &'static str {
        match self {
            Self::Graph(proof) => proof.name(),
            Self::Constraints => "constraints",
            Self::Overfull => "overfull",
            Self::Density => "density",
        }
    }
}

/// A coloring of nodes, items or edges, and how far from the fewest colors it can be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bounded<C> {
    coloring: C,
    count: usize,
    clique: Vec<NodeId>,
    lower_bound: usize,
    reason: Reason,
    solution: Option<Solution>,
    pub(super) was_too_large: bool,
}

impl<C> Bounded<C> {
    /// A coloring of `count` colors, with a clique as its bound.
    pub(super) fn new(coloring: C, count: usize, clique: Vec<NodeId>) -> Self {
        Self {
            coloring,
            count,
            lower_bound: clique.len(),
            clique,
            reason: Reason::Graph(Proof::Clique),
            solution: None,
            was_too_large: false,
        }
    }

    /// Takes this bound if it is higher.
    pub(super) fn at_least(mut self, bound: usize, reason: Reason) -> Self {
        if bound > self.lower_bound {
            (self.lower_bound, self.reason, self.solution) = (bound, reason, None);
        }
        self
    }

    /// The same bound with another form of the coloring.
    pub(super) fn map<D>(self, convert: impl FnOnce(C) -> D) -> Bounded<D> {
        Bounded {
            coloring: convert(self.coloring),
            count: self.count,
            clique: self.clique,
            lower_bound: self.lower_bound,
            reason: self.reason,
            solution: self.solution,
            was_too_large: self.was_too_large,
        }
    }

    /// The same bound with another coloring, of `count` colors.
    pub(super) fn with_coloring<D>(self, coloring: D, count: usize) -> Bounded<D> {
        Bounded {
            count,
            ..self.map(|_| coloring)
        }
    }

    /// The better coloring, the larger clique and the higher bound of two answers to one problem.
    pub(super) fn or_better(mut self, other: Self) -> Self {
        if other.count < self.count {
            (self.coloring, self.count) = (other.coloring, other.count);
        }
        if other.clique.len() > self.clique.len() {
            self.clique = other.clique;
        }
        if other.lower_bound > self.lower_bound {
            (self.lower_bound, self.reason) = (other.lower_bound, other.reason);
            self.solution = other.solution;
        }
        self
    }

    /// The coloring.
    pub fn coloring(&self) -> &C {
        &self.coloring
    }

    /// The coloring alone.
    pub fn into_coloring(self) -> C {
        self.coloring
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.count
    }

    /// The largest set found of things that must all differ, in order of id. An edge's id is its
    /// place in [`Graph::edges`](crate::Graph::edges) or [`Multigraph::edges`](super::Multigraph::edges).
    pub fn clique(&self) -> &[NodeId] {
        &self.clique
    }

    /// No answer to the problem has fewer colors than this.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether the number of colors is proven to be the fewest.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound == self.count
    }

    /// The proof, if the coloring is optimal.
    pub fn proof(&self) -> Option<Reason> {
        self.is_optimal().then_some(self.reason)
    }

    /// Whether too many pairs must differ to build their graph, so that iterated greedy ran on the
    /// groups, whatever the solver's method.
    pub fn was_too_large(&self) -> bool {
        self.was_too_large
    }

    /// The search on which the bound rests, if it is one on the unconstrained graph. A certificate
    /// is made from it.
    pub fn solution(&self) -> Option<&Solution> {
        self.solution.as_ref()
    }
}

impl From<Solution> for Bounded<Coloring> {
    fn from(solution: Solution) -> Self {
        Self {
            coloring: solution.coloring().clone(),
            count: solution.coloring().color_count(),
            clique: solution.clique().to_vec(),
            lower_bound: solution.lower_bound(),
            reason: Reason::Graph(solution.bound_proof()),
            solution: Some(solution),
            was_too_large: false,
        }
    }
}
