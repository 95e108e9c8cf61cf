//! What to write, and in which format.

use std::io::{BufWriter, Write};
use std::path::Path;

use chromanet_graph::{Complexes, NamedComplex, Network};

use super::attributes::Attributes;
use super::table::Table;
use super::{Batch, dot, graphml, lines};
use crate::{Error, ErrorKind, Format, Result};

#[derive(Clone, Copy, Debug)]
enum Content<'a> {
    Network(&'a Network),
    Coloring(&'a Network),
    Complexes(&'a [NamedComplex]),
}

/// A network, a coloring or a list of complexes, ready to be written.
///
/// What is written reads back the same. A name that the format cannot hold is an
/// [`ErrorKind::Unwritable`]; anything else that it cannot hold is in [`Written::warnings`].
///
/// ```
/// use chromanet_io::{Format, Output, ReadOptions, Source, read_network};
///
/// let network = read_network(Source::bytes("A&B,C\n"), &ReadOptions::new())?.into_data();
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
    pub(super) warnings: Vec<String>,
}

impl Written {
    /// The format. The plain forms of colorings and complexes count as [`Format::EdgeList`].
    pub fn format(&self) -> Format {
        self.format
    }

    /// What the format could not hold, or other tools may misread, a sentence each.
    pub fn warnings(&self) -> &[String] {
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

    /// Complexes, as a table with one a row.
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

    /// Writes a file, or leaves the old one whole: see [`Batch`]. The extension picks the format,
    /// and a last `.gz` compresses it. With no known extension the form is the plain one.
    ///
    /// # Errors
    /// If the format cannot hold the data, or the system cannot write the file.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Written> {
        let mut batch = Batch::new();
        let written = batch.add(path, self)?;
        batch.commit().map(|()| written)
    }

    /// Writes to a stream, in the plain form unless a format is set. It needs no buffer.
    ///
    /// # Errors
    /// If the format cannot hold the data, and then nothing is written; or the stream's error.
    pub fn write_to(&self, mut out: impl Write) -> Result<Written> {
        self.write(self.format.unwrap_or(Format::EdgeList), "", &mut out)
    }

    /// The format in which [`Self::save`] would write to this path.
    pub(super) fn format_for(&self, path: &Path) -> Result<Format> {
        let foreign = "xlsx xls ods json xml xgmml gexf cx html pdf png svg zip bz2 xz zst";
        let extension = path.extension().unwrap_or_default();
        match self.format.or_else(|| Format::from_path(path)) {
            Some(format) => Ok(format),
            None if foreign
                .split(' ')
                .any(|e| extension.eq_ignore_ascii_case(e)) =>
            {
                Err(self.unwritable(&format!(".{}", extension.display())))
            }
            None => Ok(Format::EdgeList),
        }
    }

    fn unwritable(&self, format: &str) -> Error {
        let (what, choices) = match self.content {
            Content::Network(_) => ("a network", ".tsv, .csv, .col, .sif, .graphml or .dot"),
            Content::Coloring(_) => ("a coloring", ".tsv, .csv, .graphml or .dot"),
            Content::Complexes(_) => ("a list of complexes", ".tsv or .csv"),
        };
        let message = format!("{what} is not written as {format}; use {choices}");
        Error::new(ErrorKind::Unwritable, message)
    }

    /// `name` is the file's, by whose extension a reader would settle its doubts.
    pub(super) fn write(&self, format: Format, name: &str, out: &mut dyn Write) -> Result<Written> {
        let mut out = BufWriter::with_capacity(64 << 10, out);
        let mut warnings = Vec::new();
        let is_table = matches!(format, Format::EdgeList | Format::Csv);
        let table = Table { format, name };
        match self.content {
            Content::Complexes(list) if is_table => {
                table.complexes(list, &mut out, &mut warnings)?
            }
            Content::Complexes(_) => return Err(self.unwritable(format.name())),
            Content::Network(network) | Content::Coloring(network) => {
                let attributes = Attributes::new(network, self.colors, self.complexes)?;
                let is_coloring = matches!(self.content, Content::Coloring(_));
                match (format, self.colors.filter(|_| is_coloring)) {
                    (Format::GraphMl, _) => graphml::write(network, &attributes, &mut out)?,
                    (Format::Dot, _) => dot::write(network, &attributes, &mut out)?,
                    (_, Some(colors)) if is_table => {
                        table.coloring(network, colors, &mut out, &mut warnings)?
                    }
                    (_, None) if is_table => table.edges(network, &mut out, &mut warnings)?,
                    (Format::Dimacs, None) => lines::dimacs(network, &mut out, &mut warnings)?,
                    (Format::Sif, None) => lines::sif(network, name, &mut out, &mut warnings)?,
                    _ => return Err(self.unwritable(format.name())),
                }
                let has_attributes =
                    self.complexes.is_some() || (self.colors.is_some() && !is_coloring);
                if has_attributes && !matches!(format, Format::GraphMl | Format::Dot) {
                    warnings.push(format!(
                        "{format} holds no colors or complexes; .graphml does"
                    ));
                }
            }
        }
        out.flush()?;
        Ok(Written { format, warnings })
    }
}
