//! Numbered tasks under a [`Control`].

use std::sync::atomic::{AtomicU64, Ordering};

use chromanet_graph::{Control, Result, parallel};

/// Tasks between two reports of progress.
const REPORT_EVERY: u64 = 256;

/// As [`parallel::map_with`], but reports the stage's progress and stops when cancelled.
pub(crate) fn run<S, T: Send>(
    control: &Control,
    stage: &str,
    count: usize,
    init: impl Fn() -> S + Send + Sync,
    task: impl Fn(&mut S, usize) -> T + Send + Sync,
) -> Result<Vec<T>> {
    let (done, total) = (AtomicU64::new(0), count as u64);
    let results = parallel::map_with(count, init, |scratch, index| {
        if control.is_cancelled() {
            return None;
        }
        let result = task(scratch, index);
        if (index as u64 + 1).is_multiple_of(REPORT_EVERY) {
            let before = done.fetch_add(REPORT_EVERY, Ordering::Relaxed);
            control.report(stage, before + REPORT_EVERY, Some(total));
        }
        Some(result)
    });
    control.check()?;
    control.report(stage, total, Some(total));
    Ok(results.into_iter().flatten().collect())
}
