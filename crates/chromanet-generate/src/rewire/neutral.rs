//! Uniform rewiring.

use chromanet_graph::random::{Rng, Stream};
use chromanet_graph::{Control, Graph, Result};

use super::Rewired;
use crate::limits::Attempts;

/// Draws a graph uniformly from those with the same degrees, by swapping the ends of random
/// pairs of edges. An attempt takes constant time.
///
/// A swap that would make a loop or repeat an edge is refused and still counts as a step, which
/// is what makes the walk's limit uniform.
///
/// ```
/// use chromanet_generate::{Graph, Neutral, Stream};
///
/// let ring = Graph::from_edges(100, (0..100).map(|node| (node, (node + 1) % 100)))?;
/// let copy = Neutral::new().run(&ring, &mut Stream::new(0))?;
/// assert!(copy.edges_changed() > 0.9);
/// assert!(copy.graph().degrees().all(|degree| degree == 2));
/// # Ok::<(), chromanet_generate::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Neutral {
    attempts: Attempts,
    control: Control,
}

counted_rewirer!(Neutral, 10);

impl Neutral {
    /// A rewired copy. A graph that admits no swap, such as a star, comes back at once.
    ///
    /// # Errors
    /// If the attempts are too many, or the work was cancelled.
    pub fn run(&self, graph: &Graph, rng: &mut dyn Rng) -> Result<Rewired> {
        let attempts = self.attempts.total(graph.edge_count())?;
        let mut stream = Stream::drawn_from(rng);
        Rewired::by_swaps(graph, |wiring| {
            wiring.shuffle(attempts, &mut stream, &self.control)
        })
    }

    /// As [`Self::run`], but with fewer attempts where few are refused, as in a large sparse graph.
    ///
    /// One attempt for each edge shows the share that succeed. That sets the number for 3.5 swaps
    /// an edge, which leave under one edge in a thousand untouched. It never exceeds that of `run`.
    ///
    /// # Errors
    /// As [`Self::run`].
    pub fn run_until_mixed(&self, graph: &Graph, rng: &mut dyn Rng) -> Result<Rewired> {
        let most = self.attempts.total(graph.edge_count())?;
        let edges = graph.edge_count() as f64;
        let mut stream = Stream::drawn_from(rng);
        Rewired::by_swaps(graph, |wiring| {
            let trial = most.min(edges as u64);
            wiring.shuffle(trial, &mut stream, &self.control)?;
            // To stop at a count of swaps would favor the graphs that admit the most.
            let enough = 3.5 * edges * trial as f64 / wiring.swaps as f64;
            let rest = (enough as u64).clamp(trial, most) - trial;
            wiring.shuffle(rest, &mut stream, &self.control)
        })
    }
}
