//! Whether a table's first row is a header. The first of these rules that fits decides:
//!
//! 1. It is what the options say.
//! 2. It is a header if it has usual titles that do not come again below, or numbers the columns.
//! 3. It is data if one of its cells comes again below, or is a number above numbers.
//! 4. It is a header if it has text above numbers, or is spelled unlike the names below.
//! 5. It is data if tabs or spaces part it, or if it is spelled as they are, digits and all.
//! 6. Otherwise it is in doubt.
//!
//! The rows above it that are not as wide as the table are titles.

use super::columns::has_row_names;
use super::sample::{TITLE_ROWS, commonest};
use super::titles::{self, series};
use super::{Cells, Column, Row, Sample, Separator, Table};
use crate::ReadOptions;
use crate::number::{is_missing, is_number};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Verdict {
    Header,
    Data,
    Doubt,
}

/// The table below its titles, and whether its first row is taken for data only for now.
pub(crate) fn find<'a>(sample: &'a Sample, options: &ReadOptions) -> (Table<'a>, bool) {
    let (rows, separator) = (&sample.rows[..], sample.separator);
    let under = |row, below| Table::new(separator, Some(row), below);
    let bare = |from: usize| Table::new(separator, None, &rows[from..]);
    if options.header == Some(false) {
        return (bare(0), false);
    }
    let is_titled = |table: &Table| has_asked_titles(table, options) || has_usual_titles(table);
    for (place, row) in rows.iter().enumerate().take(TITLE_ROWS) {
        if !row.is_split() {
            continue;
        }
        let table = under(row, &rows[place + 1..]);
        // A sentence such as `Links from baits to preys` has usual titles among its words.
        let is_sentence = rows.get(place + 1).is_some_and(|next| {
            next.cells.width() < row.cells.width() && is_titled(&under(next, &rows[place + 2..]))
        });
        if is_titled(&table) && !is_sentence {
            return (table, false);
        } else if !may_be_title(row, &rows[place + 1..], &table) {
            break;
        }
    }
    let first = rows
        .iter()
        .take(TITLE_ROWS)
        .position(Row::is_split)
        .unwrap_or(0);
    if let (Some(comment), Some(row)) = (&sample.comment, rows.get(first)) {
        let table = under(comment, &rows[first..]);
        let is_header =
            is_titled(&table) || (separator == Separator::Tab && has_text_above_numbers(&table));
        if comment.cells.len() == row.cells.len() && is_header {
            return (table, false);
        }
    }
    let Some(top) = first_full(sample).or((first < rows.len()).then_some(first)) else {
        return (bare(0), false);
    };
    let table = under(&rows[top], &rows[top + 1..]);
    let verdict = verdict(&table);
    if verdict == Verdict::Header || options.header == Some(true) {
        return (table, false);
    }
    let is_data = |&place: &usize| {
        let table = under(&rows[place], &rows[top..]);
        rows[place].is_split() && (comes_again(&table) || !is_spelled_unlike(&table))
    };
    let from = (first..top).find(is_data).unwrap_or(top);
    (bare(from), verdict == Verdict::Doubt && from == top)
}

/// The first row that is as wide as most are.
fn first_full(sample: &Sample) -> Option<usize> {
    let usual = commonest(sample.rows.iter().map(|row| row.cells.width())).0;
    let is_full = |(row, below): (&Row, &[Row])| {
        let (width, below) = (row.cells.width(), below.iter().map(|row| &row.cells));
        let is_wider = width > usual && sample.separator != Separator::Spaces;
        row.is_split()
            && (width == usual || is_wider || has_row_names(&row.cells, &Vec::from_iter(below)))
    };
    sample
        .tops()
        .take(sample.rows.len().min(TITLE_ROWS))
        .position(is_full)
}

/// Whether a row could be a title above a header further down.
fn may_be_title(row: &Row, below: &[Row], table: &Table) -> bool {
    let stands_apart =
        |next: &Row| next.line > row.line + 1 || next.cells.width() != row.cells.width();
    let is_prose = row.cells.iter().any(|cell| cell.contains(' '));
    let usual = commonest(table.rows.iter().map(|row| row.width())).0;
    (is_prose || row.cells.filled().count() != usual || below.first().is_some_and(stands_apart))
        && !comes_again(table)
}

