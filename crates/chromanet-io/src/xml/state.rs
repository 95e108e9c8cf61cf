//! What the cursor remembers of the tokens so far, and the checks on their order.

use super::token::{Token, cut_short};
use crate::error::quote;
use crate::{Error, Limit, Limits, Result};

/// What one step met.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Open,
    Close,
    Content,
    Aside,
    End,
}

/// What a step keeps.
pub(super) const NOTHING: u8 = 0;
pub(super) const ATTRIBUTES: u8 = 1;
pub(super) const CONTENT: u8 = 2;

#[derive(Default)]
pub(super) struct State {
    /// The names of the open elements, one after another.
    names: String,
    starts: Vec<usize>,
    /// Where the innermost element's name starts once its prefix is cut.
    local: usize,
    pub(super) attributes: String,
    pub(super) content: String,
    /// Whether the innermost element is `<empty/>`, and its end is still to be reported.
    pub(super) is_empty: bool,
    pub(super) limits: Limits,
}

impl State {
    pub(super) fn new(limits: Limits) -> Self {
        Self {
            limits,
            ..Self::default()
        }
    }

    #[inline]
    pub(super) fn depth(&self) -> usize {
        self.starts.len()
    }

    /// The innermost open element's name, with its prefix.
    #[inline]
    pub(super) fn open_name(&self) -> &str {
        self.starts.last().map_or("", |&start| &self.names[start..])
    }

    /// The name of the element that was just opened, without its prefix.
    #[inline]
    pub(super) fn local_name(&self) -> &str {
        self.names.get(self.local..).unwrap_or("")
    }

    #[inline]
    pub(super) fn close(&mut self) -> Step {
        self.is_empty = false;
        self.names.truncate(self.starts.pop().unwrap_or(0));
        Step::Close
    }

    #[inline(always)]
    pub(super) fn take<const KEEP: u8>(&mut self, token: Token<'_>) -> Result<Step> {
        match token {
            Token::Open {
                name,
                attributes,
                is_empty,
            } => {
                self.limits.check(Limit::Depth, self.depth() + 1)?;
                self.starts.push(self.names.len());
                self.names.push_str(name);
                // The open names count as one text, or depth would multiply that limit.
                self.limits.check(Limit::Line, self.names.len())?;
                self.is_empty = is_empty;
                if KEEP == ATTRIBUTES {
                    self.local = self.names.len() - super::local(name).len();
                    self.attributes.clear();
                    if !attributes.is_empty() {
                        self.attributes.push_str(attributes);
                    }
                }
                Ok(Step::Open)
            }
            Token::Close(name) if self.depth() > 0 && name == self.open_name() => Ok(self.close()),
            Token::Close(name) => Err(self.mismatch(name)),
            Token::Content(text) => {
                if KEEP == CONTENT {
                    self.limits
                        .check(Limit::Line, self.content.len() + text.len())?;
                    self.content.push_str(text);
                }
                Ok(Step::Content)
            }
            Token::Aside => Ok(Step::Aside),
            Token::End if self.depth() == 0 => Ok(Step::End),
            Token::End => Err(cut_short()),
        }
    }

    #[cold]
    fn mismatch(&self, name: &str) -> Error {
        let open = match self.depth() {
            0 => "nothing".to_owned(),
            _ => quote(self.open_name()),
        };
        Error::syntax(format!(
            "malformed XML: {} closes while {open} is open",
            quote(name)
        ))
    }
}
