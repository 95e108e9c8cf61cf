//! Graphs whose chromatic numbers are known from theory or by construction.

use chromanet_generate::{Neutral, PreferentialAttachment};
use chromanet_graph::{Generator, Rewirer};

use super::*;

fn proven(graph: &Graph) -> (usize, Option<Proof>) {
    let solution = Best::new()
        .with_budget(Budget::steps(2_000_000))
        .solve(graph);
    (checked(graph, &solution), solution.unwrap().proof())
}

/// Side by side, with these edges added.
fn union(graphs: &[&Graph], bridges: &[(u32, u32)]) -> Graph {
    let (mut edges, mut nodes) = (bridges.to_vec(), 0);
    for graph in graphs {
        edges.extend(
            graph
                .edges()
                .map(|(a, b)| (nodes + a.get(), nodes + b.get())),
        );
        nodes += graph.node_count() as u32;
    }
    Graph::from_edges(nodes as usize, edges).unwrap()
}

#[test]
fn mycielski_graphs() {
    let mut graph = mycielskian(&random_graph(2, 1.0, 0), 2);
    assert_eq!(proven(&graph), (3, Some(Proof::Search)));
    for colors in 4..=8 {
        graph = mycielskian(&graph, 2);
        assert_eq!(proven(&graph), (colors, Some(Proof::Mycielski)));
    }
}

#[test]
fn chains_of_generalized_mycielskians_from_an_edge() {
    for levels in [[3, 3, 3], [2, 2, 4], [5, 2, 2], [4, 1, 3]] {
        let graph = levels.iter().fold(ring_of_cliques(2, 1), |graph, &levels| {
            mycielskian(&graph, levels)
        });
        // Other nodes around it do no harm.
        let graph = union(&[&ring_of_cliques(7, 1), &graph], &[(0, 9)]);
        assert_eq!(proven(&graph), (5, Some(Proof::Stiebitz)), "{levels:?}");
    }
}

/// Tardif's example: with four levels, the complement of a ring of seven gains no color.
#[test]
fn a_generalized_mycielskian_of_another_graph_may_need_no_more_colors() {
    let pairs = (0..7u32).flat_map(|a| [2, 3].map(|step| (a, (a + step) % 7)));
    let base = Graph::from_edges(7, pairs).unwrap();
    assert_eq!([proven(&base).0, proven(&mycielskian(&base, 4)).0], [4, 4]);
}

#[test]
fn the_fractional_bound_proves_a_ring_of_cliques() {
    // The smaller component is looked at first, and must not hold the bound up.
    let both = union(&[&ring_of_cliques(5, 12), &ring_of_cliques(5, 11)], &[]);
    assert_eq!(proven(&both), (30, Some(Proof::Fractional)));
    // No color covers more than two of the five cliques.
    assert_eq!(
        proven(&ring_of_cliques(5, 12)),
        (30, Some(Proof::Fractional))
    );
}

/// Hajós's construction joins cliques of four into a sparse graph that needs four colors.
#[cfg(feature = "sat")]
#[test]
fn clause_learning_proves_a_long_chain_of_small_reasons() {
    let (mut edges, mut stream) = (
        vec![(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)],
        Stream::new(1),
    );
    for new in (4..160).step_by(3) {
        let (a, b) = edges.swap_remove(stream.below(edges.len()));
        let [c, d, e] = [new, new + 1, new + 2];
        edges.extend([(a, c), (a, d), (c, d), (c, e), (d, e), (e, b)]);
    }
    let graph = Graph::from_edges(160, edges).unwrap();
    assert_eq!(proven(&graph), (4, Some(Proof::ClauseLearning)));
}

#[test]
fn queen_graphs() {
    assert_eq!(proven(&queens(5)), (5, Some(Proof::Clique)));
    assert_eq!(proven(&queens(6)), (7, Some(Proof::Search)));
    assert_eq!(proven(&queens(7)), (7, Some(Proof::Clique)));
    assert_eq!(proven(&queens(9)), (10, Some(Proof::Search)));
}

#[test]
fn the_hardest_component_decides() {
    let graph = union(
        &[&queens(5), &queens(6), &queens(5), &random_graph(9, 0.0, 0)],
        &[],
    );
    assert_eq!(proven(&graph), (7, Some(Proof::Search)));
}

#[test]
fn a_small_hard_core_is_found_in_a_large_easy_graph() {
    let bridges: Vec<_> = (0..36).map(|node| (node, 5000 + node)).collect();
    let graph = union(&[&planted(5000, 30_000, 6), &queens(6)], &bridges);
    assert_eq!(proven(&graph), (7, Some(Proof::Search)));
}

#[test]
fn a_planted_coloring_is_found_with_thousands_of_conflicts_at_first() {
    let graph = planted(6000, 90_000, 4);
    let budget = Budget::steps(2_000_000);
    let tabu = Best::new()
        .with_method(Method::Tabu)
        .with_palette(4)
        .with_budget(budget)
        .solve(&graph);
    assert_eq!(checked(&graph, &tabu), 4);
    let best = Best::new().with_target(4).with_budget(budget).solve(&graph);
    assert_eq!(checked(&graph, &best), 4);
}

#[test]
fn exact_and_best_agree_on_rewired_networks() {
    let mut stream = Stream::new(3);
    for _ in 0..10 {
        let graph = PreferentialAttachment::new(300, 4)
            .generate(&mut stream)
            .unwrap();
        let graph = Neutral::new().rewire(&graph, &mut stream).unwrap();
        let exact = Best::new()
            .with_method(Method::Exact)
            .with_budget(Budget::unlimited())
            .solve(&graph);
        assert_eq!(
            proven(&graph),
            (checked(&graph, &exact), exact.unwrap().proof())
        );
    }
}
