//! The traits and the types that most programs need.
//!
//! ```
//! use chromanet::prelude::*;
//!
//! let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
//! assert_eq!(Dsatur::new().color(&path)?.color_count(), 2);
//! # Ok::<(), chromanet::graph::Error>(())
//! ```

#[cfg(feature = "color")]
pub use chromanet_color::search::{Best, Budget};
#[cfg(feature = "color")]
pub use chromanet_color::{Dsatur, dsatur};
#[cfg(feature = "complex")]
pub use chromanet_complex::Auto;
#[cfg(feature = "petgraph")]
pub use chromanet_graph::PetgraphAdapter;
pub use chromanet_graph::random::Stream;
pub use chromanet_graph::{
    Cancel, Colorer, Coloring, Complex, Complexes, Control, Csr, Detector, Generator, Graph,
    Metric, Network, NetworkBuilder, NodeId, Rewirer, Topology,
};

#[cfg(feature = "jobs")]
pub use crate::jobs::{Context, Input, ReadOptions, Source};
