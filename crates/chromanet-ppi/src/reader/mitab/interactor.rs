//! One side of a MITAB row.

use std::sync::Arc;

use chromanet_io::Result;

use super::super::Context;
use super::super::rows::Row;
use super::field::{Item, items};
use super::layout::{ALIASES, IDS, Layout, OTHER_IDS, TAXON};
use super::terms::number;
use crate::model::accession::{Database, alias_kind, display_name, is_placeholder};
use crate::model::is_other_molecule;
use crate::{IdKind, Interactor, Participant};

/// The identifier by which a side is known: its first that is no placeholder.
pub(super) fn first_id(row: &Row, side: usize) -> Option<Item<'_>> {
    let first = |column| items(row.cell(column + side)).find(|id| !is_placeholder(id.value));
    first(IDS).or_else(|| first(OTHER_IDS))
}

/// The participant on one side, if there is one.
pub(super) fn identify(
    row: &Row,
    side: usize,
    layout: Layout,
    context: &mut Context,
) -> Result<Option<Participant>> {
    let (cell, taxon) = (row.cell(IDS + side), taxon(row.cell(TAXON + side)));
    let participant = |interactor| Participant {
        interactor,
        taxon,
        bait: false,
    };
    // A cell that has been met before need not be parsed. Keys hold a tab, and cells none.
    let is_spelling = !cell.contains('\t');
    if let Some(known) = context.find(cell).filter(|_| is_spelling) {
        return Ok(Some(participant(Arc::clone(known))));
    }
    let Some(id) = first_id(row, side) else {
        return Ok(None);
    };
    let (mut key, count) = (String::new(), context.interactors.len());
    Database::write_key(id.database, id.value, &mut key);
    let interactor = context.intern(&key, || Interactor {
        taxon,
        ..describe(row, side, layout, id)
    })?;
    if is_spelling && interactor.index == count && items(cell).next() == Some(id) {
        context.add_key(cell, &interactor);
    }
    Ok(Some(participant(interactor)))
}

/// Negative taxa stand for "in vitro" and the like.
fn taxon(field: &str) -> Option<u32> {
    let number = field
        .strip_prefix("taxid:")
        .unwrap_or(field)
        .trim_start_matches('"');
    let digits = number.bytes().take_while(u8::is_ascii_digit).count();
    number[..digits].parse().ok().filter(|&taxon| taxon > 0)
}

fn describe(row: &Row, side: usize, layout: Layout, id: Item<'_>) -> Interactor {
    let mut interactor = Interactor::with_accession(&display_name(id.database, id.value));
    let mut untyped = Vec::new();
    for item in [IDS, OTHER_IDS, ALIASES]
        .into_iter()
        .flat_map(|c| items(row.cell(c + side)))
    {
        let database = Database::named(item.database);
        let accession = database.filter(|database| database.accepts(item.value));
        match (alias_kind(item.text), accession.and_then(Database::kind)) {
            (Some(kind), _) | (None, Some(kind)) => interactor.add_id(kind, item.value),
            (None, None) if item.text.is_empty() => untyped.push((database, item.value)),
            (None, None) => {}
        }
    }
    add_untyped_names(&mut interactor, &untyped);
    let molecule = layout
        .molecule_types
        .and_then(|c| items(row.cell(c + side)).next());
    interactor.not_protein = match molecule {
        Some(term) => is_other_molecule(number(term), term.text),
        None => matches!(
            Database::named(id.database),
            Some(Database::Chebi | Database::RnaCentral)
        ),
    };
    interactor
}

/// BioGRID files a gene's symbol and then its systematic name under Entrez. Old IntAct files put
/// the symbol and the entry's name, such as `p53_human`, under UniProt.
fn add_untyped_names(interactor: &mut Interactor, names: &[(Option<Database>, &str)]) {
    let mut has_symbol = interactor.id(IdKind::Gene).is_some();
    for &(database, name) in names {
        let kind = match database {
            Some(Database::UniProt) if name.contains('_') => IdKind::Label,
            Some(Database::UniProt | Database::Entrez) if !has_symbol => IdKind::Gene,
            Some(Database::Entrez) => IdKind::Locus,
            _ => continue,
        };
        has_symbol |= kind == IdKind::Gene;
        interactor.add_id(kind, name);
    }
}
