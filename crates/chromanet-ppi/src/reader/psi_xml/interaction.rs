//! An `interaction` or `abstractInteraction` element.

use chromanet_io::plumbing::quote;
use chromanet_io::{Error, ErrorKind, Result, SkipKind};

use super::super::Context;
use super::entry::Entry;
use super::parts::{Xml, each_child, label_into, term, text_into};
use crate::{Interaction, InteractionType, Participant};

/// A reference to an interactor that had not been defined when it was read.
struct Forward {
    id: Box<str>,
    bait: bool,
    line: u64,
    /// Its place among the participants.
    place: usize,
}

/// An interaction that may still wait for interactors.
#[derive(Default)]
pub(super) struct Draft {
    interaction: Interaction,
    forward: Vec<Forward>,
}

/// What reading an interaction needs.
pub(super) struct Scope<'a> {
    pub(super) entry: &'a mut Entry,
    pub(super) context: &'a mut Context,
    pub(super) scratch: &'a mut String,
}

impl Draft {
    pub(super) fn read(xml: &mut Xml, scope: &mut Scope<'_>) -> Result<Self> {
        let (mut draft, mut types) = (Self::default(), Vec::new());
        draft.interaction.line = xml.line();
        draft.interaction.id = xml.attribute("id")?.map(Into::into);
        while xml.next_child()? {
            let interaction = &mut draft.interaction;
            match xml.name() {
                "names" => {
                    label_into(xml, scope.scratch)?;
                    interaction.label = Some(scope.scratch.as_str())
                        .filter(|s| !s.is_empty())
                        .map(Into::into);
                }
                "xref" => each_child(xml, "primaryRef", |xml| {
                    if let Some(id) = xml.attribute("id")? {
                        interaction.id = Some(id.into());
                    }
                    xml.skip()
                })?,
                "participantList" => {
                    while xml.next_child()? {
                        draft.read_participant(xml, scope)?;
                    }
                }
                "interactionType" => {
                    let number = term(xml, scope.scratch)?;
                    types.push(InteractionType::new(number, scope.scratch));
                }
                "negative" => interaction.negative = flag(xml.text()?)?,
                "confidence" => read_confidence(xml, interaction, scope)?,
                "confidenceList" => {
                    each_child(xml, "confidence", |xml| {
                        read_confidence(xml, interaction, scope)
                    })?;
                }
                _ => xml.skip()?,
            }
        }
        draft.interaction.genetic = InteractionType::are_genetic(&types);
        draft.interaction.types = types.into();
        Ok(draft)
    }

    fn read_participant(&mut self, xml: &mut Xml, scope: &mut Scope<'_>) -> Result<()> {
        let (mut interactor, mut forward, mut bait) = (None, None, false);
        let mut left_out = "participant without an interactor";
        while xml.next_child()? {
            match xml.name() {
                "interactor" | "proteinInteractor" => {
                    interactor = Some(scope.entry.define(xml, scope.context)?);
                }
                "interactorRef" | "proteinInteractorRef" => {
                    read_reference(xml, scope.scratch)?;
                    interactor = scope.entry.resolve(scope.scratch, scope.context)?;
                    forward = interactor
                        .is_none()
                        .then(|| (scope.scratch.as_str().into(), xml.line()));
                }
                "role" => bait |= xml.text()?.trim() == "bait",
                "experimentalRoleList" => each_child(xml, "experimentalRole", |xml| {
                    bait |= term(xml, scope.scratch)? == Some(496) || scope.scratch == "bait";
                    Ok(())
                })?,
                other => {
                    // Neither says which molecule takes part, so neither can give an edge.
                    left_out = match other {
                        "interactionRef" => "participant that is another interaction",
                        "interactorCandidateList" => "participant that is a list of candidates",
                        _ => left_out,
                    };
                    xml.skip()?;
                }
            }
        }
        let participants = &mut self.interaction.participants;
        match (interactor, forward) {
            (Some(interactor), _) => participants.push(Participant {
                bait,
                ..Participant::new(interactor)
            }),
            (None, Some((id, line))) => {
                let place = participants.len() + self.forward.len();
                self.forward.push(Forward {
                    id,
                    bait,
                    line,
                    place,
                });
            }
            (None, None) => scope
                .context
                .report
                .leave_out(SkipKind::Unused, left_out, 1),
        }
        Ok(())
    }

    pub(super) fn is_complete(&self) -> bool {
        self.forward.is_empty()
    }

    /// The interaction, once the entry has no more interactors to define.
    pub(super) fn complete(mut self, entry: &Entry, context: &Context) -> Result<Interaction> {
        if self.is_complete() {
            return Ok(self.interaction);
        }
        let mut known = std::mem::take(&mut self.interaction.participants).into_iter();
        let all = &mut self.interaction.participants;
        for Forward {
            id,
            bait,
            line,
            place,
        } in self.forward
        {
            let missing = || {
                let message = format!("the entry has no interactor with the id {}", quote(&id));
                Error::new(ErrorKind::Inconsistent, message)
            };
            let found = entry
                .resolve(&id, context)
                .and_then(|found| found.ok_or_else(missing));
            all.extend(known.by_ref().take(place - all.len()));
            all.push(Participant {
                bait,
                ..Participant::new(found.map_err(|error| error.at_line(line))?)
            });
        }
        all.extend(known);
        Ok(self.interaction)
    }
}

/// Version 1.0 has the id in an attribute, and later ones as text.
fn read_reference(xml: &mut Xml, id: &mut String) -> Result<()> {
    id.clear();
    id.push_str(xml.attribute("ref")?.unwrap_or_default().trim());
    let text = xml.text()?;
    if id.is_empty() {
        id.push_str(text.trim());
    }
    Ok(())
}

/// Version 1.0 has attributes; 2.5 has the elements `unit` and `value`; and 3.0's abstract
/// interactions have `type` and `value`.
fn read_confidence(
    xml: &mut Xml,
    interaction: &mut Interaction,
    scope: &mut Scope<'_>,
) -> Result<()> {
    let [unit, value] = xml
        .attributes(["unit", "value"])?
        .map(Option::unwrap_or_default);
    let mut value = value.into_owned();
    unit.as_ref().clone_into(scope.scratch);
    while xml.next_child()? {
        match xml.name() {
            "unit" | "type" => drop(term(xml, scope.scratch)?),
            "value" => text_into(xml, &mut value)?,
            _ => xml.skip()?,
        }
    }
    scope
        .context
        .scores
        .offer(&mut interaction.score, scope.scratch, &value);
    Ok(())
}

/// An `xs:boolean`, whose default here is false.
fn flag(text: &str) -> Result<bool> {
    match text.trim() {
        "" | "0" => Ok(false),
        "1" => Ok(true),
        word => word.to_ascii_lowercase().parse().map_err(|_| {
            let message = format!("negative is {}, not true or false", quote(word));
            Error::new(ErrorKind::Syntax, message)
        }),
    }
}
