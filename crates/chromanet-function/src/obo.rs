//! The OBO flat format: a header, then stanzas of `tag: value` lines.

use chromanet_io::plumbing::{Text, quote, reject_all_but_tables};
use chromanet_io::{Error, ErrorKind, Limit, Result};

use crate::{Aspect, lines};

/// A `[Term]` stanza, with its links still as identifiers.
#[derive(Default)]
pub(crate) struct Stanza {
    pub(crate) id: String,
    pub(crate) name: Option<String>,
    pub(crate) aspect: Option<Aspect>,
    pub(crate) alt_ids: Vec<String>,
    /// By `is_a` and `part_of`.
    pub(crate) parents: Vec<String>,
    pub(crate) replaced_by: Vec<String>,
    line: u64,
}

pub(crate) fn is_obo(text: &Text) -> bool {
    let mut lines = text.peek_lines().lines().map(str::trim);
    lines.any(|line| line == "[Term]" || line.starts_with("format-version:"))
}

/// Appends the text's terms.
pub(crate) fn read(text: &mut Text, stanzas: &mut Vec<Stanza>) -> Result<()> {
    reject_all_but_tables(text, "an ontology in OBO")?;
    if !is_obo(text) {
        let message = "this is not an ontology in the OBO format, such as go-basic.obo: it has no \
                       format-version line and no [Term]";
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    }
    let (limits, mut is_in_term) = (text.limits(), false);
    lines::for_each(text, |line| {
        let content = line.text.trim();
        if content.starts_with('[') && content.ends_with(']') {
            is_in_term = content == "[Term]";
            if is_in_term {
                let line = line.number;
                stanzas.push(Stanza {
                    line,
                    ..Stanza::default()
                });
            }
            return limits.check(Limit::Nodes, stanzas.len());
        }
        match stanzas.last_mut() {
            Some(stanza) if is_in_term && !content.starts_with('!') => stanza.add(content),
            _ => Ok(()),
        }
    })?;
    match stanzas.iter().find(|stanza| stanza.id.is_empty()) {
        Some(stanza) => {
            let error = Error::new(ErrorKind::Syntax, "this [Term] has no id");
            Err(error.within(text.origin()).at_line(stanza.line))
        }
        None => Ok(()),
    }
}

impl Stanza {
    fn add(&mut self, line: &str) -> Result<()> {
        let fault = |what: &str| Error::new(ErrorKind::Syntax, format!("{} {what}", quote(line)));
        let (tag, value) =
            (line.split_once(':')).ok_or_else(|| fault("is not a tag and a value"))?;
        // A comment starts with `!`, and a list of modifiers with `{`.
        let mut words = value
            .split(['!', '{'])
            .next()
            .unwrap_or("")
            .split_whitespace();
        let mut word = || words.next().ok_or_else(|| fault("lacks a value"));
        match tag.trim_end() {
            "id" if !self.id.is_empty() => return Err(fault("is the term's second id")),
            "id" => self.id = word()?.into(),
            "name" => self.name = Some(unescaped(value)).filter(|name| !name.is_empty()),
            "namespace" => self.aspect = word()?.parse().ok(),
            "alt_id" => self.alt_ids.push(word()?.into()),
            "is_a" => self.parents.push(word()?.into()),
            "relationship" if matches!(word()?, "part_of" | "BFO:0000050") => {
                self.parents.push(word()?.into());
            }
            "replaced_by" => self.replaced_by.push(word()?.into()),
            _ => {}
        }
        Ok(())
    }
}

/// A value without its comment and its backslashes.
fn unescaped(value: &str) -> String {
    let (mut text, mut characters) = (String::new(), value.chars());
    while let Some(character) = characters.next() {
        match character {
            '!' if text.ends_with(' ') => break,
            '\\' => text.extend(characters.next().map(|escaped| match escaped {
                'n' | 't' | 'W' => ' ',
                other => other,
            })),
            other => text.push(other),
        }
    }
    text.trim().to_owned()
}
