#![doc = include_str!("../README.md")]

mod limits;
mod models;
mod rewire;
mod wiring;

pub use models::{ClusteredDegrees, Gnm, Gnp, Planted, PlantedComplexes, PreferentialAttachment};
pub use rewire::{
    Assortative, Disassortative, KeepTriangles, Neutral, Noise, Rewired, Start, TargetAssortativity,
};
