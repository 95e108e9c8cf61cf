//! The places of a matrix's nonzeros, from a Matrix Market file.

use crate::error::quote;
use crate::foreign::reject_all_but_tables;
use crate::graphs::matrix_market::banner;
use crate::graphs::no_more;
use crate::graphs::numbered::count;
use crate::source::Text;
use crate::table::rows::{COMMENT, EMPTY, comment, is_content};
use crate::{
    Error, ErrorKind, Limit, Limits, Loaded, ReadOptions, Report, Result, SkipKind, Source,
};

/// The sparsity pattern of a matrix of any shape.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    rows: usize,
    columns: usize,
    entries: Vec<[u32; 2]>,
}

impl Pattern {
    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn column_count(&self) -> usize {
        self.columns
    }

    /// Each entry's row and column, counted from 0, in the file's order and with its repeats.
    pub fn entries(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + '_ {
        self.entries
            .iter()
            .map(|&[row, column]| (row as usize, column as usize))
    }
}

/// Reads the pattern of a Matrix Market file.
///
/// Every entry of a coordinate file counts, even one whose value is 0, since it may not be 0 at
/// another point. Of a dense file the nonzeros count. A symmetric file gives both triangles. Rows
/// and columns each count against the limit on nodes, and entries against that on edges.
///
/// # Errors
/// If the source cannot be read, is no such file, breaks its own declarations or passes a limit.
pub fn read_pattern(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Pattern>> {
    let read = |found: &mut Option<Pattern>, text: &mut Text, report: &mut Report| {
        if found.is_some() {
            let message = "the archive holds more than one file; unpack it and give the matrix";
            return Err(Error::new(ErrorKind::Ambiguous, message));
        }
        *found = Some(read_text(text, report)?);
        Ok(())
    };
    let finish =
        |found: Option<Pattern>, report: &mut Report| found.ok_or_else(|| report.nothing_usable());
    super::read_texts(source.into(), options, None, read, finish)
}

/// Whether the source opens as a Matrix Market file does. It comes back unread.
///
/// # Errors
/// If the source cannot be opened.
pub fn is_matrix(source: Source, options: &ReadOptions) -> Result<(bool, Source)> {
    source.look(options, |text| opening(text).is_some())
}

fn opening(text: &Text) -> Option<String> {
    text.peek().trim_start().lines().next().and_then(banner)
}

fn read_text(text: &mut Text, report: &mut Report) -> Result<Pattern> {
    reject_all_but_tables(text, "a Matrix Market file")?;
    report.set_format("matrix-market");
    let Some(words) = opening(text) else {
        let message = "this is no Matrix Market file, whose first line is like \
                       \"%%MatrixMarket matrix coordinate pattern general\"";
        return Err(Error::new(ErrorKind::WrongFormat, message));
    };
    let kind = Kind::of(&words).map_err(|error| error.at_line(1))?;
    let (mut reader, limits) = (None::<Reader>, text.limits());
    while let Some(line) = text.next_line()? {
        let outcome = match &mut reader {
            _ if !is_content(line.text) => {
                let reason = if comment(line.text).is_some() {
                    COMMENT
                } else {
                    EMPTY
                };
                report.leave_out(SkipKind::NoData, reason, u64::from(line.number > 1));
                Ok(())
            }
            Some(reader) => reader.entry(line.text, limits),
            None => Reader::new(kind, line.text, limits).map(|new| reader = Some(new)),
        };
        outcome.map_err(|error| text.locate(error))?;
    }
    let lack = match reader {
        Some(reader) if reader.listed == reader.declared => {
            report.add_records(reader.listed as u64);
            return Ok(reader.pattern);
        }
        Some(reader) => format!(
            "{} of {} entries are listed",
            reader.listed, reader.declared
        ),
        None => "the sizes are missing".to_owned(),
    };
    Err(text.error(
        ErrorKind::Truncated,
        format!("{lack}; the file is cut short, so fetch it again"),
    ))
}

/// What the first line declares.
#[derive(Clone, Copy, Default)]
struct Kind {
    is_dense: bool,
    /// If one triangle is listed, how far below the diagonal a dense column starts.
    triangle: Option<usize>,
    /// The numbers in an entry's value.
    numbers: usize,
}

impl Kind {
    fn of(words: &str) -> Result<Self> {
        let mut kind = Self::default();
        for word in words.split_ascii_whitespace() {
            match word {
                "matrix" | "coordinate" | "general" | "pattern" => {}
                "array" => kind.is_dense = true,
                "real" | "double" | "integer" | "unsigned-integer" => kind.numbers = 1,
                "complex" => kind.numbers = 2,
                "symmetric" | "hermitian" => kind.triangle = Some(0),
                "skew-symmetric" => kind.triangle = Some(1),
                _ => {
                    return Err(Error::syntax(format!(
                        "{} is no kind of matrix",
                        quote(word)
                    )));
                }
            }
        }
        kind.numbers = kind.numbers.max(usize::from(kind.is_dense));
        Ok(kind)
    }
}

struct Reader {
    kind: Kind,
    pattern: Pattern,
    declared: usize,
    listed: usize,
    /// The row and column of the next dense entry.
    next: [usize; 2],
}

impl Reader {
    fn new(kind: Kind, sizes: &str, limits: Limits) -> Result<Self> {
        let mut words = sizes.split_ascii_whitespace();
        let rows = count(words.next(), "the number of rows")?;
        let columns = count(words.next(), "the number of columns")?;
        limits.check(Limit::Nodes, rows.max(columns))?;
        if rows.max(columns) > chromanet_graph::Graph::MAX_NODES {
            return Err(chromanet_graph::Error::TooLarge.into());
        }
        if kind.triangle.is_some() && rows != columns {
            let message = format!(
                "the matrix is declared symmetric, but has {rows} rows and {columns} columns"
            );
            return Err(Error::new(ErrorKind::Inconsistent, message));
        }
        let declared = match (kind.is_dense, kind.triangle) {
            (false, _) => count(words.next(), "the number of entries")?,
            (true, None) => rows.saturating_mul(columns),
            (true, Some(below)) => rows.saturating_mul((rows + 1).saturating_sub(2 * below)) / 2,
        };
        if !kind.is_dense {
            limits.check(Limit::Edges, declared)?;
        }
        no_more(words)?;
        Ok(Self {
            kind,
            pattern: Pattern {
                rows,
                columns,
                entries: Vec::new(),
            },
            declared,
            listed: 0,
            next: [kind.triangle.unwrap_or(0), 0],
        })
    }

    fn entry(&mut self, line: &str, limits: Limits) -> Result<()> {
        if self.listed == self.declared {
            let message = format!("the file declares {} entries and lists more", self.declared);
            return Err(Error::new(ErrorKind::Inconsistent, message));
        }
        self.listed += 1;
        let mut words = line.split_ascii_whitespace();
        let [row, column] = if self.kind.is_dense {
            let [row, column] = self.next;
            self.next = match row + 1 < self.pattern.rows {
                true => [row + 1, column],
                false => [
                    self.kind.triangle.map_or(0, |below| column + 1 + below),
                    column + 1,
                ],
            };
            [row, column]
        } else {
            [
                place(words.next(), "row", self.pattern.rows)?,
                place(words.next(), "column", self.pattern.columns)?,
            ]
        };
        let mut is_entry = !self.kind.is_dense;
        for _ in 0..self.kind.numbers {
            let word = words
                .next()
                .ok_or_else(|| Error::syntax("the entry's value is missing"))?;
            let value = word
                .parse::<f64>()
                .map_err(|_| Error::syntax(format!("the value {} is not a number", quote(word))))?;
            is_entry |= value != 0.0;
        }
        no_more(words)?;
        if is_entry {
            let entries = &mut self.pattern.entries;
            entries.push([row as u32, column as u32]);
            if self.kind.triangle.is_some() && row != column {
                entries.push([column as u32, row as u32]);
            }
            limits.check(Limit::Edges, entries.len())?;
        }
        Ok(())
    }
}

/// A row or column of an entry, counted from 0.
fn place(word: Option<&str>, what: &str, declared: usize) -> Result<usize> {
    match count(word, "an entry's row or column")? {
        number if (1..=declared).contains(&number) => Ok(number - 1),
        _ => {
            let word = quote(word.unwrap_or(""));
            let message =
                format!("there is no {what} {word}: the file declares {what}s 1 to {declared}");
            Err(Error::new(ErrorKind::Inconsistent, message))
        }
    }
}
