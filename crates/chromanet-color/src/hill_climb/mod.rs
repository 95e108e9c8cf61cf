//! Random-mutation hill climbing, as in Khor (2010).
//!
//! A run starts from uniformly random colors out of a fixed palette. Each evaluation draws a
//! count k from 1 to the mutation rate times the number of nodes, then k nodes with replacement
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
use chromanet_graph::{Colorer, Coloring, Control, Error, Graph, Result, Topology, parallel};

use climber::Climber;
use draws::Draws;
pub use records::{Climb, PaletteRuns};

/// A search over palettes gives up after this many.
const MOST_PALETTES: usize = 32;
/// About how many mutations are drawn between two looks at the clock and the control.
const MUTATIONS_A_ROUND: usize = 1 << 16;

/// The paper's hill climber.
///
/// As a [`Colorer`] it makes one run if it has a palette. Without one it searches as
/// [`Self::search_palettes`] does, until a run succeeds. It numbers the colors in use from 0.
#[derive(Clone, Debug)]
pub struct HillClimb {
    palette: Option<usize>,
    seed: u64,
    evaluations: u64,
    mutation_rate: f64,
    time_limit: Option<Duration>,
    control: Control,
}

impl Default for HillClimb {
    fn default() -> Self {
        Self {
            palette: None,
            seed: 0,
            evaluations: 2_000_000,
            mutation_rate: 0.0625,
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

    /// Mutates at most this share of the nodes at a time, and at least one node.
    /// The default is 0.0625.
    #[must_use]
    pub fn with_mutation_rate(mut self, rate: f64) -> Self {
        self.mutation_rate = rate;
        self
    }

    /// Ends a call after this long, over all its runs. The result then depends on the machine.
    #[must_use]
    pub fn with_time_limit(mut self, limit: Duration) -> Self {
        self.time_limit = Some(limit);
        self
    }

    /// Lets the caller cancel the work and follow the evaluations of each palette's first run.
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
        self.climb(&graph, self.first_palette(&graph)?, 0, start)
    }

    /// Makes `runs` runs with each of a growing series of palettes, until `needed` of them
    /// succeed with one. Runs go in parallel under the `parallel` feature.
    ///
    /// Each palette is larger than the last by an eighth, rounded down, and by at least 1. The
    /// search gives up at the time limit or after 32 palettes, so check the last entry's successes.
    ///
    /// # Errors
    /// [`Error::InvalidParameter`] unless `needed` is from 1 to `runs`, and as [`Self::run`].
    pub fn search_palettes(
        &self,
        graph: &dyn Topology,
        runs: usize,
        needed: usize,
    ) -> Result<Vec<PaletteRuns>> {
        if !(1..=runs).contains(&needed) {
            let reason = format!("must be from 1 to the {runs} runs, not {needed}");
            return Err(Error::invalid_parameter("needed", reason));
        }
        let (start, graph) = (Instant::now(), graph.to_graph()?);
        let (mut palette, mut tried) = (self.first_palette(&graph)?, Vec::new());
        loop {
            let runs = parallel::map(runs, |run| self.climb(&graph, palette, run, start));
            let runs = runs.into_iter().collect::<Result<_>>()?;
            let latest = PaletteRuns { palette, runs };
            let enough = latest.successes() >= needed;
            tried.push(latest);
            if enough || tried.len() == MOST_PALETTES || self.is_late(start) {
                return Ok(tried);
            }
            palette = palette
                .saturating_add((palette / 8).max(1))
                .min(u32::MAX as usize);
        }
    }

    /// Checks the options too.
    fn first_palette(&self, graph: &Graph) -> Result<usize> {
        Error::check_probability("mutation rate", self.mutation_rate)?;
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

    fn climb(&self, graph: &Graph, palette: usize, run: usize, start: Instant) -> Result<Climb> {
        self.control.check()?;
        let nodes = graph.node_count();
        // The nudge keeps a product such as 0.29 × 100 from falling short of its whole number.
        let most = ((self.mutation_rate * nodes as f64 + 1e-9) as usize).max(1);
        let mut draws = Draws::new(
            Stream::for_task(self.seed, run as u64),
            nodes,
            palette,
            most,
        );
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
            if run == 0 {
                self.control
                    .report(&stage, climber.evaluations(), Some(self.evaluations));
            }
        }
        climber.finish(palette)
    }
}

impl Colorer for HillClimb {
    /// # Errors
    /// [`Error::NoColoring`] with the attempt that had the fewest conflicts, and as [`Self::run`].
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        let runs = match self.palette {
            Some(_) => vec![self.run(&*graph)?],
            None => {
                let tried = self.search_palettes(&*graph, 1, 1)?;
                tried.into_iter().flat_map(|entry| entry.runs).collect()
            }
        };
        let conflicts = |run: &Climb| run.outcome().map_or_else(|best| best.conflicts(), |_| 0);
        let best = runs.into_iter().min_by_key(conflicts);
        let outcome = best.expect("a search makes at least one run").outcome;
        let coloring = outcome.map_err(|attempt| Error::NoColoring(Box::new(attempt)))?;
        let mut colors = vec![0; graph.node_count()];
        for (class, color) in coloring.classes().iter().zip(0..) {
            class.iter().for_each(|node| colors[node.index()] = color);
        }
        Coloring::new(&graph, colors)
    }
}
