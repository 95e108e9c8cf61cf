//! The comment that a writer puts first where names alone would mislead a reader.

use crate::source::Text;
use crate::table::Separator;
use crate::{Error, ErrorKind, Result};

/// What a table that chromanet wrote lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Listing {
    Edges,
    Coloring,
    Complexes,
}

impl Listing {
    fn name(self) -> &'static str {
        match self {
            Self::Edges => "edge list",
            Self::Coloring => "coloring",
            Self::Complexes => "complex list",
        }
    }

    /// The comment. Stored files hold it, so it must never change.
    pub(crate) fn mark(self, separator: Separator) -> String {
        format!("# chromanet {} with {separator}", self.name())
    }

    /// The separator, if the text is marked as this listing; an error if as another.
    pub(crate) fn separator_in(self, text: &Text) -> Result<Option<Separator>> {
        match mark_of(text) {
            Some((listing, _)) if listing != self => {
                let (found, wanted) = (listing.name(), self.name());
                let message = format!("this is chromanet's {found}; give the {wanted} here");
                Err(Error::new(ErrorKind::WrongFormat, message))
            }
            mark => Ok(mark.map(|(_, separator)| separator)),
        }
    }
}

pub(crate) fn mark_of(text: &Text) -> Option<(Listing, Separator)> {
    let first = text.peek().lines().next()?;
    [Listing::Edges, Listing::Coloring, Listing::Complexes]
        .into_iter()
        .flat_map(|listing| [(listing, Separator::Tab), (listing, Separator::Comma)])
        .find(|(listing, separator)| listing.mark(*separator) == first)
}

/// Whether the text starts with the comment that says chromanet wrote it, and as what.
pub fn is_marked(text: &Text) -> bool {
    mark_of(text).is_some()
}
