use chromanet_color::problems::{
    EdgeColoring, Multigraph, Reason, color_edges, color_petgraph_edges,
};
use chromanet_testing::{cases, edge_lists, graphs};
use proptest::prelude::*;

use crate::*;

/// Checks the coloring at each node, and returns how many colors it has.
fn checked(graph: &Graph, coloring: &EdgeColoring) -> usize {
    for node in graph.nodes() {
        let colors: Vec<u32> = graph
            .neighbors(node)
            .iter()
            .map(|&other| coloring.color(node, other).unwrap())
            .collect();
        assert_eq!(count(&colors), colors.len());
    }
    assert_eq!(count(coloring.colors()), coloring.color_count());
    assert!(
        coloring
            .colors()
            .iter()
            .all(|&color| (color as usize) < coloring.color_count())
    );
    coloring.color_count()
}

/// As [`checked`], for colors in the order of the multigraph's edges.
fn checked_repeats(graph: &Multigraph<'_>, colors: &[u32]) -> usize {
    assert_eq!(colors.len(), graph.edges().count());
    let mut seen = std::collections::HashSet::new();
    for ((a, b), color) in graph.edges().zip(colors) {
        assert!(seen.insert((a, color)) && seen.insert((b, color)));
    }
    let took = count(colors);
    assert!(colors.iter().all(|&color| (color as usize) < took));
    took
}

/// The graph of these pairs, and how often each of its edges is among them.
fn counted(pairs: impl Iterator<Item = (u32, u32)>) -> (Graph, Vec<u32>) {
    let mut counts = std::collections::BTreeMap::new();
    for (a, b) in pairs.filter(|(a, b)| a != b) {
        *counts.entry((a.min(b), a.max(b))).or_insert(0) += 1;
    }
    let nodes = counts.keys().map(|pair| pair.1 as usize + 1).max();
    let graph = Graph::from_edges(nodes.unwrap_or(0), counts.keys().copied()).unwrap();
    (graph, counts.into_values().collect())
}

fn petersen(first: u32) -> impl Iterator<Item = (u32, u32)> {
    let edges = (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]);
    edges.map(move |(a, b)| (first + a, first + b))
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn the_search_equals_brute_force(graph in graphs(0..=6)) {
        let edges: Vec<_> = graph.edges().map(|(a, b)| [a, b]).collect();
        let differ = |a: usize, b: usize| edges[a].iter().any(|end| edges[b].contains(end));
        let found = solver().edges(&graph).unwrap();
        prop_assert_eq!(checked(&graph, found.coloring()), fewest_colors(edges.len(), &differ));
        prop_assert!(found.is_optimal() && is_clique(found.clique(), |a, b| differ(a.index(), b.index())));
    }

    #[test]
    fn repeated_edges_equal_brute_force((_, pairs) in edge_lists(2..=5, 10)) {
        let (graph, counts) = counted(pairs.into_iter());
        let graph = Multigraph::new(&graph, &counts).unwrap();
        let edges: Vec<_> = graph.edges().map(|(a, b)| [a, b]).collect();
        let differ = |a: usize, b: usize| edges[a].iter().any(|end| edges[b].contains(end));
        let (fewest, quick) = (fewest_colors(edges.len(), &differ), graph.color().unwrap());
        prop_assert!((quick.lower_bound()..=checked_repeats(&graph, quick.coloring().colors())).contains(&fewest));
        prop_assert!(is_clique(quick.clique(), |a, b| differ(a.index(), b.index())));
        let found = solver().multigraph(&graph).unwrap();
        prop_assert_eq!(checked_repeats(&graph, found.coloring().colors()), fewest);
        prop_assert!(found.is_optimal());
    }

    /// The exact bound is the most that any set of nodes needs by counting, or the largest degree.
    #[test]
    fn repeated_edges_stay_within_the_theorems((nodes, pairs) in edge_lists(2..=9, 400)) {
        let (graph, counts) = counted(pairs.into_iter());
        let graph = Multigraph::new(&graph, &counts).unwrap();
        let needs = |set: u32| {
            let inner = graph.edges().filter(|(a, b)| (set >> a.get()) & (set >> b.get()) & 1 == 1);
            inner.count().div_ceil((set.count_ones() as usize / 2).max(1))
        };
        let (degree, found) = (graph.max_degree(), graph.color().unwrap());
        let bound = (0..1 << nodes).map(needs).max().unwrap().max(degree);
        prop_assert!((degree..=bound).contains(&found.lower_bound()));
        let most = counts.iter().max().map_or(0, |&most| most as usize);
        let took = checked_repeats(&graph, found.coloring().colors());
        prop_assert!(took == found.color_count() && took <= (degree + most).min(3 * degree / 2));
    }

    #[test]
    fn a_timetable_of_lessons_takes_the_largest_degree((_, pairs) in edge_lists(1..=30, 3000), teachers in 1..30u32) {
        let (graph, counts) = counted(pairs.into_iter().map(|(a, b)| (a % teachers, 30 + b)));
        let graph = Multigraph::new(&graph, &counts).unwrap();
        let found = graph.color().unwrap();
        prop_assert_eq!(checked_repeats(&graph, found.coloring().colors()), graph.max_degree());
        prop_assert!(found.is_optimal());
    }

    #[test]
    fn one_spare_color_is_enough(graph in graphs(0..=80)) {
        let found = color_edges(&graph).unwrap();
        prop_assert!((found.lower_bound()..=graph.max_degree() + 1).contains(&checked(&graph, found.coloring())));
    }

    #[test]
    fn a_bipartite_graph_needs_none((nodes, pairs) in edge_lists(1..=150, 3000), hubs in 1..150u32) {
        let edges = pairs.into_iter().map(|(a, b)| (a % hubs, 150 + b));
        let graph = Graph::from_edges(150 + nodes, edges).unwrap();
        prop_assert_eq!(checked(&graph, color_edges(&graph).unwrap().coloring()), graph.max_degree());
    }
}

