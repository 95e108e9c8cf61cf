//! The first rows of a table, by column.

use std::collections::HashSet;

use super::sample::shown;
use super::titles::{self, plain};
use super::{Cells, Row, Rows, Separator, Start};
use crate::error::quote;
use crate::number::{Decimal, is_missing, is_number};
use crate::source::Text;
use crate::{Error, ErrorKind, Message, Report, Result, Setting};

/// Columns past this many are used only if the caller names them.
const WIDEST: usize = 1000;

pub(crate) struct Column<'a> {
    pub(crate) title: &'a str,
    /// The cells that are not missing.
    pub(crate) values: Vec<&'a str>,
    pub(crate) distinct: HashSet<&'a str>,
    numbers: usize,
}

impl<'a> Column<'a> {
    fn new(title: &'a str, cells: impl Iterator<Item = &'a str>) -> Self {
        let values = Vec::from_iter(cells.filter(|cell| !is_missing(cell)));
        Self {
            title,
            distinct: values.iter().copied().collect(),
            numbers: values.iter().filter(|cell| is_number(cell)).count(),
            values,
        }
    }

    pub(crate) fn is_numeric(&self) -> bool {
        self.numbers > 0 && self.numbers == self.values.len()
    }

    /// Whether at least half of the cells are numbers. The others may be faults.
    pub(crate) fn is_mostly_numeric(&self) -> bool {
        self.numbers > 0 && 2 * self.numbers >= self.values.len()
    }

    /// Whether most cells hold a letter, and are no numbers.
    pub(crate) fn is_text(&self) -> bool {
        let worded = (self.values.iter()).filter(|cell| cell.contains(char::is_alphabetic));
        !self.is_mostly_numeric() && 2 * worded.count() > self.values.len()
    }

    /// Whether it holds numbers, and some are not whole.
    pub(crate) fn has_fractions(&self) -> bool {
        let is_fraction = |cell: &&str| Decimal::Point.read(cell).is_some_and(|x| x.fract() != 0.0);
        self.is_mostly_numeric() && self.values.iter().any(is_fraction)
    }

    pub(crate) fn repeats(&self) -> bool {
        self.distinct.len() < self.values.len()
    }

    /// Whether the cells are 0, 1, 2 and so on, or 1, 2, 3.
    pub(crate) fn counts_rows(&self) -> bool {
        let counts_from = |first: usize| {
            let mut cells = self.values.iter().zip(first..);
            cells.all(|(cell, number)| cell.parse() == Ok(number))
        };
        self.numbers > 0 && (counts_from(0) || counts_from(1))
    }

    /// Whether the cells are small whole numbers with few gaps, as colors and clusters are.
    pub(crate) fn numbers_classes(&self) -> bool {
        let is_small = |cell: &&str| {
            cell.parse()
                .is_ok_and(|n: i64| n <= 2 * self.distinct.len() as i64)
        };
        self.numbers > 0 && self.distinct.iter().all(is_small)
    }
}

pub(crate) struct Table<'a> {
    pub(crate) start: Start,
    /// A title for each column, if there is a header. R gives row names none, and they get one here.
    pub(crate) titles: Option<Cells>,
    pub(crate) rows: Vec<&'a Cells>,
    pub(crate) columns: Vec<Column<'a>>,
}

impl<'a> Table<'a> {
    pub(crate) fn new(separator: Separator, header: Option<&'a Row>, below: &'a [Row]) -> Self {
        let line = header.or(below.first()).map_or(0, |row| row.line);
        let header = header.map(|row| &row.cells);
        let is_data = |cells: &&Cells| header.is_none_or(|header| !header.iter().eq(cells.iter()));
        let rows = Vec::from_iter(below.iter().map(|row| &row.cells).filter(is_data));
        let shift = header.is_some_and(|header| has_row_names(header, &rows));
        let titles = header.map(|header| shift.then_some("").into_iter().chain(header.iter()));
        let titles = titles.map(Vec::from_iter);
        let widths = rows.iter().map(|row| row.len());
        let width = widths.chain(titles.as_ref().map(Vec::len)).max();
        let column = |c: usize| {
            let title = titles.as_ref().and_then(|titles| titles.get(c));
            Column::new(title.unwrap_or(&""), rows.iter().map(|row| row.get(c)))
        };
        Self {
            start: Start { separator, line },
            columns: (0..width.unwrap_or(0).min(WIDEST)).map(column).collect(),
            titles: titles.map(Cells::from_iter),
            rows,
        }
    }

    /// The columns that pass a test.
    pub(crate) fn places(&self, test: impl Fn(&Column) -> bool) -> Vec<usize> {
        let places = 0..self.columns.len();
        places.filter(|&c| test(&self.columns[c])).collect()
    }

    /// The column with this title, as [`plain`] has it.
    pub(crate) fn titled(&self, title: &str) -> Option<usize> {
        self.columns.iter().position(|c| plain(c.title) == title)
    }

