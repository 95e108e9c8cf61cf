//! Tables that give items their colors, allowed colors or weights.

use std::collections::HashMap;

use chromanet_graph::Network;

use super::Items;
use super::value_layout::{Finder, Layout};
use crate::error::quote;
use crate::foreign::reject_all_but_tables;
use crate::number::{is_missing, is_number, is_spreadsheet_error};
use crate::source::Text;
use crate::table::rows::reach_rows;
use crate::table::{Cells, Table};
use crate::{Error, ErrorKind, Limit, Loaded, ReadOptions, Report, Result, SkipKind, Source};

/// Reads a color for each node of a network, in order of id, from a table of names and colors.
///
/// Colors are whole numbers from 0 up, which are kept as they are, or else words such as `red`,
/// which are numbered as they come. Of the options, the limits, the header and the rule for case
/// apply. Pass the result to [`chromanet_graph::verify()`] to learn whether it is proper.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, read_coloring, read_graph};
///
/// let options = ReadOptions::new();
/// let network = read_graph(Source::bytes("a b\nb c\n"), &options)?.into_data();
/// let colors = read_coloring(Source::bytes("node,color\nc,1\nb,2\na,1\n"), &network, &options)?;
/// assert_eq!(colors.data(), &[1, 2, 1]);
/// # Ok::<(), chromanet_io::Error>(())
/// ```
///
/// # Errors
/// [`ErrorKind::Inconsistent`] for a node that is missing, repeated or not in the network, and
/// as for any other file.
pub fn read_coloring(
    source: impl Into<Source>,
    network: &Network,
    options: &ReadOptions,
) -> Result<Loaded<Vec<u32>>> {
    let (source, items) = (source.into(), Items::nodes(network));
    let origin = crate::error::Origin::new(source.name());
    let (mut words, mut has_numbers) = (HashMap::<String, u32>::new(), false);
    let add = |entry: &mut Option<(u32, u64)>, row: &Values| {
        let (name, cell) = (row.name(), row.only("color")?);
        if let Some((_, line)) = entry {
            let message = format!(
                "the node {name} was colored on line {line} already; a coloring lists every node once"
            );
            return Err(Error::new(ErrorKind::Inconsistent, message));
        } else if is_missing(cell) {
            return Err(Error::syntax(format!("{name} has no color beside it")));
        }
        has_numbers |= is_number(cell);
        let next = words.len() as u32;
        let color = match is_number(cell) {
            true => color(cell)?,
            false => *words.entry(cell.to_owned()).or_insert(next),
        };
        if has_numbers && !words.is_empty() {
            let message = format!(
                "the color {} does not fit those above: colors are all whole numbers, or all words",
                quote(cell)
            );
            return Err(Error::syntax(message));
        }
        *entry = Some((color, row.line));
        Ok(())
    };
    let (entries, report) = items
        .read(source, options, "color", Repeat::Next, None, add)?
        .into_parts();
    let mut missing = network
        .names()
        .zip(&entries)
        .filter(|node| node.1.is_none());
    if let Some((first, _)) = missing.next() {
        let message = format!(
            "the node {} has no color (nodes with none: {} of {}); a coloring lists every node once",
            quote(first),
            missing.count() + 1,
            entries.len(),
        );
        return Err(Error::new(ErrorKind::Inconsistent, message).within(&origin));
    }
    let colors = entries.into_iter().flatten().map(|entry| entry.0);
    Ok(Loaded::new(colors.collect(), report))
}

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
            None,
            add_color,
        )
    }

    /// As [`Self::read_colors`], for a coloring from before the items changed. The names of those
    /// that no longer exist go into `gone`.
    ///
    /// # Errors
    /// [`ErrorKind::Inconsistent`] for a node with two colors, and as for any file.
    pub fn read_old_colors(
        &self,
        source: impl Into<Source>,
        options: &ReadOptions,
        gone: &mut Vec<String>,
    ) -> Result<Loaded<Vec<Option<u32>>>> {
        // A pair may have had more edges than it has now.
        let add = |entry: &mut Option<u32>, row: &Values| match entry {
            Some(_) if self.width() == 2 => Ok(()),
            _ => add_color(entry, row),
        };
        self.read(
            source.into(),
            options,
            "color",
            Repeat::Next,
            Some(gone),
            add,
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
        let add = |entry: &mut Option<Vec<u32>>, row: &Values| {
            let list = entry.get_or_insert_default();
            let words = row
                .cells()
                .flat_map(|cell| cell.split([' ', ',', ';', '|', '[', ']', '{', '}']));
            for word in words.filter(|word| !word.is_empty()) {
                list.push(color(word)?);
                listed += 1;
                options.limits.check(Limit::Edges, listed)?;
            }
            Ok(())
        };
        self.read(source.into(), options, "allowed", Repeat::All, None, add)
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
        let add = |entry: &mut Option<f64>, row: &Values| {
            let cell = row.only("weight")?;
            let weight = row
                .layout
                .decimal
                .read(cell)
                .filter(|&weight| weight >= 0.0);
            if weight.is_none() && !is_missing(cell) {
                let message = format!("the weight {} is not a plain number from 0 up", quote(cell));
                return Err(Error::syntax(message));
            }
            row.set(entry, weight, "weight")
        };
        self.read(source.into(), options, "weight", Repeat::All, None, add)
    }

    /// `what` is the usual title of the values. An unknown name is an error, or goes into `gone`.
    fn read<T: Clone>(
        &self,
        source: Source,
        options: &ReadOptions,
        what: &'static str,
        repeat: Repeat,
        mut gone: Option<&mut Vec<String>>,
        mut add: impl FnMut(&mut Option<T>, &Values) -> Result<()>,
    ) -> Result<Loaded<Vec<Option<T>>>> {
        let finder = Finder::new(self, options.ignore_case);
        let read = |entries: &mut Vec<Option<T>>, text: &mut Text, report: &mut Report| {
            reject_all_but_tables(text, "a table of names and values")?;
            reach_rows(text, report)?;
            report.set_format("item-table");
            let layout = &finder.layout(text, what, options)?;
            let mut rows = Table::open(layout.start, layout.titles.as_ref(), text, report)?;
            while rows.advance()? {
                let mut add_row = || {
                    let names =
                        &[rows.name(layout.names)?, rows.name(layout.names + 1)?][..self.width()];
                    let Some(named) = finder.find(names) else {
                        let gone = gone.as_mut().ok_or_else(|| finder.unknown(names))?;
                        gone.push(names.join("–"));
                        return Ok(());
                    };
                    let named = &mut entries[named];
                    let entry = &mut named[match repeat {
                        Repeat::Next => named.partition_point(Option::is_some).min(named.len() - 1),
                        Repeat::All => 0,
                    }];
                    let (cells, line) = (&*rows, rows.line());
                    add(
                        entry,
                        &Values {
                            cells,
                            line,
                            items: self,
                            names,
                            layout,
                        },
                    )?;
                    report.leave_out(
                        SkipKind::Incomplete,
                        "row with no value",
                        entry.is_none().into(),
                    );
                    Ok(())
                };
                add_row().map_err(|error| rows.locate(error))?;
                report.add_records(1);
            }
            rows.finish(report);
            Ok(())
        };
        let finish = |mut entries: Vec<Option<T>>, _: &mut Report| {
            if let Repeat::All = repeat {
                self.fill_repeats(&mut entries);
            }
            Ok(entries)
        };
        super::read_texts(source, options, vec![None; self.count()], read, finish)
    }
}