#[test]
fn complete_graphs_need_the_spare_color_just_when_they_are_odd() {
    for nodes in (2..40).chain([129, 130]) {
        let graph = complete(nodes);
        let found = color_edges(&graph).unwrap();
        assert_eq!(
            checked(&graph, found.coloring()) as u32,
            nodes - 1 + nodes % 2
        );
        let is_overfull = found.proof() == Some(Reason::Overfull);
        assert_eq!(is_overfull, nodes % 2 == 1 && nodes > 3);
    }
}

#[test]
fn the_petersen_graph_takes_a_search_to_prove() {
    let graph = Graph::from_edges(20, petersen(0).chain(petersen(10))).unwrap();
    let quick = color_edges(&graph).unwrap();
    assert_eq!(
        (checked(&graph, quick.coloring()), quick.lower_bound()),
        (4, 3)
    );
    assert_eq!(solver().edges(&graph).unwrap().lower_bound(), 4);
    assert!(solver().with_palette(3).edges(&graph).is_err());
    assert!(EdgeColoring::new(&graph, vec![0; 30]).is_err());
}

#[test]
fn a_crowded_ring_within_a_larger_graph_is_proven_by_counting() {
    for (ring, times) in [(3, 1000), (5, 2), (5, 300), (7, 45), (11, 20)] {
        let pairs = (0..ring * times).map(|edge| (edge % ring, (edge + 1) % ring));
        let (graph, counts) = counted(pairs.chain((ring - 1..40).map(|node| (node, node + 1))));
        let graph = Multigraph::new(&graph, &counts).unwrap();
        let (found, fewest) = (
            graph.color().unwrap(),
            (ring * times).div_ceil(ring / 2) as usize,
        );
        let took = checked_repeats(&graph, found.coloring().colors());
        assert_eq!(
            (took, found.lower_bound()),
            (fewest, fewest),
            "{ring} × {times}"
        );
    }
}

#[test]
fn a_large_star_needs_no_line_graph() {
    let star = Graph::from_edges(200_001, (1..=200_000).map(|leaf| (0, leaf))).unwrap();
    assert_eq!(solver().edges(&star).unwrap().color_count(), 200_000);
}

#[test]
fn petgraph_edges_keep_their_ids_and_parallel_ones_differ() {
    let mut graph =
        petgraph::stable_graph::StableUnGraph::<(), ()>::from_edges([(0, 1), (2, 1), (3, 2)]);
    graph.remove_node(0.into());
    let colors = color_petgraph_edges(&graph).unwrap();
    assert_eq!([colors[0].0.index(), colors[1].0.index()], [1, 2]);
    assert_ne!(colors[0].1, colors[1].1);
    graph.add_edge(1.into(), 2.into(), ());
    let colors = color_petgraph_edges(&graph).unwrap();
    assert_eq!(count(&Vec::from_iter(colors.iter().map(|edge| edge.1))), 3);
    graph.add_edge(1.into(), 1.into(), ());
    assert!(color_petgraph_edges(&graph).is_err());
}