fn verdict(table: &Table) -> Verdict {
    let is_above_numbers = |column: &Column| {
        column.is_numeric() && is_number(column.title) && !titles::names_row_numbers(column.title)
    };
    if numbered_from(table).is_some() {
        Verdict::Header
    } else if comes_again(table)
        || table.columns.iter().any(is_above_numbers)
        || table.rows.is_empty()
    {
        Verdict::Data
    } else if has_text_above_numbers(table) || table.is_index(0) || is_spelled_unlike(table) {
        Verdict::Header
    } else if !table.start.separator.is_csv() || is_spelled_alike(table) {
        Verdict::Data
    } else {
        Verdict::Doubt
    }
}

fn has_asked_titles(table: &Table, options: &ReadOptions) -> bool {
    let ends = options.columns.iter().flat_map(|columns| &columns.ends);
    let tested = options.keep.iter().map(|condition| condition.column());
    let mut names = ends.map(String::as_str).chain(tested);
    names.any(|name| !is_number(name) && table.asked_for(name, "").is_ok())
}

/// Whether two titles pair up as the ends of an edge, or two are usual ones of any kind.
pub(crate) fn has_usual_titles(table: &Table) -> bool {
    let Some(cells) = &table.titles else {
        return false;
    };
    if cells.width() == 3 && is_number(cells.get(2)) {
        return false;
    }
    let pair = end_pairs(cells).first().map(|pair| pair.0.to_vec());
    let usual = pair.unwrap_or_else(|| table.places(|column| titles::is_usual(column.title)));
    let is_name = |&c: &usize| {
        let below = usual.iter().map(|&other| &table.columns[other]);
        // `to` is a gene of the fly.
        cells.get(c) != "to"
            && below
                .clone()
                .any(|column| holds_the_like(column, cells.get(c)))
    };
    let has_weight = |column: &Column| column.is_numeric() && titles::is_usual(column.title);
    usual.len() >= 2 && (!usual.iter().any(is_name) || table.columns.iter().any(has_weight))
}

/// The pairs of titles for the ends of an edge, but for genes such as `accA` and `SRC`.
pub(crate) fn end_pairs(cells: &Cells) -> Vec<([usize; 2], usize)> {
    let is_gene = |title: &str| is_bacterial_gene(title) || matches!(title, "SRC" | "DST");
    let mut pairs = titles::end_pairs(cells);
    pairs.retain(|pair| cells.width() > 3 || !pair.0.iter().all(|&c| is_gene(cells.get(c))));
    pairs
}

/// Whether a column holds this name, or one of its series, as `node7` is of `node1`.
fn holds_the_like(column: &Column, name: &str) -> bool {
    // Accessions such as `P04637` are no series that starts with `P1`.
    let stem = |name| {
        series(name)
            .filter(|&(_, number)| number < 10_000)
            .map(|found| found.0)
    };
    let own = stem(name).filter(|stem| !stem.is_empty());
    column.distinct.contains(name)
        || (own.is_some() && column.distinct.iter().any(|cell| stem(cell) == own))
}

fn comes_again(table: &Table) -> bool {
    let is_below = |title| {
        table
            .columns
            .iter()
            .any(|column| column.distinct.contains(title))
    };
    table
        .columns
        .iter()
        .take(20)
        .any(|column| is_below(column.title))
}

