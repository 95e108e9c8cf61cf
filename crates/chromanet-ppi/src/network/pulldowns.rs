//! A file's pull-downs, on their way to be scored. The method is in `chromanet-complex`.

use std::borrow::Cow;
use std::collections::HashSet;

use chromanet_graph::message::{Message, WarningKind};
use chromanet_graph::words::count;
use chromanet_graph::{Network, NodeId, Purification, Purifications};
use chromanet_io::{Error, ErrorKind, Limit, Result, SkipKind};

use super::NetworkFile;
use crate::Expansion;

pub(super) const UNSCORED: &str = "a reader does not score pairs; use chromanet::jobs::Input, or \
                                   hand the file's purifications to chromanet::complex::ScoredPairs";

/// With fewer baits, nothing tells a partner from a contaminant.
const LEAST_BAITS: usize = 3;
/// A file is a raw screen if it has so many purifications,
const SCREEN: usize = 100;
/// they give this share of its edges,
const FROM_PURIFICATIONS: f64 = 0.8;
/// and a prey is in this share of them, as contaminants are until someone filters them out.
const CONTAMINATED: f64 = 0.1;

impl NetworkFile {
    /// The file's pull-downs: the runs of a raw table, or else a run for each complex interaction,
    /// and one for each bait with the preys that it is paired with.
    ///
    /// # Errors
    /// If a count is faulty, or there are fewer than three baits.
    pub fn purifications(&self) -> Result<Cow<'_, Purifications>> {
        self.report.check_weights()?;
        let study = match &self.purifications {
            Some(study) => Cow::Borrowed(study),
            None => Cow::Owned(self.listed_runs()),
        };
        let baitless = study.runs.iter().filter(|run| run.bait.is_none()).count();
        let message = match baits(&study).len() + baitless {
            LEAST_BAITS.. => return Ok(study),
            0 => say![
                Expansion::Scored.setting(),
                " needs pull-downs, and the file lists no bait and no complex; leave it out"
            ],
            few => say![
                format!(
                    "the study has {}, and it takes {LEAST_BAITS} or more to tell partners from \
                     contaminants by how they come down together; score each prey against controls, \
                     as with SAINTexpress, or take every prey for a partner with ",
                    count(few, "bait")
                ),
                Expansion::Spoke.setting()
            ],
        };
        Err(Error::new(ErrorKind::InvalidOption, message).within(&self.origin))
    }

    /// Whether the file holds raw pull-downs that no option has expanded: a table with counts or
    /// controls and no scores, or a database's file of one large screen that nobody has filtered.
    pub fn is_raw(&self) -> bool {
        self.is_raw
    }

    pub(super) fn looks_raw(&self) -> bool {
        if let Some(study) = &self.purifications {
            return study.has_counts || !study.controls.is_empty();
        }
        let runs = Vec::from_iter(self.complexes.iter().filter(|run| run.has_bait));
        let preys = || runs.iter().flat_map(|run| run.members[1..].iter().copied());
        let spokes = preys().count();
        spokes as f64 >= FROM_PURIFICATIONS * (spokes + self.pairs.graph().edge_count()) as f64
            && self.is_screen(runs.len(), preys())
    }

    /// Whether so many runs, with these preys in all, are a screen that nobody has filtered.
    fn is_screen(&self, runs: usize, preys: impl Iterator<Item = NodeId>) -> bool {
        let mut times = vec![0; self.pairs.graph().node_count()];
        preys.for_each(|prey| times[prey.index()] += 1);
        let is_contaminant = |&times: &u32| f64::from(times) >= CONTAMINATED * runs as f64;
        runs >= SCREEN && times.iter().any(is_contaminant)
    }

    /// Tells of scoring, where bare pairs of bait and prey may be raw. Only their owner knows.
    pub(super) fn note_contaminants(&mut self) {
        let pairs = self.bait_prey_pairs().unwrap_or_default();
        let baits = pairs.chunk_by(|a, b| a.0 == b.0).count();
        if baits > 0
            && !self.pairs.is_weighted()
            && self.is_screen(baits, pairs.iter().map(|pair| pair.1))
        {
            let note = "some preys come down with a tenth of the baits or more, as contaminants do; \
                        if nobody has filtered these pull-downs, use ";
            self.report
                .note(Message::from(note) + Expansion::Scored.setting());
        }
    }

    /// The binary interactions that have a bait, in order of bait.
    fn binary_spokes(&self) -> impl Iterator<Item = (NodeId, NodeId)> {
        let pairs = self.bait_prey_pairs().unwrap_or_default().iter().copied();
        pairs.filter(|&(bait, prey)| self.pairs.graph().has_edge(bait, prey))
    }

    fn listed_runs(&self) -> Purifications {
        let mut runs = Vec::from_iter(self.complexes.iter().map(|complex| Purification {
            bait: complex.has_bait.then(|| complex.members[0]),
            preys: complex.members.iter().map(|&prey| (prey, 1.0)).collect(),
        }));
        let spokes = Vec::from_iter(self.binary_spokes());
        runs.extend(spokes.chunk_by(|a, b| a.0 == b.0).map(|run| Purification {
            bait: Some(run[0].0),
            preys: run.iter().map(|spoke| (spoke.1, 1.0)).collect(),
        }));
        Purifications {
            runs,
            ..Purifications::default()
        }
    }

    /// Sets the pull-downs, for a network from elsewhere. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_raw(mut self, study: Purifications) -> Self {
        (self.purifications, self.is_raw) = (Some(study), true);
        self
    }

    /// Takes the network that scoring these pull-downs gave. Not part of the API.
    #[doc(hidden)]
    pub fn with_scored(mut self, study: &Purifications, network: Network) -> Result<Self> {
        let edges = network.graph().edge_count();
        if edges > self.limits.max(Limit::Edges) {
            return Err(self.limits.refusal(Limit::Edges).within(&self.origin));
        }
        if self.purifications.is_none() {
            let spokes = self.binary_spokes().map(|(a, b)| (a.min(b), a.max(b)));
            let others = self.pairs.graph().edge_count() - HashSet::<_>::from_iter(spokes).len();
            (self.report).leave_out(
                SkipKind::Filtered,
                "pair that is from no pull-down",
                others as u64,
            );
        }
        let (baits, report) = (baits(study), &mut self.report);
        report.forget_edges();
        report.counts.edges = edges;
        report.note(format!(
            "edges are the pairs that come down together beyond chance, in {} of {}: {edges}",
            count(study.runs.len(), "run"),
            count(baits.len(), "bait"),
        ));
        let mut preys = study.runs.iter().flat_map(|run| &run.preys);
        if !baits.is_empty() && !preys.any(|prey| baits.contains(&prey.0)) {
            let warning = "no bait is among the preys; if the two are named in different ways, each \
                           bait is now two nodes, so name them alike";
            report.warn(WarningKind::Names, &self.origin, warning);
        }
        if edges == 0 {
            let warning = "no pair comes down together more than in shuffled runs, so the network has \
                           no edge. More baits or replicates may help. Or score each prey against \
                           controls, as with SAINTexpress, or take every prey for a partner with ";
            let warning = Message::from(warning) + Expansion::Spoke.setting();
            report.warn(WarningKind::Shortfall, &self.origin, warning);
        }
        (self.expanded, self.repeats, self.is_raw) = (Some(network), None, false);
        Ok(self)
    }
}

fn baits(study: &Purifications) -> HashSet<NodeId> {
    study.runs.iter().filter_map(|run| run.bait).collect()
}
