//! Which methods each search runs, and how they share its budget.

use super::regime::REGIMES;
use super::run::Run;
use super::schedule::{Member, in_rounds};
use super::{breakout, evolve, exact, fractional, iterated, orders, partial, tabu};

/// How a search goes on from DSATUR's coloring and a clique.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Culberson's iterated greedy: colors the graph again and again, one whole color class after
    /// another, which never adds a color and often saves one. A pass takes linear time.
    IteratedGreedy,
    /// TabuCol (Hertz and de Werra 1987, with the tenure of Galinier and Hao 1999).
    ///
    /// With one color fewer than the best so far, it keeps recoloring the node that removes the
    /// most conflicts, and bars that node's old color for a while. It runs on one thread.
    Tabu,
    /// HEAD, the hybrid evolutionary algorithm in duet (Moalic and Gondran 2018): the strongest
    /// single method on dense graphs.
    ///
    /// Two colorings exchange their largest classes, and TabuCol improves both children, on a
    /// thread each with the `parallel` feature.
    Evolve,
    /// DSATUR branch and bound from a fixed clique, on the reduced graph.
    ///
    /// It works from both ends: it looks for a coloring with one color fewer, and raises the
    /// lower bound by refuting palettes, on the densest subgraphs first. Given the time, which
    /// can be exponential, it ends with a proof. With the `sat` feature, clause learning works on
    /// the same subgraphs.
    Exact,
    /// The other greedy orders, and then the methods side by side: TabuCol, HEAD, local searches
    /// with weights on edges and on nodes, the refutations of [`Self::Exact`], and the fractional
    /// bound.
    #[default]
    Best,
}

impl Method {
    pub(super) fn improve(self, run: &mut Run<'_>) {
        match self {
            Self::IteratedGreedy => iterated::improve(run),
            Self::Tabu => in_rounds(run, &[Member::coloring(tabu::SEARCH, [1; REGIMES])]),
            Self::Evolve => in_rounds(run, &[Member::coloring(evolve::SEARCH, [2; REGIMES])]),
            Self::Exact => in_rounds(run, EXACT),
            Self::Best => {
                orders::try_all(run);
                in_rounds(run, BEST);
            }
        }
    }
}

const EXACT: &[Member] = &[
    Member::coloring(exact::BRANCH, [1; REGIMES]),
    Member::refuting(exact::SUBGRAPHS, [1; REGIMES]),
    #[cfg(feature = "sat")]
    Member::refuting(exact::LEARNING, [1; REGIMES]),
];

/// The slices are for the regimes first, early, close, apart and large.
pub(super) const BEST: &[Member] = &[
    // Quick on small graphs, and on planted colorings.
    Member::coloring(tabu::SEARCH, [1, 1, 1, 1, 0]),
    // The strongest on dense random graphs, after many generations.
    Member::coloring(evolve::SEARCH, [0, 0, 2, 16, 0]),
    // Proves most real networks that a clique does not.
    Member::refuting(exact::SUBGRAPHS, [1, 1, 7, 1, 1]),
    // Strong on sparse graphs, and on those with hubs.
    Member::coloring(breakout::SEARCH, [1, 1, 2, 1, 1]),
    // The strongest on graphs with many large cliques.
    Member::coloring(partial::SEARCH, [0, 1, 3, 1, 1]),
    // The only good bound on dense graphs.
    Member::refuting(fractional::SEARCH, [0, 1, 4, 4, 0]),
    // Proves sparse graphs that need few colors.
    #[cfg(feature = "sat")]
    Member::refuting(exact::LEARNING, [0, 1, 2, 0, 0]),
];
