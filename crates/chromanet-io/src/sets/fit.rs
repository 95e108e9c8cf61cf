//! How well the columns of a table meet a network.

use std::collections::HashSet;

use super::Nodes;
use super::layout::split;
use crate::table::lists::{ALL_MARKS, parts};
use crate::table::titles::is_serial_label;
use crate::table::{Column, Row, Table};

/// How many names in one column stand for nodes.
#[derive(Clone, Copy, Default)]
pub(super) struct Fit {
    /// The cells that do as a whole.
    pub(super) whole: usize,
    /// The mark under which more do, and a quarter of the cells or more are lists.
    pub(super) mark: Option<char>,
    /// The distinct nodes that are named, under that mark.
    pub(super) nodes: usize,
}

impl Fit {
    pub(super) fn of(table: &Table, place: usize, nodes: Nodes) -> Self {
        let (column, cells) = (
            &table.columns[place],
            table.rows.iter().map(|row| row.get(place)),
        );
        let found = Vec::from_iter(cells.filter(|cell| !cell.is_empty()).filter_map(nodes));
        let whole = found.len();
        let mut best = (whole, None, HashSet::<usize>::from_iter(found).len());
        for mark in ALL_MARKS {
            let is_list = |cell: &&&str| parts(cell, mark).ne([**cell]) && nodes(cell).is_none();
            let lists = column.values.iter().filter(is_list).count();
            if lists > 0 && 4 * lists >= column.values.len() {
                let is_node = |name: &str| nodes(name).is_some();
                let names = column
                    .values
                    .iter()
                    .flat_map(|cell| split(cell, mark, &is_node));
                let found = Vec::from_iter(names.filter_map(nodes));
                if found.len() > best.0 {
                    best = (
                        found.len(),
                        Some(mark),
                        HashSet::<usize>::from_iter(found).len(),
                    );
                }
            }
        }
        let (_, mark, nodes) = best;
        Self { whole, mark, nodes }
    }
}

/// Whether a cell of the row, or a part of one, names a node.
pub(super) fn names_a_node(row: &Row, nodes: Nodes) -> bool {
    let names = |cell| {
        [cell].into_iter().chain(
            ALL_MARKS
                .into_iter()
                .flat_map(move |mark| parts(cell, mark)),
        )
    };
    row.cells
        .filled()
        .flat_map(names)
        .any(|name| nodes(name).is_some())
}

/// Whether a name is spelled as a word is, and no identifier.
pub(super) fn is_word(name: &str) -> bool {
    name.contains(char::is_lowercase) && !name.contains(char::is_numeric)
}

/// Whether a column names far fewer nodes than the `best` one does, and not by chance: it is long,
/// or is spelled as labels are and the members are not.
pub(super) fn holds_no_members(table: &Table, fits: &[Fit], place: usize, best: usize) -> bool {
    let (column, members) = (&table.columns[place], &table.columns[best]);
    // A node may be named as a missing value is, and then it is not among the values.
    let named = members.values.len().max(fits[best].whole).max(1);
    let expected = (fits[best].whole * column.values.len()) as f64 / named as f64;
    let is_unlike = |has: fn(&str) -> bool| {
        2 * column.values.iter().filter(|cell| has(cell)).count() > column.values.len()
            && !members.values.iter().any(|cell| has(cell))
    };
    let is_label = is_unlike(|cell| cell.contains([' ', ':']))
        || is_unlike(is_serial_label)
        || is_unlike(is_word)
        || (column.is_numeric() && !members.is_mostly_numeric())
        || (column.has_fractions() && !members.has_fractions());
    // `na` is a gene of the fly, but not in every row.
    let is_blank = column.values.is_empty()
        && (fits[place].whole == 0
            || (fits[place].whole > 1 && fits[place].whole == table.rows.len()));
    // Where each row is sorted, the first members may be the same few that the network lacks.
    let is_within_lists = place > 0
        && fits[place].whole > 0
        && table.titles.is_none()
        && table
            .rows
            .iter()
            .any(|row| row.len() != table.rows[0].len());
    let is_long = expected >= 8.0 && !is_within_lists;
    is_blank || (4.0 * (fits[place].whole as f64) < expected && (is_label || is_long))
}

/// Where the nodes are numbers, the column that numbers the sets and names nodes only by chance: a
/// first one that counts the rows, or one of two that repeats small numbers while the other repeats
/// nothing.
pub(super) fn numbering(table: &Table) -> Option<usize> {
    let is_apart = |first: &Column| {
        table.columns[1..]
            .iter()
            .any(|other| !other.distinct.is_subset(&first.distinct))
    };
    match &table.columns[..] {
        _ if table.rows.len() < 5 || table.titles.is_some() => None,
        [a, b] if b.numbers_classes() && b.repeats() && !a.repeats() => Some(1),
        [a, b] if a.numbers_classes() && a.repeats() && !b.repeats() => Some(0),
        [first, _, ..] if first.counts_rows() && is_apart(first) => Some(0),
        _ => None,
    }
}

/// Whether two columns name the same node in most of the rows where both name one.
pub(super) fn name_the_same(table: &Table, [a, b]: [usize; 2], nodes: Nodes) -> bool {
    let pairs = Vec::from_iter(
        table
            .rows
            .iter()
            .filter_map(|row| nodes(row.get(a)).zip(nodes(row.get(b)))),
    );
    2 * pairs.iter().filter(|(a, b)| a == b).count() > pairs.len()
}
