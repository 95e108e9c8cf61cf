use std::ops::Range;

use chromanet_complex::Auto;
use chromanet_graph::random::Stream;
use chromanet_graph::{Complex, Complexes, Detector, Network};
use chromanet_metrics::Scores;
use chromanet_testing::{cases, graphs, networks, sparse_graphs};
use proptest::prelude::*;

use crate::support::*;

fn found(network: &Network) -> Complexes {
    Auto::new().detect(network).unwrap()
}

/// Asserts that these cliques and further edges give just the cliques, with and without weights.
fn assert_just(cliques: &[Range<u32>], further: &[(u32, u32)]) {
    let edges = cliques
        .iter()
        .cloned()
        .flat_map(clique)
        .chain(further.iter().copied());
    let plain = network(300, edges);
    let weighted = reweighted(&with_random_weights(plain.clone(), 0), |w| 0.7 + 0.3 * w);
    let expected = sets(&Vec::from_iter(cliques.iter().cloned().map(Complex::new)));
    assert_eq!(sets(&found(&weighted)), expected);
    let found = found(&plain);
    assert_eq!(sets(&found), expected);
    assert!(found.iter().all(|each| each.variants().is_empty()));
}

#[test]
fn loosely_joined_cliques_are_found_as_they_are() {
    for size in [3, 4, 5, 7, 12, 30] {
        assert_just(std::slice::from_ref(&(0..size)), &[]);
        assert_just(&[0..size, size..2 * size], &[(0, size)]);
        assert_just(&[0..size, size - 1..2 * size - 1], &[]);
        assert_just(&[0..size, size..size + 3], &[(0, size)]);
        let ring = Vec::from_iter((0..6).map(|place| place * size..(place + 1) * size));
        let links = ring
            .iter()
            .map(|each| (each.start, (each.end + 1) % (6 * size)));
        assert_just(&ring, &Vec::from_iter(links));
    }
}

#[test]
fn weights_alone_can_set_complexes_apart() {
    let whole = network(20, clique(0..20));
    let weight = |(a, b): (_, _)| if a / 5 == b / 5 { 0.9 } else { 0.05 };
    let network = whole.with_weights(clique(0..20).map(weight)).unwrap();
    let expected = [0..5, 5..10, 10..15, 15..20].map(Complex::new);
    assert_eq!(sets(&found(&network)), sets(&expected));
}

#[test]
fn planted_cliques_are_recovered_however_skewed_the_weights() {
    let (plain, known) = planted(0);
    let mut stream = Stream::new(0);
    let weight = |(a, b)| {
        let inside = known.iter().any(|set| set.contains(a) && set.contains(b));
        0.1 + 0.3 * (f64::from(inside) + stream.unit() + stream.unit())
    };
    let weighted = plain
        .clone()
        .with_weights(plain.graph().edges().map(weight))
        .unwrap();
    let skewed = reweighted(&weighted, |w| (40.0 * w).exp());
    for network in [plain, weighted, skewed] {
        let scores = Scores::of(&found(&network), &known);
        assert!(
            scores.matched_f1() > 0.9 && scores.mmr() > 0.75,
            "{scores:?}"
        );
    }
}

#[test]
fn a_lone_star_path_or_ring_holds_no_complex() {
    let star = network(31, (1..31).map(|leaf| (0, leaf)));
    let path = network(50, (1..50).map(|node| (node - 1, node)));
    let ring = network(50, (0..50).map(|node| (node, (node + 1) % 50)));
    for network in [star, path, ring] {
        assert!(found(&network).is_empty() && found(&with_random_weights(network, 0)).is_empty());
    }
}

#[test]
fn sparse_components_are_complexes_where_chance_gives_few() {
    // Cliques, stars and paths in turn, of 3 to 5 nodes.
    let ranges = Vec::from_iter((0..60).map(|place| 5 * place..5 * place + 3 + place / 3 % 3));
    let edges = ranges.iter().enumerate().flat_map(|(place, range)| {
        let is_edge = move |&(a, b): &(u32, u32)| [true, a == range.start, a + 1 == b][place % 3];
        clique(range.clone()).filter(is_edge)
    });
    let sure = reweighted(&with_random_weights(network(300, edges), 0), |w| {
        0.95 + 0.04 * w
    });
    let known = Vec::from_iter(ranges.iter().cloned().map(Complex::new));
    let scores = Scores::of(&found(&sure), &known);
    assert!(
        scores.matched_f1() > 0.95 && scores.mmr() > 0.85,
        "{scores:?}"
    );
}

#[test]
fn a_large_loose_assembly_is_one_entry() {
    let mut stream = Stream::new(0);
    let loose = clique(600..621).filter(|_| stream.chance(0.63));
    let others = planted(0).0;
    let others = others.graph().edges().map(|(a, b)| (a.get(), b.get()));
    let (found, whole) = (
        found(&network(621, others.chain(loose))),
        Complex::new(600..621),
    );
    let pieces = Vec::from_iter(found.iter().filter(|entry| entry.shared(&whole) > 0));
    assert!(pieces.len() == 1 && pieces[0].len() >= 19, "{pieces:?}");
}

