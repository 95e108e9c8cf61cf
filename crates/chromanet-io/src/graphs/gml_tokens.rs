//! The words, strings and brackets of GML, which takes no notice of lines.

use std::io::BufRead;

use crate::source::Text;
use crate::{Error, ErrorKind, Limit, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Open,
    Close,
    Word,
    Quoted,
    End,
}

pub(super) struct Tokens<'a> {
    pub(super) text: &'a mut Text,
    bytes: Vec<u8>,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a mut Text) -> Self {
        Self {
            text,
            bytes: Vec::new(),
        }
    }

    /// The last word, or the last string with its character references resolved.
    pub(super) fn value(&self) -> String {
        let raw = String::from_utf8_lossy(&self.bytes);
        let mut parts = raw.split('&');
        let mut value = parts.next().unwrap_or("").to_owned();
        for part in parts {
            match part
                .split_once(';')
                .and_then(|(name, rest)| Some((entity(name)?, rest)))
            {
                Some((character, rest)) => {
                    value.extend([character].into_iter().chain(rest.chars()))
                }
                None => value.extend(["&", part]),
            }
        }
        value
    }

    pub(super) fn next(&mut self) -> Result<Token> {
        loop {
            let Some(first) = self.scan(false, |byte| !byte.is_ascii_whitespace())? else {
                return Ok(Token::End);
            };
            match first {
                b'#' => drop(self.scan(false, |byte| byte == b'\n')?),
                b'[' | b']' => {
                    self.text.consume(1);
                    return Ok(if first == b'[' {
                        Token::Open
                    } else {
                        Token::Close
                    });
                }
                b'"' => return self.quoted(),
                _ => {
                    self.scan(true, |b| {
                        b.is_ascii_whitespace() || matches!(b, b'[' | b']' | b'"')
                    })?;
                    return Ok(Token::Word);
                }
            }
        }
    }

    fn quoted(&mut self) -> Result<Token> {
        let line = self.text.line();
        self.text.consume(1);
        if self.scan(true, |byte| byte == b'"')?.is_none() {
            let message = "a quote opens here and never closes; the file may be cut short";
            return Err(Error::new(ErrorKind::Truncated, message).at_line(line));
        }
        self.text.consume(1);
        Ok(Token::Quoted)
    }

    /// Reads up to the first byte that `stops`, and gives it. `None` at the end of the file.
    fn scan(&mut self, keep: bool, stops: impl Fn(u8) -> bool) -> Result<Option<u8>> {
        let limits = self.text.limits();
        self.bytes.clear();
        loop {
            let ahead = self.text.fill_buf()?;
            let length = ahead
                .iter()
                .position(|&byte| stops(byte))
                .unwrap_or(ahead.len());
            let stop = ahead.get(length).copied();
            if keep {
                limits.check(Limit::Line, self.bytes.len() + length)?;
                self.bytes.extend(&ahead[..length]);
            }
            self.text.consume(length);
            if stop.is_some() || length == 0 {
                return Ok(stop);
            }
        }
    }
}

fn entity(name: &str) -> Option<char> {
    match name.strip_prefix('#') {
        Some(code) => char::from_u32(match code.strip_prefix(['x', 'X']) {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => code.parse().ok()?,
        }),
        None => quick_xml::escape::resolve_xml_entity(name)?.chars().next(),
    }
}
