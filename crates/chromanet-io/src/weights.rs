//! Which of a file's numbers are its weights.

use crate::error::quote;
use crate::sink::Sink;
use crate::table::titles::{kind_named, weight_rank};
use crate::{Error, ErrorKind, Message, ReadOptions, Result, Setting, WarningKind};

/// A column or an attribute of the edges that holds numbers.
pub struct Candidate<'a> {
    /// Its title or name.
    pub title: &'a str,
    /// Whether every number is 1, as in the `weight` that Gephi adds to any network.
    pub is_always_one: bool,
}

/// The place of the candidate that is the weight: the one that the options name, or else the one
/// whose title is surest. If the options give a kind, a lone candidate needs no such title. The
/// sink is told of a tie, and of a distance or a p-value that was passed over.
pub fn choose(
    candidates: &[Candidate],
    options: &ReadOptions,
    sink: &mut Sink,
) -> Result<Option<usize>> {
    let listed = |all: &mut dyn Iterator<Item = &Candidate>| {
        Vec::from_iter(all.take(12).map(|one| quote(one.title))).join(", ")
    };
    if let Some(name) = &options.score_name {
        let found = candidates
            .iter()
            .position(|one| one.title.eq_ignore_ascii_case(name));
        return found.map(Some).ok_or_else(|| {
            let others = match listed(&mut candidates.iter()) {
                none if none.is_empty() => "have no numbers".to_owned(),
                titles => format!("have only {titles}"),
            };
            let lack = format!(" names {}, but the edges {others}", quote(name));
            Error::new(ErrorKind::InvalidOption, Setting::new("score_name") + lack)
        });
    }
    let rank = |one: &Candidate| {
        Some((
            one.is_always_one,
            weight_rank(one.title, options.weight_kind)?,
        ))
    };
    let best = candidates.iter().filter_map(rank).min();
    let mut tied = candidates
        .iter()
        .filter(|one| best.is_some() && rank(one) == best);
    match (tied.clone().count(), options.weight_kind) {
        (0, Some(_)) => return Ok((candidates.len() == 1).then_some(0)),
        (0, None) => {
            let advice = |one: &Candidate| Some(kind_named(one.title)?.advice(&quote(one.title)));
            if let Some(advice) = candidates.iter().find_map(advice) {
                sink.add_warning(
                    WarningKind::Weights,
                    Message::from("the edges have no weights: ") + advice,
                );
            }
        }
        (count, _) if count == 1 || best.is_some_and(|best| best.0) => {
            return Ok(candidates.iter().position(|one| rank(one) == best));
        }
        _ => {
            let first = tied.clone().next().map_or("", |one| one.title);
            let doubt = format!(
                "the edges have several scores, {}; choose one, as with ",
                listed(&mut tied)
            );
            sink.doubt_weights(
                Message::from(doubt) + Setting::new("score_name").with_value(first),
            )?;
        }
    }
    Ok(None)
}
