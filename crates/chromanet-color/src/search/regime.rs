//! The states of a search that call for different shares of its time.

use super::run::Run;

/// The ops after which the first regime ends, and the early one.
const FIRST_OPS: u64 = 10_000_000;
pub(super) const EARLY_OPS: u64 = 100_000_000;
/// A graph is large and sparse beyond this many edges, and under this many a node.
const LARGE_EDGES: usize = 250_000;
const SPARSE: usize = 50;

/// The number of regimes.
pub(super) const REGIMES: usize = Regime::Large as usize + 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Regime {
    /// The first milliseconds, which settle most graphs.
    First,
    /// Before the methods that need a long run can pay.
    Early,
    /// Later, if the bounds may meet: they are at most two apart and branching can raise the lower
    /// one, or a clique has six sevenths as many nodes as there are colors.
    Close,
    /// Later, otherwise, as on dense random graphs.
    Apart,
    /// At any time, on a large sparse graph.
    Large,
}

impl Regime {
    pub(super) fn of(run: &Run<'_>) -> Self {
        let (edges, bounds) = (run.graph.edge_count(), run.bounds);
        let has_small_gap = bounds.upper - bounds.lower <= 2 && !run.rests_on_weights();
        let has_large_clique = 7 * run.clique.len() >= 6 * bounds.upper;
        match run.meter.spent() {
            _ if edges > LARGE_EDGES && edges < SPARSE * run.graph.node_count() => Self::Large,
            ..FIRST_OPS => Self::First,
            FIRST_OPS..EARLY_OPS => Self::Early,
            _ if has_small_gap || has_large_clique => Self::Close,
            _ => Self::Apart,
        }
    }
}
