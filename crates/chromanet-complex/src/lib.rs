#![doc = include_str!("../README.md")]

mod auto;
mod canonical;
mod cohesive;
mod growth;
mod guided;
mod mcl;
mod mcode;
mod overlap;
mod pulldowns;
mod ranking;
mod sets;
mod tasks;
mod weighted;

pub use chromanet_graph::{
    Cancel, Colorer, Coloring, Complex, Complexes, Control, Detector, Error, Graph, NamedComplex,
    Network, NetworkBuilder, NodeId, Purification, Purifications, Result,
};

pub use auto::Auto;
#[doc(hidden)]
pub use auto::fitting;
pub use cohesive::Cohesive;
pub use guided::{ColorGuided, DegreeGuided, Guide, RandomCliques};
pub use mcl::Mcl;
pub use mcode::Mcode;
pub use pulldowns::ScoredPairs;

/// The fewest members that a detector reports, unless it is asked for pairs.
const MIN_SIZE: usize = 3;

/// The graph's nodes that are in none of the complexes, in order of id.
pub fn unassigned(graph: &Graph, complexes: &[Complex]) -> Vec<NodeId> {
    let assigned = Complex::new(complexes.iter().flat_map(Complex::members).copied());
    graph
        .nodes()
        .filter(|&node| !assigned.contains(node))
        .collect()
}
