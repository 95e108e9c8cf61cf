//! The fractional bound, by column generation (Mehrotra and Trick 1996).
//!
//! Give the nodes weights. If no independent set outweighs M, the colors number at least the total
//! weight over M. The best weights are the duals of a linear program that covers the nodes with
//! independent sets. Those are too many to list, so the program starts with a few, and a tabu
//! search or branch and bound adds sets that the present weights make too heavy.
//!
//! The duals swing widely, so sets are sought at a point between them and the *center*: the best
//! weights so far at which none was found (Wentges 1997). A bound counts only once weights are
//! rounded to integers and branch and bound has found their heaviest independent set.

mod columns;
mod cover;
mod heaviest;
mod pricing;
mod simplex;
#[cfg(test)]
mod tests;
mod weights;

use super::Meter;
use super::part::Rows;
use super::task::{Engine, Known, Search, Setup};
use columns::Columns;

pub(super) const SEARCH: Search = Search {
    start,
    drops_dominated: true,
};

fn start(setup: Setup, meter: &mut Meter) -> Option<Box<dyn Engine>> {
    let nodes = setup.part.len();
    Some(match nodes {
        // Where under a tenth of the pairs are edges, the heaviest set is out of reach.
        _ if nodes > 150 && setup.part.arcs() * 10 < nodes * nodes => Box::new(Known(None)),
        ..=256 => Box::new(Columns::<4>::new(setup, meter)?),
        257..=512 => Box::new(Columns::<8>::new(setup, meter)?),
        513..=1024 => Box::new(Columns::<16>::new(setup, meter)?),
        _ => Box::new(Known(None)),
    })
}
