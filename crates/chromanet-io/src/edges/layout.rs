//! Where an edge table keeps what, and so what each of its rows says.

use super::attributes;
use super::ends::{self, Form, split_joined};
use super::producers::{self, Producer};
use super::raw::Raw;
use super::weight::{self, Weight};
use crate::error::quote;
use crate::number::Decimal;
use crate::sink::Sink;
use crate::table::keep::Keep;
use crate::table::missing::Names;
use crate::table::{Cells, Column, Separator, Start, Table, titles};
use crate::{Columns, Error, ErrorKind, Message, ReadOptions, Result, Setting};

#[derive(Debug)]
pub(super) struct Layout {
    pub(super) start: Start,
    pub(super) titles: Option<Cells>,
    /// How many cells a row may fill.
    width: usize,
    pub(super) ends: [usize; 2],
    pub(super) form: Form,
    pub(super) names: Names,
    pub(super) weight: Weight,
    pub(super) keep: Keep,
    pub(super) raw: Option<Raw>,
}

/// What a row says.
pub(super) enum Entry<'a> {
    /// Two names. Under [`Form::Partners`] the second is a list, and may be empty.
    Edge([&'a str; 2], Option<f64>),
    /// It fails the condition at this place.
    Fails(usize),
    MissingName,
}

impl Layout {
    /// Settles the layout, and tells the sink of it.
    pub(super) fn new(table: &Table, options: &ReadOptions, sink: &mut Sink) -> Result<Self> {
        let producer = producers::of(table);
        let (ends, form) = ends::find(table, producer, options)?;
        let has_baits = producer.is_some_and(|p| p.has_baits) && options.columns.is_none();
        let bait = ends::bait(table, ends).or(has_baits.then_some(0));
        let raw = Raw::find(table, (ends, bait), producer, options, sink)?;
        let weight = match raw {
            Some(_) => Weight::None,
            None => weight::find(table, ends, producer, options, sink)?,
        };
        // Only a data frame leaves names out, and chromanet's own header is no sign of one.
        let names = match has_own_header(table) {
            true => Names::new(table, &[], false, options),
            false => Names::new(table, &ends, table.titles.is_some(), options),
        };
        let mut layout = Self::with(table, ends, form, names, weight, options)?;
        layout.raw = raw;
        layout.cut(table, producer)?;
        if options.columns.is_some() {
            layout.width = usize::MAX;
        } else {
            layout.check_verdicts(table)?;
            layout.note_unused(table, sink);
        }
        sink.begin_table(bait, layout.is_in_thousandths(table, producer));
        layout.describe(table, sink)?;
        Ok(layout)
    }

    /// The layout of a table that chromanet wrote.
    pub(super) fn as_written(
        table: &Table,
        options: &ReadOptions,
        sink: &mut Sink,
    ) -> Result<Self> {
        let weight = match table.columns.len() {
            ..=2 => Weight::None,
            _ => Weight::Column(2, Decimal::Point),
        };
        let names = Names::literal(table.start.separator);
        sink.begin_own();
        let layout = Self::with(table, [0, 1], Form::Pair, names, weight, options)?;
        layout.describe(table, sink)?;
        Ok(layout)
    }

    fn with(
        table: &Table,
        ends: [usize; 2],
        form: Form,
        names: Names,
        weight: Weight,
        options: &ReadOptions,
    ) -> Result<Self> {
        let column = weight.column();
        let first = table.titles.as_ref().or(table.rows.first().copied());
        let least = column.map_or(2, |column| column + 1);
        Ok(Self {
            start: table.start,
            titles: table.titles.clone(),
            width: first.map_or(0, Cells::len).max(least),
            ends,
            form,
            names,
            weight,
            keep: Keep::of(&options.keep, table, column)?,
            raw: None,
        })
    }

    /// Leaves out the pairs that the producer rejects, unless the options cut by the same column.
    fn cut(&mut self, table: &Table, producer: Option<&Producer>) -> Result<()> {
        if let Some((titles, test)) = producer.and_then(|producer| producer.cut)
            && let Some(column) = titles.iter().find_map(|title| table.titled(title))
            && self.keep.columns().all(|tested| tested != column)
        {
            let condition = format!("{}{test}", table.label(column)).parse()?;
            self.keep.add(&condition, column, table.decimal(column));
        }
        Ok(())
    }

    /// Refuses a table with a column that says whether each pair interacts, unless it is tested.
    fn check_verdicts(&self, table: &Table) -> Result<()> {
        const ANSWERS: [[&str; 2]; 6] = [
            ["1", "0"],
            ["1.0", "0.0"],
            ["1", "-1"],
            ["true", "false"],
            ["yes", "no"],
            ["positive", "negative"],
        ];
        for (place, column) in table.columns.iter().enumerate() {
            let holds = |answers: &&[&str; 2]| {
                column
                    .distinct
                    .iter()
                    .all(|cell| answers.iter().any(|a| a.eq_ignore_ascii_case(cell)))
            };
            if titles::names_a_verdict(column.title)
                && !column.values.is_empty()
                && !self.uses(place)
                && let Some(answers) = ANSWERS.iter().find(holds)
            {
                let answer = answers[usize::from(titles::plain(column.title).contains("negative"))];
                let advice = Message::from("keep the pairs that do with ")
                    + Setting::new("keep").with_value(format!("{}={answer}", column.title))
                    + ", or all with "
                    + table.setting(&self.ends);
                let cause = format!(
                    "the column {} says whether a pair interacts",
                    quote(column.title)
                );
                return Err(table.refusal(ErrorKind::Ambiguous, &cause, advice));
            }
        }
        Ok(())
    }

    /// Whether a least score above 1 means thousandths, as STRING's users give it.
    fn is_in_thousandths(&self, table: &Table, producer: Option<&Producer>) -> bool {
        let Weight::Column(column, decimal) = self.weight else {
            return false;
        };
        let is_string = producer.is_some_and(|p| p.in_thousandths)
            || table.titled("combinedscore") == Some(column);
        let are_shares = |column: &Column| {
            column
                .values
                .iter()
                .all(|cell| decimal.read(cell).is_some_and(|x| x <= 1.0))
        };
        is_string && table.columns.get(column).is_some_and(are_shares)
    }

    fn uses(&self, column: usize) -> bool {
        self.ends.contains(&column)
            || self.weight.column() == Some(column)
            || (column == 2 && matches!(self.weight, Weight::Attribute(_)))
            || self.keep.columns().any(|tested| tested == column)
            || self.raw.iter().flat_map(Raw::columns).any(|c| c == column)
    }

    fn note_unused(&self, table: &Table, sink: &mut Sink) {
        let is_unused =
            |&c: &usize| !table.columns[c].values.is_empty() && !self.uses(c) && !table.is_index(c);
        let unused = Vec::from_iter((0..table.columns.len()).filter(is_unused));
        let mut shown = Vec::from_iter(unused.iter().take(5).map(|&c| quote(&table.label(c))));
        if unused.len() > shown.len() {
            shown.push(format!("and {} more", unused.len() - shown.len()));
        }
        if !unused.is_empty() {
            let note = format!(
                "columns that were not used: {}; choose others with ",
                shown.join(", ")
            );
            sink.report().note(Message::from(note) + Columns::pattern());
        }
    }

    fn describe(&self, table: &Table, sink: &mut Sink) -> Result<()> {
        let [a, b] = self.ends;
        let ends = [a, if self.form == Form::Joined { a } else { b }].map(|end| table.label(end));
        let report = sink.report();
        if let Form::Partners(mark) = self.form {
            report.note(format!(
                "{} lists partners, with {mark:?} between them",
                quote(&ends[1])
            ));
        }
        if report.ends.is_none() {
            report.weight = self.weight.column().map(|column| table.label(column));
            report.ends = Some(ends);
        }
        report.has_asked_ids |= matches!(self.form, Form::PairOr(_));
        match self.weight {
            Weight::None => sink.expect_no_weights(),
            _ => Ok(()),
        }
    }

    #[inline]
    pub(super) fn entry<'a>(&self, cells: &'a Cells) -> Result<Entry<'a>> {
        if cells.len() > self.width && cells.width() > self.width {
            return Err(self.too_wide(cells));
        }
        let is_list = matches!(self.form, Form::Partners(_));
        if cells.len() <= self.ends[0].max(self.ends[1]) && !is_list {
            return Err(self.too_short(cells));
        }
        if let Some(place) = self.keep.failure(cells)? {
            return Ok(Entry::Fails(place));
        }
        let Some(names) = self.names(cells)? else {
            return Ok(Entry::MissingName);
        };
        let weight = match &self.weight {
            Weight::None => None,
            Weight::Column(column, decimal) => decimal.weight(cells.get(*column))?,
            Weight::Attribute(name) => Decimal::Point.weight(attributes::value(cells, name)?)?,
        };
        Ok(Entry::Edge(names, weight))
    }

    #[inline]
    fn names<'a>(&self, cells: &'a Cells) -> Result<Option<[&'a str; 2]>> {
        let [a, b] = self.ends;
        let name = |column| self.names.get(cells, column);
        let names = match self.form {
            Form::Pair => [self.names.get(cells, a)?, self.names.get(cells, b)?],
            Form::PairOr(others) => {
                let either = |column, other| match cells.get(column) {
                    "NA" | "UNKNOWN" if column != other => name(other),
                    _ => name(column)?.map_or_else(|| name(other), |name| Ok(Some(name))),
                };
                [either(a, others[0])?, either(b, others[1])?]
            }
            Form::Partners(_) if cells.get(b) == "NA" => [name(a)?, Some("")],
            Form::Partners(_) => [name(a)?, name(b)?.or(Some(""))],
            Form::Joined if name(a)?.is_none() => [None; 2],
            Form::Joined => {
                let ends = split_joined(cells.get(a), if a == b { "" } else { cells.get(b) });
                ends.ok_or_else(|| not_joined(cells.get(a)))?.map(Some)
            }
        };
        Ok(names[0].zip(names[1]).map(<[&str; 2]>::from))
    }

    #[cold]
    fn too_short(&self, cells: &Cells) -> Error {
        let start = quote(cells.filled().next().unwrap_or(""));
        Error::syntax(match cells.len() {
            1 => format!(
                "an edge needs two names with {} between them, but the row is just {start}",
                self.start.separator
            ),
            _ => format!(
                "the row that starts with {start} has no name in column {}; fill it in or remove the row",
                self.ends[0].max(self.ends[1]) + 1
            ),
        })
    }

    #[cold]
    fn too_wide(&self, cells: &Cells) -> Error {
        let found = format!(
            "the row has {} cells where the first has {}; quote names and numbers that hold {}, or \
             choose the columns with ",
            cells.width(),
            self.width,
            self.start.separator,
        );
        Error::syntax(Message::from(found) + Columns::pattern())
    }
}

/// Whether a table starts as chromanet's `.csv` does.
pub(super) fn has_own_header(table: &Table) -> bool {
    let titles = Vec::from_iter(table.titles.iter().flat_map(Cells::iter));
    let is_own = matches!(
        titles[..],
        ["source", "target"] | ["source", "target", "weight"]
    );
    is_own
        && table.start
            == Start {
                separator: Separator::Comma,
                line: 1,
            }
}

#[cold]
fn not_joined(cell: &str) -> Error {
    let cell = quote(cell);
    Error::syntax(format!(
        "{cell} does not join two names as those above do, as in A (pp) B"
    ))
}
