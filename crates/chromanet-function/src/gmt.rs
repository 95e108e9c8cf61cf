//! Gene sets: a line for each, with its identifier, its description and its genes between tabs.

use chromanet_io::plumbing::Text;
use chromanet_io::{Error, ErrorKind, Report, Result, SkipKind};

use crate::collector::Collector;
use crate::lines;

const LAYOUT: &str = "this is neither GAF nor GMT. A GMT line holds a set's name, a description \
                      and its genes, with tabs between them";

pub(crate) fn read(text: &mut Text, collector: &mut Collector, report: &mut Report) -> Result<()> {
    report.set_format("gmt");
    let (mut sets, mut largest) = (0, 0);
    lines::for_each(text, report, |line, report| {
        if line.text.starts_with('#') {
            return Ok(());
        }
        let mut cells = line.text.split('\t').map(str::trim);
        let (Some(id), Some(description)) = (cells.next(), cells.next()) else {
            return Err(Error::new(ErrorKind::WrongFormat, LAYOUT));
        };
        if id.is_empty() {
            return Err(Error::new(ErrorKind::Syntax, "the gene set has no name"));
        }
        report.add_records(1);
        sets += 1;
        let genes = cells.filter(|cell| !cell.is_empty());
        let size = genes.clone().count();
        largest = largest.max(size);
        if size == 0 {
            report.leave_out(SkipKind::Incomplete, "gene set with no gene", 1);
            return Ok(());
        }
        let term = collector.term(id, is_a_name(description).then_some(description), None);
        for gene in genes {
            let gene = collector.gene(without_weight(gene), None)?;
            collector.annotate(gene, term)?;
        }
        Ok(())
    })?;
    // An edge list, or a table of genes and terms, would pass for sets of one gene or none.
    if sets > 0 && largest < 2 {
        let message = format!("{LAYOUT}; no line here has two genes");
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    }
    Ok(())
}

/// MSigDB puts a link in the second column, and others a placeholder.
fn is_a_name(description: &str) -> bool {
    let is_placeholder = |word: &&str| word.eq_ignore_ascii_case(description);
    !description.contains("://") && !["", "na", "n/a", "null", "-"].iter().any(is_placeholder)
}

/// Enrichr writes `TP53,1.0`. Yeast's `ADE5,7` is a name.
fn without_weight(cell: &str) -> &str {
    match cell.rsplit_once(',') {
        Some((gene, weight))
            if !gene.is_empty() && weight.contains('.') && weight.parse::<f64>().is_ok() =>
        {
            gene
        }
        _ => cell,
    }
}
