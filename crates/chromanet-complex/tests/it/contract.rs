//! What every detector promises.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use chromanet_complex::{Auto, Cohesive, ColorGuided, DegreeGuided, Mcl, Mcode};
use chromanet_graph::{Cancel, Complex, Control, Detector, Error, Network};
use chromanet_testing::{cases, graphs, networks, sparse_graphs};
use proptest::prelude::*;

use crate::support::*;

/// Those that use weights come first.
fn detectors(control: &Control) -> [Box<dyn Detector>; 6] {
    [
        Box::new(Auto::new().with_control(control.clone())),
        Box::new(Mcl::new().with_control(control.clone())),
        Box::new(Cohesive::new().with_control(control.clone())),
        Box::new(Mcode::new().with_control(control.clone())),
        Box::new(DegreeGuided::new().with_control(control.clone())),
        Box::new(ColorGuided::new(FirstFit).with_control(control.clone())),
    ]
}

fn all() -> [Box<dyn Detector>; 6] {
    detectors(&Control::new())
}

#[test]
fn lists_are_ranked_scored_and_distinct() {
    proptest!(cases(40), |(network in weighted_networks(40))| {
        for detector in all() {
            let found = detector.detect(&network).unwrap();
            assert!(
                found
                    .iter()
                    .all(|each| each.len() >= 3 && each.score().is_some())
            );
            assert!(found.is_sorted_by(|a, b| a.score() >= b.score()));
            assert_eq!(sets(&found).len(), found.len());
        }
    });
}

#[test]
fn networks_without_three_joined_nodes_have_no_complex() {
    for network in [
        Network::default(),
        network(3, []),
        network(4, [(0, 1), (2, 3)]),
    ] {
        assert!(
            all()
                .iter()
                .all(|each| each.detect(&network).unwrap().is_empty())
        );
    }
}

#[test]
fn a_clique_is_one_complex() {
    for size in [3, 4, 200] {
        let network = network(size + 1, clique(0..size));
        for detector in all() {
            assert_eq!(
                sets(&detector.detect(&network).unwrap()),
                sets(&[Complex::new(0..size)])
            );
        }
    }
}

#[test]
fn a_hub_does_not_hide_a_complex_elsewhere() {
    let star = (7..10_007).map(|leaf| (6, leaf));
    let network = network(10_007, clique(0..6).chain(star));
    for detector in &all()[..5] {
        let found = detector.detect(&network).unwrap();
        assert!(sets(&found).contains(Complex::new(0..6).members()) && found.len() <= 2);
    }
}

#[test]
fn an_edge_of_no_positive_weight_is_absent() {
    let signed = reweighted(&with_random_weights(planted(1).0, 1), |w| match w {
        ..0.1 => -w,
        ..0.2 => 0.0,
        _ => w,
    });
    let positive = signed
        .graph()
        .edges()
        .filter(|&(a, b)| signed.weight(a, b) > Some(0.0));
    let without = network(600, positive.clone().map(|(a, b)| (a.get(), b.get())));
    let without = without
        .with_weights(positive.flat_map(|(a, b)| signed.weight(a, b)))
        .unwrap();
    for detector in &all()[..4] {
        let found = detector.detect(&signed).unwrap();
        assert!(!found.is_empty() && found == detector.detect(&without).unwrap());
        assert!(
            detector
                .detect(&reweighted(&signed, |_| -1.0))
                .unwrap()
                .is_empty()
        );
    }
}

#[test]
fn the_scale_of_weights_has_no_effect() {
    let network = with_random_weights(planted(2).0, 2);
    for (place, detector) in all()[..4].iter().enumerate() {
        let at = |scale: f64| {
            sets(
                &detector
                    .detect(&reweighted(&network, |w| w * scale))
                    .unwrap(),
            )
        };
        let expected = at(1000.0);
        assert!(!expected.is_empty() && at(f64::MAX) == expected);
        // The other two take weights up to 1 as they are.
        assert!(place >= 2 || (at(1.0) == expected && at(1e-300) == expected));
    }
}

#[test]
fn weights_may_span_every_magnitude() {
    let extremes = [f64::MAX, 5e-324, 1.0, f64::MIN, 1e-200, 1e200];
    let mut extremes = extremes.into_iter().cycle();
    let network = reweighted(&random_network(3, 60), |_| extremes.next().unwrap());
    for detector in all() {
        assert!(
            detector
                .detect(&network)
                .unwrap()
                .iter()
                .all(|each| each.score().is_some())
        );
    }
}

/// Each complex and then its variants, by sorted names and with their scores.
fn by_name(detector: &dyn Detector, network: &Network) -> Vec<(Vec<String>, Option<f64>)> {
    let found = detector.detect(network).unwrap();
    let named = |set: &Complex| {
        let mut names = Vec::from_iter(
            set.members()
                .iter()
                .map(|&node| network.name(node).to_owned()),
        );
        names.sort();
        (names, set.score())
    };
    found
        .iter()
        .flat_map(|each| [each].into_iter().chain(each.variants()))
        .map(named)
        .collect()
}

#[test]
fn the_order_of_rows_has_no_effect_on_auto_or_mcl() {
    let any_graph = prop_oneof![graphs(0..=20), sparse_graphs(0..=60, 120)];
    proptest!(cases(64), |(network in networks(any_graph), seed: u64)| {
        let other = reordered(&network, seed);
        for detector in [&Auto::new().with_min_score(0.0).with_pairs(true) as &dyn Detector, &Mcl::new()] {
            prop_assert_eq!(by_name(detector, &network), by_name(detector, &other));
        }
    });
    let network = planted(0).0;
    assert_eq!(
        by_name(&Auto::new(), &network),
        by_name(&Auto::new(), &reordered(&network, 0))
    );
}

#[test]
fn threads_change_nothing() {
    let network = with_random_weights(planted(3).0, 3);
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| all().map(|detector| detector.detect(&network).unwrap()))
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn work_reports_progress_and_stops_when_cancelled() {
    let network = planted(4).0;
    for place in 0..6 {
        let (cancel, reports) = (Cancel::new(), Arc::new(AtomicUsize::new(0)));
        let (flag, count) = (cancel.clone(), Arc::clone(&reports));
        let control = Control::new().with_cancel(cancel).with_progress(move |_| {
            count.fetch_add(1, Ordering::Relaxed);
            flag.cancel();
        });
        let outcome = detectors(&control)[place].detect(&network);
        assert!(matches!(outcome, Err(Error::Cancelled)) && reports.load(Ordering::Relaxed) > 0);
    }
}

#[test]
fn options_out_of_range_are_errors() {
    let wrong: [&dyn Detector; 10] = [
        &Auto::new().with_min_score(f64::NAN),
        &Auto::new().with_max_overlap(1.5),
        &Mcl::new().with_inflation(1.0),
        &Mcl::new().with_inflation(f64::INFINITY),
        &Mcl::new().with_inflation(f64::NAN),
        &Cohesive::new().with_penalty(-1.0),
        &Cohesive::new().with_merge_overlap(-0.1),
        &Cohesive::new().with_min_density(2.0),
        &Mcode::new().with_score_cutoff(2.0),
        &Mcode::new().with_fluff(f64::NAN),
    ];
    for detector in wrong {
        let outcome = detector.detect(&Network::default());
        assert!(matches!(outcome, Err(Error::InvalidParameter { .. })));
    }
}
