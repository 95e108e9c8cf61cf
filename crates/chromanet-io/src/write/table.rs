//! Writing the plain forms and `.csv`.

use std::borrow::Cow;
use std::io::{self, Cursor, Write};

use chromanet_graph::Network;

use super::attributes::weighted_edges;
use super::cannot_hold;
use crate::error::quote;
use crate::mark::Listing;
use crate::read::reads_as_written;
use crate::source::{Text, Texts};
use crate::table::cells::is_padding;
use crate::table::rows::{COMMENT_MARKS, is_formula};
use crate::{Format, Limits, Message, Result, Source, coloring};

/// More than a reader looks at to judge a file with lines of usual length.
const PREVIEW: usize = 128 << 10;

/// The start of what `body` writes, as a reader would first see it. `None` if a reader would
/// refuse it, or would look further.
pub(super) fn preview(body: impl Fn(&mut dyn Write) -> io::Result<()>, file: &str) -> Option<Text> {
    let mut room = vec![0; PREVIEW];
    let mut cursor = Cursor::new(&mut room[..]);
    // The only error is that the room is full.
    let _ = body(&mut cursor);
    let length = cursor.position() as usize;
    room.truncate(length);
    let source = Source::bytes(room).with_name(file);
    let text = Texts::new(source, Limits::new()).next()?.ok()?;
    (text.is_whole() || text.peek().matches('\n').nth(1).is_some()).then_some(text)
}

/// Why no format of lines can hold a name.
pub(super) fn unfit_for_lines(name: &str) -> Option<&'static str> {
    match name {
        "" => Some("is empty"),
        _ if name.contains(['\n', '\r']) => Some("has a line break"),
        _ if name.contains('\0') => Some("has a zero byte"),
        _ => None,
    }
}

pub(super) fn needs_quotes(name: &str, separator: u8) -> bool {
    name.starts_with('"')
        || COMMENT_MARKS.iter().any(|mark| name.starts_with(mark))
        || name.starts_with(is_padding)
        || name.ends_with(is_padding)
        || name.contains('\t')
        || (separator == b',' && name.contains([',', ';', '"']))
}

/// The plain form or `.csv`, for a file of this name.
pub(super) struct Table<'a> {
    pub(super) format: Format,
    pub(super) name: &'a str,
}

