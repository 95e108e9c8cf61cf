//! Against answers found the slow way.

use chromanet_graph::{Error, NodeId};

use super::*;

/// Tries every partition into independent sets, node by node in order of id.
pub(super) fn chromatic_number(graph: &Graph) -> usize {
    fn extends(graph: &Graph, colors: &mut Vec<usize>, palette: usize) -> bool {
        if colors.len() == graph.node_count() {
            return true;
        }
        let row = graph.neighbors(NodeId::from_index(colors.len()));
        let fresh = colors.iter().max().map_or(0, |most| most + 1);
        (0..palette.min(fresh + 1)).any(|color| {
            let free = row
                .iter()
                .all(|other| colors.get(other.index()) != Some(&color));
            colors.push(color);
            let found = free && extends(graph, colors, palette);
            colors.pop();
            found
        })
    }
    (0..)
        .find(|&palette| extends(graph, &mut Vec::new(), palette))
        .unwrap()
}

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
