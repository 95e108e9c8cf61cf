//! GO annotation files: a row of tab-separated columns for each gene, term and piece of evidence.

use chromanet_io::plumbing::{Text, quote};
use chromanet_io::{Error, ErrorKind, Report, Result};

use crate::collector::{Collector, Row};
use crate::lines;

// The columns that are read, from 0.
const ID: usize = 1;
const SYMBOL: usize = 2;
const QUALIFIER: usize = 3;
const TERM: usize = 4;
const EVIDENCE: usize = 6;
const ASPECT: usize = 8;
const SYNONYMS: usize = 10;
const TAXON: usize = 12;

/// Whether the text declares GAF, or a row has a term and an aspect where GAF does.
pub(crate) fn is_gaf(text: &Text) -> bool {
    text.peek_lines().lines().any(|line| {
        let cells = cells(line);
        line.starts_with("!gaf-version")
            || (cells.len() > ASPECT
                && is_term(cells[TERM])
                && ["C", "P", "F"].contains(&cells[ASPECT]))
    })
}

/// A spreadsheet puts a cell with a comma in quotes.
fn cells(line: &str) -> Vec<&str> {
    let cells = line.split('\t').take(TAXON + 1);
    cells.map(|cell| cell.trim().trim_matches('"')).collect()
}

fn is_term(cell: &str) -> bool {
    let parts = cell.split_once(':');
    parts.is_some_and(|(prefix, number)| !prefix.is_empty() && !number.is_empty())
}

pub(crate) fn read(text: &mut Text, collector: &mut Collector, report: &mut Report) -> Result<()> {
    report.set_format("gaf");
    lines::for_each(text, report, |line, report| {
        let cells = cells(line.text);
        report.add_records(1);
        check(&cells)?;
        let optional = |column| cells.get(column).copied().unwrap_or("");
        let row = Row {
            id: cells[ID],
            symbol: cells[SYMBOL],
            synonyms: optional(SYNONYMS),
            taxon: optional(TAXON),
            qualifier: cells[QUALIFIER],
            term: cells[TERM],
            term_name: "",
            evidence: cells[EVIDENCE],
            aspect: cells[ASPECT],
        };
        collector.add_row(&row, report)
    })
}

fn check(cells: &[&str]) -> Result<()> {
    let message = if cells.len() <= ASPECT {
        format!(
            "a GAF row has 15 or 17 columns with tabs between them, and this one has {}",
            cells.len()
        )
    } else if !is_term(cells[TERM]) {
        let found = quote(cells[TERM]);
        format!("column 5 must hold a term such as GO:0005885, not {found}")
    } else {
        return Ok(());
    };
    Err(Error::new(ErrorKind::Syntax, message))
}
