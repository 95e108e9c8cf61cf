//! What the readers of one source share: its interactors, its report and the choice of score.

use std::sync::Arc;

use chromanet_io::plumbing::{Origin, check_decoded};
use chromanet_io::{Condition, Limit, Limits, Result};
use foldhash::HashMap;

use super::scores::Scores;
use crate::{Interactor, ReadOptions, Report};

pub(crate) struct Context {
    pub(crate) interactors: Vec<Arc<Interactor>>,
    by_key: HashMap<Box<str>, Arc<Interactor>>,
    pub(crate) report: Report,
    /// The text that is being read.
    pub(crate) origin: Origin,
    pub(crate) limits: Limits,
    pub(crate) scores: Scores,
    /// A MITAB row that scores less stays out of its complex.
    pub(crate) min_score: Option<f64>,
    pub(crate) regroup: bool,
    pub(crate) keep: Vec<Condition>,
}

impl Context {
    pub(crate) fn new(options: &ReadOptions) -> Self {
        Self {
            interactors: Vec::new(),
            by_key: HashMap::default(),
            report: Report::default(),
            origin: Origin::default(),
            limits: options.limits,
            scores: Scores {
                asked: options.score_name.clone(),
                names: Vec::new(),
            },
            min_score: None,
            regroup: options.regroup,
            keep: options.keep.clone(),
        }
    }

    /// The interactor with this key, which `describe` makes if it is new.
    #[inline]
    pub(crate) fn intern(
        &mut self,
        key: &str,
        describe: impl FnOnce() -> Interactor,
    ) -> Result<Arc<Interactor>> {
        if let Some(known) = self.by_key.get(key) {
            return Ok(Arc::clone(known));
        }
        let interactor = self.add(describe())?;
        self.by_key.insert(key.into(), Arc::clone(&interactor));
        Ok(interactor)
    }

    /// The index of the interactor with this key, if it has been met.
    pub(super) fn find(&self, key: &str) -> Option<usize> {
        self.by_key.get(key).map(|known| known.index)
    }

    /// Adds an interactor that no other will be merged with.
    pub(crate) fn add(&mut self, interactor: Interactor) -> Result<Arc<Interactor>> {
        check_decoded(&interactor.name)?;
        self.push(interactor)
    }

    /// The member of a list with this name, which the reader of sets has checked.
    pub(super) fn member(&mut self, name: &str) -> Result<Arc<Interactor>> {
        if let Some(known) = self.by_key.get(name) {
            return Ok(Arc::clone(known));
        }
        let interactor = self.push(Interactor::from_name(name))?;
        self.by_key.insert(name.into(), Arc::clone(&interactor));
        Ok(interactor)
    }

    fn push(&mut self, mut interactor: Interactor) -> Result<Arc<Interactor>> {
        interactor.index = self.interactors.len();
        self.limits.check(Limit::Nodes, interactor.index + 1)?;
        interactor.ids.shrink_to_fit();
        let interactor = Arc::new(interactor);
        self.interactors.push(Arc::clone(&interactor));
        Ok(interactor)
    }
}
