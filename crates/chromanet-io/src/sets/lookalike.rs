//! Tables whose rows are neither sets nor members, and would be misread as such.

use crate::table::titles::{is_serial_label, member_rank, names_complexes};
use crate::table::{Cells, Column, Sample, Table};
use crate::{ErrorKind, Result};

pub(super) fn refuse(table: &Table, sample: &Sample) -> Result<()> {
    let cause = if is_grid(table) {
        "this is a grid of 0 and 1"
    } else if has_sets_in_columns(table) {
        "each column seems to be a set"
    } else if has_sets_in_blocks(sample) {
        "each line has one name, and the sets seem to be blocks of lines"
    } else {
        return Ok(());
    };
    let advice = "give each set a row, or each member a row with its set's name";
    Err(table.refusal(ErrorKind::WrongFormat, cause, advice))
}

/// The first row is left out, since a header of nodes passes for data.
fn is_grid(table: &Table) -> bool {
    let mut rows = table.rows.iter().skip(1).peekable();
    let is_bit = |cell: &str| matches!(cell, "0" | "1");
    rows.peek().is_some() && rows.all(|row| row.len() > 3 && row.iter().skip(1).all(is_bit))
}

fn has_sets_in_columns(table: &Table) -> bool {
    let names_a_set = |column: &Column| {
        let is_numbered = is_serial_label(column.title) && !column.title.starts_with('_');
        is_numbered || (names_complexes(column.title) && column.title.contains(' '))
    };
    let holds_names = |column: &Column| {
        member_rank(column.title).is_none()
            && column.is_text()
            && !column
                .values
                .iter()
                .any(|cell| cell.contains([' ', ';', ',', '|']))
    };
    let starts_with_sets = |row: &&Cells| {
        row.iter()
            .all(|cell| names_complexes(cell) && is_serial_label(cell))
    };
    let is_titled_so =
        table.columns.iter().any(names_a_set) || table.rows.first().is_some_and(starts_with_sets);
    table.columns.len() > 2 && is_titled_so && table.columns.iter().all(holds_names)
}

fn has_sets_in_blocks(sample: &Sample) -> bool {
    let rows = &sample.rows;
    let is_heading = |cell: &str| cell.starts_with('>');
    let is_name = |cell: &str| !cell.contains([' ', ';', ',', '|']);
    let cells = || rows.iter().map(|row| row.cells.get(0));
    let has_gaps = rows.windows(2).any(|pair| pair[1].line > pair[0].line + 1);
    let mut listed = rows.iter().filter(|row| !is_heading(row.cells.get(0)));
    (has_gaps || cells().any(is_heading))
        && listed.all(|row| !row.is_split() && is_name(row.cells.get(0)))
}
