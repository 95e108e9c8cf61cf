//! Tables that are no lists of edges, and what to do with each.

use std::collections::HashSet;

use crate::table::sample::commonest;
use crate::table::{Cells, Column, Sample, Table, titles};
use crate::{ErrorKind, Format, Message, Result, Setting};

/// Refuses a table that has no titles for the ends, and is plainly something else. `ends` are the
/// columns that its cells speak for, if there are such.
pub(super) fn refuse(table: &Table, ends: Option<[usize; 2]>) -> Result<()> {
    let is_linked =
        ends.is_some_and(|ends| ends[1] < table.columns.len() && table.share_names(ends));
    let as_matrix = Message::from(Format::AdjacencyMatrix.setting());
    let (what, advice): (&str, Message) = if is_mitab(table) {
        ("MITAB", "read it with the chromanet-ppi crate".into())
    } else if is_printed(table) {
        (
            "pairs as Python prints them",
            "remove the brackets and quotes".into(),
        )
    } else if is_ontology(table) {
        (
            "an ontology",
            Message::from("give it with ") + Setting::new("ontology"),
        )
    } else if table.titles.is_none() && is_square(table) {
        (
            "an adjacency matrix with no labels",
            Message::from("number its nodes from 1 with ") + as_matrix,
        )
    } else if is_ragged(table) {
        let advice =
            "if names hold the separator, quote them. If each row is a node and its partners, use ";
        (
            "a list of complexes, or prose: its rows have different numbers of names",
            Message::from(advice) + Format::AdjacencyList.setting(),
        )
    } else if is_coloring(table, is_linked) {
        (
            "a coloring, with a number for each name",
            "give the network that it colors".into(),
        )
    } else if is_linked {
        return Ok(());
    } else if is_measurements(table, ends) && table.columns.len() == 2 {
        (
            "names with a value each, and no second name",
            "give the table of edges".into(),
        )
    } else if is_measurements(table, ends) {
        let advice = "it names no partners. Give pull-downs a row for each run, bait, prey and count, \
                      and score elution profiles first, as with EPIC. If its columns are nodes, and each entry but 0 \
                      is an edge, use ";
        (
            "a table of measurements, with a row for each protein",
            Message::from(advice) + as_matrix,
        )
    } else if is_names(table, ends.unwrap_or([0, 1])) {
        let advice = Message::from("give the table of edges, and other names with ");
        (
            "a table of nodes or of their names",
            advice + Setting::new("aliases"),
        )
    } else {
        return Ok(());
    };
    let advice =
        advice + ". To read two columns as edges, name them with " + Setting::new("columns");
    Err(table.refusal(
        ErrorKind::WrongFormat,
        &format!("this is no edge table, but {what}"),
        advice,
    ))
}

fn is_mitab(table: &Table) -> bool {
    table
        .rows
        .first()
        .is_some_and(|row| row.len() >= 15 && row.get(9).starts_with("taxid:"))
}

/// Whether a bracket opens in each row's first cell, and closes in a later one.
fn is_printed(table: &Table) -> bool {
    let is_open = |cell: &str| cell.starts_with(['(', '[']) && !cell.contains([')', ']']);
    let is_pair = |row: &&Cells| {
        is_open(row.get(0))
            && row
                .filled()
                .next_back()
                .is_some_and(|last| last.ends_with([')', ']']))
    };
    !table.rows.is_empty() && table.rows.iter().all(is_pair)
}

/// Whether the rows are those of an OBO file.
pub(super) fn is_ontology(table: &Table) -> bool {
    let mut rows = table.rows.iter();
    rows.any(|row| row.len() == 1 && row.get(0) == "[Term]")
}

/// Whether many rows go on with more or fewer names than most.
pub(super) fn is_ragged(table: &Table) -> bool {
    let rows = || table.rows.iter();
    let (lengths, widths) = (rows().map(|row| row.len()), rows().map(|row| row.width()));
    let is_uneven = 10 * commonest(lengths).1 < 9 * table.rows.len();
    // A spreadsheet fills up the shorter rows.
    let is_filled_up = HashSet::<usize>::from_iter(widths).len() > 3
        && rows().all(|row| row.filled().count() == row.width());
    let goes_on = table.columns.get(2).is_some_and(|third| {
        let is_like_first = third.is_mostly_numeric() == table.columns[0].is_mostly_numeric();
        is_like_first
            && !third.has_fractions()
            && third
                .values
                .first()
                .is_some_and(|cell| !cell.starts_with('{'))
    });
    table.titles.is_none() && goes_on && (is_uneven || is_filled_up)
}

/// Three rows of three numbers are as likely edges, unless they are symmetric.
fn is_square(table: &Table) -> bool {
    let (rows, size) = (&table.rows, table.columns.len());
    let is_symmetric = || (0..rows.len()).all(|a| (0..a).all(|b| rows[a].get(b) == rows[b].get(a)));
    table.columns.iter().all(Column::is_numeric)
        && ((size >= 3 && rows.len() == size && is_symmetric()) || (size > 4 && rows.len() <= size))
        || (size == 4
            && rows.len() == 4
            && table
                .columns
                .iter()
                .all(|c| c.distinct.iter().all(|cell| matches!(*cell, "0" | "1"))))
}

fn is_coloring(table: &Table, is_linked: bool) -> bool {
    let [names, colors] = &table.columns[..] else {
        return false;
    };
    let are_numbered = names.values.len() >= 2 && names.is_text() && colors.numbers_classes();
    titles::names_colors(colors.title) || (are_numbered && !names.repeats() && !is_linked)
}

/// One name and then numbers, or a first column that no row repeats beside many numbers.
fn is_measurements(table: &Table, ends: Option<[usize; 2]>) -> bool {
    let Some(first) =
        (0..table.columns.len()).find(|&c| !table.is_index(c) || table.columns[c].is_text())
    else {
        return false;
    };
    let (names, others) = (&table.columns[first], &table.columns[first + 1..]);
    let numbers = others.iter().filter(|column| column.is_numeric()).count();
    // Whole numbers may be names, but hardly beside so many names of which none comes twice.
    let is_value = |column: &Column| {
        column.has_fractions()
            || (table.rows.len() >= Sample::ROWS && !names.repeats() && column.repeats())
            || (table.titles.is_some() && !titles::names_nodes(column.title) && !names.repeats())
    };
    let has_only_values =
        numbers == others.len() && (numbers > 2 || others.first().is_some_and(is_value));
    names.is_text() && (has_only_values || (ends.is_none() && numbers > 2 && !names.repeats()))
}

/// Two columns that name one thing, row by row.
fn is_names(table: &Table, ends: [usize; 2]) -> bool {
    let [Some(a), Some(b)] = ends.map(|c| table.columns.get(c)) else {
        return false;
    };
    let names_itself = |column: &Column| {
        let is_partner = ["partner", "interactor"]
            .iter()
            .any(|word| titles::plain(column.title).contains(word));
        titles::names_nodes(column.title) && !is_partner && !column.repeats()
    };
    let are_equal = table.titles.is_some() && table.rows.len() > 1 && a.values == b.values;
    are_equal || (a.title != b.title && names_itself(a) && names_itself(b))
}
