//! The null test, on networks whose answers are known.

#![cfg(feature = "analysis")]

#[cfg(feature = "jobs")]
mod analyze;
mod concurrency;

use chromanet::chance::{Null, Verdict};
use chromanet::generate::{Gnm, PlantedComplexes};
use chromanet::graph::random::Stream;
use chromanet::graph::{Cancel, Control, Error, Generator, Graph, NodeId};
use chromanet::null_test::NullTest;

fn cliques(count: u32, size: u32) -> Graph {
    let pairs = (0..count * size).flat_map(|a| (a / size * size..a).map(move |b| (a, b)));
    Graph::from_edges((count * size) as usize, pairs).unwrap()
}

fn quick(samples: usize) -> NullTest {
    NullTest::new().with_samples(samples).with_steps(200)
}

#[test]
fn cliques_need_more_colors_than_chance_and_the_text_says_why() {
    let outcome = quick(39).run(&cliques(20, 6)).unwrap();
    assert_eq!(
        (outcome.verdict(), outcome.p_more(), outcome.p_fewer()),
        (Verdict::More, 1.0 / 40.0, 1.0)
    );
    assert!(
        outcome.to_string().contains("rewiring breaks cliques"),
        "{outcome}"
    );
    assert!(outcome.warnings().is_empty());
}

#[test]
fn a_random_graph_is_told_of_no_cause() {
    let graph = Gnm::new(60, 880).generate(&mut Stream::new(0)).unwrap();
    let outcome = quick(20).run(&graph).unwrap();
    assert!(!outcome.to_string().contains("clique"), "{outcome}");
}

#[test]
fn a_bipartite_graph_needs_fewer_unless_its_sides_are_baits_and_preys() {
    let pairs = (0..60).flat_map(|a| (0..5).map(move |step| (a, 60 + (a + step * step) % 60)));
    let graph = Graph::from_edges(120, pairs.clone()).unwrap();
    let test = quick(20).with_baits(pairs.map(|(a, b)| (NodeId::new(a), NodeId::new(b))));
    let outcome = test.run(&graph).unwrap();
    assert_eq!((outcome.observed(), outcome.verdict()), (2, Verdict::Fewer));
    let outcome = test.with_null(Null::Baits).run(&graph).unwrap();
    assert_eq!(
        (outcome.null_mean(), outcome.verdict()),
        (Some(2.0), Verdict::NoDifference)
    );
    assert!(
        outcome.to_string().contains("as bait and as prey"),
        "{outcome}"
    );
}

/// Of the 70 graphs on 6 nodes of degree 2, ten are two triangles and 60 are a ring.
#[test]
fn the_p_value_is_the_exact_one_where_that_is_known() {
    let outcome = quick(3000).run(&cliques(2, 3)).unwrap();
    assert!(
        (outcome.p_more() - 1.0 / 7.0).abs() < 0.025,
        "{}",
        outcome.p_more()
    );
    assert_eq!(outcome.verdict(), Verdict::NoDifference);
}

#[test]
fn graphs_that_come_from_the_null_are_seldom_flagged() {
    let verdict = |seed| {
        quick(20)
            .run(&Gnm::new(40, 90).generate(&mut Stream::new(seed)).unwrap())
            .unwrap()
            .verdict()
    };
    assert!(
        (0..30)
            .map(verdict)
            .filter(|&verdict| verdict != Verdict::NoDifference)
            .count()
            <= 3
    );
}

#[test]
fn copies_that_cannot_differ_decide_nothing() {
    for null in [Null::Degrees, Null::Clustering, Null::Triangles] {
        for graph in [cliques(1, 5), Graph::default()] {
            let outcome = quick(40).with_null(null).run(&graph).unwrap();
            assert_eq!(
                (outcome.verdict(), outcome.edges_changed()),
                (Verdict::Undecided, Some(0.0))
            );
            assert!(outcome.warnings()[0].to_string().contains("hardly differ"));
        }
    }
}

#[test]
fn the_clustering_null_holds_transitivity_and_survives_one_copy() {
    let graph = PlantedComplexes::new(150)
        .generate(&mut Stream::new(1))
        .unwrap();
    for samples in [1, 4] {
        let outcome = quick(samples)
            .with_null(Null::Clustering)
            .run(&graph)
            .unwrap();
        let ratio = outcome.null_transitivity().unwrap() / outcome.observed_transitivity().unwrap();
        assert!(
            (ratio - 1.0).abs() <= 0.01 && outcome.edges_changed() > Some(0.3),
            "{outcome:?}"
        );
        assert_eq!(outcome.verdict(), Verdict::Undecided);
        assert!(outcome.to_string().contains("cannot tell"));
    }
}

#[test]
fn bad_requests_and_cancelled_ones_are_errors() {
    assert!(matches!(
        quick(0).run(&cliques(2, 3)),
        Err(Error::InvalidParameter { .. })
    ));
    let no_baits = quick(5).with_null(Null::Baits).run(&cliques(2, 3));
    assert!(matches!(no_baits, Err(Error::InvalidParameter { .. })));
    let cancel = Cancel::new();
    cancel.cancel();
    let cancelled = quick(5).with_control(Control::new().with_cancel(cancel));
    assert!(matches!(
        cancelled.run(&cliques(2, 3)),
        Err(Error::Cancelled)
    ));
}
