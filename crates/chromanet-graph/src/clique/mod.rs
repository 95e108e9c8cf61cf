//! Cliques. A clique of k nodes needs k colors, so each one is a lower bound.
//!
//! [`quick`] finds a large clique in linear time, and [`MaxClique`] a largest one.
//!
//! ```
//! use chromanet_graph::Graph;
//! use chromanet_graph::clique::{self, MaxClique};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 0), (2, 3)])?;
//! assert_eq!(clique::quick(&graph).len(), 3);
//!
//! let largest = MaxClique::new().with_steps(1_000_000).find(&graph);
//! assert!(largest.is_maximum());
//! assert_eq!(largest.nodes().len(), 3);
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod branch;
mod maximum;
mod meter;
mod quick;
mod shells;
#[cfg(test)]
mod tests;

pub use maximum::{Clique, MaxClique};
#[doc(hidden)]
pub use meter::Meter;
pub use quick::quick;
