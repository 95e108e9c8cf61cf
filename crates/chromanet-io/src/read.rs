//! Recognizing a text's format, and reading a network from it.

use chromanet_graph::Network;
use chromanet_graph::message::Setting;

use crate::foreign::{is_json, is_xml};
use crate::graphs::adjacency_matrix::{self, Shape};
use crate::graphs::{adjacency_list, dimacs, gml, graphml, matrix_market, pajek, sif};
use crate::mark::Listing;
use crate::names::{is_missing_name, respell};
use crate::sink::Sink;
use crate::source::{Text, Texts};
use crate::table::edges;
use crate::table::guess::{Guess, below_usual_names};
use crate::table::rows::{is_content, reach_rows};
use crate::table::sample::Sample;
use crate::table::separator::best_sample;
use crate::{Error, ErrorKind, Format, Loaded, ReadOptions, Report, Result, Source};

/// Reads a network in any general [`Format`], compressed or not. The data files of a zip archive
/// all go into one network.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, read_network};
///
/// let table = "score;bait;prey\n0,9;ACT1;COF1\n0,2;ACT1;PFY1\n";
/// let loaded = read_network(Source::bytes(table), &ReadOptions::new().with_min_score(0.5))?;
/// assert_eq!(loaded.data().graph().edge_count(), 1);
/// assert_eq!(loaded.report().ends(), Some(["bait", "prey"]));
/// # Ok::<(), chromanet_io::Error>(())
/// ```
///
/// # Errors
/// If the source cannot be read, is in no such format, breaks its format's rules, holds no node
/// or passes a limit.
pub fn read_network(source: impl Into<Source>, options: &ReadOptions) -> Result<Loaded<Network>> {
    let mut sink = Sink::new(options)?;
    let mut texts = Texts::new(source.into(), options.limits()).with_control(options.control());
    for text in &mut texts {
        read_text(&mut text?, options, &mut sink)?;
    }
    sink.finish(&texts)
}

/// Reads one unread text, in any general format, into a sink.
pub fn read_text(text: &mut Text, options: &ReadOptions, sink: &mut Sink) -> Result<()> {
    let read = recognize(text, options, sink.report()).and_then(|plan| {
        sink.begin(text, plan.format().name());
        match plan {
            Plan::Table(guess) => edges::read(text, &guess, sink),
            Plan::Matrix(shape) => adjacency_matrix::read(text, &shape, sink),
            Plan::Other(Format::AdjacencyList) => adjacency_list::read(text, sink),
            #[cfg(feature = "json")]
            Plan::Other(Format::Cyjs | Format::Cx) => crate::graphs::json::read(text, sink),
            #[cfg(not(feature = "json"))]
            Plan::Other(Format::Cyjs | Format::Cx) => Err(Error::new(
                ErrorKind::WrongFormat,
                "this is a network in JSON; export it as GraphML, or build with the json feature",
            )),
            Plan::Other(Format::Dimacs) => dimacs::read(text, sink),
            Plan::Other(Format::MatrixMarket) => matrix_market::read(text, sink),
            Plan::Other(Format::Pajek) => pajek::read(text, sink),
            Plan::Other(Format::GraphMl) => graphml::read(text, sink),
            Plan::Other(Format::Gml) => gml::read(text, sink),
            Plan::Other(Format::Sif) => sif::read(text, sink),
            Plan::Other(_) => Err(Error::new(
                ErrorKind::WrongFormat,
                "DOT is written but not read; give the network as an edge list or GraphML",
            )),
        }
    });
    read.map_err(|error| error.within(text.origin()))
}

/// Whether an edge list of this network, which starts as `text` does, needs no mark to be read
/// as it was written.
pub(crate) fn reads_as_written(text: &mut Text, network: &Network, separator: u8) -> bool {
    let options = ReadOptions::new();
    let Ok(mut meant) = Guess::as_written(&Sample::new(text, separator), &options) else {
        return false;
    };
    meant.layout.as_written = false;
    let listed = network
        .graph()
        .nodes()
        .filter(|&node| network.graph().degree(node) > 0);
    let names = listed.map(|node| network.name(node));
    let plan = recognize(text, &options, &mut Report::default());
    matches!(plan, Ok(Plan::Table(found)) if found.layout == meant.layout)
        && !names.clone().any(is_missing_name)
        && respell(names).names.is_none()
}

/// Whether a text would be recognized as SIF.
pub(crate) fn reads_as_sif(text: &mut Text) -> bool {
    let plan = recognize(text, &ReadOptions::new(), &mut Report::default());
    plan.is_ok_and(|plan| plan.format() == Format::Sif)
}

/// How a text is to be read.
enum Plan {
    Table(Box<Guess>),
    Matrix(Shape),
    Other(Format),
}

impl Plan {
    fn format(&self) -> Format {
        match self {
            Self::Table(guess) if matches!(guess.layout.separator, b',' | b';') => Format::Csv,
            Self::Table(_) => Format::EdgeList,
            Self::Matrix(_) => Format::AdjacencyMatrix,
            Self::Other(format) => *format,
        }
    }
}

