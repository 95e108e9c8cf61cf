#![doc = include_str!("../README.md")]

mod guided;
mod ranking;
mod tasks;

pub use guided::{ColorGuided, DegreeGuided, Guide, RandomCliques};

/// The fewest members that a detector reports. A pair is an edge, and says nothing new.
const MIN_SIZE: usize = 3;
