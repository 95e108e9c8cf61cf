//! What a file holds.

use super::read::{Reading, survey};
use super::{Answer, Context, ReadOptions, Result, Source};

/// Tells what a file holds, and what would be left out of its network. It also opens files that
/// give no network, such as tables of names.
///
/// # Errors
/// If the file cannot be read, or breaks its format or a limit.
pub fn inspect(
    source: impl Into<Source>,
    options: &ReadOptions,
    context: &Context,
) -> Result<Answer<Reading>> {
    let reading = survey(source.into(), options, context)?;
    let warnings = reading.warnings().to_vec();
    Ok(Answer::new(reading, context).with_warnings(warnings))
}
