//! The rows of a table, without its comments, titles and empty rows.

use std::borrow::BorrowMut;
use std::io::BufRead;
use std::ops::Deref;

use super::cells::is_padding;
use super::{Cells, Separator};
use crate::error::quote;
use crate::number::is_spreadsheet_error;
use crate::source::Text;
use crate::{Error, ErrorKind, Limit, Message, Report, Result, SkipKind};

/// The reason under which comments are counted.
pub const COMMENT: &str = "comment line";
/// And empty lines.
pub const EMPTY: &str = "empty line";
const TITLE: &str = "title row";

/// What starts a comment line. The last comes along when a table is copied from Markdown.
pub(crate) const COMMENT_MARKS: [&str; 3] = ["#", "%", "```"];

/// The text of a comment line.
#[inline]
pub fn comment(line: &str) -> Option<&str> {
    match line.as_bytes().first() {
        Some(first) if first.is_ascii_alphanumeric() => None,
        _ => {
            let line = line.trim_start_matches(is_padding);
            let mut marks = COMMENT_MARKS.iter();
            let remark = marks.find_map(|mark| line.strip_prefix(mark))?;
            // A spreadsheet's error starts with a mark too, and so may a name with URL escapes.
            let first = line.split(['\t', ',', ';']).next()?;
            let is_escaped = matches!(line.as_bytes(), [b'%', b'2'..=b'7', b'A'..=b'F', next, ..] if next.is_ascii_alphanumeric());
            let is_error = first != line && is_spreadsheet_error(first);
            (!is_escaped && !is_error).then_some(remark)
        }
    }
}

/// Whether a line is neither blank nor a comment.
pub(crate) fn is_content(line: &str) -> bool {
    comment(line).is_none() && !line.chars().all(is_padding)
}

/// Whether a spreadsheet would take a cell for a formula, were it not for any leading `'`.
pub(crate) fn is_formula(cell: &str) -> bool {
    let bare = cell.trim_start_matches('\'').trim_start();
    bare.starts_with(['=', '+', '-', '@'])
}

/// The name in a cell. In a spreadsheet's file, a `'` that guards a formula sign is no part of it.
#[inline]
pub(crate) fn unguarded(cell: &str, separator: Separator) -> &str {
    match cell.strip_prefix('\'') {
        Some(name) if separator.is_csv() && is_formula(name) => name,
        _ => cell,
    }
}

/// Reads on until the peek holds whole rows to judge, past any length of comments.
pub(crate) fn reach_rows(text: &mut Text, report: &mut Report) -> Result<()> {
    while !text.is_whole() {
        let end = text.peek().rfind('\n');
        let complete = end.map_or("", |end| &text.peek()[..=end]);
        match complete.lines().filter(|l| is_content(l)).take(2).count() {
            0 => {
                // The last comment stays, since it may be the header.
                for _ in 1..complete.lines().count() {
                    let is_comment = text.next_line()?.and_then(|l| comment(l.text)).is_some();
                    let reason = if is_comment { COMMENT } else { EMPTY };
                    report.leave_out(SkipKind::NoData, reason, 1);
                }
            }
            1 if complete.len() <= text.limits().max(Limit::Line) => {}
            _ => break,
        }
        text.look_further()?;
    }
    Ok(())
}

/// Where a table starts in its text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Start {
    /// What parts its cells.
    pub separator: Separator,
    /// The line of its header, which may be a comment, or else of its first row.
    pub line: u64,
}

/// A cursor over the rows of a [`Text`], its own or a borrowed one. It dereferences to the current
/// row. Errors of its own have a place; give others one with [`Self::locate`].
pub struct Rows<T = Text> {
    text: T,
    separator: Separator,
    cells: Cells,
    /// The line on which the row starts.
    line: u64,
    /// Whether the current row is to be given once more.
    is_held: bool,
    /// The header, which joined files repeat.
    header: Option<Cells>,
    /// The most cells that a row may fill.
    widest: usize,
    /// The numbers of cells in the row before the current one, and in the current one.
    widths: [usize; 2],
    /// How many comments, empty rows, titles and repeated headers were passed over.
    passed: [u64; 4],
    /// The first and last line of the first row that spans several.
    spanning: Option<(u64, u64)>,
}

