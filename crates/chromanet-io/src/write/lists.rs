//! Writing complexes, as a plain list or as GMT.

use std::io::Write;

use chromanet_graph::NamedComplex;

use super::plain::complexes_are_plain;
use super::table::{Table, needs_quotes, unfit_for_lines};
use crate::error::quote;
use crate::mark::Listing;
use crate::table::Separator;
use crate::table::cells::is_padding;
use crate::{Error, ErrorKind, Message, Result};

impl Table {
    pub(super) fn complexes(
        &self,
        list: &[NamedComplex],
        out: &mut impl Write,
        warnings: &mut Vec<Message>,
    ) -> Result<()> {
        if list.iter().any(|complex| complex.label().is_some()) {
            warnings
                .push("a plain list holds the complexes' members, but not their own names".into());
        }
        let sizes = list.iter().map(|complex| complex.members().len());
        match sizes.clone().filter(|&size| size == 0).count() {
            0 => {}
            empty => {
                warnings.push(format!("a list holds no empty complex (left out: {empty})").into())
            }
        }
        let names = list
            .iter()
            .flat_map(NamedComplex::members)
            .map(String::as_str);
        let cells = self.cells(names, warnings)?;
        self.mark(Listing::Complexes, complexes_are_plain(list), out)?;
        let (mut cells, separator) = (cells.iter(), char::from(self.separator().byte()));
        for size in sizes {
            for (cell, place) in cells.by_ref().take(size).zip(1..) {
                write!(
                    out,
                    "{cell}{}",
                    if place == size { '\n' } else { separator }
                )?;
            }
        }
        Ok(())
    }
}

/// A row for each complex: its name, `na` for a description, and its members. GMT has no quotes.
pub(super) fn gmt(
    list: &[NamedComplex],
    out: &mut impl Write,
    warnings: &mut Vec<Message>,
) -> Result<()> {
    for name in list.iter().flat_map(NamedComplex::members) {
        let is_bare = !name.starts_with('"')
            && !name.contains(['\t', char::REPLACEMENT_CHARACTER])
            && name.trim_matches(is_padding) == name;
        if let Some(why) = unfit_for_lines(name).or((!is_bare).then_some("would need quotes")) {
            let message = format!(
                "GMT cannot hold the name {}, which {why}; rename it, or write .tsv",
                quote(name)
            );
            return Err(Error::new(ErrorKind::Unwritable, message));
        }
    }
    let filled = || list.iter().filter(|complex| !complex.members().is_empty());
    match list.len() - filled().count() {
        0 => {}
        empty => warnings.push(format!("GMT holds no empty complex (left out: {empty})").into()),
    }
    if filled().next().is_none() {
        // An empty file would be taken for a failed download.
        writeln!(out, "{}", Listing::Complexes.mark(Separator::Tab))?;
    }
    let mut lost = None;
    for (complex, number) in filled().zip(1..) {
        match complex.label() {
            Some(label)
                if unfit_for_lines(label).is_none() && !needs_quotes(label, Separator::Tab) =>
            {
                write!(out, "{label}")?
            }
            unfit => {
                lost = lost.or(unfit);
                write!(out, "complex_{number}")?;
            }
        }
        writeln!(out, "\tna\t{}", complex.members().join("\t"))?;
    }
    if let Some(label) = lost {
        let warning = format!(
            "GMT cannot hold a complex's name such as {}, so those complexes are numbered",
            quote(label)
        );
        warnings.push(warning.into());
    }
    Ok(())
}
