//! The colors that a network needs, against those of rewired copies. [`crate::null_test`] has the
//! method.

use super::copies::{copies_of, misfit};
use super::{Answer, Context, Input, Result};
use crate::chance::Null;
use crate::null_test::{Outcome, Plan};

settings! {
    /// Tests whether a network needs fewer colors than chance.
    pub struct TestColors {
        /// What the copies keep: by default degrees, and shuffled for scored pull-downs.
        #[arg(long)]
        null: Option<Null> => with_null,
        /// Number of rewired copies: by default 100, fewer on large networks, and 40 for clustering.
        #[arg(long, value_name = "N", value_parser = crate::jobs::flags::positive)]
        samples: Option<usize> => with_samples,
        /// Steps of search on the network and on each copy; 20,000 by default.
        #[arg(long, value_name = "N")]
        steps: Option<u64> => with_steps,
    }
}

impl TestColors {
    /// Runs the job.
    ///
    /// # Errors
    /// If the number of samples is out of range, the copies are to keep baits that the input does
    /// not name, or the work was cancelled.
    pub fn run(&self, input: &Input, context: &Context) -> Result<Answer<Outcome>> {
        let copies = copies_of(input, self.null, context)?;
        let outcome = copies.run(&Plan::new(&copies, self.null, self.samples, self.steps)?)?;
        let warnings = outcome
            .warnings()
            .into_iter()
            .chain(misfit(input, self.null));
        Ok(Answer::about(input, outcome, context)
            .without_seed()
            .with_warnings(warnings))
    }
}
