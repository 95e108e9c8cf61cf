//! Does a network need fewer colors than chance? The test colors it and many rewired copies.
//!
//! The network and each copy get the same short search, [`Best`] under a budget in steps, which
//! gives a number of colors and a lower bound. The time is that of one rewiring and one search for
//! each copy. Under [`Null::Clustering`], half of the copies walk away from the network, and half
//! climb from a random graph; only what both show counts.
//!
//! [`Best`]: crate::color::search::Best
//!
//! ```
//! use chromanet::chance::Verdict;
//! use chromanet::graph::Graph;
//! use chromanet::null_test::NullTest;
//!
//! // Twenty cliques of 6. Rewiring breaks them all.
//! let pairs = (0..120).flat_map(|a| (a / 6 * 6..a).map(move |b| (a, b)));
//! let outcome = NullTest::new().with_samples(30).run(&Graph::from_edges(120, pairs)?)?;
//! assert_eq!((outcome.observed(), outcome.verdict()), (6, Verdict::More));
//! # Ok::<(), chromanet::graph::Error>(())
//! ```

mod outcome;
mod plan;
mod prose;

use chromanet_graph::{Control, Graph, NodeId, Result};

use crate::chance::{Copies, Null, Original, Sample, Test};
pub use outcome::{Chain, Outcome};
use plan::Measured;
pub(crate) use plan::Plan;

/// The test, with its options.
#[derive(Clone, Debug, Default)]
pub struct NullTest {
    null: Null,
    baits: Vec<(NodeId, NodeId)>,
    samples: Option<usize>,
    steps: Option<u64>,
    seed: u64,
    control: Control,
}

impl NullTest {
    /// A test against copies with the same degrees, under seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this null model.
    #[must_use]
    pub fn with_null(mut self, null: Null) -> Self {
        self.null = null;
        self
    }

    /// Says which proteins were baits, by pairs of bait and prey.
    #[must_use]
    pub fn with_baits(mut self, pairs: impl IntoIterator<Item = (NodeId, NodeId)>) -> Self {
        self.baits = pairs.into_iter().collect();
        self
    }

    /// Makes this many copies, from 1 to 10 million.
    ///
    /// The default is 100, falling to 20 between 200,000 and a million edges. For
    /// [`Null::Clustering`] it is 40. A p-value under 0.05 takes 20 from each start.
    #[must_use]
    pub fn with_samples(mut self, samples: usize) -> Self {
        self.samples = Some(samples);
        self
    }

    /// Gives the search this many steps on each graph; 20,000 by default.
    #[must_use]
    pub fn with_steps(mut self, steps: u64) -> Self {
        self.steps = Some(steps);
        self
    }

    /// Draws the copies from this seed.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Lets the caller cancel the test and follow its progress.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// Runs the test. The outcome is the same on any number of threads.
    ///
    /// # Errors
    /// If the number of samples is out of range, [`Null::Baits`] was asked for and no edge has a
    /// known bait, or the work was cancelled.
    pub fn run(&self, graph: &Graph) -> Result<Outcome> {
        let copies = Copies {
            original: Original::new(graph, &self.baits),
            seed: self.seed,
            control: self.control.clone(),
        };
        copies.run(&Plan::new(
            &copies,
            Some(self.null),
            self.samples,
            self.steps,
        )?)
    }
}

impl Test for Plan<'_> {
    type Observed = Measured;
    type Measured = Measured;
    type Outcome = Outcome;

    fn null(&self) -> Null {
        self.null
    }

    fn samples(&self) -> usize {
        self.samples
    }

    fn observe(&self, network: &Sample<'_>) -> Result<Measured> {
        self.color(network)
    }

    fn measure(&self, copy: &Sample<'_>) -> Result<Measured> {
        self.color(copy)
    }

    fn conclude(&self, own: Measured, copies: &[Measured]) -> Result<Outcome> {
        Ok(Outcome::new(self, &own, copies))
    }
}
