//! Khor's (2010) method: candidate cliques, each refined by a number that every node carries.

mod cliques;
mod guide;

use chromanet_graph::{Colorer, Complexes, Control, Detector, Network, Result};

pub use cliques::RandomCliques;
pub use guide::Guide;

/// The paper's method: [`RandomCliques`], refined and ranked by the [`Guide`] of a coloring.
///
/// A greedy coloring needs its high colors in dense places, which is what the method relies on.
/// The paper's supplement gives only the outline, so the rules of both stages are our guess.
/// Weights are ignored. A complex's score is its members' mean color.
#[derive(Clone, Debug)]
pub struct ColorGuided<C> {
    colorer: C,
    cliques: RandomCliques,
    shuffled: bool,
}

impl<C: Colorer> ColorGuided<C> {
    /// The method with this colorer, which in the paper is DSATUR.
    pub fn new(colorer: C) -> Self {
        Self {
            colorer,
            cliques: RandomCliques::new(),
            shuffled: false,
        }
    }

    /// The seed of the candidates and of the shuffle; 0 by default.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.cliques = self.cliques.with_seed(seed);
        self
    }

    /// Deals the colors out to the nodes at random, as a control; off by default.
    #[must_use]
    pub fn with_shuffled_colors(mut self, shuffled: bool) -> Self {
        self.shuffled = shuffled;
        self
    }

    /// Cancels and follows the work. The colorer takes its own.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.cliques = self.cliques.with_control(control);
        self
    }
}

impl<C: Colorer> Detector for ColorGuided<C> {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        let mut guide = Guide::colors(&self.colorer.color(network)?);
        if self.shuffled {
            guide = guide.shuffled(self.cliques.seed);
        }
        refined(&self.cliques, &guide, network)
    }
}

/// The paper's alternative to [`ColorGuided`], with each node's degree in place of its color.
#[derive(Clone, Debug, Default)]
pub struct DegreeGuided {
    cliques: RandomCliques,
}

impl DegreeGuided {
    /// The method with seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// The seed of the candidates.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.cliques = self.cliques.with_seed(seed);
        self
    }

    /// Cancels and follows the work.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.cliques = self.cliques.with_control(control);
        self
    }
}

impl Detector for DegreeGuided {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        refined(&self.cliques, &Guide::degrees(network.graph()), network)
    }
}

fn refined(cliques: &RandomCliques, guide: &Guide, network: &Network) -> Result<Complexes> {
    guide.refine_under(&cliques.control, network.graph(), &cliques.detect(network)?)
}
