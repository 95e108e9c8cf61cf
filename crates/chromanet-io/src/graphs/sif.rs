//! The simple interaction format: `A relation B C …`, or a node alone.

use std::collections::HashSet;

use crate::error::quote;
use crate::number::{are_numbers, is_number};
use crate::sink::Sink;
use crate::source::Text;
use crate::table::titles::{end_pairs, is_relation};
use crate::table::{Row, Rows, Sample, Separator, split};
use crate::{Error, Format, Message, Result, Setting};

/// Tabs if there are any, so that names may hold spaces.
fn separator(text: &Text) -> Separator {
    let tabs = Sample::new(text, Separator::Tab);
    match tabs.rows.iter().any(|row| row.cells.len() > 1) {
        true => Separator::Tab,
        false => Separator::Spaces,
    }
}

/// Whether numbers stand between the names, as where a score was exported as the relation.
fn has_numeric_relations(rows: &[Row]) -> bool {
    let column = |c| {
        rows.iter()
            .filter(|row| row.is_split())
            .map(move |row| row.cells.get(c))
    };
    let distinct = |c| column(c).collect::<HashSet<_>>().len();
    // Where the nodes are numbers too, it could as well be a table of two ends and a weight.
    let is_no_end =
        column(1).any(|cell| cell.contains(['.', '-'])) || 2 * distinct(1) <= distinct(2);
    column(1).all(is_number)
        && column(2).any(|cell| !cell.is_empty())
        && (!are_numbers(column(2)) || (is_no_end && !column(2).any(|cell| cell.contains('.'))))
}

/// Whether commas or semicolons part every row alike, whatever spaces the cells hold.
fn is_csv(text: &Text) -> bool {
    let sample = split::sample(text, false);
    sample.separator.is_csv() && sample.usual_width().1 == sample.rows.len()
}

pub(crate) fn matches(text: &Text, hinted: bool) -> bool {
    if !hinted && is_csv(text) {
        return false;
    }
    let rows = Sample::new(text, separator(text)).rows;
    let links: Vec<&Row> = rows.iter().filter(|row| row.is_split()).collect();
    let column = |c| links.iter().map(move |row| row.cells.get(c));
    let Some(first) = links.first() else {
        return hinted && !text.peek().contains([',', ';']);
    };
    if 2 * column(2).filter(|cell| cell.is_empty()).count() > links.len() {
        return false;
    }
    let weighted = are_numbers(column(2)) && !are_numbers(column(0));
    let headed = !end_pairs(&first.cells).is_empty();
    if are_numbers(column(3)) && !are_numbers(column(2)) && column(4).all(str::is_empty) {
        // `A pp B 0.9` has a weight where SIF would have a second partner.
        return false;
    }
    if hinted && has_numeric_relations(&rows) {
        return true;
    }
    if column(1).all(is_relation) {
        return (hinted || !weighted) && (!headed || first.cells.get(1) == "pp");
    }
    // Unknown relations are a few words that are never nodes.
    let relations: HashSet<&str> = column(1).collect();
    let targets: HashSet<&str> = column(2).collect();
    let few = 4 * relations.len() <= targets.len();
    !headed
        && !weighted
        && !relations.iter().any(|word| is_number(word))
        && !column(0)
            .chain(column(2))
            .any(|name| relations.contains(name))
        && (hinted || few)
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let separator = separator(text);
    if has_numeric_relations(&Sample::new(text, separator).rows) {
        let warning = Message::from(
            "the relations are numbers, and are not kept; to take them for weights, use ",
        ) + Format::EdgeList.setting()
            + " with "
            + Setting::new("columns").with_value("1,3,2");
        sink.report().note(warning);
    }
    let mut rows = Rows::new(text, separator);
    while rows.advance()? {
        add_row(&rows, sink).map_err(|error| rows.locate(error))?;
    }
    rows.finish(sink.report());
    Ok(())
}

fn add_row(rows: &Rows<&mut Text>, sink: &mut Sink) -> Result<()> {
    let from = rows.name(0)?;
    match rows.width() {
        _ if from.is_empty() => Err(Error::syntax("the line starts with no name")),
        1 => sink.node(from, rows.line()).map(drop),
        2 => Err(Error::syntax(
            Message::from(format!(
                "a SIF line is a name, a relation and more names, but nothing follows {}; for two \
             names a line, use ",
                quote(rows.get(1))
            )) + Format::EdgeList.setting(),
        )),
        width => (2..width).try_for_each(|column| match rows.name(column)? {
            "" => Ok(()),
            to => sink.record(from, to, None, rows.line()),
        }),
    }
}
