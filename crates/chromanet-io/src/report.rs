//! What a reader took from a file, and what it left out.

use std::collections::BTreeMap;
use std::fmt;

use chromanet_graph::message::{Message, Warning, WarningKind};

use crate::error::Origin;
use crate::{Error, ErrorKind, Mapping, Result};

/// Why a part of the input was left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum SkipKind {
    /// It holds no data: a comment, an empty line, a title or a repeated header.
    NoData,
    /// It joins a node to itself.
    Loop,
    /// It had been listed before.
    Repeat,
    /// A setting, or its default, rules it out.
    Filtered,
    /// It lacks a name or a value that it needs.
    Incomplete,
    /// It is of a kind that is not read, such as a hyperedge or another sheet.
    Unused,
}

/// How many rows, edges or files were left out for one reason. It prints as `repeated edge: 2`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Skipped {
    kind: SkipKind,
    reason: Message,
    count: u64,
}

impl Skipped {
    /// The kind of reason.
    pub fn kind(&self) -> SkipKind {
        self.kind
    }

    /// What was left out, in the singular, such as `repeated edge`.
    pub fn reason(&self) -> &Message {
        &self.reason
    }

    /// How many, at least 1.
    pub fn count(&self) -> u64 {
        self.count
    }
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.reason, self.count)
    }
}

/// What the readers fill in of a [`Report`], whose methods say what each is. Not part of the API.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Counts {
    pub interactors: usize,
    pub binary: u64,
    pub complex: u64,
    pub self_interactions: u64,
    pub nodes: usize,
    pub edges: usize,
    pub mapping: Option<Mapping>,
    /// Whether the file had organisms to hold against the options' taxa.
    pub applied_taxa: bool,
}

/// What a reader took from a file, what it left out and why, and what the user should check.
///
/// For an archive of several files the counts are sums, and the rest describes the first file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    pub(crate) format: &'static str,
    pub(crate) members: Vec<String>,
    pub(crate) header: Option<Vec<String>>,
    pub(crate) ends: Option<[String; 2]>,
    pub(crate) weight: Option<String>,
    pub(crate) has_asked_ids: bool,
    /// Why no weights were read, though the file may have some.
    pub(crate) weight_doubt: Option<(Origin, u64, Message)>,
    #[doc(hidden)]
    pub counts: Counts,
    pub(crate) records: u64,
    /// By the reason in the default wording.
    skipped: BTreeMap<String, Skipped>,
    notes: Vec<Message>,
    warnings: Vec<Warning>,
}

impl Report {
    /// Past this many, warnings only bury each other.
    const MAX_WARNINGS: usize = 100;
    /// And so do notes, as from an archive of many files.
    const MAX_NOTES: usize = 20;

    /// The name of the format that was read.
    pub fn format(&self) -> &str {
        self.format
    }

    /// The members of an archive, or the sheet of a workbook, that were read.
    pub fn members(&self) -> &[String] {
        &self.members
    }

    /// The row that was taken as a table's header.
    pub fn header(&self) -> Option<&[String]> {
        self.header.as_deref()
    }

    /// The columns that were taken as the ends of each edge: their names, or `column 1` and so on.
    pub fn ends(&self) -> Option<[&str; 2]> {
        self.ends.as_ref().map(|[a, b]| [&**a, &**b])
    }

    /// The column or attribute that was taken as the weight.
    pub fn weight(&self) -> Option<&str> {
        self.weight.as_deref()
    }

    /// Refuses a network whose weights are in doubt, as when it has two scores. It was read without
    /// them, so work that uses weights asks this first.
    ///
    /// # Errors
    /// [`ErrorKind::Ambiguous`], with the setting that decides.
    pub fn check_weights(&self) -> Result<()> {
        match &self.weight_doubt {
            Some((origin, line, doubt)) => {
                let error = Error::new(ErrorKind::Ambiguous, doubt.clone()).within(origin);
                Err(if *line > 0 {
                    error.at_line(*line)
                } else {
                    error
                })
            }
            None => Ok(()),
        }
    }

    /// How many edges, interactions, complexes or colors the file lists, used or not.
    pub fn records(&self) -> u64 {
        self.records
    }

    /// The number of distinct interactors that the file lists for the chosen taxa, used or not.
    pub fn interactors(&self) -> usize {
        self.counts.interactors
    }

    /// How many interactions of two distinct interactors passed the filters, repeats included.
    pub fn binary(&self) -> u64 {
        self.counts.binary
    }

    /// How many interactions of three or more distinct interactors passed the filters.
    pub fn complex(&self) -> u64 {
        self.counts.complex
    }

    /// How many interactions of one distinct interactor passed the filters. They give no edge.
    pub fn self_interactions(&self) -> u64 {
        self.counts.self_interactions
    }

