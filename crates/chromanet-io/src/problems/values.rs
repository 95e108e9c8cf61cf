//! Tables that give items their colors, allowed colors or weights.

use std::collections::HashMap;
use std::ops::Range;

use chromanet_graph::NodeId;
use chromanet_graph::message::{Message, Setting, WarningKind};

use super::Items;
use crate::error::quote;
use crate::foreign::reject_all_but_tables;
use crate::names::fold_case;
use crate::source::Text;
use crate::table::cells::Cells;
use crate::table::number::{Decimal, is_missing};
use crate::table::rows::{Rows, reach_rows, unguarded};
use crate::table::sample::{Row, SEPARATORS, Sample, column};
use crate::table::words::{names_colors, plain};
use crate::{Error, ErrorKind, Limit, Loaded, ReadOptions, Report, Result, Source};

impl Items<'_> {
    /// Reads fixed colors, or a coloring that may leave items out. Colors are whole numbers from 0.
    /// A blank, `NA` or `-1` is no color.
    ///
    /// # Errors
    /// [`ErrorKind::Inconsistent`] for an unknown item or one with two colors, and as for any file.
    pub fn read_colors(
        &self,
        source: impl Into<Source>,
        options: &ReadOptions,
    ) -> Result<Loaded<Vec<Option<u32>>>> {
        self.read(
            source.into(),
            options,
            "color",
            Repeat::Next,
            |entry, row| {
                let cell = row.only("color")?;
                row.set(
                    entry,
                    (!is_missing(cell) && cell != "-1")
                        .then(|| color(cell))
                        .transpose()?,
                    "color",
                )
            },
        )
    }

    /// Reads lists of allowed colors. A list may fill several cells, or one cell with spaces, commas
    /// or semicolons in it, or several rows. A name with nothing beside it has an empty list. The
    /// listed colors count against the limit on edges.
    ///
    /// # Errors
    /// [`ErrorKind::Inconsistent`] for an unknown item, and as for any file.
    pub fn read_allowed(
        &self,
        source: impl Into<Source>,
        options: &ReadOptions,
    ) -> Result<Loaded<Vec<Option<Vec<u32>>>>> {
        let mut listed = 0;
        self.read(
            source.into(),
            options,
            "allowed colors",
            Repeat::All,
            |entry: &mut Option<Vec<u32>>, row| {
                let list = entry.get_or_insert_default();
                let cells = row.cells.iter().skip(row.first);
                for word in
                    cells.flat_map(|cell| cell.split([' ', ',', ';', '|', '[', ']', '{', '}']))
                {
                    if !word.is_empty() {
                        list.push(color(word)?);
                        listed += 1;
                        options.limits().check(Limit::Edges, listed)?;
                    }
                }
                Ok(())
            },
        )
    }

    /// Reads weights, which are numbers from 0 up. A blank or `NA` is no weight.
    ///
    /// # Errors
    /// [`ErrorKind::Inconsistent`] for an unknown item or one with two weights, and as for any file.
    pub fn read_weights(
        &self,
        source: impl Into<Source>,
        options: &ReadOptions,
    ) -> Result<Loaded<Vec<Option<f64>>>> {
        self.read(
            source.into(),
            options,
            "weight",
            Repeat::All,
            |entry, row| {
                let cell = row.only("weight")?;
                let weight = row.decimal.read(cell).filter(|&weight| weight >= 0.0);
                if weight.is_none() && !is_missing(cell) {
                    return Err(Error::syntax(format!(
                        "the weight {} is not a plain number from 0 up",
                        quote(cell)
                    )));
                }
                row.set(entry, weight, "weight")
            },
        )
    }

    fn read<T: Clone>(
        &self,
        source: Source,
        options: &ReadOptions,
        what: &'static str,
        repeat: Repeat,
        mut add: impl FnMut(&mut Option<T>, &Values) -> Result<()>,
    ) -> Result<Loaded<Vec<Option<T>>>> {
        let finder = Finder::new(self, options.ignore_case());
        let read = |entries: &mut Vec<Option<T>>, text: &mut Text, report: &mut Report| {
            reject_all_but_tables(text, &format!("a table of names and {what}"))?;
            reach_rows(text, report)?;
            report.set_format("item-table");
            let (sample, first, origin) = (
                finder.best_sample(text),
                self.width(),
                text.origin().clone(),
            );
            let decimal = Decimal::of(column(&sample.rows, first), sample.separator);
            let mut rows = Rows::new(text, sample.separator);
            let is_header = |row| finder.is_header(row, sample.separator);
            if options
                .header()
                .unwrap_or_else(|| sample.rows.first().is_some_and(is_header))
                && rows.advance()?
            {
                report
                    .header
                    .get_or_insert_with(|| rows.cells.iter().map(String::from).collect());
            }
            let mut first_blank = None;
            while rows.advance()? {
                let mut add_row = || {
                    let names = &[rows.name(0)?, rows.name(1)?][..first];
                    let named =
                        &mut entries[finder.find(names).ok_or_else(|| finder.unknown(names))?];
                    let entry = &mut named[match repeat {
                        Repeat::Next => named.partition_point(Option::is_some).min(named.len() - 1),
                        Repeat::All => 0,
                    }];
                    add(
                        entry,
                        &Values {
                            cells: &rows.cells,
                            first,
                            decimal,
                        },
                    )?;
                    first_blank = first_blank.or(entry.is_none().then_some(rows.line));
                    Ok(())
                };
                add_row().map_err(|error| rows.locate(error))?;
                report.add_records(1);
            }
            if let Some(line) = first_blank {
                let warning = format!(
                    "{origin}, line {line}: this row, like any other with no {what}, was left out"
                );
                report.add_warning(WarningKind::LeftOut, warning);
            }
            rows.finish(report);
            Ok(())
        };
        super::read_texts(
            source,
            options,
            vec![None; self.count()],
            read,
            |mut entries, _| {
                if let Repeat::All = repeat {
                    self.fill_repeats(&mut entries);
                }
                Ok(entries)
            },
        )
    }
}

