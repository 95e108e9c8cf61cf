//! Recognizing a database's file by its first lines.

use chromanet_io::plumbing::{Cells, Content, Separator, Start, Text, is_marked};
use chromanet_io::xml::root_name;

use super::{SEPARATORS, biogrid, complextab, corum, mitab, name_tables, string};
use crate::Format;

/// How many lines of titles and comments may stand above a table.
const LINES_ABOVE: usize = 100;

/// The titles of the proteins' column in STRING's tables of names.
pub(crate) const STRING_ID: &[&str] = &["string_protein_id", "protein_external_id"];

/// An unread text's format if it is one that this crate reads, and where its table starts.
pub(crate) fn recognize(text: &Text, forced: Option<Format>) -> Option<(Format, Start)> {
    let top = Start {
        separator: Separator::EveryTab,
        line: 0,
    };
    match forced {
        Some(format) if matches!(format.content(), Content::Graph | Content::Sets) => None,
        Some(format) => Some((format, table(text, forced).map_or(top, |found| found.1))),
        None if is_marked(text) => None,
        None if root_name(text.peek()) == Some("entrySet") => Some((Format::PsiXml, top)),
        // Up to version 11.0, STRING's header is a comment, with `##` between its titles.
        None if text.peek().starts_with("## string_protein_id ## alias") => {
            Some((Format::StringAliases, top))
        }
        None => table(text, None)
            .or_else(|| name_tables::is_known(text).then_some((Format::Aliases, top))),
    }
}

fn table(text: &Text, forced: Option<Format>) -> Option<(Format, Start)> {
    let lines: Vec<&str> = text.peek_lines().lines().take(LINES_ABOVE + 20).collect();
    let (mut row, mut next) = (Cells::default(), Cells::default());
    for (above, line) in lines.iter().enumerate().take(LINES_ABOVE) {
        for separator in SEPARATORS {
            row.split(line, separator);
            let below = lines[above + 1..]
                .iter()
                .filter(|line| !line.starts_with('#'));
            let format = if string::is_header(&row) {
                // Under such a header, other names or another scale make an ordinary edge table.
                let first = below
                    .into_iter()
                    .find(|line| line.contains(char::is_alphanumeric));
                next.split(first.unwrap_or(&""), separator);
                (forced.is_some() || string::is_link(&next, row.len()))
                    .then_some(Format::StringLinks)
            } else {
                tabular(&row).filter(|_| separator != Separator::Spaces)
            };
            if let Some(format) = format.filter(|&format| forced.is_none_or(|f| f == format)) {
                let line = above as u64 + 1;
                return Some((format, Start { separator, line }));
            }
        }
    }
    None
}

fn tabular(row: &Cells) -> Option<Format> {
    let beside_proteins = |title| row.column(STRING_ID).and(row.column(&[title])).is_some();
    if row.len() < 2 {
        None
    } else if mitab::is_header(row) || mitab::is_row(row) {
        Some(Format::Mitab)
    } else if biogrid::is_header(row) || biogrid::is_row(row) {
        Some(Format::BioGrid)
    } else if corum::is_header(row) {
        Some(Format::Corum)
    } else if complextab::is_header(row) {
        Some(Format::ComplexTab)
    } else if beside_proteins("alias") {
        Some(Format::StringAliases)
    } else if beside_proteins("preferred_name") {
        Some(Format::StringInfo)
    } else {
        None
    }
}
