//! Tables of GO annotations under a header, as NCBI (gene2go), BioMart, QuickGO, UniProt and
//! Bioconductor give them. Unlike gene sets, a row may deny its term, or name its organism.

use std::cmp::Reverse;

use chromanet_io::plumbing::{Cells, Nodes, Rows, Separator, Start, Text, comment};
use chromanet_io::{Report, Result, SkipKind};

use crate::collector::{Collector, Row};

// The usual titles, with commas between them. Case, spaces and punctuation do not count.
const IDS: &str = "gene id,entrez id,entrez,entrezgene id,NCBI gene ID,\
    NCBI gene (formerly Entrezgene) ID,gene stable ID,ensembl gene id,ensembl,protein stable ID,\
    entry,uniprot,uniprot id,UniProtKB/Swiss-Prot ID,gene product id,DB object ID,\
    systematic name,orf,locus,gene,protein";
const SYMBOLS: &str = "symbol,gene symbol,gene name,gene names (primary),hgnc symbol,\
    external gene name,DB object symbol";
const SYNONYMS: &str = "gene names";
const TAXA: &str = "tax id,taxon,taxon id,organism (ID)";
const QUALIFIERS: &str = "qualifier";
const TERM_NAMES: &str = "GO term name,GO name,term name,name 1006,GO term,term";
const EVIDENCE: &str =
    "evidence,evidence code,GO evidence code,GO term evidence code,GO linkage type";
const ASPECTS: &str = "category,aspect,GO aspect,GO domain,namespace,namespace 1003,ontology";

/// The header is among so many first lines.
const FIRST_LINES: usize = 20;

/// Where a table has each part of an annotation.
pub(crate) struct Layout {
    start: Start,
    titles: Cells,
    terms: usize,
}

impl Layout {
    /// The layout, if a header has a usual title for a gene, and a column below holds GO terms.
    pub(crate) fn of(text: &Text) -> Option<Self> {
        let lines = Vec::from_iter(text.peek_lines().lines());
        let tops = 0..lines.len().min(FIRST_LINES);
        let separators = [Separator::Tab, Separator::Comma, Separator::Semicolon];
        let mut guesses = tops.flat_map(|top| separators.map(|separator| (top, separator)));
        guesses.find_map(|(top, separator)| {
            let titles = Cells::of(comment(lines[top]).unwrap_or(lines[top]), separator);
            if go_ids(lines[top]).next().is_some() {
                return None;
            }
            columns(&titles, IDS)
                .chain(columns(&titles, SYMBOLS))
                .next()?;
            let rows = Vec::from_iter(lines[top + 1..].iter().map(|row| Cells::of(row, separator)));
            // R gives its row names no title.
            let is_longer = |row: &Cells| row.value(titles.len()).is_some();
            let untitled = rows.iter().all(is_longer).then_some("");
            let titles = Cells::from_iter(untitled.into_iter().chain(titles.iter()));
            let ids = |column| rows.iter().flat_map(|row| go_ids(row.get(column))).count();
            let terms = (0..titles.len()).min_by_key(|&column| Reverse(ids(column)))?;
            let line = top as u64 + 1;
            let start = Start { separator, line };
            (ids(terms) > 0).then_some(Self {
                start,
                titles,
                terms,
            })
        })
    }

    /// Given the nodes, it keeps only their genes: gene2go has those of thousands of organisms.
    pub(crate) fn read(
        &self,
        text: &mut Text,
        nodes: Option<Nodes>,
        collector: &mut Collector,
        report: &mut Report,
    ) -> Result<()> {
        report.set_format("go-table");
        let titled = |titles| columns(&self.titles, titles).filter(|&column| column != self.terms);
        let genes = Vec::from_iter(titled(IDS).chain(titled(SYMBOLS)));
        let [
            symbol,
            synonyms,
            taxon,
            qualifier,
            term_name,
            evidence,
            aspect,
        ] = [
            SYMBOLS, SYNONYMS, TAXA, QUALIFIERS, TERM_NAMES, EVIDENCE, ASPECTS,
        ]
        .map(|titles| titled(titles).next());
        let is_node = |name: &&str| nodes.is_none_or(|node| node(name).is_some());
        let mut rows = Rows::at(text, self.start)?;
        rows.drop_header();
        while rows.advance()? {
            report.add_records(1);
            let cell = |column| rows.value(column).unwrap_or("");
            let mut names = genes.iter().filter_map(|&column| rows.value(column));
            let own = names.clone().find(is_node);
            let is_wanted = own.is_some() || cell(synonyms).split(' ').any(|name| is_node(&name));
            let mut terms = go_ids(rows.get(self.terms)).peekable();
            let (Some(id), Some(_)) = (own.or(names.next()), terms.peek()) else {
                report.leave_out(SkipKind::Incomplete, "row without a gene or a term", 1);
                continue;
            };
            // The first gene is kept to show what the file's names are like. Its organism would
            // pass for that of the whole file.
            if !is_wanted && !collector.is_empty() {
                report.leave_out(
                    SkipKind::Unused,
                    "row of a gene that is not in the network",
                    1,
                );
                continue;
            }
            let other_names = cell(synonyms).replace(' ', "|");
            for term in terms {
                let is_alone = rows.get(self.terms) == term;
                let row = Row {
                    id,
                    symbol: cell(symbol),
                    synonyms: &other_names,
                    taxon: if is_wanted { cell(taxon) } else { "" },
                    qualifier: cell(qualifier),
                    term,
                    term_name: if is_alone { cell(term_name) } else { "" },
                    evidence: cell(evidence),
                    aspect: cell(aspect),
                };
                collector
                    .add_row(&row, report)
                    .map_err(|error| rows.locate(error))?;
            }
        }
        rows.finish(report);
        Ok(())
    }
}

/// The columns that have one of these titles, in the titles' order.
fn columns<'a>(header: &'a Cells, titles: &'a str) -> impl Iterator<Item = usize> {
    titles
        .split(',')
        .filter_map(|title| header.column(&[title]))
}

/// Each `GO:` with its seven digits, as in `nucleus [GO:0005634]; cytosol [GO:0005829]`.
fn go_ids(cell: &str) -> impl Iterator<Item = &str> {
    let ids = cell
        .match_indices("GO:")
        .filter_map(|(start, _)| cell.get(start..start + 10));
    ids.filter(|id| id.bytes().skip(3).all(|byte| byte.is_ascii_digit()))
}
