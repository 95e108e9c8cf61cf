//! Random-mutation hill climbing, as in Khor (2010).
//!
//! A run starts from uniformly random colors out of a fixed palette. Each evaluation draws a
//! count k from 1 to a sixteenth of the number of nodes, then k nodes with replacement
//! and a color for each. The change is kept unless more edges then join nodes of one color. The
//! run ends when none does, or when its evaluations are spent.
//!
//! An evaluation takes O(k) time to draw, and most are rejected after a few look-ups in a table.
//! A run takes O(n) memory for n nodes, whatever the palette. The method is here to repeat the
//! paper's experiments: [`Dsatur`](crate::Dsatur) is far faster, and seldom needs more colors.
//!
//! ```
//! use chromanet_color::hill_climb::HillClimb;
//! use chromanet_graph::{Colorer, Error, Graph};
//!
//! let ring = Graph::from_edges(5, [(0, 1), (1, 2), (2, 3), (3, 4), (4, 0)])?;
//! assert_eq!(HillClimb::new().with_seed(7).color(&ring)?.color_count(), 3);
//!
//! let too_few = HillClimb::new().with_palette(2).with_evaluations(1000).color(&ring);
//! assert!(matches!(too_few, Err(Error::NoColoring(best)) if best.conflicts() == 1));
//! # Ok::<(), Error>(())
//! ```

mod climber;
mod draws;
#[cfg(test)]
mod naive;
mod records;
#[cfg(test)]
mod tests;
mod witnesses;

use std::time::{Duration, Instant};

use chromanet_graph::random::Stream;
use chromanet_graph::{Colorer, Coloring, Control, Error, Graph, Result, Topology};

use climber::Climber;
use draws::Draws;
pub use records::Climb;

/// A search over palettes gives up after this many.
const MOST_PALETTES: usize = 32;
/// About how many mutations are drawn between two looks at the clock and the control.
const MUTATIONS_A_ROUND: usize = 1 << 16;

/// The paper's hill climber.
///
/// As a [`Colorer`] it makes one run if it has a palette. Without one it starts with as many colors
/// as DSATUR needs, and after each failed run adds an eighth, or at least 1. It gives up at the time
/// limit or after 32 palettes. It numbers the colors in use from 0.
#[derive(Clone, Debug)]
pub struct HillClimb {
    palette: Option<usize>,
    seed: u64,
    evaluations: u64,
    time_limit: Option<Duration>,
    control: Control,
}

impl Default for HillClimb {
    fn default() -> Self {
        Self {
            palette: None,
            seed: 0,
            evaluations: 2_000_000,
            time_limit: None,
            control: Control::new(),
        }
    }
}

impl HillClimb {
    /// The paper's settings, with no fixed palette and seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Draws from this many colors. The default is the number that DSATUR needs.
    #[must_use]
    pub fn with_palette(mut self, colors: usize) -> Self {
        self.palette = Some(colors);
        self
    }

    /// Sets the seed.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Ends each run after this many evaluations. The default is 2,000,000.
    #[must_use]
    pub fn with_evaluations(mut self, evaluations: u64) -> Self {
        self.evaluations = evaluations;
        self
    }

    /// Ends a call after this long, over all its runs. The result then depends on the machine.
    #[must_use]
    pub fn with_time_limit(mut self, limit: Duration) -> Self {
        self.time_limit = Some(limit);
        self
    }

    /// Lets the caller cancel the work and follow the evaluations of each run.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// One run, with its records for each node. Finding no coloring is not an error here.
    ///
    /// # Errors
    /// [`Error::InvalidParameter`] and [`Error::Cancelled`].
    pub fn run(&self, graph: &dyn Topology) -> Result<Climb> {
        let (start, graph) = (Instant::now(), graph.to_graph()?);
        let palette = self.first_palette(&graph)?;
        self.climb(&graph, palette, most_mutations(&graph), start)
    }

    /// The run with the fewest conflicts, over growing palettes unless one is set.
    fn best_run(&self, graph: &Graph) -> Result<Climb> {
        let (start, mut palette) = (Instant::now(), self.first_palette(graph)?);
        let conflicts = |run: &Climb| run.outcome().map_or_else(|best| best.conflicts(), |_| 0);
        let mut best = self.climb(graph, palette, most_mutations(graph), start)?;
        for _ in 1..MOST_PALETTES {
            if self.palette.is_some() || best.outcome.is_ok() || self.is_late(start) {
                break;
            }
            palette = (palette + (palette / 8).max(1)).min(u32::MAX as usize);
            let run = self.climb(graph, palette, most_mutations(graph), start)?;
            best = std::cmp::min_by_key(best, run, conflicts);
        }
        Ok(best)
    }

    fn first_palette(&self, graph: &Graph) -> Result<usize> {
        let least = graph.node_count().min(1);
        match self.palette {
            None => Ok(crate::dsatur(graph).color_count()),
            Some(palette) if (least..=u32::MAX as usize).contains(&palette) => Ok(palette),
            Some(palette) => Err(Error::invalid_parameter(
                "palette",
                format!("must hold from 1 to {} colors, not {palette}", u32::MAX),
            )),
        }
    }

    fn is_late(&self, start: Instant) -> bool {
        self.time_limit
            .is_some_and(|limit| start.elapsed() >= limit)
    }

    /// One run, which mutates up to `most` nodes at a time.
    fn climb(&self, graph: &Graph, palette: usize, most: usize, start: Instant) -> Result<Climb> {
        self.control.check()?;
        let nodes = graph.node_count();
        let mut draws = Draws::new(Stream::for_task(self.seed, 0), nodes, palette, most);
        let mut climber = Climber::new(graph, draws.start(nodes), palette);
        let round = (MUTATIONS_A_ROUND / most).clamp(1, 4096) as u64;
        let stage = format!("hill climbing with {palette} colors");
        while !climber.is_proper()
            && climber.evaluations() < self.evaluations
            && !self.is_late(start)
        {
            self.control.check()?;
            climber.climb_to(
                self.evaluations.min(climber.evaluations() + round),
                &mut draws,
            );
            self.control
                .report(&stage, climber.evaluations(), Some(self.evaluations));
        }
        climber.finish(palette)
    }
}

/// The paper's mutation rate: up to a sixteenth of the nodes at a time.
fn most_mutations(graph: &Graph) -> usize {
    (graph.node_count() / 16).max(1)
}

impl Colorer for HillClimb {
    /// # Errors
    /// [`Error::NoColoring`] with the attempt that had the fewest conflicts, and as [`Self::run`].
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        let outcome = self.best_run(&graph)?.outcome;
        let coloring = outcome.map_err(|attempt| Error::NoColoring(Box::new(attempt)))?;
        let mut colors = vec![0; graph.node_count()];
        for (class, color) in coloring.classes().iter().zip(0..) {
            class.iter().for_each(|node| colors[node.index()] = color);
        }
        Coloring::new(&graph, colors)
    }
}
