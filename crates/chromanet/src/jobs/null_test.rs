//! The colors that a network needs, against those of rewired copies. [`crate::null_test`] has the
//! method.

use super::{Answer, Context, Given, Input, Result, Warning, WarningKind};
use crate::null_test::{Null, NullTest, Outcome};

choices!(impl Null for "null" {
    /// Every node's degree.
    Degrees => "degrees",
    /// Every node's degree, and the number of triangles within 1%.
    Clustering => "clustering",
});

settings! {
    /// Tests whether a network needs fewer colors than chance.
    pub struct TestColors {
        /// Sets what the rewired copies keep.
        null: Null => with_null,
        /// Makes this many copies: by default 100, fewer on large networks, and 40 for clustering.
        samples: Option<usize> => with_samples,
        /// Gives the search this many steps on the network and on each copy; 20,000 by default.
        steps: Option<u64> => with_steps,
    }
}

impl TestColors {
    /// Runs the job.
    ///
    /// # Errors
    /// If the number of samples is out of range, or the work was cancelled.
    pub fn run(&self, input: &Input, context: &Context) -> Result<Answer<Outcome>> {
        let test = self.test().with_seed(context.seed());
        let outcome = test
            .with_control(context.stage("rewiring"))
            .run(input.graph())?;
        let warnings = warnings_of(&outcome);
        Ok(Answer::about(input, outcome, context)
            .without_seed()
            .with_warnings(warnings))
    }

    pub(crate) fn samples(&self) -> Option<usize> {
        self.samples
    }

    pub(crate) fn test(&self) -> NullTest {
        NullTest::new()
            .with_null(self.null)
            .given(self.samples, NullTest::with_samples)
            .given(self.steps, NullTest::with_steps)
    }
}

pub(crate) fn warnings_of(outcome: &Outcome) -> Vec<Warning> {
    let typed = |text| Warning::new(WarningKind::Shortfall, text);
    outcome.warnings().into_iter().map(typed).collect()
}