/// Which of the edges between one pair a row speaks of.
#[derive(Clone, Copy)]
enum Repeat {
    Next,
    All,
}

/// The cells of a row, of which those from `first` on hold values.
struct Values<'a> {
    cells: &'a Cells,
    first: usize,
    decimal: Decimal,
}

impl Values<'_> {
    fn only(&self, what: &str) -> Result<&str> {
        match self.cells.width() {
            width if width > self.first + 1 => {
                let names = if self.first == 1 {
                    "a name"
                } else {
                    "two names"
                };
                Err(Error::syntax(format!(
                    "the row has {width} cells, but should have {names} and a {what}"
                )))
            }
            _ => Ok(self.cells.get(self.first)),
        }
    }

    fn set<T: PartialEq + std::fmt::Display>(
        &self,
        entry: &mut Option<T>,
        value: Option<T>,
        what: &str,
    ) -> Result<()> {
        if let (Some(earlier), Some(value)) = (&*entry, &value)
            && earlier != value
        {
            let name = quote(
                &self
                    .cells
                    .iter()
                    .take(self.first)
                    .collect::<Vec<_>>()
                    .join("–"),
            );
            let message =
                format!("{name} has the {what} {value} here, and {earlier} in an earlier row");
            return Err(Error::new(ErrorKind::Inconsistent, message));
        }
        *entry = value.or(entry.take());
        Ok(())
    }
}

fn color(cell: &str) -> Result<u32> {
    // numpy and spreadsheets write whole numbers as 1.0 or 1e+00.
    let whole = cell
        .parse::<f64>()
        .ok()
        .filter(|&number| f64::from(number as u32) == number);
    whole.map(|number| number as u32).ok_or_else(|| {
        Error::syntax(format!(
            "the color {} is not a whole number from 0 to {}",
            quote(cell),
            u32::MAX
        ))
    })
}

struct Finder<'a> {
    items: &'a Items<'a>,
    /// The node of each folded name, if case is ignored.
    folded: HashMap<String, NodeId>,
}

impl<'a> Finder<'a> {
    fn new(items: &'a Items<'a>, ignore_case: bool) -> Self {
        let nodes = items.network.graph().nodes().rev().filter(|_| ignore_case);
        let folded = nodes
            .map(|node| (fold_case(items.network.name(node)).into(), node))
            .collect();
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

    fn find(&self, names: &[&str]) -> Option<Range<usize>> {
        self.items.find_by(names, |name| self.node(name))
    }

    fn is_known(&self, row: &Row, separator: u8) -> bool {
        let names = [0, 1].map(|place| unguarded(row.cells.get(place), separator));
        self.find(&names[..self.items.width()]).is_some()
    }

    /// The sample under the separator with which most rows name an item, or else split.
    fn best_sample(&self, text: &Text) -> Sample {
        let score = |&separator: &u8| {
            let rows = Sample::new(text, separator).rows;
            let known = rows
                .iter()
                .filter(|row| self.is_known(row, separator))
                .count();
            (known, rows.iter().filter(|row| row.is_split()).count())
        };
        let separator = SEPARATORS.into_iter().rev().max_by_key(score);
        Sample::new(text, separator.unwrap_or(b'\t'))
    }

    fn is_header(&self, row: &Row, separator: u8) -> bool {
        let value = row.cells.get(self.items.width());
        let title = plain(value);
        let is_word = value.starts_with(char::is_alphabetic) && !is_missing(value);
        is_word && (names_colors(&title) || title == "weight" || !self.is_known(row, separator))
    }

    fn unknown(&self, names: &[&str]) -> Error {
        let network = self.items.network;
        let message = match names.iter().find(|name| self.node(name).is_none()) {
            None => format!(
                "no edge joins {} and {}",
                quote(names[0]),
                quote(names[names.len() - 1])
            )
            .into(),
            Some(name) => {
                let start = Message::from(format!("the input has nothing named {}; ", quote(name)));
                match (
                    network
                        .names()
                        .find(|other| fold_case(other) == fold_case(name)),
                    network.names().next(),
                ) {
                    (Some(twin), _) => {
                        start
                            + format!("it has {}, and ", quote(twin))
                            + Setting::new("ignore_case")
                            + " makes them one"
                    }
                    (None, Some(example)) => {
                        start + format!("its names are like {}", quote(example))
                    }
                    (None, None) => start + "it is empty",
                }
            }
        };
        Error::new(ErrorKind::Inconsistent, message)
    }
}
