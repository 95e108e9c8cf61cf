//! Telling documents from tables.

use crate::source::Text;
use crate::{Error, ErrorKind, Result};

/// Whether a text opens like an XML document. A table's first name may start with `<` too.
pub(crate) fn is_xml(text: &Text) -> bool {
    let start = text.peek().trim_start();
    let first = start.lines().next().unwrap_or("");
    let has_tags = first.contains(" xmlns") || (start.contains("</") && !first.contains('\t'));
    let openings = ["<?xml", "<!--", "<!DOCTYPE", "<graphml"];
    openings.iter().any(|opening| start.starts_with(opening))
        || (start.starts_with('<') && has_tags)
}

pub(crate) fn is_json(text: &Text) -> bool {
    let mut marks = text.peek().chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | '"' | ']'))
    )
}

/// Refuses XML and JSON.
pub fn reject_all_but_tables(text: &Text, wanted: &str) -> Result<()> {
    let found = match (is_xml(text), is_json(text)) {
        (true, _) => "XML or a web page",
        (_, true) => "JSON",
        _ => return Ok(()),
    };
    let message = format!("this is {found}, not {wanted}; check the order of the files");
    Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()))
}
