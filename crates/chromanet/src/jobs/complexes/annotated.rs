//! What an enrichment was tested against.

use std::collections::BTreeMap;

use chromanet_function::Background;
use chromanet_io::Report;
use serde::Serialize;

use super::Knowledge;

/// How a file of annotations or an ontology was used.
#[derive(Clone, Debug)]
pub struct FunctionFile {
    label: &'static str,
    description: String,
    left_out: BTreeMap<String, u64>,
}

impl FunctionFile {
    fn new(label: &'static str, (name, report): (&str, &Report)) -> Self {
        let skipped = report
            .skipped()
            .map(|skipped| (skipped.reason().to_string(), skipped.count()));
        let notes = String::from_iter(report.notes().iter().map(|note| format!("; {note}")));
        Self {
            label,
            description: format!("{name} ({}){notes}", report.format()),
            left_out: skipped.collect(),
        }
    }

    getters! {
        /// `Annotations` or `Ontology`.
        label: &'static str,
        /// Its name, its format and layout, and the organism of the genes that were matched.
        &description: str,
        /// Each reason for which something was left out, with its count.
        &left_out: BTreeMap<String, u64>,
    }
}

/// The object `annotations` of the JSON.
#[derive(Clone, Debug, Serialize)]
pub(super) struct Annotated {
    file: String,
    ontology: Option<String>,
    taxon: Option<u32>,
    annotated: usize,
    genes: usize,
    tests: usize,
    skipped: BTreeMap<String, u64>,
    ontology_skipped: BTreeMap<String, u64>,
    #[serde(skip)]
    pub(super) files: Vec<FunctionFile>,
}

impl Annotated {
    pub(super) fn new(knowledge: &Knowledge, background: &Background<'_>) -> Option<Self> {
        let mut reports = knowledge.reports();
        let (annotations, ontology) = (reports.next()?, reports.next());
        let (mut first, taxon) = (
            FunctionFile::new("Annotations", annotations),
            background.taxon(),
        );
        first
            .description
            .extend(taxon.map(|taxon| format!(", of taxon {taxon}")));
        let unused = background.left_out();
        first
            .left_out
            .extend(unused.map(|(reason, count)| (reason.to_owned(), count)));
        let second = ontology.map(|ontology| FunctionFile::new("Ontology", ontology));
        Some(Self {
            file: annotations.0.to_owned(),
            ontology: ontology.map(|(name, _)| name.to_owned()),
            taxon,
            annotated: background.annotated(),
            genes: background.genes(),
            tests: background.tests(),
            skipped: first.left_out.clone(),
            ontology_skipped: second
                .iter()
                .flat_map(|file| file.left_out.clone())
                .collect(),
            files: [first].into_iter().chain(second).collect(),
        })
    }
}
