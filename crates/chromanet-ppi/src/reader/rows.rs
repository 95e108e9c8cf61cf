//! The rows of a database's table, as it ships or as a spreadsheet saved it again.

use std::io::BufRead;

use chromanet_io::plumbing::{Cells, Text, quote, split_cells};
use chromanet_io::{Error, ErrorKind, Limit, Result};

use crate::Report;

/// Where a table starts, and what parts its cells.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Table {
    pub(crate) separator: u8,
    /// The number of lines above the header or the first row.
    pub(crate) above: usize,
}

/// One row's cells.
#[derive(Default)]
pub(crate) struct Row {
    text: String,
    bounds: Vec<(usize, usize)>,
    cells: Cells,
}

impl Row {
    pub(crate) fn of(line: &str, separator: u8) -> Self {
        let mut row = Self::default();
        row.split(line, separator);
        row
    }

    /// False if the line ends inside quotes that a spreadsheet opened.
    pub(crate) fn split(&mut self, line: &str, separator: u8) -> bool {
        self.text.clear();
        self.bounds.clear();
        if separator != b'\t' {
            let is_whole = split_cells(line, separator, &mut self.cells);
            let cells = std::mem::take(&mut self.cells);
            cells.iter().for_each(|cell| self.push(cell));
            self.cells = cells;
            return is_whole;
        }
        self.text.push_str(line);
        let (mut start, bytes) = (0, line.as_bytes());
        let mut cut = |end: usize| {
            let bounds = match bytes.get(start) {
                Some(b'"') => self.unquote(&line[start..end]).unwrap_or((start, end)),
                _ => (start, end),
            };
            self.bounds.push(bounds);
            start = end + 1;
        };
        for_each_tab(bytes, &mut cut);
        cut(line.len());
        true
    }

    fn push(&mut self, cell: &str) {
        self.bounds
            .push((self.text.len(), self.text.len() + cell.len()));
        self.text.push_str(cell);
    }

    /// Undoes a spreadsheet's quoting. MITAB's own quotes are bare, and stay.
    fn unquote(&mut self, cell: &str) -> Option<(usize, usize)> {
        let inner = cell.strip_prefix('"')?.strip_suffix('"')?;
        if inner.split("\"\"").any(|piece| piece.contains('"')) {
            return None;
        }
        let start = self.text.len();
        self.text.push_str(&inner.replace("\"\"", "\""));
        Some((start, self.text.len()))
    }

    pub(crate) fn len(&self) -> usize {
        self.bounds.len()
    }

    /// The cell without padding; empty past the end of the row.
    #[inline]
    pub(crate) fn cell(&self, column: usize) -> &str {
        let bounds = self.bounds.get(column);
        bounds.map_or("", |&(start, end)| self.text[start..end].trim_ascii())
    }

    /// The cell, unless there is no such column, or it is empty or `-`.
    #[inline]
    pub(crate) fn value(&self, column: impl Into<Option<usize>>) -> Option<&str> {
        Some(self.cell(column.into()?)).filter(|cell| !matches!(*cell, "" | "-"))
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(|column| self.cell(column))
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.cells().all(str::is_empty)
    }

    /// Whether the cell's letters and digits, in lower case, start with `word`.
    pub(crate) fn starts(&self, column: usize, word: &str) -> bool {
        letters(self.cell(column)).take(word.len()).eq(word.bytes())
    }

    /// The column with the first of these titles that the row holds, whatever their case,
    /// spacing and punctuation.
    pub(crate) fn column(&self, titles: &[&str]) -> Option<usize> {
        let find = |title| (0..self.len()).find(|&c| letters(self.cell(c)).eq(letters(title)));
        titles.iter().copied().find_map(find)
    }
}

/// Calls `visit` with the place of each tab. Cells are short, so a search for each tab would
/// spend its time starting up; this marks 64 bytes at once, in a loop that compilers vectorize.
#[inline]
fn for_each_tab(bytes: &[u8], mut visit: impl FnMut(usize)) {
    let (blocks, tail) = bytes.as_chunks::<64>();
    let mut last = [0; 64];
    last[..tail.len()].copy_from_slice(tail);
    for (number, block) in blocks.iter().chain([&last]).enumerate() {
        let mut flags = [0; 64];
        flags
            .iter_mut()
            .zip(block)
            .for_each(|(flag, &byte)| *flag = u8::from(byte == b'\t'));
        // The product gathers the low bit of each of eight bytes in the top byte.
        let gather =
            |word: &[u8; 8]| u64::from_le_bytes(*word).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let mut marks = flags
            .as_chunks()
            .0
            .iter()
            .rev()
            .fold(0, |marks, word| marks << 8 | gather(word));
        while marks != 0 {
            visit(64 * number + marks.trailing_zeros() as usize);
            marks &= marks - 1;
        }
    }
}

fn letters(text: &str) -> impl Iterator<Item = u8> {
    let kept = text.bytes().filter(u8::is_ascii_alphanumeric);
    kept.map(|byte| byte.to_ascii_lowercase())
}

/// A cursor over the rows that are not blank. It dereferences to the current one.
pub(crate) struct Rows {
    text: Text,
    separator: u8,
    row: Row,
    line: u64,
    /// The widths of the row before the current one, and of the current one.
    widths: [usize; 2],
    /// Whether the current row is to be given once more.
    held: bool,
    /// A row that was read too early, with its line.
    ahead: Option<(Row, u64)>,
}

