#![doc = include_str!("../README.md")]

mod matching;
mod metric;
mod names;
mod overlaps;
mod protocol;
mod reference;
mod scores;

pub use metric::{
    Accuracy, Composite, F1, FractionMatched, Homogeneity, MatchingRatio, MeanCoverage,
    MedianCoverage, Precision, Sensitivity, Separation,
};
pub use protocol::{Excluded, Protocol};
pub use reference::{Match, Reference};
pub use scores::Scores;
