//! A made-up body of interactions, and its proteins.

use chromanet_graph::random::Stream;

/// As many as a human interactome has, at any size of file.
pub(crate) const PROTEINS: usize = 20_000;

/// An endless, seeded list of interactions, each with its bait first.
pub(crate) struct Study {
    random: Stream,
    /// The chance that an interaction is a complex of 3 to 20, and not a pair.
    complexes: f64,
}

impl Study {
    pub(crate) fn new(complexes: f64) -> Self {
        Self {
            random: Stream::new(1),
            complexes,
        }
    }

    pub(crate) fn next_interaction(&mut self) -> Vec<usize> {
        let is_complex = self.random.chance(self.complexes);
        let size = if is_complex {
            3 + self.random.below(18)
        } else {
            2
        };
        (0..size).map(|_| self.random.below(PROTEINS)).collect()
    }

    pub(crate) fn score(&mut self) -> f64 {
        self.random.unit()
    }

    /// The number and the name of a type of interaction.
    pub(crate) fn kind(&mut self) -> (&'static str, &'static str) {
        let kinds = [
            ("0915", "physical association"),
            ("0914", "association"),
            ("0407", "direct interaction"),
        ];
        kinds[self.random.below(kinds.len())]
    }
}

pub(crate) fn accession(protein: usize) -> String {
    format!("P{protein:05}")
}
