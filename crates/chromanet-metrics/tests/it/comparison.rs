use chromanet_graph::Graph;
use chromanet_metrics::{Complex, NamedComplex, Network, NodeId, Protocol, Status};
use chromanet_testing::cases;
use proptest::collection::vec;
use proptest::prelude::*;

/// Nodes named by their numbers.
fn network(nodes: u32) -> Network {
    let graph = Graph::edgeless(nodes as usize).unwrap();
    Network::new(graph, (0..nodes).map(|node| node.to_string())).unwrap()
}

fn named(members: impl IntoIterator<Item = u32>) -> NamedComplex {
    NamedComplex::new(members.into_iter().map(|node| node.to_string()))
}

#[test]
fn tells_the_four_statuses_apart() {
    let network = network(40);
    let known = [
        named([0, 1]),
        named([2, 3, 4, 5, 99]),
        named(10..30),
        named([30, 31, 32]),
    ];
    let reference = Protocol::new().prepare(&network, &known).unwrap();
    let predicted = [[0, 1, 6], [2, 3, 4], [10, 11, 12], [32, 33, 34]].map(Complex::new);
    let comparison = reference.compare(&predicted);

    let statuses = [0, 1, 2, 3].map(|place| comparison.status(place));
    assert_eq!(
        statuses,
        [Status::Extends, Status::Known, Status::Part, Status::New]
    );
    let (pair, part) = (
        comparison.best_match(0).unwrap(),
        comparison.best_match(1).unwrap(),
    );
    assert_eq!(
        (pair.added(), part.missing()),
        (&[NodeId::from(6)][..], &[NodeId::from(5)][..])
    );
    let (pair, whole) = (
        &comparison.known()[pair.known()],
        &comparison.known()[part.known()],
    );
    assert_eq!((pair.name(), pair.is_scored()), ("0 and 1", false));
    assert_eq!(
        (whole.name(), whole.absent()),
        ("2 and 4 others", &["99".to_owned()][..])
    );
    assert_eq!(comparison.within(2).unwrap().shared().len(), 3);
    assert_eq!(
        (comparison.best_match(2), comparison.within(3)),
        (None, None)
    );
}

#[test]
fn follows_its_definition_and_agrees_with_the_scores() {
    let network = network(12);
    let predicted = vec(vec(0..12u32, 2..7).prop_map(Complex::new), 0..6);
    let known = vec(vec(0..18u32, 0..8).prop_map(named), 0..8);
    proptest!(cases(300), |(predicted in predicted, known in known)| {
        let reference = Protocol::new().prepare(&network, &known).unwrap();
        let comparison = reference.compare(&predicted);
        let cut = |known: &NamedComplex| Complex::new(known.members().iter().filter_map(|name| network.node(name)));
        for (place, complex) in predicted.iter().enumerate() {
            let overlaps = known.iter().map(cut).filter(|cut| cut.len() > 1).map(|cut| cut.overlap(complex));
            let best = overlaps.filter(|&overlap| overlap > 0.25).reduce(f64::max);
            prop_assert_eq!(comparison.best_match(place).map(|best| best.overlap()), best);
            let is_held = known.iter().map(cut).any(|cut| cut.len() > 1 && 2 * cut.shared(complex) > complex.len());
            prop_assert_eq!(comparison.status(place) == Status::Part, best.is_none() && is_held);
        }
        let scores = reference.score(&predicted);
        let scored = (0..comparison.known().len()).filter(|&place| comparison.known()[place].is_scored());
        prop_assert_eq!(scored.clone().count(), scores.references());
        let recovered = scored.filter_map(|place| comparison.recovery(place)).count();
        prop_assert_eq!(recovered as f64, (scores.frac() * scores.references() as f64).round());
    });
}

#[test]
fn bands_of_scores_have_round_edges_and_count_their_matches() {
    let network = network(6);
    let reference = Protocol::new().prepare(&network, &[named(0..3)]).unwrap();
    let bands = |matching: &[f64], new: &[f64]| {
        let matching = matching.iter().map(|&s| Complex::new(0..3).with_score(s));
        let new = new.iter().map(|&s| Complex::new(3..6).with_score(s));
        let comparison = reference.compare(&Vec::from_iter(matching.chain(new)));
        let bands = comparison.precision_by_score().iter();
        Vec::from_iter(bands.map(|band| (band.from(), band.to(), band.count(), band.share())))
    };
    assert_eq!(
        bands(&[1.0, 0.9, 0.3, f64::NAN], &[0.39, 0.0]),
        [(0.0, 0.1, 1, 0.0), (0.3, 0.4, 2, 0.5), (0.9, 1.0, 2, 1.0)]
    );
    assert_eq!(
        bands(&[21.0], &[-0.5]),
        [(-5.0, 0.0, 1, 0.0), (20.0, 25.0, 1, 1.0)]
    );
    assert_eq!(bands(&[], &[]), []);
}
