//! Where a table has the names of items and their values. The network decides: the names are in the
//! columns, and under the separator, with which most rows name an item.

use std::collections::HashMap;
use std::ops::Range;

use chromanet_graph::NodeId;

use super::Items;
use crate::error::quote;
use crate::mark::Listing;
use crate::names::fold_case;
use crate::number::{Decimal, is_missing, is_number};
use crate::source::Text;
use crate::table::rows::unguarded;
use crate::table::sample::TITLE_ROWS;
use crate::table::{Cells, Row, Sample, Separator, Start, Table, titles};
use crate::{Error, ErrorKind, Message, ReadOptions, Result, Setting};

/// Titles of a column of values, beside those of colors.
const VALUES: [&str; 7] = [
    "allowed", "weight", "slot", "period", "class", "fixed", "value",
];

pub(super) struct Layout {
    pub(super) start: Start,
    pub(super) titles: Option<Cells>,
    /// The first of the columns that name an item.
    pub(super) names: usize,
    /// The column of the value, or the first of a list's.
    pub(super) value: usize,
    /// Whether a title says that other columns hold no values.
    pub(super) has_other_columns: bool,
    pub(super) decimal: Decimal,
}

/// Finds items by their names.
pub(super) struct Finder<'a> {
    items: &'a Items<'a>,
    /// The node of each folded name, if case is ignored.
    folded: HashMap<String, NodeId>,
}

impl<'a> Finder<'a> {
    pub(super) fn new(items: &'a Items<'a>, ignore_case: bool) -> Self {
        let nodes = items.network.graph().nodes().rev().filter(|_| ignore_case);
        let folded = nodes.map(|node| (fold_case(items.network.name(node)).into(), node));
        let folded = folded.collect();
        Self { items, folded }
    }

    fn node(&self, name: &str) -> Option<NodeId> {
        let network = self.items.network;
        let folded = || self.folded.get(&*fold_case(name)).copied();
        // A list is often written as `name: 1 2 3`.
        network
            .node(name)
            .or_else(folded)
            .or_else(|| network.node(name.strip_suffix(':')?))
    }

    pub(super) fn find(&self, names: &[&str]) -> Option<Range<usize>> {
        self.items.find_by(names, |name| self.node(name))
    }

    fn is_known(&self, row: &Cells, from: usize, separator: Separator) -> bool {
        let names = [from, from + 1].map(|place| unguarded(row.get(place), separator));
        self.find(&names[..self.items.width()]).is_some()
    }

    /// `what` is the title that says most surely which column holds the values.
    pub(super) fn layout(&self, text: &Text, what: &str, options: &ReadOptions) -> Result<Layout> {
        let samples = match Listing::Coloring.separator_in(text)? {
            Some(separator) => vec![Sample::new(text, separator)],
            None => Vec::from(Separator::ALL.map(|separator| Sample::new(text, separator))),
        };
        let fit = |sample: &&Sample| {
            let is_known = |row: &&Row| {
                (0..row.cells.len().min(20)).any(|c| {
                    self.is_known(&row.cells, c, sample.separator) && (c == 0 || row.is_split())
                })
            };
            let has_value = |row: &&Row| row.cells.filled().count() > self.items.width();
            let known = sample.rows.iter().filter(is_known);
            let in_place = known
                .clone()
                .filter(|row| self.is_known(&row.cells, 0, sample.separator));
            (
                known.clone().count(),
                in_place.count(),
                known.filter(has_value).count().min(1),
                sample.parted(),
            )
        };
        let sample = samples.iter().rev().max_by_key(fit).unwrap_or(&samples[0]);
        let table = self.below_titles(sample, what, options.header);
        let width = self.items.width();
        let is_value =
            |title: &str| titles::names_colors(title) || VALUES.contains(&&*titles::plain(title));
        let is_wanted = |title: &str| {
            titles::plain(title).starts_with(what)
                || (what == "color" && titles::names_colors(title))
        };
        let titled = [&is_wanted as &dyn Fn(&str) -> bool, &is_value]
            .into_iter()
            .find_map(|test| table.places(|column| test(column.title)).first().copied());
        let known = |&from: &usize| {
            let count = table
                .rows
                .iter()
                .filter(|row| self.is_known(row, from, sample.separator))
                .count();
            (
                count,
                titles::names_nodes(table.columns[from].title),
                !table.is_index(from),
            )
        };
        let is_free =
            |from: &usize| titled.is_none_or(|value| !(*from..from + width).contains(&value));
        let starts =
            (0..table.columns.len().min(20)).filter(|&from| table.titles.is_some() || from == 0);
        let names = starts.filter(is_free).rev().max_by_key(known).unwrap_or(0);
        let value = titled.unwrap_or(if names + width < table.columns.len() || names == 0 {
            names + width
        } else {
            names - 1
        });
        let is_other = |c: usize| {
            table.titles.as_ref().is_some_and(|titles| {
                !titles.get(c).is_empty() && titles::series(titles.get(c)).is_none()
            })
        };
        Ok(Layout {
            start: table.start,
            names,
            value,
            has_other_columns: value < names || (titled.is_some() && is_other(value + 1)),
            decimal: table.decimal(value),
            titles: table.titles,
        })
    }

