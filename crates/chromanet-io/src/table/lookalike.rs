//! Tables that are not lists of edges.

use std::collections::{BTreeSet, HashSet};

use super::header::{Parts, first_two};
use super::number::{are_numbers, is_number};
use super::sample::{Row, column};
use super::words::{named_ends, names_colors, plain};
use crate::{Error, ErrorKind, Result};

/// Refuses a table that is plainly something else.
pub(super) fn refuse(parts: &Parts) -> Result<()> {
    let header = parts.header.map(|row| &row.cells);
    let what = if is_mitab(parts.data) {
        "a MITAB file, which the chromanet-ppi crate reads"
    } else if header.and_then(named_ends).is_some() {
        return Ok(());
    } else if header.is_some_and(|cells| names_colors(&plain(cells.get(1))))
        || is_coloring(parts.data)
    {
        "a coloring (each name once, with a number); give the network that it colors"
    } else if header.is_some_and(|cells| {
        plain(cells.get(0)) == "id" && matches!(&*plain(cells.get(1)), "label" | "name")
    }) {
        "a table of nodes; give the table of edges that goes with it"
    } else if has_weights_for_names(parts.data) {
        "names with a value each, and no second name"
    } else if is_matrix(parts) {
        "an adjacency matrix; list its edges, one a row, or save it as Matrix Market"
    } else if header.is_none() && is_ragged(parts.data) {
        "a list of complexes, or prose: its rows have different numbers of names. If names hold \
         the separator, quote them"
    } else {
        return Ok(());
    };
    let message = format!(
        "this looks like {what}. To read two of its columns as edges, name them with --columns"
    );
    let error = Error::new(ErrorKind::WrongFormat, message);
    let uneven = |row: &&Row| row.cells.len() != parts.data[0].cells.len();
    Err(match parts.data.iter().find(uneven) {
        Some(row) => error.at_line(row.line),
        None => error,
    })
}

fn is_mitab(rows: &[Row]) -> bool {
    rows.first()
        .is_some_and(|row| row.cells.len() >= 15 && row.cells.get(9).starts_with("taxid:"))
}

fn is_coloring(rows: &[Row]) -> bool {
    let colors: Option<BTreeSet<u16>> = column(rows, 1).map(|cell| cell.parse().ok()).collect();
    let dense = |colors: BTreeSet<u16>| {
        colors
            .last()
            .is_some_and(|&highest| usize::from(highest) <= 2 * colors.len())
    };
    rows.len() >= 2
        && rows.iter().all(|row| row.cells.width() == 2)
        && !are_numbers(column(rows, 0))
        && colors.is_some_and(dense)
        && column(rows, 0).collect::<HashSet<_>>().len() == rows.len()
}

fn has_weights_for_names(rows: &[Row]) -> bool {
    let [names, values] = first_two(rows.iter()).map(|end| column(rows, end));
    rows.len() >= 2
        && !are_numbers(names)
        && values.clone().all(is_number)
        && values.filter(|value| value.contains(['.', ','])).count() * 2 > rows.len()
}

fn is_matrix(parts: &Parts) -> bool {
    let rows = parts.data;
    let numbers = |row: &Row, from| row.cells.iter().skip(from).all(is_number);
    let labelled = |(top, rows): (&Row, &[Row])| {
        rows.len() >= 2
            && top.cells.filled().count() >= 2
            && rows.iter().all(|row| numbers(row, 1))
            && (top.cells.filled().take(rows.len()).eq(column(rows, 0))
                || top
                    .cells
                    .iter()
                    .skip(1)
                    .take(rows.len())
                    .eq(column(rows, 0)))
    };
    let width = rows.first().map_or(0, |row| row.cells.len());
    let zero = |cell: &str| cell.parse() == Ok(0.0);
    let square = width >= 4
        && width >= rows.len()
        && rows.len() >= 4
        && rows.iter().all(|row| numbers(row, 0))
        && rows
            .iter()
            .enumerate()
            .all(|(place, row)| zero(row.cells.get(place)));
    square
        || parts.header.is_some_and(|top| labelled((top, rows)))
        || rows
            .split_first()
            .is_some_and(|split| split.0.cells.get(0).is_empty() && labelled(split))
}

fn is_ragged(rows: &[Row]) -> bool {
    let names_follow = column(rows, 2).any(|cell| !cell.is_empty() && !cell.starts_with('{'));
    names_follow
        && !are_numbers(column(rows, 2))
        && rows
            .iter()
            .any(|row| row.cells.len() != rows[0].cells.len())
}