    /// The number of nodes of the network; for complexes, of their distinct members.
    pub fn nodes(&self) -> usize {
        self.counts.nodes
    }

    /// The number of edges of the network, with those made from complexes.
    pub fn edges(&self) -> usize {
        self.counts.edges
    }

    /// What became of the names, if they were changed to another kind or matched to a network.
    pub fn mapping(&self) -> Option<&Mapping> {
        self.counts.mapping.as_ref()
    }

    /// The choices that were made in reading, a sentence each.
    pub fn notes(&self) -> &[Message] {
        &self.notes
    }

    /// Each reason for which something was left out, with its count, in alphabetical order.
    /// Loops and repeats are among them.
    pub fn skipped(&self) -> impl ExactSizeIterator<Item = &Skipped> {
        self.skipped.values()
    }

    /// What the user should check, a sentence each.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

/// For chromanet's own readers; not part of the API.
#[doc(hidden)]
impl Report {
    /// Names the format, unless an earlier member has.
    pub fn set_format(&mut self, name: &'static str) {
        if self.format.is_empty() {
            self.format = name;
        }
    }

    /// Whether the ends were read from columns of the kind of identifier that was asked for.
    pub fn has_asked_ids(&self) -> bool {
        self.has_asked_ids
    }

    /// Counts records, used or not.
    #[inline]
    pub fn add_records(&mut self, count: u64) {
        self.records += count;
    }

    /// Counts what was left out for one reason. A count of 0 leaves no trace.
    pub fn leave_out(&mut self, kind: SkipKind, reason: &str, count: u64) {
        match self.skipped.get_mut(reason) {
            None if count == 0 => {}
            Some(known) => known.count = known.count.saturating_add(count),
            None => self.add_skipped(kind, reason.into(), count),
        }
    }

    /// Counts what a setting ruled out. Only the first call for a reason allocates.
    pub fn filter_out(&mut self, reason: &Message, count: u64) {
        let mut skipped = self.skipped.values_mut();
        match skipped.find(|known| known.reason == *reason) {
            Some(known) => known.count = known.count.saturating_add(count),
            None => self.add_skipped(SkipKind::Filtered, reason.clone(), count),
        }
    }

    fn add_skipped(&mut self, kind: SkipKind, reason: Message, count: u64) {
        if count > 0 {
            let known = self.skipped.entry(reason.to_string()).or_insert(Skipped {
                kind,
                reason,
                count: 0,
            });
            known.count = known.count.saturating_add(count);
        }
    }

    /// Adds a warning, unless it is there already.
    pub fn add_warning(&mut self, kind: WarningKind, message: impl Into<Message>) {
        let warning = Warning::new(kind, message);
        if self.warnings.len() >= Self::MAX_WARNINGS {
            self.leave_out(SkipKind::Unused, "further warnings", 1);
        } else if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Adds a warning about a file.
    pub fn warn(&mut self, kind: WarningKind, origin: &Origin, warning: impl Into<Message>) {
        self.add_warning(kind, Message::from(format!("{origin}: ")) + warning);
    }

    /// Adds a note, unless it is there already.
    pub fn note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if self.notes.len() < Self::MAX_NOTES && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Takes back what was said of the weights and of loops and repeats, as the edges have been made anew.
    pub fn forget_edges(&mut self) {
        (self.warnings).retain(|warning| warning.kind() != WarningKind::Weights);
        (self.skipped)
            .retain(|_, skipped| !matches!(skipped.kind, SkipKind::Loop | SkipKind::Repeat));
        let is_on_edges = |note: &Message| note.to_string().starts_with("edges ");
        self.notes.retain(|note| !is_on_edges(note));
    }

    /// Adds another report's members, skipped counts, notes and warnings to this one.
    pub fn absorb(&mut self, other: Self) {
        self.members.extend(other.members);
        for skipped in other.skipped.into_values() {
            self.add_skipped(skipped.kind, skipped.reason, skipped.count);
        }
        other.notes.into_iter().for_each(|note| self.note(note));
        for warning in other.warnings {
            self.add_warning(warning.kind(), warning.message().clone());
        }
    }

    /// The error for a file that gave nothing, with what was left out and any warning that says why.
    pub fn nothing_usable(&self) -> Error {
        let mut message = Message::from("nothing in the file was usable");
        for (place, skipped) in self.skipped().take(10).enumerate() {
            message += if place == 0 { " (left out: " } else { "; " };
            message += skipped.reason().clone() + format!(": {}", skipped.count());
        }
        message += match self.skipped.len() {
            0 => "; check that it is the right one",
            _ => ")",
        };
        for warning in self.warnings.iter().take(2) {
            message = message + "; " + warning.message().clone();
        }
        Error::new(ErrorKind::Empty, message)
    }
}
