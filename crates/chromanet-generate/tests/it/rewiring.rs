use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use chromanet_generate::{
    Assortative, ClusteredDegrees, Disassortative, KeepTriangles, Neutral, Noise, PlantedComplexes,
    Rewired, Start, TargetAssortativity,
};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::{assortativity, components};
use chromanet_graph::{Cancel, Control, Error, Generator, Graph, Rewirer};
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

use crate::{all_graphs, assert_uniform, cliques, scale_free, star};

fn copies(graph: &Graph, seed: u64) -> Vec<Rewired> {
    let rng = &mut Stream::new(seed);
    let triangles = KeepTriangles::new().with_attempts_per_edge(3);
    let mut copies = vec![
        Neutral::new().run(graph, rng),
        Assortative::new().run(graph, rng),
        Disassortative::new().run(graph, rng),
        Noise::new(0.3).run(graph, rng),
        Noise::new(1.0).run(graph, rng),
        triangles.run(graph, rng),
        triangles.with_start(Start::Random).run(graph, rng),
    ];
    if assortativity(graph).is_some() {
        copies.push(TargetAssortativity::new(0.1).run(graph, rng));
    }
    copies.into_iter().map(Result::unwrap).collect()
}

/// A `Graph` drops loops and repeats, so equal degrees also show that none was made.
#[test]
fn degrees_are_kept_and_changes_are_counted() {
    let check = |graph: Graph, seed| {
        for copy in copies(&graph, seed) {
            assert!(copy.graph().degrees().eq(graph.degrees()));
            let lost = graph
                .edges()
                .filter(|&(a, b)| !copy.graph().has_edge(a, b))
                .count();
            let share = lost as f64 / graph.edge_count().max(1) as f64;
            assert_eq!(copy.edges_changed(), share);
            assert!(2 * copy.swaps() >= lost as u64);
        }
    };
    proptest!(cases(150), |(graph in graphs(0..=24), seed: u64)| check(graph, seed));
    check(
        Graph::from_edges(20_000, scale_free(100, 0).edges()).unwrap(),
        0,
    );
}

#[test]
fn a_large_graph_keeps_its_degrees() {
    let graph = scale_free(30_000, 0);
    let rewirer = Neutral::new().with_attempts_per_edge(2);
    let copy = rewirer.run(&graph, &mut Stream::new(0)).unwrap();
    assert!(copy.graph().degrees().eq(graph.degrees()));
    // Each attempt takes two edges, so e⁻⁴ of them are never drawn.
    assert!((copy.edges_changed() - 0.98).abs() < 0.005);
}

#[test]
fn mixing_ends_early_only_where_most_swaps_succeed() {
    let both = |graph: &Graph| {
        let early = Neutral::new().run_until_mixed(graph, &mut Stream::new(0));
        let full = Neutral::new().run(graph, &mut Stream::new(0));
        (early.unwrap(), full.unwrap())
    };
    let (early, full) = both(&cliques(500, 10));
    assert!(2 * early.swaps() < full.swaps());
    assert!(full.edges_changed() - early.edges_changed() < 0.002);
    let (early, full) = both(&cliques(2, 20));
    assert_eq!(early, full);
}

#[test]
fn two_triangles_become_each_of_70_graphs_equally_often() {
    let (graph, rewirer) = (cliques(2, 3), Neutral::new().with_attempts(150));
    let copy = |seed| rewirer.rewire(&graph, &mut Stream::new(seed)).unwrap();
    let copies: Vec<Graph> = (0..14_000).map(copy).collect();
    // Counting only the swaps that succeed would give 1 in 5.
    let split = copies.iter().filter(|copy| components(copy).len() == 2);
    assert!(split.count().abs_diff(2000) < 150);
    assert_uniform(copies.into_iter(), 70);
}

#[test]
fn a_star_or_a_clique_comes_back_at_once() {
    for graph in [star(50), cliques(1, 20), Graph::default()] {
        for attempts in [10, 1_000_000_000_000] {
            let rewirer = Neutral::new().with_attempts(attempts);
            let copy = rewirer.run(&graph, &mut Stream::new(0)).unwrap();
            assert_eq!((copy.graph(), copy.swaps()), (&graph, 0));
        }
        assert!(copies(&graph, 0).iter().all(|copy| copy.swaps() == 0));
    }
}

