//! The shape of a file of groups. There is no network to ask, so the first of these rules that fits
//! decides:
//!
//! 1. The options say it.
//! 2. A header has a usual title for the group. The items are then under titles of their own, in
//!    one column or several, or are the titles of a grid.
//! 3. Each line starts with a name and a colon.
//! 4. Two columns have no name in common, and the first repeats: a group and one of its items.
//! 5. Each line is a group, unless its first cell may be the group's name.

use std::collections::HashSet;

use crate::graphs::matrix_market::banner;
use crate::sets::{Labels, Layout, Members, tick};
use crate::source::Text;
use crate::table::header::is_spelled_unlike;
use crate::table::lists::{self, parts};
use crate::table::missing::Names;
use crate::table::titles::{self, names_a_group, names_an_item};
use crate::table::{Column, Row, Sample, Separator, Table, split};
use crate::{Error, ErrorKind, Message, ReadOptions, Result, Setting};

/// How a file lists groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum GroupLayout {
    /// Each line is a group, and lists its items.
    Lines,
    /// Each row names a group and then one of its items, or several.
    Table,
}

chromanet_graph::named_choices!(GroupLayout, "groups_as", {
    Lines => "lines",
    Table => "table",
});

pub(super) fn find(
    text: &Text,
    given: Option<GroupLayout>,
    options: &ReadOptions,
) -> Result<Layout> {
    reject_graphs(text)?;
    let sample = split::sample(text, false);
    let table = below_titles(&sample, given, options);
    let (members, labels) = match (given, &options.columns) {
        (Some(GroupLayout::Lines), Some(_)) => {
            let message = Setting::new("columns")
                + " are those of a table, so they do not go with "
                + choice(GroupLayout::Lines);
            return Err(Error::new(ErrorKind::InvalidOption, message));
        }
        (Some(GroupLayout::Lines), None) => (Members::From(0, 0), Labels::Own(None)),
        (_, Some(columns)) => {
            let [group, item] = columns
                .ends
                .each_ref()
                .map(|name| table.asked_for(name, "columns"));
            let (group, item) = (group?, item?);
            if group == item || columns.weight.is_some() {
                let message = Setting::new("columns")
                    + " must name two columns here: the group's, and then the item's";
                return Err(Error::new(ErrorKind::InvalidOption, message));
            }
            of_table(&table, group, vec![item])?
        }
        _ => shape(&table, given.is_some())?,
    };
    let mut layout = Layout::new(&table, members, labels, options)?;
    let columns = Vec::from_iter(table.places(|column| names_an_item(column.title)));
    layout.names = Names::new(&table, &columns, table.titles.is_some(), options);
    layout.is_padded = false;
    Ok(layout)
}

fn choice(layout: GroupLayout) -> Setting {
    Setting::new("groups_as").with_value(layout)
}

fn below_titles<'a>(
    sample: &'a Sample,
    given: Option<GroupLayout>,
    options: &ReadOptions,
) -> Table<'a> {
    let (separator, rows) = (sample.separator, &sample.rows[..]);
    let under = |(row, below): (&'a Row, &'a [Row])| Table::new(separator, Some(row), below);
    let is_asked = |table: &Table| {
        let mut names = options.columns.iter().flat_map(|columns| &columns.ends);
        names.any(|name| name.parse::<usize>().is_err() && table.asked_for(name, "").is_ok())
    };
    let comes_again = |table: &Table| {
        table
            .columns
            .iter()
            .any(|a| table.columns.iter().any(|b| b.distinct.contains(a.title)))
    };
    let is_titled = |table: &Table| {
        let is_usual = |column: &Column| {
            names_a_group(column.title)
                || (names_an_item(column.title)
                    && !column.values.iter().any(|cell| names_an_item(cell)))
        };
        table
            .titles
            .as_ref()
            .is_some_and(|titles| titles.filled().count() > 1)
            && table.columns.iter().any(is_usual)
            && !comes_again(table)
    };
    let may_be_header = |(row, _): &(&Row, &[Row])| {
        options.columns.is_some()
            || row
                .cells
                .iter()
                .any(|cell| names_a_group(cell) || names_an_item(cell))
    };
    let are_pairs = rows.iter().all(|row| row.cells.width() == 2);
    let first = rows.split_first().map(under);
    let has_digits = |column: &Column| {
        !column.title.contains(char::is_numeric)
            && !column.values.is_empty()
            && column
                .values
                .iter()
                .all(|cell| cell.contains(char::is_numeric))
    };
    let stands_out = |table: &Table| {
        let is_unlike = (are_pairs || options.columns.is_some() || given.is_some())
            && !comes_again(table)
            && (table.columns.iter().any(has_digits) || is_spelled_unlike(table));
        is_unlike
            || (is_grid(table, 0) && !table.rows.is_empty() && table.columns[0].title.is_empty())
    };
    let found = match (options.header, given) {
        (Some(false), _) | (None, Some(GroupLayout::Lines)) => None,
        _ => {
            let mut tops = sample.tops().filter(may_be_header).map(under);
            // Words of a title that spaces have parted are no header.
            let fits = |table: &Table| {
                table.titles.as_ref().map(|titles| titles.len())
                    == table.rows.first().map(|row| row.len())
                    || separator != Separator::Spaces
            };
            let titled = tops.find(|table| is_asked(table) || (is_titled(table) && fits(table)));
            titled.or(first.filter(|table| options.header == Some(true) || stands_out(table)))
        }
    };
    let title = usize::from(options.header.is_none() && starts_with_a_title(rows));
    found.unwrap_or_else(|| Table::new(separator, None, &rows[title..]))
}

