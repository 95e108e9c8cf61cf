//! Scoring predicted complexes, from any tool, against known ones.

use chromanet_metrics::{Excluded, Protocol, Reference, Scores};
use serde::Serialize;

use super::read::{ComplexList, Reading};
use super::{Answer, Context, Input, Message, Result, Setting, Warning, WarningKind};

/// What [`score`] found.
#[derive(Clone, Debug, Serialize)]
pub struct Scored {
    #[serde(flatten)]
    scores: Scores,
    excluded: Excluded,
    reference: Option<Reading>,
}

/// Scores a prediction by the default [`Protocol`]. Known complexes are cut to the network's nodes.
///
/// # Errors
/// If the protocol refuses the reference.
pub fn score(
    input: &Input,
    predicted: &ComplexList,
    known: &ComplexList,
    context: &Context,
) -> Result<Answer<Scored>> {
    context.stage("scoring");
    let reference = Protocol::new().prepare(input.network(), known.complexes())?;
    let scored = Scored::new(
        reference.score_named(predicted.complexes()),
        &reference,
        known,
    );
    let warning = scored.warning();
    Ok(Answer::about(input, scored, context).with_warnings(warning))
}

impl Scored {
    pub(crate) fn new(scores: Scores, kept: &Reference<'_>, known: &ComplexList) -> Self {
        Self {
            scores,
            excluded: kept.excluded(),
            reference: known.reading().cloned(),
        }
    }

    getters! {
        /// The scores.
        &scores: Scores,
    }

    /// Each reason for which known complexes do not count, to follow "known complex", with their
    /// number.
    pub fn not_scored(&self) -> Vec<(&'static str, usize)> {
        let excluded = &self.excluded;
        let reasons = [
            ("with no member in the network", excluded.absent()),
            ("with under half in the network", excluded.incomplete()),
            ("with under 3 in the network", excluded.too_small()),
            ("with over 100 in the network", excluded.too_large()),
            ("equal to another in the network", excluded.repeated()),
        ];
        reasons.into_iter().filter(|reason| reason.1 > 0).collect()
    }

    /// How the file of known complexes was read.
    pub fn reference(&self) -> Option<&Reading> {
        self.reference.as_ref()
    }

    pub(crate) fn warning(&self) -> Option<Warning> {
        (self.scores.references() == 0).then(|| {
            let fact = "no known complex has 3 to 100 members, and half of its own, in the network, \
                so every score is 0; if the files name proteins differently, pass ";
            let message = Message::from(fact) + Setting::new("aliases") + " or " + Setting::new("id");
            Warning::new(WarningKind::Mapping, message)
        })
    }
}