fn recognize(text: &mut Text, options: &ReadOptions, report: &mut Report) -> Result<Plan> {
    let format = match options.format() {
        Some(format) => Some(format),
        None => by_signature(text)?,
    };
    if let Some(format) = format.filter(|format| !matches!(format, Format::EdgeList | Format::Csv))
    {
        let columns = options.columns().filter(|_| format != Format::Sif);
        let misfit = columns
            .map(|_| "columns")
            .or(options.keep().first().map(|_| "keep"));
        return match misfit {
            Some(setting) => Err(only_for_tables(setting, format)),
            None if format == Format::AdjacencyMatrix => as_matrix(text, report),
            None => Ok(Plan::Other(format)),
        };
    }
    let as_table = options.columns().is_some() || options.header().is_some();
    let marked = match Listing::Edges.separator_in(text) {
        Err(_) if format.is_some() || options.columns().is_some() => None,
        marked => marked?,
    };
    reach_rows(text, report)?;
    let sample = match marked {
        Some(separator) => Sample::new(text, separator),
        None => best_sample(text, format == Some(Format::Csv)),
    };
    if marked.is_some() && !as_table {
        return Ok(Plan::Table(Guess::as_written(&sample, options)?.into()));
    }
    if format.is_none()
        && !as_table
        && let Some(plan) = other_than_edges(text, &sample)
    {
        // A SIF line may be filtered as a table's row.
        match (options.keep().is_empty(), plan.format()) {
            (true, _) => return Ok(plan),
            (false, Format::Sif) => {}
            (false, format) => return Err(only_for_tables("keep", format)),
        }
    }
    // A matrix has a header too.
    if format.is_none()
        && options.header() == Some(true)
        && options.columns().is_none()
        && options.keep().is_empty()
        && let Some(shape) = Shape::find(&sample, sample.is_all_of(text), false)
    {
        return Ok(Plan::Matrix(shape));
    }
    Ok(Plan::Table(Guess::new(&sample, options)?.into()))
}

/// The plan for rows of cells that are not one edge each.
fn other_than_edges(text: &Text, sample: &Sample) -> Option<Plan> {
    let is_hinted = |format| hint(text) == Some(format);
    if let Some(shape) = Shape::find(sample, sample.is_all_of(text), false) {
        Some(Plan::Matrix(shape))
    } else if matches!(sample.separator, b',' | b';') && below_usual_names(sample).is_some() {
        // The spaces in a cell, as in `A (pp) B`, would pass for those of SIF.
        None
    } else if !is_hinted(Format::AdjacencyList) && sif::matches(text, is_hinted(Format::Sif)) {
        Some(Plan::Other(Format::Sif))
    } else {
        let is_list = adjacency_list::matches(text, is_hinted(Format::AdjacencyList));
        is_list.then_some(Plan::Other(Format::AdjacencyList))
    }
}

fn as_matrix(text: &mut Text, report: &mut Report) -> Result<Plan> {
    reach_rows(text, report)?;
    let sample = best_sample(text, false);
    let shape = Shape::find(&sample, sample.is_all_of(text), true);
    let refusal = || {
        Error::new(
            ErrorKind::WrongFormat,
            "a matrix needs two rows and two columns",
        )
    };
    shape.map(Plan::Matrix).ok_or_else(refusal)
}

fn only_for_tables(setting: &'static str, format: Format) -> Error {
    let reason = format!(" is for tables, and this is {format}; leave it out");
    Error::new(ErrorKind::InvalidOption, Setting::new(setting) + reason)
}

/// The format that the extension claims. It only settles what the content leaves open.
fn hint(text: &Text) -> Option<Format> {
    Format::from_path(text.origin().name())
}

/// The format of a text that opens in a way of its own, as tables and SIF do not.
fn by_signature(text: &mut Text) -> Result<Option<Format>> {
    if crate::mark::is_marked(text) {
        return Ok(None);
    }
    if is_json(text) {
        return crate::graphs::json_format(text).map(Some);
    }
    dimacs::pass_preamble(text)?;
    Ok(Some(if is_xml(text) {
        Format::GraphMl
    } else if matrix_market::matches(text, hint(text) == Some(Format::MatrixMarket)) {
        Format::MatrixMarket
    } else if pajek::matches(text) {
        Format::Pajek
    } else if dimacs::matches(text, hint(text) == Some(Format::Dimacs)) {
        Format::Dimacs
    } else if is_dot(text) {
        Format::Dot
    } else if gml::matches(text) {
        Format::Gml
    } else {
        return Ok(None);
    }))
}

fn is_dot(text: &Text) -> bool {
    let mut lines = text
        .peek()
        .lines()
        .filter(|l| is_content(l) && !l.starts_with("//"));
    let (first, second) = (
        lines.next().unwrap_or("").trim(),
        lines.next().unwrap_or(""),
    );
    let keyword = first.split([' ', '{']).next().unwrap_or("");
    matches!(keyword, "graph" | "digraph" | "strict")
        && (first.contains('{') || second.trim() == "{")
}
