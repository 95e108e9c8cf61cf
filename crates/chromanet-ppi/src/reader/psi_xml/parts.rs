//! The small elements that recur all over a document.

use chromanet_io::Result;
use chromanet_io::plumbing::Text;

use crate::model::term_number;

pub(super) type Xml = chromanet_io::xml::Reader<Text>;

/// Calls `read` on each child with this name, and skips the others.
pub(super) fn each_child(
    xml: &mut Xml,
    name: &str,
    mut read: impl FnMut(&mut Xml) -> Result<()>,
) -> Result<()> {
    while xml.next_child()? {
        if xml.name() == name {
            read(xml)?;
        } else {
            xml.skip()?;
        }
    }
    Ok(())
}

/// Puts the element's text in `out`, on one line.
pub(super) fn text_into(xml: &mut Xml, out: &mut String) -> Result<()> {
    out.clear();
    for word in xml.text()?.split_ascii_whitespace() {
        if !out.is_empty() {
            out.push(' ');
        }
        out.push_str(word);
    }
    Ok(())
}

/// Reads `names`, and puts the short label in `out`, or else the full name.
pub(super) fn label_into(xml: &mut Xml, out: &mut String) -> Result<()> {
    out.clear();
    while xml.next_child()? {
        match xml.name() {
            "shortLabel" | "fullName" if out.is_empty() => text_into(xml, out)?,
            _ => xml.skip()?,
        }
    }
    Ok(())
}

/// Reads a term of a vocabulary: puts its name in `name`, and gives its PSI-MI number.
pub(super) fn term(xml: &mut Xml, name: &mut String) -> Result<Option<u16>> {
    let mut number = None;
    name.clear();
    while xml.next_child()? {
        match xml.name() {
            "names" => label_into(xml, name)?,
            "xref" => each_child(xml, "primaryRef", |xml| {
                let [database, id] = xml.attributes(["db", "id"])?.map(Option::unwrap_or_default);
                number = term_number(&database, &id);
                xml.skip()
            })?,
            _ => xml.skip()?,
        }
    }
    Ok(number)
}
