//! Rewiring that sorts edge ends by degree, after Xulvi-Brunet and Sokolov.

use chromanet_graph::random::{Rng, Stream};
use chromanet_graph::{Control, Graph, Result};

use super::Rewired;
use crate::limits::Attempts;
use crate::wiring::{Edge, degrees_of};

/// Joins nodes of like degree, and keeps every degree (Xulvi-Brunet and Sokolov's rule).
///
/// An attempt draws two edges, and joins the two ends of highest degree and the two of lowest.
/// Ties fall at random. It is skipped if the edges share an end or a new edge exists already.
/// The effect keeps growing with the number of attempts.
#[derive(Clone, Debug)]
pub struct Assortative {
    attempts: Attempts,
    control: Control,
}

counted_rewirer!(Assortative, 20);

impl Assortative {
    /// A rewired copy, whose assortativity is no lower than the graph's.
    ///
    /// # Errors
    /// If the attempts are too many, or the work was cancelled.
    pub fn run(&self, graph: &Graph, rng: &mut dyn Rng) -> Result<Rewired> {
        let pair = |[a, b, c, d]: [u32; 4]| [[a, b], [c, d]];
        pair_by_degree(graph, self.attempts, &self.control, rng, pair)
    }
}

/// Joins hubs to nodes of low degree, and keeps every degree.
///
/// It is [`Assortative`], but joins the end of highest degree to that of lowest, and the middle
/// two to each other.
#[derive(Clone, Debug)]
pub struct Disassortative {
    attempts: Attempts,
    control: Control,
}

counted_rewirer!(Disassortative, 20);

impl Disassortative {
    /// A rewired copy, whose assortativity is no higher than the graph's.
    ///
    /// # Errors
    /// If the attempts are too many, or the work was cancelled.
    pub fn run(&self, graph: &Graph, rng: &mut dyn Rng) -> Result<Rewired> {
        let pair = |[a, b, c, d]: [u32; 4]| [[a, d], [b, c]];
        pair_by_degree(graph, self.attempts, &self.control, rng, pair)
    }
}

fn pair_by_degree(
    graph: &Graph,
    attempts: Attempts,
    control: &Control,
    rng: &mut dyn Rng,
    pair: impl Fn([u32; 4]) -> [Edge; 2],
) -> Result<Rewired> {
    let attempts = attempts.total(graph.edge_count())?;
    let (degrees, mut stream) = (degrees_of(graph), Stream::drawn_from(rng));
    Rewired::by_swaps(graph, |wiring| {
        wiring.walk(attempts, &mut stream, control, |wiring, pick, stream| {
            let sorted = sort_ends(wiring.ends(pick), &degrees, stream.word());
            wiring.try_swap(pick, pair(sorted));
        })
    })
}

/// Sorts by degree without branches. Each end gets 16 of the `random` bits to break ties.
#[inline(always)]
fn sort_ends(ends: [u32; 4], degrees: &[u32], random: u64) -> [u32; 4] {
    let mut keys = [0, 1, 2, 3].map(|i| {
        let tie = random >> (16 * i) & 0xffff;
        u64::from(degrees[ends[i] as usize]) << 18 | tie << 2 | i as u64
    });
    for (i, j) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
        (keys[i], keys[j]) = (keys[i].min(keys[j]), keys[i].max(keys[j]));
    }
    keys.map(|key| ends[(key & 3) as usize])
}
