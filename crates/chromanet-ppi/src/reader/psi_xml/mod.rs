//! PSI-MI XML 1.0, 2.5 and 3.0, compact and expanded.
//!
//! An element counts only in its own place, so the interactors of experiments and the inferred
//! interactions are never taken for participants or interactions.

mod entry;
mod interaction;
mod interactor;
mod parts;

use std::collections::VecDeque;

use chromanet_io::plumbing::{Text, quote};
use chromanet_io::{ErrorKind, Result, SkipKind};

use self::entry::Entry;
use self::interaction::{Draft, Scope};
use self::parts::Xml;
use super::{Context, Parser};
use crate::Interaction;

/// The element among whose children the cursor is.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    EntrySet,
    Entry,
    InteractorList,
    InteractionList,
}

pub(super) struct PsiXml {
    xml: Xml,
    within: Within,
    entry: Entry,
    /// Interactions that wait for the end of their entry, as they refer to a later interactor.
    waiting: VecDeque<Draft>,
    scratch: String,
}

impl PsiXml {
    pub(super) fn new(text: Text, context: &mut Context) -> Result<Self> {
        let mut xml = Xml::new(text)?;
        if xml.name() != "entrySet" {
            let message = format!(
                "the root is {}, and PSI-MI's is entrySet",
                quote(xml.name())
            );
            return Err(xml.error(ErrorKind::WrongFormat, message));
        }
        let version = match xml.attribute("level").ok().flatten().as_deref() {
            Some("1") => "1.0",
            Some("2") => "2.5",
            Some("3") => "3.0",
            _ => "of no known version",
        };
        context.report.note(format!("PSI-MI XML {version}"));
        Ok(Self {
            xml,
            within: Within::EntrySet,
            entry: Entry::default(),
            waiting: VecDeque::new(),
            scratch: String::new(),
        })
    }

    fn advance(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        loop {
            if self.within == Within::EntrySet
                && let Some(draft) = self.waiting.pop_front()
            {
                return draft.complete(&self.entry, context).map(Some);
            }
            if !self.xml.next_child()? {
                self.within = match self.within {
                    Within::EntrySet => return self.xml.finish().map(|()| None),
                    Within::Entry => Within::EntrySet,
                    _ => Within::Entry,
                };
                continue;
            }
            match (self.within, self.xml.name()) {
                (Within::EntrySet, "entry") => {
                    (self.within, self.entry) = (Within::Entry, Entry::default());
                }
                (Within::Entry, "interactorList") => self.within = Within::InteractorList,
                (Within::Entry, "interactionList") => self.within = Within::InteractionList,
                (Within::InteractorList, "interactor" | "proteinInteractor") => {
                    self.entry.define(&mut self.xml, context)?;
                }
                (Within::InteractionList, "interaction" | "abstractInteraction") => {
                    let (entry, scratch) = (&mut self.entry, &mut self.scratch);
                    let draft = Draft::read(
                        &mut self.xml,
                        &mut Scope {
                            entry,
                            context,
                            scratch,
                        },
                    )?;
                    if draft.is_complete() {
                        return draft.complete(&self.entry, context).map(Some);
                    }
                    self.waiting.push_back(draft);
                }
                (
                    Within::Entry,
                    "source" | "availabilityList" | "experimentList" | "attributeList",
                ) => {
                    self.xml.skip()?;
                }
                _ => {
                    context.report.leave_out(
                        SkipKind::Unused,
                        "element that PSI-MI does not have in that place",
                        1,
                    );
                    self.xml.skip()?;
                }
            }
        }
    }
}

impl Parser for PsiXml {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        self.advance(context)
            .map_err(|error| self.xml.locate(error))
    }
}
