#![doc = include_str!("../README.md")]

mod coloring;
mod complexes;
mod condition;
mod error;
mod foreign;
mod format;
mod graphs;
mod limits;
mod mark;
mod names;
mod options;
pub mod problems;
mod read;
mod report;
mod sink;
mod source;
mod table;
mod weight_kind;
mod write;
#[doc(hidden)]
pub mod xml;

pub use chromanet_graph::message::{Message, Setting, Warning, WarningKind, Wording};
pub use chromanet_graph::{Cancel, Control, NamedComplex, Network, NodeId, Progress};
pub use coloring::read_coloring;
pub use complexes::read_complexes;
pub use condition::Condition;
pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use limits::{Limit, Limits};
pub use options::{Columns, ReadOptions};
pub use read::read_network;
pub use report::{Loaded, Report, SkipKind, Skipped};
pub use sink::{Multiplicities, Repeats};
pub use source::Source;
pub use weight_kind::WeightKind;
pub use write::{Batch, Output, Written, check_outputs};

/// What `chromanet-ppi` builds its readers from. Not part of the API: it changes without notice.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::complexes::{ListLayout, Shape, packed_names, read_complex_text};
    pub use crate::error::{Origin, quote};
    pub use crate::foreign::reject_all_but_tables;
    pub use crate::mark::is_marked;
    pub use crate::names::fold_case;
    pub use crate::read::read_text;
    pub use crate::sink::{Sink, below_min_score, graph_error, nothing_usable};
    pub use crate::source::{Line, Text, Texts};
    pub use crate::table::cells::{Cells, split_cells};
    pub use crate::table::rows::unguarded;
}
