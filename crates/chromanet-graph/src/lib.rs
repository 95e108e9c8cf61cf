#![doc = include_str!("../README.md")]

#[cfg(feature = "petgraph")]
mod adapter;
mod attempt;
mod builder;
mod choice;
pub mod clique;
mod coloring;
mod complexes;
mod control;
pub mod cores;
mod error;
mod graph;
#[doc(hidden)]
pub mod hypergeometric;
#[doc(hidden)]
pub mod in_place;
mod integer;
mod lists;
#[doc(hidden)]
pub mod memory;
pub mod message;
mod names;
mod network;
mod node;
#[doc(hidden)]
pub mod parallel;
mod parts;
pub mod paths;
mod purifications;
pub mod random;
pub mod stats;
#[cfg(feature = "serde")]
mod stored;
mod traits;
mod verify;
#[doc(hidden)]
pub mod words;

#[cfg(feature = "petgraph")]
pub use adapter::{NodeColors, PetgraphAdapter};
pub use attempt::Attempt;
pub use builder::{Dropped, GraphBuilder};
pub use coloring::Coloring;
pub use complexes::{Complex, Complexes, NamedComplex};
pub use control::{Cancel, Control, Progress};
pub use error::{Error, Result};
pub use graph::Graph;
pub use integer::{Edge, Integer};
pub use lists::Csr;
pub use network::{Network, NetworkBuilder};
pub use node::NodeId;
pub use purifications::{Purification, Purifications};
pub use traits::{Colorer, Detector, Generator, Metric, Rewirer, Topology};
pub use verify::{Verdict, verify};