/// The first of the columns that R, pandas, polars, Spark or a spreadsheet has numbered.
pub(crate) fn numbered_from(table: &Table) -> Option<usize> {
    const STEMS: [&str; 8] = ["v", "x", "p", "var", "col", "column", "field", "c"];
    let cells = table.titles.as_ref()?;
    let first = (0..table.columns.len()).find(|&c| !table.is_index(c))?;
    let (stem, from) = series(cells.get(first)).filter(|&(_, from)| from <= 1)?;
    let numbered = (first..cells.width()).zip(from..);
    let numbered = Vec::from_iter(numbered.map_while(|(c, n)| {
        (cells.get(c) == format!("{stem}{n}")).then(|| table.columns.get(c))?
    }));
    let holds_names = || {
        let mut titles = numbered.iter().map(|column| column.title);
        titles.any(|title| numbered.iter().any(|column| holds_the_like(column, title)))
    };
    let is_header = match stem {
        // `0 1` and `0 1 2` are edges too.
        "" => {
            let has_fractions =
                table.start.separator.is_csv() && numbered.iter().any(|c| c.has_fractions());
            let is_text = numbered.iter().any(|column| column.is_text()) && !holds_names();
            first + numbered.len() == cells.width() && (first > 0 || has_fractions || is_text)
        }
        _ => {
            STEMS.contains(&&*titles::plain(stem))
                && !matches!(stem, "C" | "COL")
                && !holds_names()
                && !is_number(cells.get(first + 2))
        }
    };
    (numbered.len() >= 2 && is_header).then_some(first)
}

/// In a table of two columns, both must be full of numbers: one name may be a number by chance.
fn has_text_above_numbers(table: &Table) -> bool {
    let is_so = |column: &Column| {
        column.is_numeric() && !is_number(column.title) && !is_missing(column.title)
    };
    let found = table.places(is_so).len();
    match &table.columns[..] {
        [a, b] => found == 2 && a.values.len() + b.values.len() == 2 * table.rows.len(),
        _ => found > 0,
    }
}

/// The first two columns that have a cell in the first row and names below it. Among more than two,
/// one with the same value in every row is passed over.
fn named_columns<'t>(table: &'t Table) -> Option<[&'t Column<'t>; 2]> {
    let columns = table.columns.iter();
    let mut named = Vec::from_iter(columns.filter(|c| !c.title.is_empty() && !c.values.is_empty()));
    let is_constant = |column: &&Column| column.repeats() && column.distinct.len() == 1;
    if let Some(place) = named
        .iter()
        .position(is_constant)
        .filter(|_| named.len() > 2)
    {
        named.remove(place);
    }
    named.first_chunk().copied()
}

/// Whether each of the first two cells has a feature of titles that no name below has.
pub(crate) fn is_spelled_unlike(table: &Table) -> bool {
    const FEATURES: [fn(&str) -> bool; 4] = [
        |name| name.starts_with(char::is_lowercase) && !name.contains(char::is_numeric),
        |name| {
            name.len() > 4 && name.contains(char::is_lowercase) && !name.contains(char::is_numeric)
        },
        |name| name.contains(char::is_lowercase) && name.contains([' ', '_']),
        |name| name.len() == 1 && !name.contains(char::is_numeric),
    ];
    let Some(columns) = named_columns(table) else {
        return false;
    };
    let below = || columns.iter().flat_map(|column| &column.values);
    let is_unlike = |title: &str| {
        let mut features = FEATURES.iter();
        !is_bacterial_gene(title)
            && features.any(|has| has(title) && !below().any(|name| has(name)))
    };
    below().count() >= 4 && columns.iter().all(|column| is_unlike(column.title))
}

/// Whether the first two cells are no pair such as `SYM1` and `SYM2`, one has a digit, and each
/// has letters and digits in the places where some name below has.
fn is_spelled_alike(table: &Table) -> bool {
    let Some(columns) = named_columns(table) else {
        return true;
    };
    let shape = |name: &str| {
        let class = |c: char| (c.is_lowercase(), c.is_uppercase(), c.is_numeric());
        let mut classes = Vec::from_iter(name.chars().map(class));
        classes.dedup();
        classes
    };
    let [a, b] = columns.map(|column| column.title);
    let below = || columns.iter().flat_map(|column| &column.values);
    let has_like = |title| below().any(|name| shape(name) == shape(title));
    let is_pair = matches!((series(a), series(b)), (Some((x, 0 | 1)), Some((y, 1 | 2))) if x == y);
    !is_pair
        && [a, b]
            .iter()
            .any(|title| title.contains(char::is_numeric) && has_like(title))
}

/// Whether a name is spelled as `accA` is.
fn is_bacterial_gene(name: &str) -> bool {
    matches!(
        name.as_bytes(),
        [b'a'..=b'z', b'a'..=b'z', b'a'..=b'z', b'A'..=b'Z']
    )
}