impl Rows {
    const LINES_IN_A_CELL: usize = 64;

    /// A cursor on the table's first row, which the first call of [`Self::advance`] gives again.
    pub(crate) fn new(mut text: Text, table: Table, report: &mut Report) -> Result<Self> {
        let mut row = Row::default();
        for _ in 0..table.above {
            row.split(
                text.next_line()?.map_or("", |line| line.text),
                table.separator,
            );
            let is_title = !row.is_blank() && !row.cell(0).starts_with('#');
            report.skip("line above the table", is_title.into());
        }
        let mut rows = Self {
            text,
            separator: table.separator,
            row,
            line: 0,
            widths: [0; 2],
            held: false,
            ahead: None,
        };
        rows.held = rows.advance_to_any()?;
        Ok(rows)
    }

    /// Takes the first row for the header, so that it is not given again.
    pub(crate) fn drop_header(&mut self) {
        self.held = false;
    }

    /// Moves to the next row that is no comment. False at the end.
    #[inline]
    pub(crate) fn advance(&mut self) -> Result<bool> {
        while self.advance_to_any()? {
            if !self.cell(0).starts_with('#') {
                self.widths = [self.widths[1], self.len()];
                return Ok(true);
            }
        }
        // After the last line, `line` moves on only if that line had an end.
        self.text.consume(0);
        let [before, last] = std::mem::take(&mut self.widths);
        if last < before && self.text.line() == self.line {
            return Err(self.too_narrow(last, before));
        }
        Ok(false)
    }

    /// As [`Self::advance`], for a table whose last row may rightly be short.
    pub(crate) fn advance_ragged(&mut self) -> Result<bool> {
        self.widths = [0; 2];
        self.advance()
    }

    fn advance_to_any(&mut self) -> Result<bool> {
        if std::mem::take(&mut self.held) {
            return Ok(true);
        }
        if let Some(ahead) = self.ahead.take() {
            (self.row, self.line) = ahead;
            return Ok(true);
        }
        while let Some(line) = self.text.next_line()? {
            self.line = line.number;
            if !self.row.split(line.text, self.separator) {
                let start = line.text.to_owned();
                self.close_quote(start)?;
            }
            if !self.row.is_blank() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Joins the next lines to one that ends inside a quoted cell.
    #[cold]
    fn close_quote(&mut self, mut joined: String) -> Result<()> {
        for _ in 0..Self::LINES_IN_A_CELL {
            let Some(line) = self.text.next_line()? else {
                break;
            };
            joined.extend([" ", line.text]);
            self.check_length(joined.len())?;
            if self.row.split(&joined, self.separator) {
                return Ok(());
            }
        }
        Err(self.error(ErrorKind::Syntax, "a quote opens here and does not close"))
    }

    /// Joins the next lines to the row until it has `width` cells, for a table whose cells may
    /// hold line breaks with no quotes. It stops before a line that `starts_row`.
    pub(crate) fn complete(
        &mut self,
        width: usize,
        starts_row: impl Fn(&Row) -> bool,
    ) -> Result<()> {
        while self.len() < width {
            let Some(line) = self.text.next_line()? else {
                break;
            };
            let rest = Row::of(line.text, self.separator);
            if starts_row(&rest) {
                self.ahead = Some((rest, line.number));
                break;
            }
            rest.cells().skip(1).for_each(|cell| self.row.push(cell));
            self.check_length(self.row.text.len())?;
        }
        self.widths[1] = self.len();
        Ok(())
    }

    fn check_length(&self, bytes: usize) -> Result<()> {
        self.text
            .limits()
            .check(Limit::Line, bytes)
            .map_err(|error| self.locate(error))
    }

    pub(crate) fn line(&self) -> u64 {
        self.line
    }

    /// The header's column with one of these titles, or an error that names the first.
    pub(crate) fn required(&self, titles: &[&str]) -> Result<usize> {
        self.column(titles).ok_or_else(|| {
            let message = format!("the header has no column {}", quote(titles[0]));
            self.error(ErrorKind::WrongFormat, message)
        })
    }

    /// Refuses a row of fewer cells.
    #[inline]
    pub(crate) fn check_width(&mut self, width: usize) -> Result<()> {
        match self.len() {
            found if found < width => Err(self.too_narrow(found, width)),
            _ => Ok(()),
        }
    }

    #[cold]
    fn too_narrow(&mut self, found: usize, width: usize) -> Error {
        let message = format!("the row has {found} of its {width} columns");
        if self.text.fill_buf().is_ok_and(<[u8]>::is_empty) {
            let message = format!("{message}: the file is cut short; download it again");
            return self.error(ErrorKind::Truncated, message);
        }
        self.error(ErrorKind::Syntax, message)
    }

    /// An error at the current row.
    pub(crate) fn error(&self, kind: ErrorKind, message: impl Into<String>) -> Error {
        self.locate(Error::new(kind, message))
    }

    /// Places an error at the current row.
    pub(crate) fn locate(&self, error: Error) -> Error {
        error.within(self.text.origin()).at_line(self.line.max(1))
    }
}

impl std::ops::Deref for Rows {
    type Target = Row;

    #[inline]
    fn deref(&self) -> &Row {
        &self.row
    }
}
