//! Bytes to UTF-8 text in which every line ends with LF.

use std::io::{BufRead, BufReader, Read, Seek};

use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::{DecodeReaderBytes, DecodeReaderBytesBuilder};
use memchr::{memchr, memchr2};

use super::Stream;
use super::spool::spool;
use crate::error::quote;
use crate::{Error, ErrorKind, Result, Setting};

const CHUNK: usize = 64 << 10;

/// The encoding with this label. Python's `latin-1` and `utf_8` differ from the web's by a mark.
fn labelled(label: &str) -> Result<&'static Encoding> {
    let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let found = find(label).or_else(|| find(&label.replace(['-', '_'], "")));
    found.ok_or_else(|| {
        let cause = format!(
            " does not know {}; use a label such as windows-1252, macintosh, shift_jis or utf-16le",
            quote(label)
        );
        Error::new(ErrorKind::InvalidOption, Setting::new("encoding") + cause)
    })
}

/// The encoding that a byte order mark or an XML declaration states. A declaration of Unicode or
/// ASCII says nothing, since editors leave it as it is when they change the encoding.
pub(super) fn stated(head: &[u8]) -> Option<&'static Encoding> {
    if let Some((marked, _)) = Encoding::for_bom(head) {
        return Some(marked);
    }
    let head = head.utf8_chunks().next()?.valid();
    let (declaration, _) = head.trim_start().strip_prefix("<?xml")?.split_once("?>")?;
    let (_, value) = declaration.split_once("encoding")?;
    let label = value.split(['"', '\'']).nth(1)?.to_lowercase();
    let declared = labelled(&label).ok()?;
    (declared.output_encoding() != UTF_8 && !label.contains("ascii")).then_some(declared)
}

/// The stream and its encoding: UTF-8 if all of it is, and else the one with this label. One
/// label serves all the files of a run, and some of those may be our own.
pub(super) fn unless_utf8(stream: Stream, label: &str) -> Result<(Stream, &'static Encoding)> {
    let (given, mut file) = (labelled(label)?, BufReader::new(spool(stream)?));
    let mut encoding = UTF_8;
    for line in file.by_ref().split(b'\n') {
        let line = line?;
        // UTF-16 and ISO-2022 would pass for UTF-8, but for their zeros and escapes.
        if str::from_utf8(&line).is_err() || memchr2(0, 0x1B, &line).is_some() {
            encoding = given;
            break;
        }
    }
    file.rewind()?;
    Ok((Box::new(file), encoding))
}

pub(super) struct Decoder {
    utf8: DecodeReaderBytes<Stream, Vec<u8>>,
    /// Between chunks, the first bytes of a character that the last one cut.
    chunk: Vec<u8>,
    after_cr: bool,
    pub(super) done: bool,
}

impl Decoder {
    /// What does not decode becomes U+FFFD.
    pub(super) fn new(stream: Stream, encoding: &'static Encoding) -> Result<Self> {
        let utf8 = DecodeReaderBytesBuilder::new()
            .encoding(Some(encoding))
            .strip_bom(true)
            .build_with_buffer(stream, vec![0; CHUNK])?;
        Ok(Self {
            utf8,
            chunk: Vec::with_capacity(CHUNK + 4),
            after_cr: false,
            done: false,
        })
    }

    /// Appends the next chunk to `out`. After an error, `out` ends where the fault is.
    pub(super) fn read_into(&mut self, out: &mut String) -> Result<()> {
        // Chunks have one size, so that no result depends on how the bytes arrive.
        let mut next = self.utf8.by_ref().take(CHUNK as u64);
        self.done = next.read_to_end(&mut self.chunk)? < CHUNK;
        let zero = memchr(0, &self.chunk);
        let whole = Encoding::utf8_valid_up_to(&self.chunk[..zero.unwrap_or(self.chunk.len())]);
        let (text, _) = UTF_8.decode_without_bom_handling(&self.chunk[..whole]);
        let mut rest = &*text;
        while !rest.is_empty() {
            if self.after_cr {
                rest = rest.strip_prefix('\n').unwrap_or(rest);
            }
            let cr = memchr(b'\r', rest.as_bytes());
            out.push_str(&rest[..cr.unwrap_or(rest.len())]);
            out.extend(cr.map(|_| '\n'));
            (rest, self.after_cr) = (cr.map_or("", |cr| &rest[cr + 1..]), cr.is_some());
        }
        self.chunk.drain(..whole);
        zero.map_or(Ok(()), |_| Err(binary()))
    }
}

fn binary() -> Error {
    let message = "this is binary data, not text (it holds a zero byte); save the data as .csv or \
                   .xlsx, or unpack it first. If it is UTF-16, give ";
    let setting = Setting::new("encoding").with_value("utf-16le");
    Error::new(
        ErrorKind::WrongFormat,
        crate::Message::from(message) + setting,
    )
}
