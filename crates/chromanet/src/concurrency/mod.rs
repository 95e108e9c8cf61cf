//! Can more of a network's nodes run at once than chance would allow?
//!
//! Khor (2010) asks this by the number of colors, as [`null_test`](crate::null_test) does. The two
//! measures here are our own: the largest independent set, and the least mean round of a schedule.
//! The network and each rewired copy get the same search, [`MinSum`] under a budget in steps. The
//! time is that of one rewiring and one search for each copy.
//!
//! A search may fall short on the copies, which would flatter the network. So a verdict counts a
//! copy as beaten only where the bounds of the two searches do not overlap.
//!
//! [`MinSum`]: crate::color::concurrency::MinSum
//!
//! ```
//! use chromanet::chance::Verdict;
//! use chromanet::concurrency::ConcurrencyTest;
//! use chromanet::graph::{Graph, Network};
//!
//! // Twenty cliques of 4, of which each runs one node at a time.
//! let pairs = (0..80).flat_map(|a| (a / 4 * 4..a).map(move |b| (a, b)));
//! let network = Network::new(Graph::from_edges(80, pairs)?, (0..80).map(|id| format!("n{id}")))?;
//! let found = ConcurrencyTest::new().with_samples(20).run(&network)?;
//! assert_eq!((found.at_once(), found.mean_round()), (20, 2.5));
//! assert_eq!(found.null().unwrap().at_once().verdict(), Verdict::Fewer);
//! # Ok::<(), chromanet::graph::Error>(())
//! ```

mod comparison;
mod outcome;
mod plan;
#[cfg(feature = "report")]
mod plots;
mod prose;
mod sweep;

use chromanet_graph::{Control, Network, NodeId, Result};

use crate::chance::{Copies, Null, Original, Sample, Test};
use comparison::Measured;
pub use comparison::{Chance, Comparison};
pub use outcome::Concurrency;
use plan::Best;
pub(crate) use plan::Plan;
pub use sweep::SweepPoint;

/// The test, with its options.
#[derive(Clone, Debug, Default)]
pub struct ConcurrencyTest {
    null: Option<Null>,
    baits: Vec<(NodeId, NodeId)>,
    samples: Option<usize>,
    steps: Option<u64>,
    sweep: bool,
    seed: u64,
    control: Control,
}

impl ConcurrencyTest {
    /// A test under seed 0, with no sweep.
    pub fn new() -> Self {
        Self::default()
    }

    /// Uses this null model. The default is [`Null::Baits`] if an edge has a known bait, and
    /// otherwise [`Null::Degrees`].
    #[must_use]
    pub fn with_null(mut self, null: Null) -> Self {
        self.null = Some(null);
        self
    }

    /// Says which proteins were baits, by pairs of bait and prey.
    #[must_use]
    pub fn with_baits(mut self, pairs: impl IntoIterator<Item = (NodeId, NodeId)>) -> Self {
        self.baits = pairs.into_iter().collect();
        self
    }

    /// Makes this many copies, up to a million. With 0 the network is only measured.
    ///
    /// The default is 100, falling to 20 for a large network. A verdict takes at least 20.
    #[must_use]
    pub fn with_samples(mut self, samples: usize) -> Self {
        self.samples = Some(samples);
        self
    }

    /// Gives the search this many steps on each graph. The default is one for each edge and half
    /// for each node, and up to 10,000 more.
    ///
    /// The network's own figures come from a second search, at least three times as long.
    #[must_use]
    pub fn with_steps(mut self, steps: u64) -> Self {
        self.steps = Some(steps);
        self
    }

    /// Also rewires the network across its range of assortativity, and measures it at 9 points.
    #[must_use]
    pub fn with_sweep(mut self, sweep: bool) -> Self {
        self.sweep = sweep;
        self
    }

    /// Draws the copies and the searches' choices from this seed.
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

    /// Runs the test. The result is the same on any number of threads.
    ///
    /// # Errors
    /// If there are too many samples, [`Null::Baits`] was asked for and no edge has a known bait,
    /// or the work was cancelled.
    pub fn run(&self, network: &Network) -> Result<Concurrency> {
        let copies = Copies {
            original: Original::new(network.graph(), &self.baits),
            seed: self.seed,
            control: self.control.clone(),
        };
        let plan = Plan::new(
            network,
            &copies,
            self.null,
            self.samples,
            self.steps,
            self.sweep,
        )?;
        copies.run(&plan)
    }
}

impl Test for Plan<'_> {
    type Observed = (Measured, Best);
    type Measured = Measured;
    type Outcome = Concurrency;

    fn null(&self) -> Null {
        self.null
    }

    fn samples(&self) -> usize {
        self.samples
    }

    fn observe(&self, network: &Sample<'_>) -> Result<Self::Observed> {
        let schedule = self.schedule(network.graph, self.steps, network.seed)?;
        Ok((Measured::new(network, &schedule), self.best(schedule)?))
    }

    fn measure(&self, copy: &Sample<'_>) -> Result<Measured> {
        let schedule = self.schedule(copy.graph, self.steps, copy.seed)?;
        Ok(Measured::new(copy, &schedule))
    }

    fn conclude(&self, (own, best): Self::Observed, copies: &[Measured]) -> Result<Concurrency> {
        let null = (self.samples > 0).then(|| Chance::new(self, &own, copies));
        let sweep = self.sweep.then(|| sweep::run(self)).transpose()?;
        Ok(Concurrency::new(self, best, null, sweep))
    }
}
