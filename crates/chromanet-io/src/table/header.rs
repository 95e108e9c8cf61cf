//! Finding a table's header, and the title rows above it.

use super::cells::Cells;
use super::number::{are_numbers, is_missing, is_number};
use super::sample::{Row, Sample, column, usual_width};
use super::words::{named_ends, names_an_end, plain};
use crate::{Columns, ReadOptions};

/// The header is looked for among this many rows.
const DEPTH: usize = 30;

/// A sample's header, if it has one, and its rows of data. Any rows above those are titles.
pub(super) struct Parts<'a> {
    pub(super) header: Option<&'a Row>,
    pub(super) data: &'a [Row],
}

/// The column with this name: spelled the same, or else the same but for case and punctuation.
pub(crate) fn column_named(header: &Cells, name: &str) -> Option<usize> {
    let (exact, wanted) = (header.iter().position(|cell| cell == name), plain(name));
    exact.or_else(|| {
        header
            .iter()
            .position(|cell| !wanted.is_empty() && plain(cell) == wanted)
    })
}

/// The first two columns that hold anything.
pub(super) fn first_two<'a>(rows: impl Iterator<Item = &'a Row>) -> [usize; 2] {
    let mut used: Vec<usize> = Vec::new();
    for row in rows {
        let filled = row
            .cells
            .iter()
            .enumerate()
            .filter(|cell| !cell.1.is_empty());
        used.extend(filled.map(|cell| cell.0).take(2));
    }
    used.sort_unstable();
    used.dedup();
    match used[..] {
        [a, b, ..] => [a, b],
        _ => [0, 1],
    }
}

/// Whether a row's cells at `ends` come again as nodes, as a header's and a title's do not.
fn recurs(row: &Row, ends: [usize; 2], below: &[Row]) -> bool {
    let names = ends.map(|end| row.cells.get(end));
    below.iter().any(|other| {
        let others = ends.map(|end| other.cells.get(end));
        others != names && others.iter().any(|n| !n.is_empty() && names.contains(n))
    })
}

/// The header that holds the names which the user asked for.
fn asked_for<'a>(sample: &'a Sample, columns: &Columns) -> Option<Parts<'a>> {
    let all = columns.ends.iter().chain(&columns.weight);
    let names: Vec<_> = all.filter(|name| name.parse::<usize>().is_err()).collect();
    let holds = |row: &Row| names.iter().all(|n| column_named(&row.cells, n).is_some());
    let found = candidates(sample).find(|parts| parts.header.is_some_and(holds));
    found.filter(|_| !names.is_empty())
}

/// Each way to take one of the first rows, or the comment above them, as the header.
fn candidates(sample: &Sample) -> impl Iterator<Item = Parts<'_>> {
    let rows = sample.rows.iter().enumerate().take(DEPTH);
    let rows = rows.map(|(place, row)| (row, &sample.rows[place + 1..]));
    let fits = |row: &&Row| {
        sample
            .rows
            .first()
            .is_some_and(|r| r.cells.len() == row.cells.len())
    };
    let comment = sample
        .comment
        .iter()
        .filter(fits)
        .map(|row| (row, &sample.rows[..]));
    rows.chain(comment).map(|(row, data)| Parts {
        header: Some(row),
        data,
    })
}

/// The header that holds usual names for the two ends.
pub(super) fn by_names(sample: &Sample) -> Option<Parts<'_>> {
    candidates(sample).find(|parts| {
        let named = parts
            .header
            .and_then(|row| Some((row, named_ends(&row.cells)?)));
        named.is_some_and(|(header, ends)| can_head(sample, header, ends, parts.data))
    })
}

/// Whether a row with usual names is neither an edge, nor below edges, nor a title.
fn can_head(sample: &Sample, header: &Row, ends: [usize; 2], data: &[Row]) -> bool {
    let above = sample.rows.partition_point(|row| row.line < header.line);
    let is_edge = |place: usize| {
        let row = &sample.rows[place];
        row.is_split() && (data.is_empty() || recurs(row, ends, data))
    };
    // A title such as "Links from baits to preys" splits at its spaces into usual names.
    let is_prose = sample.separator == b' '
        && data.iter().all(|row| row.cells.len() < header.cells.len())
        && (!data.is_empty() || header.cells.len() > 3);
    // Nodes are called `node1` and `gene2` as often as columns are.
    let is_numbered = header
        .cells
        .get(ends[0])
        .ends_with(|c: char| c.is_ascii_digit());
    let is_data = is_numbered
        && (header.cells.iter().any(is_number)
            || (recurs(header, ends, data) && !heads_a_weight(header, ends, data)));
    !is_prose && !is_data && !(0..above).any(is_edge)
}

/// Whether a row has text above numbers in a column other than the ends.
fn heads_a_weight(row: &Row, ends: [usize; 2], below: &[Row]) -> bool {
    let is_text = |cell| !is_number(cell) && !is_missing(cell);
    let mut others = (0..row.cells.len().min(1000)).filter(|c| !ends.contains(c));
    others.any(|c| is_text(row.cells.get(c)) && are_numbers(column(below, c)))
}

/// Whether a row has text where the rows below have numbers, or two words for nodes that make no
/// usual pair, such as `Protein` and `Partner`.
fn heads(row: &Row, below: &[Row]) -> bool {
    let ends = first_two(std::iter::once(row));
    let all_numbers = |c: usize| !below.is_empty() && column(below, c).all(is_number);
    ends.iter().all(|&end| !is_number(row.cells.get(end)))
        && !recurs(row, ends, below)
        && (ends.iter().all(|&end| all_numbers(end))
            || ends
                .iter()
                .all(|&end| names_an_end(&plain(row.cells.get(end))))
            || heads_a_weight(row, ends, below))
}

pub(super) fn split<'a>(sample: &'a Sample, options: &ReadOptions) -> Parts<'a> {
    let rows = &sample.rows[..];
    if options.header() == Some(false) {
        return Parts {
            header: None,
            data: rows,
        };
    }
    let asked = options.columns().and_then(|c| asked_for(sample, c));
    if let Some(parts) = asked.or_else(|| by_names(sample)) {
        return parts;
    }
    let first = rows.iter().take(DEPTH).position(Row::is_split).unwrap_or(0);
    let width = usual_width(rows).0;
    let full = rows
        .iter()
        .take(DEPTH)
        .position(|row| row.is_split() && row.cells.width() == width);
    let is_header = |&place: &usize| place < rows.len() && heads(&rows[place], &rows[place + 1..]);
    let forced = (options.header() == Some(true) && first < rows.len()).then_some(first);
    match [full, Some(first)]
        .into_iter()
        .flatten()
        .find(is_header)
        .or(forced)
    {
        Some(place) => Parts {
            header: Some(&rows[place]),
            data: &rows[place + 1..],
        },
        None => Parts {
            header: None,
            data: &rows[first..],
        },
    }
}
