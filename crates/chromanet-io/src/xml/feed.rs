//! The parser's input, which stops an event that would outgrow the limit.

use std::io::{self, BufRead, Read};

use crate::Limit;
use crate::source::Text;

/// The bytes of one event. quick-xml holds it whole, so it must be bounded while it is read.
pub(super) struct Feed<'a> {
    text: &'a mut Text,
    taken: usize,
}

impl<'a> Feed<'a> {
    pub(super) fn new(text: &'a mut Text) -> Self {
        Self { text, taken: 0 }
    }
}

impl Read for Feed<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(out)?;
        self.consume(count);
        Ok(count)
    }
}

impl BufRead for Feed<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        self.text.limits().check(Limit::Line, self.taken)?;
        self.text.fill_buf()
    }

    fn consume(&mut self, count: usize) {
        self.taken += count;
        self.text.consume(count);
    }
}
