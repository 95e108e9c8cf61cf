//! Finding the layout of a table of sets.
//!
//! 1. chromanet's own mark, the format in the options and GMT's extension are believed.
//! 2. The column that names most nodes holds members, in whole cells or in their parts.
//! 3. If its cells are whole names, so do the columns that name other nodes.
//! 4. If a row holds one member, the rows are grouped by the column that repeats.
//!
//! Without a network, the titles say which column holds the members.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use super::fit::{self, Fit, holds_no_members, is_word};
use super::{Labels, Layout, Members, Nodes};
use crate::error::quote;
use crate::mark::Listing;
use crate::source::Text;
use crate::table::header::{end_pairs, numbered_from};
use crate::table::lists::{self, parts};
use crate::table::number::is_number;
use crate::table::sample::TITLE_ROWS;
use crate::table::titles::{self, member_rank, series, set_rank};
use crate::table::{Column, Row, Sample, Separator, Table, separator};
use crate::{ErrorKind, Format, Message, ReadOptions, Report, Result};

/// So much text is looked through for names of nodes, and so many such names are enough.
const FURTHEST: usize = 8 << 20;
const ENOUGH: usize = 200;

pub(super) fn layout(
    text: &mut Text,
    nodes: Option<Nodes>,
    options: &ReadOptions,
    report: &mut Report,
) -> Result<Layout> {
    if let Some(separator) = Listing::Complexes.separator_in(text)? {
        report.set_format(Format::ComplexList.name());
        let sample = Sample::new(text, separator);
        let layout = Layout::new(
            &Table::new(separator, None, &sample.rows),
            Members::From(0, 0),
            Labels::Own(None),
            options,
        )?;

        return Ok(Layout {
            is_own: true,
            ..layout
        });
    }
    let count = |text: &Text, nodes: Nodes| {
        let words = text
            .peek_lines()
            .split(['\t', '\n', ';', '|', ',', ' ', '"', '\'']);
        words
            .filter(|word| nodes(word).is_some())
            .take(ENOUGH)
            .count()
    };
    // A few long rows may all start with the same names, and so mislead about the first columns.
    let has_few_rows = |text: &Text| text.peek_lines().lines().nth(Sample::ROWS).is_none();
    while !text.is_whole()
        && text.peek().len() < FURTHEST
        && nodes.is_some_and(|nodes| has_few_rows(text) || count(text, nodes) < ENOUGH)
    {
        text.look_further()?;
    }
    let format = options
        .format
        .or(gmt_by_name_or_links(text).then_some(Format::Gmt));
    let usual = match format {
        Some(Format::Gmt) => Separator::Tab,
        _ => separator::sample(text, false).separator,
    };
    let mut sample = telling_rows(text, usual, nodes);
    let named = |sample: &Sample| nodes.map_or(0, |nodes| named_nodes(sample, nodes));
    let mut most = named(&sample);
    for other in Separator::ALL
        .into_iter()
        .filter(|_| format != Some(Format::Gmt) && nodes.is_some())
    {
        // Names with spaces or semicolons in them can hide the separator from all but the network.
        let other = telling_rows(text, other, nodes);
        if named(&other) > most + most / 4 {
            (most, sample) = (named(&other), other);
        }
    }
    let nodes = nodes.filter(|_| most > 0);
    let table = match format {
        Some(Format::Gmt | Format::ComplexList) if options.header != Some(true) => {
            Table::new(sample.separator, None, &sample.rows)
        }
        _ => below_titles(&sample, nodes, options.header),
    };
    let (members, labels) = shape(&table, nodes, format)?;
    let mut layout = Layout::new(&table, members, labels, options)?;
    let is_described = table.start.separator == Separator::Tab
        && table.titles.is_none()
        && layout.members == Members::From(2, 0)
        && !table.columns.get(1).is_some_and(Column::is_numeric);
    layout.description = is_described.then_some(1);
    let format = match (&layout.members, labels) {
        _ if is_described || format == Some(Format::Gmt) => Format::Gmt,
        (Members::From(0, 0), _) | (Members::Parts(0, _), Labels::Own(None))
            if table.titles.is_none() =>
        {
            Format::ComplexList
        }
        (_, Labels::Own(_)) => Format::ComplexTable,
        _ => Format::Membership,
    };
    report.set_format(format.name());
    if matches!(format, Format::ComplexTable | Format::Membership) {
        report.note(description(&table, &layout));
    }
    Ok(layout)
}

