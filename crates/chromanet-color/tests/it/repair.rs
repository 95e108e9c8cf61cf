//! Repair against brute force.

use chromanet_color::search::{Best, Budget};
use chromanet_color::{Colorer, Csr, Graph, NodeId, Repair, dsatur, repair};
use chromanet_graph::verify;
use chromanet_testing::{cases, graphs};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::small_graphs;

/// Checks that the colors are proper, and that no node which changed could have stayed.
fn changes(graph: &Graph, start: &[Option<u32>], colors: &[u32]) -> Vec<NodeId> {
    assert!(verify(graph, colors).unwrap().is_proper());
    let given = |node: &NodeId| start.get(node.index()).copied().flatten();
    let stays = |node: &NodeId| given(node) == Some(colors[node.index()]);
    let changed: Vec<_> = graph
        .nodes()
        .filter(|node| given(node).is_some() && !stays(node))
        .collect();
    for node in &changed {
        let mut others = graph.neighbors(*node).iter();
        assert!(others.any(|other| stays(other) && given(other) == given(node)));
    }
    changed
}

#[test]
fn any_start_ends_proper_and_with_no_needless_change() {
    let color =
        proptest::option::weighted(0.8, proptest::sample::select(vec![0, 1, 5, 70, u32::MAX]));
    proptest!(cases(200), |(graph in small_graphs(), mut start in vec(color, 0..130))| {
        start.truncate(graph.node_count());
        let coloring = Repair::new(start.clone()).color(&graph).unwrap();
        changes(&graph, &start, coloring.colors());
        let again = Repair::new(coloring.colors().to_vec()).color(&graph).unwrap();
        assert_eq!(again, coloring);
        assert_eq!(Repair::new([None; 0]).color(&graph).unwrap(), dsatur(&graph));
    });
}

#[test]
fn the_changes_are_the_fewest_where_the_clashes_form_a_forest() {
    proptest!(cases(200), |(parents in vec(0..100_usize, 1..11), start in vec(0..2_u32, 12))| {
        let nodes = parents.len() + 1;
        let tree = Graph::from_edges(nodes, (1..nodes).map(|node| (node, parents[node - 1] % node))).unwrap();
        let clashes = verify(&tree, &start[..nodes]).unwrap();
        let covers = |set: &u32| clashes.conflicts().iter().all(|(a, b)| (set >> a.get() | set >> b.get()) & 1 == 1);
        let fewest = (0..1 << nodes).filter(covers).map(u32::count_ones).min().unwrap();
        let start: Vec<_> = start[..nodes].iter().copied().map(Some).collect();
        let coloring = Repair::new(start.clone()).color(&tree).unwrap();
        assert_eq!(changes(&tree, &start, coloring.colors()).len(), fewest as usize);
    });
}

#[test]
fn new_edges_are_mended_as_a_look_at_every_edge_would() {
    proptest!(cases(200), |(old in graphs(1..=40), new in vec((0..40_usize, 0..40_usize), 0..30))| {
        let nodes = old.node_count();
        let new: Vec<_> = new.iter().map(|(a, b)| (a % nodes, b % nodes)).collect();
        let mut lists = vec![Vec::new(); nodes];
        for (a, b) in old.edges().map(|(a, b)| (a.index(), b.index())).chain(new.clone()) {
            lists[a].push(b);
            lists[b].push(a);
        }
        let graph = Graph::from_edges(nodes, (0..nodes).flat_map(|a| lists[a].iter().map(move |&b| (a, b)))).unwrap();
        let mut colors = dsatur(&old).into_vec();
        let start: Vec<_> = colors.iter().copied().map(Some).collect();
        let changed = repair(&lists, &mut colors, &new).unwrap();
        assert_eq!(changed, changes(&graph, &start, &colors));
        assert_eq!(Repair::new(start).color(&graph).unwrap().colors(), colors);
    });
}

#[test]
fn the_end_that_needs_no_new_color_changes() {
    // Node 1 sees every color, and node 0 does not.
    let graph = Graph::from_edges(4, [(0, 1), (1, 2), (1, 3), (2, 3)]).unwrap();
    let mut colors = [0, 0, 1, 2];
    repair(&graph, &mut colors, [(0, 1)]).unwrap();
    assert_eq!(colors, [1, 0, 1, 2]);
}

#[test]
fn a_repair_that_cannot_be_trusted_is_refused_and_changes_nothing() {
    let upper = Csr::new(&[0, 2, 3, 3], &[1, 2, 2]).unwrap();
    let mut colors = [0, 1, 0];
    let refusal = repair(&upper, &mut colors, [(0, 2)]).unwrap_err();
    assert!(refusal.to_string().contains("from both ends"));
    assert!(repair(&upper, &mut colors, [(0, 3)]).is_err());
    assert!(repair(&upper, &mut colors[..2], [(0, 1)]).is_err());
    assert_eq!(colors, [0, 1, 0]);
    assert!(Repair::new([0, 1, 2, 3]).color(&upper).is_err());
}

#[test]
fn a_search_goes_on_from_its_start() {
    let cells = || (0..49_i32).map(|cell| (cell, cell / 7, cell % 7));
    let pairs = cells().flat_map(|a| cells().map(move |b| (a, b)));
    let attack = |((_, r, c), (_, s, d)): &((_, i32, i32), (_, i32, i32))| {
        r == s || c == d || (r - s).abs() == (c - d).abs()
    };
    let queens = Graph::from_edges(49, pairs.filter(attack).map(|(a, b)| (a.0, b.0))).unwrap();
    let idle = Best::new().with_budget(Budget::steps(0));
    assert!(idle.color(&queens).unwrap().color_count() > 7);
    let start = cells().map(|(_, row, column)| 1000 * ((2 * row + column) % 7) as u32);
    assert_eq!(
        idle.with_start(start).color(&queens).unwrap().color_count(),
        7
    );
}
