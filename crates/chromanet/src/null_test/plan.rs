//! The test, settled for one network.

use chromanet_color::search::{Best, Budget};
use chromanet_generate::Start;
use chromanet_graph::{Error, Result};

use crate::chance::{Copies, Null, Sample};

const MOST_SAMPLES: usize = 10_000_000;
const STEPS: u64 = 20_000;

pub(crate) struct Plan<'a> {
    pub(super) copies: &'a Copies<'a>,
    pub(super) null: Null,
    pub(super) samples: usize,
    pub(super) steps: u64,
}

/// The network, or one copy.
pub(crate) struct Measured {
    pub(super) colors: usize,
    pub(super) lower_bound: usize,
    pub(super) clique: usize,
    pub(super) start: Start,
    pub(super) transitivity: Option<f64>,
    pub(super) edges_changed: f64,
}

impl<'a> Plan<'a> {
    pub(crate) fn new(
        copies: &'a Copies<'a>,
        null: Option<Null>,
        samples: Option<usize>,
        steps: Option<u64>,
    ) -> Result<Self> {
        let null = null.or(copies.original.own_null()).unwrap_or_default();
        let samples = samples.unwrap_or(match null.is_slow() {
            true => 20 * null.starts().len(),
            false => (20_000_000 / copies.original.graph.edge_count().max(1)).clamp(20, 100),
        });
        if !(1..=MOST_SAMPLES).contains(&samples) {
            let reason = format!("must be from 1 to {MOST_SAMPLES}, not {samples}");
            return Err(Error::invalid_parameter("samples", reason));
        }
        Ok(Self {
            copies,
            null,
            samples,
            steps: steps.unwrap_or(STEPS),
        })
    }

    pub(super) fn color(&self, sample: &Sample<'_>) -> Result<Measured> {
        let solution = Best::new()
            .with_budget(Budget::steps(self.steps))
            .with_seed(sample.seed)
            .with_control(self.copies.control.silent())
            .solve(sample.graph)?;
        Ok(Measured {
            colors: solution.coloring().color_count(),
            lower_bound: solution.lower_bound(),
            clique: solution.clique().len(),
            start: sample.start,
            transitivity: sample.transitivity,
            edges_changed: sample.edges_changed,
        })
    }
}
