//! What chance would give: rewired copies of a network, which [`null_test`](crate::null_test) and
//! [`concurrency`](crate::concurrency) set it against.
//!
//! A copy depends only on the network, the [`Null`], the seed and its own number. So two tests under
//! one null see the same copies, whether they run apart or together.
//!
//! The p-values are those of a Monte Carlo test: with `n` copies of which `k` are at least as
//! extreme as the network, p = (k + 1) / (n + 1). Each side is tested at 5%.

mod copies;
mod null;
pub(crate) mod significance;

pub(crate) use copies::{Copies, Sample, Test};
pub use null::Null;
pub(crate) use null::Original;
pub use significance::Verdict;
