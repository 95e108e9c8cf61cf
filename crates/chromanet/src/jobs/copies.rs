//! The copies that the jobs test an input against.

use super::{Context, Error, Input, Message, Result, Setting, Warning, WarningKind};
use crate::chance::{Copies, Null, Original};

/// The input's source of copies, unless it lacks what the null that was asked for needs.
pub(super) fn copies_of<'a>(
    input: &'a Input,
    asked: Option<Null>,
    context: &Context,
) -> Result<Copies<'a>> {
    let pairs = input.file().bait_prey_pairs().unwrap_or_default();
    let original = Original::new(input.graph(), pairs).with_scored(input.scored_pairs());
    if let Some(null) = asked
        && let Some(obstacle) = null.obstacle(&original)
    {
        let [asked, plain] =
            [null, Null::Degrees].map(|null| Setting::new("null").with_value(null));
        let message = Message::from(asked) + format!(" {obstacle}, or use ") + plain;
        return Err(Error::settings(message));
    }
    Ok(Copies {
        original,
        seed: context.seed(),
        control: context.control().clone(),
    })
}

/// Warns if the null that was asked for is no fair one for the input.
pub(super) fn misfit(input: &Input, asked: Option<Null>) -> Option<Warning> {
    let null = asked.filter(|&null| null != Null::Shuffled && input.scored_pairs().is_some())?;
    let [asked, fair] = [null, Null::Shuffled].map(|null| Setting::new("null").with_value(null));
    let reason = " does not apply to scored pull-downs, whose network is clustered even if they are \
                  noise; use ";
    Some(Warning::new(WarningKind::Shortfall, asked + reason + fair))
}
