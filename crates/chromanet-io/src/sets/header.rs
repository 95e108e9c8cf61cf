//! Where the sets start, below any titles and header. The header is the first of these that there is:
//!
//! 1. a row with a usual title, above the first that names a node;
//! 2. the first row, if the options say so, if it has words where the members are none, or if it
//!    numbers the columns.

use super::Nodes;
use super::fit::{is_word, names_a_node};
use crate::number::is_number;
use crate::table::header::numbered_from;
use crate::table::sample::TITLE_ROWS;
use crate::table::titles::{self, member_rank, series, set_rank};
use crate::table::{Column, Row, Sample, Separator, Table};

pub(super) fn below_titles<'a>(
    sample: &'a Sample,
    nodes: Option<Nodes>,
    header: Option<bool>,
) -> Table<'a> {
    let (rows, separator) = (&sample.rows[..], sample.separator);
    if header == Some(false) {
        return Table::new(separator, None, rows);
    }
    let is_node = |cell: &str| nodes.is_some_and(|nodes| nodes(cell).is_some());
    let has = |row: &Row, test: fn(&str) -> bool| {
        let mut cells = row.cells.filled();
        cells.any(|cell| test(cell) && is_node(cell))
    };
    let first_data = rows.iter().find(|row| has(row, |cell| !is_number(cell)));
    let first_data = first_data.map_or(u64::MAX, |row| row.line);
    if let Some(table) = under_usual_titles(sample, first_data) {
        return table;
    }
    let words_are_titles = nodes.is_some() && !rows.iter().any(|row| has(row, is_word));
    let is_wordy = |row: &Row| words_are_titles && row.cells.filled().all(is_word);
    let is_heading = |row: &&Row| {
        let is_prose = match separator {
            Separator::Spaces => is_wordy(row),
            _ => !row.is_split() && row.cells.filled().any(|cell| cell.contains(' ')),
        };
        is_prose && nodes.is_some_and(|nodes| !names_a_node(row, nodes))
    };
    let rows = &rows[rows.iter().take(TITLE_ROWS).take_while(is_heading).count()..];
    if let Some((first, below)) = rows.split_first() {
        let table = Table::new(separator, Some(first), below);
        let may_be_header = nodes.is_some() && first.line < first_data && is_even(&table);
        let stands_out = is_wordy(first) || numbered_from(&table).is_some();
        if header == Some(true) || (may_be_header && stands_out) {
            return table;
        }
    }
    Table::new(separator, None, rows)
}

/// The table under the first row that has a usual title, if that is above this line.
fn under_usual_titles(sample: &Sample, first_data: u64) -> Option<Table<'_>> {
    let last = last_header_line(sample);
    let tops = sample.tops();
    tops.filter(|(row, _)| row.line < first_data && row.line <= last)
        .filter(|(row, _)| row.cells.iter().any(is_title) && !row.cells.iter().any(is_name))
        .find_map(|(row, below)| {
            let table = Table::new(sample.separator, Some(row), below);
            let (first, is_comment) = (row.cells.get(0), below.len() == sample.rows.len());
            let may_be_prose = match row.cells.len() {
                1 if first.contains(' ') => return None,
                1 => is_comment || member_rank(first).is_none(),
                _ => is_comment || sample.separator == Separator::Spaces,
            };
            let is_header =
                (!may_be_prose || is_even(&table)) && !table.columns.iter().any(continues_a_series);
            is_header.then_some(table)
        })
}

/// A row of identifiers, or a full row of single words, is no title that a header could follow.
fn last_header_line(sample: &Sample) -> u64 {
    let width = sample.usual_width().0;
    let is_no_title = |row: &&Row| {
        let cells = || row.cells.filled();
        let are_names = cells().all(|cell| is_name(cell) || series(cell).is_some());
        let is_full = sample.separator != Separator::Spaces
            && cells().count() == width
            && !cells().any(|cell| cell.contains(' '));
        is_full || (row.is_split() && are_names)
    };
    let first = sample.rows.iter().find(is_no_title);
    first.map_or(u64::MAX, |row| row.line)
}

fn is_title(cell: &str) -> bool {
    (member_rank(cell).is_some() || (set_rank(cell).is_some() && titles::is_usual(cell)))
        && (cell.len() > 3 || cell == "ORF" || cell.contains(char::is_lowercase))
}

fn is_name(cell: &str) -> bool {
    is_number(cell) || (cell.contains(char::is_numeric) && !cell.contains(char::is_lowercase))
}

/// Whether each row has as many cells as the header.
fn is_even(table: &Table) -> bool {
    let width = table.titles.as_ref().map(|titles| titles.len());
    width.is_some() && table.rows.iter().all(|row| Some(row.len()) == width)
}

/// Whether the title is `gene1` above `gene4`, and so a name itself.
fn continues_a_series(column: &Column) -> bool {
    let stem = |cell| series(cell).map(|found| found.0);
    let own = stem(column.title);
    own.is_some() && column.values.iter().any(|cell| stem(cell) == own)
}
