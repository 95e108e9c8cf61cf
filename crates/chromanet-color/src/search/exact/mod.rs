//! Exhaustive search, and other ways to show that a palette is too small.

mod anchor;
mod bits;
mod branch;
mod ladder;
mod lists;
mod mycielski;
mod set;
#[cfg(test)]
mod tests;

use super::task::Method;
use ladder::Ladder;

/// Branch and bound on the whole kernel.
pub(super) const BRANCH: Method = Method {
    start: |setup, meter| Some(branch::start(setup.part, setup.palette, meter)?),
    drops_dominated: true,
};

/// Branch and bound on the hardest subgraphs first.
pub(super) const LADDER: Method = Method {
    start: |setup, meter| Some(Box::new(Ladder::new(setup, meter)?)),
    drops_dominated: true,
};
