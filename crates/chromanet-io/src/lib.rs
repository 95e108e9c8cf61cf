#![doc = include_str!("../README.md")]

mod columns;
mod condition;
mod controls;
mod edges;
mod error;
mod expansion;
mod foreign;
mod format;
mod graphs;
mod id_kind;
mod limits;
mod loaded;
mod mapping;
mod mark;
mod names;
mod number;
mod options;
pub mod problems;
mod read;
mod repeats;
mod report;
mod sets;
mod sink;
mod source;
mod table;
mod weight_kind;
mod weights;
mod write;
#[doc(hidden)]
pub mod xml;

pub use chromanet_graph::message::{Message, Setting, Warning, WarningKind, Wording};
pub use chromanet_graph::{Cancel, Control, NamedComplex, Network, NodeId, Progress};
pub use columns::Columns;
pub use condition::Condition;
pub use controls::read_controls;
pub use edges::{FrameColumn, FrameReader};
pub use error::{Error, ErrorKind, Limit, Result};
pub use expansion::Expansion;
pub use format::Format;
pub use id_kind::IdKind;
pub use limits::Limits;
pub use loaded::Loaded;
pub use mapping::Mapping;
pub use options::{NameTable, ReadOptions};
pub use problems::read_coloring;
pub use read::read_graph;
pub use repeats::{Multiplicities, Repeats};
pub use report::{Report, SkipKind, Skipped};
pub use source::Source;
pub use weight_kind::WeightKind;
pub use write::{Batch, Output, Written, check_outputs};

/// What chromanet's other readers are built from. Not part of the API: it changes without notice.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::error::{Origin, quote};
    pub use crate::foreign::reject_all_but_tables;
    pub use crate::format::Content;
    pub use crate::mark::is_marked;
    pub use crate::names::{check_decoded, fold_case};
    pub use crate::read::{read_text, recognize};
    pub use crate::sets::{NamedSet, Nodes, read_sets};
    pub use crate::sink::{Sink, below_min_score};
    pub use crate::source::{Line, Text, Texts};
    pub use crate::table::cells::{Cells, letters};
    pub use crate::table::keep::Keep;
    pub use crate::table::rows::{COMMENT, EMPTY, Rows, Start, comment};
    pub use crate::table::separator::Separator;
    pub use crate::table::titles::end_pairs;
    pub use crate::weights::{Candidate, choose};
}
