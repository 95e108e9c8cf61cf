//! The cursor.

use std::borrow::{BorrowMut, Cow};
use std::io::BufRead;
use std::sync::Arc;

use quick_xml::XmlVersion;
use quick_xml::errors::{Error as XmlError, IllFormedError};
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::attributes::Attributes;
use quick_xml::events::{BytesRef, Event};

use super::feed::Feed;
use super::local;
use crate::error::quote;
use crate::source::Text;
use crate::{Error, ErrorKind, Limit, Limits, Result};

/// What one step met.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    Open,
    Close,
    /// Text, a reference or a CDATA section.
    Content,
    /// A comment, a declaration or the like.
    Aside,
    End,
}

/// What a step keeps.
const NOTHING: u8 = 0;
const TAG: u8 = 1;
const CONTENT: u8 = 2;

/// Walks a document from the top down. `T` is a [`Text`] or a `&mut Text`.
///
/// The cursor stands on an element whose start tag has been read. The caller may look at its name
/// and attributes, and must then leave it in one of three ways: call [`Self::next_child`] until it
/// gives false, or call [`Self::text`], or call [`Self::skip`]. The cursor is then among the
/// parent's children again.
pub struct Reader<T> {
    parser: quick_xml::Reader<Feed<T>>,
    buffer: Vec<u8>,
    /// The current start tag, without its brackets.
    tag: String,
    name_length: usize,
    content: String,
    depth: usize,
    /// Whether the current element is `<empty/>`, and its end is still to be reported.
    is_empty: bool,
    limits: Limits,
}

impl<T: BorrowMut<Text>> Reader<T> {
    /// A cursor on the root element.
    pub fn new(text: T) -> Result<Self> {
        let limits = text.borrow().limits();
        let mut parser = quick_xml::Reader::from_reader(Feed::new(text));
        parser.config_mut().trim_text_start = true;
        let mut reader = Self {
            parser,
            buffer: Vec::new(),
            tag: String::new(),
            name_length: 0,
            content: String::new(),
            depth: 0,
            is_empty: false,
            limits,
        };
        loop {
            match reader.step::<TAG>()? {
                Step::Open => return Ok(reader),
                Step::Aside => {}
                Step::End => {
                    let message = "the XML document ends before its first element";
                    return Err(reader.error(ErrorKind::Truncated, message));
                }
                _ => {
                    let message = "this is not XML: there is text before the first element";
                    return Err(reader.error(ErrorKind::WrongFormat, message));
                }
            }
        }
    }

    /// The element's name, without a namespace prefix.
    #[inline]
    pub fn name(&self) -> &str {
        local(&self.tag[..self.name_length])
    }

