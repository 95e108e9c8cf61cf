//! Cancelling long work, and following its progress.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::{Error, Result};

/// A flag that stops work from another thread or a signal handler. Clones share it.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

impl Cancel {
    /// A flag that is not set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks all work that holds the flag to stop.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`Self::cancel`] has been called.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Shares a flag that another library sets, such as one for signals.
impl From<Arc<AtomicBool>> for Cancel {
    fn from(flag: Arc<AtomicBool>) -> Self {
        Self(flag)
    }
}

/// How far one stage of the work has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress<'a> {
    stage: &'a str,
    done: u64,
    total: Option<u64>,
}

impl Progress<'_> {
    /// A few words for a person, such as `rewired copies`.
    pub fn stage(&self) -> &str {
        self.stage
    }

    /// The units of work that are done.
    pub fn done(&self) -> u64 {
        self.done
    }

    /// The units of work in the stage, if known.
    pub fn total(&self) -> Option<u64> {
        self.total
    }
}

type Callback = dyn Fn(Progress<'_>) + Send + Sync;

/// The caller's hold on long work: a flag to cancel it and a callback for its progress.
/// The default has neither.
///
/// ```
/// use chromanet_graph::{Cancel, Control};
///
/// let cancel = Cancel::new();
/// let control = Control::new()
///     .with_cancel(cancel.clone())
///     .with_progress(|progress| eprintln!("{}: {}", progress.stage(), progress.done()));
/// cancel.cancel();
/// assert!(control.check().is_err());
/// ```
#[derive(Clone, Default)]
pub struct Control {
    cancel: Option<Cancel>,
    progress: Option<Arc<Callback>>,
}

impl Control {
    /// A control that never cancels and reports to no one.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops the work once this flag is set.
    #[must_use]
    pub fn with_cancel(mut self, cancel: Cancel) -> Self {
        self.cancel = Some(cancel);
        self
    }

    /// Reports to this callback, which any worker thread may call.
    #[must_use]
    pub fn with_progress(
        mut self,
        callback: impl Fn(Progress<'_>) + Send + Sync + 'static,
    ) -> Self {
        self.progress = Some(Arc::new(callback));
        self
    }

    /// The same flag with no callback, for the parts of a task that reports as a whole.
    #[must_use]
    pub fn silent(&self) -> Self {
        Self {
            cancel: self.cancel.clone(),
            progress: None,
        }
    }

    /// Whether the work should stop.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        self.cancel.as_ref().is_some_and(Cancel::is_cancelled)
    }

    /// [`Self::is_cancelled`], for work that has no partial result to return.
    ///
    /// # Errors
    /// [`Error::Cancelled`] if the work should stop.
    pub fn check(&self) -> Result<()> {
        if self.is_cancelled() {
            Err(Error::Cancelled)
        } else {
            Ok(())
        }
    }

    /// Tells the callback how far a stage has come.
    pub fn report(&self, stage: &str, done: u64, total: Option<u64>) {
        if let Some(callback) = &self.progress {
            callback(Progress { stage, done, total });
        }
    }
}

impl fmt::Debug for Control {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Control")
            .field("cancel", &self.cancel)
            .finish_non_exhaustive()
    }
}
