//! Which rows of an edge table are data, and which columns are the ends and the weight.

use std::collections::HashSet;

use super::cells::Cells;
use super::header::{self, Parts, column_named, first_two};
use super::lookalike;
use super::number::{Decimal, are_numbers, is_missing};
use super::sample::{Row, Sample, column};
use super::separator::has_attributes;
use super::words::{is_no_weight, is_relation, named_ends, plain, weight_rank};
use crate::error::quote;
use crate::{Columns, Error, ErrorKind, ReadOptions, Result};

/// Columns past this many are used only if the user asks for them.
const WIDEST: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Weight {
    None,
    Column(usize, Decimal),
    /// In the `{'weight': 0.5}` that networkx writes after the ends.
    Attributes,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub(crate) separator: u8,
    /// The header's line and a name for each column.
    pub(crate) header: Option<(u64, Vec<String>)>,
    /// Rows above this line are the header or titles.
    pub(crate) first_line: u64,
    pub(crate) ends: [usize; 2],
    pub(crate) weight: Weight,
    /// How many cells a row may have.
    pub(crate) width: usize,
    /// The columns that hold something and are not used.
    pub(crate) unused: Vec<usize>,
    /// Whether the file says that chromanet wrote it, so that every row is what it seems.
    pub(crate) as_written: bool,
}

impl Layout {
    /// The layout of a table that chromanet wrote.
    pub(crate) fn as_written(sample: &Sample) -> Self {
        let top = sample.rows.first();
        let width = top.map_or(2, |row| row.cells.len().clamp(2, 3));
        let header = top.filter(|_| sample.separator == b',');
        Self {
            separator: sample.separator,
            header: header.map(|row| (row.line, names(&row.cells, 0))),
            first_line: top.map_or(0, |row| row.line + u64::from(header.is_some())),
            ends: [0, 1],
            weight: match width {
                3 => Weight::Column(2, Decimal::Point),
                _ => Weight::None,
            },
            width,
            unused: Vec::new(),
            as_written: true,
        }
    }

    pub(crate) fn find(sample: &Sample, options: &ReadOptions) -> Result<Self> {
        let parts = header::split(sample, options);
        if options.columns().is_none() && options.format().is_none() {
            lookalike::refuse(&parts)?;
        }
        let shift = usize::from(has_row_names(&parts, sample.separator));
        let header = parts.header.map(|row| (row.line, names(&row.cells, shift)));
        let (ends, weight) = match options.columns() {
            Some(columns) => chosen(columns, &parts, shift)?,
            None => guessed(&parts, header.as_ref().map(|h| &h.1[..]), shift),
        };
        let top = parts.header.or(parts.data.first());
        let width = top.map_or(2, |row| row.cells.len() + shift).max(2);
        let mut layout = Self {
            separator: sample.separator,
            first_line: top.map_or(0, |row| row.line + u64::from(header.is_some())),
            header,
            ends,
            weight: weight.map_or(Weight::None, |c| {
                Weight::Column(c, Decimal::of(column(parts.data, c), sample.separator))
            }),
            width: width.max(weight.map_or(0, |c| c + 1)),
            unused: (shift..width.min(WIDEST))
                .filter(|c| !ends.contains(c) && Some(*c) != weight)
                .filter(|&c| column(parts.data, c).any(|cell| !cell.is_empty()))
                .collect(),
            as_written: false,
        };
        if has_attributes(parts.data) && layout.header.is_none() && options.columns().is_none() {
            (layout.weight, layout.width) = (Weight::Attributes, usize::MAX);
            layout.unused.clear();
        }
        Ok(layout)
    }

    /// Whether a row is the header again, as where files were joined.
    #[inline]
    pub(crate) fn is_header(&self, cells: &Cells) -> bool {
        let names = self.header.as_ref().filter(|_| !self.as_written);
        names.is_some_and(|(_, names)| names.iter().zip(0..).all(|(name, c)| name == cells.get(c)))
    }

    /// A column's name, or `column 3`.
    pub(crate) fn label(&self, column: usize) -> String {
        match self.header.as_ref().and_then(|header| header.1.get(column)) {
            Some(name) if !name.is_empty() => name.clone(),
            _ => format!("column {}", column + 1),
        }
    }
}

