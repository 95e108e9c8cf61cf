//! What runs leave behind.

use chromanet_graph::{Attempt, Coloring};

/// One run of [`HillClimb`](super::HillClimb), successful or not.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Climb {
    pub(super) outcome: Result<Coloring, Attempt>,
    pub(super) palette: usize,
    pub(super) evaluations: u64,
    pub(super) kept: Vec<u64>,
    pub(super) last_kept: Vec<u64>,
}

impl Climb {
    /// The coloring, in the colors as they were drawn, so that some numbers may be unused.
    ///
    /// # Errors
    /// If the run failed, its last colors. It never kept a step back, so they are its best.
    pub fn outcome(&self) -> Result<&Coloring, &Attempt> {
        self.outcome.as_ref()
    }

    /// The number of colors that the run drew from.
    pub fn palette(&self) -> usize {
        self.palette
    }

    /// The evaluations that the run made.
    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    /// For each node, how many kept mutations changed its color.
    pub fn kept_mutations(&self) -> &[u64] {
        &self.kept
    }

    /// For each node, the evaluation that last changed its color, from 1; 0 if none did.
    pub fn last_kept(&self) -> &[u64] {
        &self.last_kept
    }
}
