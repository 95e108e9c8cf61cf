//! The detectors against naive versions, worked cases and awkward networks.

mod auto;
mod cohesive;
mod contract;
mod guided;
mod mcl;
mod mcode;
mod support;
