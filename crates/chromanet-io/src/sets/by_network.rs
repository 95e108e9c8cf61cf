//! Finding the layout of a table of sets: its separator, its [header](super::header) and its
//! [shape](super::shape). chromanet's own mark, the format in the options and GMT's extension are
//! believed.

use super::fit::names_a_node;
use super::header::below_titles;
use super::shape::{shape, titled_members};
use super::{Labels, Layout, Members, Nodes, lookalike};
use crate::error::quote;
use crate::mark::Listing;
use crate::source::Text;
use crate::table::header::end_pairs;
use crate::table::lists::{self, parts};
use crate::table::titles::{self, member_rank};
use crate::table::{Column, Row, Sample, Separator, Table, split};
use crate::{Format, Message, ReadOptions, Report, Result};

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
        _ => split::sample(text, false).separator,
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
    if format.is_none() && nodes.is_some() {
        lookalike::refuse(&table, &sample)?;
    }
    let (members, labels) = shape(&table, nodes, format)?;
    let mut layout = Layout::new(&table, members, labels, options)?;
    let is_described = table.start.separator == Separator::Tab
        && table.titles.is_none()
        && layout.members == Members::From(2, 0)
        && !table.columns.get(1).is_some_and(Column::is_numeric);
    layout.description = is_described.then_some(1);
    let format = match (&layout.members, labels) {
        _ if is_described || format == Some(Format::Gmt) => Format::Gmt,
        (Members::From(0, 0), _) if table.titles.is_none() => Format::ComplexList,
        (Members::Parts(columns, _), Labels::Own(None))
            if columns[0] == 0 && table.titles.is_none() =>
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
    lists::ALL_MARKS.into_iter().map(under).max().unwrap_or(0)
}

/// Tells which columns were taken.
fn description(table: &Table, layout: &Layout) -> Message {
    let name = |&column: &usize| quote(&table.label(column));
    let names = |columns: &[usize]| Vec::from_iter(columns.iter().map(name)).join(", ");
    let members = match &layout.members {
        Members::From(first, 0) | Members::Ticked(first) => format!("from {} on", name(first)),
        Members::From(first, _) => format!("from {} to the last cell but one", name(first)),
        Members::Columns(columns) => format!("in {}", names(columns)),
        Members::Parts(columns, _) => format!("listed in {}", names(columns)),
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
