//! Readers of the general graph formats. Each has `matches`, which judges a text's start, and
//! `read`.

pub(crate) mod adjacency_list;
pub(crate) mod adjacency_matrix;
mod declared;
pub(crate) mod dimacs;
mod distinct;
pub(crate) mod gml;
mod gml_tokens;
pub(crate) mod graphml;
#[cfg(feature = "json")]
pub(crate) mod json;
pub(crate) mod matrix_market;
pub(crate) mod numbered;
pub(crate) mod pajek;
pub(crate) mod sif;
mod weights;

use crate::error::quote;
use crate::sink::Sink;
use crate::source::{Line, Text};
use crate::table::cells::is_padding;
use crate::table::rows::EMPTY;
use crate::{Error, ErrorKind, Format, Result, SkipKind};

const DIRECTED: &str = "the network is directed, and was read without its directions";

/// Calls `read` on each line that is not blank, without its padding, and places its errors.
#[inline]
fn each_line(
    text: &mut Text,
    sink: &mut Sink,
    mut read: impl FnMut(Line, &mut Sink) -> Result<()>,
) -> Result<()> {
    while let Some(mut line) = text.next_line()? {
        line.text = line.text.trim_matches(is_padding);
        if line.text.is_empty() {
            sink.report().leave_out(SkipKind::NoData, EMPTY, 1);
        } else if let Err(error) = read(line, sink) {
            return Err(text.locate(error));
        }
    }
    Ok(())
}

/// Refuses words left over at the end of a line.
#[inline]
pub(crate) fn no_more<'a>(mut words: impl Iterator<Item = &'a str>) -> Result<()> {
    match words.next() {
        Some(word) => Err(Error::syntax(format!(
            "{} is one value too many",
            quote(word)
        ))),
        None => Ok(()),
    }
}

/// The format of a network in JSON, by the keys near its start, or else by its extension.
pub(crate) fn json_format(text: &Text) -> Result<Format> {
    let start = text.peek().trim_start();
    let has = |keys: &[&str]| keys.iter().any(|key| start.contains(&format!("\"{key}\"")));
    let is_list = start.starts_with('[');
    if is_list && has(&["numberVerification", "CXVersion", "metaData", "@id"]) {
        return Ok(Format::Cx);
    } else if has(&["elements", "target_cytoscapejs_version"])
        || (is_list && has(&["data"]) && has(&["id", "source"]))
    {
        return Ok(Format::Cyjs);
    }
    let named = Format::from_path(text.origin().name());
    named.filter(|named| matches!(named, Format::Cyjs | Format::Cx)).ok_or_else(|| {
        let message = "this is JSON, of which only networks in .cyjs, CX and CX2 are read. If it is \
                       a server's error, download the file again; otherwise export the data as a \
                       table or GraphML";
        Error::new(ErrorKind::WrongFormat, message)
    })
}
