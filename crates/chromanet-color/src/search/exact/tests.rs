use std::cell::Cell;
use std::collections::BTreeSet;

use chromanet_graph::Graph;
use chromanet_graph::random::Stream;
use chromanet_testing::{cases, graphs};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use super::bits::Bits;
use super::branch::{Complete, Tree};
use super::lists::Lists;
use super::{first_clique, mycielski, stiebitz};
use crate::search::Meter;
use crate::search::evidence::Evidence;
use crate::search::part::Part;
use crate::search::task::Answer;
use crate::search::tests::{assert_fits, chromatic_number, mycielskian, random_graph};

fn is_colorable(graph: &Graph, palette: usize, mut tree: Box<dyn Complete>) -> bool {
    loop {
        // Short slices test that the search resumes where it paused.
        match tree.advance(&mut Meter::unlimited().fork(500)) {
            Some(Answer::Colored(colors)) => {
                assert_fits(graph, &colors, palette);
                return true;
            }
            Some(Answer::Refuted(_)) => return false,
            None => assert!((0.0..=1.0).contains(&tree.progress().unwrap())),
        }
    }
}

/// The answers from lists, and from bits with and without full cliques.
fn answers(graph: &Graph, palette: usize) -> [bool; 3] {
    let (part, meter) = (Part::whole(graph), &mut Meter::unlimited());
    let clique = first_clique::clique(&part, palette + 1, meter).unwrap();
    [
        Tree::start(
            Lists::new(Part::whole(graph), palette),
            palette,
            clique.clone(),
        ),
        Tree::start(
            Bits::<2>::new(&part, palette, false, meter),
            palette,
            clique.clone(),
        ),
        Tree::start(Bits::<4>::new(&part, palette, true, meter), palette, clique),
    ]
    .map(|tree| is_colorable(graph, palette, tree))
}

#[test]
fn all_domains_agree_with_brute_force() {
    proptest!(cases(400), |(graph in graphs(4..=20))| {
        let truth = chromatic_number(&graph);
        for palette in truth.saturating_sub(2).max(2)..=truth + 1 {
            prop_assert_eq!(answers(&graph, palette), [palette >= truth; 3]);
        }
    });
}

#[test]
fn domains_agree_across_words_near_the_threshold() {
    let outcomes = Cell::new([false; 2]);
    proptest!(cases(40), |(seed: u64)| {
        let [lists, narrow, wide] = answers(&random_graph(120, 0.037, seed), 3);
        prop_assert_eq!([narrow, wide], [lists; 2]);
        outcomes.update(|[yes, no]| [yes || lists, no || !lists]);
    });
    assert_eq!(outcomes.get(), [true; 2]);
}

/// The graph without some of its edges, which breaks a construction and may save a color.
fn thinned(graph: &Graph, dropped: &[Index]) -> Graph {
    let is_kept = |place| {
        dropped
            .iter()
            .all(|index| index.index(graph.edge_count()) != place)
    };
    let kept = graph
        .edges()
        .enumerate()
        .filter(|&(place, _)| is_kept(place));
    Graph::from_edges(graph.node_count(), kept.map(|(_, edge)| edge)).unwrap()
}

#[test]
fn the_mycielski_bound_is_never_too_high() {
    let tight = Cell::new(0);
    proptest!(cases(300), |(base in graphs(3..=9), dropped in vec(any::<Index>(), 0..3))| {
        let graph = thinned(&mycielskian(&base, 2), &dropped);
        let (part, truth) = (Part::whole(&graph), chromatic_number(&graph));
        let layers = |palette| mycielski::layers(&part, palette, &mut Meter::unlimited());
        prop_assert_eq!(layers(truth), None);
        tight.update(|count| count + usize::from(layers(truth - 1).is_some()));
    });
    // It is a heuristic, but must succeed often enough for the check above to mean something.
    assert!(tight.get() > 150, "{tight:?}");
}

#[test]
fn a_chain_is_found_when_whole_and_its_bound_is_never_too_high() {
    let levels = vec(1..=3u32, 1..=2);
    proptest!(cases(200), |(levels in levels, dropped in vec(any::<Index>(), 0..2), seed: u64)| {
        let edge = Graph::from_edges(2, [(0, 1)]).unwrap();
        let whole = levels.iter().fold(edge, |graph, &levels| mycielskian(&graph, levels));
        let mut order: Vec<_> = whole.nodes().collect();
        Stream::new(seed).shuffle(&mut order);
        let edges = whole.edges().map(|(a, b)| (order[a.index()], order[b.index()]));
        let graph = thinned(&Graph::from_edges(order.len(), edges).unwrap(), &dropped);
        let chain = stiebitz::chain(&Part::whole(&graph), &mut Meter::unlimited());
        let bound = chain.map(|chain| Evidence::Layers(chain).bound());
        prop_assert!(bound <= Some(chromatic_number(&graph)));
        prop_assert!(!dropped.is_empty() || bound == Some(2 + levels.len()));
    });
}

#[test]
fn each_layer_of_a_chain_is_built_on_just_the_nodes_inside_it() {
    // Where the base has twins, one copy can stand for both.
    let chains = Cell::new(0);
    proptest!(cases(1000), |(base in graphs(2..=6), levels in vec(1..=3u32, 1..=2))| {
        let graph = levels.iter().fold(base, |graph, &levels| mycielskian(&graph, levels));
        if let Some(chain) = stiebitz::chain(&Part::whole(&graph), &mut Meter::unlimited()) {
            let mut inside = BTreeSet::from_iter(chain.base);
            for layer in chain.layers {
                prop_assert_eq!(&BTreeSet::from_iter(layer.levels[0].clone()), &inside);
                inside.extend(layer.levels.into_iter().flatten().chain([layer.apex]));
            }
            chains.update(|count| count + usize::from(inside.len() < graph.node_count()));
        }
    });
    assert!(chains.get() > 10, "{chains:?}");
}
