//! Budgets, palettes, cancelling and threads.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use chromanet_graph::{Cancel, Colorer, Control, Error};

use super::*;
use crate::dsatur;
use crate::search::Rlf;

#[test]
fn graphs_with_next_to_nothing() {
    let looped = Graph::from_edges(2, [(0, 0), (0, 1)]).unwrap();
    for (graph, colors) in [
        (Graph::default(), 0),
        (random_graph(3, 0.0, 0), 1),
        (looped, 2),
    ] {
        assert_eq!(Rlf::new().color(&graph).unwrap().color_count(), colors);
        for solution in solve_all(&graph, Best::new().with_seed(1)) {
            assert_eq!(checked(&graph, &solution), colors);
            assert_eq!(solution.unwrap().proof(), Some(Proof::Clique));
        }
    }
}

#[test]
fn steps_give_one_result_on_any_number_of_threads() {
    let graph = random_graph(150, 0.5, 1);
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()
            .unwrap();
        pool.install(|| {
            let short = solve_all(
                &graph,
                Best::new().with_seed(7).with_budget(Budget::steps(8000)),
            );
            // Long enough for evolution to join.
            let long = Best::new()
                .with_budget(Budget::steps(115_000))
                .solve(&graph);
            (short.map(Result::unwrap), long.unwrap())
        })
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn every_search_beats_dsatur_and_keeps_to_its_steps() {
    let graph = random_graph(100, 0.5, 2);
    for solution in solve_all(&graph, Best::new().with_budget(Budget::steps(20_000))) {
        assert!(checked(&graph, &solution) < dsatur(&graph).color_count());
        assert!((20_000..24_000).contains(&solution.unwrap().steps()));
    }
}

#[test]
fn seeds_differ() {
    let graph = random_graph(100, 0.5, 2);
    let with = |seed| {
        Best::new()
            .with_method(Method::Tabu)
            .with_seed(seed)
            .with_target(17)
            .solve(&graph)
            .unwrap()
    };
    assert_ne!(with(1).coloring(), with(2).coloring());
}

#[test]
fn with_no_budget_or_cancelled_at_once_it_gives_dsatur_and_a_clique() {
    let (graph, cancel) = (random_graph(100, 0.5, 3), Cancel::new());
    cancel.cancel();
    let control = Control::new().with_cancel(cancel);
    let runs = [
        solve_all(&graph, Best::new().with_budget(Budget::steps(0))),
        solve_all(
            &graph,
            Best::new().with_budget(Budget::time(Duration::ZERO)),
        ),
        solve_all(
            &graph,
            Best::new()
                .with_budget(Budget::time(Duration::MAX))
                .with_control(control.clone()),
        ),
    ];
    for solution in runs.iter().flatten() {
        checked(&graph, solution);
        let solution = solution.as_ref().unwrap();
        assert_eq!(solution.coloring(), &dsatur(&graph));
        assert!(solution.clique().len() > 4 && !solution.is_optimal());
    }
    assert!(matches!(
        Rlf::new().with_control(control).color(&graph),
        Err(Error::Cancelled)
    ));
}

#[test]
fn rlf_with_no_time_leaves_every_node_to_dsatur() {
    let graph = random_graph(100, 0.5, 4);
    let found = Rlf::new().with_time_limit(Duration::ZERO).color(&graph);
    assert_eq!(found.unwrap(), dsatur(&graph));
}

#[test]
fn cancelled_midway_it_returns_what_it_last_reported() {
    let (graph, cancel) = (random_graph(200, 0.5, 4), Cancel::new());
    let stages = Arc::new(Mutex::new(Vec::new()));
    let (flag, log) = (cancel.clone(), Arc::clone(&stages));
    let control = Control::new()
        .with_cancel(cancel)
        .with_progress(move |progress| {
            log.lock().unwrap().push(progress.stage().to_owned());
            if progress.done() > 20_000 {
                flag.cancel();
            }
        });
    let solution = Best::new()
        .with_budget(Budget::unlimited())
        .with_control(control)
        .solve(&graph);
    let colors = checked(&graph, &solution);
    assert!(colors < dsatur(&graph).color_count());
    let last = format!(
        "{colors} colors, at least {}",
        solution.unwrap().lower_bound()
    );
    assert_eq!(stages.lock().unwrap().last(), Some(&last));
}

#[test]
fn a_target_or_a_palette_ends_the_search() {
    let graph = random_graph(100, 0.5, 5);
    let enough = dsatur(&graph).color_count() - 1;
    let runs = [
        solve_all(
            &graph,
            Best::new()
                .with_budget(Budget::unlimited())
                .with_target(enough),
        ),
        solve_all(
            &graph,
            Best::new()
                .with_budget(Budget::unlimited())
                .with_palette(enough),
        ),
        solve_all(&graph, Best::new().with_palette(usize::MAX)),
    ];
    for (solutions, most) in runs.iter().zip([enough, enough, enough + 1]) {
        assert!(
            solutions
                .iter()
                .all(|solution| checked(&graph, solution) <= most)
        );
    }
}

#[test]
fn a_missed_palette_gives_the_nearest_attempt() {
    let graph = random_graph(200, 0.5, 6);
    let conflicts = |steps| {
        solve_all(
            &graph,
            Best::new()
                .with_palette(20)
                .with_budget(Budget::steps(steps)),
        )
        .map(|outcome| {
            let Err(Error::NoColoring(attempt)) = outcome else {
                panic!("{outcome:?}");
            };
            assert!(attempt.palette() == 20 && attempt.colors().iter().all(|&color| color < 20));
            attempt.conflicts()
        })
    };
    let (before, after) = (conflicts(0), conflicts(10_000));
    assert!([1, 2, 4].iter().all(|&local| after[local] < before[local]));
}

#[cfg(feature = "serde")]
#[test]
fn a_saved_solution_keeps_only_what_the_graph_confirms() {
    use serde_json::json;

    use crate::search::SavedSolution;

    let graph = queens(6);
    let solution = Best::new().solve(&graph).unwrap();
    let stored = serde_json::to_value(&solution).unwrap();
    assert_eq!(
        (&stored["lower_bound"], &stored["proof"]),
        (&json!(7), &json!("search"))
    );
    let read = |key: &str, value| {
        let mut stored = stored.clone();
        stored[key] = value;
        serde_json::from_value::<SavedSolution>(stored)
            .unwrap()
            .check(&graph)
    };
    let back = read("lower_bound", json!(99)).unwrap();
    assert_eq!(
        (back.coloring(), back.lower_bound(), back.proof()),
        (solution.coloring(), 6, None)
    );
    let gapped: Vec<u32> = (0..36).map(|node| 2 * node).collect();
    for coloring in [json!([]), json!(vec![0; 36]), json!(gapped)] {
        assert!(read("coloring", coloring).is_err());
    }
    for clique in [
        json!([0, 0]),
        json!([0, 8]),
        json!([36]),
        json!([0, u32::MAX]),
    ] {
        assert!(read("clique", clique).is_err());
    }
    use Proof::*;
    for proof in [
        Clique,
        Search,
        Mycielski,
        Fractional,
        Stiebitz,
        ClauseLearning,
    ] {
        assert_eq!(json!(proof), json!(proof.name()));
    }
}

#[test]
fn a_palette_under_a_clique_is_impossible() {
    let graph = random_graph(6, 1.0, 0);
    for palette in [0, 5] {
        for outcome in solve_all(&graph, Best::new().with_palette(palette)) {
            let error = outcome.unwrap_err();
            assert!(matches!(error, Error::Impossible(_)));
            assert!(error.to_string().ends_with("a clique of size 6"), "{error}");
        }
    }
}