/// Whether the first row is one phrase above an empty line, and is no item further down.
fn starts_with_a_title(rows: &[Row]) -> bool {
    let [first, next, ..] = rows else {
        return false;
    };
    let phrase = first.cells.get(0);
    let mut below = rows[1..].iter().flat_map(|row| row.cells.filled());
    !first.is_split()
        && phrase.contains(' ')
        && next.line > first.line + 1
        && below.all(|cell| cell != phrase)
}

fn shape(table: &Table, is_table: bool) -> Result<(Members, Labels)> {
    let columns = &table.columns[..];
    let unindexed = || (0..columns.len()).filter(|&c| !table.is_index(c) || columns[c].is_text());
    if table.titles.is_some() || is_table {
        let mut items = table.places(|column| names_an_item(column.title));
        let titled = unindexed().find(|&c| names_a_group(columns[c].title));
        let Some(group) = titled.or(unindexed().find(|c| !items.contains(c))) else {
            return Ok((Members::From(0, 0), Labels::Own(None)));
        };
        if let Some(group) = [group, 0].into_iter().find(|&c| is_grid(table, c)) {
            return Ok((Members::Ticked(group + 1), Labels::Shared(group, None)));
        }
        // `course_code` and `course_name` are one item, and `exam 1` and `exam 2` are two.
        let stem = |c: usize| titles::series(columns[c].title).map(|found| found.0);
        let first = items.first().copied();
        items.retain(|&c| {
            c != group
                && (Some(c) == first
                    || (stem(c).is_some() && first.is_some_and(|first| stem(first) == stem(c)))
                    || first.is_some_and(|first| columns[first].title == columns[c].title))
        });
        let others =
            Vec::from_iter(unindexed().filter(|&c| c != group && !columns[c].values.is_empty()));
        let titles = table.titles.as_ref().map_or(0, |titles| titles.width());
        return match (items.first(), others.len()) {
            (Some(&first), _) if others.last() >= Some(&titles) => {
                Ok((Members::From(first, 0), Labels::Shared(group, None)))
            }
            (Some(_), _) => of_table(table, group, items),
            (None, ..=1) => of_table(table, group, vec![others.first().copied().unwrap_or(1)]),
            (None, _) if is_table => Ok((Members::From(group + 1, 0), Labels::Shared(group, None))),
            (None, _) => {
                let advice = Message::from("name the group's and the item's, as with ")
                    + table.setting(&[group, others[0]])
                    + ", or take all after the first with "
                    + choice(GroupLayout::Table);
                Err(table.refusal(
                    ErrorKind::Ambiguous,
                    "the titles do not show which columns hold the items",
                    advice,
                ))
            }
        };
    }
    let has_colon = |cell: &&str| cell.ends_with(':') || cell.contains(": ");
    let in_doubt = |cause| {
        let advice = choice(GroupLayout::Table)
            + " takes it so, and "
            + choice(GroupLayout::Lines)
            + " takes it for an item";
        Err(table.refusal(ErrorKind::Ambiguous, cause, advice))
    };
    match columns {
        [first, ..]
            if !first.values.is_empty()
                && first.values.iter().all(has_colon)
                && !first.repeats() =>
        {
            Ok((Members::From(0, 0), Labels::BeforeColon))
        }
        [a, b]
            if table.rows.iter().all(|row| row.width() == 2)
                && a.repeats()
                && a.distinct.len() > 1 =>
        {
            match a.distinct.is_disjoint(&b.distinct) {
                // Read as lines, two columns with no name in common would only ever need two colors.
                true => of_table(table, 0, vec![1]),
                false if a.is_numeric() && b.is_numeric() => {
                    in_doubt("each row has two numbers, and the first may be a group's")
                }
                false => Ok((Members::From(0, 0), Labels::Own(None))),
            }
        }
        [first, rest @ ..] if starts_with_names(table, first, rest) => {
            in_doubt("no line's first cell comes again, so it may be the group's name")
        }
        _ => Ok((Members::From(0, 0), Labels::Own(None))),
    }
}