    /// The column that the caller names in a setting.
    pub(crate) fn asked_for(&self, name: &str, setting: &'static str) -> Result<usize> {
        let widths = self
            .rows
            .iter()
            .copied()
            .chain(&self.titles)
            .map(Cells::len);
        let found = asked_for(
            name,
            self.titles.as_ref(),
            widths.max().unwrap_or(0),
            setting,
        );
        found.map_err(|error| error.at_line(self.start.line.max(1)))
    }

    /// A column's title, or `column 3`.
    pub(crate) fn label(&self, column: usize) -> String {
        match self.titles.as_ref().map_or("", |titles| titles.get(column)) {
            "" => format!("column {}", column + 1),
            title => title.to_owned(),
        }
    }

    /// The value of the setting `columns` that takes these: their titles where they can be typed.
    pub(crate) fn setting(&self, columns: &[usize]) -> Setting {
        let name = |&c: &usize| match self.columns.get(c).map_or("", |column| column.title) {
            title if self.asked_for(title, "").ok() == Some(c) && !title.contains(',') => {
                title.into()
            }
            _ => (c + 1).to_string(),
        };
        let names: Vec<String> = columns.iter().map(name).collect();
        Setting::new("columns").with_value(names.join(","))
    }

    pub(crate) fn decimal(&self, column: usize) -> Decimal {
        let cells = self.rows.iter().map(|row| row.get(column));
        Decimal::of(cells, self.start.separator == Separator::Semicolon)
    }

    /// Whether a column only numbers the rows, as the index of a data frame does.
    pub(crate) fn is_index(&self, place: usize) -> bool {
        let column = &self.columns[place];
        let is_titled_so = match column.title {
            "" => place == 0 && self.columns.len() > 2,
            title if titles::names_row_numbers(title) => column.is_numeric(),
            title => matches!(&*plain(title), "id" | "x") && column.counts_rows(),
        };
        self.titles.is_some() && is_titled_so && !column.repeats()
    }

    /// Whether two columns have names in common, but differ in most rows, as the ends of edges do.
    pub(crate) fn share_names(&self, [a, b]: [usize; 2]) -> bool {
        let (first, second) = (&self.columns[a].distinct, &self.columns[b].distinct);
        let shared = first.intersection(second).count();
        let is_equal = |row: &&&Cells| row.get(a) == row.get(b) && !is_missing(row.get(a));
        let filled = self.columns[a]
            .values
            .len()
            .min(self.columns[b].values.len());
        shared > 0
            && 10 * shared >= first.len().min(second.len())
            // Two columns of `yes` and `no` are no ends.
            && first.len() + second.len() - shared > 2
            && 2 * self.rows.iter().filter(is_equal).count() < filled
    }

    /// An error that shows the first rows as they were split, between its cause and its advice.
    pub(crate) fn refusal(
        &self,
        kind: ErrorKind,
        cause: &str,
        advice: impl Into<Message>,
    ) -> Error {
        let rows = self.titles.iter().chain(self.rows.iter().copied());
        let rows = Vec::from_iter(rows.take(2).map(shown)).join(" and ");
        let message = Message::from(format!("{cause}. It starts with {rows}; ")) + advice;
        Error::new(kind, message).at_line(self.start.line.max(1))
    }

    /// A cursor before the first row below the header, which the report gets.
    pub(crate) fn open<'t>(
        start: Start,
        titles: Option<&Cells>,
        text: &'t mut Text,
        report: &mut Report,
    ) -> Result<Rows<&'t mut Text>> {
        let mut rows = Rows::at(text, start)?;
        if let Some(titles) = titles {
            rows.drop_header();
            let titles = titles.iter().take(titles.width()).map(String::from);
            report.header.get_or_insert_with(|| titles.collect());
        }
        Ok(rows)
    }
}

/// Whether each row starts with a name of its own that has no title, as R writes tables.
pub(crate) fn has_row_names(header: &Cells, rows: &[&Cells]) -> bool {
    let mut seen = HashSet::new();
    let is_named = |row: &&Cells| {
        row.len() == header.len() + 1
            && (row.is_quoted(0) || row.get(0).parse::<u64>().is_ok())
            && seen.insert(row.get(0).to_owned())
    };
    rows.iter().any(|row| row.width() > header.len()) && rows.iter().all(is_named)
}

/// The column that a setting names: by its number from 1, or by its title in any case.
pub(crate) fn asked_for(
    name: &str,
    titles: Option<&Cells>,
    width: usize,
    setting: &'static str,
) -> Result<usize> {
    let numbered = name.parse().ok().filter(|n| (1..=width).contains(n));
    let titled = titles.filter(|_| !name.is_empty()).and_then(|titles| {
        let exact = titles.iter().position(|title| title == name);
        let loose = || titles.column(&[name]).filter(|_| !plain(name).is_empty());
        exact.or_else(loose)
    });
    numbered.map(|n| n - 1).or(titled).ok_or_else(|| {
        let titles = titles.map(|titles| {
            let titles = Vec::from_iter(titles.filled().take(50).map(quote));
            format!("one of {}, or ", titles.join(", "))
        });
        let lack = format!(
            " names the column {}, which the table lacks; give {}a number from 1 to {width}",
            quote(name),
            titles.unwrap_or_default(),
        );
        Error::new(ErrorKind::InvalidOption, Setting::new(setting) + lack)
    })
}
