use std::collections::BTreeMap;

use chromanet_graph::random::{Stream, task_seed};

/// Every seeded result that users have stored rests on these.
#[test]
fn draws_never_change() {
    let mut stream = Stream::new(0);
    let mut items = [0, 1, 2, 3, 4, 5];
    stream.shuffle(&mut items);
    let drawn = format!(
        "{items:?} {} {} {} {}",
        stream.word(),
        stream.below(1000),
        stream.unit(),
        task_seed(1, 2)
    );
    assert_eq!(
        drawn,
        "[5, 2, 3, 4, 1, 0] 9794506489548384293 874 0.5976010138679602 14423128737996794936"
    );
}

#[test]
fn shuffles_are_uniform() {
    let mut counts = BTreeMap::new();
    for task in 0..24_000 {
        let mut items = [0, 1, 2, 3];
        Stream::for_task(5, task).shuffle(&mut items);
        *counts.entry(items).or_insert(0.0) += 1.0;
    }
    let chi_square: f64 = counts
        .values()
        .map(|count: &f64| (count - 1000.0).powi(2) / 1000.0)
        .sum();
    // With 23 degrees of freedom, 49.7 is passed once in a thousand.
    assert!(counts.len() == 24 && chi_square < 49.7, "{chi_square}");
}
