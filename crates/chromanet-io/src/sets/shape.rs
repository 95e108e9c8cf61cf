//! Which cells of a table hold the members, and which name their sets.
//!
//! 1. The column that names most nodes holds members, in whole cells or in their parts.
//! 2. If its cells are whole names, so do the columns that name other nodes.
//! 3. If a row holds one member, the rows are grouped by the column that repeats.
//!
//! Without a network, the titles say which column holds the members.

use std::cmp::Reverse;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::fit::{self, Fit, holds_no_members, is_word};
use super::{Labels, Members, Nodes};
use crate::error::quote;
use crate::number::is_number;
use crate::table::header::numbered_from;
use crate::table::lists::{self, parts};
use crate::table::titles::{self, member_rank, series, set_rank};
use crate::table::{Cells, Column, Table};
use crate::{ErrorKind, Format, Result};

const EVERY_CELL: (Members, Labels) = (Members::From(0, 0), Labels::Own(None));

pub(super) fn shape(
    table: &Table,
    network: Option<Nodes>,
    format: Option<Format>,
) -> Result<(Members, Labels)> {
    let Some(columns) = Columns::new(table, network, format) else {
        return Ok(EVERY_CELL);
    };
    match (format, columns.list_mark()) {
        (Some(Format::ComplexList), _) => Ok(EVERY_CELL),
        (Some(Format::Gmt), _) => {
            let first = 1 + usize::from(columns.has_descriptions());
            Ok((Members::From(first, 0), Labels::Own(Some(0))))
        }
        (None, _) if network.is_none() && table.titles.is_none() => Ok(EVERY_CELL),
        (_, Some(mark)) => Ok(columns.of_lists(mark)),
        (_, None) => columns.of_whole_cells(),
    }
}

/// The column whose title is likeliest that of the members. Under `Nodes` may stand their count.
pub(super) fn titled_members(table: &Table) -> Option<usize> {
    let rank =
        |(c, column): (usize, &Column)| Some((column.is_numeric(), member_rank(column.title)?, c));
    table
        .columns
        .iter()
        .enumerate()
        .filter_map(rank)
        .min()
        .map(|best| best.2)
}

/// Without a network, whatever is spelled as an identifier stands for a node.
fn by_spelling(name: &str) -> Option<usize> {
    let is_identifier = !is_word(name)
        && !is_number(name)
        && !name.contains(lists::MARKS)
        && !titles::is_serial_label(name);
    is_identifier.then(|| BuildHasherDefault::<DefaultHasher>::default().hash_one(name) as usize)
}

/// A table's columns, and how each meets the network.
struct Columns<'a> {
    table: &'a Table<'a>,
    nodes: Nodes<'a>,
    has_network: bool,
    format: Option<Format>,
    fits: Vec<Fit>,
    /// The column that only numbers the sets.
    numbering: Option<usize>,
    /// The column that most surely holds members.
    best: usize,
}

impl<'a> Columns<'a> {
    fn new(table: &'a Table, network: Option<Nodes<'a>>, format: Option<Format>) -> Option<Self> {
        let (nodes, places) = (network.unwrap_or(&by_spelling), 0..table.columns.len());
        let mut columns = Self {
            table,
            nodes,
            has_network: network.is_some(),
            format,
            fits: places.clone().map(|c| Fit::of(table, c, nodes)).collect(),
            numbering: fit::numbering(table),
            best: 0,
        };
        let rank = |c: usize| member_rank(table.columns[c].title).unwrap_or(usize::MAX);
        let by_nodes = places
            .filter(|&c| columns.may_hold_members(c))
            .max_by_key(|&c| (columns.fits[c].nodes, Reverse((rank(c), c))));
        columns.best = columns.by_title().or(by_nodes)?;
        Some(columns)
    }

    fn by_title(&self) -> Option<usize> {
        titled_members(self.table).filter(|_| !self.has_network)
    }

    fn may_hold_members(&self, place: usize) -> bool {
        let column = &self.table.columns[place];
        let is_label =
            set_rank(column.title).is_some() && (column.repeats() || column.is_numeric());
        !self.table.is_index(place) && !is_label && Some(place) != self.numbering
    }

    fn holds_no_members(&self, place: usize) -> bool {
        Some(place) == self.numbering || holds_no_members(self.table, &self.fits, place, self.best)
    }

