//! What a failed download leaves in place of the data.

use crate::{Error, ErrorKind, Result};

/// How such a text opens, and what it is. Each could pass for a table with spaces.
const OPENINGS: [(&str, &str); 5] = [
    ("<!doctype html", "a web page (HTML)"),
    ("<html>", "a web page (HTML)"),
    ("<html ", "a web page (HTML)"),
    ("404: not found", "a server's error message"),
    ("version https://git-lfs", "a pointer for `git lfs pull`"),
];

/// Refuses such a text. A row with tabs may start with any name.
pub(super) fn check(text: &str) -> Result<()> {
    let first = text.lines().next().unwrap_or("");
    if first.contains('\t') && !text.contains("</") {
        return Ok(());
    }
    for (opening, what) in OPENINGS {
        let start = text.trim_start().get(..opening.len());
        if start.is_some_and(|start| start.eq_ignore_ascii_case(opening)) {
            let message =
                format!("this is {what}, not data; fetch the file again, from its raw link");
            return Err(Error::new(ErrorKind::WrongFormat, message));
        }
    }
    Ok(())
}
