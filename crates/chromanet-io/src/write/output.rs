//! What to write, and in which format.

use std::io::{BufWriter, Write};
use std::path::Path;

use chromanet_graph::{Complexes, NamedComplex, Network};

use super::attributes::Attributes;
use super::extension::Form;
use super::table::Table;
use super::{dot, graphml, lines, lists};
use crate::error::Origin;
use crate::{Error, ErrorKind, Format, Message, Result, Warning, WarningKind};

#[derive(Clone, Copy, Debug)]
enum Content<'a> {
    Network(&'a Network),
    Coloring(&'a Network),
    EdgeColoring(&'a Network, Option<&'a [u32]>, &'a [Option<u32>]),
    Bicoloring(&'a Network, &'a [Option<u32>]),
    Complexes(&'a [NamedComplex]),
    Table(&'a [Vec<String>]),
}

/// A network, a coloring, a list of complexes or a table, ready to be written.
///
/// What is written reads back the same. A name that the format cannot hold is an
/// [`ErrorKind::Unwritable`]; anything else that it cannot hold is in [`Written::warnings`].
///
/// ```
/// use chromanet_io::{Format, Output, ReadOptions, Source, read_graph};
///
/// let network = read_graph(Source::bytes("A&B,C\n"), &ReadOptions::new())?.into_data();
/// let mut xml = Vec::new();
/// Output::network(&network)
///     .with_colors(&[0, 1])
///     .with_format(Format::GraphMl)
///     .write_to(&mut xml)?;
/// assert!(String::from_utf8_lossy(&xml).contains(r#"<node id="A&amp;B">"#));
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Output<'a> {
    content: Content<'a>,
    colors: Option<&'a [u32]>,
    complexes: Option<&'a Complexes>,
    format: Option<Format>,
}

/// What became of an [`Output`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    format: Format,
    warnings: Vec<Warning>,
}

impl Written {
    /// `file` is empty for a stream.
    fn new(format: Format, file: &str, losses: Vec<Message>) -> Self {
        let place = if file.is_empty() {
            String::new()
        } else {
            format!("{file}: ")
        };
        let warning = |loss| Warning::new(WarningKind::Loss, Message::from(&place) + loss);
        let warnings = losses.into_iter().map(warning).collect();
        Self { format, warnings }
    }

    /// The format. The plain forms of colorings and complexes, and GMT, count as
    /// [`Format::EdgeList`].
    pub fn format(&self) -> Format {
        self.format
    }

    /// What the format could not hold, or other tools may misread, a sentence each.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl<'a> Output<'a> {
    fn new(content: Content<'a>) -> Self {
        Self {
            content,
            colors: None,
            complexes: None,
            format: None,
        }
    }

    /// A network, for any [writable](Format::is_writable) format.
    pub fn network(network: &'a Network) -> Self {
        Self::new(Content::Network(network))
    }

    /// A color for each node, in order of id: as a table of names and colors, or as GraphML or
    /// DOT with the network.
    pub fn coloring(network: &'a Network, colors: &'a [u32]) -> Self {
        Self::new(Content::Coloring(network)).with_colors(colors)
    }

    /// A color for each edge, in the order of [`Graph::edges`](chromanet_graph::Graph::edges), as
    /// a table of two names and a color. An edge without a color gets no row. With `counts`, each
    /// edge has that many colors in a row.
    pub fn edge_coloring(
        network: &'a Network,
        counts: Option<&'a [u32]>,
        colors: &'a [Option<u32>],
    ) -> Self {
        Self::new(Content::EdgeColoring(network, counts, colors))
    }

    /// Colors for [rows and columns](crate::problems::Items::rows_and_columns), as a table of the
    /// word, the number and the color. One without a color gets no line.
    pub fn bicoloring(names: &'a Network, colors: &'a [Option<u32>]) -> Self {
        Self::new(Content::Bicoloring(names, colors))
    }

    /// Any table, with its header as the first row, for a spreadsheet or a data frame. Text
    /// that would be taken for a formula gets a leading `'`.
    pub fn table(rows: &'a [Vec<String>]) -> Self {
        Self::new(Content::Table(rows))
    }

    /// Complexes, as a table with one a row, or as GMT to a path that ends with `.gmt`.
    pub fn complexes(complexes: &'a [NamedComplex]) -> Self {
        Self::new(Content::Complexes(complexes))
    }

    /// Gives each node its color as an attribute, in GraphML and DOT.
    pub fn with_colors(mut self, colors: &'a [u32]) -> Self {
        self.colors = Some(colors);
        self
    }

    /// Gives each node its complexes as attributes, in GraphML and DOT.
    pub fn with_complexes(mut self, complexes: &'a Complexes) -> Self {
        self.complexes = Some(complexes);
        self
    }

    /// Writes this format, whatever the extension.
    pub fn with_format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Writes to a stream, in the plain form unless a format is set. It needs no buffer.
    ///
    /// # Errors
    /// If the format cannot hold the data, and then nothing is written; or the stream's error.
    pub fn write_to(&self, mut out: impl Write) -> Result<Written> {
        self.write(
            &Form::General(self.format.unwrap_or(Format::EdgeList)),
            "",
            &mut out,
        )
    }

    /// Asks whether [`Self::save`] could write this in the format of that path, and touches no
    /// file. To learn before long work that a result can be saved, ask with the bare network, or
    /// with an empty list.
    ///
    /// ```
    /// use chromanet_io::{Output, ReadOptions, Source, read_graph};
    ///
    /// let network = read_graph(Source::bytes("a\u{1}b\tc\n"), &ReadOptions::new())?.into_data();
    /// assert!(Output::network(&network).check("network.col").is_ok());
    /// assert!(Output::network(&network).check("network.graphml").is_err());
    /// assert!(Output::complexes(&[]).check("complexes.xlsx").is_err());
    /// # Ok::<(), chromanet_io::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the format is not written, or cannot hold one of the names.
    pub fn check(&self, path: impl AsRef<Path>) -> Result<()> {
        let (path, mut no_room) = (path.as_ref(), &mut [][..]);
        let name = path.display().to_string();
        // Every writer makes its checks before its first byte, at which this stream stops it.
        match self.write(&self.form_for(path), &name, &mut no_room) {
            Err(error) if !matches!(error.kind(), ErrorKind::Io(_)) => {
                Err(error.within(&Origin::new(name)))
            }
            _ => Ok(()),
        }
    }

    pub(super) fn form_for(&self, path: &Path) -> Form {
        self.format.map_or_else(|| Form::of(path), Form::General)
    }

    fn unwritable(&self, format: &str) -> Error {
        let (what, choices) = match self.content {
            Content::Network(_) => ("a network", ".tsv, .csv, .col, .sif, .graphml or .dot"),
            Content::Coloring(_) => ("a coloring", ".tsv, .csv, .graphml or .dot"),
            Content::EdgeColoring(..) => ("an edge coloring", ".tsv or .csv"),
            Content::Bicoloring(..) => ("a bicoloring", ".tsv or .csv"),
            Content::Complexes(_) => ("a list of complexes", ".tsv, .csv or .gmt"),
            Content::Table(_) => ("a table", ".tsv or .csv"),
        };
        let message = format!("{what} is not written as {format}; use {choices}");
        Error::new(ErrorKind::Unwritable, message)
    }

    /// `name` is the file's, by whose extension a reader would settle its doubts.
    pub(super) fn write(&self, form: &Form, name: &str, out: &mut dyn Write) -> Result<Written> {
        let mut out = BufWriter::with_capacity(64 << 10, out);
        let mut warnings = Vec::new();
        let format = match (form, self.content) {
            (&Form::General(format), _) => {
                self.write_general(format, name, &mut out, &mut warnings)?;
                format
            }
            (Form::Gmt, Content::Complexes(list)) => {
                lists::gmt(list, &mut out, &mut warnings)?;
                Format::EdgeList
            }
            (Form::Gmt, _) => return Err(self.unwritable(".gmt")),
            (Form::Foreign(extension), _) => return Err(self.unwritable(&format!(".{extension}"))),
        };
        out.flush()?;
        Ok(Written::new(format, name, warnings))
    }

    fn write_general(
        &self,
        format: Format,
        name: &str,
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        let table = Table { format };
        let is_table = matches!(format, Format::EdgeList | Format::Csv);
        let (network, is_coloring) = match self.content {
            Content::Network(network) => (network, false),
            Content::Coloring(network) => (network, true),
            _ if !is_table => return Err(self.unwritable(format.name())),
            Content::EdgeColoring(network, counts, colors) => {
                return table.edge_coloring(network, counts, colors, out, warnings);
            }
            Content::Bicoloring(names, colors) => return table.bicoloring(names, colors, out),
            Content::Complexes(list) => return table.complexes(list, out, warnings),
            Content::Table(rows) => return table.rows(rows, out),
        };
        let attributes = Attributes::new(network, self.colors, self.complexes)?;
        match (format, self.colors.filter(|_| is_coloring)) {
            (Format::GraphMl, _) => return graphml::write(network, &attributes, out),
            (Format::Dot, _) => return dot::write(network, &attributes, out),
            (_, Some(colors)) if is_table => table.coloring(network, colors, out, warnings)?,
            (_, None) if is_table => table.edges(network, out, warnings)?,
            (Format::Dimacs, None) => lines::dimacs(network, out, warnings)?,
            (Format::Sif, None) => lines::sif(network, name, out, warnings)?,
            _ => return Err(self.unwritable(format.name())),
        }
        if self.complexes.is_some() || (self.colors.is_some() && !is_coloring) {
            warnings.push(format!("{format} holds no colors or complexes; .graphml does").into());
        }
        Ok(())
    }
}
