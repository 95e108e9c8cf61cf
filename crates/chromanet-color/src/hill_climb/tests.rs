use std::time::{Duration, Instant};

use chromanet_graph::random::Stream;
use chromanet_graph::{Cancel, Colorer, Control, Error, Graph, verify};
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

use super::draws::Draws;
use super::naive::{self, Twin};
use super::{Climb, HillClimb};

fn random_graph(nodes: u32, density: f64, stream: &mut Stream) -> Graph {
    let pairs = (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
    Graph::from_edges(nodes as usize, pairs.filter(|_| stream.chance(density))).unwrap()
}

fn clique(nodes: u32) -> Graph {
    random_graph(nodes, 1.0, &mut Stream::new(0))
}

fn as_twin(climb: &Climb) -> Twin {
    let (colors, conflicts) = match climb.outcome() {
        Ok(coloring) => (coloring.colors().to_vec(), 0),
        Err(attempt) => (attempt.colors().to_vec(), attempt.conflicts()),
    };
    Twin {
        colors,
        conflicts,
        evaluations: climb.evaluations(),
        kept: climb.kept_mutations().to_vec(),
        last_kept: climb.last_kept().to_vec(),
    }
}

#[test]
fn the_naive_twin_makes_the_same_decisions() {
    let successes = std::cell::Cell::new(0);
    let palettes = prop_oneof![1..=6usize, 1..=12usize, 1..=40usize];
    // High rates draw the same node, and neighbors, in one evaluation.
    let rates = proptest::sample::select(&[0, 1, 4, 16][..]);
    let config = cases(300);
    let runs = config.cases;
    proptest!(config, |(graph in graphs(2..=70), palette in palettes, sixteenths in rates, seed: u64)| {
        let nodes = graph.node_count();
        let most = (nodes * sixteenths / 16).max(1);
        let draws = Draws::new(Stream::for_task(seed, 0), nodes, palette, most);
        let options = HillClimb::new().with_seed(seed).with_evaluations(1500);
        let climb = options.climb(&graph, palette, most, Instant::now()).unwrap();
        prop_assert_eq!(as_twin(&climb), naive::climb(&graph, draws, 1500));
        successes.set(successes.get() + u32::from(climb.outcome().is_ok()));
    });
    assert!(
        (runs / 10..runs * 9 / 10).contains(&successes.get()),
        "{successes:?}"
    );
}

/// Pearson's statistic must lie within five standard deviations of its mean.
fn assert_uniform(counts: &[u32]) {
    let expected = counts.iter().map(|&c| f64::from(c)).sum::<f64>() / counts.len() as f64;
    let squares: f64 = counts
        .iter()
        .map(|&c| (f64::from(c) - expected).powi(2))
        .sum();
    let freedom = counts.len() as f64 - 1.0;
    assert!((squares / expected - freedom).abs() < 5.0 * (2.0 * freedom).sqrt());
}

#[test]
fn draws_are_uniform_and_independent() {
    let mut draws = Draws::new(Stream::new(1), 1000, 6, 62);
    let (mut counts, mut pairs, mut successive) = (vec![0; 62], vec![0; 6000], vec![0; 1000]);
    for _ in 0..30_000 {
        let (nodes, colors) = draws.mutations();
        counts[nodes.len() - 1] += 1;
        for (node, color) in nodes.iter().zip(colors) {
            pairs[(node * 6 + color) as usize] += 1;
        }
        for two in nodes.chunks_exact(2) {
            successive[(two[0] % 10 * 100 + two[1] / 10) as usize] += 1;
        }
    }
    [counts, pairs, successive]
        .iter()
        .for_each(|c| assert_uniform(c));
}

#[test]
fn the_smallest_graphs() {
    let count = |nodes, edges: &[(u32, u32)]| {
        let graph = Graph::from_edges(nodes, edges.iter().copied()).unwrap();
        HillClimb::new().color(&graph).unwrap().color_count()
    };
    assert_eq!(
        [count(0, &[]), count(3, &[]), count(2, &[(0, 0), (0, 1)])],
        [0, 1, 2]
    );
}

#[test]
fn too_few_colors_give_the_best_attempt() {
    let options = HillClimb::new().with_palette(3).with_evaluations(5000);
    let Err(Error::NoColoring(best)) = options.color(&clique(6)) else {
        panic!("three colors cannot do")
    };
    // Three pairs is the best split of six nodes.
    assert_eq!((best.palette(), best.conflicts()), (3, 3));
}

#[test]
fn a_huge_palette_costs_no_memory_and_leaves_no_gaps() {
    let coloring = HillClimb::new()
        .with_palette(u32::MAX as usize)
        .color(&clique(4));
    let mut colors = coloring.unwrap().colors().to_vec();
    colors.sort_unstable();
    assert_eq!(colors, [0, 1, 2, 3]);
}

#[test]
fn the_palette_grows_from_dsaturs_until_a_run_succeeds() {
    let graph = random_graph(80, 0.15, &mut Stream::new(3));
    let options = HillClimb::new().with_evaluations(1500);
    let least = crate::dsatur(&graph).color_count();
    let run = |palette| options.clone().with_palette(palette).run(&graph).unwrap();
    let first = (least..)
        .map(run)
        .find(|run| run.outcome().is_ok())
        .unwrap();
    assert!(first.palette() > least);

    let coloring = options.color(&graph).unwrap();
    assert!(verify(&graph, coloring.colors()).unwrap().is_proper());
    assert_eq!(coloring.classes(), first.outcome().unwrap().classes());
}

#[test]
fn a_hopeless_search_ends() {
    let options = HillClimb::new().with_evaluations(0);
    let dense = random_graph(1000, 0.5, &mut Stream::new(3));
    assert!(matches!(options.color(&dense), Err(Error::NoColoring(_))));
    let late = options
        .with_evaluations(u64::MAX)
        .with_time_limit(Duration::ZERO);
    assert!(
        matches!(late.color(&clique(200)), Err(Error::NoColoring(best)) if best.palette() == 200)
    );
}

#[test]
fn a_run_can_be_cancelled_from_its_progress() {
    let cancel = Cancel::new();
    let control = Control::new()
        .with_cancel(cancel.clone())
        .with_progress(move |progress| {
            if progress.done() > 10_000 {
                cancel.cancel();
            }
        });
    let options = HillClimb::new().with_palette(2).with_evaluations(u64::MAX);
    assert!(matches!(
        options.with_control(control).color(&clique(3)),
        Err(Error::Cancelled)
    ));
}

#[test]
fn an_empty_palette_is_refused() {
    let outcome = HillClimb::new().with_palette(0).color(&clique(3));
    assert!(matches!(outcome, Err(Error::InvalidParameter { .. })));
}