impl Table<'_> {
    pub(super) fn separator(&self) -> u8 {
        if self.format == Format::Csv {
            b','
        } else {
            b'\t'
        }
    }

    /// Each name as its cell.
    pub(super) fn cells<'n>(
        &self,
        names: impl Iterator<Item = &'n str>,
        warnings: &mut Vec<Message>,
    ) -> Result<Vec<Cow<'n, str>>> {
        let mut awkward = None;
        let cells = names.map(|name| {
            if let Some(why) = unfit_for_lines(name) {
                return Err(cannot_hold(self.format, name, why));
            }
            let quoted = needs_quotes(name, self.separator());
            if self.format != Format::Csv && (quoted || name.contains(char::is_whitespace)) {
                awkward.get_or_insert(name);
            }
            let guard = if self.format == Format::Csv && is_formula(name) {
                "'"
            } else {
                ""
            };
            Ok(match (quoted, guard) {
                (true, _) => format!("\"{guard}{}\"", name.replace('"', "\"\"")).into(),
                (false, "") => name.into(),
                (false, _) => format!("{guard}{name}").into(),
            })
        });
        let cells = cells.collect::<Result<_>>()?;
        if let Some(name) = awkward {
            warnings.push(format!(
                "names such as {} hold spaces or are written in quotes, which some tools misread",
                quote(name)
            ).into());
        }
        Ok(cells)
    }

    /// Writes `body`, under the mark unless a reader would take it rightly without.
    pub(super) fn write(
        &self,
        listing: Listing,
        body: impl Fn(&mut dyn Write) -> io::Result<()>,
        is_clear: impl FnOnce(&mut Text) -> bool,
        out: &mut impl Write,
    ) -> Result<()> {
        if !preview(&body, self.name).is_some_and(|mut text| is_clear(&mut text)) {
            writeln!(out, "{}", listing.mark(self.separator()))?;
        }
        Ok(body(out)?)
    }

    pub(super) fn edges(
        &self,
        network: &Network,
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let graph = network.graph();
        let mut isolated = graph.nodes().filter(|&node| graph.degree(node) == 0);
        if let Some(first) = isolated.next() {
            warnings.push(format!(
                "an edge list holds no isolated nodes, such as {} (left out: {}); .graphml, .sif \
                 and .col do",
                quote(network.name(first)),
                isolated.count() + 1
            ).into());
        }
        let used = |node| {
            if graph.degree(node) > 0 {
                network.name(node)
            } else {
                "unused"
            }
        };
        let (cells, separator) = (
            self.cells(graph.nodes().map(used), warnings)?,
            self.separator(),
        );
        let body = |out: &mut dyn Write| {
            if self.format == Format::Csv {
                writeln!(
                    out,
                    "source,target{}",
                    if network.is_weighted() { ",weight" } else { "" }
                )?;
            }
            let separator = char::from(separator);
            weighted_edges(network).try_for_each(|(a, b, weight)| {
                let (a, b) = (&cells[a.index()], &cells[b.index()]);
                match weight {
                    Some(weight) => writeln!(out, "{a}{separator}{b}{separator}{weight:?}"),
                    None => writeln!(out, "{a}{separator}{b}"),
                }
            })
        };
        // Anywhere in a file, an edge between these two would pass for the header again.
        let has_header_names = network.node("source").and(network.node("target")).is_some();
        // Such a name could pass for the cells of a database's row.
        let is_cells = |name: &str| name.contains('\t') || name.matches([';', ',']).count() > 1;
        let has_cells = network.names().any(is_cells);
        let is_clear = |text: &mut Text| {
            !has_header_names && !has_cells && reads_as_written(text, network, separator)
        };
        self.write(Listing::Edges, body, is_clear, out)
    }

    pub(super) fn coloring(
        &self,
        network: &Network,
        colors: &[u32],
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let (cells, separator) = (self.cells(network.names(), warnings)?, self.separator());
        let body = |out: &mut dyn Write| {
            if self.format == Format::Csv {
                writeln!(out, "name,color")?;
            }
            let mut rows = cells.iter().zip(colors);
            rows.try_for_each(|(cell, color)| {
                writeln!(out, "{cell}{}{color}", char::from(separator))
            })
        };
        let is_clear = |text: &mut Text| coloring::reads_as_written(text, network, separator);
        self.write(Listing::Coloring, body, is_clear, out)
    }

    /// A color for each edge, in the graph's order. An edge without one gets no row.
    pub(super) fn edge_coloring(
        &self,
        network: &Network,
        counts: Option<&[u32]>,
        colors: &[Option<u32>],
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let graph = network.graph();
        let given = counts.map_or(graph.edge_count(), <[_]>::len);
        chromanet_graph::Error::check_length(graph.edge_count(), given)?;
        let count = |pair: usize| counts.map_or(1, |counts| counts[pair] as usize);
        let edges = graph.edges().enumerate();
        let edges = edges.flat_map(|(pair, ends)| std::iter::repeat_n(ends, count(pair)));
        chromanet_graph::Error::check_length(edges.clone().count(), colors.len())?;
        let cells = self.cells(network.names(), warnings)?;
        let separator = char::from(self.separator());
        if self.format == Format::Csv {
            writeln!(out, "source,target,color")?;
        }
        for ((a, b), color) in edges.zip(colors) {
            if let Some(color) = color {
                let (a, b) = (&cells[a.index()], &cells[b.index()]);
                writeln!(out, "{a}{separator}{b}{separator}{color}")?;
            }
        }
        Ok(())
    }

    /// Any rows, for a spreadsheet or a data frame.
    pub(super) fn rows(&self, rows: &[Vec<String>], out: &mut impl Write) -> Result<()> {
        let separator = char::from(self.separator());
        for row in rows {
            for (column, cell) in row.iter().enumerate() {
                if column > 0 {
                    write!(out, "{separator}")?;
                }
                let is_guarded = is_formula(cell) && !cell.parse().is_ok_and(f64::is_finite);
                let guard = if is_guarded { "'" } else { "" };
                // A spreadsheet may split at all of these, whatever the file's separator is.
                let hides_formula = cell.split([',', ';', '\t']).skip(1).any(is_formula);
                match hides_formula || cell.contains([separator, '"', '\n', '\r']) {
                    true => write!(out, "\"{guard}{}\"", cell.replace('"', "\"\""))?,
                    false => write!(out, "{guard}{cell}")?,
                }
            }
            writeln!(out)?;
        }
        Ok(())
    }
}
