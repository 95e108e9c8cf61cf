//! The first rows of a table, from which its layout is settled.

use std::collections::BTreeMap;

use super::rows::comment;
use super::{Cells, Separator};
use crate::error::quote;
use crate::source::Text;

/// So many rows may stand above a header. MCODE lists its parameters there.
pub(crate) const TITLE_ROWS: usize = 30;

pub(crate) struct Row {
    pub(crate) line: u64,
    pub(crate) cells: Cells,
}

impl Row {
    pub(crate) fn is_split(&self) -> bool {
        self.cells.filled().nth(1).is_some()
    }
}

pub(crate) struct Sample {
    pub(crate) separator: Separator,
    /// The last comment above the first row, split like a row.
    pub(crate) comment: Option<Row>,
    pub(crate) rows: Vec<Row>,
}

impl Sample {
    /// Rows past this many are not looked at.
    pub(crate) const ROWS: usize = 500;

    pub(crate) fn new(text: &Text, separator: Separator) -> Self {
        Self::up_to(Self::ROWS, text, separator)
    }

    /// At most so many of the rows that the text lets us peek at.
    pub(crate) fn up_to(rows: usize, text: &Text, separator: Separator) -> Self {
        let mut sample = Self {
            separator,
            comment: None,
            rows: Vec::new(),
        };
        let mut lines = text.peek_lines().lines().zip(text.next_number()..);
        while let Some((content, line)) = lines.next().filter(|_| sample.rows.len() < rows) {
            let mut cells = Cells::default();
            if let Some(remark) = comment(content) {
                if sample.rows.is_empty() && cells.split(remark, separator) {
                    sample.comment = Some(Row { line, cells });
                }
                continue;
            }
            let mut complete = Some(cells.split(content, separator));
            while complete == Some(false) {
                complete = lines.next().and_then(|l| cells.resume(l.0, separator));
            }
            if complete.is_some() && !cells.is_empty() {
                sample.rows.push(Row { line, cells });
            }
        }
        sample
    }

    /// Whether it holds every row of the text.
    pub(crate) fn is_all_of(&self, text: &Text) -> bool {
        text.is_whole() && self.rows.len() < Self::ROWS
    }

    /// The number of rows that have two cells or more.
    pub(crate) fn parted(&self) -> usize {
        self.rows.iter().filter(|row| row.cells.len() > 1).count()
    }

    /// The commonest number of cells above 1, the larger of a tie, and how many rows have it.
    pub(crate) fn usual_width(&self) -> (usize, usize) {
        commonest(self.rows.iter().map(|row| row.cells.len()))
    }

    /// Each row that could be a header, with the rows below it. The last comment comes last, if it
    /// has as many cells as the first row.
    pub(crate) fn tops(&self) -> impl Iterator<Item = (&Row, &[Row])> {
        let rows = self.rows.iter().enumerate().take(TITLE_ROWS);
        let first = self.rows.first().map(|row| row.cells.len());
        let comment = (self.comment.iter()).filter(move |row| Some(row.cells.len()) == first);
        rows.map(|(place, row)| (row, &self.rows[place + 1..]))
            .chain(comment.map(|row| (row, &self.rows[..])))
    }
}

/// The commonest of the widths above 1, the larger of a tie, and how often it comes.
pub(crate) fn commonest(widths: impl Iterator<Item = usize>) -> (usize, usize) {
    let mut counts = BTreeMap::new();
    for width in widths.filter(|&width| width > 1) {
        *counts.entry(width).or_insert(0) += 1;
    }
    counts.into_iter().max_by_key(|&(_, n)| n).unwrap_or((0, 0))
}

/// One column's cells.
pub(crate) fn column(rows: &[Row], column: usize) -> impl Iterator<Item = &str> + Clone {
    rows.iter().map(move |row| row.cells.get(column))
}

/// A row as a message shows it: `["a", "b"]`.
pub(crate) fn shown(cells: &Cells) -> String {
    let mut shown = Vec::from_iter(cells.iter().take(8).map(quote));
    if cells.len() > shown.len() {
        shown.push("…".into());
    }
    format!("[{}]", shown.join(", "))
}
