//! What a search returns.

use chromanet_graph::{Coloring, NodeId};

use super::Proof;
use super::evidence::Evidence;

/// The best coloring that a search found, and how far from the fewest colors it can be.
///
/// With the `serde` feature it serializes, and is read back as a `SavedSolution`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    pub(super) coloring: Coloring,
    pub(super) clique: Vec<NodeId>,
    pub(super) lower_bound: usize,
    /// Arguments for ever higher bounds. Only the last can be a refutation.
    pub(crate) evidence: Vec<Evidence>,
    pub(super) steps: u64,
}

impl Solution {
    /// The coloring. Its colors run from 0, with no gaps.
    pub fn coloring(&self) -> &Coloring {
        &self.coloring
    }

    /// The coloring alone.
    pub fn into_coloring(self) -> Coloring {
        self.coloring
    }

    /// The largest clique found, in order of id.
    pub fn clique(&self) -> &[NodeId] {
        &self.clique
    }

    /// No coloring has fewer colors than this. It is at least the size of the clique.
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether the number of colors is proven to be the chromatic number.
    pub fn is_optimal(&self) -> bool {
        self.lower_bound == self.coloring.color_count()
    }

    /// The proof, if the coloring is optimal.
    pub fn proof(&self) -> Option<Proof> {
        self.is_optimal().then(|| self.bound_proof())
    }

    /// What the lower bound rests on, whether or not the coloring meets it.
    pub(crate) fn bound_proof(&self) -> Proof {
        match self.evidence.last() {
            _ if self.clique.len() == self.lower_bound => Proof::Clique,
            Some(evidence) => evidence.proof(),
            // DSATUR has found an odd cycle.
            None => Proof::Search,
        }
    }

    /// The steps spent. See [`Budget`](super::Budget).
    pub fn steps(&self) -> u64 {
        self.steps
    }
}
