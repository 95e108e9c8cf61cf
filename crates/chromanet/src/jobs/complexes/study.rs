//! All that is worked out about a prediction. The JSON, the table, the findings and the report are
//! views of it, so they cannot disagree.

use chromanet_function::{Background, Enriched};
use chromanet_graph::Complexes;
use chromanet_graph::words::{count, grouped};
use chromanet_metrics::{Comparison, Scores};
use chromanet_report::html::{Report, Term};

use super::names::Names;
use super::selection::Selection;
use super::{Detect, Knowledge, Method, weight_warning};
use crate::analysis::findings::about_complexes;
use crate::jobs::{Context, Input, Message, Result, Setting, Warning, WarningKind};

/// A complex keeps its best terms. The later ones mostly say the same in other words.
const MOST_TERMS: usize = 10;

pub(crate) struct Study<'a> {
    pub(super) method: Method,
    wants_pairs: bool,
    pub(super) input: &'a Input,
    pub(super) knowledge: &'a Knowledge,
    pub(super) complexes: &'a Complexes,
    pub(super) scoring: Option<(&'a Comparison, &'a Scores)>,
    pub(super) background: Option<Background<'a>>,
    /// For each complex, if there are annotations.
    pub(super) terms: Option<Vec<Vec<Enriched<'a>>>>,
    pub(super) names: Names<'a>,
    pub(super) selection: Selection,
}

impl<'a> Study<'a> {
    pub(crate) fn new(
        job: &Detect,
        input: &'a Input,
        knowledge: &'a Knowledge,
        complexes: &'a Complexes,
        scoring: Option<(&'a Comparison, &'a Scores)>,
        context: &Context,
    ) -> Result<Self> {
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
        let names = Names::new(input.network(), other_names, background.as_ref());
        Ok(Self {
            method: job.method,
            wants_pairs: job.wants_pairs(),
            terms: background.as_ref().map(best_terms).transpose()?,
            selection: Selection::new(job, input.network(), &names, complexes),
            input,
            knowledge,
            complexes,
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

    fn general_findings(&self) -> Vec<String> {
        let nodes = self.input.graph().node_count();
        let mut findings = about_complexes(self.complexes, nodes, self.scoring);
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

    fn about_lookups(&self) -> Option<String> {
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
            .is_some_and(|(comparison, _)| comparison.known().is_empty())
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

    /// The names that the network lacks, of the known complexes that predicted ones are set beside.
    fn absent_members(&self) -> impl Iterator<Item = &str> {
        self.scoring.into_iter().flat_map(|(comparison, _)| {
            (0..self.complexes.len())
                .filter_map(|place| comparison.best_match(place).or(comparison.within(place)))
                .flat_map(|nearest| comparison.known()[nearest.known()].absent())
                .map(String::as_str)
        })
    }

    /// Adds to a report that has the complexes and their matches. It keeps every complex, so that
    /// its search can tell a protein that a filter hides from one that is in none.
    pub(crate) fn add_to<'r>(&self, report: Report<'r>) -> Report<'r> {
        let findings = self
            .general_findings()
            .into_iter()
            .chain(self.about_lookups());
        let mut report = findings
            .fold(report, Report::with_complex_finding)
            .with_score_meaning(self.method.score_meaning())
            .with_symbols(
                self.names
                    .symbols
                    .iter()
                    .map(|(&node, &symbol)| (node, symbol)),
            )
            .with_aliases(self.names.short_aliases())
            .with_absent_symbols(self.knowledge.symbols_of(self.absent_members()));
        if let Some(rule) = &self.selection.rule {
            report = report.with_selection(rule, self.selection.places.iter().copied());
        }
        if let Some(all) = &self.terms {
            let shown = |found: &Enriched<'_>| {
                let (term, members) = (found.term(), found.members().iter().copied());
                Term::new(term.id(), term.name(), found.p(), found.q(), members)
            };
            report = report.with_terms(all.iter().map(|terms| terms.iter().map(shown).collect()));
        }
        report
    }
}
