//! Pajek `.net`: `*Vertices`, then sections of edges, arcs, lists or a matrix.

use super::numbered::{Numbered, count};
use super::{DIRECTED, each_line};
use crate::error::quote;
use crate::number::parse_weight;
use crate::sink::Sink;
use crate::source::{Line, Text};
use crate::table::rows::{COMMENT, is_content};
use crate::{Error, ErrorKind, Limits, Result, SkipKind, WarningKind};

pub(crate) fn matches(text: &Text) -> bool {
    let first = text.peek().lines().find(|line| is_content(line));
    let word = first
        .and_then(|line| line.split_whitespace().next())
        .unwrap_or("");
    ["*vertices", "*network"]
        .iter()
        .any(|w| w.eq_ignore_ascii_case(word))
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Section {
    #[default]
    None,
    Vertices,
    Pairs,
    Lists,
    /// How many entries have been read.
    Matrix(usize),
    /// A project file's partition, vector or the like, which has a `*Vertices` line of its own.
    Values,
}

#[derive(Default)]
struct Reader {
    nodes: Option<Numbered>,
    /// In a two-mode network, how many nodes the first mode has.
    first_mode: Option<usize>,
    section: Section,
    has_edges: bool,
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let (mut reader, limits) = (Reader::default(), text.limits());
    each_line(text, sink, |line, sink| match line.text.strip_prefix('*') {
        Some(heading) => reader.heading(heading, limits, sink),
        None if is_content(line.text) => reader.line(line, sink),
        None => {
            sink.report().leave_out(SkipKind::NoData, COMMENT, 1);
            Ok(())
        }
    })?;
    reader.end_section().map_err(|error| text.locate(error))?;
    if !reader.has_edges {
        sink.add_warning(
            WarningKind::Inconsistent,
            "the file has no *Edges or *Arcs section; check that it is whole",
        );
    }
    reader.nodes.ok_or_else(no_vertices)?.finish(sink)
}

fn no_vertices() -> Error {
    Error::syntax("a Pajek network starts with `*Vertices COUNT`, and that line is missing")
}

impl Reader {
    fn heading(&mut self, heading: &str, limits: Limits, sink: &mut Sink) -> Result<()> {
        self.end_section()?;
        let mut words = heading.split_whitespace();
        let name = words.next().unwrap_or("").to_lowercase();
        self.section = match (&*name, &self.nodes) {
            ("vertices", _) if self.section == Section::Values => Section::Values,
            ("network", None) => Section::None,
            ("vertices", None) => {
                let nodes = Numbered::new(count(words.next(), "the number of nodes")?, limits)?;
                let first_mode = words.next().and_then(|word| word.parse().ok());
                self.first_mode = first_mode.filter(|n| (1..nodes.len()).contains(n));
                self.nodes = Some(nodes);
                Section::Vertices
            }
            ("network" | "vertices", Some(_)) => {
                return Err(Error::syntax(
                    "a second network starts here; keep one a file",
                ));
            }
            ("edges" | "arcs", _) => Section::Pairs,
            ("edgeslist" | "arcslist", _) => Section::Lists,
            ("matrix", _) => Section::Matrix(0),
            ("partition" | "vector" | "permutation" | "cluster" | "hierarchy", _) => {
                Section::Values
            }
            _ => {
                return Err(Error::syntax(format!(
                    "{} is no Pajek section",
                    quote(&name)
                )));
            }
        };
        self.has_edges |= matches!(
            self.section,
            Section::Pairs | Section::Lists | Section::Matrix(_)
        );
        if name.starts_with("arcs") {
            sink.add_warning(WarningKind::LeftOut, DIRECTED);
        }
        Ok(())
    }

    /// The matrix's rows and columns, and the number before its first column's node.
    fn shape(&self) -> (usize, usize, usize) {
        let nodes = self.nodes.as_ref().map_or(0, Numbered::len);
        self.first_mode
            .map_or((nodes, nodes, 0), |first| (first, nodes - first, first))
    }

    fn end_section(&self) -> Result<()> {
        let (rows, columns, _) = self.shape();
        match self.section {
            Section::Matrix(read) if read < rows.saturating_mul(columns) => Err(Error::new(
                ErrorKind::Truncated,
                format!("the matrix of {rows} by {columns} ends after {read} entries"),
            )),
            _ => Ok(()),
        }
    }

    fn line(&mut self, line: Line, sink: &mut Sink) -> Result<()> {
        let (rows, columns, offset) = self.shape();
        let nodes = self.nodes.as_mut().ok_or_else(no_vertices)?;
        let mut words = line.text.split_ascii_whitespace();
        match &mut self.section {
            Section::None | Section::Values => {
                sink.report()
                    .leave_out(SkipKind::Unused, "line of node values", 1)
            }
            Section::Vertices => {
                let (number, rest) = line.text.split_once([' ', '\t']).unwrap_or((line.text, ""));
                let number = nodes.number(Some(number))?;
                if let Some(label) = label(rest.trim_start())? {
                    nodes.label(number, label.to_owned(), line.number)?;
                }
            }
            Section::Pairs => {
                let ends = [nodes.number(words.next())?, nodes.number(words.next())?];
                // Drawing options such as `c Blue` may follow, with or without a weight before.
                let is_option = |word: &&str| {
                    word.len() <= 3
                        && word.starts_with(['c', 'w', 'p', 's', 'a', 'l', 'h', 'k', 'f', '['])
                };
                let weight = words
                    .next()
                    .filter(|word| !is_option(word) && !word.starts_with('['));
                nodes.edge(ends, weight.map(parse_weight).transpose()?, sink)?;
            }
            Section::Lists => {
                let from = nodes.number(words.next())?;
                for word in words {
                    nodes.edge([from, nodes.number(Some(word))?], None, sink)?;
                }
            }
            Section::Matrix(read) => {
                for word in words {
                    if *read >= rows.saturating_mul(columns) {
                        let message =
                            format!("the matrix has more than {rows} by {columns} entries");
                        return Err(Error::new(ErrorKind::Inconsistent, message));
                    }
                    let ends = [*read / columns + 1, *read % columns + 1 + offset];
                    *read += 1;
                    match parse_weight(word)? {
                        0.0 => {}
                        weight => nodes.edge(ends, Some(weight), sink)?,
                    }
                }
            }
        }
        Ok(())
    }
}

/// The label that starts the rest of a node's line, if there is one.
fn label(rest: &str) -> Result<Option<&str>> {
    let Some(inner) = rest.strip_prefix('"') else {
        return Ok(rest.split_ascii_whitespace().next());
    };
    let closes = |&(place, _): &(usize, _)| {
        inner[place + 1..]
            .chars()
            .next()
            .is_none_or(char::is_whitespace)
    };
    match inner.match_indices('"').find(closes) {
        Some((end, _)) => Ok(Some(&inner[..end]).filter(|label| !label.is_empty())),
        None => Err(Error::syntax("a quote opens here and never closes")),
    }
}
