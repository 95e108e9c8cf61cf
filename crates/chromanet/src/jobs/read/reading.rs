//! What a file held and what was left out.

use std::collections::BTreeMap;

use chromanet_io::{SkipKind, Skipped};
use chromanet_ppi::Report;
use serde::{Serialize, Serializer};

use crate::jobs::{Context, Message, Warning, Wording};

/// How one file was read. It serializes as the object of `inspect`, in the context's wording.
#[derive(Clone, Debug)]
pub struct Reading {
    file: String,
    report: Report,
    wording: Wording,
    pub(super) kept_repeats: u64,
}

impl Reading {
    pub(super) fn new(file: String, report: &Report, context: &Context) -> Self {
        Self {
            file,
            report: report.clone(),
            wording: context.wording(),
            kept_repeats: 0,
        }
    }

    getters! {
        /// The file's name, as the caller gave it.
        &file: str,
        /// The counts, and the typed notes and skipped rows.
        &report: Report,
    }

    /// What the user should check.
    pub fn warnings(&self) -> &[Warning] {
        self.report.warnings()
    }

    /// Each reason for which something was left out, in the context's wording, with its count.
    pub fn left_out(&self) -> BTreeMap<String, u64> {
        let counted = |skipped: &Skipped| {
            let kept = match skipped.kind() {
                SkipKind::Repeat => self.kept_repeats,
                _ => 0,
            };
            let count = skipped.count().saturating_sub(kept);
            (count > 0).then(|| (skipped.reason().worded(self.wording), count))
        };
        self.report.skipped().filter_map(counted).collect()
    }

    /// How many rows named an edge again.
    pub(crate) fn repeats(&self) -> u64 {
        let skipped = self.report.skipped();
        let repeats = skipped.filter(|skipped| skipped.kind() == SkipKind::Repeat);
        repeats.map(Skipped::count).sum()
    }

    /// The choices that were made in reading, each under a label: `members`, `columns` or `note`.
    pub fn choices(&self) -> Vec<(&'static str, String)> {
        let (file, mut choices) = (&self.report, Vec::new());
        if !file.members().is_empty() {
            choices.push(("members", file.members().join(", ")));
        }
        if let Some([a, b]) = file.ends() {
            let header = file.header();
            let header = header.map_or("no header".to_owned(), |row| {
                format!("header: {}", row.join(", "))
            });
            let weight = file.weight();
            let weight =
                weight.map_or("no weight".to_owned(), |column| format!("weight: {column}"));
            choices.push(("columns", format!("{header}; ends: {a} and {b}; {weight}")));
        }
        let notes = self.worded(self.report.notes());
        choices.extend(notes.into_iter().map(|note| ("note", note)));
        choices
    }

    fn worded<'a>(&self, messages: impl IntoIterator<Item = &'a Message>) -> Vec<String> {
        let worded = |message: &Message| message.worded(self.wording);
        messages.into_iter().map(worded).collect()
    }
}

/// As `links.txt (string)`.
impl std::fmt::Display for Reading {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{} ({})", self.file, self.report.format())
    }
}

#[derive(Serialize)]
struct Json<'a> {
    file: &'a str,
    format: &'a str,
    members: &'a [String],
    records: u64,
    interactors: usize,
    binary: u64,
    complex: u64,
    #[serde(rename = "self")]
    self_interactions: u64,
    nodes: usize,
    edges: usize,
    skipped: BTreeMap<String, u64>,
    header: Option<&'a [String]>,
    ends: Option<[&'a str; 2]>,
    weight: Option<&'a str>,
    mapping: Option<MappingJson<'a>>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

#[derive(Serialize)]
struct MappingJson<'a> {
    unchanged: usize,
    mapped: usize,
    ambiguous: &'a [String],
    left_over: &'a [String],
}

impl Serialize for Reading {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let report = &self.report;
        let json = Json {
            file: &self.file,
            format: report.format(),
            members: report.members(),
            records: report.records(),
            interactors: report.interactors(),
            binary: report.binary(),
            complex: report.complex(),
            self_interactions: report.self_interactions(),
            nodes: report.nodes(),
            edges: report.edges() + self.kept_repeats as usize,
            skipped: self.left_out(),
            header: report.header(),
            ends: report.ends(),
            weight: report.weight(),
            mapping: report.mapping().map(|mapping| MappingJson {
                unchanged: mapping.unchanged(),
                mapped: mapping.mapped(),
                ambiguous: mapping.ambiguous(),
                left_over: mapping.left_over(),
            }),
            notes: self.worded(report.notes()),
            warnings: self.worded(self.warnings().iter().map(Warning::message)),
        };
        json.serialize(serializer)
    }
}