#[test]
fn sub_complexes_are_variants_of_their_assembly() {
    let weights = clique(0..16).map(|(a, b)| if a / 8 == b / 8 { 0.9 } else { 0.65 });
    let found = found(&network(16, clique(0..16)).with_weights(weights).unwrap());
    assert_eq!(sets(&found), sets(&[Complex::new(0..16)]));
    assert!(sets(found[0].variants()).is_superset(&sets(&[0..8, 8..16].map(Complex::new))));
}

#[test]
fn complexes_that_share_some_subunits_stay_apart() {
    let known = [4..12, 12..21, 21..31].map(|own| Complex::new((0..4).chain(own)));
    let is_edge = |&(a, b): &(u32, u32)| {
        known
            .iter()
            .any(|each| each.shared(&Complex::new([a, b])) == 2)
    };
    let found = found(&network(31, clique(0..31).filter(is_edge)));
    assert_eq!(
        (found.len(), Scores::of(&found, &known).matched_f1()),
        (3, 1.0)
    );
}

#[test]
fn pairs_are_listed_on_request() {
    let network = network(
        11,
        clique(0..4).chain(clique(4..7)).chain([(7, 8), (9, 10)]),
    );
    let all = [0..4, 4..7, 7..9, 9..11].map(Complex::new);
    assert_eq!(sets(&found(&network)), sets(&all[..2]));
    assert_eq!(
        sets(&Auto::new().with_pairs(true).detect(&network).unwrap()),
        sets(&all)
    );
}

#[test]
fn random_graphs_hold_no_complex() {
    let mut stream = Stream::new(0);
    for (nodes, edges) in [
        (40, 500),
        (100, 400),
        (1000, 600),
        (1000, 1200),
        (1000, 3000),
        (300, 5000),
    ] {
        // The second end favors the first nodes, or not, which gives hubs or none.
        for power in [1, 3] {
            let mut end = |power| (stream.unit().powi(power) * f64::from(nodes)) as u32;
            let network = network(nodes, (0..edges).map(|_| (end(1), end(power))));
            assert!(found(&network).is_empty(), "{nodes} nodes");
            assert!(
                found(&with_random_weights(network, 0)).is_empty(),
                "{nodes} nodes"
            );
        }
    }
}

#[test]
fn one_clique_is_found_in_a_random_graph() {
    let mut stream = Stream::new(0);
    let noise = (0..3000).map(|_| (stream.below(1000) as u32, stream.below(1000) as u32));
    let network = network(1000, clique(0..6).chain(noise));
    assert_eq!(sets(&found(&network)), sets(&[Complex::new(0..6)]));
}

#[test]
fn a_core_and_its_wider_form_are_one_entry() {
    let fringe = (0..4).flat_map(|member| [(member, 6), (member + 2, 7)]);
    let found = found(&network(8, clique(0..6).chain(fringe)));
    assert_eq!(found.len(), 1);
    let forms = sets(&[&found[..], found[0].variants()].concat());
    assert!(
        forms.contains(Complex::new(0..6).members())
            && forms.contains(Complex::new(0..8).members())
    );
}

#[test]
fn entries_keep_the_overlap_limit_and_none_is_a_fragment() {
    let any_graph = prop_oneof![graphs(0..=24), sparse_graphs(0..=60, 150)];
    let limits = proptest::sample::select(vec![0.0, 0.25, 0.6]);
    proptest!(cases(96), |(network in networks(any_graph), limit in limits)| {
        let uncut = Auto::new().with_pairs(true).with_max_overlap(limit).with_min_score(0.0);
        let found = uncut.detect(&network).unwrap();
        prop_assert!(limit > 0.25 || Scores::of(&found, &[]).fragments() == 0.0);
        for (place, entry) in found.iter().enumerate() {
            prop_assert!(found[..place].iter().all(|better| better.overlap(entry) <= limit));
            prop_assert!(entry.score() <= Some(1.0));
            for variant in entry.variants() {
                prop_assert!(2 * variant.shared(entry) > variant.len().min(entry.len()));
                prop_assert!(variant.len() >= 3 && variant.score() <= entry.score());
                prop_assert!(found.iter().all(|other| other.members() != variant.members()));
            }
        }
    });
}

#[test]
fn a_least_score_cuts_the_whole_list() {
    let network = planted(1).0;
    let down_to = |score| Auto::new().with_min_score(score).detect(&network).unwrap();
    let whole = down_to(0.0);
    let head = whole.partition_point(|each| each.score() >= Some(0.5));
    assert!(head > 0 && whole.len() > found(&network).len());
    assert_eq!(sets(&down_to(0.5)), sets(&whole[..head]));
}
