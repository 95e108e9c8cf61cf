//! The analysis, on networks whose answers are known.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use chromanet::chance::Null;
use chromanet::generate::{Gnm, PlantedComplexes};
use chromanet::graph::NamedComplex;
use chromanet::jobs::analyze::Analyze;
use chromanet::jobs::complexes::Knowledge;
use chromanet::jobs::concurrency::TestConcurrency;
use chromanet::jobs::null_test::TestColors;
use chromanet::jobs::read::ComplexList;
use chromanet::prelude::*;

use crate::cliques;

fn input(graph: Graph) -> Input {
    Network::from(graph).into()
}

#[test]
fn separate_cliques_are_found_and_score_fully() {
    let known = (0..12).map(|first| NamedComplex::new((0..5).map(|i| (first * 5 + i).to_string())));
    let knowledge = Knowledge::new().with_reference(ComplexList::from(Vec::from_iter(known)));
    let job = Analyze::new().with_samples(20);
    let analyzed = job
        .run(&input(cliques(12, 5)), &knowledge, &Context::new())
        .unwrap();
    assert_eq!(analyzed.scores().unwrap().scores().composite(), 3.0);
    assert_eq!(
        analyzed.complexes().list()[0]
            .best_match()
            .unwrap()
            .overlap(),
        1.0
    );
    let findings = analyzed.findings().join(" ");
    assert!(
        findings.contains("12 of the 12 known complexes"),
        "{findings}"
    );
    assert!(
        findings.contains("5 of its nodes all join each other"),
        "{findings}"
    );
}

/// By default a network of this size gets more copies for its colors than for its concurrency.
#[test]
fn each_test_finds_what_it_finds_alone_and_a_shared_copy_is_drawn_once() {
    let stars = Graph::from_edges(6000, (20..6000).map(|leaf| (leaf % 20, leaf))).unwrap();
    let random = Gnm::new(40, 90).generate(&mut Stream::new(0)).unwrap();
    for (graph, null, samples, drawn) in [
        (stars, Null::Degrees, None, 100),
        (random, Null::Triangles, Some(5), 10),
    ] {
        let reports = Arc::new(AtomicUsize::new(0));
        let counter = Arc::clone(&reports);
        let control = Control::new().with_progress(move |progress| {
            let is_copy = progress.stage() == "rewired copies" && progress.done() > 0;
            counter.fetch_add(is_copy.into(), Ordering::Relaxed);
        });
        let (input, context) = (
            input(graph),
            Context::new().with_seed(4).with_control(control),
        );
        let job = Analyze::new().with_null(null).with_samples(samples);
        let both = job.run(&input, &Knowledge::new(), &context).unwrap();
        assert_eq!(reports.load(Ordering::Relaxed), drawn);

        let colors = TestColors::new().with_null(null).with_samples(samples);
        assert_eq!(*both.null_test(), *colors.run(&input, &context).unwrap());
        let concurrency = TestConcurrency::new().with_samples(samples);
        assert_eq!(
            **both.concurrency(),
            **concurrency.run(&input, &context).unwrap()
        );
        assert!(both.concurrency().null().unwrap().samples() < 100);
    }
}

#[test]
fn threads_change_nothing() {
    let input = input(
        PlantedComplexes::new(400)
            .generate(&mut Stream::new(2))
            .unwrap(),
    );
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        let job = Analyze::new().with_steps(2000).with_samples(10);
        let context = Context::new().with_seed(9);
        pool.install(|| job.run(&input, &Knowledge::new(), &context).unwrap())
    });
    assert_eq!(one.coloring().coloring(), three.coloring().coloring());
    assert_eq!(one.null_test(), three.null_test());
    assert_eq!(**one.concurrency(), **three.concurrency());
    assert_eq!(one.html(), three.html());
}

#[test]
fn cancelling_is_an_error() {
    let cancel = Cancel::new();
    cancel.cancel();
    let context = Context::new().with_control(Control::new().with_cancel(cancel));
    let outcome = Analyze::new().run(&input(cliques(2, 3)), &Knowledge::new(), &context);
    assert!(outcome.unwrap_err().is_cancelled());
}
