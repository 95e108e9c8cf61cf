//! Files, and the keyword arguments that say how they are read.

use std::path::PathBuf;
use std::str::FromStr;

use chromanet::jobs::{self, Context, Given, ReadOptions, Source, Warning};
use chromanet::ppi::{Columns, Condition, Expansion, Format, IdKind, Limits, WeightKind};
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use serde::{Deserialize, Deserializer, de};

/// A file by its path, or by its name and its bytes.
#[derive(FromPyObject)]
enum Place {
    Path(PathBuf),
    Memory(String, PyBackedBytes),
}

/// A file, and its encoding if one is given.
#[derive(FromPyObject)]
pub(crate) struct File(Place, Option<String>);

impl From<File> for Source {
    fn from(File(place, encoding): File) -> Self {
        let source = match place {
            Place::Path(path) => Self::path(path),
            Place::Memory(name, bytes) => Self::bytes(&*bytes).with_name(name),
        };
        source.given(encoding.as_deref(), Self::with_encoding)
    }
}

/// A value that is given as the text of its flag.
struct Parsed<T>(T);

impl<'de, T: FromStr<Err: Into<jobs::Error>>> Deserialize<'de> for Parsed<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let parsed = String::deserialize(from)?.parse().map_err(Into::into);
        let worded = |error: jobs::Error| error.to_message().worded(crate::errors::KEYWORDS);
        parsed
            .map(Self)
            .map_err(|error| de::Error::custom(worded(error)))
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Reading {
    format: Option<Parsed<Format>>,
    columns: Option<Parsed<Columns>>,
    header: Option<bool>,
    missing: Option<Vec<String>>,
    sheet: Option<String>,
    ignore_case: bool,
    min_score: Option<f64>,
    keep: Vec<Parsed<Condition>>,
    weight_kind: Option<Parsed<WeightKind>>,
    score_name: Option<String>,
    taxon: Vec<u32>,
    r#type: Vec<String>,
    genetic: bool,
    proteins_only: bool,
    expand: Option<Parsed<Expansion>>,
    controls: Vec<String>,
    pe: Option<f64>,
    regroup: bool,
    merge_isoforms: bool,
    id: Option<Parsed<IdKind>>,
    max_nodes: Option<usize>,
    max_edges: Option<usize>,
    max_line: Option<usize>,
    max_depth: Option<usize>,
    /// Whether complexes will be sought, so that raw pull-downs are to be scored. It is no keyword.
    pub(crate) for_complexes: bool,
}

impl Reading {
    /// The network's file, which `sheet` is for.
    pub(crate) fn main_source(&self, file: File) -> Source {
        Source::from(file).given(self.sheet.as_deref(), Source::with_sheet)
    }

    /// The options, with the aliases read, and the warnings of that.
    pub(crate) fn options(
        self,
        aliases: Option<File>,
        context: &Context,
    ) -> jobs::Result<(ReadOptions, Vec<Warning>)> {
        let limits = Limits::new()
            .given(self.max_nodes, Limits::with_max_nodes)
            .given(self.max_edges, Limits::with_max_edges)
            .given(self.max_line, Limits::with_max_line)
            .given(self.max_depth, Limits::with_max_depth);
        let aliases = aliases
            .map(|file| jobs::read::aliases(file, limits, context))
            .transpose()?;
        let warnings = aliases
            .iter()
            .flat_map(|aliases| aliases.report().warnings());
        let warnings = warnings.cloned().collect();
        let conditions = self.keep.into_iter().map(|condition| condition.0);
        let options = conditions
            .fold(ReadOptions::new(), ReadOptions::with_keep)
            .with_limits(limits)
            .with_ignore_case(self.ignore_case)
            .with_taxa(self.taxon)
            .with_types(self.r#type)
            .with_controls(self.controls)
            .with_genetic(self.genetic)
            .with_proteins_only(self.proteins_only)
            .with_regroup(self.regroup)
            .with_merge_isoforms(self.merge_isoforms)
            .given(self.format, |options, format| options.with_format(format.0))
            .given(self.columns, |options, columns| {
                options.with_columns(columns.0)
            })
            .given(self.weight_kind, |options, kind| {
                options.with_weight_kind(kind.0)
            })
            .given(self.expand, |options, how| options.with_expansion(how.0))
            .given(self.id, |options, kind| options.with_id_kind(kind.0))
            .given(self.header, ReadOptions::with_header)
            .given(self.missing, ReadOptions::with_missing)
            .given(self.min_score, ReadOptions::with_min_score)
            .given(self.score_name, ReadOptions::with_score_name)
            .given(self.pe, ReadOptions::with_pe)
            .given(aliases, ReadOptions::with_aliases);
        Ok((options, warnings))
    }
}
