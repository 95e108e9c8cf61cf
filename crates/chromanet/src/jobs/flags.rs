//! Parsers that refuse a flag's value before any file is read.

use std::time::Duration;

/// A number from 0 to 1.
///
/// # Errors
/// If the text is anything else.
pub fn probability(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|number| (0.0..=1.0).contains(number))
        .ok_or("it must be a number from 0 to 1")
}

pub(crate) fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&seconds| Duration::try_from_secs_f64(seconds).is_ok())
        .ok_or("it must be a number of seconds, such as 10 or 0.5")
}

pub(crate) fn positive(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|&number| number > 0)
        .ok_or("it must be a whole number, 1 or more")
}
