//! The jobs as a Rust caller meets them. The command's tests cover their JSON.

#![cfg(feature = "jobs")]

use std::error::Error as _;

use chromanet::color::problems::{GroupColoring, Groups};
use chromanet::jobs::color::{Algorithm, Color, Instance, Problem};
use chromanet::jobs::complexes::{Detect, Method};
use chromanet::jobs::{Error, WarningKind, Wording};
use chromanet::prelude::*;

const RING: &str = "a\tb\t0.9\nb\tc\t0.9\nc\td\t0.9\nd\te\t0.9\ne\ta\t0.9\na\tc\t0.1\n";

fn ring(context: &Context) -> Input {
    let options = ReadOptions::new().with_min_score(0.5);
    Input::read(Source::bytes(RING), &options, context).unwrap()
}

#[test]
fn every_algorithm_is_found_by_its_name_and_colors_an_odd_ring_with_three() {
    let context = Context::new();
    for &algorithm in Algorithm::ALL {
        assert_eq!(algorithm.name().parse::<Algorithm>().unwrap(), algorithm);
        let job = Color::new().with_algorithm(algorithm).with_steps(5000);
        let answer = job.run(&ring(&context), &context);
        if algorithm == Algorithm::Vizing {
            assert!(matches!(answer, Err(Error::Settings(_))), "it colors edges");
            continue;
        }
        let answer = answer.unwrap();
        assert_eq!(answer.colors(), Some(3), "{algorithm}");
        let is_idle = answer
            .warnings()
            .iter()
            .any(|w| w.kind() == WarningKind::IdleSetting);
        let searches = "hill-climb iterated-greedy tabu evolve exact best";
        let takes_steps = searches.split(' ').any(|name| name == algorithm.name());
        assert_eq!(is_idle, !takes_steps, "{algorithm}");
    }
}

#[test]
fn each_caller_words_the_settings_for_itself() {
    let json = |context: Context| {
        let job = Color::new().with_colors(2);
        job.run(&ring(&context), &context).unwrap().to_json()
    };
    let plain = json(Context::new());
    assert!(
        plain.contains("score below `min_score`") && !plain.contains("--"),
        "{plain}"
    );
    let loud =
        json(Context::new().with_wording(Wording::new(|setting| setting.name().to_uppercase())));
    assert!(
        loud.contains("score below MIN_SCORE") && loud.contains("try ALGORITHM"),
        "{loud}"
    );
}

#[test]
fn settings_deserialize_and_are_checked() {
    let context = Context::new();
    let job: Detect = serde_json::from_str(r#"{"method": "mcode", "inflation": 3}"#).unwrap();
    assert!(matches!(job.check(), Err(Error::Settings(_))));
    assert!(job.with_method(Method::Mcl).check().is_ok());
    assert!(serde_json::from_str::<Color>(r#"{"colours": 3}"#).is_err());
    let backwards = Color::new().with_time_limit(-1.0);
    assert!(matches!(
        backwards.run(&ring(&context), &context),
        Err(Error::Settings(_))
    ));
}

#[test]
fn a_failed_read_keeps_its_cause_and_a_cancelled_one_says_so() {
    let error = Input::read("no/such/file", &ReadOptions::new(), &Context::new()).unwrap_err();
    let cause = error
        .source()
        .and_then(|cause| cause.downcast_ref::<std::io::Error>());
    assert_eq!(
        cause.map(std::io::Error::kind),
        Some(std::io::ErrorKind::NotFound)
    );

    let cancel = Cancel::new();
    cancel.cancel();
    let context = Context::new().with_control(Control::new().with_cancel(cancel));
    let error = Input::read(Source::bytes(RING), &ReadOptions::new(), &context).unwrap_err();
    assert!(error.is_cancelled(), "{error}");
}

#[test]
fn every_algorithm_answers_among_large_hubs_once_time_is_up() {
    // These leaves make half a billion pairs, which nothing here may stop to visit or list.
    let hubs = |leaf: usize| (0..10).filter(move |hub| (leaf * 7919 % 1021) >> hub & 1 == 1);
    let edges = |leaf| hubs(leaf).map(move |hub| format!("h{hub}\tl{leaf}\n"));
    let text: String = (0..33_000).flat_map(edges).collect();
    let context = Context::new();
    let input = Input::read(Source::bytes(text), &ReadOptions::new(), &context).unwrap();
    let instance = Instance::of_network(&input, Problem::Distance2).unwrap();
    for algorithm in ["greedy", "dsatur", "smallest-last", "best", "rlf"] {
        let job = Color::new().with_algorithm(algorithm.parse::<Algorithm>().unwrap());
        match job.with_time_limit(0.0).run(&instance, &context) {
            Ok(answer) => {
                let colors = answer.item_colors().unwrap().iter().flatten().copied();
                let groups = Groups::distance_2(input.graph()).unwrap();
                assert!(GroupColoring::new(&groups, colors.collect()).is_ok());
            }
            Err(error) => {
                assert_eq!(algorithm, "rlf");
                assert!(error.to_string().contains("the default algorithm"));
            }
        }
    }
}
