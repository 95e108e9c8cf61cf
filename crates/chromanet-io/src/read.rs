//! Recognizing a text's format, and reading a network from it.

use chromanet_graph::Network;

use crate::foreign::{is_json, is_xml};
use crate::format::Content;
use crate::graphs::{
    adjacency_list, adjacency_matrix, dimacs, gml, graphml, json_format, matrix_market, pajek, sif,
};
use crate::mark::{Listing, mark_of};
use crate::sink::Sink;
use crate::source::{Text, Texts};
use crate::table::rows::{is_content, reach_rows};
use crate::table::{Separator, header};
use crate::{
    Error, ErrorKind, Format, Loaded, Message, ReadOptions, Report, Result, Setting, Source, edges,
    sets,
};

/// A format, a test of a text's start that is told whether the extension agrees, and its reader.
type Reader = (
    Format,
    fn(&Text, bool) -> bool,
    fn(&mut Text, &mut Sink) -> Result<()>,
);

/// The formats that open in a way of their own, in the order in which they are tried.
const DOCUMENTS: [Reader; 8] = [
    (
        Format::Cyjs,
        |text, _| is_json(text) && json_format(text).ok() == Some(Format::Cyjs),
        read_json,
    ),
    (Format::Cx, |text, _| is_json(text), read_json),
    (Format::GraphMl, |text, _| is_xml(text), graphml::read),
    (
        Format::MatrixMarket,
        matrix_market::matches,
        matrix_market::read,
    ),
    (Format::Pajek, |text, _| pajek::matches(text), pajek::read),
    (Format::Dimacs, dimacs::matches, dimacs::read),
    (Format::Dot, is_dot, refuse_dot),
    (Format::Gml, |text, _| gml::matches(text), gml::read),
];

/// The formats whose rows of cells are not one edge each. They are tried next.
const TABLES: [Reader; 3] = [
    (
        Format::AdjacencyMatrix,
        adjacency_matrix::matches,
        adjacency_matrix::read,
    ),
    (Format::Sif, sif::matches, sif::read),
    (
        Format::AdjacencyList,
        adjacency_list::matches,
        adjacency_list::read,
    ),
];

