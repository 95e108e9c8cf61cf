//! From a path, a stream or bytes to decoded text.

mod archive;
mod damage;
mod decode;
mod download;
mod members;
mod spool;
mod text;
mod texts;
mod unpack;
mod watch;
#[cfg(feature = "xlsx")]
mod workbook;
#[cfg(feature = "archives")]
mod zstd;

use std::fmt;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub use text::{Line, Text};
pub use texts::Texts;

use crate::error::Origin;
use crate::{ReadOptions, Result};

type Stream = Box<dyn Read + Send>;

/// Where a reader gets its bytes. They may be compressed, or a workbook. Text is UTF-8, unless a
/// byte order mark, an XML declaration or [`Self::with_encoding`] says otherwise, in that order.
///
/// A path converts into a source, so readers take paths as they are.
pub struct Source {
    origin: Origin,
    bytes: Bytes,
    encoding: Option<String>,
    sheet: Option<String>,
}

enum Bytes {
    Path(PathBuf),
    Memory(Vec<u8>),
    Stream(Stream),
    /// Opened already, by [`Source::look`].
    Opened(Box<Texts>),
}

impl Source {
    fn new(name: impl Into<String>, bytes: Bytes) -> Self {
        Self {
            origin: Origin::new(name),
            bytes,
            encoding: None,
            sheet: None,
        }
    }

    /// A file. It is opened when it is read.
    pub fn path(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        Self::new(path.display().to_string(), Bytes::Path(path.to_owned()))
    }

    /// Standard input.
    pub fn stdin() -> Self {
        Self::reader(io::stdin()).with_name("standard input")
    }

    /// Bytes in memory.
    pub fn bytes(bytes: impl Into<Vec<u8>>) -> Self {
        Self::new("input", Bytes::Memory(bytes.into()))
    }

    /// A stream, which needs no buffer of its own. A zip archive keeps its index at its end, so
    /// one that arrives as a stream is first copied to a temporary file.
    pub fn reader(reader: impl Read + Send + 'static) -> Self {
        Self::new("input", Bytes::Stream(Box::new(reader)))
    }

    /// Sets the name that messages use.
    #[must_use]
    pub fn with_name(mut self, name: impl Into<String>) -> Self {
        self.origin = Origin::new(name);
        self
    }

    /// Sets the encoding of text that states none and is not UTF-8, by a label of the WHATWG
    /// Encoding Standard such as `windows-1252`. Reading with an unknown label is an
    /// [`InvalidOption`](crate::ErrorKind::InvalidOption).
    #[must_use]
    pub fn with_encoding(mut self, label: impl Into<String>) -> Self {
        self.encoding = Some(label.into());
        self
    }

    /// Sets the sheet of a workbook, in place of its largest visible one. Reading is an
    /// [`InvalidOption`](crate::ErrorKind::InvalidOption) if there is no such sheet, or no workbook.
    #[must_use]
    pub fn with_sheet(mut self, name: impl Into<String>) -> Self {
        self.sheet = Some(name.into());
        self
    }

    /// The name that messages use.
    pub fn name(&self) -> &str {
        self.origin.name()
    }

    /// Looks at the first text, and gives the source back unread. It works on a stream too.
    pub(crate) fn look<T>(
        self,
        options: &ReadOptions,
        look: impl FnOnce(&Text) -> T,
    ) -> Result<(T, Self)> {
        let name = self.name().to_owned();
        let mut texts = Texts::new(self, options.limits).with_control(&options.control);
        let first = texts.next().expect("there is a text or an error")?;
        let seen = look(&first);
        texts.first = Some(first);
        Ok((seen, Self::new(name, Bytes::Opened(Box::new(texts)))))
    }
}

impl<P: AsRef<Path>> From<P> for Source {
    fn from(path: P) -> Self {
        Self::path(path)
    }
}

impl fmt::Debug for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Source").field(&self.name()).finish()
    }
}