/// Whether a text is GMT by its name, or by a link for each description as MSigDB's has.
pub(crate) fn gmt_by_name_or_links(text: &Text) -> bool {
    let is_linked = |row: &Row| {
        row.cells.len() > 2
            && row.cells.get(1).starts_with("http")
            && !row.cells.get(0).starts_with("http")
    };
    let has_links = || {
        let rows = Sample::new(text, Separator::Tab).rows;
        rows.iter().all(is_linked) && rows.iter().any(|row| row.cells.len() > 3)
    };
    let is_named = Format::from_path(text.origin().name()) == Some(Format::Gmt);
    (is_named && text.peek().contains('\t')) || (text.peek().contains("\thttp") && has_links())
}

/// The format of a table whose titles show that it lists complexes, and no edges.
pub(crate) fn complexes_in(sample: &Sample) -> Option<Format> {
    let table = below_titles(sample, None, None);
    let titles = table.titles.as_ref()?;
    let members = titled_members(&table).or(table.titled("name"))?;
    // A column `source` alone tells where a complex comes from.
    let names_an_end = |title: &str| {
        let plain = titles::plain(title);
        (titles::names_a_role(title) && plain != "source")
            || plain.contains("partner")
            || plain.contains("interactor")
    };
    let has_partners =
        |&c: &usize| c != members && table.columns[c].is_text() && table.share_names([c, members]);
    let is_named = titles.iter().any(titles::names_complexes)
        || member_rank(titles.get(members)).is_some_and(|rank| rank < 3);
    let (shape, labels) = shape(&table, None, None).ok().filter(|_| is_named)?;
    let is_spread = matches!(&shape, Members::Columns(all) if all.len() > 2)
        || matches!(shape, Members::From(..));
    let may_be_edges = !end_pairs(titles).is_empty()
        || titles.iter().any(names_an_end)
        || (0..table.columns.len()).any(|c| has_partners(&c));
    (is_spread || !may_be_edges).then_some(match labels {
        Labels::Own(_) => Format::ComplexTable,
        _ => Format::Membership,
    })
}

/// The first rows, and some of the later ones that name a node.
fn telling_rows(text: &Text, separator: Separator, nodes: Option<Nodes>) -> Sample {
    let Some(nodes) = nodes else {
        return Sample::new(text, separator);
    };
    let (mut sample, mut kept) = (Sample::up_to(usize::MAX, text, separator), 0);
    sample.rows.retain(|row| {
        let is_kept = kept < Sample::ROWS || (kept < 2 * Sample::ROWS && names_a_node(row, nodes));
        kept += usize::from(is_kept);
        is_kept
    });
    sample
}

fn names_a_node(row: &Row, nodes: Nodes) -> bool {
    let names = |cell| {
        [cell].into_iter().chain(
            lists::MARKS
                .into_iter()
                .flat_map(move |mark| parts(cell, mark)),
        )
    };
    row.cells
        .filled()
        .flat_map(names)
        .any(|name| nodes(name).is_some())
}

/// How many names of nodes the rows hold, in cells or in their parts under the best mark.
fn named_nodes(sample: &Sample, nodes: Nodes) -> usize {
    let cells = || sample.rows.iter().flat_map(|row| row.cells.filled());
    let under = |mark| {
        let count = |cell| match nodes(cell) {
            Some(_) => 1,
            None => parts(cell, mark)
                .filter(|name| nodes(name).is_some())
                .count(),
        };
        cells().map(count).sum()
    };
    lists::MARKS.into_iter().map(under).max().unwrap_or(0)
}

