//! Tests that a table's rows must pass.

use std::fmt;
use std::str::FromStr;

use chromanet_graph::message::Setting;

use crate::error::quote;
use crate::number::{Decimal, is_missing};
use crate::{Error, ErrorKind, Result};

/// The signs of two characters come first, so that `<=` is not taken for `<`.
const SIGNS: [&str; 7] = ["<=", ">=", "!=", "==", "<", ">", "="];

/// A test on one column of a table, for [`ReadOptions::with_keep`](crate::ReadOptions::with_keep).
///
/// It parses from a column, a sign and a value. The column is a name from the header, in any case,
/// or a number counted from 1. The signs `<`, `<=`, `>` and `>=` compare numbers, and a missing
/// value passes none of them. `=` and `!=` compare two numbers as numbers, and anything else as
/// text, in any case.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, read_graph};
///
/// let table = "bait,prey,fdr\nACT1,COF1,0.01\nACT1,KRT1,0.4\n";
/// let options = ReadOptions::new().with_keep("FDR <= 0.05".parse()?);
/// let network = read_graph(Source::bytes(table), &options)?.into_data();
/// assert_eq!(Vec::from_iter(network.names()), ["ACT1", "COF1"]);
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    column: String,
    sign: &'static str,
    value: String,
    number: Option<f64>,
}

// The number is never NaN.
impl Eq for Condition {}

impl Condition {
    /// The column's name or number.
    pub(crate) fn column(&self) -> &str {
        &self.column
    }

    pub(crate) fn setting(&self) -> Setting {
        Setting::new("keep").with_value(self)
    }

    /// Whether a cell passes. Text where a number must be compared is an error.
    pub(crate) fn passes(&self, cell: &str, decimal: Decimal) -> Result<bool> {
        let number = || decimal.read(cell).or_else(|| cell.parse().ok());
        let numbers = self.number.and_then(|value| Some((number()?, value)));
        Ok(match (self.sign, numbers) {
            ("<", Some((found, value))) => found < value,
            ("<=", Some((found, value))) => found <= value,
            (">", Some((found, value))) => found > value,
            (">=", Some((found, value))) => found >= value,
            (sign, Some((found, value))) => (found == value) == (sign != "!="),
            ("=" | "==", None) => cell.eq_ignore_ascii_case(&self.value),
            ("!=", None) => !cell.eq_ignore_ascii_case(&self.value),
            _ if is_missing(cell) => false,
            _ => {
                let found = format!(" compares numbers, but this row has {}", quote(cell));
                return Err(Error::syntax(self.setting() + found));
            }
        })
    }
}

impl FromStr for Condition {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let refuse = |what: &str| {
            let reason = format!(" {what}, as in BFDR<=0.05, not {}", quote(text));
            Error::new(ErrorKind::InvalidOption, Setting::new("keep") + reason)
        };
        let bare = |part: &str| part.trim().trim_matches(['"', '\'']).to_owned();
        let sign_at = |(place, _): (usize, char)| {
            let sign = SIGNS
                .iter()
                .find(|sign| text[place..].starts_with(**sign))?;
            Some((
                bare(&text[..place]),
                *sign,
                bare(&text[place + sign.len()..]),
            ))
        };
        let parts = text.char_indices().find_map(sign_at);
        let (column, sign, value) = parts
            .filter(|(column, _, value)| !column.is_empty() && !value.starts_with(['<', '>', '=']))
            .ok_or_else(|| refuse("takes a column, one of < <= > >= = != and a value"))?;
        let number = Decimal::Point.read(&value);
        if number.is_none() && sign.starts_with(['<', '>']) {
            return Err(refuse(&format!("takes a number after {sign}")));
        }
        Ok(Self {
            column,
            sign,
            value,
            number,
        })
    }
}

impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", self.column, self.sign, self.value)
    }
}
