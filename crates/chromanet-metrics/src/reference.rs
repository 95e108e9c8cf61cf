//! Known complexes, ready to score predictions.

use std::collections::HashSet;

use chromanet_graph::{Complex, Complexes, NamedComplex, Network};

use crate::names::Numbering;
use crate::{Comparison, Excluded, Known, Scores};

/// The known complexes that a [`Protocol`](crate::Protocol) kept for one network.
///
/// Predictions are taken as given: none is cut to the network or dropped for its size. Pairs can
/// raise some metrics, so compare methods at the same least size.
#[derive(Clone, Debug)]
pub struct Reference<'a> {
    pub(crate) network: &'a Network,
    pub(crate) complexes: Complexes,
    pub(crate) excluded: Excluded,
    /// The kept complexes, and then the others that have two members in the network.
    pub(crate) known: Vec<Known>,
}

impl Reference<'_> {
    /// The kept complexes, cut to the network, in the order given.
    pub fn complexes(&self) -> &Complexes {
        &self.complexes
    }

    /// How many were left out, and why.
    pub fn excluded(&self) -> Excluded {
        self.excluded
    }

    /// Scores complexes of the network's nodes. Equal sets count once.
    pub fn score(&self, predicted: &[Complex]) -> Scores {
        let mut seen = HashSet::new();
        let distinct = predicted.iter().filter(|&each| seen.insert(each.members()));
        Scores::of(&distinct.cloned().collect::<Vec<_>>(), &self.complexes)
    }

    /// Scores complexes read from a file. A name that the network lacks still counts toward its
    /// complex's size.
    pub fn score_named(&self, predicted: &[NamedComplex]) -> Scores {
        let mut numbering = Numbering::new(self.network);
        let numbered = predicted.iter().map(|named| numbering.complex(named));
        self.score(&numbered.collect::<Vec<_>>())
    }

    /// Tells how each prediction stands to the known complexes. Those that the protocol leaves out
    /// of the scores count here, if two of their members are nodes.
    pub fn compare(&self, predicted: &[Complex]) -> Comparison {
        Comparison::new(predicted, self.known.clone())
    }
}
