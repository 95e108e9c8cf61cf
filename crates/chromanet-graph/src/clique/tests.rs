use std::ops::RangeInclusive;

use chromanet_testing::cases;
use proptest::prelude::*;

use super::MaxClique;
use super::shells::Shells;
use crate::cores::Cores;
use crate::random::Stream;
use crate::{Cancel, Control, Graph, NodeId};

fn random_graph(nodes: u32, density: f64, stream: &mut Stream) -> Graph {
    let pairs = (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
    Graph::from_edges(nodes as usize, pairs.filter(|_| stream.chance(density))).unwrap()
}

fn is_clique(graph: &Graph, nodes: &[NodeId]) -> bool {
    (0..nodes.len()).all(|i| nodes[..i].iter().all(|&b| graph.has_edge(nodes[i], b)))
}

/// Lists every clique, with no bound.
fn largest_by_listing(graph: &Graph, open: &[NodeId]) -> usize {
    let with = |i: usize| {
        let joined = open[..i].iter().filter(|&&b| graph.has_edge(open[i], b));
        1 + largest_by_listing(graph, &joined.copied().collect::<Vec<_>>())
    };
    (0..open.len()).map(with).max().unwrap_or(0)
}

/// The strategies draw graphs of another build of this crate, so their edges are copied.
fn own_graphs(nodes: RangeInclusive<usize>) -> impl Strategy<Value = Graph> {
    chromanet_testing::graphs(nodes).prop_map(|graph| {
        let edges = graph.edges().map(|(a, b)| (a.get(), b.get()));
        Graph::from_edges(graph.node_count(), edges).unwrap()
    })
}

fn assert_finds_a_largest(graph: &Graph) {
    let found = MaxClique::new().find(graph);
    let all: Vec<NodeId> = graph.nodes().collect();
    assert!(found.is_maximum() && found.nodes().is_sorted());
    assert!(is_clique(graph, found.nodes()));
    assert_eq!(found.nodes().len(), largest_by_listing(graph, &all));
}

#[test]
fn equals_the_listing_of_all_cliques() {
    proptest!(cases(1000), |(graph in own_graphs(0..=14))| assert_finds_a_largest(&graph));
    proptest!(cases(50), |(nodes in 20..80u32, seed: u64)| {
        assert_finds_a_largest(&random_graph(nodes, 0.55, &mut Stream::new(seed)));
    });
    // Its neighborhoods span more than a word of bits.
    assert_finds_a_largest(&random_graph(260, 0.35, &mut Stream::new(1)));
}

#[test]
fn shells_give_the_core_numbers() {
    proptest!(cases(100), |(graph in own_graphs(0..=60))| {
        let shells = Shells::of(&graph, &mut super::Meter::unlimited()).unwrap();
        prop_assert_eq!(shells.numbers, Cores::of(&graph).numbers().to_vec());
    });
}

#[test]
fn a_stopped_search_gives_a_clique_and_claims_no_more() {
    let graph = random_graph(300, 0.9, &mut Stream::new(3));
    let cancel = Cancel::new();
    cancel.cancel();
    for search in [
        MaxClique::new().with_steps(2000),
        MaxClique::new().with_control(Control::new().with_cancel(cancel)),
    ] {
        let found = search.find(&graph);
        assert!(!found.is_maximum() && found.nodes().len() > 20);
        assert!(is_clique(&graph, found.nodes()));
        assert_eq!(found, search.find(&graph));
    }
}
