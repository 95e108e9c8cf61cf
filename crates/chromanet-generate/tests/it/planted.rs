use chromanet_generate::PlantedComplexes;
use chromanet_graph::random::Stream;
use chromanet_graph::stats::{Summary, components};
use chromanet_graph::{Complexes, Network};

use crate::draw;

fn plant(model: PlantedComplexes) -> (Network, Complexes) {
    model.run(&mut Stream::new(5)).unwrap().into_parts()
}

/// How many complexes each node is in.
fn memberships(nodes: usize, complexes: &Complexes) -> Vec<usize> {
    let mut counts = vec![0; nodes];
    let members = complexes.iter().flat_map(|complex| complex.members());
    members.for_each(|node| counts[node.index()] += 1);
    counts
}

#[test]
fn the_share_and_the_edge_count_are_met() {
    for share in [0.0, 0.01, 0.11, 0.5, 1.0] {
        let model = PlantedComplexes::new(2000).with_share_in_complexes(share);
        let (network, complexes) = plant(model.with_edges(15_000));
        let inside = memberships(2000, &complexes)
            .iter()
            .filter(|&&n| n > 0)
            .count();
        let wanted = (share * 2000.0) as usize;
        assert!(inside <= wanted && inside + 3 > wanted);
        assert_eq!(network.graph().edge_count(), 15_000);
        let degrees = Summary::of(network.graph().degrees()).unwrap();
        assert!(degrees.min() > 0 && degrees.max() as f64 > 8.0 * degrees.median());
    }
}

#[test]
fn complexes_are_connected_and_as_dense_and_as_large_as_asked() {
    let model = PlantedComplexes::new(3000).with_sizes(10..=12);
    for density in [0.0, 0.5, 1.0] {
        let (network, complexes) = plant(model.clone().with_density(density));
        let (mut extra, mut room) = (0, 0);
        for complex in &complexes {
            let (part, size) = (
                network.graph().subgraph(complex.members()).unwrap(),
                complex.len(),
            );
            assert!((10..=12).contains(&size) && components(&part).len() == 1);
            extra += part.edge_count() - (size - 1);
            room += (size - 1) * (size - 2) / 2;
        }
        assert!((extra as f64 / room as f64 - density).abs() < 0.03);
    }
}

#[test]
fn complexes_overlap_only_when_asked() {
    let shared = |overlap| {
        let (_, complexes) = plant(PlantedComplexes::new(2000).with_overlap(overlap));
        memberships(2000, &complexes)
            .iter()
            .filter(|&&n| n > 1)
            .count()
    };
    assert_eq!(shared(0.0), 0);
    assert!((50..130).contains(&shared(0.1)));
}

#[test]
fn weights_favor_complexes_and_change_no_edge() {
    let model = PlantedComplexes::new(1000);
    let (network, complexes) = plant(model.clone().with_weights(true));
    assert_eq!(network.graph(), &draw(model.clone(), 5));
    assert!(!plant(model).0.is_weighted());
    let mut sums = [(0.0, 0.0); 2];
    for (a, b) in network.graph().edges() {
        let weight = network.weight(a, b).unwrap();
        assert!((0.1..=1.0).contains(&weight));
        let inside = complexes.iter().any(|c| c.contains(a) && c.contains(b));
        let sum = &mut sums[usize::from(inside)];
        *sum = (sum.0 + weight, sum.1 + 1.0);
    }
    let [outside, inside] = sums.map(|(sum, count)| sum / count);
    assert!((outside - 0.4).abs() < 0.02 && (inside - 0.7).abs() < 0.02);
}

#[test]
fn tiny_and_complete_networks_work() {
    for nodes in (0..12).chain([80]) {
        let (model, pairs) = (
            PlantedComplexes::new(nodes),
            nodes * nodes.saturating_sub(1) / 2,
        );
        assert_eq!(draw(model.clone(), 0).node_count(), nodes);
        assert_eq!(draw(model.with_edges(pairs), 0).edge_count(), pairs);
    }
}
