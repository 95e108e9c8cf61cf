//! Exhaustive search, and other ways to show that a palette is too small.

mod bits;
mod branch;
mod domains;
mod first_clique;
pub(crate) mod formula;
#[cfg(feature = "sat")]
pub(crate) mod learning;
mod lists;
mod mycielski;
mod stiebitz;
mod subgraphs;
#[cfg(test)]
mod tests;

use super::Meter;
use super::evidence::Evidence;
use super::task::{Engine, Known, Search, Setup};
use subgraphs::{Solver, Subgraphs};

/// Branch and bound on the whole kernel.
pub(super) const BRANCH: Search = Search {
    start: |setup, meter| Some(branch::start(setup.part, setup.palette, meter)?),
    drops_dominated: true,
};

/// The known constructions, and then branch and bound on the hardest subgraphs first.
pub(super) const SUBGRAPHS: Search = Search {
    start,
    drops_dominated: true,
};

/// Clause learning on the hardest subgraphs first.
#[cfg(feature = "sat")]
pub(super) const LEARNING: Search = Search {
    start: |setup, meter| Some(Box::new(Subgraphs::new(setup, Solver::LEARNING, meter)?)),
    drops_dominated: true,
};

fn start(setup: Setup, meter: &mut Meter) -> Option<Box<dyn Engine>> {
    let layers = mycielski::layers(&setup.part, setup.palette, meter);
    let evidence = layers
        .or_else(|| stiebitz::chain(&setup.part, meter))
        .map(Evidence::Layers);
    Some(
        match evidence.filter(|found| found.bound() > setup.palette) {
            None => Box::new(Subgraphs::new(setup, Solver::BRANCH, meter)?),
            found => Box::new(Known(found)),
        },
    )
}
