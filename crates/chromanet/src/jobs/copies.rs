//! The copies that the jobs test an input against.

use super::{Context, Error, Input, Message, Result, Setting};
use crate::chance::{Copies, Null, Original};

/// The input's source of copies, unless it lacks what the null that was asked for needs.
pub(super) fn copies_of<'a>(
    input: &'a Input,
    asked: Option<Null>,
    context: &Context,
) -> Result<Copies<'a>> {
    let pairs = input.file().bait_prey_pairs().unwrap_or_default();
    let original = Original::new(input.graph(), pairs);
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