/// Whether each line starts with a cell that is nowhere else, and those cells are numbered or most
/// items are in several groups.
fn starts_with_names(table: &Table, first: &Column, rest: &[Column]) -> bool {
    let later = || rest.iter().flat_map(|column| &column.values);
    let distinct = HashSet::<&&str>::from_iter(later());
    let has_lists =
        matches!(rest, [only] if lists::mark_in(&only.values).is_some_and(|mark| mark != ' '));
    let stem = |cell: &&'_ str| titles::series(cell).map(|found| found.0.to_owned());
    let own = first.values.first().and_then(stem);
    let are_numbered = own.is_some()
        && first.values.iter().all(|cell| stem(cell) == own)
        && later().all(|cell| stem(cell) != own);
    table.rows.len() >= 3
        && !first.repeats()
        && !later().any(|cell| first.distinct.contains(cell))
        && (has_lists || are_numbered || 3 * distinct.len() <= 2 * later().count())
}

/// A group's column and its items'. One column lists several items if its title is a plural, or if
/// no group has a second row.
fn of_table(table: &Table, group: usize, items: Vec<usize>) -> Result<(Members, Labels)> {
    let (Some(groups), Some(first)) = (table.columns.get(group), table.columns.get(items[0]))
    else {
        return Ok((Members::Columns(items), Labels::Shared(group, None)));
    };
    let has_gaps = table.rows.iter().any(|row| row.get(group).is_empty())
        && !table.rows[0].get(group).is_empty();
    let labels = if has_gaps {
        Labels::FilledDown(group)
    } else {
        // `Math,"ann, bo"` lists an exam's students, and `"Smith, Ann"` is one.
        let mark = lists::mark_in(&groups.values).filter(|_| is_plural(groups));
        Labels::Shared(group, mark)
    };
    let has_one_row_each = !groups.repeats() && !has_gaps;
    let lists_others = |cell: &&str| {
        let mut names = cell.split([';', '|']).map(str::trim);
        names.any(|name| name != *cell && first.distinct.contains(name))
    };
    let may_list = items.len() == 1
        && (has_one_row_each || is_plural(first) || first.values.iter().any(lists_others));
    // `Math 101` is one item, and `M101 M102` is two.
    let are_codes = || {
        first
            .values
            .iter()
            .flat_map(|cell| parts(cell, ' '))
            .all(|part| part.contains(char::is_numeric))
    };
    match lists::mark_in(&first.values).filter(|_| may_list) {
        Some(' ') if has_one_row_each && !are_codes() && table.rows.len() > 1 => {
            let cause = "each group has one row, so its cell may list several items with spaces between them";
            Err(table.refusal(
                ErrorKind::Ambiguous,
                cause,
                "put commas or semicolons between the items",
            ))
        }
        Some(mark) if mark != ' ' || are_codes() => Ok((Members::Parts(items, mark), labels)),
        _ => Ok((Members::Columns(items), labels)),
    }
}

fn is_plural(column: &Column) -> bool {
    let title = titles::plain(column.title);
    title.ends_with('s') && !title.ends_with("ss")
}

/// Whether the columns after this one only say yes or no, under the items' names.
fn is_grid(table: &Table, group: usize) -> bool {
    let is_ticked = |column: &Column| column.distinct.iter().all(|cell| tick(cell).is_some());
    table.titles.is_some()
        && table.columns.len() > group + 2
        && table.columns[group + 1..].iter().all(is_ticked)
}

/// Refuses the graph formats whose lines would pass for groups.
fn reject_graphs(text: &Text) -> Result<()> {
    let start = text.peek().trim_start();
    let opens = |opening: &str| {
        start
            .lines()
            .take(500)
            .any(|line| line.starts_with(opening))
    };
    let openings = [
        "p edge ",
        "p edges ",
        "p col ",
        "*Vertices ",
        "*vertices ",
        "graph [",
    ];
    let (what, problem) = if start.lines().next().and_then(banner).is_some() {
        ("a matrix", "columns")
    } else if openings.into_iter().any(opens) {
        ("a graph", "nodes")
    } else {
        return Ok(());
    };
    let message = Message::from(format!(
        "this is {what}, not a list of groups; color it with "
    ));
    Err(Error::new(
        ErrorKind::WrongFormat,
        message + Setting::new("problem").with_value(problem),
    ))
}