    /// The value of the element's attribute with exactly this name.
    ///
    /// The error has no line, as the cursor is borrowed: pass it through [`Self::locate`].
    pub fn attribute(&self, name: &str) -> Result<Option<Cow<'_, str>>> {
        self.attributes([name]).map(|[value]| value)
    }

    /// As [`Self::attribute`], for several in one pass.
    pub fn attributes<const N: usize>(
        &self,
        names: [&str; N],
    ) -> Result<[Option<Cow<'_, str>>; N]> {
        let mut values = [const { None }; N];
        for attribute in Attributes::new(&self.tag, self.name_length).with_checks(false) {
            let attribute = attribute.map_err(|error| self.bad_attribute(error))?;
            let key: &str = attribute.key.as_ref();
            if let Some(place) = names.iter().position(|&name| name == key) {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                let value = value.map_err(|error| self.bad_attribute(error))?;
                if values[place].replace(value).is_some() {
                    return Err(self.bad_attribute(format!("{key} is given twice")));
                }
            }
        }
        Ok(values)
    }

    /// Moves to the next child element. False if there is none, and the element has been left.
    #[inline]
    pub fn next_child(&mut self) -> Result<bool> {
        loop {
            match self.step::<TAG>()? {
                Step::Open => return Ok(true),
                Step::Close | Step::End => return Ok(false),
                Step::Content | Step::Aside => {}
            }
        }
    }

    /// Leaves the element, and gives all the text in it. Nothing is trimmed.
    pub fn text(&mut self) -> Result<&str> {
        self.content.clear();
        self.parser.config_mut().trim_text_start = false;
        let left = self.leave::<CONTENT>();
        self.parser.config_mut().trim_text_start = true;
        left.map(|()| self.content.as_str())
    }

    /// Leaves the element, or what remains of it, unread but checked.
    pub fn skip(&mut self) -> Result<()> {
        self.leave::<NOTHING>()
    }

    /// Reads to the end of the file, which must hold nothing after the root element.
    pub fn finish(&mut self) -> Result<()> {
        while self.depth > 0 {
            self.skip()?;
        }
        loop {
            match self.step::<NOTHING>()? {
                Step::End => return Ok(()),
                Step::Aside => {}
                _ => {
                    let message = "there is more after the end of the XML document; \
                                   to read several documents as one, put them in a zip archive";
                    return Err(self.error(ErrorKind::Syntax, message));
                }
            }
        }
    }

    /// The line on which the last tag that was read ends.
    pub fn line(&mut self) -> u64 {
        self.parser.get_mut().text().line()
    }

    /// An error at [`Self::line`].
    pub fn error(&mut self, kind: ErrorKind, message: impl Into<String>) -> Error {
        self.locate(Error::new(kind, message))
    }

    /// Places an error at [`Self::line`], unless it has a place.
    pub fn locate(&mut self, error: Error) -> Error {
        self.parser.get_mut().text().locate(error)
    }

    #[inline]
    fn leave<const KEEP: u8>(&mut self) -> Result<()> {
        let depth = self.depth;
        while depth > 0 && self.depth >= depth {
            self.step::<KEEP>()?;
        }
        Ok(())
    }

    #[inline]
    fn step<const KEEP: u8>(&mut self) -> Result<Step> {
        if std::mem::take(&mut self.is_empty) {
            self.depth -= 1;
            return Ok(Step::Close);
        }
        self.read::<KEEP>().map_err(|error| self.locate(error))
    }

    #[inline]
    fn read<const KEEP: u8>(&mut self) -> Result<Step> {
        self.buffer.clear();
        self.parser.get_mut().taken = 0;
        let event = match self.parser.read_event_into(&mut self.buffer) {
            Ok(event) => event,
            Err(error) => return Err(explain(error, self.parser.get_mut().text())),
        };
        self.limits.check(Limit::Line, event.len())?;
        let mut character = [0; 4];
        let content: &str = match &event {
            Event::Start(tag) | Event::Empty(tag) => {
                self.depth += 1;
                self.limits.check(Limit::Depth, self.depth)?;
                self.is_empty = matches!(event, Event::Empty(_));
                if KEEP == TAG {
                    self.tag.clear();
                    self.tag.push_str(tag);
                    self.name_length = tag.name().0.len();
                }
                return Ok(Step::Open);
            }
            Event::End(_) => {
                self.depth -= 1;
                return Ok(Step::Close);
            }
            Event::Text(text) => text,
            Event::CData(text) => text,
            Event::GeneralRef(reference) => resolve(reference, &mut character)?,
            Event::Eof if self.depth == 0 => return Ok(Step::End),
            Event::Eof => return Err(cut_short()),
            _ => return Ok(Step::Aside),
        };
        if KEEP == CONTENT {
            self.limits
                .check(Limit::Line, self.content.len() + content.len())?;
            self.content.push_str(content);
        }
        Ok(Step::Content)
    }

    #[cold]
    fn bad_attribute(&self, cause: impl ToString) -> Error {
        let cause: String = cause.to_string().chars().take(200).collect();
        let message = format!("a bad attribute in {}: {cause}", quote(self.name()));
        Error::syntax(message).within(self.parser.get_ref().peek_text().origin())
    }
}

fn resolve<'a>(reference: &BytesRef<'_>, character: &'a mut [u8; 4]) -> Result<&'a str> {
    if let Ok(Some(resolved)) = reference.resolve_char_ref() {
        return Ok(resolved.encode_utf8(character));
    }
    resolve_xml_entity(reference).ok_or_else(|| {
        Error::syntax(format!(
            "{} is neither a character nor one of XML's five entities, and no other is expanded",
            quote(&format!("&{};", &**reference))
        ))
    })
}

#[cold]
fn cut_short() -> Error {
    let message = "the XML document is cut short; download or export it again";
    Error::new(ErrorKind::Truncated, message)
}

#[cold]
fn explain(error: XmlError, text: &mut Text) -> Error {
    let at_end = text.fill_buf().is_ok_and(<[u8]>::is_empty);
    match error {
        XmlError::Io(error) => Arc::try_unwrap(error).map_or_else(
            |shared| Error::new(ErrorKind::Io(shared.kind()), shared.to_string()),
            Error::from,
        ),
        XmlError::Syntax(_) | XmlError::IllFormed(IllFormedError::UnclosedReference) if at_end => {
            cut_short()
        }
        XmlError::IllFormed(IllFormedError::UnclosedReference) => {
            Error::syntax("malformed XML: a bare \"&\", which must be written \"&amp;\"")
        }
        XmlError::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            let (expected, found) = (quote(&expected), quote(&found));
            Error::syntax(format!(
                "malformed XML: {found} closes while {expected} is open"
            ))
        }
        other => {
            let cause: String = other.to_string().chars().take(200).collect();
            Error::syntax(format!("malformed XML: {cause}"))
        }
    }
}