/// Which of the edges between one pair a row speaks of.
#[derive(Clone, Copy)]
enum Repeat {
    Next,
    All,
}

/// A row, and the names of its item.
struct Values<'a> {
    cells: &'a Cells,
    line: u64,
    items: &'a Items<'a>,
    names: &'a [&'a str],
    layout: &'a Layout,
}

impl Values<'_> {
    fn name(&self) -> String {
        quote(&self.items.joined(self.names))
    }

    /// The cells that hold values.
    fn cells(&self) -> impl Iterator<Item = &str> {
        let count = if self.layout.has_other_columns {
            1
        } else {
            usize::MAX
        };
        self.cells.iter().skip(self.layout.value).take(count)
    }

    fn only(&self, what: &str) -> Result<&str> {
        let cell = self.cells.get(self.layout.value);
        if self.cells().skip(1).any(|cell| !cell.is_empty()) {
            return Err(Error::syntax(format!(
                "the row has {} cells, but should have only a {what} after {}; check the order of \
                 the files, or add a header with a column titled {what}",
                self.cells.width(),
                self.name(),
            )));
        } else if is_spreadsheet_error(cell) {
            let message = format!(
                "the {what} is a spreadsheet's error, {cell}; mend the formula, or leave the cell empty"
            );
            return Err(Error::syntax(message));
        }
        Ok(cell)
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
            let message = format!(
                "{} has the {what} {value} here, and {earlier} in an earlier row",
                self.name()
            );
            return Err(Error::new(ErrorKind::Inconsistent, message));
        }
        *entry = value.or(entry.take());
        Ok(())
    }
}

fn add_color(entry: &mut Option<u32>, row: &Values) -> Result<()> {
    let cell = row.only("color")?;
    let given = Some(cell).filter(|&cell| !is_missing(cell) && cell != "-1");
    row.set(entry, given.map(color).transpose()?, "color")
}

fn color(cell: &str) -> Result<u32> {
    // numpy and spreadsheets write whole numbers as 1.0 or 1e+00.
    let whole = cell
        .parse::<f64>()
        .ok()
        .filter(|&number| f64::from(number as u32) == number);
    whole.map(|number| number as u32).ok_or_else(|| {
        let (cell, highest) = (quote(cell), u32::MAX);
        Error::syntax(format!(
            "the color {cell} is not one of the whole numbers from 0 to {highest}"
        ))
    })
}