    /// Whether GMT's second column is what it should be. Some programs leave it out.
    fn has_descriptions(&self) -> bool {
        let table = self.table;
        !self.has_network
            || table.columns.len() < 2
            || table.columns[1].distinct.len() <= usize::from(table.rows.len() > 1)
            || self.fits[1].whole == 0
            || self.holds_no_members(1)
            || fit::name_the_same(table, [0, 1], self.nodes)
    }

    /// The mark between the members, if the best column lists them.
    fn list_mark(&self) -> Option<char> {
        if self.by_title().is_some() {
            return lists::mark_in(&self.table.columns[self.best].values);
        }
        let is_rival =
            |&c: &usize| c != self.best && self.table.titles.is_none() && Some(c) != self.numbering;
        let rivals = (0..self.fits.len()).filter(is_rival);
        let (best, in_whole_cells) = (self.fits[self.best], rivals.map(|c| self.fits[c].whole));
        best.mark.filter(|_| best.nodes > in_whole_cells.sum())
    }

    fn of_lists(&self, mark: char) -> (Members, Labels) {
        let cells = &self.table.columns[self.best].values;
        let lists = cells.iter().filter(|cell| lists::is_list(cell, mark));
        let are_rare = 4 * lists.count() < cells.len();
        let shared = shared_label(self.table, self.best).ok().flatten();
        let labels = shared.filter(|_| are_rare);
        let labels = labels.unwrap_or(self.own_label(self.best));
        let holds_members = |&c: &usize| c == self.best || self.adds_members(c, mark);
        let columns = (0..self.fits.len()).filter(holds_members).collect();
        (Members::Parts(columns, mark), labels)
    }

    /// Whether most rows name a node here that their list lacks, as a bait stands beside its preys.
    /// Nothing is added to a list whose title says that it has all the members.
    fn adds_members(&self, place: usize, mark: char) -> bool {
        let (table, nodes) = (self.table, self.nodes);
        let adds = |row: &&&Cells| {
            let listed = Vec::from_iter(parts(row.get(self.best), mark).filter_map(nodes));
            let mut own = parts(row.get(place), mark).filter_map(nodes);
            own.any(|node| !listed.contains(&node))
        };
        let column = &table.columns[place];
        self.has_network
            && !column.title.is_empty()
            && column.is_text()
            && set_rank(column.title).is_none()
            && member_rank(table.columns[self.best].title).is_none()
            && 2 * table.rows.iter().filter(adds).count() > table.rows.len()
    }

    fn of_whole_cells(&self) -> Result<(Members, Labels)> {
        let (table, columns) = (self.table, &self.table.columns[..]);
        let found = Vec::from_iter((0..columns.len()).filter(|&c| self.holds_members(c)));
        let (first, last) = (found[0], found[found.len() - 1]);
        let is_ragged = (table.rows.iter()).any(|row| row.len() != table.rows[0].len());
        if let ([0, 1], [_, _, weights], None) = (&found[..], columns, self.format)
            && weights.has_fractions()
            && !is_ragged
        {
            let cause = "this is a table of edges, with two names and a number in each row, and no \
                         list of sets";
            let advice = "check the order of the files";
            return Err(table.refusal(ErrorKind::WrongFormat, cause, advice));
        }
        if let [only] = found[..] {
            let is_leading = table.titles.is_none() && only == 0;
            let labels = match shared_label(table, only)? {
                Some(_) if is_leading && is_ragged && columns.len() > 2 => Labels::From(1),
                shared => shared.unwrap_or(self.own_label(only)),
            };
            if !(is_leading && matches!(labels, Labels::Own(_))) {
                return Ok((Members::Columns(found), labels));
            }
        }
        let runs_on = (table.titles.as_ref()).is_none_or(|titles| last >= titles.width());
        let ends_the_row = columns[last + 1..].iter().all(|c| c.values.is_empty());
        let members = match runs_on && (is_ragged || ends_the_row || found.len() == 1) {
            true => Members::From(first, usize::from(self.rows_end_with_scores())),
            false => Members::Columns(found),
        };
        Ok((members, self.own_label(first)))
    }

