//! Readers and writers for edge tables, graph formats, colorings and complex lists.

mod error;
mod format;
mod limits;
mod names;
mod options;
mod report;
mod sink;
mod source;
#[doc(hidden)]
pub mod xml;

pub use error::{Error, ErrorKind, Result};
pub use format::Format;
pub use limits::{Limit, Limits};
pub use options::{Columns, ReadOptions};
pub use report::{Loaded, Report};
pub use source::Source;

/// What `chromanet-ppi` builds its readers from. Not part of the API: it changes without notice.
#[doc(hidden)]
pub mod plumbing {
    pub use crate::error::{Origin, quote};
    pub use crate::names::fold_case;
    pub use crate::sink::{Sink, nothing_usable};
    pub use crate::source::{Line, Text, Texts};
}
