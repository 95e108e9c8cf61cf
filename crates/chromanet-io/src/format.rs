//! Every format.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use crate::error::quote;
use crate::{Error, ErrorKind, Result, Setting};

/// A format. It parses from its [name](Self::name) or a usual extension, in any case.
///
/// The databases' formats and the tables of names are read by `chromanet-ppi`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// An edge table. Read with any separator; written with tabs and no header.
    EdgeList,
    /// An edge table with commas or semicolons. Written with a header, for spreadsheets.
    Csv,
    /// DIMACS `.col`.
    Dimacs,
    /// A Matrix Market adjacency matrix.
    MatrixMarket,
    /// Cytoscape's simple interaction format.
    Sif,
    /// GraphML.
    GraphMl,
    /// The graph modelling language.
    Gml,
    /// Pajek `.net`.
    Pajek,
    /// Graphviz DOT. Written only.
    Dot,
    /// A node and its partners on each line.
    AdjacencyList,
    /// A table with a row and a column for each node.
    AdjacencyMatrix,
    /// Cytoscape's JSON, `.cyjs`. It needs the `json` feature.
    Cyjs,
    /// NDEx's CX and CX2. They need the `json` feature.
    Cx,
    /// One complex a line, as its members' names.
    ComplexList,
    /// One complex a line, as a name, a description and the members, with tabs between.
    Gmt,
    /// A row for each member of each complex, as CYC2008 has.
    Membership,
    /// A row for each complex, with a label or other columns beside its members, as ClusterONE,
    /// MCODE and hu.MAP have.
    ComplexTable,
    /// PSI-MI XML 1.0, 2.5 or 3.0.
    PsiXml,
    /// MITAB 2.5 to 2.8.
    Mitab,
    /// BioGRID TAB2 or TAB3.
    BioGrid,
    /// STRING's `protein.links` or `protein.physical.links`.
    StringLinks,
    /// A CORUM table of complexes.
    Corum,
    /// The Complex Portal's ComplexTab.
    ComplexTab,
    /// STRING's `protein.aliases`.
    StringAliases,
    /// STRING's `protein.info`.
    StringInfo,
    /// A table of names: UniProt's exports and `idmapping.dat`, HGNC's, or any other.
    Aliases,
}

/// What the files of a format hold. Not part of the API.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(clippy::exhaustive_enums, reason = "not part of the API")]
pub enum Content {
    /// Nodes and edges.
    Graph,
    /// Sets of names, in any layout.
    Sets,
    /// A database's interactions.
    Interactions,
    /// A database's complexes.
    Complexes,
    /// The other names of proteins.
    Names,
}

/// Each format, with its name and then its other names and extensions.
const FORMATS: [(Format, Content, &str); 26] = [
    (
        Format::EdgeList,
        Content::Graph,
        "edge-list tsv txt tab edges edgelist abc table",
    ),
    (Format::Csv, Content::Graph, "csv"),
    (Format::Dimacs, Content::Graph, "dimacs col clq"),
    (Format::MatrixMarket, Content::Graph, "matrix-market mtx"),
    (Format::Sif, Content::Graph, "sif"),
    (Format::GraphMl, Content::Graph, "graphml"),
    (Format::Gml, Content::Graph, "gml"),
    (Format::Pajek, Content::Graph, "pajek net paj"),
    (Format::Dot, Content::Graph, "dot gv"),
    (
        Format::AdjacencyList,
        Content::Graph,
        "adjacency-list adjlist",
    ),
    (Format::AdjacencyMatrix, Content::Graph, "adjacency-matrix"),
    (Format::Cyjs, Content::Graph, "cyjs"),
    (Format::Cx, Content::Graph, "cx cx2"),
    (Format::ComplexList, Content::Sets, "complex-list"),
    (Format::Gmt, Content::Sets, "gmt"),
    (Format::Membership, Content::Sets, "membership"),
    (Format::ComplexTable, Content::Sets, "complex-table"),
    (
        Format::PsiXml,
        Content::Interactions,
        "psi-mi-xml psi-mi psi-xml psimi mif xml",
    ),
    (Format::Mitab, Content::Interactions, "mitab"),
    (Format::BioGrid, Content::Interactions, "biogrid tab2 tab3"),
    (Format::StringLinks, Content::Interactions, "string"),
    (Format::Corum, Content::Complexes, "corum"),
    (Format::ComplexTab, Content::Complexes, "complextab"),
    (Format::StringAliases, Content::Names, "string-aliases"),
    (Format::StringInfo, Content::Names, "string-info"),
    (Format::Aliases, Content::Names, "aliases"),
];

impl Format {
    /// Every format.
    pub fn all() -> impl Iterator<Item = Self> {
        FORMATS.iter().map(|row| row.0)
    }

    fn names(self) -> impl Iterator<Item = &'static str> {
        FORMATS[self as usize].2.split(' ')
    }

    /// The name that it parses from, such as `edge-list` or `mitab`.
    pub fn name(self) -> &'static str {
        self.names().next().unwrap_or_default()
    }

    /// What its files hold. Not part of the API.
    #[doc(hidden)]
    pub fn content(self) -> Content {
        FORMATS[self as usize].1
    }

    pub(crate) fn setting(self) -> Setting {
        Setting::new("format").with_value(self)
    }

    /// Whether the format can be read.
    pub fn is_readable(self) -> bool {
        self != Self::Dot
    }

    /// Whether a network can be written in the format.
    pub fn is_writable(self) -> bool {
        matches!(
            self,
            Self::EdgeList | Self::Csv | Self::Dimacs | Self::Sif | Self::GraphMl | Self::Dot
        )
    }

    /// The graph format or GMT that a path's extension stands for, looking past one of compression.
    pub fn from_path(path: impl AsRef<Path>) -> Option<Self> {
        let name = path.as_ref().file_name()?.to_string_lossy().to_lowercase();
        let mut extensions = name.split_once('.')?.1.rsplit('.');
        let format: Self = extensions
            .find(|last| !["gz", "bz2", "xz", "zst"].contains(last))?
            .parse()
            .ok()?;
        (format.content() == Content::Graph || format == Self::Gmt).then_some(format)
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let is_named = |format: &Self| format.names().any(|own| own.eq_ignore_ascii_case(name));
        Self::all().find(is_named).ok_or_else(|| {
            let names = Vec::from_iter(Self::all().map(Self::name)).join(", ");
            let message = format!("{} is no format; use {names}", quote(name));
            Error::new(ErrorKind::InvalidOption, message)
        })
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

#[test]
fn each_format_has_its_row() {
    for (place, format) in Format::all().enumerate() {
        assert_eq!(
            (format as usize, format.name().parse().ok()),
            (place, Some(format))
        );
    }
}
