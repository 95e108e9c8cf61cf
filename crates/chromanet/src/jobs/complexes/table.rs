//! The complexes as a rectangular table. The report's "Save table" writes the same columns.

use super::{Entry, KnownMatch, Study};
use crate::jobs::{Warning, WarningKind};

/// A column's name, and its cell for a complex if that has one.
type Column = (&'static str, fn(&Entry) -> Option<String>);

const ALWAYS: [Column; 5] = [
    ("id", |entry| Some(entry.id().to_string())),
    ("score", |entry| entry.score().map(number)),
    ("size", |entry| Some(entry.members().len().to_string())),
    ("density", |entry| entry.density().map(number)),
    ("members", |entry| Some(entry.members().join(";"))),
];
const SYMBOLS: Column = ("symbols", |entry| Some(entry.symbols().join(";")));
const VARIANTS: Column = ("variants", |entry| {
    let variants = entry
        .variants()
        .iter()
        .map(|variant| variant.members().join(";"));
    Some(Vec::from_iter(variants).join(" | "))
});
const BAITS: Column = ("baits", |entry| Some(entry.baits().join(";")));
const REFERENCE: [Column; 7] = [
    ("status", |entry| Some(entry.status()?.to_string())),
    ("match", |entry| Some(entry.best_match()?.name().to_owned())),
    ("overlap", |entry| {
        entry.best_match().map(KnownMatch::overlap).map(number)
    }),
    ("added", |entry| Some(entry.best_match()?.added().join(";"))),
    ("missing", |entry| {
        Some(entry.best_match()?.missing().join(";"))
    }),
    ("absent", |entry| {
        Some(entry.best_match()?.absent().join(";"))
    }),
    ("within", |entry| Some(entry.within()?.name().to_owned())),
];
const FUNCTION: [Column; 5] = [
    ("term", |entry| Some(entry.terms().first()?.id().to_owned())),
    ("term_name", |entry| {
        Some(entry.terms().first()?.name().to_owned())
    }),
    ("p", |entry| Some(number(entry.terms().first()?.p()))),
    ("q", |entry| Some(number(entry.terms().first()?.q()))),
    ("terms", |entry| {
        Some(Vec::from_iter(entry.terms().iter().map(|term| term.id())).join(";"))
    }),
];

/// With every digit, and an exponent where it is very small.
fn number(value: f64) -> String {
    format!("{value:?}")
}

/// The columns that the inputs call for, even where no complex is listed.
#[derive(Clone, Debug)]
pub(super) struct Columns(Vec<Column>);

impl Columns {
    pub(super) fn of(study: &Study<'_>) -> Self {
        let mut columns = ALWAYS.to_vec();
        columns.extend((!study.names.symbols.is_empty()).then_some(SYMBOLS));
        columns.push(VARIANTS);
        columns.extend(study.support.iter().map(|_| BAITS));
        columns.extend(study.scoring.iter().flat_map(|_| REFERENCE));
        columns.extend(study.terms.iter().flat_map(|_| FUNCTION));
        Self(columns)
    }

    pub(super) fn table(&self, list: &[Entry]) -> Vec<Vec<String>> {
        let header = self.0.iter().map(|&(name, _)| name.to_owned()).collect();
        let row = |entry| {
            self.0
                .iter()
                .map(|(_, cell)| cell(entry).unwrap_or_default())
                .collect()
        };
        [header].into_iter().chain(list.iter().map(row)).collect()
    }
}

pub(super) fn warning(list: &[Entry]) -> Option<Warning> {
    let name = list
        .iter()
        .flat_map(Entry::members)
        .find(|name| name.contains(';'))?;
    let text = format!(
        "the table puts a semicolon between members, and names such as {name:?} hold one; take the \
         members from the JSON or the plain list"
    );
    Some(Warning::new(WarningKind::Loss, text))
}