/// The table below its titles and header. A header names no node, and has a usual title or words
/// where the members are none.
fn below_titles<'a>(sample: &'a Sample, nodes: Option<Nodes>, header: Option<bool>) -> Table<'a> {
    let (rows, separator) = (&sample.rows[..], sample.separator);
    let is_data = |row: &Row| {
        nodes.is_some_and(|nodes| {
            row.cells
                .filled()
                .any(|cell| !is_number(cell) && nodes(cell).is_some())
        })
    };
    let first_data = rows
        .iter()
        .find(|row| is_data(row))
        .map_or(u64::MAX, |row| row.line);
    let is_even = |table: &Table| {
        table
            .titles
            .as_ref()
            .is_some_and(|titles| table.rows.iter().all(|row| row.len() == titles.len()))
    };
    let is_title = |cell: &str| {
        (member_rank(cell).is_some() || (set_rank(cell).is_some() && titles::is_usual(cell)))
            && (cell.len() > 3 || cell == "ORF" || cell.contains(char::is_lowercase))
    };
    let is_name = |cell: &str| {
        is_number(cell) || (cell.contains(char::is_numeric) && !cell.contains(char::is_lowercase))
    };
    let names_start = rows.iter().find(|row| {
        row.is_split()
            && row
                .cells
                .filled()
                .all(|cell| is_name(cell) || series(cell).is_some())
    });
    // A full row of single words is the header or is data, and no title.
    let width = sample.usual_width().0;
    let first_full = rows.iter().find(|row| {
        let mut cells = row.cells.filled();
        separator != Separator::Spaces
            && cells.clone().count() == width
            && !cells.any(|cell| cell.contains(' '))
    });
    let last = names_start
        .into_iter()
        .chain(first_full)
        .map(|row| row.line + 1);
    let above = last.fold(first_data, u64::min);
    let mut titled = sample
        .tops()
        .filter(|(row, _)| header != Some(false) && row.line < above)
        .filter_map(|(row, below)| {
            if !row.cells.iter().any(is_title) || row.cells.iter().any(is_name) {
                return None;
            }
            let table = Table::new(separator, Some(row), below);
            let is_comment = below.len() == rows.len();
            let may_be_prose = match row.cells.len() {
                1 => is_comment || member_rank(row.cells.get(0)).is_none(),
                _ => is_comment || separator == Separator::Spaces,
            };
            let is_series = |column: &Column| {
                let stem = |cell| series(cell).map(|found| found.0);
                stem(column.title).is_some()
                    && column
                        .values
                        .iter()
                        .any(|cell| stem(cell) == stem(column.title))
            };
            let is_phrase = row.cells.len() == 1 && row.cells.get(0).contains(' ');
            (!is_phrase
                && (!may_be_prose || is_even(&table))
                && !table.columns.iter().any(is_series))
            .then_some(table)
        });
    if let Some(table) = titled.next() {
        return table;
    }
    let are_words = |row: &Row| row.cells.filled().all(is_word);
    let names_are_words = nodes.is_none_or(|nodes| {
        rows.iter()
            .flat_map(|row| row.cells.filled())
            .any(|cell| is_word(cell) && nodes(cell).is_some())
    });
    let is_heading = |row: &&Row| {
        let is_phrase = !row.is_split()
            && row.cells.filled().any(|cell| cell.contains(' '))
            && separator != Separator::Spaces;
        header != Some(false)
            && nodes.is_some_and(|nodes| !names_a_node(row, nodes))
            && (is_phrase || (separator == Separator::Spaces && !names_are_words && are_words(row)))
    };
    let rows = &rows[rows.iter().take(TITLE_ROWS).take_while(is_heading).count()..];
    if let Some((first, below)) = rows.split_first().filter(|_| header != Some(false)) {
        let table = Table::new(separator, Some(first), below);
        let is_unlike =
            first.line < first_data && is_even(&table) && !names_are_words && are_words(first);
        if header == Some(true)
            || is_unlike
            || (nodes.is_some()
                && first.line < first_data
                && is_even(&table)
                && numbered_from(&table).is_some())
        {
            return table;
        }
    }
    Table::new(separator, None, rows)
}

/// The column whose title is likeliest that of the members. Under `Nodes` may stand their count.
fn titled_members(table: &Table) -> Option<usize> {
    let rank =
        |(c, column): (usize, &Column)| Some((column.is_numeric(), member_rank(column.title)?, c));
    table
        .columns
        .iter()
        .enumerate()
        .filter_map(rank)
        .min()
        .map(|best| best.2)
}

