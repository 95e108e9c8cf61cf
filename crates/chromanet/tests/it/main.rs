//! The null test and the analysis, on networks whose answers are known.

#![cfg(feature = "analysis")]

mod concurrency;

use chromanet::analysis::Analyzer;
use chromanet::generate::{Gnm, PlantedComplexes};
use chromanet::graph::random::Stream;
use chromanet::graph::{Cancel, Control, Error, Generator, Graph, Network};
use chromanet::null_test::{Null, NullTest, Verdict};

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
fn a_bipartite_graph_needs_fewer() {
    let pairs = (0..60).flat_map(|a| (0..5).map(move |step| (a, 60 + (a + step * step) % 60)));
    let outcome = quick(20)
        .run(&Graph::from_edges(120, pairs).unwrap())
        .unwrap();
    assert_eq!((outcome.observed(), outcome.verdict()), (2, Verdict::Fewer));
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
    for null in [Null::Degrees, Null::Clustering] {
        for graph in [cliques(1, 5), Graph::default()] {
            let outcome = quick(40).with_null(null).run(&graph).unwrap();
            assert_eq!(
                (outcome.verdict(), outcome.edges_changed()),
                (Verdict::Undecided, Some(0.0))
            );
            assert!(outcome.warnings()[0].contains("hardly differ"));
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
    let cancel = Cancel::new();
    cancel.cancel();
    let analyzer = Analyzer::new().with_control(Control::new().with_cancel(cancel));
    assert!(matches!(
        analyzer.run(&cliques(2, 3).into()),
        Err(Error::Cancelled)
    ));
}

#[test]
fn separate_cliques_are_found_and_score_fully() {
    let network = Network::from(cliques(12, 5));
    let known = (0..12).map(|first| {
        chromanet::graph::NamedComplex::new((0..5).map(|i| (first * 5 + i).to_string()))
    });
    let analysis = Analyzer::new()
        .with_null_test(quick(20))
        .with_reference(known.collect())
        .run(&network)
        .unwrap();
    assert_eq!(analysis.scores().unwrap().composite(), 3.0);
    assert_eq!(analysis.best_match(0).unwrap().overlap(), 1.0);
    assert!(analysis.findings()[5].contains("12 of the 12 known complexes"));
}

#[test]
fn threads_change_nothing() {
    let network = Network::from(
        PlantedComplexes::new(400)
            .generate(&mut Stream::new(2))
            .unwrap(),
    );
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        let analyzer = Analyzer::new()
            .with_seed(9)
            .with_steps(2000)
            .with_null_test(quick(10));
        pool.install(|| analyzer.run(&network).unwrap())
    });
    assert_eq!(
        (one.solution(), one.null_test(), one.complexes()),
        (three.solution(), three.null_test(), three.complexes())
    );
}
