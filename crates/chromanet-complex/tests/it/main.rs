//! The detectors against naive versions, worked cases and awkward networks.

mod guided;
mod support;
