//! Weights, as programs and spreadsheets write them.

use chromanet_graph::message::Message;

use crate::error::quote;
use crate::{Columns, Error, ErrorKind, Result};

/// A weight with a decimal point.
#[inline]
pub(crate) fn parse_weight(cell: &str) -> Result<f64> {
    finite(cell).ok_or_else(|| not_a_weight(cell))
}

#[inline]
fn finite(cell: &str) -> Option<f64> {
    short_decimal(cell).or_else(|| cell.parse().ok().filter(|weight: &f64| weight.is_finite()))
}

/// A number such as `0.531`. Its digits and its power of ten are exact, so one division rounds it
/// as the general parser would.
#[inline]
fn short_decimal(cell: &str) -> Option<f64> {
    const POWERS: [f64; 8] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
    if cell.len() > POWERS.len() || !cell.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (mut digits, mut decimals) = (0u32, None);
    for (place, byte) in cell.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + u32::from(byte - b'0'),
            b'.' if decimals.is_none() => decimals = Some(cell.len() - 1 - place),
            _ => return None,
        }
    }
    Some(f64::from(digits) / POWERS[decimals.unwrap_or(0)])
}

#[cold]
fn not_a_weight(cell: &str) -> Error {
    Error::syntax(match cell {
        "" => "the weight is missing".to_owned(),
        _ => format!("the weight {} is not a finite number", quote(cell)),
    })
}

/// Whether a cell is meant as a number, however it groups its digits.
pub(crate) fn is_number(cell: &str) -> bool {
    let groups = [',', '.', ' ', '\u{A0}', '\u{202F}'];
    finite(cell).is_some() || (cell.contains(groups) && finite(&cell.replace(groups, "")).is_some())
}

/// Whether a cell stands where a number is missing.
pub(crate) fn is_missing(cell: &str) -> bool {
    let words = "na n/a <na> nan inf infinity null none \\n";
    let bare = cell.trim_start_matches(['-', '+']);
    matches!(bare, "" | "?" | ".")
        || is_spreadsheet_error(bare)
        || words.split(' ').any(|word| word.eq_ignore_ascii_case(bare))
}

/// Whether a cell is `#N/A`, `#REF!` or the like, in any language.
pub(crate) fn is_spreadsheet_error(cell: &str) -> bool {
    let word = cell
        .strip_prefix('#')
        .and_then(|rest| rest.strip_suffix(['!', '?']));
    let is_shouted = |word: &str| !word.contains(|c: char| c.is_lowercase() || c == ' ');
    matches!(cell, "#N/A" | "#NV") || word.is_some_and(is_shouted)
}

fn is_infinite(cell: &str) -> bool {
    cell.parse().is_ok_and(f64::is_infinite)
}

/// Whether cells hold numbers, if not all of them.
pub(crate) fn are_numbers<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let numbers = cells.clone().filter(|cell| is_number(cell)).count();
    numbers > 0 && 2 * numbers >= cells.filter(|cell| !is_missing(cell)).count()
}

/// Whether numbers are mostly far below 1, and spread over many powers of ten, as e-values are.
pub(crate) fn are_tiny(numbers: &[f64]) -> bool {
    let below = |limit: f64| numbers.iter().filter(|&&x| x > 0.0 && x < limit).count();
    numbers.iter().all(|&x| x >= 0.0)
        && 2 * below(0.01) > numbers.len()
        && 10 * below(1e-6) > numbers.len()
}

/// Whether `mark` could set off thousands, as in `1,200`.
fn may_group(cell: &str, mark: char) -> bool {
    let digits = |part: &str| part.bytes().all(|b| b.is_ascii_digit());
    let parts = cell.trim_start_matches(['-', '+']).split_once(mark);
    parts.is_some_and(|(high, low)| {
        (1..=3).contains(&high.len())
            && low.len() == 3
            && !high.starts_with('0')
            && digits(high)
            && digits(low)
    })
}

/// The decimal mark of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decimal {
    Point,
    Comma,
}

impl Decimal {
    pub(crate) fn of<'a>(
        cells: impl Iterator<Item = &'a str> + Clone,
        has_semicolons: bool,
    ) -> Self {
        let numbers = cells.filter(|cell| is_number(cell));
        let uses = |mark| numbers.clone().any(|cell| cell.contains(mark));
        let proves = |mark| {
            numbers
                .clone()
                .any(|c| c.contains(mark) && !may_group(c, mark))
        };
        match !proves('.') && (proves(',') || (has_semicolons && uses(',') && !uses('.'))) {
            true => Self::Comma,
            false => Self::Point,
        }
    }

    /// The finite number in a cell. It may have either mark, but not the other one where that
    /// could set off thousands.
    #[inline]
    pub(crate) fn read(self, cell: &str) -> Option<f64> {
        if self == Self::Point
            && let Some(number) = finite(cell)
        {
            return Some(number);
        }
        let number = finite(&cell.replace(',', ".").replace('\u{2212}', "-"));
        number.filter(|_| !self.is_in_doubt(cell))
    }

    fn is_in_doubt(self, cell: &str) -> bool {
        may_group(cell, if self == Self::Point { ',' } else { '.' })
    }

    /// A weight, or `None` if it is missing.
    #[inline]
    pub(crate) fn weight(self, cell: &str) -> Result<Option<f64>> {
        match self.read(cell) {
            None if !is_missing(cell) || is_infinite(cell) => Err(self.refusal(cell)),
            weight => Ok(weight),
        }
    }

    #[cold]
    fn refusal(self, cell: &str) -> Error {
        if !self.is_in_doubt(cell) {
            let error = not_a_weight(cell);
            let advice = Message::from("; correct it, or choose the columns with ");
            return Error::syntax(error.reason().clone() + advice + Columns::pattern());
        }
        let message = format!(
            "the weight {} may have a decimal mark or a thousands mark; write the weights with a \
             decimal point and no thousands marks",
            quote(cell)
        );
        Error::new(ErrorKind::Ambiguous, message)
    }
}

#[test]
fn short_decimals_are_read_as_the_general_parser_reads_them() {
    for digits in (0..10_000_000)
        .step_by(997)
        .map(|number: u32| number.to_string())
    {
        for point in 1..=digits.len() {
            let cell = format!("{}.{}", &digits[..point], &digits[point..]);
            assert_eq!(short_decimal(&cell), cell.parse().ok());
        }
    }
    assert_eq!(["1.2.3", "1e5", ".", ""].map(short_decimal), [None; 4]);
}
