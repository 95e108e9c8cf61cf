//! The kinds of argument for a lower bound.

use std::fmt;

/// Why no coloring has fewer colors.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize, serde::Deserialize),
    serde(rename_all = "kebab-case")
)]
#[non_exhaustive]
pub enum Proof {
    /// [`clique`](super::Solution::clique) has as many nodes as the coloring has colors.
    Clique,
    /// An exhaustive search with one color fewer finished, and found no coloring.
    Search,
    /// The graph holds a Mycielski construction, in which each layer needs one color
    /// more than the layer inside it.
    Mycielski,
    /// The nodes have weights whose total is too much for one color fewer, since no independent
    /// set carries more than a known share of it.
    Fractional,
    /// The graph holds a chain of generalized Mycielski constructions that starts at an edge. By
    /// Stiebitz's theorem each needs one color more than the one before.
    Stiebitz,
    /// A SAT solver refuted one color fewer. Only the `sat` feature gives this proof.
    ClauseLearning,
}

impl Proof {
    /// Its name in every release: `clique`, `search`, `mycielski`, `fractional`, `stiebitz` or
    /// `clause-learning`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Clique => "clique",
            Self::Search => "search",
            Self::Mycielski => "mycielski",
            Self::Fractional => "fractional",
            Self::Stiebitz => "stiebitz",
            Self::ClauseLearning => "clause-learning",
        }
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
