//! What an algorithm found, whatever the problem.

use chromanet_color::problems::{Bounded, ProblemError, Reason};
use chromanet_color::search::{Proof, Solution};
use chromanet_graph::NodeId;

use super::Algorithm;
use crate::jobs::Message;

/// What was found, or an error that may mean that the request cannot be met.
pub(super) type Outcome = Result<Found, ProblemError>;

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
