//! Rows that are parsed ahead, on all threads.
//!
//! The text is cut into pieces of whole lines. While one batch of pieces is parsed, the next is
//! read. The rows are then given in the file's order, so only that last step numbers interactors
//! and reports faults, and the number of threads changes nothing.

use std::collections::VecDeque;
use std::io::BufRead;
use std::ops::Range;

use chromanet_graph::parallel;
use chromanet_io::plumbing::{COMMENT, EMPTY, Separator, Text, comment};
use chromanet_io::{Error, Limit, Result, SkipKind};
use memchr::memchr_iter;

use super::super::Context;
use super::interactor::Known;
use super::layout::{CORE, is_header};
use super::record::{Record, Recorder};
use chromanet_io::plumbing::Cells;

/// The bytes in a piece, and the pieces in a batch. Two batches are held at once.
const PIECE: usize = 64 << 10;
const PIECES: usize = 32;

/// A row that is neither blank nor a comment.
pub(super) struct Parsed {
    pub(super) line: u64,
    pub(super) width: usize,
    /// Where it stands in its piece.
    span: Range<usize>,
    /// `None` for a header or a faulty row, which must be read again on its own.
    pub(super) record: Option<Record>,
}

pub(super) struct Piece {
    text: String,
    first_line: u64,
    row: Cells,
    pub(super) recorder: Recorder,
    rows: VecDeque<Parsed>,
    /// The numbers of comments and of empty lines.
    passed: [u64; 2],
}

impl Piece {
    pub(super) fn line_of(&self, row: &Parsed) -> &str {
        &self.text[row.span.clone()]
    }

    fn parse(&mut self, known: &Known, context: &Context) {
        self.recorder.ids.clear();
        self.passed = [0; 2];
        let (row, mut start) = (&mut self.row, 0);
        for (end, line) in memchr_iter(b'\n', self.text.as_bytes()).zip(self.first_line..) {
            let span = std::mem::replace(&mut start, end + 1)..end;
            row.split(&self.text[span.clone()], Separator::EveryTab);
            let is_comment = comment(&self.text[span.clone()]).is_some();
            if is_comment || row.is_empty() {
                self.passed[usize::from(!is_comment)] += 1;
            } else {
                let is_usual = row.len() >= CORE && !is_header(row);
                let record = is_usual
                    .then(|| self.recorder.record(row, known, context).ok())
                    .flatten();
                self.rows.push_back(Parsed {
                    line,
                    width: row.len(),
                    span,
                    record,
                });
            }
        }
    }
}

/// Pieces of text that wait to be parsed.
#[derive(Default)]
struct Ahead {
    /// Each text and the number of its first line. Those past `filled` keep only their room.
    texts: Vec<(String, u64)>,
    filled: usize,
    /// What stopped the reading. It waits for the rows before it.
    error: Option<Error>,
}

impl Ahead {
    fn fill(&mut self, text: &mut Text) {
        // No line of a piece can then pass the limit.
        let size = PIECE.min(text.limits().max(Limit::Line));
        self.texts.resize_with(PIECES, Default::default);
        while self.filled < PIECES {
            let (lines, first_line) = match text.peek_block(size) {
                Ok(block) => block,
                Err(error) => {
                    self.error = Some(error);
                    continue;
                }
            };
            let slot = &mut self.texts[self.filled];
            lines.clone_into(&mut slot.0);
            if self.error.is_none() && slot.0.len() == text.peek().len() {
                // This may be the file's last line, where a fault means that it was cut short.
                let end = slot
                    .0
                    .strip_suffix('\n')
                    .and_then(|lines| lines.rfind('\n'));
                slot.0.truncate(end.map_or(0, |end| end + 1));
            }
            if slot.0.is_empty() {
                return;
            }
            text.consume(slot.0.len());
            (slot.1, self.filled) = (first_line, self.filled + 1);
        }
    }
}

enum Task<'a> {
    Read(&'a mut Ahead, &'a mut Text),
    Parse(&'a mut Piece),
}

#[derive(Default)]
pub(super) struct Batch {
    pieces: Vec<Piece>,
    /// The piece whose rows are being given.
    current: usize,
    ahead: Ahead,
}

impl Batch {
    /// The next row and its piece. `None` where the caller must read a row itself: before a long
    /// line, and at the end of the text.
    #[inline]
    pub(super) fn next(
        &mut self,
        text: &mut Text,
        known: &Known,
        context: &mut Context,
    ) -> Result<Option<(Parsed, &Piece)>> {
        loop {
            while let Some(piece) = self.pieces.get_mut(self.current) {
                match piece.rows.pop_front() {
                    Some(row) => return Ok(Some((row, &self.pieces[self.current]))),
                    None => self.current += 1,
                }
            }
            if !self.parse_more(text, known, context) {
                return self.ahead.error.take().map_or(Ok(None), Err);
            }
        }
    }

    /// False if there are no whole lines to parse.
    fn parse_more(&mut self, text: &mut Text, known: &Known, context: &mut Context) -> bool {
        if self.ahead.filled == 0 {
            self.ahead.fill(text);
        }
        let count = std::mem::take(&mut self.ahead.filled);
        if count == 0 {
            return false;
        }
        self.pieces.resize_with(count, || Piece {
            text: String::new(),
            first_line: 0,
            row: Cells::default(),
            recorder: Recorder::new(context),
            rows: VecDeque::new(),
            passed: [0; 2],
        });
        for (piece, (text, first_line)) in self.pieces.iter_mut().zip(&mut self.ahead.texts) {
            std::mem::swap(&mut piece.text, text);
            piece.first_line = *first_line;
        }
        let mut tasks = vec![Task::Read(&mut self.ahead, text)];
        tasks.extend(self.pieces.iter_mut().map(Task::Parse));
        let run = |task: &mut Task| match task {
            Task::Read(ahead, text) => ahead.fill(text),
            Task::Parse(piece) => piece.parse(known, context),
        };
        match count {
            // A small file is not worth starting threads for.
            1 => tasks.iter_mut().for_each(run),
            _ => drop(parallel::map_mut(&mut tasks, run)),
        }
        for piece in &self.pieces {
            context.scores.absorb(&piece.recorder.scores);
            for (reason, count) in [COMMENT, EMPTY].into_iter().zip(piece.passed) {
                context.report.leave_out(SkipKind::NoData, reason, count);
            }
        }
        self.current = 0;
        true
    }
}
