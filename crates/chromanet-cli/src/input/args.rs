//! The flags that say how files are read.

use std::path::PathBuf;

use chromanet::jobs::Given;
use chromanet::jobs::flags::probability;
use chromanet::ppi::{
    Columns, Condition, Expansion, Format, IdKind, Limits, ReadOptions, WeightKind,
};
use clap::Args;

use crate::wording::one_of;

pub(crate) fn format_help(what: &str) -> String {
    let names: Vec<_> = Format::all()
        .filter(|format| format.is_readable())
        .map(Format::name)
        .collect();
    format!(
        "Read {what} as this format, whatever it looks like: {}",
        names.join(", ")
    )
}

fn finite(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
        .ok_or("it must be a number")
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Reading")]
pub(crate) struct ReadArgs {
    #[arg(long, value_name = "FORMAT", help = format_help("the network"))]
    format: Option<Format>,
    /// The columns with an edge's ends and its weight, by name or by number from 1
    #[arg(long, value_name = "A,B[,W]")]
    columns: Option<Columns>,
    /// The table's first row is a header
    #[arg(long, conflicts_with = "no_header")]
    header: bool,
    /// The table's first row is an edge
    #[arg(long)]
    no_header: bool,
    /// The words in a table that mean no name, such as NA; with none, every word is a name
    #[arg(long, value_name = "WORD", value_delimiter = ',')]
    missing: Option<Vec<String>>,
    /// The sheet of a workbook [default: the largest]
    #[arg(long, value_name = "NAME")]
    pub(super) sheet: Option<String>,
    /// The encoding of files that are neither UTF-8 nor marked, such as windows-1252
    #[arg(long, value_name = "LABEL")]
    pub(super) encoding: Option<String>,
    /// Take names that differ only by case for one
    #[arg(long)]
    ignore_case: bool,
    /// Keep edges that score at least this, on the file's own scale
    #[arg(long, value_name = "X", value_parser = finite, allow_negative_numbers = true)]
    min_score: Option<f64>,
    /// Keep the rows that pass, as in 'BFDR<=0.05'; also <, >=, >, = and !=. It may be repeated
    #[arg(long, value_name = "CONDITION")]
    keep: Vec<Condition>,
    /// What the weights mean; distances and p-values are turned into confidences
    #[arg(long, value_name = "KIND", ignore_case = true)]
    #[arg(value_parser = one_of::<WeightKind>(WeightKind::ALL.iter().map(|kind| kind.name())))]
    weight_kind: Option<WeightKind>,
    /// Use this one of the file's scores
    #[arg(long, value_name = "NAME")]
    score_name: Option<String>,
    /// Keep interactions within these NCBI taxa, such as 9606,10090
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    taxon: Vec<u32>,
    /// Keep interactions of these types, such as MI:0407 or Two-hybrid
    #[arg(long = "type", value_name = "TYPE", value_delimiter = ',')]
    types: Vec<String>,
    /// Keep genetic interactions too
    #[arg(long)]
    genetic: bool,
    /// Leave out small molecules, nucleic acids and whatever else is no protein
    #[arg(long)]
    proteins_only: bool,
    /// How complexes and pull-downs become edges [default: spoke from a known bait, else matrix;
    /// complexes and analyze score raw pull-downs]
    #[arg(long, value_name = "HOW", ignore_case = true)]
    #[arg(value_parser = one_of::<Expansion>(Expansion::ALL.iter().map(|how| how.name())))]
    expand: Option<Expansion>,
    /// The control runs of a table of pull-downs: SAINT's bait file, or a list of runs or baits
    #[arg(long, value_name = "FILE")]
    pub(super) controls: Option<PathBuf>,
    /// Probability of each further edge in a complex's tree; implies --expand tree
    #[arg(long, value_name = "P", value_parser = probability, allow_negative_numbers = true)]
    pe: Option<f64>,
    /// Join all MITAB rows with one interaction id into a complex, marked as expanded or not
    #[arg(long)]
    regroup: bool,
    /// Take isoforms such as P11111-2 for their protein
    #[arg(long)]
    merge_isoforms: bool,
    /// Name nodes by this kind of identifier
    #[arg(long, value_name = "KIND", ignore_case = true)]
    #[arg(value_parser = one_of::<IdKind>(IdKind::ALL.iter().map(|kind| kind.name())))]
    id: Option<IdKind>,
    /// A table that matches names across sources: STRING's, UniProt's, HGNC's, or two columns
    #[arg(long, value_name = "FILE")]
    pub(super) aliases: Option<PathBuf>,
    #[command(flatten)]
    limits: LimitArgs,
}

#[derive(Debug, Args)]
#[command(next_help_heading = "Limits")]
struct LimitArgs {
    /// Most nodes [default: 100 million]
    #[arg(long, value_name = "N", hide_short_help = true)]
    max_nodes: Option<usize>,
    /// Most edges, after expanding complexes too [default: 1 billion]
    #[arg(long, value_name = "N", hide_short_help = true)]
    max_edges: Option<usize>,
    /// Most bytes in a line, a name or an XML text [default: 16 MiB]
    #[arg(long, value_name = "BYTES", hide_short_help = true)]
    max_line: Option<usize>,
    /// Deepest nesting in XML or GML [default: 256]
    #[arg(long, value_name = "N", hide_short_help = true)]
    max_depth: Option<usize>,
}

impl ReadArgs {
    pub(super) fn limits(&self) -> Limits {
        Limits::new()
            .given(self.limits.max_nodes, Limits::with_max_nodes)
            .given(self.limits.max_edges, Limits::with_max_edges)
            .given(self.limits.max_line, Limits::with_max_line)
            .given(self.limits.max_depth, Limits::with_max_depth)
    }

    /// The options for the network, all but those that are in files.
    pub(super) fn options(&self) -> ReadOptions {
        self.keep
            .iter()
            .cloned()
            .fold(ReadOptions::new(), ReadOptions::with_keep)
            .with_limits(self.limits())
            .with_ignore_case(self.ignore_case)
            .with_taxa(self.taxon.iter().copied())
            .with_types(&self.types)
            .with_genetic(self.genetic)
            .with_proteins_only(self.proteins_only)
            .with_regroup(self.regroup)
            .with_merge_isoforms(self.merge_isoforms)
            .given(self.format, ReadOptions::with_format)
            .given(self.columns.clone(), ReadOptions::with_columns)
            .given(
                (self.header || self.no_header).then_some(self.header),
                ReadOptions::with_header,
            )
            .given(self.missing.as_ref(), ReadOptions::with_missing)
            .given(self.min_score, ReadOptions::with_min_score)
            .given(self.score_name.as_deref(), ReadOptions::with_score_name)
            .given(self.weight_kind, ReadOptions::with_weight_kind)
            .given(self.expand, ReadOptions::with_expansion)
            .given(self.pe, ReadOptions::with_pe)
            .given(self.id, ReadOptions::with_id_kind)
    }
}
