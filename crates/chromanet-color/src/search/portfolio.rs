//! Which methods each search runs, and how they share its budget.

use super::run::Run;
use super::schedule::{Bound, Member, Shares, in_rounds};
use super::{anneal, breakout, evolve, exact, fractional, orders, partial, tabu};

/// Quick on small graphs, and on planted colorings.
const TABU: Member = Member {
    method: tabu::METHOD,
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
    method: evolve::METHOD,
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
    method: breakout::METHOD,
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
    method: partial::METHOD,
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
    method: anneal::METHOD,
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
    method: exact::SUBGRAPHS,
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
    method: fractional::METHOD,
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
    method: exact::LEARNING,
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

pub(super) fn tabu(run: &mut Run<'_>) {
    in_rounds(run, &[Member::steady(tabu::METHOD, Bound::Upper, 1)]);
}

pub(super) fn evolve(run: &mut Run<'_>) {
    in_rounds(run, &[Member::steady(evolve::METHOD, Bound::Upper, 2)]);
}

pub(super) fn exact(run: &mut Run<'_>) {
    let portfolio = [
        Member::steady(exact::BRANCH, Bound::Upper, 1),
        Member::steady(exact::SUBGRAPHS, Bound::Lower, 1),
        #[cfg(feature = "sat")]
        Member::steady(exact::LEARNING, Bound::Lower, 1),
    ];
    in_rounds(run, &portfolio);
}

pub(super) fn best(run: &mut Run<'_>) {
    orders::try_all(run);
    let mut subgraphs = SUBGRAPHS;
    if run.options.without_stiebitz {
        subgraphs.method = exact::WITHOUT_STIEBITZ;
    }
    let portfolio = [
        TABU,
        EVOLVE,
        subgraphs,
        BREAKOUT,
        PARTIAL,
        FRACTIONAL,
        ANNEAL,
        #[cfg(feature = "sat")]
        LEARNING,
    ];
    in_rounds(run, &portfolio);
}
