//! The fewest colors that can be found, a lower bound, and a proof when the two meet.
//!
//! [`Best`] is the one to call. By default it combines every [`Method`] under one [`Budget`].
//! [`Rlf`] is a single greedy pass, and proves nothing.
//!
//! ```
//! use chromanet_color::search::{Best, Budget, Proof};
//! use chromanet_graph::Graph;
//!
//! // A ring of five around a hub: its cliques have 3 nodes, yet it needs 4 colors.
//! let wheel = Graph::from_edges(6, (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, 5)]))?;
//! let solution = Best::new().with_budget(Budget::steps(10_000)).solve(&wheel)?;
//! assert_eq!(solution.coloring().color_count(), 4);
//! assert_eq!((solution.clique().len(), solution.lower_bound()), (3, 4));
//! assert!(solution.is_optimal() && solution.proof() != Some(Proof::Clique));
//! # Ok::<(), chromanet_graph::Error>(())
//! ```
//!
//! Every search starts from DSATUR's coloring and never returns a worse one. Memory is linear in
//! the size of the graph, beside tens of MB for the fractional bound and a few hundred for
//! clause learning. A [certificate](crate::certificate) lets others check the lower bound.

mod best;
mod breakout;
mod budget;
pub(crate) mod evidence;
mod evolve;
pub(crate) mod exact;
mod fit;
mod fractional;
mod iterated;
mod kernel;
mod orders;
pub(crate) mod part;
pub(crate) mod partial;
mod portfolio;
mod proof;
mod regime;
mod rlf;
mod run;
#[cfg(feature = "serde")]
mod saved;
mod schedule;
mod set;
mod solution;
mod tabu;
mod task;
#[cfg(test)]
mod tests;

pub use best::Best;
pub use budget::Budget;
pub use portfolio::Method;
pub use proof::Proof;
pub use rlf::Rlf;
#[cfg(feature = "serde")]
pub use saved::SavedSolution;
pub use solution::Solution;

pub(crate) use chromanet_graph::clique::Meter;

/// No color, or no place in a list.
pub(crate) const NONE: u32 = u32::MAX;
