//! Tables that are long enough to be parsed in blocks, against reading them line by line.

use std::sync::{Arc, Mutex};

use chromanet_graph::NetworkBuilder;
use chromanet_graph::random::Stream;
use chromanet_io::{Cancel, Control, ErrorKind, Limit, Limits, ReadOptions};
use chromanet_testing::cases;
use proptest::prelude::*;

use crate::checks::left_out;
use crate::support::*;

/// Gives the same on one thread and on several.
fn on_any_threads<T: PartialEq + Send>(read: impl Fn() -> T + Sync) -> T {
    let [one, three] = [1, 3].map(|threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
        pool.build().unwrap().install(&read)
    });
    assert!(one == three, "the threads changed the result");
    one
}

#[test]
fn a_long_table_equals_the_network_built_row_by_row() {
    proptest!(cases(6), |(seed: u64, names in 2..5000usize, rows in 1000..30_000, least in 0..5usize)| {
        let mut random = Stream::new(seed);
        let (mut table, mut builder) = (String::from("from,to,weight,note\n"), NetworkBuilder::new());
        for _ in 0..rows {
            let [a, b] = [(); 2].map(|()| random.below(names)).map(|n| format!("{}g{n}", "é".repeat(n % 15)));
            let weight = random.below(10);
            let (row, is_edge) = match random.below(50) {
                0 => (format!("# {a},{b},1,\n"), false),
                1 => (format!("{a},-,1,\n\n"), false),
                2 => (format!("{a},{b},NA,\n"), false),
                3 => (format!("{a},{b},{weight},out\n"), false),
                4 => (format!("{a},{b},{weight},\"one\n{b},{a},99,\n\"\n"), true),
                5 => (format!("\"{a}\", {b} ,{weight}\r\n"), true),
                _ => (format!("{a},{b},{weight},\n"), true),
            };
            table += &row;
            if is_edge && weight >= least {
                builder.add_named_edge(&a, &b, Some(weight as f64)).unwrap();
            }
        }
        let options = ReadOptions::new().with_min_score(least as f64).with_keep("note!=out".parse().unwrap());
        let (network, report) = on_any_threads(|| load_with(&table, &options)).into_parts();
        let (wanted, dropped) = builder.build();
        prop_assert!(network == wanted);
        prop_assert_eq!((left_out(&report, "loop"), left_out(&report, "repeated edge")), (dropped.loops(), dropped.repeats()));
    });
}

fn ring(rows: usize) -> String {
    (0..rows)
        .map(|n| format!("g{}\tg{}\t1\n", n % 700, n % 701))
        .collect()
}

#[test]
fn the_first_fault_is_reported_with_its_line() {
    let options =
        ReadOptions::new().with_limits(Limits::new().with_max_nodes(701).with_max_line(50));
    let long = format!("g1\tg2\t1{}", " ".repeat(50));
    for (fault, kind) in [
        ("g1\tg2\thigh", ErrorKind::Syntax),
        ("g1\tg2\t1\t1", ErrorKind::Syntax),
        ("g1\tnew\t1", ErrorKind::Limit(Limit::Nodes)),
        (&long, ErrorKind::Limit(Limit::Line)),
    ] {
        let table = format!("{}{fault}\n{}alone\n", ring(40_000), ring(100));
        let found = on_any_threads(|| {
            let error = failure_with(&table, &options);
            (error.kind(), error.line())
        });
        assert_eq!(found, (kind, Some(40_001)));
    }
}

#[test]
fn reading_reports_progress_and_can_be_cancelled() {
    let (table, seen) = (ring(300_000), Arc::new(Mutex::new(Vec::new())));
    let (cancel, log) = (Cancel::new(), Arc::clone(&seen));
    let control = Control::new()
        .with_cancel(cancel.clone())
        .with_progress(move |progress| {
            log.lock()
                .unwrap()
                .push((progress.done(), progress.total()));
            cancel.cancel();
        });
    let error = failure_with(&table, &ReadOptions::new().with_control(control));
    assert_eq!(error.kind(), ErrorKind::Cancelled);
    let (size, seen) = (table.len() as u64, seen.lock().unwrap());
    assert!(
        matches!(seen[..], [(done, total)] if done < size && total == Some(size)),
        "{seen:?}"
    );
}
