//! The test of concurrency.

use chromanet::chance::{Null, Verdict};
use chromanet::concurrency::{Concurrency, ConcurrencyTest};
use chromanet::generate::{
    Assortative, Disassortative, Gnm, PlantedComplexes, PreferentialAttachment,
};
use chromanet::graph::random::Stream;
use chromanet::graph::{Cancel, Control, Error, Generator, Graph, Network, Rewirer};

use crate::cliques;

fn draw(generator: impl Generator) -> Graph {
    generator.generate(&mut Stream::new(0)).unwrap()
}

fn test(graph: Graph) -> Concurrency {
    ConcurrencyTest::new()
        .with_samples(20)
        .run(&graph.into())
        .unwrap()
}

fn verdicts(found: &Concurrency) -> [Verdict; 2] {
    let null = found.null().unwrap();
    [null.at_once().verdict(), null.mean_round().verdict()]
}

#[test]
fn hubs_that_avoid_each_other_let_more_run_at_once() {
    let graph = draw(PreferentialAttachment::new(300, 3));
    let rewired =
        |rewirer: &dyn Rewirer| test(rewirer.rewire(&graph, &mut Stream::new(1)).unwrap());
    let (apart, together) = (
        rewired(&Disassortative::new()),
        rewired(&Assortative::new()),
    );
    assert_eq!(verdicts(&apart), [Verdict::More, Verdict::Fewer]);
    assert_eq!(verdicts(&together)[0], Verdict::Fewer);
    let sentences = apart.sentences();
    assert!(
        sentences.len() == 4 && sentences[1].contains("more than chance"),
        "{apart}"
    );
    assert!(sentences[3].contains("shows no cause") && sentences[3].contains("baits"));
}

#[test]
fn a_random_graph_with_wide_bounds_gets_no_verdict() {
    let found = test(draw(Gnm::new(300, 3000)));
    assert!(found.at_once() < found.at_once_bound());
    assert_eq!(verdicts(&found), [Verdict::Undecided; 2]);
    assert!(!found.to_string().contains("transitivity"), "{found}");
}

/// Of the 70 graphs on 6 nodes of degree 2, ten are two triangles and 60 are a ring.
#[test]
fn the_figures_of_the_copies_are_exact_where_those_are_known() {
    let found = ConcurrencyTest::new()
        .with_samples(3000)
        .run(&cliques(2, 3).into())
        .unwrap();
    let (sizes, rounds) = (
        found.null().unwrap().at_once(),
        found.null().unwrap().mean_round(),
    );
    assert!(
        (sizes.p_fewer() - 1.0 / 7.0).abs() < 0.025 && sizes.p_fewer() == rounds.p_more_proven()
    );
    assert!((sizes.mean().unwrap() - 20.0 / 7.0).abs() < 0.025);
    assert!((sizes.sd().unwrap() - 6f64.sqrt() / 7.0).abs() < 0.025);
}

#[test]
fn copies_that_cannot_differ_decide_nothing() {
    for graph in [cliques(1, 5), cliques(3, 1), Graph::default()] {
        let found = ConcurrencyTest::new()
            .with_sweep(true)
            .run(&graph.into())
            .unwrap();
        assert_eq!(verdicts(&found), [Verdict::Undecided; 2]);
        assert!(found.warnings()[0].to_string().contains("hardly differ"));
        assert!(found.sweep().is_empty() && !found.to_string().contains("NaN"));
    }
}

#[test]
fn each_null_keeps_what_it_says_on_any_number_of_threads() {
    let network = Network::from(draw(PlantedComplexes::new(60)));
    let own = chromanet::graph::stats::Triangles::of(network.graph())
        .transitivity()
        .unwrap();
    for null in [Null::Degrees, Null::Clustering, Null::Triangles] {
        let test = ConcurrencyTest::new()
            .with_null(null)
            .with_samples(4)
            .with_sweep(null == Null::Degrees);
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build()
                .unwrap();
            pool.install(|| test.run(&network).unwrap())
        });
        assert_eq!(one, three);
        assert_eq!(
            one.null().unwrap().transitivity().unwrap() >= 0.99 * own,
            null != Null::Degrees
        );
    }
}

#[test]
fn missing_baits_and_cancelling_are_errors() {
    let (network, cancel) = (cliques(2, 3).into(), Cancel::new());
    let no_baits = ConcurrencyTest::new().with_null(Null::Baits).run(&network);
    assert!(matches!(no_baits, Err(Error::InvalidParameter { .. })));
    cancel.cancel();
    let cancelled = ConcurrencyTest::new().with_control(Control::new().with_cancel(cancel));
    assert!(matches!(cancelled.run(&network), Err(Error::Cancelled)));
}