impl<T: BorrowMut<Text>> Rows<T> {
    /// A cursor before the text's next row.
    pub(crate) fn new(text: T, separator: Separator) -> Self {
        Self {
            text,
            separator,
            cells: Cells::default(),
            line: 0,
            is_held: false,
            header: None,
            widest: usize::MAX,
            widths: [0; 2],
            passed: [0; 4],
            spanning: None,
        }
    }

    /// A cursor on a table's header or first row, which [`Self::advance`] will give again.
    pub fn at(text: T, start: Start) -> Result<Self> {
        let mut rows = Self::new(text, start.separator);
        while rows.text().next_number() < start.line {
            let Some(line) = rows.text.borrow_mut().next_line()? else {
                break;
            };
            rows.cells.split(line.text, start.separator);
            match (comment(line.text), rows.cells.is_empty()) {
                (Some(_), _) => rows.passed[0] += 1,
                (None, is_empty) => rows.passed[if is_empty { 1 } else { 2 }] += 1,
            }
        }
        rows.is_held = rows.next_row(start.line)?;
        Ok(rows)
    }

    /// Takes the current row for the header, so that it is not given again, here or further down.
    pub fn drop_header(&mut self) {
        self.is_held = false;
        self.header = Some(self.cells.clone());
    }

    /// Gives the rows that equal the header too.
    pub(crate) fn keep_repeated_headers(&mut self) {
        self.header = None;
    }

    /// Makes [`Self::advance`] give the current row again.
    pub fn hold(&mut self) {
        self.is_held = true;
    }

    /// Refuses the later rows that fill more cells than the current one has.
    pub fn refuse_wider(&mut self) {
        self.widest = self.len();
    }

