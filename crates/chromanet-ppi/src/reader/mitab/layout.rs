//! Which of MITAB's columns holds what. Columns count from 0 here, and from 1 in its manual.

use chromanet_io::plumbing::{Cells, letters};

/// Each of these four is followed by the same for the second interactor.
pub(super) const IDS: usize = 0;
pub(super) const OTHER_IDS: usize = 2;
pub(super) const ALIASES: usize = 4;
pub(super) const TAXON: usize = 9;

pub(super) const METHOD: usize = 6;
pub(super) const TYPES: usize = 11;
pub(super) const INTERACTION_IDS: usize = 13;
pub(super) const CONFIDENCE: usize = 14;
/// The columns of MITAB 2.5, with which every other form starts.
pub(super) const CORE: usize = 15;

/// The columns past the core, which depend on the version and the producer.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub(super) expansion: usize,
    pub(super) roles: Option<usize>,
    pub(super) molecule_types: Option<usize>,
    pub(super) negative: Option<usize>,
}

impl Layout {
    pub(super) fn of_width(width: usize) -> Self {
        let (expansion, roles, molecule_types, negative) = match width {
            // MITAB 2.6 to 2.8, and iRefIndex's 54.
            36.. => (15, Some(18), Some(20), Some(35)),
            // IntAct's own two forms from before 2.6.
            31..=32 => (24, Some(15), Some(21), None),
            23..=25 => (22, Some(15), Some(19), None),
            _ => (15, None, None, None),
        };
        Self {
            expansion,
            roles,
            molecule_types,
            negative,
        }
    }
}

/// Producers title the columns as they like, but keep their order.
pub(in super::super) fn is_header(row: &Cells) -> bool {
    let starts = |column, word: &str| letters(row.get(column)).take(word.len()).eq(word.chars());
    !row.get(TAXON).starts_with("taxid:")
        && ["id", "uid", "unique"].iter().any(|word| starts(IDS, word))
        && starts(OTHER_IDS, "alt")
        && starts(ALIASES, "alias")
}

pub(in super::super) fn is_row(row: &Cells) -> bool {
    let has_database = |column| row.get(column).contains(':');
    let is_term = |column| row.get(column).contains("MI:");
    let is_empty = |column| row.get(column) == "-";
    let marked = row.get(TAXON).starts_with("taxid:") || is_term(METHOD) || is_term(TYPES);
    let bare = row.len() >= CORE && [METHOD, TAXON, TYPES].into_iter().all(is_empty);
    let has_ids = (0..4).any(has_database) || row.get(TAXON).starts_with("taxid:");
    ((marked || bare) && has_ids || is_shuffled(row)) && !row.get(0).starts_with('#')
}

/// Whether the row has taxa, but other things in their columns.
pub(super) fn is_shuffled(row: &Cells) -> bool {
    let is_taxon = |cell: &str| cell.starts_with("taxid:");
    let is_other = |cell: &str| cell.contains(':') && !cell.to_ascii_lowercase().contains("tax");
    let cells = [row.get(TAXON), row.get(TAXON + 1)];
    !cells.into_iter().all(is_taxon)
        && row.len() >= CORE
        && cells.into_iter().any(is_other)
        && row.iter().any(is_taxon)
}