fn shape(
    table: &Table,
    network: Option<Nodes>,
    format: Option<Format>,
) -> Result<(Members, Labels)> {
    let (columns, has_header) = (&table.columns[..], table.titles.is_some());
    // Without a network, whatever is spelled as an identifier stands for a node.
    let by_spelling = |name: &str| {
        let is_identifier = !is_word(name)
            && !is_number(name)
            && !name.contains(lists::MARKS)
            && !titles::is_serial_label(name);
        is_identifier
            .then(|| BuildHasherDefault::<DefaultHasher>::default().hash_one(name) as usize)
    };
    let nodes = network.unwrap_or(&by_spelling);
    let fits = Vec::from_iter((0..columns.len()).map(|column| Fit::of(table, column, nodes)));
    let numbering = fit::numbering(table);
    let may_hold_members = |&c: &usize| {
        let is_label = set_rank(columns[c].title).is_some()
            && (columns[c].repeats() || columns[c].is_numeric());
        !table.is_index(c) && !is_label && Some(c) != numbering
    };
    let rank =
        |c: usize| std::cmp::Reverse((member_rank(columns[c].title).unwrap_or(usize::MAX), c));
    let by_nodes = (0..columns.len())
        .filter(may_hold_members)
        .max_by_key(|&c| (fits[c].nodes, rank(c)));
    let by_title = titled_members(table).filter(|_| network.is_none());
    let every_cell = Ok((Members::From(0, 0), Labels::Own(None)));
    let Some(best) = by_title.or(by_nodes) else {
        return every_cell;
    };
    let is_other = |c: usize| Some(c) == numbering || holds_no_members(table, &fits, c, best);
    match format {
        Some(Format::ComplexList) => return every_cell,
        Some(Format::Gmt) => {
            let is_described = network.is_none()
                || columns.len() < 2
                || columns[1].distinct.len() <= usize::from(table.rows.len() > 1)
                || fits[1].whole == 0
                || is_other(1)
                || fit::name_the_same(table, [0, 1], nodes);
            return Ok((
                Members::From(1 + usize::from(is_described), 0),
                Labels::Own(Some(0)),
            ));
        }
        None if network.is_none() && !has_header => return every_cell,
        _ => {}
    }
    let own_label = |before: usize| {
        let titled = (0..columns.len())
            .filter_map(|c| Some((set_rank(columns[c].title)?, c)))
            .min();
        let is_own = |&c: &usize| {
            !table.is_index(c) && !columns[c].values.is_empty() && !columns[c].repeats()
        };
        Labels::Own(
            titled
                .map(|best| best.1)
                .or((0..before).find(is_own))
                .or((0..before).find(|_| !has_header)),
        )
    };
    let in_whole_cells: usize = (0..columns.len())
        .filter(|&c| c != best && !has_header && Some(c) != numbering)
        .map(|c| fits[c].whole)
        .sum();
    let mark = match by_title {
        Some(_) => lists::mark_in(&columns[best].values),
        None => fits[best]
            .mark
            .filter(|_| fits[best].nodes > in_whole_cells),
    };
    if let Some(mark) = mark {
        let lists = columns[best]
            .values
            .iter()
            .filter(|cell| lists::is_list(cell, mark))
            .count();
        let shared = shared_label(table, best)
            .ok()
            .flatten()
            .filter(|_| 4 * lists < columns[best].values.len());
        return Ok((
            Members::Parts(best, mark),
            shared.unwrap_or(own_label(best)),
        ));
    }
    let stem = |c: usize| series(columns[c].title).map(|found| found.0);
    let holds_members = |&c: &usize| {
        let names_others = || !is_other(c) && !fit::name_the_same(table, [best, c], nodes);
        match table.titles.as_ref() {
            _ if c == best => true,
            _ if format == Some(Format::Membership)
                || (format == Some(Format::ComplexTable) && c == 0) =>
            {
                false
            }
            None => names_others(),
            Some(titles) if c >= titles.width() => !columns[c].values.is_empty(),
            Some(_)
                if stem(c).is_some() && stem(c) == stem(best) && numbered_from(table).is_none() =>
            {
                true
            }
            Some(_) => {
                network.is_some()
                    && may_hold_members(&c)
                    && fits[c].whole > 0
                    && !(columns[c].is_numeric() && member_rank(columns[best].title).is_some())
                    && names_others()
            }
        }
    };
    let found = Vec::from_iter((0..columns.len()).filter(holds_members));
    let (first, last) = (found[0], found[found.len() - 1]);
    let is_ragged = table
        .rows
        .iter()
        .any(|row| row.len() != table.rows[0].len());
    if let ([0, 1], [_, _, weights], None) = (&found[..], columns, format)
        && weights.has_fractions()
        && !is_ragged
    {
        let advice = "check the order of the files";
        return Err(table.refusal(ErrorKind::WrongFormat, "this is a table of edges, with two names and a number in each row, and no list of sets", advice));
    }
    if let [only] = found[..] {
        let labels = match shared_label(table, only)? {
            Some(_) if is_ragged && !has_header && only == 0 && columns.len() > 2 => {
                Labels::From(1)
            }
            shared => shared.unwrap_or(own_label(only)),
        };
        if !matches!(labels, Labels::Own(_)) || has_header || only > 0 {
            return Ok((Members::Columns(found), labels));
        }
    }
    let runs_on = table
        .titles
        .as_ref()
        .is_none_or(|titles| last >= titles.width());
    let is_score = |cell: &str| cell.contains('.') && is_number(cell) && nodes(cell).is_none();
    let has_scores = table
        .rows
        .iter()
        .all(|row| row.filled().next_back().is_some_and(is_score))
        && !columns[best].has_fractions();
    let ends_the_row = columns[last + 1..]
        .iter()
        .all(|column| column.values.is_empty());
    let members = match runs_on && (is_ragged || ends_the_row || found.len() == 1) {
        true => Members::From(first, usize::from(has_scores)),
        false => Members::Columns(found),
    };
    Ok((members, own_label(first)))
}

