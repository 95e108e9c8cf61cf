//! The interactors of one `entry`, under the ids that hold only within it.

use std::collections::HashMap;
use std::sync::Arc;

use chromanet_io::plumbing::quote;
use chromanet_io::{Error, ErrorKind, Result};

use super::super::Context;
use super::interactor::{Key, Mention};
use super::parts::Xml;
use crate::{IdKind, Interactor};

/// Stands for an id that was given to two different interactors.
const CONTESTED: u32 = u32::MAX;

#[derive(Default)]
pub(super) struct Entry {
    /// Ids are nearly always numbers, and some producers use a new one at every mention.
    numbered: HashMap<u32, u32>,
    named: HashMap<Box<str>, u32>,
    /// Interactors with no accession, by id and names.
    anonymous: HashMap<Box<str>, Arc<Interactor>>,
    mention: Mention,
    key: String,
}

impl Entry {
    /// Reads an interactor's element.
    pub(super) fn define(
        &mut self,
        xml: &mut Xml,
        context: &mut Context,
    ) -> Result<Arc<Interactor>> {
        self.mention.read(xml)?;
        let interactor = self.identify(context)?;
        let index = u32::try_from(interactor.index).unwrap_or(CONTESTED);
        let id = self.mention.id.as_str();
        let held = match as_number(id) {
            Some(number) => self.numbered.entry(number).or_insert(index),
            None if id.is_empty() => return Ok(interactor),
            None => self.named.entry(id.into()).or_insert(index),
        };
        if *held != index {
            *held = CONTESTED;
        }
        Ok(interactor)
    }

    fn identify(&mut self, context: &mut Context) -> Result<Arc<Interactor>> {
        let (mention, key) = (&self.mention, &mut self.key);
        if mention.write_key(key) == Key::Accession {
            let interactor = context.intern(key, || mention.describe())?;
            if interactor
                .id(IdKind::Label)
                .is_some_and(|label| label != mention.label())
            {
                context.report.note("interactors that share an accession and an organism, but not a label, are one node");
            }
            return Ok(interactor);
        }
        if mention.id.is_empty() && !mention.is_named() {
            return context.add(mention.describe());
        }
        key.push('\t');
        key.push_str(&mention.id);
        if let Some(known) = self.anonymous.get(key.as_str()) {
            return Ok(Arc::clone(known));
        }
        let interactor = context.add(mention.describe())?;
        self.anonymous
            .insert(key.as_str().into(), Arc::clone(&interactor));
        Ok(interactor)
    }

    /// The interactor that a reference means, or `None` if the entry has not defined it yet.
    pub(super) fn resolve(&self, id: &str, context: &Context) -> Result<Option<Arc<Interactor>>> {
        let index = match as_number(id) {
            Some(number) => self.numbered.get(&number),
            None => self.named.get(id),
        };
        match index {
            Some(&CONTESTED) => {
                let message = format!("the entry gives the id {} to two interactors", quote(id));
                Err(Error::new(ErrorKind::Inconsistent, message))
            }
            _ => Ok(index.map(|&index| Arc::clone(&context.interactors[index as usize]))),
        }
    }
}

/// Ids are `xs:int` from 2.5 on, so `007` and `7` would be one; but 1.0 takes them as text.
fn as_number(id: &str) -> Option<u32> {
    id.parse().ok().filter(|_| !id.starts_with(['0', '+']))
}
