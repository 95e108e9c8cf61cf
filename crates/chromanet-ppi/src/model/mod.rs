//! The interaction model that every reader yields.

pub(crate) mod accession;
mod interaction;
mod interactor;
mod name_kind;
mod term;
pub(crate) mod titles;

pub(crate) use interaction::Score;
pub use interaction::{Arity, Interaction, Participant};
pub use interactor::Interactor;
pub(crate) use name_kind::NameKind;
pub use term::InteractionType;
pub(crate) use term::{is_complex, is_other_molecule, term_number};
