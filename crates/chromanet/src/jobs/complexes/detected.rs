//! The job's result.

use std::collections::BTreeMap;
use std::path::Path;

use chromanet_complex::unassigned;
use chromanet_graph::NamedComplex;
use chromanet_io::{Batch, Output};
use chromanet_metrics::{Band, Scores, Status};
use serde::Serialize;

use super::annotated::{Annotated, FunctionFile};
use super::selection::Lookup;
use super::table::Columns;
use super::{Entry, Method, Scoring, Study};
use crate::jobs::read::Reading;
use crate::jobs::{Result, Warning};

/// What [`Detect`](super::Detect) found.
#[derive(Clone, Debug, Serialize)]
pub struct Detected {
    method: Method,
    count: usize,
    found: usize,
    unassigned: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    expected_by_chance: Option<f64>,
    findings: Vec<String>,
    score_meaning: &'static str,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    containing: Vec<Lookup>,
    list: Vec<Entry>,
    #[serde(flatten)]
    compared: Option<Compared>,
    #[serde(skip_serializing_if = "Option::is_none")]
    annotations: Option<Annotated>,
    #[serde(skip)]
    columns: Columns,
}

/// The whole prediction against the reference.
#[derive(Clone, Debug, Serialize)]
struct Compared {
    statuses: BTreeMap<&'static str, usize>,
    precision_by_score: Vec<Band>,
    scores: Scores,
    known: Vec<Recovery>,
    reference: Option<Reading>,
}

/// What became of a known complex.
#[derive(Clone, Debug, Serialize)]
struct Recovery {
    name: String,
    members: Vec<String>,
    scored: bool,
    recovered_by: Option<usize>,
    overlap: Option<f64>,
}

impl Compared {
    fn new(study: &Study<'_>, scoring: &Scoring) -> Self {
        let comparison = &scoring.comparison;
        let count = |&status: &Status| (status.name(), scoring.tally(status));
        let known = comparison
            .known()
            .iter()
            .enumerate()
            .map(|(place, known)| Recovery {
                name: known.name().to_owned(),
                members: study.input.names_of(known.members()),
                scored: known.is_scored(),
                recovered_by: comparison.recovery(place).map(|(complex, _)| complex + 1),
                overlap: comparison.recovery(place).map(|(_, overlap)| overlap),
            });
        Self {
            statuses: Status::ALL.iter().map(count).collect(),
            precision_by_score: comparison.precision_by_score().to_vec(),
            scores: *scoring.scored.scores(),
            known: known.collect(),
            reference: scoring.scored.reference().cloned(),
        }
    }
}

impl Detected {
    pub(crate) fn new(study: &Study<'_>) -> Self {
        let places = &study.selection.places;
        Self {
            method: study.method,
            count: places.len(),
            found: study.complexes.len(),
            unassigned: unassigned(study.input.graph(), &study.complexes).len(),
            expected_by_chance: (study.support.as_ref())
                .map(|support| support.expected(places.iter().copied())),
            findings: study.findings(),
            score_meaning: study.method.score_meaning(),
            containing: study.selection.lookups.clone(),
            list: places
                .iter()
                .map(|&place| Entry::new(study, place))
                .collect(),
            compared: (study.scoring.as_ref()).map(|scoring| Compared::new(study, scoring)),
            annotations: (study.background.as_ref())
                .and_then(|background| Annotated::new(study.knowledge, background)),
            columns: Columns::of(study),
        }
    }

    getters! {
        /// The method.
        method: Method,
        /// The number of complexes before any filter.
        found: usize,
        /// The number of nodes that are in none of those.
        unassigned: usize,
        /// For scored pull-downs, how many of the listed complexes shuffled runs would give.
        expected_by_chance: Option<f64>,
        /// What was found, a sentence each. The first is on the prediction as a whole.
        /// The wording may change.
        &findings: [String],
        /// The complexes that pass the filters, best first.
        &list: [Entry],
    }

    /// Whether there was a reference, and it has a complex with two members in the network. If it
    /// has none, every complex is new, which then says nothing.
    pub fn meets_reference(&self) -> bool {
        self.compared
            .as_ref()
            .is_some_and(|compared| !compared.known.is_empty())
    }

    /// The share of the whole prediction that matches a known complex, in each band of scores. It
    /// is empty without a reference.
    pub fn precision_by_score(&self) -> &[Band] {
        (self.compared.as_ref()).map_or(&[], |compared| &compared.precision_by_score)
    }

    /// How the annotations and the ontology were used, if there were any.
    pub fn function_files(&self) -> &[FunctionFile] {
        self.annotations.as_ref().map_or(&[], |used| &used.files)
    }

    /// The listed complexes, to be saved or scored.
    pub fn to_named(&self) -> Vec<NamedComplex> {
        let named = |entry: &Entry| NamedComplex::new(entry.members());
        self.list.iter().map(named).collect()
    }

    /// A header, and then a row of as many cells for each listed complex. Within a cell, `;` parts
    /// names and ` | ` parts variants. A cell with no value is empty.
    pub fn to_table(&self) -> Vec<Vec<String>> {
        self.columns.table(&self.list)
    }

    /// Writes the complexes one a line to `list`, and [`Self::to_table`] to `table`, and returns
    /// what the files could not hold. A failure leaves both old files whole.
    ///
    /// # Errors
    /// If a file cannot be written, or its format cannot hold a name.
    pub fn save(&self, list: Option<&Path>, table: Option<&Path>) -> Result<Vec<Warning>> {
        let (mut batch, mut warnings) = (Batch::new(), Vec::new());
        if let Some(path) = list {
            warnings.extend_from_slice(
                batch
                    .add(path, &Output::complexes(&self.to_named()))?
                    .warnings(),
            );
        }
        if let Some(path) = table {
            warnings.extend_from_slice(
                batch
                    .add(path, &Output::table(&self.to_table()))?
                    .warnings(),
            );
            warnings.extend(self.table_warning());
        }
        batch.commit()?;
        Ok(warnings)
    }

    pub(crate) fn table_warning(&self) -> Option<Warning> {
        super::table::warning(&self.list)
    }
}
