//! Exhaustive search.

mod branch;

use super::task::Method;

/// Branch and bound on the whole kernel.
pub(super) const BRANCH: Method = Method {
    start: branch::start,
    drops_dominated: true,
};

pub(super) const LADDER: Method = BRANCH;
