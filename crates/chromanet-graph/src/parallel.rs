//! Numbered tasks whose results come back in order.
//!
//! With the `parallel` feature they run on rayon's current pool, and otherwise one after another.
//! A caller that folds the results in order gets the same answer on any number of threads.
//!
//! ```
//! assert_eq!(chromanet_graph::parallel::map(4, |task| task * task), [0, 1, 4, 9]);
//! ```

#[cfg(feature = "parallel")]
use rayon::prelude::*;

/// The number of tasks that can run at once.
pub fn threads() -> usize {
    #[cfg(feature = "parallel")]
    return rayon::current_num_threads();
    #[cfg(not(feature = "parallel"))]
    1
}

/// Runs two tasks side by side.
pub fn join<A: Send, B: Send>(
    a: impl FnOnce() -> A + Send,
    b: impl FnOnce() -> B + Send,
) -> (A, B) {
    #[cfg(feature = "parallel")]
    return rayon::join(a, b);
    #[cfg(not(feature = "parallel"))]
    (a(), b())
}

/// Runs `task` on 0 to `count - 1`.
pub fn map<T: Send>(count: usize, task: impl Fn(usize) -> T + Send + Sync) -> Vec<T> {
    map_with(count, || (), |(), index| task(index))
}

/// As [`map`], with scratch space that `init` makes once for each thread. A task's result must
/// not depend on what earlier tasks left in it.
pub fn map_with<S, T: Send>(
    count: usize,
    init: impl Fn() -> S + Send + Sync,
    task: impl Fn(&mut S, usize) -> T + Send + Sync,
) -> Vec<T> {
    #[cfg(feature = "parallel")]
    if count > 1 && threads() > 1 {
        use std::sync::atomic::{AtomicUsize, Ordering};

        // Workers claim short runs of tasks as they go, which evens out tasks of unequal length.
        let (workers, next) = (threads().min(count), AtomicUsize::new(0));
        let run = (count / (workers * 256)).max(1);
        let work = |_| {
            let (mut scratch, mut done) = (init(), Vec::new());
            loop {
                let start = next.fetch_add(run, Ordering::Relaxed);
                if start >= count {
                    return done;
                }
                let results = (start..count.min(start + run)).map(|i| task(&mut scratch, i));
                done.push((start, results.collect::<Vec<T>>()));
            }
        };
        let mut runs: Vec<_> = (0..workers).into_par_iter().flat_map_iter(work).collect();
        runs.sort_unstable_by_key(|run| run.0);
        return runs.into_iter().flat_map(|run| run.1).collect();
    }
    let mut scratch = init();
    (0..count).map(|index| task(&mut scratch, index)).collect()
}

/// Runs `task` on each item, which it may change.
pub fn map_mut<S: Send, T: Send>(
    items: &mut [S],
    task: impl Fn(&mut S) -> T + Send + Sync,
) -> Vec<T> {
    #[cfg(feature = "parallel")]
    return items.par_iter_mut().with_max_len(1).map(task).collect();
    #[cfg(not(feature = "parallel"))]
    items.iter_mut().map(task).collect()
}
