//! Matrix Market: a square matrix whose entries are edges.

use super::numbered::{Numbered, count};
use super::{each_line, no_more};
use crate::error::quote;
use crate::number::parse_weight;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::rows::{COMMENT, comment, is_content};
use crate::{Error, ErrorKind, Limit, Limits, Message, Result, Setting, SkipKind};

/// The words after `%%MatrixMarket`, in lower case. Some files have one `%`.
pub(crate) fn banner(line: &str) -> Option<String> {
    let rest = line.trim_start().strip_prefix('%')?.trim_start_matches('%');
    let (start, words) = rest.split_at_checked(12)?;
    start
        .eq_ignore_ascii_case("MatrixMarket")
        .then(|| words.to_lowercase())
}

pub(crate) fn matches(text: &Text, hinted: bool) -> bool {
    let lines = || text.peek().trim_start().lines();
    let sizes = lines().find(|line| is_content(line)).unwrap_or("");
    let sizes: Vec<_> = sizes
        .split_ascii_whitespace()
        .take(4)
        .map(str::parse::<u64>)
        .collect();
    lines().next().and_then(banner).is_some()
        || (hinted && matches!(sizes[..], [Ok(rows), Ok(columns), Ok(_)] if rows == columns))
}

#[derive(Default)]
struct Reader {
    /// Whether every entry is listed, column by column, with no indices.
    dense: bool,
    /// In a dense matrix that lists one triangle, how far below the diagonal a column starts.
    triangle: Option<usize>,
    /// Whether the banner says that entries have values.
    valued: bool,
    /// The nodes, and the number of entries declared.
    size: Option<(Numbered, usize)>,
    listed: usize,
    /// The row and column of the next dense entry.
    next: [usize; 2],
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let (mut reader, limits) = (Reader::default(), text.limits());
    each_line(text, sink, |line, sink| {
        match (comment(line.text), &reader.size) {
            (None, Some(_)) => reader.entry(line.text, sink),
            (None, None) => reader.sizes(line.text, limits),
            (Some(_), size) => match banner(line.text).filter(|_| size.is_none()) {
                Some(words) => reader.banner(&words),
                None => {
                    sink.report().leave_out(SkipKind::NoData, COMMENT, 1);
                    Ok(())
                }
            },
        }
    })?;
    let cut = |what: String| format!("{what}; the file is cut short, so fetch it again");
    match reader.size {
        Some((nodes, declared)) if reader.listed == declared => nodes.finish(sink),
        Some((_, declared)) => {
            let what = format!("{} of {declared} entries are listed", reader.listed);
            Err(text.error(ErrorKind::Truncated, cut(what)))
        }
        None => Err(text.error(ErrorKind::Truncated, cut("the sizes are missing".into()))),
    }
}

impl Reader {
    fn banner(&mut self, words: &str) -> Result<()> {
        for word in words.split_ascii_whitespace() {
            match word {
                "matrix" | "coordinate" | "general" | "pattern" => {}
                "array" => self.dense = true,
                "real" | "double" | "integer" | "unsigned-integer" => self.valued = true,
                "symmetric" | "hermitian" => self.triangle = Some(0),
                "skew-symmetric" => self.triangle = Some(1),
                _ => {
                    let message = format!(
                        "a Matrix Market file of the kind {} is no network; give a real, integer \
                         or pattern matrix",
                        quote(word)
                    );
                    return Err(Error::new(ErrorKind::WrongFormat, message));
                }
            }
        }
        Ok(())
    }

    fn sizes(&mut self, line: &str, limits: Limits) -> Result<()> {
        let mut words = line.split_ascii_whitespace();
        let rows = count(words.next(), "the number of rows")?;
        let columns = count(words.next(), "the number of columns")?;
        let nodes = Numbered::new(rows.max(columns), limits)?;
        if rows != columns {
            let message = format!(
                "the matrix has {rows} rows and {columns} columns, but a network's is square; to \
                 color its columns, use "
            );
            let problem = Setting::new("problem").with_value("columns");
            return Err(Error::new(
                ErrorKind::WrongFormat,
                Message::from(message) + problem,
            ));
        }
        let entries = match (self.dense, self.triangle) {
            (false, _) => count(words.next(), "the number of entries")?,
            (true, None) => rows.saturating_mul(rows),
            (true, Some(below)) => {
                rows.saturating_mul(rows.saturating_add(1).saturating_sub(2 * below)) / 2
            }
        };
        if !self.dense {
            limits.check(Limit::Edges, entries)?;
        }
        self.next = [1 + self.triangle.unwrap_or(0), 1];
        self.size = Some((nodes, entries));
        no_more(words)
    }

    fn entry(&mut self, line: &str, sink: &mut Sink) -> Result<()> {
        let Some((nodes, _)) = self.size.as_mut().filter(|size| self.listed < size.1) else {
            let message = format!("the file declares {} entries and lists more", self.listed);
            return Err(Error::new(ErrorKind::Inconsistent, message));
        };
        self.listed += 1;
        let mut words = line.split_ascii_whitespace();
        let ends = match self.dense {
            true => self.next,
            false => [nodes.number(words.next())?, nodes.number(words.next())?],
        };
        let value = words.next().or(self.valued.then_some(""));
        let weight = value.map(parse_weight).transpose()?;
        no_more(words)?;
        if self.dense {
            let [row, column] = ends;
            self.next = match row < nodes.len() {
                true => [row + 1, column],
                false => [
                    self.triangle.map_or(1, |below| column + 1 + below),
                    column + 1,
                ],
            };
        }
        match weight {
            Some(0.0) if self.dense => Ok(()),
            _ => nodes.edge(ends, weight, sink),
        }
    }
}
