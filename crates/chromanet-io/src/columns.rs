//! The columns that the caller names.

use std::str::FromStr;

use crate::error::quote;
use crate::{Error, ErrorKind, Result, Setting};

/// The columns of a table that hold each edge's ends, and its weight if it has one.
///
/// It parses from `A,B` or `A,B,W`. Each is a name from the header, in any case, or a number
/// counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns {
    pub(crate) ends: [String; 2],
    pub(crate) weight: Option<String>,
}

impl Columns {
    /// These two columns as ends, and no weight.
    pub fn new(a: impl Into<String>, b: impl Into<String>) -> Self {
        Self {
            ends: [a.into(), b.into()],
            weight: None,
        }
    }

    /// Takes weights from this column.
    #[must_use]
    pub fn with_weight(mut self, column: impl Into<String>) -> Self {
        self.weight = Some(column.into());
        self
    }

    /// The setting, as advice mentions it.
    pub(crate) fn pattern() -> Setting {
        Setting::new("columns").with_value("A,B[,W]")
    }
}

impl FromStr for Columns {
    type Err = Error;

    fn from_str(list: &str) -> Result<Self> {
        let parts: Vec<&str> = list.split(',').map(str::trim).collect();
        match parts[..] {
            [a, b] if !parts.contains(&"") => Ok(Self::new(a, b)),
            [a, b, weight] if !parts.contains(&"") => Ok(Self::new(a, b).with_weight(weight)),
            _ => Err(Error::new(
                ErrorKind::InvalidOption,
                Setting::new("columns")
                    + format!(
                        " takes two or three names or numbers, as in 1,2,5, not {}",
                        quote(list)
                    ),
            )),
        }
    }
}
