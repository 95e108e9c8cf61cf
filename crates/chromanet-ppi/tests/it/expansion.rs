//! Complexes as edges.

use std::collections::{BTreeMap, BTreeSet};

use chromanet_graph::stats::components;
use chromanet_ppi::{ErrorKind, Expansion, Limit, Limits};
use chromanet_testing::cases;
use proptest::prelude::*;

use crate::support::*;

#[test]
fn each_expansion_gives_its_number_of_edges() {
    proptest!(cases(16), |(size in 3..24u32, seed: u64)| {
        let file = read(&one_complex(size), &options());
        let (size, pairs) = (size as usize, (size * (size - 1) / 2) as usize);
        for (expansion, pe, edges, parts) in [
            (Expansion::Tree, 0.0, size - 1, 1),
            (Expansion::Tree, 1.0, pairs, 1),
            (Expansion::Spoke, 0.0, size - 1, 1),
            (Expansion::Matrix, 0.0, pairs, 1),
            (Expansion::None, 0.0, 0, size),
        ] {
            let network = file.expand(expansion, pe, seed).unwrap();
            assert_eq!(
                (
                    network.graph().edge_count(),
                    components(network.graph()).len()
                ),
                (edges, parts)
            );
        }
    });
}

#[test]
fn reading_with_options_equals_expanding_later() {
    let text = one_complex(9);
    let later = read(&text, &options())
        .expand(Expansion::Tree, 0.25, 7)
        .unwrap();
    assert_eq!(
        &later,
        read(&text, &options().with_pe(0.25).with_seed(7)).network()
    );
    assert_ne!(
        &later,
        read(&text, &options().with_pe(0.25).with_seed(8)).network()
    );
}

#[test]
fn pe_is_the_share_of_the_other_pairs_and_only_adds_edges() {
    let file = read(&one_complex(200), &options());
    let edges =
        |pe| BTreeSet::from_iter(file.expand(Expansion::Tree, pe, 1).unwrap().graph().edges());
    let [tree, quarter, half] = [0.0, 0.25, 0.5].map(edges);
    assert!(tree.is_subset(&quarter) && quarter.is_subset(&half));
    for (found, pe) in [(quarter.len(), 0.25_f64), (half.len(), 0.5)] {
        let others = 199.0 * 198.0 / 2.0;
        let deviation = (others * pe * (1.0 - pe)).sqrt();
        assert!(((found - 199) as f64 - pe * others).abs() < 4.0 * deviation);
    }
}

/// The fourth node joins the middle of a path of three once in three times, which makes a star.
/// So each of the 4 stars has the chance 1/12, and each of the 12 paths 1/18.
#[test]
fn trees_grow_one_node_at_a_time_in_a_random_order() {
    let (file, mut seen) = (read(&one_complex(4), &options()), BTreeMap::new());
    for seed in 0..9000 {
        let tree = file.expand(Expansion::Tree, 0.0, seed).unwrap();
        *seen
            .entry((tree.graph().max_degree(), edges_of(&tree)))
            .or_insert(0.0) += 1.0;
    }
    assert_eq!(seen.len(), 16);
    for ((degree, tree), count) in seen {
        let expected: f64 = if degree == 3 { 750.0 } else { 500.0 };
        assert!(
            (count - expected).abs() < 4.0 * expected.sqrt(),
            "{tree}: {count}"
        );
    }
}

/// Users store seeds, so the draws must never change.
#[test]
fn a_seed_gives_the_same_tree_in_every_release() {
    assert_eq!(
        edges(&one_complex(5), &options().with_pe(0.25)).replace("P0000", ""),
        "1-3 2-4 2-5 3-4 3-5"
    );
}

#[test]
fn pe_must_be_a_probability_and_go_with_a_tree() {
    let spokes = options().with_expansion(Expansion::Spoke);
    for bad in [
        options().with_pe(1.5),
        options().with_pe(f64::NAN),
        spokes.with_pe(0.5),
    ] {
        assert_eq!(
            refusal(&one_complex(3), &bad).kind(),
            ErrorKind::InvalidOption
        );
    }
}

#[test]
fn the_limit_counts_distinct_edges_after_expansion() {
    let twice = [
        interaction(&[1, 2, 3, 4]),
        interaction(&[1, 2, 3]),
        interaction(&[4, 5]),
    ];
    let text = document(&[entry(&proteins(5), &twice)]);
    let matrix = options().with_expansion(Expansion::Matrix);
    let limited = |edges| {
        matrix
            .clone()
            .with_limits(Limits::new().with_max_edges(edges))
    };
    assert_eq!(read(&text, &limited(7)).report().edges(), 7);
    assert_eq!(
        refusal(&text, &limited(6)).kind(),
        ErrorKind::Limit(Limit::Edges)
    );
}

/// These would be 1.25 billion edges, which the test could neither hold nor wait for.
#[test]
fn a_complex_past_the_limit_is_refused_before_it_is_expanded() {
    let members: String = (0..50_000).map(|member| format!("\tG{member}")).collect();
    let file = read(
        &format!("all\thttp://{members}"),
        &options().with_expansion(Expansion::None),
    );
    for (expansion, pe) in [(Expansion::Matrix, 0.0), (Expansion::Tree, 0.9)] {
        let error = file.expand(expansion, pe, 0).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit(Limit::Edges));
        assert!(error.message().contains("`max_edges`"));
    }
}
