//! One decoded file, read by lines or as a buffered stream.

use std::io::{self, BufRead, Read};

use memchr::{memchr, memchr_iter, memrchr};

use super::decode::Decoder;
use crate::error::Origin;
use crate::{Error, ErrorKind, Limit, Limits, Result};

/// How much text recognition gets to see, at least.
pub(crate) const PEEK: usize = 60 << 10;

/// A line, without its end.
#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// The text.
    pub text: &'a str,
    /// The number, counted from 1.
    pub number: u64,
}

/// A file's text as UTF-8, with no byte order mark and no zero byte. Every line ends with LF,
/// whatever the file had, but the last may have no end. Bytes that did not decode are U+FFFD.
///
/// Read it with [`Self::next_line`] or through [`BufRead`], whose errors convert back with
/// `Error::from`.
pub struct Text {
    decoder: Decoder,
    buffer: String,
    /// Where the unread part of the buffer starts.
    start: usize,
    /// How many lines end before `buffer[counted]`.
    ended: u64,
    counted: usize,
    /// The number of the line that `next_line` gave last, while nothing else has been read.
    given: Option<u64>,
    origin: Origin,
    limits: Limits,
}

impl Text {
    pub(super) fn open(decoder: Decoder, origin: Origin, limits: Limits) -> Result<Self> {
        let mut text = Self {
            decoder,
            buffer: String::new(),
            start: 0,
            ended: 0,
            counted: 0,
            given: None,
            origin,
            limits,
        };
        while text.buffer.len() < PEEK && text.refill()? {}
        Ok(text)
    }

    /// The text that is decoded and unread. Before any reading that is the first 60 KiB or more,
    /// and may end in mid-line.
    pub fn peek(&self) -> &str {
        self.buffer.get(self.start..).unwrap_or("")
    }

    /// [`Self::peek`] without a last line that may go on, unless that is the only one.
    pub fn peek_lines(&self) -> &str {
        match self.peek().rfind('\n') {
            Some(end) if !self.is_whole() => &self.peek()[..=end],
            _ => self.peek(),
        }
    }

    /// Whether [`Self::peek`] reaches the end of the file.
    pub(crate) fn is_whole(&self) -> bool {
        self.decoder.done
    }

    /// Makes [`Self::peek`] about twice as long, unless its last line is past the limit.
    pub(crate) fn look_further(&mut self) -> Result<()> {
        let seen = self.peek().len();
        let last = self.peek().rfind('\n').map_or(0, |end| end + 1);
        if seen - last > self.limits.max(Limit::Line) {
            let error = self.limits.refusal(Limit::Line).within(&self.origin);
            return Err(error.at_line(self.line_at(self.buffer.len())));
        }
        while self.peek().len() <= 2 * seen && self.refill()? {}
        Ok(())
    }

    /// The whole lines among the next `size` bytes, each with its end, and the first one's number.
    /// They stay unread: move past each with `pass_lines` or [`Self::next_line`]. There
    /// are none before a longer line, and before a last line that has no end.
    pub fn peek_block(&mut self, size: usize) -> Result<(&str, u64)> {
        self.count_lines();
        while self.peek().len() < size && self.refill()? {}
        let ahead = self.peek();
        let end = memrchr(b'\n', &ahead.as_bytes()[..size.min(ahead.len())]);
        Ok((end.map_or("", |end| &ahead[..=end]), self.next_number()))
    }

    /// Moves past this many lines of [`Self::peek_block`], which hold this many bytes with their
    /// ends. Their length is not checked against the limit.
    #[inline]
    pub(crate) fn pass_lines(&mut self, lines: u64, bytes: usize) {
        self.start += bytes;
        self.counted = self.start;
        self.ended += lines;
        self.given = Some(self.ended);
    }

    /// The number of the first line of [`Self::peek`], when the text is read by lines.
    pub(crate) fn next_number(&self) -> u64 {
        self.ended + 1
    }

    /// The file or member.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// The limits that it was opened with.
    pub fn limits(&self) -> Limits {
        self.limits
    }

    /// The number of the line last given by [`Self::next_line`], or, after reading through
    /// [`BufRead`], of the line that the next byte is on. All calls together take linear time.
    pub(crate) fn line(&mut self) -> u64 {
        self.count_lines();
        self.given.unwrap_or(self.ended + 1)
    }

    /// An error at [`Self::line`].
    pub(crate) fn error(
        &mut self,
        kind: ErrorKind,
        message: impl Into<chromanet_graph::message::Message>,
    ) -> Error {
        self.locate(Error::new(kind, message))
    }

    /// Places an error at [`Self::line`], unless it has a place.
    pub(crate) fn locate(&mut self, error: Error) -> Error {
        error.within(&self.origin).at_line(self.line())
    }

    /// The next line, or `None` at the end. One past the limit is refused before it is held whole.
    #[inline]
    pub fn next_line(&mut self) -> Result<Option<Line<'_>>> {
        self.count_lines();
        let (length, ended) = match memchr(b'\n', &self.buffer.as_bytes()[self.start..]) {
            Some(length) => (length, true),
            None => self.finish_line()?,
        };
        if length == 0 && !ended {
            return Ok(None);
        }
        let (start, number) = (self.start, self.ended + 1);
        self.given = Some(number);
        if length > self.limits.max(Limit::Line) {
            return Err(self.locate(self.limits.refusal(Limit::Line)));
        }
        self.start += length + usize::from(ended);
        self.counted = self.start;
        self.ended += u64::from(ended);
        let text = &self.buffer[start..start + length];
        Ok(Some(Line { text, number }))
    }

    /// Reads on until a line ends or is too long. Gives its length, and whether it has an end.
    #[cold]
    fn finish_line(&mut self) -> Result<(usize, bool)> {
        loop {
            let seen = self.buffer.len() - self.start;
            if seen > self.limits.max(Limit::Line) || !self.refill()? {
                return Ok((seen, false));
            }
            if let Some(more) = memchr(b'\n', &self.buffer.as_bytes()[self.start + seen..]) {
                return Ok((seen + more, true));
            }
        }
    }

    #[inline]
    fn count_lines(&mut self) {
        if self.counted < self.start {
            self.ended += line_ends(&self.buffer.as_bytes()[self.counted..self.start]);
            self.counted = self.start;
        }
    }

    /// Drops what has been read and decodes more. False at the end of the file.
    fn refill(&mut self) -> Result<bool> {
        if self.decoder.done {
            return Ok(false);
        }
        self.count_lines();
        self.buffer.drain(..self.start);
        (self.start, self.counted) = (0, 0);
        if let Err(error) = self.decoder.read_into(&mut self.buffer) {
            self.decoder.done = true;
            let error = error.within(&self.origin);
            return Err(error.at_line(self.line_at(self.buffer.len())));
        }
        Ok(true)
    }

    fn line_at(&self, place: usize) -> u64 {
        self.ended + 1 + line_ends(&self.buffer.as_bytes()[self.counted..place])
    }
}

fn line_ends(bytes: &[u8]) -> u64 {
    memchr_iter(b'\n', bytes).count() as u64
}

impl Read for Text {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(out)?;
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for Text {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.start == self.buffer.len() && self.refill()? {}
        Ok(&self.buffer.as_bytes()[self.start..])
    }

    #[inline]
    fn consume(&mut self, count: usize) {
        self.start = (self.start + count).min(self.buffer.len());
        self.given = None;
    }
}
