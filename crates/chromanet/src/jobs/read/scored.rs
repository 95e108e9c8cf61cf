//! Scoring an input's raw pull-downs.

use std::sync::Arc;

use chromanet_complex::ScoredPairs;
use chromanet_ppi::Expansion;

use super::{Input, Loaded, Reading};
use crate::jobs::{Context, Result, Warning, WarningKind};

impl Input {
    /// The input in which complexes are sought. Raw pull-downs are scored, unless the options chose
    /// their edges, and any other network stays as it is. The jobs call this themselves.
    ///
    /// # Errors
    /// If a count is faulty, the study is too small to score, or the work was cancelled.
    pub fn for_complexes(&self, context: &Context) -> Result<Self> {
        match self.file().is_raw() {
            true => self.scored(context),
            false => Ok(self.clone()),
        }
    }

    /// The input with its pairs scored, if its options ask for that. Not part of the API.
    #[doc(hidden)]
    pub fn as_asked(self, context: &Context) -> Result<Self> {
        match self.0.options.expansion {
            Some(Expansion::Scored) => self.scored(context),
            _ => Ok(self),
        }
    }

    /// The pull-downs behind the edges, if those were scored.
    pub fn scored_pairs(&self) -> Option<&ScoredPairs> {
        self.0.scored.as_deref()
    }

    /// What a file of this network will not hold, if its edges were scored.
    pub fn loss_in_saving(&self) -> Option<Warning> {
        let loss = "the file holds the scored pairs but not the runs. It gives the same complexes, \
                    but not their baits or how many are chance, and rewired copies are no fair test of \
                    it; for those, give the pull-downs themselves";
        (self.scored_pairs()).map(|_| Warning::new(WarningKind::Loss, loss))
    }

    fn scored(&self, context: &Context) -> Result<Self> {
        let study = self.file().purifications()?;
        let scored = ScoredPairs::of(self.network(), &study, &context.stage("scoring pairs"))?;
        let file = (self.file().clone()).with_scored(&study, scored.network().clone())?;
        Ok(Self(Arc::new(Loaded {
            reading: Reading::new(self.reading().file().to_owned(), file.report(), context),
            file: Arc::new(file),
            scored: Some(Arc::new(scored)),
            options: self.0.options.clone(),
        })))
    }
}
