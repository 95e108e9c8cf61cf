//! One side of a MITAB row.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use chromanet_io::Result;
use foldhash::HashMap;

use super::super::Context;
use super::field::{Item, items};
use super::layout::{ALIASES, IDS, Layout, OTHER_IDS, TAXON};
use super::terms::number;
use crate::model::accession::{Database, alias_kind, display_name, is_placeholder};
use crate::model::{NameKind, is_other_molecule};
use crate::{IdKind, Interactor};
use chromanet_io::plumbing::Cells;

/// The identifier by which a side is known: its first that is no placeholder.
pub(super) fn first_id(row: &Cells, side: usize) -> Option<Item<'_>> {
    let first = |column| items(row.get(column + side)).find(|id| !is_placeholder(id.value));
    first(IDS).or_else(|| first(OTHER_IDS))
}

/// A short cell of identifiers, padded with zero bytes, which no text holds.
#[derive(Eq)]
struct Spelling([u64; 5]);

impl Spelling {
    #[inline]
    fn of(cell: &str) -> Option<Self> {
        let mut padded = [[0; 8]; 5];
        padded
            .as_flattened_mut()
            .get_mut(..cell.len())?
            .copy_from_slice(cell.as_bytes());
        Some(Self(padded.map(u64::from_le_bytes)))
    }
}

impl PartialEq for Spelling {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.0
            .iter()
            .zip(&other.0)
            .fold(0, |differences, (a, b)| differences | (a ^ b))
            == 0
    }
}

impl Hash for Spelling {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let words = self.0.iter().take_while(|&&word| word != 0).count();
        u64::hash_slice(&self.0[..words], state);
    }
}

/// Who stands on one side of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Who {
    Nobody,
    /// The interactor with this index.
    Met(usize),
    /// One that had not been met when the row was parsed.
    New,
}

/// The interactors by the cells that first named them, which then need no parsing. Most of a
/// row's time is spent waiting for memory, so the keys lie in the table itself.
#[derive(Default)]
pub(super) struct Known(HashMap<Spelling, usize>);

impl Known {
    /// Looks both sides up at once, so that the waits overlap. `key` is scratch space.
    #[inline]
    pub(super) fn both(&self, row: &Cells, context: &Context, key: &mut String) -> [Who; 2] {
        let (a, b) = (Spelling::of(row.get(IDS)), Spelling::of(row.get(IDS + 1)));
        let found = [
            a.and_then(|a| self.0.get(&a)),
            b.and_then(|b| self.0.get(&b)),
        ];
        [0, 1].map(|side| match found[side] {
            Some(&index) => Who::Met(index),
            None => first_id(row, side).map_or(Who::Nobody, |id| {
                Database::write_key(id.database, id.value, key);
                context.find(key).map_or(Who::New, Who::Met)
            }),
        })
    }

    /// The interactor on one side, who is added if new.
    pub(super) fn meet(
        &mut self,
        row: &Cells,
        side: usize,
        context: &mut Context,
    ) -> Result<Option<Arc<Interactor>>> {
        let Some(id) = first_id(row, side) else {
            return Ok(None);
        };
        let (cell, mut key) = (row.get(IDS + side), String::new());
        Database::write_key(id.database, id.value, &mut key);
        let count = context.interactors.len();
        let interactor = context.intern(&key, || describe(row, side, id))?;
        if interactor.index == count && items(cell).next() == Some(id) {
            self.0.extend(Spelling::of(cell).map(|cell| (cell, count)));
        }
        Ok(Some(interactor))
    }
}

/// Negative taxa stand for "in vitro" and the like.
#[inline]
pub(super) fn taxon(field: &str) -> Option<u32> {
    let number = field
        .strip_prefix("taxid:")
        .or_else(|| Some(field.split_once(':')?.1))
        .unwrap_or(field)
        .trim_start_matches('"');
    let digits = number.bytes().take_while(u8::is_ascii_digit).count();
    number[..digits].parse().ok().filter(|&taxon| taxon > 0)
}

fn describe(row: &Cells, side: usize, id: Item<'_>) -> Interactor {
    let mut interactor = Interactor::with_accession(&display_name(id.database, id.value));
    interactor.taxon = taxon(row.get(TAXON + side));
    let mut untyped = Vec::new();
    for item in [IDS, OTHER_IDS, ALIASES]
        .into_iter()
        .flat_map(|c| items(row.get(c + side)))
    {
        let database = Database::named(item.database);
        let accession = database.filter(|database| database.accepts(item.value));
        match (alias_kind(item.text), accession.and_then(Database::kind)) {
            (Some(NameKind::Synonym) | None, Some(kind)) => interactor.add_id(kind, item.value),
            (Some(kind), _) => interactor.add_id(kind, item.value),
            (None, None) if item.text.is_empty() => untyped.push((database, item.value)),
            (None, None) => {}
        }
    }
    add_untyped_names(&mut interactor, &untyped);
    let molecule = Layout::of_width(row.len())
        .molecule_types
        .and_then(|c| items(row.get(c + side)).next());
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
