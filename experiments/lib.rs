//! The experiments of Khor (2010), as functions that the programs in `examples/` call.

pub mod coloring;
pub mod complexes;
pub mod ppi;
pub mod support;

/// The manual's Rust runs as it is printed.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/coloring.md")]
#[doc = include_str!("../docs/concurrency.md")]
#[doc = include_str!("../docs/generators.md")]
mod manual {}
