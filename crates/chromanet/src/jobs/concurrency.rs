//! How many nodes can run at once, against rewired copies. [`crate::concurrency`] has the method.
//!
//! ```
//! use chromanet::jobs::concurrency::TestConcurrency;
//! use chromanet::jobs::{Context, Input, ReadOptions, Source};
//!
//! let context = Context::new();
//! let input = Input::read(Source::bytes("a b\nb c\n"), &ReadOptions::new(), &context)?;
//! let answer = TestConcurrency::new().with_samples(0).run(&input, &context)?;
//! assert_eq!(answer.independent_set(), ["a", "c"]);
//! # Ok::<(), chromanet::jobs::Error>(())
//! ```

use std::ops::Deref;
use std::path::Path;

use chromanet_io::{Batch, Output};
use serde::Serialize;

use super::copies::{copies_of, misfit};
use super::{Answer, Context, Error, Input, Result, Setting};
use crate::chance::Null;
use crate::concurrency::{Concurrency, Plan};

settings! {
    /// Measures how many nodes can run at once and their mean round, and tests both against chance.
    pub struct TestConcurrency {
        /// What the copies keep: by default shuffled for scored pull-downs, baits where the file names
        /// them, and else degrees.
        #[arg(long)]
        null: Option<Null> => with_null,
        /// Number of rewired copies: by default 100, and fewer on large networks. With 0 the network
        /// is only measured.
        #[arg(long, value_name = "N")]
        samples: Option<usize> => with_samples,
        /// Steps of search on each graph; more can narrow the bounds. The default grows with the
        /// network.
        #[arg(long, value_name = "N")]
        steps: Option<u64> => with_steps,
        /// Also rewire the network across its range of assortativity, and measure it along the way.
        #[arg(long)]
        sweep: bool => with_sweep,
    }
}

/// What [`TestConcurrency`] found. It dereferences to the [`Concurrency`].
#[derive(Clone, Debug, Serialize)]
pub struct Measured {
    #[serde(flatten)]
    concurrency: Concurrency,
    #[serde(skip)]
    input: Input,
}

impl TestConcurrency {
    /// Runs the job.
    ///
    /// # Errors
    /// If there are too many samples, the copies are to keep baits that the input does not name,
    /// or the work was cancelled.
    pub fn run(&self, input: &Input, context: &Context) -> Result<Answer<Measured>> {
        let (network, copies) = (input.network(), copies_of(input, self.null, context)?);
        let plan = Plan::new(
            network,
            &copies,
            self.null,
            self.samples,
            self.steps,
            self.sweep,
        )?;
        let measured = Measured::new(input, copies.run(&plan)?);
        let warnings = measured
            .warnings()
            .into_iter()
            .chain(misfit(input, self.null));
        Ok(Answer::about(input, measured, context).with_warnings(warnings))
    }
}

impl Measured {
    pub(super) fn new(input: &Input, concurrency: Concurrency) -> Self {
        let input = input.clone();
        Self { concurrency, input }
    }

    /// The schedule as a coloring under the nodes' names, ready to be saved. Color 0 is round 1.
    pub fn output(&self) -> Output<'_> {
        Output::coloring(self.input.network(), self.schedule().colors())
    }

    /// Checks a plot's name, which a caller can do before the work.
    ///
    /// # Errors
    /// If it does not end in `.svg`.
    pub fn check_plot(path: impl AsRef<Path>) -> Result<()> {
        let path = path.as_ref();
        if path
            .extension()
            .is_some_and(|end| end.eq_ignore_ascii_case("svg"))
        {
            return Ok(());
        }
        let reason = format!(" is drawn as SVG, so {} must end in .svg", path.display());
        Err(Error::settings(Setting::new("plot") + reason))
    }

    /// Saves [`Concurrency::to_svg`].
    ///
    /// # Errors
    /// As [`Self::check_plot`], or if the file cannot be written. An older one then stays whole.
    pub fn save_plot(&self, path: impl AsRef<Path>) -> Result<()> {
        Self::check_plot(&path)?;
        let mut batch = Batch::new();
        batch.add_bytes(path, self.to_svg())?;
        Ok(batch.commit()?)
    }
}

impl Deref for Measured {
    type Target = Concurrency;

    fn deref(&self) -> &Concurrency {
        &self.concurrency
    }
}
