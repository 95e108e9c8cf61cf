//! Running a job off the interpreter's thread, so that Python goes on and Ctrl-C is heard.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use chromanet::graph::{Cancel, Control, Progress};
use chromanet::jobs::{self, Answer, Context, Warning};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};
use serde::Serialize;

use crate::errors::{KEYWORDS, to_python, warn};

/// How often signals are checked and progress is shown.
const POLL: Duration = Duration::from_millis(50);
/// As much as a main thread has, which is where the command runs a job.
const STACK_BYTES: usize = 8 << 20;

/// Pools at rest, each with the process that made it and the threads that were asked for.
/// A job has a pool to itself, so a long one holds up no other. rayon's global pool is never used,
/// because a forked child inherits it without its threads, and would wait for them forever.
static IDLE: Mutex<Vec<((u32, usize), ThreadPool)>> = Mutex::new(Vec::new());

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The keyword arguments that every job takes.
#[derive(FromPyObject)]
pub(crate) struct Run<'py> {
    seed: u64,
    threads: usize,
    progress: Option<Bound<'py, PyAny>>,
}

type Stage = (String, u64, Option<u64>);

impl Run<'_> {
    /// Does the work without the GIL. An exception from a signal or from the progress callback
    /// cancels it, and is raised at once: the work winds down by itself.
    pub(crate) fn job<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Context) -> jobs::Result<T> + Send + 'static,
    ) -> PyResult<T> {
        Ok(self.job_with_stop(py, false, work)?.0)
    }

    /// As [`Self::job`]. If the work `answers_early` when it is cancelled, the first exception waits
    /// for that answer, and comes back beside it.
    pub(crate) fn job_with_stop<T: Send + 'static>(
        &self,
        py: Python<'_>,
        answers_early: bool,
        work: impl FnOnce(&Context) -> jobs::Result<T> + Send + 'static,
    ) -> PyResult<(T, Option<PyErr>)> {
        let (cancel, stage) = (Cancel::new(), Arc::new(Mutex::new(None)));
        let context = self.context(&cancel, &stage);
        let (key, pool) = self.pool()?;
        let (sender, mut receiver) = channel();
        pool.spawn(move || _ = sender.send(catch_unwind(AssertUnwindSafe(|| work(&context)))));
        let mut stop = None;
        let outcome = loop {
            let waiting = &mut receiver;
            let received = py.detach(move || waiting.recv_timeout(POLL));
            let mut heard = py.check_signals();
            if stop.is_none() {
                heard = heard.and_then(|()| self.show(&stage));
            }
            if let Err(exception) = heard {
                cancel.cancel();
                if !answers_early || stop.is_some() {
                    return Err(exception);
                }
                stop = Some(exception);
            }
            if !matches!(received, Err(RecvTimeoutError::Timeout)) {
                break received;
            }
        };
        lock(&IDLE).push((key, pool));
        match outcome {
            Ok(Ok(Ok(result))) => Ok((result, stop)),
            Ok(Ok(Err(error))) => Err(stop.unwrap_or_else(|| to_python(py, error))),
            _ => Err(PyRuntimeError::new_err(
                "chromanet failed inside; this is a bug, please report it",
            )),
        }
    }

    /// As [`Self::job`], for work that gives an answer and something beside it. The answer comes
    /// back as its JSON. Its warnings are raised after those that the work has gathered.
    pub(crate) fn answer<T: Serialize, Beside: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Context, &mut Vec<Warning>) -> jobs::Result<(Answer<T>, Beside)>
        + Send
        + 'static,
    ) -> PyResult<(String, Beside)> {
        let (reply, warnings) = self.job(py, |context| {
            let mut warnings = Vec::new();
            let (answer, beside) = work(context, &mut warnings)?;
            warnings.extend_from_slice(answer.warnings());
            Ok(((answer.to_json(), beside), warnings))
        })?;
        warn(py, &warnings).map(|()| reply)
    }

    /// As [`Self::answer`], with nothing beside the answer.
    pub(crate) fn json<T: Serialize>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(&Context) -> jobs::Result<Answer<T>> + Send + 'static,
    ) -> PyResult<String> {
        Ok(self.answer(py, |context, _| Ok((work(context)?, ())))?.0)
    }

    fn context(&self, cancel: &Cancel, stage: &Arc<Mutex<Option<Stage>>>) -> Context {
        let mut control = Control::new().with_cancel(cancel.clone());
        if self.progress.is_some() {
            let stage = Arc::clone(stage);
            control = control.with_progress(move |now: Progress<'_>| {
                *lock(&stage) = Some((now.stage().to_owned(), now.done(), now.total()));
            });
        }
        Context::new()
            .with_seed(self.seed)
            .with_control(control)
            .with_wording(KEYWORDS)
    }

    fn show(&self, stage: &Mutex<Option<Stage>>) -> PyResult<()> {
        let latest = lock(stage).take();
        match (&self.progress, latest) {
            (Some(callback), Some(stage)) => callback.call1(stage).map(drop),
            _ => Ok(()),
        }
    }

    fn pool(&self) -> PyResult<((u32, usize), ThreadPool)> {
        let (key, mut idle) = ((std::process::id(), self.threads), lock(&IDLE));
        if let Some(place) = idle.iter().position(|pool| pool.0 == key) {
            return Ok(idle.swap_remove(place));
        }
        let builder = ThreadPoolBuilder::new()
            .num_threads(self.threads)
            .stack_size(STACK_BYTES);
        let refusal = |error| {
            PyRuntimeError::new_err(format!("cannot start threads ({error}); lower threads="))
        };
        Ok((key, builder.build().map_err(refusal)?))
    }
}
