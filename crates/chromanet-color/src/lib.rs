#![doc = include_str!("../README.md")]

#[cfg(feature = "search")]
pub mod certificate;
#[cfg(feature = "search")]
pub mod concurrency;
mod dsatur;
mod greedy;
pub mod hill_climb;
#[cfg(feature = "search")]
pub mod problems;
#[cfg(feature = "search")]
pub mod search;

pub use chromanet_graph::{
    Attempt, Cancel, Colorer, Coloring, Control, Error, Graph, NodeId, Progress, Result, Topology,
};
#[cfg(feature = "petgraph")]
pub use chromanet_graph::{NodeColors, PetgraphAdapter};
pub use dsatur::{Dsatur, TieRule, dsatur};
pub use greedy::{LargestFirst, SmallestLast};
