//! The greedy colorers against naive versions and known answers.

#[path = "../naive/mod.rs"]
mod naive;
mod own_data;
mod repair;

use chromanet_color::{
    Colorer, Dsatur, Error, Graph, LargestFirst, Natural, NodeId, PetgraphAdapter, SmallestLast,
    TieRule, dsatur,
};
use chromanet_graph::cores::Cores;
use chromanet_graph::random::Stream;
use chromanet_graph::verify;
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

const RULES: [TieRule; 2] = [TieRule::Degree, TieRule::UncoloredDegree];

/// Low ids are drawn more often, so that degrees differ, and a clique is laid over the last nodes.
fn skewed(seed: u64, nodes: usize, draws: usize, clique: usize) -> Graph {
    let mut stream = Stream::new(seed);
    let mut end = || (stream.unit().powi(2) * nodes as f64) as u32;
    let inside = (nodes - clique) as u32..nodes as u32;
    let clique = inside
        .clone()
        .flat_map(|a| inside.clone().map(move |b| (a, b)));
    Graph::from_edges(nodes, (0..draws).map(|_| (end(), end())).chain(clique)).unwrap()
}

/// Graphs of every density, and sparse ones with hubs that span several words of bits.
fn small_graphs() -> impl Strategy<Value = Graph> {
    let with_hubs = (any::<u64>(), 1..130usize, 0..1500usize);
    let with_hubs = with_hubs.prop_map(|(seed, nodes, draws)| skewed(seed, nodes, draws, 0));
    prop_oneof![graphs(0..=90), with_hubs]
}

fn colorers() -> [Box<dyn Colorer>; 5] {
    let brelaz = Dsatur::new().with_tie_rule(TieRule::UncoloredDegree);
    [
        Box::new(Dsatur::new()),
        Box::new(brelaz),
        Box::new(Natural::new()),
        Box::new(LargestFirst::new()),
        Box::new(SmallestLast::new()),
    ]
}

#[test]
fn dsatur_follows_its_rule_node_for_node() {
    proptest!(cases(200), |(graph in small_graphs())| {
        for rule in RULES {
            let coloring = Dsatur::new().with_tie_rule(rule).color(&graph).unwrap();
            assert_eq!(coloring.colors(), naive::dsatur(&graph, rule, &[]));
        }
    });
}

#[test]
fn dsatur_follows_its_rule_with_more_colors_than_it_keeps_tables_for() {
    for (seed, draws) in [(0, 0), (1, 500), (2, 3000), (3, 9000)] {
        let graph = skewed(seed, 4000, draws, 150);
        assert_eq!(
            dsatur(&graph).colors(),
            naive::dsatur(&graph, TieRule::Degree, &[])
        );
    }
}

/// The naive version is too slow here. Fixing the first node to the color that it would get anyway
/// selects the heap, which shares no code with the bitset.
#[test]
fn the_bitset_and_the_heap_agree_on_large_graphs() {
    for (nodes, draws, clique) in [(40_000, 200_000, 70), (300_000, 400_000, 0)] {
        let graph = skewed(7, nodes, draws, clique);
        let by_heap = Dsatur::new().with_precolored([(graph.nodes_by_degree()[0], 0)]);
        assert!(dsatur(&graph) == by_heap.color(&graph).unwrap());
    }
}

#[test]
fn precolored_nodes_keep_their_colors_and_steer_the_rest() {
    proptest!(cases(100), |(graph in small_graphs(), rule in proptest::sample::select(&RULES[..]))| {
        let proper = LargestFirst::new().color(&graph).unwrap();
        let scatter = |color: u32| {
            if color % 3 == 2 {
                u32::MAX - color
            } else {
                2 * color
            }
        };
        let fixed: Vec<_> = graph
            .nodes()
            .step_by(4)
            .map(|node| (node.get(), scatter(proper.color(node))))
            .collect();
        let coloring = Dsatur::new()
            .with_tie_rule(rule)
            .with_precolored(fixed.clone())
            .color(&graph);
        assert_eq!(
            coloring.unwrap().colors(),
            naive::dsatur(&graph, rule, &fixed)
        );
    });
}

#[test]
fn impossible_precolorings_are_refused() {
    let path = Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
    let with = |fixed: [(u32, u32); 2]| Dsatur::new().with_precolored(fixed).color(&path);
    assert_eq!(with([(0, 0), (2, 1)]).unwrap().colors(), [0, 2, 1]);
    assert!(
        matches!(with([(0, 0), (1, 0)]), Err(Error::Conflict(a, b)) if [a, b] == [0, 1].map(NodeId::new))
    );
    assert!(matches!(
        with([(0, 0), (0, 1)]),
        Err(Error::InvalidParameter { .. })
    ));
    assert!(matches!(
        with([(0, 0), (3, 1)]),
        Err(Error::UnknownNode { .. })
    ));
}

#[test]
fn dsatur_uses_two_colors_on_bipartite_graphs() {
    proptest!(cases(200), |(graph in small_graphs())| {
        let across = graph
            .edges()
            .filter(|(a, b)| (a.get() % 3 == 0) != (b.get() % 3 == 0));
        let graph = Graph::from_edges(graph.node_count(), across).unwrap();
        for rule in RULES.into_iter().filter(|_| graph.edge_count() > 0) {
            assert_eq!(
                Dsatur::new()
                    .with_tie_rule(rule)
                    .color(&graph)
                    .unwrap()
                    .color_count(),
                2
            );
        }
    });
}

#[test]
fn every_colorer_is_proper_and_within_its_bound() {
    proptest!(cases(200), |(graph in small_graphs())| {
        for colorer in colorers() {
            let coloring = colorer.color(&graph).unwrap();
            let verdict = verify(&graph, coloring.colors()).unwrap();
            assert!(verdict.is_proper() && verdict.color_count() == coloring.color_count());
        }
        let smallest_last = SmallestLast::new().color(&graph).unwrap();
        assert!(smallest_last.color_count() <= Cores::of(&graph).degeneracy() + 1);
        let largest_first = LargestFirst::new().color(&graph).unwrap();
        for (place, node) in graph.nodes_by_degree().into_iter().enumerate() {
            assert!(largest_first.color(node) as usize <= place.min(graph.degree(node)));
        }
    });
}

#[test]
fn the_smallest_graphs() {
    for (nodes, edges, colors) in [(0, vec![], 0), (3, vec![], 1), (2, vec![(0, 0), (0, 1)], 2)] {
        let graph = Graph::from_edges(nodes, edges).unwrap();
        for colorer in colorers() {
            assert_eq!(colorer.color(&graph).unwrap().color_count(), colors);
        }
    }
}

#[test]
fn a_stable_graph_with_a_hole_is_colored_under_its_own_ids() {
    let edges = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    let mut graph = petgraph::stable_graph::StableUnGraph::<(), ()>::from_edges(edges);
    graph.remove_node(0.into());
    let colors = PetgraphAdapter::new(&graph)
        .unwrap()
        .color(&Dsatur::new())
        .unwrap();
    let found: Vec<_> = colors
        .iter()
        .map(|(node, color)| (node.index(), color))
        .collect();
    assert_eq!(
        (found, colors.color_count(), colors.get(0.into())),
        (vec![(1, 0), (2, 1), (3, 2)], 3, None)
    );
}
