//! Numbering the genes and terms as a reader meets them.

use std::collections::HashMap;

use chromanet_io::plumbing::check_decoded;
use chromanet_io::{Error, ErrorKind, Limit, Limits, Report, Result, SkipKind};

use crate::{Annotations, Aspect, Gene, Term};

/// One annotation as a file has it. What the file does not give is empty.
pub(crate) struct Row<'a> {
    pub(crate) id: &'a str,
    pub(crate) symbol: &'a str,
    /// With `|` between them.
    pub(crate) synonyms: &'a str,
    pub(crate) taxon: &'a str,
    pub(crate) qualifier: &'a str,
    pub(crate) term: &'a str,
    pub(crate) term_name: &'a str,
    pub(crate) evidence: &'a str,
    pub(crate) aspect: &'a str,
}

pub(crate) struct Collector {
    annotations: Annotations,
    /// By identifier and taxon.
    genes: HashMap<(String, Option<u32>), usize>,
    terms: HashMap<String, usize>,
    /// The gene and the synonyms of the last row, which the next mostly repeats.
    last: (usize, String),
    pairs: usize,
    limits: Limits,
}

impl Collector {
    pub(crate) fn new(limits: Limits) -> Self {
        Self {
            annotations: Annotations {
                genes: Vec::new(),
                terms: Vec::new(),
            },
            genes: HashMap::new(),
            terms: HashMap::new(),
            last: (0, String::new()),
            pairs: 0,
            limits,
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.pairs == 0
    }

    /// Adds a term, even if another has its identifier, and gives its place.
    pub(crate) fn new_term(
        &mut self,
        id: &str,
        name: Option<&str>,
        aspect: Option<Aspect>,
    ) -> usize {
        let (id, name) = (id.into(), name.map(Into::into));
        self.annotations.terms.push(Term { id, name, aspect });
        self.annotations.terms.len() - 1
    }

    /// The place of a row's term.
    fn term(&mut self, row: &Row<'_>) -> usize {
        self.terms.get(row.term).copied().unwrap_or_else(|| {
            let place = self.new_term(row.term, given(row.term_name), Aspect::spelled(row.aspect));
            self.terms.insert(row.term.into(), place);
            place
        })
    }

    /// The place of a gene.
    pub(crate) fn gene(&mut self, id: &str, taxon: Option<u32>) -> Result<usize> {
        let genes = &mut self.annotations.genes;
        let place = *self.genes.entry((id.into(), taxon)).or_insert_with(|| {
            genes.push(Gene {
                id: id.into(),
                symbol: None,
                synonyms: Vec::new(),
                taxon,
                terms: Vec::new(),
            });
            genes.len() - 1
        });
        self.limits.check(Limit::Nodes, genes.len())?;
        Ok(place)
    }

    pub(crate) fn annotate(&mut self, gene: usize, term: usize) -> Result<()> {
        self.pairs += 1;
        self.annotations.genes[gene].terms.push(term);
        self.limits.check(Limit::Edges, self.pairs)
    }

    /// A row that gives no term still names its gene, which keeps that name from being taken for
    /// another gene's synonym.
    pub(crate) fn add_row(&mut self, row: &Row<'_>, report: &mut Report) -> Result<()> {
        let place = self.named_gene(row)?;
        let mut qualifiers = row.qualifier.split(['|', ' ', ',']);
        if qualifiers.any(|word| word.eq_ignore_ascii_case("NOT")) {
            report.leave_out(SkipKind::Filtered, "annotation qualified by NOT", 1);
        } else if row.evidence.eq_ignore_ascii_case("ND") {
            report.leave_out(
                SkipKind::Filtered,
                "annotation that says nothing is known (ND)",
                1,
            );
        } else {
            let term = self.term(row);
            self.annotate(place, term)?;
        }
        Ok(())
    }

    fn named_gene(&mut self, row: &Row<'_>) -> Result<usize> {
        let Some(id) = given(row.id).or(given(row.symbol)) else {
            return Err(Error::new(ErrorKind::Syntax, "the row names no gene"));
        };
        check_decoded(id)?;
        check_decoded(row.symbol)?;
        let place = self.gene(id, taxon(row.taxon))?;
        let gene = &mut self.annotations.genes[place];
        if gene.symbol.is_none() {
            gene.symbol = given(row.symbol).map(String::from);
        }
        if (self.last.0, &*self.last.1) != (place, row.synonyms) {
            self.last = (place, row.synonyms.to_owned());
            let synonyms = row.synonyms.split('|').map(str::trim).filter_map(given);
            gene.synonyms.extend(synonyms.map(String::from));
        }
        Ok(place)
    }

    pub(crate) fn finish(mut self) -> Annotations {
        for gene in &mut self.annotations.genes {
            gene.terms.sort_unstable();
            gene.terms.dedup();
            gene.synonyms.sort_unstable();
            gene.synonyms.dedup();
        }
        self.annotations
    }
}

fn given(cell: &str) -> Option<&str> {
    (!matches!(cell, "" | "-")).then_some(cell)
}

/// From `9606`, `taxon:9606` or `NCBITaxon:9606`. A second taxon, after `|`, is a partner's.
fn taxon(cell: &str) -> Option<u32> {
    let number = cell.split('|').next()?.rsplit(':').next()?;
    number.trim().parse().ok().filter(|&taxon| taxon > 0)
}
