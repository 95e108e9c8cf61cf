//! What parts the cells of a table.

use std::fmt;

/// What parts the cells of a row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(clippy::exhaustive_enums, reason = "not part of the API")]
pub enum Separator {
    /// A tab outside quotes.
    #[default]
    Tab,
    /// Any tab, as in the databases' tables, whose quotes need not close.
    EveryTab,
    /// A semicolon outside quotes.
    Semicolon,
    /// A comma outside quotes.
    Comma,
    /// A run of spaces and tabs outside quotes and brackets.
    Spaces,
}

impl Separator {
    /// Those of a table from anywhere, the least likely to be part of a name first.
    pub(crate) const ALL: [Self; 4] = [Self::Tab, Self::Semicolon, Self::Comma, Self::Spaces];

    /// The character.
    #[inline]
    pub fn byte(self) -> u8 {
        match self {
            Self::Tab | Self::EveryTab => b'\t',
            Self::Semicolon => b';',
            Self::Comma => b',',
            Self::Spaces => b' ',
        }
    }

    /// Whether it is one that spreadsheets save with.
    pub(crate) fn is_csv(self) -> bool {
        matches!(self, Self::Semicolon | Self::Comma)
    }
}

impl fmt::Display for Separator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Tab | Self::EveryTab => "tabs",
            Self::Semicolon => "semicolons",
            Self::Comma => "commas",
            Self::Spaces => "spaces",
        })
    }
}
