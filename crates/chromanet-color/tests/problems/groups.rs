use std::collections::HashSet;

use chromanet_color::problems::{GroupColoring, Groups, Order, clock};
use chromanet_color::search::Budget;
use chromanet_color::{Cancel, Colorer, Control, LargestFirst, Topology, dsatur};
use chromanet_graph::cores::Cores;
use chromanet_graph::random::Stream;
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

use crate::*;

const ORDERS: [Order; 5] = [
    Order::Natural,
    Order::LargestFirst,
    Order::SmallestLast,
    Order::IncidenceDegree,
    Order::Saturation,
];

fn listed(
    items: usize,
    size: usize,
    groups: usize,
) -> impl Strategy<Value = (usize, Vec<Vec<usize>>)> {
    (1..=items).prop_flat_map(move |items| (Just(items), vec(vec(0..items, 0..=size), 0..=groups)))
}

fn naive_graph(items: usize, lists: &[Vec<usize>]) -> Graph {
    let pairs = lists.iter().flat_map(|list| {
        list.iter()
            .flat_map(move |&a| list.iter().map(move |&b| (a as u32, b as u32)))
    });
    Graph::from_edges(items, pairs).unwrap()
}

fn passes_equal_those_on_the_graph(items: usize, lists: Vec<Vec<usize>>) {
    let (graph, groups) = (
        naive_graph(items, &lists),
        Groups::new(items, lists).unwrap(),
    );
    assert_eq!(&*groups.to_graph().unwrap(), &graph);
    assert_eq!(groups.pair_count(), graph.edge_count() as u64);
    assert_eq!(groups.quick_pair_count(), Some(groups.pair_count()));
    assert_eq!(
        groups.color(Order::Saturation).colors(),
        dsatur(&graph).colors()
    );
    assert_eq!(
        groups.color(Order::LargestFirst).colors(),
        LargestFirst::new().color(&graph).unwrap().colors()
    );
    assert!(groups.color(Order::SmallestLast).color_count() <= Cores::of(&graph).degeneracy() + 1);
    let best = groups.greedy();
    assert!(is_clique(best.clique(), |a, b| graph.has_edge(a, b)));
    for coloring in ORDERS
        .map(|order| groups.color(order))
        .iter()
        .chain([best.coloring()])
    {
        let checked = chromanet_color::Coloring::new(&graph, coloring.colors().to_vec()).unwrap();
        assert!(
            checked.color_count() == coloring.color_count()
                && best.color_count() <= coloring.color_count()
        );
    }
}

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn passes_over_large_groups((items, lists) in listed(400, 150, 12)) {
        passes_equal_those_on_the_graph(items, lists);
    }

    #[test]
    fn passes_over_many_small_groups((items, lists) in listed(150, 4, 100)) {
        passes_equal_those_on_the_graph(items, lists);
    }

    #[test]
    fn groups_equal_brute_force((items, lists) in listed(10, 3, 16)) {
        let differ = |a, b| lists.iter().any(|list| list.contains(&a) && list.contains(&b));
        let groups = Groups::new(items, lists.clone()).unwrap();
        let found = solver().groups(&groups).unwrap();
        prop_assert_eq!([found.color_count(), found.lower_bound()], [fewest_colors(items, &differ); 2]);
        prop_assert_eq!(&GroupColoring::new(&groups, found.coloring().colors().to_vec()).unwrap(), found.coloring());
    }

    #[test]
    fn distance_2_equals_brute_force(graph in graphs(0..=9)) {
        let near = |a: usize, b: usize| {
            let [a, b] = [a, b].map(NodeId::from_index);
            graph.has_edge(a, b) || graph.nodes().any(|via| graph.has_edge(a, via) && graph.has_edge(via, b))
        };
        let found = solver().groups(&Groups::distance_2(&graph).unwrap()).unwrap();
        prop_assert_eq!([found.color_count(), found.lower_bound()], [fewest_colors(graph.node_count(), &near); 2]);
        let colors = found.coloring().colors();
        prop_assert!((0..colors.len()).all(|a| (0..a).all(|b| colors[a] != colors[b] || !near(a, b))));
    }

    #[test]
    fn conflicts_equal_those_of_the_graph((items, lists) in listed(20, 5, 10), colors in vec(proptest::option::of(0..4u32), 20)) {
        let graph = naive_graph(items, &lists);
        let clashes = graph.edges().filter(|(a, b)| colors[a.index()].is_some() && colors[a.index()] == colors[b.index()]);
        let conflicts = Groups::new(items, lists).unwrap().conflicts(&colors[..items]).unwrap();
        prop_assert!(conflicts.pairs().eq(clashes));
    }
}

