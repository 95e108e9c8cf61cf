//! The OBO flat format: a header, then stanzas of `tag: value` lines.

use chromanet_io::plumbing::{Text, quote, reject_all_but_tables};
use chromanet_io::{Error, ErrorKind, Limit, Report, Result, SkipKind};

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
    pub(crate) is_obsolete: bool,
}

pub(crate) fn is_obo(text: &Text) -> bool {
    let mut lines = text.peek_lines().lines().map(str::trim);
    lines.any(|line| heading(line) == Some("Term") || line.starts_with("format-version:"))
}

/// The kind of the stanza that this line opens.
fn heading(line: &str) -> Option<&str> {
    let (kind, _) = line.strip_prefix('[')?.split_once(']')?;
    Some(kind.trim()).filter(|kind| kind.chars().all(char::is_alphabetic))
}

/// Appends the text's terms.
pub(crate) fn read(text: &mut Text, stanzas: &mut Vec<Stanza>, report: &mut Report) -> Result<()> {
    reject_all_but_tables(text, "an ontology in OBO")?;
    if !is_obo(text) {
        let message = "this is not an ontology in the OBO format, such as go-basic.obo: it has no \
                       format-version line and no [Term]";
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    }
    let (limits, mut is_in_term) = (text.limits(), false);
    lines::for_each(text, report, |line, _| {
        let content = line.text.trim();
        if let Some(kind) = heading(content) {
            is_in_term = kind.eq_ignore_ascii_case("Term");
            stanzas.extend(is_in_term.then(Stanza::default));
        } else if is_in_term && let Some(stanza) = stanzas.last_mut() {
            if content.starts_with("id:") && !stanza.id.is_empty() {
                // A [Term] line was lost, and what follows is not about the term above.
                let mut next = Stanza::default();
                let outcome = next.add(content);
                stanzas.push(next);
                outcome?;
            } else {
                stanza.add(content)?;
            }
        }
        limits.check(Limit::Nodes, stanzas.len())
    })?;
    let unnamed = stanzas
        .extract_if(.., |stanza| stanza.id.is_empty())
        .count();
    report.leave_out(SkipKind::Incomplete, "term with no id", unnamed as u64);
    Ok(())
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
            "id" => self.id = word()?.into(),
            "name" => self.name = Some(plain(value)).filter(|name| !name.is_empty()),
            "namespace" => self.aspect = Aspect::spelled(word()?),
            "alt_id" => self.alt_ids.push(word()?.into()),
            "is_a" => self.parents.push(word()?.into()),
            "relationship" if matches!(word()?, "part_of" | "BFO:0000050") => {
                self.parents.push(word()?.into());
            }
            "replaced_by" => self.replaced_by.push(word()?.into()),
            "is_obsolete" => self.is_obsolete = word()?.eq_ignore_ascii_case("true"),
            _ => {}
        }
        Ok(())
    }
}

/// Whether text that follows a `{` is a list of modifiers, and no part of a chemical's name.
fn opens_modifiers(rest: &str) -> bool {
    let key = rest.split_once('=').map(|(key, _)| key.trim());
    key.is_some_and(|key| !key.contains([' ', '}']))
}

/// A value without its modifiers, its comment and its backslashes.
fn plain(value: &str) -> String {
    let (mut text, mut characters) = (String::new(), value.chars());
    while let Some(character) = characters.next() {
        match character {
            '!' if text.ends_with(' ') => break,
            '{' if opens_modifiers(characters.as_str()) => break,
            '\\' => text.extend(characters.next().map(|escaped| match escaped {
                'n' | 't' | 'W' => ' ',
                other => other,
            })),
            other => text.push(other),
        }
    }
    text.trim().to_owned()
}
