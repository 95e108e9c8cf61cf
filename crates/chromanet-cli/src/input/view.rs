//! What a file held and what was left out, as JSON and as rows of a summary.

use std::collections::BTreeMap;
use std::path::Path;

use chromanet::ppi::{Mapping, Report};
use serde::Serialize;

use crate::text::Row;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct InputView {
    file: String,
    format: String,
    members: Vec<String>,
    records: u64,
    interactors: usize,
    binary: u64,
    complex: u64,
    #[serde(rename = "self")]
    self_interactions: u64,
    nodes: usize,
    edges: usize,
    skipped: BTreeMap<String, u64>,
    header: Option<Vec<String>>,
    ends: Option<[String; 2]>,
    weight: Option<String>,
    mapping: Option<MappingView>,
    notes: Vec<String>,
    warnings: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
struct MappingView {
    unchanged: usize,
    mapped: usize,
    ambiguous: Vec<String>,
    left_over: Vec<String>,
}

impl MappingView {
    fn new(mapping: &Mapping) -> Self {
        Self {
            unchanged: mapping.unchanged(),
            mapped: mapping.mapped(),
            ambiguous: mapping.ambiguous().to_vec(),
            left_over: mapping.left_over().to_vec(),
        }
    }
}

impl InputView {
    pub(crate) fn new(path: &Path, report: &Report) -> Self {
        let file = report.file();
        Self {
            file: path.display().to_string(),
            format: report.format().to_owned(),
            members: file.members().to_vec(),
            records: report.records(),
            interactors: report.interactors(),
            binary: report.binary(),
            complex: report.complex(),
            self_interactions: report.self_interactions(),
            nodes: report.nodes(),
            edges: report.edges(),
            skipped: report
                .skipped()
                .map(|(reason, count)| (reason.to_owned(), count))
                .collect(),
            header: file.header().map(<[String]>::to_vec),
            ends: file.ends().map(|ends| ends.map(str::to_owned)),
            weight: file.weight().map(str::to_owned),
            mapping: report.mapping().map(MappingView::new),
            notes: report.notes().to_vec(),
            warnings: report.warnings().to_vec(),
        }
    }

    pub(crate) fn warnings(&self) -> &[String] {
        &self.warnings
    }

    pub(crate) fn skipped(&self) -> impl Iterator<Item = (&str, u64)> {
        self.skipped
            .iter()
            .map(|(reason, &count)| (reason.as_str(), count))
    }

    /// How the file was taken, and what was left out.
    pub(crate) fn rows(&self, label: &'static str) -> Vec<Row> {
        let left_out = self
            .skipped()
            .map(|(reason, count)| ("  left out", format!("{reason}: {count}")));
        self.choices(label).into_iter().chain(left_out).collect()
    }

    /// How the file was taken, under this label.
    pub(crate) fn choices(&self, label: &'static str) -> Vec<Row> {
        let mut rows = vec![(label, format!("{} ({})", self.file, self.format))];
        if !self.members.is_empty() {
            rows.push(("  members", self.members.join(", ")));
        }
        if let Some([a, b]) = &self.ends {
            let header = self.header.as_ref().map_or("no header".to_owned(), |row| {
                format!("header: {}", row.join(", "))
            });
            let weight = self
                .weight
                .as_ref()
                .map_or("no weight".to_owned(), |column| format!("weight: {column}"));
            rows.push((
                "  columns",
                format!("{header}; ends: {a} and {b}; {weight}"),
            ));
        }
        rows.extend(self.notes.iter().map(|note| ("  note", note.clone())));
        rows
    }

    pub(crate) fn counts(&self) -> [Row; 5] {
        let (binary, complex, own) = (self.binary, self.complex, self.self_interactions);
        [
            ("Records", self.records.to_string()),
            ("Interactors", self.interactors.to_string()),
            (
                "Interactions",
                format!("{binary} binary, {complex} complex, {own} self"),
            ),
            ("Nodes", self.nodes.to_string()),
            ("Edges", self.edges.to_string()),
        ]
    }
}
