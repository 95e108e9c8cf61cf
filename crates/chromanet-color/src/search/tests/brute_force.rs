//! Against answers found the slow way.

use std::cmp::Reverse;

use chromanet_graph::{Colorer, Error};

use super::*;
use crate::search::Rlf;

fn small_graphs() -> impl Iterator<Item = Graph> {
    let tiny = (0..660).map(|case| (case % 11, case));
    let larger = (0..240).map(|case| (11 + case % 12, case));
    let graph = |(nodes, case): (u32, u32)| {
        random_graph(nodes, f64::from(case % 7 + 2) / 10.0, case.into())
    };
    tiny.chain(larger).map(graph)
}

#[test]
fn bounds_enclose_the_chromatic_number_and_exact_searches_meet_it() {
    for graph in small_graphs() {
        let truth = chromatic_number(&graph);
        for solution in solve_all!(&graph, with_budget(Budget::steps(300))) {
            assert!(checked(&graph, &solution) >= truth);
            assert!(solution.unwrap().lower_bound() <= truth);
        }
        let budget = Budget::unlimited();
        let exact = Exact::new().with_budget(budget).solve(&graph);
        for solution in [exact, Best::new().with_budget(budget).solve(&graph)] {
            assert_eq!(checked(&graph, &solution), truth);
            assert!(solution.unwrap().is_optimal());
        }
    }
}

#[test]
fn a_palette_is_met_or_refuted() {
    for graph in small_graphs().filter(|graph| graph.node_count() > 0) {
        let truth = chromatic_number(&graph);
        let exact = |palette| Exact::new().with_palette(palette).solve(&graph);
        assert_eq!(checked(&graph, &exact(truth)), truth);
        assert!(matches!(exact(truth - 1), Err(Error::Impossible(_))));
    }
}

/// Leighton's rule, with everything recounted at each choice.
fn naive_rlf(graph: &Graph) -> Vec<u32> {
    let mut colors = vec![0; graph.node_count()];
    let (mut rest, mut color): (Vec<NodeId>, u32) = (graph.nodes().collect(), 0);
    let among = |node, set: &[NodeId]| {
        set.iter()
            .filter(|&&other| graph.has_edge(node, other))
            .count()
    };
    while let Some(first) = rest
        .iter()
        .copied()
        .min_by_key(|&node| (Reverse(among(node, &rest)), node))
    {
        let (mut next, mut shut) = (Some(first), Vec::new());
        while let Some(node) = next {
            colors[node.index()] = color;
            shut.extend(rest.extract_if(.., |other| graph.has_edge(node, *other)));
            rest.retain(|&other| other != node);
            next = rest
                .iter()
                .copied()
                .min_by_key(|&v| (Reverse(among(v, &shut)), among(v, &rest), v));
        }
        (rest, color) = (shut, color + 1);
    }
    colors
}

#[test]
fn rlf_follows_its_rule() {
    for graph in small_graphs().chain([random_graph(90, 0.3, 1)]) {
        assert_eq!(
            Rlf::new().color(&graph).unwrap().colors(),
            naive_rlf(&graph)
        );
    }
}
