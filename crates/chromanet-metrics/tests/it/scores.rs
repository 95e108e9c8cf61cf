use chromanet_graph::random::Stream;
use chromanet_metrics::*;
use chromanet_testing::cases;
use proptest::collection::vec;
use proptest::prelude::*;

fn sets(lists: &[&[u32]]) -> Complexes {
    lists
        .iter()
        .map(|list| Complex::new(list.iter().copied()))
        .collect()
}

fn all_metrics(predicted: &Complexes, reference: &Complexes) -> [f64; 11] {
    let metrics: [&dyn Metric; 11] = [
        &Sensitivity,
        &Homogeneity,
        &Accuracy,
        &Separation,
        &FractionMatched,
        &Precision,
        &F1,
        &MatchingRatio,
        &MeanCoverage,
        &MedianCoverage,
        &Composite,
    ];
    metrics.map(|metric| metric.measure(predicted, reference))
}

#[test]
fn a_worked_example() {
    // T = [[3, 1, 0], [0, 2, 0], [0, 0, 0]]; ω = 3/4, 1/12 and 4/9.
    let reference = sets(&[&[0, 1, 2, 3], &[4, 5, 6], &[7, 8, 9]]);
    let predicted = sets(&[&[0, 1, 2], &[3, 4, 5], &[20, 21, u32::MAX]]);
    let (acc, mmr) = ((0.5f64 * 5.0 / 6.0).sqrt(), (0.75 + 4.0 / 9.0) / 3.0);
    let (sep, two_thirds) = ((9.0 / 12.0 + 1.0 / 12.0 + 4.0 / 6.0) / 3.0, 2.0 / 3.0);
    let expected = [
        0.5,
        5.0 / 6.0,
        acc,
        sep,
        two_thirds,
        two_thirds,
        two_thirds,
        mmr,
        (0.75 + two_thirds) / 3.0,
        two_thirds,
        two_thirds + acc + mmr,
    ];
    for (found, expected) in all_metrics(&predicted, &reference)
        .into_iter()
        .zip(expected)
    {
        assert!((found - expected).abs() < 1e-12, "{found} {expected}");
    }
}

#[test]
fn the_reference_itself_scores_one() {
    let reference = sets(&[&[0, 1, 2, 3], &[4, 5, 6]]);
    let found = all_metrics(&reference, &reference);
    assert_eq!((&found[..10], found[10]), (&[1.0; 10][..], 3.0));
}

#[test]
fn empty_sides_score_zero() {
    let sides = [sets(&[]), sets(&[&[]]), sets(&[&[0, 1, 2]])];
    for (a, b) in [(0, 0), (0, 2), (2, 0), (1, 1), (1, 2), (2, 1)] {
        // Bits, since a negative zero would print as "-0".
        assert_eq!(all_metrics(&sides[a], &sides[b]).map(f64::to_bits), [0; 11]);
    }
}

#[test]
fn thresholds_are_strict() {
    let quarter = Scores::of(&sets(&[&[0, 1, 8, 9]]), &sets(&[&[0, 1, 2, 3]]));
    assert_eq!((quarter.frac(), quarter.mmr()), (0.0, 0.25));
    let fifth = Scores::of(&sets(&[&[0, 1, 7, 8, 9]]), &sets(&[&[0, 1, 2, 3]]));
    assert_eq!(fifth.mmr(), 0.0);
}

#[test]
fn saying_a_complex_twice_lowers_the_matched_f1() {
    let reference = sets(&[&[0, 1, 2, 3], &[4, 5, 6]]);
    let twice = sets(&[&[0, 1, 2, 3], &[0, 1, 2], &[4, 5, 6]]);
    let scores = Scores::of(&twice, &reference);
    assert_eq!((scores.f1(), scores.redundancy()), (1.0, 1.0 / 3.0));
    assert_eq!(MatchedF1.measure(&twice, &reference), 0.8);
}

fn most_pairs(reference: &[Complex], predicted: &[Complex], taken: u32) -> usize {
    let Some((first, rest)) = reference.split_first() else {
        return 0;
    };
    (0..predicted.len())
        .filter(|&j| taken >> j & 1 == 0 && first.overlap(&predicted[j]) > 0.25)
        .map(|j| 1 + most_pairs(rest, predicted, taken | 1 << j))
        .fold(most_pairs(rest, predicted, taken), usize::max)
}

#[test]
fn matched_f1_redundancy_and_fragments_equal_their_definitions() {
    let list = || vec(vec(0..12u32, 0..7).prop_map(Complex::new), 1..7);
    proptest!(cases(500), |(predicted in list(), reference in list())| {
        let scores = Scores::of(&predicted, &reference);
        let (n, m) = (reference.len(), predicted.len());
        let pairs = most_pairs(&reference, &predicted, 0);
        prop_assert_eq!(scores.matched_f1(), 2.0 * pairs as f64 / (n + m) as f64);
        let repeats = |&j: &usize| predicted[..j].iter().any(|c| c.overlap(&predicted[j]) > 0.25);
        prop_assert_eq!(scores.redundancy(), (0..m).filter(repeats).count() as f64 / m as f64);
        let mostly_shared = |a: &Complex, b: &Complex| {
            2 * a.members().iter().filter(|&&node| b.contains(node)).count() > a.len().min(b.len())
        };
        let pieces = |&j: &usize| predicted[..j].iter().any(|c| mostly_shared(c, &predicted[j]));
        prop_assert_eq!(scores.fragments(), (0..m).filter(pieces).count() as f64 / m as f64);
    });
}

#[test]
fn finds_the_references_among_a_hundred_thousand_predictions() {
    let mut stream = Stream::new(1);
    // Neighboring references overlap, so the matching is one large component.
    let reference: Complexes = (0..2000).map(|i| Complex::new(3 * i..3 * i + 8)).collect();
    let near = |_| {
        let start = stream.below(6000) as u32;
        Complex::new((0..6).map(|_| start + stream.below(12) as u32))
    };
    let predicted: Complexes = (0..98_000).map(near).chain(reference.clone()).collect();
    let scores = Scores::of(&predicted, &reference);
    assert_eq!((scores.predicted(), scores.mmr()), (100_000, 1.0));
}

#[cfg(feature = "serde")]
#[test]
fn serializes_under_the_names_of_its_methods() {
    let json = serde_json::to_value(Scores::of(&[], &[])).unwrap();
    let keys = "references predicted frac precision f1 sn ppv acc sep mmr composite \
                mean_coverage median_coverage matched_f1 redundancy fragments";
    assert!(keys.split(' ').all(|key| json[key].as_f64() == Some(0.0)));
}
