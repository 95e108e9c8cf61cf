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
mod repair;
#[cfg(feature = "search")]
pub mod search;

pub use chromanet_graph::{
    Attempt, Cancel, Colorer, Coloring, Control, Csr, Edge, Error, Graph, Integer, NodeId,
    Progress, Result, Topology,
};
#[cfg(feature = "petgraph")]
pub use chromanet_graph::{NodeColors, PetgraphAdapter};
#[cfg(feature = "petgraph")]
pub use dsatur::color_petgraph;
pub use dsatur::{Dsatur, TieRule, dsatur};
pub use greedy::{InOrder, LargestFirst, Natural, SmallestLast};
pub use repair::{Repair, repair};