/// The column that groups the rows of one member each: the one titled so, or the one that repeats.
fn shared_label(table: &Table, members: usize) -> Result<Option<Labels>> {
    let columns = &table.columns;
    let has_gaps = |c: usize| table.rows.iter().any(|row| row.get(c).is_empty());
    // Terms and numbered clusters may be listed in one cell, but names have commas of their own.
    let mark = |c: usize| {
        let is_id = |label: &str| {
            titles::is_serial_label(label)
                || (label.contains(char::is_numeric) && !label.contains(' '))
        };
        let holds_ids = |&mark: &char| {
            !columns[c].is_numeric()
                && columns[c]
                    .values
                    .iter()
                    .flat_map(|cell| parts(cell, mark))
                    .all(is_id)
        };
        lists::mark_in(&columns[c].values).filter(holds_ids)
    };
    let others = || {
        (0..columns.len())
            .filter(|&c| c != members && !table.is_index(c) && !columns[c].values.is_empty())
    };
    let titled = others()
        .filter_map(|c| Some((set_rank(columns[c].title)?, c)))
        .min();
    let mut repeating =
        Vec::from_iter(others().filter(|&c| columns[c].repeats() || mark(c).is_some()));
    if repeating.is_empty() {
        repeating.extend(others().filter(|&c| has_gaps(c)).take(1));
    } else if repeating.iter().any(|&c| columns[c].distinct.len() > 1) {
        repeating.retain(|&c| columns[c].distinct.len() > 1);
    }
    let column = match (titled, &repeating[..]) {
        (Some((_, column)), _) => column,
        (None, []) => return Ok(None),
        (None, &[a, b, ..])
            if table.titles.is_some() && columns[a].distinct.len() != columns[b].distinct.len() =>
        {
            let cause = format!(
                "each row has one member, and both {} and {} could name its set",
                quote(&table.label(a)),
                quote(&table.label(b))
            );
            return Err(table.refusal(
                ErrorKind::Ambiguous,
                &cause,
                "give the right one the title \"complex\"",
            ));
        }
        (None, &[first, ..]) => first,
    };
    let is_filled_down =
        has_gaps(column) && !columns[column].repeats() && !table.rows[0].get(column).is_empty();
    Ok(Some(match mark(column) {
        None if is_filled_down => Labels::FilledDown(column),
        mark => Labels::Shared(column, mark),
    }))
}

/// Tells which columns were taken.
fn description(table: &Table, layout: &Layout) -> Message {
    let name = |&column: &usize| quote(&table.label(column));
    let members = match &layout.members {
        Members::From(first, 0) | Members::Ticked(first) => format!("from {} on", name(first)),
        Members::From(first, _) => format!("from {} to the last cell but one", name(first)),
        Members::Columns(columns) => {
            format!("in {}", Vec::from_iter(columns.iter().map(name)).join(", "))
        }
        Members::Parts(column, _) => format!("listed in {}", name(column)),
    };
    let labels = match &layout.labels {
        Labels::Own(None) | Labels::BeforeColon => String::new(),
        Labels::From(first) => format!(", and their sets from {} on", name(first)),
        Labels::Own(Some(column)) | Labels::Shared(column, _) | Labels::FilledDown(column) => {
            format!(", and {} names their set", name(column))
        }
    };
    format!("the members are {members}{labels}").into()
}
