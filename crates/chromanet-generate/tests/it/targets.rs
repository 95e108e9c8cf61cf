//! Noise, and rewiring to an assortativity.

use std::collections::BTreeMap;

use chromanet_generate::{Assortative, Disassortative, Noise, TargetAssortativity};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::assortativity;
use chromanet_graph::{Error, Graph, Rewirer};

use crate::{all_graphs, cliques, scale_free, star};

#[test]
fn noise_moves_exactly_its_share() {
    let graph = scale_free(300, 0);
    let edges = graph.edge_count() as f64;
    for fraction in [0.0, 0.02, 0.04, 0.1, 0.5, 1.0] {
        for kept in [true, false] {
            let noise = Noise::new(fraction).with_degrees_kept(kept);
            let copy = noise.run(&graph, &mut Stream::new(1)).unwrap();
            assert!(copy.reached_target());
            assert_eq!(copy.edges_changed(), (fraction * edges).round() / edges);
            assert_eq!(copy.graph().edge_count(), graph.edge_count());
            let same = copy.graph().degrees().eq(graph.degrees());
            assert_eq!(same, kept || fraction == 0.0);
        }
    }
}

#[test]
fn noise_says_when_edges_cannot_move() {
    for kept in [true, false] {
        let noise = Noise::new(0.5).with_degrees_kept(kept);
        let copy = noise.run(&cliques(1, 9), &mut Stream::new(0)).unwrap();
        assert_eq!((copy.swaps(), copy.reached_target()), (0, false));
    }
}

#[test]
fn reachable_targets_are_met_and_others_come_back_with_the_extreme() {
    for seed in 0..2 {
        let (graph, rng) = (scale_free(300, seed), &mut Stream::new(seed));
        let mut reach =
            |rewirer: &dyn Rewirer| assortativity(&rewirer.rewire(&graph, rng).unwrap()).unwrap();
        let lowest = reach(&Disassortative::new().with_attempts_per_edge(1000));
        let highest = reach(&Assortative::new().with_attempts_per_edge(1000));
        for step in 0..=10 {
            let target = lowest + (highest - lowest) * f64::from(step) / 10.0;
            assert!((reach(&TargetAssortativity::new(target)) - target).abs() <= 0.01);
        }
        for (target, extreme) in [(-1.0, lowest), (1.0, highest)] {
            let copy = TargetAssortativity::new(target).run(&graph, rng).unwrap();
            assert!(!copy.reached_target());
            assert!((assortativity(copy.graph()).unwrap() - extreme).abs() < 0.005);
        }
    }
}

#[test]
fn small_graphs_reach_every_value_that_their_degrees_allow() {
    let mut alike: BTreeMap<Vec<usize>, Vec<Graph>> = BTreeMap::new();
    let sorted = all_graphs(6).filter(|g| g.degrees().is_sorted() && assortativity(g).is_some());
    sorted.for_each(|g| alike.entry(g.degrees().collect()).or_default().push(g));
    for graphs in alike.values() {
        for (other, seed) in graphs.iter().zip(0..) {
            let target = assortativity(other).unwrap();
            let rewirer = TargetAssortativity::new(target);
            let copy = rewirer.run(&graphs[0], &mut Stream::new(seed)).unwrap();
            assert!((assortativity(copy.graph()).unwrap() - target).abs() <= 0.01);
            assert!(copy.reached_target());
        }
    }
}

#[test]
fn a_fixed_or_undefined_assortativity_is_reported() {
    let run = |target, graph| TargetAssortativity::new(target).run(&graph, &mut Stream::new(0));
    assert!(run(-1.0, star(9)).unwrap().reached_target());
    assert!(!run(0.0, star(9)).unwrap().reached_target());
    assert!(matches!(run(0.0, cliques(2, 3)), Err(Error::Impossible(_))));
}
