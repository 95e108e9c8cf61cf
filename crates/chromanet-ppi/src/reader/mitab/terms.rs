//! The columns that hold terms of the PSI-MI vocabulary.

use std::sync::Arc;

use super::field::{Item, items};
use super::memo::Memo;
use crate::InteractionType;
use crate::model::term_number;

/// How a row came from a complex.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Expanded {
    #[default]
    No,
    /// As a spoke, or a pair of a matrix.
    Pair,
    /// As a member beside a stand-in for the complex itself.
    Bipartite,
}

/// The number of a term, which is `psi-mi:"MI:0407"` or, in older files, `MI:0407`.
pub(super) fn number(term: Item<'_>) -> Option<u16> {
    term_number(term.database, term.value)
}

#[derive(Default)]
pub(super) struct Terms {
    types: Memo<(Arc<[InteractionType]>, bool)>,
    roles: Memo<bool>,
    expansions: Memo<Expanded>,
}

impl Terms {
    /// The types of interaction, and whether they are genetic.
    pub(super) fn types(&mut self, cell: &str) -> (Arc<[InteractionType]>, bool) {
        let parse = |cell: &str| {
            let types = items(cell).map(|term| match (number(term), term.text) {
                (None, "") => InteractionType::new(None, term.value),
                (number, name) => InteractionType::new(number, name),
            });
            let types: Arc<[_]> = types.collect();
            let genetic = InteractionType::are_genetic(&types);
            (types, genetic)
        };
        self.types.get(cell, parse).clone()
    }

    pub(super) fn is_bait(&mut self, role: &str) -> bool {
        let is_bait = |role: Item<'_>| number(role) == Some(496) || role.value == "bait";
        *self
            .roles
            .get(role, |cell| items(cell).next().is_some_and(is_bait))
    }

    pub(super) fn expanded(&mut self, cell: &str) -> Expanded {
        *self.expansions.get(cell, |cell| {
            items(cell).find_map(expansion).unwrap_or_default()
        })
    }
}

fn expansion(term: Item<'_>) -> Option<Expanded> {
    let words = [term.value, term.text].map(str::to_ascii_lowercase);
    let says = |word| words.iter().any(|part| part.starts_with(word));
    match number(term) {
        Some(1060 | 1061) => Some(Expanded::Pair),
        Some(1062) => Some(Expanded::Bipartite),
        _ if says("spoke") || says("matrix") => Some(Expanded::Pair),
        _ => says("bipartite").then_some(Expanded::Bipartite),
    }
}