#[test]
fn a_graph_is_left_alone_only_if_no_other_has_its_degrees() {
    let mut alike: BTreeMap<Vec<usize>, Vec<Graph>> = BTreeMap::new();
    all_graphs(5).for_each(|g| alike.entry(g.degrees().collect()).or_default().push(g));
    let rewirer = Neutral::new().with_attempts(1000);
    for graphs in alike.values() {
        let copy = rewirer.run(&graphs[0], &mut Stream::new(0)).unwrap();
        assert_eq!(copy.swaps() == 0, graphs.len() == 1);
    }
}

#[test]
fn rewiring_by_degree_never_moves_the_wrong_way() {
    proptest!(cases(100), |(graph in graphs(0..=24), seed: u64)| {
        let rng = &mut Stream::new(seed);
        let down = Disassortative::new().rewire(&graph, rng).unwrap();
        let up = Assortative::new().rewire(&graph, rng).unwrap();
        prop_assert!([&down, &graph, &up].map(assortativity).is_sorted());
    });
}

#[test]
fn a_rewired_network_keeps_its_names_and_has_no_weights() {
    let rng = &mut Stream::new(0);
    let planted = PlantedComplexes::new(50)
        .with_weights(true)
        .run(rng)
        .unwrap();
    let network = planted.network();
    let copy = Neutral::new().rewire(network.graph(), rng).unwrap();
    let copy = network.with_graph(copy).unwrap();
    assert!(copy.names().eq(network.names()) && network.is_weighted() && !copy.is_weighted());
}

#[test]
fn options_out_of_range_are_refused() {
    let rewirers: [&dyn Rewirer; 8] = [
        &Neutral::new().with_attempts(u64::MAX),
        &Assortative::new().with_attempts_per_edge(u64::MAX),
        &KeepTriangles::new().with_attempts_per_edge(u64::MAX),
        &Noise::new(1.5),
        &Noise::new(-0.1),
        &Noise::new(f64::NAN),
        &TargetAssortativity::new(1.5),
        &TargetAssortativity::new(f64::NAN),
    ];
    for rewirer in rewirers {
        let result = rewirer.rewire(&scale_free(20, 0), &mut Stream::new(0));
        assert!(matches!(result, Err(Error::InvalidParameter { .. })));
    }
}

#[test]
fn long_work_can_be_cancelled() {
    let cancel = Cancel::new();
    cancel.cancel();
    let control = || Control::new().with_cancel(cancel.clone());
    let (graph, rng) = (scale_free(100, 0), &mut Stream::new(0));
    let results = [
        Neutral::new().with_control(control()).rewire(&graph, rng),
        Assortative::new()
            .with_control(control())
            .rewire(&graph, rng),
        Noise::new(0.5).with_control(control()).rewire(&graph, rng),
        TargetAssortativity::new(0.3)
            .with_control(control())
            .rewire(&graph, rng),
        KeepTriangles::new()
            .with_control(control())
            .rewire(&graph, rng),
        ClusteredDegrees::new(graph.degrees())
            .with_control(control())
            .generate(rng),
        PlantedComplexes::new(100)
            .with_control(control())
            .generate(rng),
    ];
    assert!(
        results
            .iter()
            .all(|result| matches!(result, Err(Error::Cancelled)))
    );
}

#[test]
fn progress_is_reported_and_can_stop_the_work_midway() {
    let (cancel, seen) = (Cancel::new(), Arc::new(AtomicU64::new(0)));
    let (flag, record) = (cancel.clone(), Arc::clone(&seen));
    let control = Control::new()
        .with_cancel(cancel)
        .with_progress(move |progress| {
            record.store(progress.done(), Ordering::Relaxed);
            if progress.done() > 0 {
                flag.cancel();
            }
        });
    let endless = Neutral::new().with_attempts(1 << 39).with_control(control);
    let result = endless.rewire(&scale_free(100, 0), &mut Stream::new(0));
    assert!(matches!(result, Err(Error::Cancelled)) && seen.load(Ordering::Relaxed) > 0);
}
