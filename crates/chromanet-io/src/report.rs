//! What a reader took from a file, and what it left out.

use std::collections::BTreeMap;

use chromanet_graph::message::{Message, Warning, WarningKind};
use chromanet_graph::{Network, NodeId};

use crate::Repeats;

/// What was read, with the [`Report`] on how.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded<T> {
    data: T,
    report: Report,
    pub(crate) bait_prey_pairs: Option<Vec<(NodeId, NodeId)>>,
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

    /// Takes the edges as they were listed, if one was listed again. A table of baits and preys
    /// has none, as its rows on one pair are pieces of evidence for one edge.
    pub fn take_repeats(&mut self) -> Option<Repeats> {
        self.repeats.take()
    }
}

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

/// How many rows, edges or files were left out for one reason.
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
    pub(crate) hinted_ids: bool,
    pub(crate) records: u64,
    pub(crate) loops: u64,
    pub(crate) repeats: u64,
    /// By the reason in the default wording.
    skipped: BTreeMap<String, Skipped>,
    warnings: Vec<Warning>,
    /// The warnings in the default wording.
    sentences: Vec<String>,
}

impl Report {
    /// Past this many, warnings only bury each other.
    const MAX_WARNINGS: usize = 100;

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

    /// How many edges, interactions, complexes or colors the file lists, used or not.
    pub fn records(&self) -> u64 {
        self.records
    }

    /// How many edges joined a node to itself. The node is kept.
    pub fn loops(&self) -> u64 {
        self.loops
    }

    /// How many edges had been listed before, in either direction.
    pub fn repeats(&self) -> u64 {
        self.repeats
    }

    /// Each reason for which something was left out, with its count, in alphabetical order.
    /// Loops and repeats are among them.
    pub fn skipped(&self) -> impl ExactSizeIterator<Item = (&str, u64)> {
        let skipped = self.skipped.iter();
        skipped.map(|(reason, skipped)| (&**reason, skipped.count))
    }

    /// [`skipped`](Self::skipped), for a program that acts on the reasons or words them itself.
    pub fn typed_skipped(&self) -> impl ExactSizeIterator<Item = &Skipped> {
        self.skipped.values()
    }

    /// What the user should check, a sentence each.
    pub fn warnings(&self) -> &[String] {
        &self.sentences
    }

    /// [`warnings`](Self::warnings), for a program that acts on them or words them itself.
    pub fn typed_warnings(&self) -> &[Warning] {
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

    /// Records a table's layout, unless an earlier member has.
    pub fn set_columns(
        &mut self,
        header: Option<Vec<String>>,
        ends: [String; 2],
        weight: Option<String>,
    ) {
        if self.ends.is_none() {
            (self.header, self.ends, self.weight) = (header, Some(ends), weight);
        }
    }

    /// Whether the ends were read from columns of the kind of identifier that was hinted.
    pub fn has_hinted_ids(&self) -> bool {
        self.hinted_ids
    }

    /// Counts records, used or not.
    #[inline]
    pub fn add_records(&mut self, count: u64) {
        self.records += count;
    }

    /// Counts what was left out for one reason. A count of 0 leaves no trace.
    pub fn leave_out(&mut self, kind: SkipKind, reason: &str, count: u64) {
        match self.skipped.get_mut(reason) {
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
            self.sentences.push(warning.to_string());
            self.warnings.push(warning);
        }
    }

    /// Adds another report's members, skipped counts and warnings to this one.
    pub fn absorb(&mut self, other: Self) {
        self.members.extend(other.members);
        for skipped in other.skipped.into_values() {
            self.add_skipped(skipped.kind, skipped.reason, skipped.count);
        }
        for warning in other.warnings {
            self.add_warning(warning.kind(), warning.message().clone());
        }
    }
}
