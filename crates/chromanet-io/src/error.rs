//! The one error type of every reader and writer.

use std::{fmt, io};

use chromanet_graph::message::Message;

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The system could not open, read or write a file.
    Io(io::ErrorKind),
    /// An archive is damaged, encrypted or packed in a way that is not read.
    Archive,
    /// The bytes are not text in the encoding that they claim.
    Encoding,
    /// The input holds nothing, or nothing usable.
    Empty,
    /// The input is another kind of file than the one wanted.
    WrongFormat,
    /// An archive or a document ends too soon.
    Truncated,
    /// The text breaks its format's rules.
    Syntax,
    /// The input refers to something that is not there, or contradicts itself.
    Inconsistent,
    /// The input can be read in more than one way, and an option must say which.
    Ambiguous,
    /// The input passes one of the [`Limits`](crate::Limits).
    Limit(Limit),
    /// An option is malformed, or does not fit the input.
    InvalidOption,
    /// The output format cannot hold what was to be written.
    Unwritable,
    /// The caller's [`Control`](chromanet_graph::Control) stopped the work.
    Cancelled,
}

/// Why a file could not be read or written: the file, the place in it, and the cause.
///
/// It displays as `links.zip (human.tsv), line 7: the weight "high" is not a number`.
/// [`source`](std::error::Error::source) gives the error of the system, the archive or the XML
/// parser behind it, if there is one.
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Box<Inner>);

#[derive(Debug, thiserror::Error)]
#[error("{}{text}", self.place())]
struct Inner {
    kind: ErrorKind,
    reason: Message,
    /// The reason in the default wording.
    text: String,
    origin: Option<Origin>,
    line: Option<u64>,
    source: Option<Box<dyn std::error::Error + Send + Sync>>,
}

impl Inner {
    fn place(&self) -> String {
        match (&self.origin, self.line) {
            (Some(origin), Some(line)) => format!("{origin}, line {line}: "),
            (Some(origin), None) => format!("{origin}: "),
            (None, Some(line)) => format!("line {line}: "),
            (None, None) => String::new(),
        }
    }
}

/// A file, or a member of an archive.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Origin {
    pub(crate) file: String,
    pub(crate) member: Option<String>,
}

impl Origin {
    /// A file that is no member of an archive.
    pub fn new(file: impl Into<String>) -> Self {
        Self {
            file: file.into(),
            member: None,
        }
    }

    /// The member's name, or else the file's.
    pub fn name(&self) -> &str {
        self.member.as_deref().unwrap_or(&self.file)
    }

    pub(crate) fn with_member(&self, name: &str) -> Self {
        let name = name.replace(char::is_control, "?");
        Self {
            file: self.file.clone(),
            member: Some(match &self.member {
                Some(outer) => format!("{outer}/{name}"),
                None => name,
            }),
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.member {
            Some(member) => write!(f, "{} ({member})", self.file),
            None => f.write_str(&self.file),
        }
    }
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The cause, without the file and the line.
    pub fn message(&self) -> &str {
        &self.0.text
    }

    /// The whole error, with its file and line, for a front end to word in its own way.
    pub fn to_message(&self) -> Message {
        Message::from(self.0.place()) + self.0.reason.clone()
    }

    /// [`Self::message`] before it is worded. Not part of the API.
    #[doc(hidden)]
    pub fn reason(&self) -> &Message {
        &self.0.reason
    }

    /// The file's name, as the caller gave it.
    pub fn file(&self) -> Option<&str> {
        self.0.origin.as_ref().map(|origin| &*origin.file)
    }

    /// The member of an archive, or the sheet of a workbook.
    pub fn member(&self) -> Option<&str> {
        self.0.origin.as_ref()?.member.as_deref()
    }

    /// The line, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// An error with no place yet. For chromanet's own readers; not part of the API.
    #[doc(hidden)]
    #[cold]
    pub fn new(kind: ErrorKind, message: impl Into<Message>) -> Self {
        let reason = message.into();
        Self(Box::new(Inner {
            kind,
            text: reason.to_string(),
            reason,
            origin: None,
            line: None,
            source: None,
        }))
    }

    /// Keeps the error behind this one. Not part of the API.
    #[must_use]
    pub(crate) fn caused_by(
        mut self,
        cause: impl std::error::Error + Send + Sync + 'static,
    ) -> Self {
        self.0.source = Some(Box::new(cause));
        self
    }

    /// The same error at the same place, said in other words. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn reworded(mut self, message: impl Into<Message>) -> Self {
        self.0.reason = message.into();
        self.0.text = self.0.reason.to_string();
        self
    }

    /// Names the file, unless one is named already. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn within(mut self, origin: &Origin) -> Self {
        self.0.origin.get_or_insert_with(|| origin.clone());
        self
    }

    /// Names the line, unless one is named already. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn at_line(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    #[cold]
    pub(crate) fn syntax(message: impl Into<Message>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }
}

impl From<io::Error> for Error {
    /// Recovers an [`Error`] that travelled through [`io::Read`], or wraps the system's.
    fn from(error: io::Error) -> Self {
        error.downcast::<Self>().unwrap_or_else(|error| {
            Self::new(ErrorKind::Io(error.kind()), error.to_string()).caused_by(error)
        })
    }
}

impl From<chromanet_graph::Error> for Error {
    /// An error of the graph core as an error of the input.
    fn from(error: chromanet_graph::Error) -> Self {
        let kind = match error {
            chromanet_graph::Error::Cancelled => ErrorKind::Cancelled,
            chromanet_graph::Error::OutOfMemory { .. } => ErrorKind::Io(io::ErrorKind::OutOfMemory),
            _ => ErrorKind::Inconsistent,
        };
        Self::new(kind, error.to_string()).caused_by(error)
    }
}

impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Io(kind) => Self::new(kind, error),
            _ => Self::new(io::ErrorKind::InvalidData, error),
        }
    }
}

/// A piece of the input as a message shows it: in quotes, escaped, and cut if it is long.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((cut, _)) => format!("{:?}…", &text[..cut]),
        None => format!("{text:?}"),
    }
}

/// One of the [`Limits`](crate::Limits).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Nodes, declared or read.
    Nodes,
    /// Edges, declared, read or made from complexes.
    Edges,
    /// Bytes in a line, a name or an XML text.
    Line,
    /// Levels of nesting in XML or GML.
    Depth,
}
