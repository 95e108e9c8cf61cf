//! Large MITAB files, whose rows are parsed ahead on all threads; cancelling, and progress.

use std::sync::{Arc, Mutex};

use chromanet_ppi::{
    Cancel, Control, Error, ErrorKind, Interactions, NamedComplex, Network, NetworkFile,
    ReadOptions, Report, Source, read_network,
};
use chromanet_testing::cases;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::support::*;

/// Rows of about 700 bytes, so that 3,000 fill a batch. Their ends are drawn from `ends`.
fn rows(count: usize, ends: &[(u16, u16)]) -> Vec<String> {
    let filler = "x".repeat(500);
    let line = |(place, &(a, b)): (usize, &(u16, u16))| {
        let id = format!("intact:EBI-{}", usize::from(a) % 40 + place / 900);
        let score = format!("score{}:0.{b}", place / 2500);
        let mark = if a % 3 == 0 {
            "psi-mi:\"MI:1060\""
        } else {
            "-"
        };
        let (a, b) = (format!("P{a}"), format!("P{}", usize::from(b) + place / 50));
        row(
            42,
            &a,
            &b,
            &[(8, &filler), (14, &id), (15, &score), (16, mark)],
        )
    };
    ends.iter()
        .cycle()
        .take(count)
        .enumerate()
        .map(line)
        .collect()
}

/// Everything that a read gives.
fn outcome(text: &str, threads: usize) -> Result<(Network, Vec<NamedComplex>, Report), String> {
    let pool = rayon::ThreadPoolBuilder::new().num_threads(threads);
    let read = || read_network(Source::bytes(text), &options());
    match pool.build().unwrap().install(read) {
        Ok(file) => Ok((
            file.network().clone(),
            file.complexes(),
            file.report().clone(),
        )),
        Err(error) => Err(format!("{:?} {error}", error.kind())),
    }
}

/// With commas between the cells, the rows are read one at a time.
#[test]
fn threads_and_batches_change_nothing() {
    let ends = prop::collection::vec((0..500u16, 0..500u16), 1..60);
    let oddities = [
        "\n",
        "# a comment\n",
        "uniprotkb:P1\tuniprotkb:P2\n",
        "ID A\tID B\tAlt A\tAlt B\tAlias A\n",
    ];
    let odd = prop::collection::vec(
        (any::<Index>(), prop::sample::select(oddities.to_vec())),
        0..4,
    );
    let config = ProptestConfig {
        max_shrink_iters: 20,
        ..cases(8)
    };
    proptest!(config, |(count in 1..7000usize, ends in ends, odd in odd)| {
        let mut lines = rows(count, &ends);
        for (place, line) in odd {
            lines.insert(1 + place.index(lines.len()), line.to_owned());
        }
        let text = lines.concat();
        let row_by_row = outcome(&text.replace('\t', ","), 1);
        for threads in [1, 3] {
            prop_assert!(outcome(&text, threads) == row_by_row, "{:?}", row_by_row.as_ref().err());
        }
    });
}

#[test]
fn faults_far_into_a_file_come_in_its_order() {
    let mut lines = rows(4000, &[(1, 2)]);
    lines[3500] = row(42, "P1", "P2", &[(8, &"x".repeat(70_000))]);
    assert_eq!(stream(&lines.concat()).len(), 4000);
    let place = |text: &str| {
        let error = refusal(text, &options());
        (error.kind(), error.line().unwrap())
    };
    assert_eq!(
        place(&(lines.concat() + "uniprotkb:P1\t-\n")),
        (ErrorKind::Truncated, 4001)
    );
    lines[3900].insert(0, '\0');
    assert_eq!(place(&lines.concat()), (ErrorKind::WrongFormat, 3901));
    let before = Interactions::open(Source::bytes(lines.concat()), &options()).unwrap();
    assert_eq!(before.take_while(Result::is_ok).count(), 3900);
    lines[3890] = row(42, "P1", "P2", &[(36, "perhaps")]);
    assert_eq!(place(&lines.concat()), (ErrorKind::Syntax, 3891));
}

#[test]
fn progress_counts_the_bytes_and_a_cancel_stops_the_read() {
    let text = rows(4000, &[(1, 2)]).concat();
    let (seen, size) = (Arc::new(Mutex::new(Vec::new())), text.len() as u64);
    let log = Arc::clone(&seen);
    let control = Control::new()
        .with_progress(move |step| log.lock().unwrap().push((step.done(), step.total())));
    read(&text, &options().with_control(control));
    let seen = seen.lock().unwrap();
    assert!(seen.len() > 2 && seen.is_sorted());
    assert_eq!(seen.last(), Some(&(size, Some(size))));

    let cancel = Cancel::new();
    let control = Control::new()
        .with_cancel(cancel.clone())
        .with_progress(move |_| cancel.cancel());
    assert_eq!(
        refusal(&text, &options().with_control(control)).kind(),
        ErrorKind::Cancelled
    );
}

/// These types may cross threads, and an error keeps the one behind it.
#[test]
fn an_error_keeps_its_cause_and_its_auto_traits() {
    fn crosses<T: Send + Sync>() {}
    crosses::<(Error, ReadOptions, NetworkFile)>();
    let error = read_network("no such file", &options()).unwrap_err();
    let cause = std::error::Error::source(&error)
        .unwrap()
        .downcast_ref::<std::io::Error>();
    assert_eq!(cause.unwrap().kind(), std::io::ErrorKind::NotFound);
}
