//! The kinds of name that an interactor has.

use crate::IdKind;

/// What one of an interactor's other names is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NameKind {
    Id(IdKind),
    /// A sequencing project's provisional name, which counts as a locus after any proper one.
    OrfName,
    /// A name that other molecules may have too, and that is never matched to a reference.
    Synonym,
}

impl NameKind {
    pub(super) fn tag(self) -> char {
        match self {
            Self::Id(kind) => char::from(b'0' + kind as u8),
            Self::OrfName => 'o',
            Self::Synonym => 's',
        }
    }
}

impl From<IdKind> for NameKind {
    fn from(kind: IdKind) -> Self {
        Self::Id(kind)
    }
}
