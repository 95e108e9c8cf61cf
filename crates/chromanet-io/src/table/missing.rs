//! The cells that stand where a name is missing.

use super::rows::unguarded;
use super::{Cells, Separator, Table};
use crate::error::quote;
use crate::number::{is_missing, is_spreadsheet_error};
use crate::{Error, ErrorKind, Message, ReadOptions, Result, Setting};

/// Whether a cell plainly stands where a name is missing.
#[inline]
pub(crate) fn is_missing_name(cell: &str) -> bool {
    match cell.as_bytes() {
        [] => true,
        [b'#', ..] => is_spreadsheet_error(cell),
        [b'N' | b'n', ..] => matches!(cell, "N/A" | "n/a" | "NaN"),
        [first, ..] if first.is_ascii_alphanumeric() => false,
        _ => matches!(cell, "-" | "--" | "---" | "–" | "—" | "<NA>" | "\\N"),
    }
}

/// What programs write for no value, and what may also be a gene, as `nan` is in the fly.
pub(crate) const DOUBTFUL: [&str; 5] = ["NA", "nan", "None", "NULL", "null"];

/// How a table's names are told from missing ones.
#[derive(Clone, Debug)]
pub(crate) struct Names {
    separator: Separator,
    rule: Rule,
}

#[derive(Clone, Debug)]
enum Rule {
    /// Only an empty cell is missing.
    Literal,
    /// What is [plainly missing](is_missing_name) is, and so are these words.
    Listed(Vec<String>),
    /// The names are in quotes, so a bare word for no value is missing too.
    Quoted,
    /// A [`DOUBTFUL`] word is an error.
    Strict,
}

impl Names {
    /// For a table that chromanet wrote.
    pub(crate) fn literal(separator: Separator) -> Self {
        let rule = Rule::Literal;
        Self { separator, rule }
    }

    /// For the names in these columns. Only a table from a data frame `may_lack` some.
    pub(crate) fn new(
        table: &Table,
        columns: &[usize],
        may_lack: bool,
        options: &ReadOptions,
    ) -> Self {
        let cells = table
            .rows
            .iter()
            .flat_map(|row| columns.iter().map(move |&c| (row, c)));
        let mut names = cells.filter(|(row, c)| !is_missing(row.get(*c))).peekable();
        let are_quoted = names.peek().is_some() && names.all(|(row, c)| row.is_quoted(c));
        let rule = match &options.missing {
            Some(words) if words.is_empty() => Rule::Literal,
            Some(words) => Rule::Listed(words.clone()),
            None if are_quoted => Rule::Quoted,
            None if may_lack => Rule::Strict,
            None => Rule::Listed(Vec::new()),
        };
        let separator = table.start.separator;
        Self { separator, rule }
    }

    /// The name in a column, unless it is missing.
    #[inline(always)]
    pub(crate) fn get<'a>(&self, cells: &'a Cells, column: usize) -> Result<Option<&'a str>> {
        let cell = cells.get(column);
        let is_none = match &self.rule {
            Rule::Literal => cell.is_empty(),
            _ if is_missing_name(cell) => true,
            Rule::Listed(words) => words.iter().any(|word| word == cell),
            Rule::Quoted => !cells.is_quoted(column) && is_missing(cell),
            Rule::Strict if cell.len() > 4 || !DOUBTFUL.contains(&cell) => false,
            Rule::Strict if cells.is_quoted(column) => false,
            Rule::Strict => return Err(in_doubt(cell)),
        };
        Ok((!is_none).then(|| unguarded(cell, self.separator)))
    }
}

/// The two settings that say what a word means.
pub(crate) fn advice(word: &str) -> Message {
    Message::from("use ")
        + Setting::new("missing").with_value(word)
        + " if it means no name, and "
        + Setting::new("missing").with_value("none")
        + " if it is one"
}

#[cold]
fn in_doubt(word: &str) -> Error {
    let doubt = format!("{} may be a name or a missing value; ", quote(word));
    Error::new(ErrorKind::Ambiguous, Message::from(doubt) + advice(word))
}
