//! Writing the plain forms and `.csv`.

use std::borrow::Cow;
use std::io::Write;

use chromanet_graph::Network;

use super::attributes::weighted_edges;
use super::{cannot_hold, plain};
use crate::error::quote;
use crate::mark::Listing;
use crate::table::Separator;
use crate::table::cells::is_padding;
use crate::table::rows::{COMMENT_MARKS, is_formula};
use crate::{Format, Message, Result};

/// Why no format of lines can hold a name.
pub(super) fn unfit_for_lines(name: &str) -> Option<&'static str> {
    match name {
        "" => Some("is empty"),
        _ if name.contains(['\n', '\r']) => Some("has a line break"),
        _ if name.contains('\0') => Some("has a zero byte"),
        _ => None,
    }
}

pub(super) fn needs_quotes(name: &str, separator: Separator) -> bool {
    name.starts_with('"')
        || COMMENT_MARKS.iter().any(|mark| name.starts_with(mark))
        || name.starts_with(is_padding)
        || name.ends_with(is_padding)
        || name.contains('\t')
        || (separator.is_csv() && name.contains([',', ';', '"']))
}

/// The plain form or `.csv`.
pub(super) struct Table {
    pub(super) format: Format,
}

impl Table {
    pub(super) fn separator(&self) -> Separator {
        if self.format == Format::Csv {
            Separator::Comma
        } else {
            Separator::Tab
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

    /// Writes the mark, unless the rows are [plain].
    pub(super) fn mark(
        &self,
        listing: Listing,
        is_plain: bool,
        out: &mut impl Write,
    ) -> Result<()> {
        if !is_plain {
            writeln!(out, "{}", listing.mark(self.separator()))?;
        }
        Ok(())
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
        let cells = self.cells(graph.nodes().map(used), warnings)?;
        self.mark(
            Listing::Edges,
            plain::edges_are_plain(network, self.separator()),
            out,
        )?;
        if self.format == Format::Csv {
            let weight = if network.is_weighted() { ",weight" } else { "" };
            writeln!(out, "source,target{weight}")?;
        }
        let separator = char::from(self.separator().byte());
        for (a, b, weight) in weighted_edges(network) {
            let (a, b) = (&cells[a.index()], &cells[b.index()]);
            match weight {
                Some(weight) => writeln!(out, "{a}{separator}{b}{separator}{weight:?}")?,
                None => writeln!(out, "{a}{separator}{b}")?,
            }
        }
        Ok(())
    }

    pub(super) fn coloring(
        &self,
        network: &Network,
        colors: &[u32],
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let cells = self.cells(network.names(), warnings)?;
        self.mark(
            Listing::Coloring,
            plain::coloring_is_plain(network, self.separator()),
            out,
        )?;
        if self.format == Format::Csv {
            writeln!(out, "name,color")?;
        }
        let separator = char::from(self.separator().byte());
        for (cell, color) in cells.iter().zip(colors) {
            writeln!(out, "{cell}{separator}{color}")?;
        }
        Ok(())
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
        let separator = char::from(self.separator().byte());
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

    pub(super) fn bicoloring(
        &self,
        names: &Network,
        colors: &[Option<u32>],
        out: &mut impl Write,
    ) -> Result<()> {
        chromanet_graph::Error::check_length(names.graph().node_count(), colors.len())?;
        let row = |(name, color): (&str, &Option<u32>)| {
            let words = name.split(' ').map(str::to_owned);
            Some(words.chain([(*color)?.to_string()]).collect())
        };
        let header = ["side", "number", "color"].map(str::to_owned).to_vec();
        let header = (self.format == Format::Csv).then_some(header);
        let rows = names.names().zip(colors).filter_map(row);
        self.rows(&Vec::from_iter(header.into_iter().chain(rows)), out)
    }

    /// Any rows, for a spreadsheet or a data frame.
    pub(super) fn rows(&self, rows: &[Vec<String>], out: &mut impl Write) -> Result<()> {
        let separator = char::from(self.separator().byte());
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
