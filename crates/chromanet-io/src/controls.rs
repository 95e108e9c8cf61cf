//! The file that says which runs of a study are controls.

use std::collections::BTreeSet;

use crate::names::check_decoded;
use crate::sink::Mark;
use crate::source::Texts;
use crate::table::{Cells, Rows, Separator, Start, split, titles};
use crate::{Error, ErrorKind, ReadOptions, Result, Source};

/// Reads the names for [`ReadOptions::with_controls`], under the limits of these options.
///
/// The file is a list of runs or baits. Or it is a table, as SAINT's bait file is, with a column that
/// marks the controls, as with `T` and `C`. The first other cell of a row names its run or bait.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, read_controls};
///
/// let baits = Source::bytes("ip1\tARP2\tT\nip2\tbeads\tC\n");
/// assert_eq!(read_controls(baits, &ReadOptions::new())?, ["ip2"]);
/// # Ok::<(), chromanet_io::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, or names no control.
pub fn read_controls(source: impl Into<Source>, options: &ReadOptions) -> Result<Vec<String>> {
    let mut texts = Texts::new(source.into(), options.limits).with_control(&options.control);
    let mut names = Vec::new();
    for text in &mut texts {
        let mut text = text?;
        let separator = split::sample(&text, false).separator;
        let (mut rows, mut table) = (
            Rows::at(&mut text, Start { separator, line: 0 })?,
            Vec::new(),
        );
        while rows.advance()? {
            (rows.filled().try_for_each(check_decoded)).map_err(|error| rows.locate(error))?;
            table.extend((!rows.get(0).starts_with("sep=")).then(|| Cells::clone(&rows)));
        }
        names.extend(listed(&table, separator));
    }
    match names.is_empty() {
        true => {
            let message =
                "the file names no control; list runs or baits, or mark the runs of a table with C";
            Err(Error::new(ErrorKind::Empty, message).within(texts.origin()))
        }
        false => Ok(names),
    }
}

fn listed(table: &[Cells], separator: Separator) -> Vec<String> {
    let is_title = |cell: &str| {
        titles::names_runs(cell)
            || titles::names_baits(cell)
            || titles::names_nodes(cell)
            || titles::plain(cell) == "controls"
    };
    let (header, rows) = match table {
        [first, rest @ ..]
            if first.filled().take(2).any(is_title)
                || (first.get(0) == "control" && !rest.is_empty()) =>
        {
            (Some(first), rest)
        }
        _ => (None, table),
    };
    let width = rows.first().map(Cells::len).filter(|&width| width > 1);
    for column in (0..width.unwrap_or(0)).rev() {
        let mark = |row: &Cells| Mark::of(row.get(column));
        let all = BTreeSet::from_iter(rows.iter().map(mark));
        let title = header.and_then(|header| titles::marks_controls(header.get(column)));
        let has_tests = rows
            .iter()
            .any(|row| row.get(column).eq_ignore_ascii_case("test"));
        if title.is_some() || has_tests || all.contains(&Mark::T) || all.contains(&Mark::C) {
            let controls = rows
                .iter()
                .filter(|row| mark(row).is_control(title == Some(true), &all));
            let name = |row: &Cells| {
                let others = (0..row.len()).filter(|&other| other != column);
                let name = others
                    .map(|other| row.get(other))
                    .find(|cell| !cell.is_empty());
                name.map(String::from)
            };
            return controls.filter_map(name).collect();
        }
    }
    let names = |row: &Cells| match separator {
        // A name may hold spaces, as `empty vector` does.
        Separator::Spaces => vec![Vec::from_iter(row.filled()).join(" ")],
        _ => row.filled().map(String::from).collect(),
    };
    rows.iter().flat_map(names).collect()
}