#[test]
fn groups_of_two_reach_colors_far_past_their_size() {
    let lists = complete(330)
        .edges()
        .map(|(a, b)| vec![a.index(), b.index()])
        .collect();
    passes_equal_those_on_the_graph(330, lists);
}

#[test]
fn a_large_star_needs_no_squared_graph() {
    let star = Graph::from_edges(200_001, (1..=200_000).map(|leaf| (0, leaf))).unwrap();
    let groups = Groups::distance_2(&star).unwrap();
    assert_eq!(solver().groups(&groups).unwrap().color_count(), 200_001);
    assert!(groups.to_graph().is_err());
}

#[test]
fn an_entry_outside_the_matrix_is_refused() {
    assert!(Groups::columns(2, 3, [(1, 2)]).is_ok());
    assert!(Groups::columns(2, 3, [(2, 0)]).is_err() && Groups::columns(2, 3, [(0, 3)]).is_err());
    assert!(Groups::columns(usize::MAX, 1, []).is_err());
}

#[test]
fn a_solver_tells_when_it_cannot_build_the_pairs() {
    // A ring of five cliques needs two and a half times the colors of one.
    let ring = |size: usize| {
        let group = |first: usize| (first * size..(first + 2) * size).map(|item| item % (5 * size));
        Groups::new(5 * size, (0..5).map(group)).unwrap()
    };
    let solver = solver().with_budget(Budget::steps(1000));
    assert!(!solver.groups(&ring(4)).unwrap().was_too_large());
    let found = solver.groups(&ring(4000)).unwrap();
    assert!(found.was_too_large() && found.color_count() >= 10_000);
}

/// Leaves that each lie in half of the hubs' groups, and in a group of two with a common item.
fn among_hubs(hubs: usize, leaves: usize) -> Vec<Vec<usize>> {
    let (mut lists, mut stream) = (vec![Vec::new(); hubs], Stream::new(1));
    for leaf in 1..=leaves {
        let mut own = Vec::from_iter(0..hubs);
        stream.shuffle(&mut own);
        own[..hubs / 2]
            .iter()
            .for_each(|&hub| lists[hub].push(leaf));
        lists.push(vec![0, leaf]);
    }
    lists
}

#[test]
fn items_among_hubs_take_the_lowest_free_color() {
    for hubs in [6, 10, 14] {
        let lists = among_hubs(hubs, 4000);
        let mut used = vec![HashSet::new(); lists.len()];
        let naive = (0..=4000).map(|item| {
            let own = (0..lists.len()).filter(|&list| lists[list].binary_search(&item).is_ok());
            let own = Vec::from_iter(own);
            let is_free = |color: &u32| own.iter().all(|&list| !used[list].contains(color));
            let color = (0..).find(is_free).unwrap();
            own.iter().for_each(|&list| _ = used[list].insert(color));
            color
        });
        let naive = Vec::from_iter(naive);
        let groups = Groups::new(4001, lists).unwrap();
        assert_eq!(groups.color(Order::Natural).colors(), naive);
    }
}

#[test]
fn a_pass_that_is_stopped_still_colors_every_item() {
    let cancel = Cancel::new();
    cancel.cancel();
    let control = Control::new().with_cancel(cancel);
    // Left to run, the orders would visit 5 billion pairs.
    let groups = Groups::new(100_001, among_hubs(24, 100_000)).unwrap();
    let by_order = |order| groups.color_within(order, &mut clock(None, &control));
    let search = solver().with_control(control.clone()).groups(&groups);
    let mut colorings = Vec::from(ORDERS.map(by_order));
    colorings.push(search.unwrap().into_coloring());
    for coloring in colorings {
        assert_eq!(
            GroupColoring::new(&groups, coloring.colors().to_vec()).unwrap(),
            coloring
        );
    }
    let few = Groups::new(101, among_hubs(4, 100)).unwrap();
    assert_eq!(few.graph_within(&mut clock(None, &control)).unwrap(), None);
}
