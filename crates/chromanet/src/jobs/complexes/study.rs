//! All that is worked out about a prediction. The JSON, the table, the findings and the report are
//! views of it, so they cannot disagree.

use chromanet_function::{Background, Enriched};
use chromanet_graph::Complexes;
use chromanet_graph::words::{count, grouped};

use super::findings::{about_reference, about_sizes};
use super::names::Names;
use super::pulldowns::Support;
use super::scoring::Scoring;
use super::selection::Selection;
use super::{Detect, Knowledge, Method, weight_warning};
use crate::jobs::{Context, Input, Message, Result, Setting, Warning, WarningKind};

/// A complex keeps its best terms. The later ones mostly say the same in other words.
const MOST_TERMS: usize = 10;

pub(crate) struct Study<'a> {
    pub(crate) method: Method,
    wants_pairs: bool,
    pub(crate) input: &'a Input,
    pub(crate) knowledge: &'a Knowledge,
    pub(crate) complexes: Complexes,
    /// If the network is of scored pull-downs.
    pub(crate) support: Option<Support>,
    pub(crate) scoring: Option<Scoring>,
    pub(super) background: Option<Background<'a>>,
    /// For each complex, if there are annotations.
    pub(crate) terms: Option<Vec<Vec<Enriched<'a>>>>,
    pub(crate) names: Names<'a>,
    pub(crate) selection: Selection,
}

impl<'a> Study<'a> {
    /// Finds the complexes, and sets them beside what is known.
    pub(crate) fn new(
        job: &Detect,
        input: &'a Input,
        knowledge: &'a Knowledge,
        context: &Context,
    ) -> Result<Self> {
        let network = input.weighted_network()?;
        let detector = job.detector(context.seed(), None, context.stage("finding complexes"))?;
        let complexes = detector.detect(network)?;
        let support = |scored| Support::new(job, scored, &complexes, context);
        let support = input.scored_pairs().map(support).transpose()?;
        let beside = |known| Scoring::new(network, &complexes, known);
        let scoring = knowledge.reference().map(beside).transpose()?;
        let other_names = input.other_names();
        let background = knowledge.background(input, &other_names, context)?;
        let best_terms = |background: &Background<'a>| {
            let of_one = |complex| {
                context.control().check()?;
                Ok(background
                    .enriched(complex)
                    .into_iter()
                    .take(MOST_TERMS)
                    .collect())
            };
            complexes.iter().map(of_one).collect::<Result<_>>()
        };
        let names = Names::new(network, other_names, background.as_ref());
        Ok(Self {
            method: job.method,
            wants_pairs: job.wants_pairs(),
            terms: background.as_ref().map(best_terms).transpose()?,
            selection: Selection::new(job, network, &names, &complexes),
            input,
            knowledge,
            complexes,
            support,
            scoring,
            background,
            names,
        })
    }

    pub(super) fn findings(&self) -> Vec<String> {
        let mut findings = self.general_findings();
        findings.extend(self.selection.finding(self.complexes.len()));
        findings.extend(self.about_lookups());
        findings
    }

    /// The findings that hold for the whole prediction, however the list is cut.
    pub(crate) fn general_findings(&self) -> Vec<String> {
        let nodes = self.input.graph().node_count();
        let mut findings = vec![about_sizes(&self.complexes, nodes)];
        findings.extend(self.support.iter().filter_map(Support::finding));
        findings.extend(self.scoring.iter().flat_map(about_reference));
        if let Some((terms, background)) = self.terms.as_ref().zip(self.background.as_ref()) {
            findings.push(format!(
                "A function is enriched in {} of {} (q ≤ 0.05); the annotations cover {} of {}.",
                grouped(terms.iter().filter(|terms| !terms.is_empty()).count()),
                count(terms.len(), "complex"),
                grouped(background.annotated()),
                count(nodes, "node"),
            ));
        }
        findings
    }

    pub(crate) fn about_lookups(&self) -> Option<String> {
        let sentences = Vec::from_iter(
            self.selection
                .lookups
                .iter()
                .map(|lookup| lookup.sentence() + "."),
        );
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }

    /// All but those of reading the network and the reference.
    pub(crate) fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::from_iter(weight_warning(self.input.network()));
        warnings.extend(self.knowledge.function_warnings().cloned());
        warnings.extend(
            self.background
                .iter()
                .flat_map(Background::warnings)
                .cloned(),
        );
        if self
            .scoring
            .as_ref()
            .is_some_and(|scoring| !scoring.meets_network())
        {
            let fact = "no known complex has two members in the network, so every complex counts as \
                        new; if the files name proteins differently, pass ";
            let message =
                Message::from(fact) + Setting::new("aliases") + " or " + Setting::new("id");
            warnings.push(Warning::new(WarningKind::Mapping, message));
        }
        if self.method == Method::Auto
            && self.complexes.is_empty()
            && self.input.graph().edge_count() > 0
        {
            let fact =
                "no group of nodes is joined well enough to be listed; for weaker candidates, try ";
            let mcl = Setting::new("method").with_value(Method::Mcl);
            warnings.push(Warning::new(
                WarningKind::Shortfall,
                Message::from(fact) + mcl,
            ));
        }
        if self.wants_pairs && !self.method.finds_pairs() {
            let fact = format!("the method {} finds no pairs; for those, use ", self.method);
            let auto = Setting::new("method").with_value(Method::Auto);
            warnings.push(Warning::new(
                WarningKind::Shortfall,
                Message::from(fact) + auto,
            ));
        }
        for lookup in &self.selection.lookups {
            if !lookup.is_in_network() {
                let example = self.input.network().names().next().unwrap_or("");
                let mut message = Message::from(lookup.sentence());
                if !self.names.has_aliases() {
                    message +=
                        format!(", whose names are like {example:?}; other kinds of name need ");
                    message += Setting::new("aliases") + " or " + Setting::new("annotations");
                }
                warnings.push(Warning::new(WarningKind::Mapping, message));
            } else if !lookup.is_in_complex() {
                warnings.push(Warning::new(WarningKind::Shortfall, lookup.sentence()));
            }
        }
        warnings
    }
}
