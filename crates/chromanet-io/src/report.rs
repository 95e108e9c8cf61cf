//! What a reader took from a file, and what it left out.

use std::collections::BTreeMap;

/// What was read, with the [`Report`] on how.
#[derive(Clone, Debug, PartialEq)]
pub struct Loaded<T> {
    data: T,
    report: Report,
}

impl<T> Loaded<T> {
    /// For chromanet's own readers; not part of the API.
    #[doc(hidden)]
    pub fn new(data: T, report: Report) -> Self {
        Self { data, report }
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
    pub(crate) records: u64,
    pub(crate) loops: u64,
    pub(crate) repeats: u64,
    skipped: BTreeMap<String, u64>,
    warnings: Vec<String>,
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
        self.skipped.iter().map(|(reason, &n)| (&**reason, n))
    }

    /// What the user should check, a sentence each.
    pub fn warnings(&self) -> &[String] {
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

    /// Counts records, used or not.
    #[inline]
    pub fn add_records(&mut self, count: u64) {
        self.records += count;
    }

    /// Counts what was left out for one reason. A count of 0 leaves no trace.
    pub fn skip(&mut self, reason: &str, count: u64) {
        if let Some(total) = self.skipped.get_mut(reason) {
            *total = total.saturating_add(count);
        } else if count > 0 {
            self.skipped.insert(reason.to_owned(), count);
        }
    }

    /// Adds a warning, unless it is there already.
    pub fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if self.warnings.len() >= Self::MAX_WARNINGS {
            self.skip("further warnings", 1);
        } else if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Adds another report's members, skipped counts and warnings to this one.
    pub fn absorb(&mut self, other: Self) {
        self.members.extend(other.members);
        for (reason, count) in other.skipped {
            self.skip(&reason, count);
        }
        other.warnings.into_iter().for_each(|text| self.warn(text));
    }
}
