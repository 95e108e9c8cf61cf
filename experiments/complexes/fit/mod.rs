//! Fitting the default detector's model.

mod copies;
mod corpus;
mod descent;
mod held_out;
mod learning;
mod synthetic;

use chromanet::complex::fitting::Model;
use chromanet::graph::random::Stream;

use super::Benchmark;
use crate::support::Result;
use corpus::Labeled;
pub use held_out::HeldOut;

/// A fit on some benchmarks. Those with one first reference count as one organism.
#[derive(Clone, Debug)]
pub struct Fit<'a> {
    benchmarks: &'a [Benchmark],
    /// Each one's network, cuts and copies.
    families: Vec<Vec<Labeled>>,
    draws: usize,
    seed: u64,
}

fn organism(benchmark: &Benchmark) -> &str {
    &benchmark.references[0].0
}

impl<'a> Fit<'a> {
    /// The samples that each perceptron of the built-in model was shown.
    pub const DRAWS: usize = 3_000_000;

    /// A fit on these networks, each with the reference by which it is scored and perhaps a second.
    /// Each perceptron is shown `draws` samples.
    ///
    /// # Errors
    /// If a copy of a network cannot be built.
    pub fn new(benchmarks: &'a [Benchmark], draws: usize, seed: u64) -> Result<Self> {
        let mut stream = Stream::new(seed);
        let family = |each: &Benchmark| Labeled::family(&each.network, &each.catalogs, &mut stream);
        Ok(Self {
            benchmarks,
            families: benchmarks.iter().map(family).collect::<Result<_>>()?,
            draws,
            seed,
        })
    }

    /// The model of all the benchmarks, or of all but those of one organism, which is named by its
    /// first reference.
    ///
    /// # Errors
    /// If a planted network cannot be made.
    pub fn model(&self, left_out: Option<&str>) -> Result<Model> {
        let used = (self.benchmarks.iter().zip(&self.families))
            .filter(|(benchmark, _)| Some(organism(benchmark)) != left_out)
            .flat_map(|(_, family)| family);
        learning::fit(&Vec::from_iter(used), self.draws, self.seed)
    }
}