    /// Moves to the next row. False at the end.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        while std::mem::take(&mut self.is_held) || self.next_row(0)? {
            let is_header = |header: &Cells| {
                let mut titles = header.iter().enumerate();
                titles.all(|(column, title)| title == self.cells.get(column))
            };
            if !self.header.as_ref().is_some_and(is_header) {
                self.pass(self.cells.len());
                return Ok(true);
            }
            self.passed[3] += 1;
        }
        Ok(false)
    }

    /// As [`Self::advance`], for a table whose rows have one width. A last row that is shorter
    /// and has no line end is an error.
    #[inline]
    pub fn advance_evenly(&mut self) -> Result<bool> {
        if self.advance()? {
            return Ok(true);
        }
        // After the last line, the text's line moves on only if that line had an end.
        self.text().consume(0);
        let [before, last] = std::mem::take(&mut self.widths);
        match last < before && self.text().line() == self.line {
            true => Err(self.too_narrow(last, before)),
            false => Ok(false),
        }
    }

    /// Moves to the next line that holds something and is no comment, or is a comment on line `but`.
    #[inline]
    fn next_row(&mut self, but: u64) -> Result<bool> {
        while let Some(line) = self.text.borrow_mut().next_line()? {
            self.line = line.number;
            if comment(line.text).is_some() && line.number != but {
                self.passed[0] += 1;
                continue;
            }
            let is_too_wide =
                |cells: &Cells| cells.len() > self.widest && cells.width() > self.widest;
            let is_closed = self.cells.split(line.text, self.separator);
            if is_too_wide(&self.cells) && self.separator == Separator::EveryTab {
                // Only a tab in quotes explains that. Anything else has shifted the columns.
                self.cells.split(line.text, Separator::Tab);
            }
            if is_too_wide(&self.cells) {
                let message = format!("the row has more than the header's {} columns", self.widest);
                return Err(self.error(ErrorKind::Syntax, message));
            } else if !is_closed {
                self.close_quote().map_err(|error| self.locate(error))?;
            }
            if !self.cells.is_empty() {
                return Ok(true);
            }
            self.passed[1] += 1;
        }
        Ok(false)
    }

    #[cold]
    fn close_quote(&mut self) -> Result<()> {
        let limits = self.text().limits();
        while let Some(line) = self.text.borrow_mut().next_line()? {
            match self.cells.resume(line.text, self.separator) {
                Some(true) => {
                    self.spanning.get_or_insert((self.line, line.number));
                    return Ok(());
                }
                Some(false) => limits.check(Limit::Line, self.cells.size())?,
                None => break,
            }
        }
        let message = "a quote opens here and never closes; close it or remove it";
        Err(Error::syntax(message))
    }

    #[inline]
    pub(crate) fn text(&mut self) -> &mut Text {
        self.text.borrow_mut()
    }

    /// The text, for a reader that takes whole lines from it itself, if no cell can span lines.
    /// That reader calls [`Self::pass`] for each row.
    pub fn unread_lines(&mut self) -> Option<&mut Text> {
        (self.separator == Separator::EveryTab && !self.is_held).then(|| self.text())
    }

    /// Takes note of a row of this many cells, and stays where it is.
    #[inline]
    pub fn pass(&mut self, width: usize) {
        self.widths = [self.widths[1], width];
    }

    /// Makes a line that was taken from [`Self::unread_lines`] the current row.
    pub fn load(&mut self, line: &str, number: u64) {
        self.cells.split(line, self.separator);
        self.line = number;
    }

    /// The line on which the row starts.
    #[inline]
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The name in a column, which may be empty.
    #[inline]
    pub(crate) fn name(&self, column: usize) -> Result<&str> {
        let cell = self.cells.get(column);
        if self.spanning.is_some() && cell.contains('\n') {
            return Err(Error::syntax(format!(
                "the quoted name {} runs over several lines; check its quotes",
                quote(cell)
            )));
        }
        Ok(unguarded(cell, self.separator))
    }

    /// The header's column with one of these titles, or an error that names the first.
    pub fn required(&self, titles: &[&str]) -> Result<usize> {
        self.column(titles).ok_or_else(|| {
            let message = format!("the header has no column {}", quote(titles[0]));
            self.error(ErrorKind::WrongFormat, message)
        })
    }

    /// Refuses a row of fewer cells.
    #[inline]
    pub fn check_width(&mut self, width: usize) -> Result<()> {
        match self.len() {
            found if found < width => Err(self.too_narrow(found, width)),
            _ => Ok(()),
        }
    }

    #[cold]
    fn too_narrow(&mut self, found: usize, width: usize) -> Error {
        let message = format!("the row has {found} of its {width} columns");
        if self.text().fill_buf().is_ok_and(<[u8]>::is_empty) {
            let message = format!("{message}: if the file is cut short, download it again");
            return self.error(ErrorKind::Truncated, message);
        }
        self.error(ErrorKind::Syntax, message)
    }

    /// An error at the current row.
    pub fn error(&self, kind: ErrorKind, message: impl Into<Message>) -> Error {
        self.locate(Error::new(kind, message))
    }

    /// Places an error at the current row.
    pub fn locate(&self, error: Error) -> Error {
        let origin = self.text.borrow().origin();
        error.within(origin).at_line(self.line.max(1))
    }

    /// Counts the lines that were passed over.
    pub fn finish(&mut self, report: &mut Report) {
        let reasons = [COMMENT, EMPTY, TITLE, "repeated header"];
        for (reason, count) in reasons.into_iter().zip(std::mem::take(&mut self.passed)) {
            report.leave_out(SkipKind::NoData, reason, count);
        }
        if let Some((first, last)) = self.spanning {
            report.note(format!(
                "a quoted cell makes one row of lines {first} to {last}"
            ));
        }
    }
}

impl<T> Deref for Rows<T> {
    type Target = Cells;

    #[inline]
    fn deref(&self) -> &Cells {
        &self.cells
    }
}