    fn holds_members(&self, place: usize) -> bool {
        let (table, best) = (self.table, self.best);
        let column = &table.columns[place];
        let stem = |c: usize| series(table.columns[c].title).map(|found| found.0);
        let is_of_series = stem(place).is_some() && stem(place) == stem(best);
        let names_others = || {
            !self.holds_no_members(place) && !fit::name_the_same(table, [best, place], self.nodes)
        };
        match (self.format, &table.titles) {
            _ if place == best => true,
            (Some(Format::Membership), _) => false,
            (Some(Format::ComplexTable), _) if place == 0 => false,
            (_, None) => names_others(),
            (_, Some(titles)) if place >= titles.width() => !column.values.is_empty(),
            _ if is_of_series && numbered_from(table).is_none() => true,
            _ => {
                let counts =
                    column.is_numeric() && member_rank(table.columns[best].title).is_some();
                self.has_network
                    && self.may_hold_members(place)
                    && self.fits[place].whole > 0
                    && !counts
                    && names_others()
            }
        }
    }

    fn rows_end_with_scores(&self) -> bool {
        let is_score =
            |cell: &str| cell.contains('.') && is_number(cell) && (self.nodes)(cell).is_none();
        let mut last = self.table.rows.iter().map(|row| row.filled().next_back());
        last.all(|cell| cell.is_some_and(is_score))
            && !self.table.columns[self.best].has_fractions()
    }

    /// The column that names each row's set: the one titled so, or else one before the members.
    fn own_label(&self, members: usize) -> Labels {
        let (table, columns) = (self.table, &self.table.columns);
        let ranked = (0..columns.len()).filter_map(|c| Some((set_rank(columns[c].title)?, c)));
        let is_own = |&c: &usize| {
            !table.is_index(c) && !columns[c].values.is_empty() && !columns[c].repeats()
        };
        let first = (members > 0 && table.titles.is_none()).then_some(0);
        let titled = ranked.min().map(|best| best.1);
        Labels::Own(titled.or((0..members).find(is_own)).or(first))
    }
}

/// The column that groups the rows of one member each: the one titled so, or the one that repeats.
fn shared_label(table: &Table, members: usize) -> Result<Option<Labels>> {
    let columns = &table.columns;
    let has_gaps = |c: usize| table.rows.iter().any(|row| row.get(c).is_empty());
    // Terms and numbered clusters may be listed in one cell, but names have commas of their own.
    let mark = |c: usize| {
        let is_id = |label: &str| {
            titles::is_serial_label(label)
                || (label.contains(char::is_numeric) && !label.contains(' '))
        };
        let holds_ids = |&mark: &char| {
            !columns[c].is_numeric()
                && columns[c]
                    .values
                    .iter()
                    .flat_map(|cell| parts(cell, mark))
                    .all(is_id)
        };
        lists::mark_in(&columns[c].values).filter(holds_ids)
    };
    let others = || {
        (0..columns.len())
            .filter(|&c| c != members && !table.is_index(c) && !columns[c].values.is_empty())
    };
    let titled = others()
        .filter_map(|c| Some((set_rank(columns[c].title)?, c)))
        .min();
    let mut repeating =
        Vec::from_iter(others().filter(|&c| columns[c].repeats() || mark(c).is_some()));
    if repeating.is_empty() {
        repeating.extend(others().filter(|&c| has_gaps(c)).take(1));
    } else if repeating.iter().any(|&c| columns[c].distinct.len() > 1) {
        repeating.retain(|&c| columns[c].distinct.len() > 1);
    }
    let column = match (titled, &repeating[..]) {
        (Some((_, column)), _) => column,
        (None, []) => return Ok(None),
        (None, &[a, b, ..])
            if table.titles.is_some() && columns[a].distinct.len() != columns[b].distinct.len() =>
        {
            let cause = format!(
                "each row has one member, and both {} and {} could name its set",
                quote(&table.label(a)),
                quote(&table.label(b))
            );
            return Err(table.refusal(
                ErrorKind::Ambiguous,
                &cause,
                "give the right one the title \"complex\"",
            ));
        }
        (None, &[first, ..]) => first,
    };
    let is_filled_down =
        has_gaps(column) && !columns[column].repeats() && !table.rows[0].get(column).is_empty();
    Ok(Some(match mark(column) {
        None if is_filled_down => Labels::FilledDown(column),
        mark => Labels::Shared(column, mark),
    }))
}
