//! The score against a naive version, and the promises of the shuffle and of the cut.

use chromanet_graph::hypergeometric::ln_tail;
use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Graph, Network, NodeId, Purification, Purifications};
use proptest::prelude::*;

use super::runs::Runs;
use super::{LEAST_SURPRISE, ScoredPairs, pairs};

fn proteins(count: usize) -> Network {
    Graph::from_pairs(count, std::iter::empty()).into()
}

fn run(bait: Option<usize>, preys: impl IntoIterator<Item = (usize, f64)>) -> Purification {
    let prey = |(prey, count)| (NodeId::from_index(prey), count);
    Purification {
        bait: bait.map(NodeId::from_index),
        preys: preys.into_iter().map(prey).collect(),
    }
}

const PROTEINS: usize = 40;

fn studies() -> impl Strategy<Value = Purifications> {
    let preys = prop::collection::vec((0..PROTEINS, (0..9u8).prop_map(f64::from)), 0..9);
    let one = (prop::option::of(0..PROTEINS), preys).prop_map(|(bait, preys)| run(bait, preys));
    (prop::collection::vec(one, 0..16), any::<bool>()).prop_map(|(runs, has_counts)| {
        Purifications {
            runs,
            has_counts,
            ..Purifications::default()
        }
    })
}

/// The surprise of every pair, from the whole matrix.
fn naive(study: &Runs) -> Vec<([u32; 2], f64)> {
    let (mut together, mut as_prey) = ([[0.0; PROTEINS]; PROTEINS], [0.0; PROTEINS]);
    let size = |run: &super::runs::Run| run.preys.len() as f64 + 1.0;
    let mean = study.runs.iter().map(size).sum::<f64>() / study.runs.len() as f64;
    let mut all_runs = 0.0;
    for run in &study.runs {
        let weight = (mean / size(run)).min(1.0);
        all_runs += weight;
        for &(a, _) in &run.preys {
            as_prey[a] += weight;
            for &(b, _) in run.preys.iter().filter(|other| other.0 != a) {
                together[a][b] += weight;
            }
            if let Some(bait) = run.bait {
                together[a][bait] += 1.5;
                together[bait][a] += 1.5;
            }
        }
    }
    let totals = together.map(|row| row.iter().sum::<f64>());
    let all = (0..PROTEINS).flat_map(|a| (a + 1..PROTEINS).map(move |b| (a, b)));
    let is_enriched = |&(a, b): &(usize, usize)| {
        together[a][b] > 0.0 && together[a][b] * all_runs >= 1.5 * as_prey[a] * as_prey[b]
    };
    let surprise =
        |a: usize, b: usize| -ln_tail(totals.iter().sum(), totals[a], totals[b], together[a][b]);
    (all.filter(is_enriched)
        .map(|(a, b)| ([a as u32, b as u32], surprise(a, b))))
    .collect()
}

proptest! {
    #![proptest_config(chromanet_testing::cases(200))]

    #[test]
    fn pairs_are_those_of_the_whole_matrix(study in studies(), least in LEAST_SURPRISE..5.0) {
        let runs = Runs::new(&proteins(PROTEINS), &study).unwrap();
        let mut found = pairs::from(least, &runs, &Control::new()).unwrap();
        found.sort_by_key(|pair| pair.ends);
        let wanted = Vec::from_iter(naive(&runs).into_iter().filter(|pair| pair.1 >= least));
        prop_assert_eq!(found.len(), wanted.len());
        for (found, wanted) in found.iter().zip(wanted) {
            prop_assert!(found.ends == wanted.0 && (found.surprise - wanted.1).abs() < 1e-9);
        }
    }

    #[test]
    fn a_shuffle_keeps_baits_sizes_and_amounts(study in studies(), seed: u64) {
        let runs = Runs::new(&proteins(PROTEINS), &study).unwrap();
        let shuffled = runs.shuffled(&mut Stream::new(seed));
        for (old, new) in runs.runs.iter().zip(&shuffled.runs) {
            prop_assert_eq!((old.bait, old.preys.len()), (new.bait, new.preys.len()));
            prop_assert!(new.preys.is_sorted_by(|a, b| a.0 < b.0));
            prop_assert!(new.preys.iter().all(|prey| Some(prey.0) != new.bait));
        }
        let [old, new] = [runs, shuffled].map(|study| {
            let mut preys = Vec::from_iter(study.runs.into_iter().flat_map(|run| run.preys));
            preys.sort_by(|a, b| a.partial_cmp(b).unwrap());
            preys
        });
        prop_assert_eq!(old, new);
    }
}

/// 600 runs of very unequal size, with ten contaminants in all of them and other preys at random.
/// With `planted`, the first 100 proteins are 20 complexes too.
fn screen(planted: bool) -> Purifications {
    let random = &mut Stream::new(1);
    let mut one = |bait: usize| {
        let strays = Vec::from_iter((0..2 << random.below(6)).map(|_| random.below(990)));
        let partners = (bait / 5 * 5..).take(if planted && bait < 100 { 5 } else { 0 });
        run(
            Some(bait),
            (990..1000)
                .chain(strays)
                .chain(partners)
                .map(|prey| (prey, 1.0)),
        )
    };
    Purifications {
        runs: (0..600).map(&mut one).collect(),
        ..Purifications::default()
    }
}

fn scored(study: &Purifications) -> Network {
    let scored = ScoredPairs::of(&proteins(1000), study, &Control::new());
    scored.unwrap().network().clone()
}

#[test]
fn noise_and_contaminants_give_no_edge() {
    assert_eq!(scored(&screen(false)).graph().edge_count(), 0);
    let mut study = screen(true);
    let network = scored(&study);
    let is_planted = |&(a, b): &(NodeId, NodeId)| b.index() < 100 && a.index() / 5 == b.index() / 5;
    assert_eq!(network.graph().edges().filter(is_planted).count(), 200);
    assert!(
        network
            .graph()
            .degrees()
            .skip(990)
            .all(|degree| degree == 0)
    );

    study.runs.reverse();
    study.runs.iter_mut().for_each(|run| run.preys.reverse());
    assert!(scored(&study).weighted_edges().eq(network.weighted_edges()));
}

#[test]
fn controls_lengths_and_traces_decide_what_is_found() {
    let study = Purifications {
        runs: vec![
            run(
                Some(0),
                [(0, 90.0), (2, 4.0), (3, 25.0), (4, 40.0), (5, 1.0)],
            ),
            run(Some(1), [(2, 5.0), (5, 50.0)]),
        ],
        controls: vec![
            run(None, [(2, 5.0), (3, 1.0)]).preys,
            run(None, [(3, 5.0)]).preys,
        ],
        lengths: run(None, [(3, 1.0), (4, 4.0), (5, 0.5)]).preys,
        has_counts: true,
    };
    let runs = Runs::new(&proteins(6), &study).unwrap().runs;
    assert_eq!(runs[0].preys, [(3, 20.0 / 32.0), (4, 10.0 / 32.0)]);
    assert_eq!(runs[1].preys, [(5, 1.0)]);
    for prey in [(6, 1.0), (2, -1.0), (2, f64::NAN)] {
        let runs = vec![run(None, [prey])];
        assert!(
            Runs::new(
                &proteins(6),
                &Purifications {
                    runs,
                    ..study.clone()
                }
            )
            .is_err()
        );
    }
}