    /// The header is the last row above the first that names an item or holds a number, or a row
    /// with the title of the values where the rows below have numbers.
    fn below_titles<'s>(&self, sample: &'s Sample, what: &str, header: Option<bool>) -> Table<'s> {
        let (separator, rows) = (sample.separator, &sample.rows[..]);
        let value = |row: &Row| row.cells.get(self.items.width()).to_owned();
        let is_title = |cell: &str| titles::names_colors(cell) || titles::plain(cell) == what;
        let is_data = |row: &Row| {
            let names_one =
                (0..row.cells.len().min(20)).any(|c| self.is_known(&row.cells, c, separator));
            let is_numbering = value(row) == "1" && row.cells.get(0) == "0" && !names_one;
            (names_one
                || is_number(&value(row))
                || (row.cells.len() > 1 && is_missing(&value(row)) && row.is_split()))
                && !is_numbering
                && (is_number(&value(row)) || !row.cells.iter().skip(1).any(is_title))
        };
        let first = match header {
            Some(false) => 0,
            _ => rows
                .iter()
                .take(TITLE_ROWS)
                .position(is_data)
                .unwrap_or(usize::from(
                    rows.first()
                        .is_some_and(|row| row.cells.iter().any(is_title)),
                )),
        };
        let first = first.max(usize::from(header == Some(true))).min(rows.len());
        let above = first.checked_sub(1).map(|place| &rows[place]);
        Table::new(
            separator,
            above.filter(|row| row.is_split() || header == Some(true)),
            &rows[first..],
        )
    }

    /// The error for names that are no item's.
    pub(super) fn unknown(&self, names: &[&str]) -> Error {
        let (network, whole) = (self.items.network, self.items.joined(names));
        let names = if self.items.has_sides {
            &[&*whole]
        } else {
            names
        };
        let Some(name) = names.iter().find(|name| self.node(name).is_none()) else {
            let message = format!(
                "no edge joins {} and {}",
                quote(names[0]),
                quote(names[names.len() - 1])
            );
            return Error::new(ErrorKind::Inconsistent, message);
        };
        if let Err(error) = crate::names::check_decoded(name) {
            return error;
        }
        let twin = network
            .names()
            .find(|other| fold_case(other) == fold_case(name));
        let hint = match (twin, network.names().next()) {
            (Some(twin), _) => {
                Message::from(format!("it has {}, and ", quote(twin)))
                    + Setting::new("ignore_case")
                    + " makes them one"
            }
            (None, Some(example)) => format!("its names are like {}", quote(example)).into(),
            (None, None) => "it is empty".into(),
        };
        let start = Message::from(format!("the input has nothing named {}; ", quote(name)));
        Error::new(ErrorKind::Inconsistent, start + hint)
    }
}
