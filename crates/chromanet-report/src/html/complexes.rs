//! What a report is told about the complexes and their members.

use std::ops::Range;

use chromanet_graph::{Complexes, NodeId};

use super::parts::Band;
use super::{KnownComplex, Match, Report, Term};

impl<'a> Report<'a> {
    /// Lists these complexes, ranked in their order, each with its variants.
    #[must_use]
    pub fn with_complexes(mut self, complexes: &'a Complexes) -> Self {
        self.complexes = Some(complexes);
        self
    }

    /// Gives each complex, in order, its best match in a reference, or `None` if it has none.
    /// Without this call the table has no columns for a reference.
    #[must_use]
    pub fn with_matches(mut self, matches: impl IntoIterator<Item = Option<Match>>) -> Self {
        self.matches = Some(matches.into_iter().collect());
        self
    }

    /// Gives each complex, in order, its enriched terms, best first.
    #[must_use]
    pub fn with_terms(mut self, terms: impl IntoIterator<Item = Vec<Term>>) -> Self {
        self.terms = Some(terms.into_iter().collect());
        self
    }

    /// Gives each complex, in order, the baits whose pull-downs support it.
    #[must_use]
    pub fn with_baits(mut self, baits: impl IntoIterator<Item = Vec<NodeId>>) -> Self {
        self.baits = Some(baits.into_iter().collect());
        self
    }

    /// Lists these complexes of the reference as recovered or missed.
    #[must_use]
    pub fn with_known(mut self, known: impl IntoIterator<Item = KnownComplex>) -> Self {
        self.known = known.into_iter().collect();
        self
    }

    /// Shows at first only the complexes at these places, from 0. The reader can bring back the
    /// rest. `rule` completes "Only those", as in `with 5 or more members`.
    #[must_use]
    pub fn with_selection(
        mut self,
        rule: impl Into<String>,
        places: impl IntoIterator<Item = usize>,
    ) -> Self {
        self.selection = Some((rule.into(), places.into_iter().collect()));
        self
    }

    /// Gives nodes gene symbols, which are shown in place of their names unless the reader says no.
    #[must_use]
    pub fn with_symbols(
        mut self,
        symbols: impl IntoIterator<Item = (NodeId, impl Into<String>)>,
    ) -> Self {
        self.symbols = owned(symbols);
        self
    }

    /// Gives nodes other names, under which the search finds them.
    #[must_use]
    pub fn with_aliases(
        mut self,
        aliases: impl IntoIterator<Item = (NodeId, impl Into<String>)>,
    ) -> Self {
        self.aliases = owned(aliases);
        self
    }

    /// Gives gene symbols to the names of [`Match::with_absent`].
    #[must_use]
    pub fn with_absent_symbols(
        mut self,
        symbols: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>,
    ) -> Self {
        let owned = symbols
            .into_iter()
            .map(|(name, symbol)| (name.into(), symbol.into()));
        self.absent_symbols = owned.collect();
        self
    }

    /// Adds a range of scores, with its number of complexes and the share of them that match.
    #[must_use]
    pub fn with_band(mut self, scores: Range<f64>, count: usize, share: f64) -> Self {
        self.bands.push(Band {
            scores,
            count,
            share,
        });
        self
    }

    /// Adds a finding that stands above the table of complexes.
    #[must_use]
    pub fn with_complex_finding(mut self, finding: impl Into<String>) -> Self {
        self.complex_findings.push(finding.into());
        self
    }

    /// Says in a sentence or two what the complexes' scores mean.
    #[must_use]
    pub fn with_score_meaning(mut self, meaning: impl Into<String>) -> Self {
        self.score_meaning = Some(meaning.into());
        self
    }
}

fn owned(names: impl IntoIterator<Item = (NodeId, impl Into<String>)>) -> Vec<(NodeId, String)> {
    names
        .into_iter()
        .map(|(node, name)| (node, name.into()))
        .collect()
}
