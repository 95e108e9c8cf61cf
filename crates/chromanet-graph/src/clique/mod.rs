//! Cliques. A clique of k nodes needs k colors, so each one is a lower bound.
//!
//! ```
//! use chromanet_graph::{Graph, clique};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 0), (2, 3)])?;
//! assert_eq!(clique::quick(&graph).len(), 3);
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod quick;

pub use quick::quick;
