//! Which methods each search runs, and how they share its budget.

use super::run::Run;
use super::schedule::{Bound, Member, Shares, in_rounds};
use super::{anneal, breakout, evolve, exact, fractional, iterated, orders, partial, tabu};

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
            Self::Tabu => in_rounds(run, &[Member::steady(tabu::SEARCH, Bound::Upper, 1)]),
            Self::Evolve => in_rounds(run, &[Member::steady(evolve::SEARCH, Bound::Upper, 2)]),
            Self::Exact => {
                let portfolio = [
                    Member::steady(exact::BRANCH, Bound::Upper, 1),
                    Member::steady(exact::SUBGRAPHS, Bound::Lower, 1),
                    #[cfg(feature = "sat")]
                    Member::steady(exact::LEARNING, Bound::Lower, 1),
                ];
                in_rounds(run, &portfolio);
            }
            Self::Best => {
                orders::try_all(run);
                let portfolio = [
                    TABU,
                    EVOLVE,
                    SUBGRAPHS,
                    BREAKOUT,
                    PARTIAL,
                    FRACTIONAL,
                    ANNEAL,
                    #[cfg(feature = "sat")]
                    LEARNING,
                ];
                in_rounds(run, &portfolio);
            }
        }
    }
}

/// Quick on small graphs, and on planted colorings.
const TABU: Member = Member {
    search: tabu::SEARCH,
    bound: Bound::Upper,
    shares: Shares {
        first: 1,
        early: 1,
        close: 1,
        apart: 1,
        late_close: 1,
        late_apart: 1,
        few: 1,
        large: 0,
    },
};

/// The strongest on dense random graphs, after many generations.
const EVOLVE: Member = Member {
    search: evolve::SEARCH,
    bound: Bound::Upper,
    shares: Shares {
        first: 0,
        early: 0,
        close: 2,
        apart: 16,
        late_close: 3,
        late_apart: 24,
        few: 0,
        large: 0,
    },
};

/// The strongest on graphs with hubs.
const BREAKOUT: Member = Member {
    search: breakout::SEARCH,
    bound: Bound::Upper,
    shares: Shares {
        first: 1,
        early: 1,
        close: 2,
        apart: 1,
        late_close: 2,
        late_apart: 1,
        few: 10,
        large: 1,
    },
};

/// The strongest on graphs with many large cliques.
const PARTIAL: Member = Member {
    search: partial::SEARCH,
    bound: Bound::Upper,
    shares: Shares {
        first: 0,
        early: 1,
        close: 3,
        apart: 1,
        late_close: 6,
        late_apart: 1,
        few: 0,
        large: 1,
    },
};

/// The strongest on random graphs with uneven degrees, given seconds.
const ANNEAL: Member = Member {
    search: anneal::SEARCH,
    bound: Bound::Upper,
    shares: Shares {
        first: 0,
        early: 0,
        close: 0,
        apart: 0,
        late_close: 6,
        late_apart: 0,
        few: 0,
        large: 0,
    },
};

/// Proves most real networks that a clique does not.
const SUBGRAPHS: Member = Member {
    search: exact::SUBGRAPHS,
    bound: Bound::Lower,
    shares: Shares {
        first: 1,
        early: 1,
        close: 7,
        apart: 1,
        late_close: 4,
        late_apart: 1,
        few: 12,
        large: 1,
    },
};

/// The only good bound on dense graphs.
const FRACTIONAL: Member = Member {
    search: fractional::SEARCH,
    bound: Bound::Lower,
    shares: Shares {
        first: 0,
        early: 1,
        close: 4,
        apart: 4,
        late_close: 3,
        late_apart: 1,
        few: 1,
        large: 0,
    },
};

/// Proves sparse graphs that need few colors.
#[cfg(feature = "sat")]
const LEARNING: Member = Member {
    search: exact::LEARNING,
    bound: Bound::Lower,
    shares: Shares {
        first: 0,
        early: 1,
        close: 2,
        apart: 0,
        late_close: 1,
        late_apart: 0,
        few: 2,
        large: 0,
    },
};
