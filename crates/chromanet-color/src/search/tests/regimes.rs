//! Each regime of the schedule: what leads to it, and what it finds.

use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

use super::*;
use crate::search::portfolio::BEST;
use crate::search::regime::{REGIMES, Regime};
use crate::search::run::{Options, Run};
use crate::search::schedule::in_rounds;

/// Small graphs are settled in the first regime, so here each regime's shares hold from the start.
#[test]
fn the_shares_of_each_regime_find_and_prove_the_chromatic_number() {
    let graphs = prop_oneof![
        (14..=22u32, 0.3..0.8, any::<u64>())
            .prop_map(|(nodes, density, seed)| random_graph(nodes, density, seed)),
        graphs(3..=7).prop_map(|graph| mycielskian(&graph, 2))
    ];
    let open = std::cell::Cell::new(0);
    proptest!(cases(50), |(graph in graphs, seed: u64)| {
        let truth = chromatic_number(&graph);
        let options = Options { seed, ..Options::default() };
        for regime in 0..REGIMES {
            let mut portfolio = BEST.to_vec();
            for member in &mut portfolio {
                member.slices = [member.slices[regime]; REGIMES];
            }
            let meters = Budget::steps(100_000).start(&options.control);
            let mut run = Run::start(&graph, &options, meters);
            open.set(open.get() + usize::from(run.bounds.lower < run.bounds.upper));
            in_rounds(&mut run, &portfolio);
            let solution = run.finish();
            prop_assert_eq!(checked(&graph, &solution), truth);
            prop_assert!(solution.unwrap().is_optimal());
        }
    });
    assert!(open.get() > 10 * REGIMES, "{open:?}");
}

/// The regime in which a search of this many steps ends, and what it found.
fn last_regime(graph: &Graph, steps: u64) -> (Regime, Result<Solution>) {
    let options = Options::default();
    let meters = Budget::steps(steps).start(&options.control);
    let mut run = Run::start(graph, &options, meters);
    Method::Best.improve(&mut run);
    (Regime::of(&run), run.finish())
}

#[test]
fn a_search_comes_to_each_regime() {
    let dense = random_graph(200, 0.5, 1);
    for (graph, steps, expected) in [
        (&dense, 3_000, Regime::First),
        (&dense, 30_000, Regime::Early),
        (&dense, 130_000, Regime::Apart),
        (&queens(12), 130_000, Regime::Close),
    ] {
        let (regime, solution) = last_regime(graph, steps);
        assert_eq!(regime, expected);
        assert!(checked(graph, &solution) < crate::dsatur(graph).color_count());
    }
}

#[test]
fn a_small_gap_above_a_fractional_bound_counts_as_apart() {
    let graph = random_graph(110, 0.5, 1);
    let (regime, solution) = last_regime(&graph, 300_000);
    let gap = checked(&graph, &solution) - solution.unwrap().lower_bound();
    assert!((1..=2).contains(&gap), "{gap}");
    assert_eq!(regime, Regime::Apart);
}

#[test]
fn a_hard_core_in_a_large_sparse_graph_is_proven() {
    // Six by six queens need seven colors, and the rest of the graph takes two.
    let (core, rest) = (queens(6), planted(30_000, 260_000, 2));
    let edges = core.edges().map(|(a, b)| (a.get(), b.get()));
    let others = rest.edges().map(|(a, b)| (36 + a.get(), 36 + b.get()));
    let graph = Graph::from_edges(30_036, edges.chain(others)).unwrap();
    let (regime, solution) = last_regime(&graph, 2_000_000);
    assert_eq!((regime, checked(&graph, &solution)), (Regime::Large, 7));
    assert!(solution.unwrap().is_optimal());
}