/// Reads an edge table or a graph file, compressed or not. The data files of an archive all go
/// into one network. `chromanet-ppi` reads these and the databases' files too.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, read_graph};
///
/// let table = "score;bait;prey\n0,9;ACT1;COF1\n0,2;ACT1;PFY1\n";
/// let loaded = read_graph(Source::bytes(table), &ReadOptions::new().with_min_score(0.5))?;
/// assert_eq!(loaded.data().graph().edge_count(), 1);
/// assert_eq!(loaded.report().ends(), Some(["bait", "prey"]));
/// # Ok::<(), chromanet_io::Error>(())
/// ```
///
/// # Errors
/// If the source cannot be read, is in no such format, breaks its format's rules, can be read in
/// two ways, holds no node or passes a limit.
pub fn read_graph(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Network>> {
    let mut sink = Sink::new(options)?;
    let mut texts = Texts::new(source.into(), options.limits).with_control(&options.control);
    for text in &mut texts {
        let mut text = text?;
        let format = recognize(&mut text, options, sink.report())?;
        read_text(&mut text, format, &mut sink)?;
    }
    texts.report_to(sink.report());
    sink.finish(texts.origin())?.refuse_empty(texts.origin())
}

/// The format of a text that is no database's: the one in the options, or the first that fits.
pub fn recognize(text: &mut Text, options: &ReadOptions, report: &mut Report) -> Result<Format> {
    let origin = text.origin().clone();
    find_format(text, options, report).map_err(|error| error.within(&origin))
}

fn find_format(text: &mut Text, options: &ReadOptions, report: &mut Report) -> Result<Format> {
    let hint = Format::from_path(text.origin().name());
    let first_fit = |readers: &[Reader], text: &Text| {
        // The extension settles what the content leaves open.
        let by_hint = readers.iter().filter(|reader| Some(reader.0) == hint);
        let found = by_hint
            .chain(readers)
            .find(|reader| reader.1(text, Some(reader.0) == hint));
        found.map(|reader| reader.0)
    };
    let by_separator = |separator: Separator| {
        if separator.is_csv() {
            Format::Csv
        } else {
            Format::EdgeList
        }
    };
    match (options.format, mark_of(text)) {
        (Some(format), _) if DOCUMENTS.iter().any(|reader| reader.0 == format) => {
            return Ok(format);
        }
        (Some(_), _) => {}
        (None, Some((Listing::Complexes, _))) if options.columns.is_none() => {
            return Ok(Format::ComplexList);
        }
        (None, Some((_, separator))) => return Ok(by_separator(separator)),
        (None, None) => {
            dimacs::pass_preamble(text)?;
            if is_json(text) {
                json_format(text)?;
            }
            if let Some(format) = first_fit(&DOCUMENTS, text) {
                return Ok(format);
            }
        }
    }
    reach_rows(text, report)?;
    let sample = edges::sample(text, options);
    let edges = by_separator(sample.separator);
    if options.format.is_some() || options.columns.is_some() {
        let other = options
            .format
            .filter(|format| !matches!(format, Format::EdgeList | Format::Csv));
        return Ok(other.unwrap_or(edges));
    }
    // With one description for every set, its rows would pass for SIF's.
    if sets::gmt_by_name_or_links(text) {
        return Ok(Format::Gmt);
    }
    let (table, _) = header::find(&sample, options);
    // A matrix has a header too, and a line of SIF may be filtered as a table's row.
    let others = match options.header {
        Some(false) => &TABLES[..0],
        None if options.keep.is_empty()
            && !(sample.separator.is_csv() && header::has_usual_titles(&table)) =>
        {
            &TABLES[..]
        }
        _ => &TABLES[..1],
    };
    let sets = || {
        let list = || edges::is_list_of_sets(&table).then_some(Format::ComplexList);
        sets::complexes_in(&sample).or_else(list)
    };
    Ok(first_fit(others, text).or_else(sets).unwrap_or(edges))
}

/// Reads one unread text in a [recognized](recognize) format into a sink.
pub fn read_text(text: &mut Text, format: Format, sink: &mut Sink) -> Result<()> {
    let options = &sink.options().clone();
    sink.begin(text.origin(), format);
    let reader = DOCUMENTS
        .iter()
        .chain(&TABLES)
        .find(|reader| reader.0 == format);
    let columns = options.columns.as_ref().filter(|_| format != Format::Sif);
    let misfit = columns
        .map(|_| "columns")
        .or(options.keep.first().map(|_| "keep"));
    let read = match (reader, misfit, format.content()) {
        (Some(_), Some(setting), _) => {
            let reason = format!(" is for tables, and this is {format}; leave it out");
            Err(Error::new(
                ErrorKind::InvalidOption,
                Setting::new(setting) + reason,
            ))
        }
        (Some(reader), None, _) => reader.2(text, sink),
        (None, _, Content::Graph) => edges::read(text, options, sink),
        (None, _, Content::Sets) => Err(no_network(format)),
        (None, ..) => Err(Error::new(
            ErrorKind::WrongFormat,
            format!("the format {format} is read by the chromanet-ppi crate"),
        )),
    };
    read.map_err(|error| error.within(text.origin()))
}

/// The error for sets of names where a network is wanted.
fn no_network(format: Format) -> Error {
    let found = format!(
        "this lists complexes ({format}), and is no network; check the order of the files. To make edges of the complexes, use "
    );
    let mut message = Message::from(found) + Setting::new("expand").with_value("matrix");
    message = message + ", and to make them of two columns, " + Setting::new("columns");
    if format == Format::ComplexList {
        message = message
            + ". If each row is a node and its partners, use "
            + Format::AdjacencyList.setting();
    }
    Error::new(ErrorKind::WrongFormat, message)
}

#[cfg(feature = "json")]
use crate::graphs::json::read as read_json;

#[cfg(not(feature = "json"))]
fn read_json(_: &mut Text, _: &mut Sink) -> Result<()> {
    let message = "this is a network in JSON; export it as GraphML, or build with the json feature";
    Err(Error::new(ErrorKind::WrongFormat, message))
}

fn is_dot(text: &Text, _: bool) -> bool {
    let lines = text.peek().lines();
    let mut lines = lines.filter(|line| is_content(line) && !line.starts_with("//"));
    let [first, second] = [(); 2].map(|()| lines.next().unwrap_or("").trim());
    let keyword = first.split([' ', '{']).next().unwrap_or("");
    matches!(keyword, "graph" | "digraph" | "strict") && (first.contains('{') || second == "{")
}

fn refuse_dot(_: &mut Text, _: &mut Sink) -> Result<()> {
    let message = "DOT is written but not read; give the network as an edge list or GraphML";
    Err(Error::new(ErrorKind::WrongFormat, message))
}
