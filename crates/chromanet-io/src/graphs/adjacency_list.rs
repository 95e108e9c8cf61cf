//! Adjacency lists: a node and its partners on each line, as `A B C` or `A: B, C`.

use std::collections::HashSet;

use crate::number::is_number;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::sample::column;
use crate::table::{Row, Rows, Sample, Separator, split};
use crate::{Error, Result};

/// The first rows. Under a colon, spaces part them.
fn sample(text: &Text) -> Sample {
    let spaces = Sample::new(text, Separator::Spaces);
    match has_colons(&spaces.rows) {
        true => spaces,
        false => split::sample(text, false),
    }
}

fn has_colons(rows: &[Row]) -> bool {
    rows.len() >= 2 && column(rows, 0).all(|cell| cell.len() > 1 && cell.ends_with(':'))
}

/// A list of complexes has rows of names too, but its members do not start rows of their own.
pub(crate) fn matches(text: &Text, hinted: bool) -> bool {
    let sample = sample(text);
    let (is_whole, rows) = (sample.is_all_of(text), sample.rows);
    let heads: HashSet<&str> = column(&rows, 0).collect();
    if heads.len() < rows.len().max(2) || heads.contains("") {
        return hinted;
    }
    let links = rows
        .iter()
        .flat_map(|row| row.cells.filled().skip(1).map(|to| [row.cells.get(0), to]));
    let links: HashSet<[&str; 2]> = links.collect();
    let among_heads = links.iter().filter(|link| heads.contains(link[1]));
    let is_mutual = among_heads
        .clone()
        .all(|&[a, b]| a != b && links.contains(&[b, a]));
    let is_wide = rows.iter().any(|row| row.cells.width() > 2);
    // networkx lists each edge once, so the last node stands alone.
    let has_lone_node = rows.last().is_some_and(|row| !row.is_split());
    let is_ragged = rows
        .iter()
        .any(|row| row.cells.width() != rows[0].cells.width());
    let by_rows = match is_whole {
        true => {
            let is_closed = among_heads.count() == links.len() && !links.is_empty();
            is_closed && (has_lone_node || (is_wide && is_mutual))
        }
        false => is_wide && is_ragged && is_mutual && among_heads.count() >= 10,
    };
    let has_weights = column(&rows, 2)
        .any(|cell| cell.starts_with('{') || (is_number(cell) && cell.contains('.')));
    let by_networkx = text
        .peek()
        .lines()
        .take(3)
        .any(|line| line.starts_with("# GMT "));
    hinted || has_colons(&rows) || (!has_weights && (by_rows || (by_networkx && is_ragged)))
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let sample = sample(text);
    let colons = has_colons(&sample.rows);
    let mut rows = Rows::new(text, sample.separator);
    while rows.advance()? {
        add_row(&rows, colons, sink).map_err(|error| rows.locate(error))?;
    }
    rows.finish(sink.report());
    Ok(())
}

fn add_row(rows: &Rows<&mut Text>, colons: bool, sink: &mut Sink) -> Result<()> {
    let head = rows.name(0)?;
    let from = head.strip_suffix(':').filter(|_| colons).unwrap_or(head);
    if from.is_empty() {
        return Err(Error::syntax("the line starts with no name"));
    }
    sink.node(from, rows.line())?;
    for column in 1..rows.len() {
        let names = rows
            .name(column)?
            .split(|c| colons && matches!(c, ',' | ';'));
        for to in names.filter(|name| !name.is_empty()) {
            sink.record(from, to, None, rows.line())?;
        }
    }
    Ok(())
}
