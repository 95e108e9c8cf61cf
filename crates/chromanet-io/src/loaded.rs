//! What a reader gives.

use chromanet_graph::{Network, NodeId, Purifications};

use crate::error::Origin;
use crate::{Repeats, Report, Result};

/// What was read, with the [`Report`] on how.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded<T> {
    data: T,
    report: Report,
    pub(crate) bait_prey_pairs: Option<Vec<(NodeId, NodeId)>>,
    pub(crate) purifications: Option<Purifications>,
    pub(crate) repeats: Option<Repeats>,
}

impl<T> Loaded<T> {
    /// For chromanet's own readers; not part of the API.
    #[doc(hidden)]
    pub fn new(data: T, report: Report) -> Self {
        Self {
            data,
            report,
            bait_prey_pairs: None,
            purifications: None,
            repeats: None,
        }
    }

    /// What was read.
    pub fn data(&self) -> &T {
        &self.data
    }

    /// How it was read.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// What was read, without the report.
    pub fn into_data(self) -> T {
        self.data
    }

    /// What was read, and the report.
    pub fn into_parts(self) -> (T, Report) {
        (self.data, self.report)
    }
}

impl Loaded<Network> {
    /// Each distinct bait and prey that an edge was read from, the bait first, in sorted order.
    /// `None` unless the file says of every edge which end is the bait, as a `bait` or a `prey`
    /// column does. Two proteins that found each other are two pairs and one edge.
    pub fn bait_prey_pairs(&self) -> Option<&[(NodeId, NodeId)]> {
        self.bait_prey_pairs.as_deref()
    }

    /// Takes the runs of a table of raw pull-downs, or of one that the options ask to score. The
    /// network joins each of their baits to its preys.
    pub fn take_purifications(&mut self) -> Option<Purifications> {
        self.purifications.take()
    }

    /// Takes the edges as they were listed, if one was listed again. A table of baits and preys
    /// has none, as its rows on one pair are pieces of evidence for one edge.
    pub fn take_repeats(&mut self) -> Option<Repeats> {
        self.repeats.take()
    }

    pub(crate) fn refuse_empty(self, origin: &Origin) -> Result<Self> {
        match self.data.graph().node_count() {
            0 => Err(self.report.nothing_usable().within(origin)),
            _ => Ok(self),
        }
    }
}