fn names(cells: &Cells, shift: usize) -> Vec<String> {
    let names = std::iter::repeat_n("", shift).chain(cells.iter().take(cells.width()));
    names.take(WIDEST).map(String::from).collect()
}

/// Whether each row starts with a number of its own that the header has no cell for, as R writes.
fn has_row_names(parts: &Parts, separator: u8) -> bool {
    let mut seen = HashSet::new();
    let mut is_new = |row: &Row| {
        row.cells
            .get(0)
            .parse::<u64>()
            .is_ok_and(|n| seen.insert(n))
    };
    separator != b','
        && !parts.data.is_empty()
        && parts.header.is_some_and(|header| {
            let width = header.cells.len() + 1;
            parts
                .data
                .iter()
                .all(|row| row.cells.width() == width && is_new(row))
        })
}

fn chosen(columns: &Columns, parts: &Parts, shift: usize) -> Result<([usize; 2], Option<usize>)> {
    let refuse = |message: String| Error::new(ErrorKind::InvalidOption, message);
    let rows = parts.header.into_iter().chain(parts.data);
    let width = rows.map(|row| row.cells.len()).max().unwrap_or(0);
    let find = |name: &String| match (name.parse::<usize>(), parts.header) {
        (Ok(number), _) if (1..=width).contains(&number) => Ok(number - 1),
        (Ok(number), _) => Err(refuse(format!(
            "--columns asks for column {number}, but the columns are 1 to {width}"
        ))),
        (_, Some(header)) => column_named(&header.cells, name)
            .map(|c| c + shift)
            .ok_or_else(|| {
                let names: Vec<_> = header.cells.filled().take(30).map(quote).collect();
                let (name, names) = (quote(name), names.join(", "));
                refuse(format!(
                    "--columns asks for {name}, but the columns are {names}"
                ))
                .at_line(header.line)
            }),
        (_, None) => Err(refuse(format!(
            "--columns asks for {}, but no header holds those names; give the columns' numbers",
            quote(name)
        ))),
    };
    let ends = [find(&columns.ends[0])?, find(&columns.ends[1])?];
    let weight = columns.weight.as_ref().map(find).transpose()?;
    if ends[0] == ends[1] || weight.is_some_and(|c| ends.contains(&c)) {
        return Err(refuse("--columns names one column twice".into()));
    }
    Ok((ends, weight))
}

fn guessed(parts: &Parts, names: Option<&[String]>, shift: usize) -> ([usize; 2], Option<usize>) {
    let data = parts.data;
    let filled = |c: usize| column(data, c).any(|cell| !cell.is_empty());
    let (Some(header), Some(names)) = (parts.header, names) else {
        let ends = first_two(data.iter());
        let next = ends[1] + 1;
        if filled(next)
            && !are_numbers(column(data, next))
            && column(data, ends[1]).all(is_relation)
        {
            return ([ends[0], next], None);
        }
        let is_weight = are_numbers(column(data, next)) || column(data, next).all(is_missing);
        return (ends, (filled(next) && is_weight).then_some(next));
    };
    let names: Vec<String> = names.iter().map(|name| plain(name)).collect();
    let ends = match named_ends(&header.cells) {
        Some(ends) => ends.map(|c| c + shift),
        None => {
            let is_end = |c: &usize| !names[*c].is_empty() && weight_rank(&names[*c]).is_none();
            let mut candidates = (0..names.len()).filter(is_end);
            let pair = candidates.next().zip(candidates.next());
            pair.map_or_else(|| first_two(data.iter()), <[usize; 2]>::from)
        }
    };
    let others = (0..names.len()).filter(|c| !ends.contains(c) && filled(*c));
    let numeric = |c: &usize| are_numbers(column(data, *c));
    // A column that is called the weight is one, even if its cells turn out not to be numbers.
    let ranked = others
        .clone()
        .filter_map(|c| Some((weight_rank(&names[c])?, c)));
    let named = ranked.filter(|(rank, c)| *rank == 0 || numeric(c)).min();
    let mut unnamed = others.filter(|c| !is_no_weight(&names[*c]) && numeric(c));
    let only = unnamed.next().filter(|_| unnamed.next().is_none());
    (ends, named.map(|(_, c)| c).or(only))
}
