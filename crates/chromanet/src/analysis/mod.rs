//! The main job: measure a network, color it, test it against rewired copies, find its complexes
//! and score them. The crate's front page has an example.

pub(crate) mod findings;
#[cfg(feature = "report")]
mod report;

use std::time::{Duration, Instant};

use chromanet_color::search::{Best, Budget, Solution};
use chromanet_complex::Auto;
use chromanet_graph::stats::Stats;
use chromanet_graph::{Complexes, Control, Detector, NamedComplex, Network, Result};
use chromanet_metrics::{Comparison, Match, Protocol, Reference, Scores};

use crate::null_test::{NullTest, Outcome};

/// The analysis, with its options. Every stage runs under a budget in steps, so the same network
/// and seed give the same result on any machine.
pub struct Analyzer {
    seed: u64,
    steps: u64,
    null_test: NullTest,
    detector: Option<Box<dyn Detector>>,
    reference: Option<Vec<NamedComplex>>,
    control: Control,
}

impl Default for Analyzer {
    fn default() -> Self {
        Self {
            seed: 0,
            steps: 1_000_000,
            null_test: NullTest::new(),
            detector: None,
            reference: None,
            control: Control::new(),
        }
    }
}

impl std::fmt::Debug for Analyzer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Analyzer")
            .field("seed", &self.seed)
            .field("steps", &self.steps)
            .finish_non_exhaustive()
    }
}

impl Analyzer {
    /// The defaults: [`Best`], the default [`NullTest`], [`Auto`], no reference, and seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Seeds the coloring, the null test and the default detector.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Gives the search for the fewest colors this many steps; a million by default, which is
    /// about a second. It stops sooner with a proof.
    #[must_use]
    pub fn with_steps(mut self, steps: u64) -> Self {
        self.steps = steps;
        self
    }

    /// Runs this null test, under the analyzer's own seed and control.
    #[must_use]
    pub fn with_null_test(mut self, null_test: NullTest) -> Self {
        self.null_test = null_test;
        self
    }

    /// Finds the complexes with this detector.
    #[must_use]
    pub fn with_detector(mut self, detector: impl Detector + 'static) -> Self {
        self.detector = Some(Box::new(detector));
        self
    }

    /// Scores the complexes against these known ones, by the default [`Protocol`].
    #[must_use]
    pub fn with_reference(mut self, known: Vec<NamedComplex>) -> Self {
        self.reference = Some(known);
        self
    }

    /// Lets the caller cancel the work and follow its progress.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// Analyzes a network.
    ///
    /// # Errors
    /// If an option is out of range, the detector fails, or the work was cancelled.
    pub fn run<'a>(&self, network: &'a Network) -> Result<Analysis<'a>> {
        let (graph, control) = (network.graph(), || self.control.clone());
        let stats = Stats::of(graph);
        let null_test = self
            .null_test
            .clone()
            .with_seed(self.seed)
            .with_control(control())
            .with_transitivity(stats.transitivity())
            .run(graph)?;
        let search = Best::new()
            .with_budget(Budget::steps(self.steps))
            .with_seed(self.seed);
        let start = Instant::now();
        let solution = search.with_control(control()).solve(graph)?;
        let coloring_time = start.elapsed();
        self.control.check()?;
        let complexes = match &self.detector {
            Some(detector) => detector.detect(network)?,
            None => Auto::new().with_control(control()).detect(network)?,
        };
        let reference = self
            .reference
            .as_ref()
            .map(|known| Protocol::new().prepare(network, known));
        let scoring = reference.transpose()?.map(|reference| Scoring {
            scores: reference.score(&complexes),
            matches: reference.best_matches(&complexes),
            comparison: reference.compare(&complexes),
            reference,
        });
        Ok(Analysis {
            network,
            stats,
            solution,
            coloring_time,
            null_test,
            complexes,
            scoring,
        })
    }
}

struct Scoring<'a> {
    reference: Reference<'a>,
    scores: Scores,
    matches: Vec<Option<Match>>,
    comparison: Comparison,
}

/// What an [`Analyzer`] found in a network.
pub struct Analysis<'a> {
    network: &'a Network,
    stats: Stats,
    solution: Solution,
    coloring_time: Duration,
    null_test: Outcome,
    complexes: Complexes,
    scoring: Option<Scoring<'a>>,
}

impl std::fmt::Debug for Analysis<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.findings()).finish()
    }
}

impl<'a> Analysis<'a> {
    /// The network.
    pub fn network(&self) -> &'a Network {
        self.network
    }

    /// Its statistics.
    pub fn stats(&self) -> &Stats {
        &self.stats
    }

    /// Its coloring, with the lower bound.
    pub fn solution(&self) -> &Solution {
        &self.solution
    }

    /// How long the coloring took. It alone differs from run to run.
    pub fn coloring_time(&self) -> Duration {
        self.coloring_time
    }

    /// Its colors against those of rewired copies.
    pub fn null_test(&self) -> &Outcome {
        &self.null_test
    }

    /// Its predicted complexes, best first.
    pub fn complexes(&self) -> &Complexes {
        &self.complexes
    }

    /// The known complexes, cut to the network, if any were given.
    pub fn reference(&self) -> Option<&Reference<'a>> {
        self.scoring.as_ref().map(|scoring| &scoring.reference)
    }

    /// The scores, if known complexes were given.
    pub fn scores(&self) -> Option<&Scores> {
        self.scoring.as_ref().map(|scoring| &scoring.scores)
    }

    /// How each complex stands to the known ones, if any were given.
    pub fn comparison(&self) -> Option<&Comparison> {
        self.scoring.as_ref().map(|scoring| &scoring.comparison)
    }

    /// The known complex that is most like the predicted one at this place, if any shares a node.
    pub fn best_match(&self, complex: usize) -> Option<Match> {
        *self.scoring.as_ref()?.matches.get(complex)?
    }
}
