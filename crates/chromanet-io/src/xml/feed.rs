//! The parser's input, which stops an event that would outgrow the limit.

use std::borrow::BorrowMut;
use std::io::{self, BufRead, Read};

use crate::Limit;
use crate::source::Text;

/// quick-xml holds each event whole, so its size must be bounded while it is read.
pub(super) struct Feed<T> {
    text: T,
    /// The bytes consumed since the current event began.
    pub(super) taken: usize,
    pub(super) limit: usize,
}

impl<T: BorrowMut<Text>> Feed<T> {
    pub(super) fn new(text: T) -> Self {
        let limit = text.borrow().limits().max(Limit::Line);
        Self {
            text,
            taken: 0,
            limit,
        }
    }

    #[inline]
    pub(super) fn text(&mut self) -> &mut Text {
        self.text.borrow_mut()
    }

    pub(super) fn peek_text(&self) -> &Text {
        self.text.borrow()
    }
}

impl<T: BorrowMut<Text>> Read for Feed<T> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(out)?;
        self.consume(count);
        Ok(count)
    }
}

impl<T: BorrowMut<Text>> BufRead for Feed<T> {
    #[inline]
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.taken > self.limit {
            return Err(self.text().limits().refusal(Limit::Line).into());
        }
        self.text().fill_buf()
    }

    #[inline]
    fn consume(&mut self, count: usize) {
        self.taken += count;
        self.text().consume(count);
    }
}
