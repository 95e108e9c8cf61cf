//! A prediction beside the known complexes.

use chromanet_graph::{Complexes, Network};
use chromanet_metrics::{Comparison, Difference, Protocol, Status};

use crate::jobs::Result;
use crate::jobs::read::ComplexList;
use crate::jobs::score::Scored;

pub(crate) struct Scoring {
    pub(crate) comparison: Comparison,
    pub(crate) scored: Scored,
    predicted: usize,
}

impl Scoring {
    pub(super) fn new(
        network: &Network,
        complexes: &Complexes,
        known: &ComplexList,
    ) -> Result<Self> {
        let reference = Protocol::new().prepare(network, known.complexes())?;
        Ok(Self {
            comparison: reference.compare(complexes),
            scored: Scored::new(reference.score(complexes), &reference, known),
            predicted: complexes.len(),
        })
    }

    /// Whether a known complex has two members in the network. If none has, all would look new.
    pub(crate) fn meets_network(&self) -> bool {
        !self.comparison.known().is_empty()
    }

    /// How many predicted complexes have this status.
    pub(crate) fn tally(&self, status: Status) -> usize {
        (0..self.predicted)
            .filter(|&place| self.comparison.status(place) == status)
            .count()
    }

    /// For each predicted complex, the known one that it matches or else lies within.
    pub(crate) fn nearest(&self) -> impl Iterator<Item = Option<&Difference>> {
        let comparison = &self.comparison;
        (0..self.predicted).map(|place| comparison.best_match(place).or(comparison.within(place)))
    }
}
