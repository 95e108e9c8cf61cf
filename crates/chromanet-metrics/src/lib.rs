#![doc = include_str!("../README.md")]

mod bands;
mod comparison;
mod excluded;
mod matching;
mod metric;
mod names;
mod overlaps;
mod protocol;
mod redundancy;
mod reference;
mod scores;

pub use bands::Band;
pub use chromanet_graph::{
    Complex, Complexes, Error, Graph, Metric, NamedComplex, Network, NodeId,
};
pub use comparison::{Comparison, Difference, Known, Status};
pub use excluded::Excluded;
pub use metric::{
    Accuracy, Composite, F1, FractionMatched, Homogeneity, MatchedF1, MatchingRatio, MeanCoverage,
    MedianCoverage, Precision, Sensitivity, Separation,
};
pub use protocol::Protocol;
pub use reference::Reference;
pub use scores::Scores;
