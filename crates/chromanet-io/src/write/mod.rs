//! Writing networks, colorings and complexes.

mod attributes;
mod batch;
mod dot;
mod extension;
mod graphml;
mod lines;
mod lists;
mod output;
mod overwrite;
mod plain;
mod staged;
mod table;

pub use batch::Batch;
pub use output::{Output, Written};
pub use overwrite::check_outputs;

use crate::error::quote;
use crate::{Error, ErrorKind, Format};

/// The error for a name that a format cannot hold.
fn cannot_hold(format: Format, name: &str, why: &str) -> Error {
    let other = match format {
        Format::GraphMl | Format::Dot => "write DIMACS (.col), which holds any name",
        _ => "write the network as .graphml",
    };
    let name = quote(name);
    let message =
        format!("{format} cannot hold the name {name}, which {why}; rename it, or {other}");
    Error::new(ErrorKind::Unwritable, message)
}
