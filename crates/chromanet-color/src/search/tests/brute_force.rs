//! Against answers found the slow way.

use std::cmp::Reverse;

use chromanet_graph::{Colorer, Error};
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;

use super::*;
use crate::search::evidence::Evidence;
use crate::search::portfolio::BEST;
use crate::search::run::{Options, Run};
use crate::search::schedule::Bound;
use crate::search::{Rlf, orders};
use crate::{Dsatur, LargestFirst, SmallestLast, TieRule};

#[test]
fn bounds_enclose_the_chromatic_number_and_exact_searches_meet_it() {
    proptest!(cases(600), |(graph in graphs(0..=20))| {
        let truth = chromatic_number(&graph);
        for solution in solve_all(&graph, Best::new().with_budget(Budget::steps(300))) {
            prop_assert!(checked(&graph, &solution) >= truth);
            prop_assert!(solution.unwrap().lower_bound() <= truth);
        }
        let budget = Budget::unlimited();
        let exact = Best::new().with_method(Method::Exact).with_budget(budget).solve(&graph);
        for solution in [exact, Best::new().with_budget(budget).solve(&graph)] {
            prop_assert_eq!(checked(&graph, &solution), truth);
            prop_assert!(solution.unwrap().is_optimal());
        }
    });
}

#[test]
fn a_palette_is_met_or_refuted() {
    proptest!(cases(600), |(graph in graphs(1..=20))| {
        let truth = chromatic_number(&graph);
        let exact = |palette| Best::new().with_method(Method::Exact).with_palette(palette);
        prop_assert_eq!(checked(&graph, &exact(truth).solve(&graph)), truth);
        prop_assert!(matches!(exact(truth - 1).solve(&graph), Err(Error::Impossible(_))));
        prop_assert_eq!(exact(truth - 1).bounds(&graph).unwrap().lower_bound(), truth);
    });
}

/// The portfolio settles small graphs before most of its members start, so each runs alone here.
#[test]
fn each_member_alone_gives_only_true_answers() {
    let graphs = prop_oneof![
        graphs(4..=18),
        graphs(3..=7).prop_map(|graph| mycielskian(&graph, 2))
    ];
    proptest!(cases(200), |(graph in graphs, seed: u64)| {
        let truth = chromatic_number(&graph);
        let mut refuters = 0;
        for member in BEST {
            for palette in truth.max(4) - 1..=truth {
                match answer(&graph, palette, member.search, seed) {
                    Some(Answer::Colored(colors)) => assert_fits(&graph, &colors, palette),
                    Some(Answer::Refuted(evidence)) => {
                        refuters += 1;
                        prop_assert!((palette + 1..=truth).contains(&evidence.bound()));
                        if let Evidence::Refutation(refutation) = evidence {
                            let subgraph = graph.subgraph(&refutation.nodes).unwrap();
                            prop_assert!(chromatic_number(&subgraph) > palette);
                        }
                    }
                    None => prop_assert!(palette != truth || member.bound == Bound::Lower),
                }
            }
        }
        // Branch and bound and clause learning are complete.
        prop_assert!(truth < 4 || refuters > usize::from(cfg!(feature = "sat")));
    });
}

#[test]
fn best_starts_no_worse_than_any_greedy_order() {
    let brelaz = Dsatur::new().with_tie_rule(TieRule::UncoloredDegree);
    let colorers: [&dyn Colorer; 4] = [
        &LargestFirst::new(),
        &SmallestLast::new(),
        &brelaz,
        &Rlf::new(),
    ];
    proptest!(cases(100), |(graph in graphs(20..=50))| {
        let options = Options::default();
        let mut run = Run::start(&graph, &options, Budget::unlimited().start(&options.control));
        orders::try_all(&mut run);
        for colorer in colorers {
            prop_assert!(run.bounds.upper <= colorer.color(&graph).unwrap().color_count());
        }
    });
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
    proptest!(cases(300), |(graph in graphs(0..=45))| {
        let coloring = Rlf::new().color(&graph).unwrap();
        prop_assert_eq!(coloring.colors(), naive_rlf(&graph));
    });
}
