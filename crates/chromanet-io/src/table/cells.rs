//! Splitting a line into cells.

use std::array;

use super::Separator;

/// The cells of one row, without their padding and quotes. It is reused from row to row.
#[derive(Clone, Debug, Default)]
pub struct Cells {
    /// Each cell and then one byte, which is no part of it.
    text: String,
    ends: Vec<usize>,
    /// A bit for each of the first 64 cells that was in quotes.
    quoted: u64,
    /// Whether padding is dropped only when a cell is asked for. Most of a database's never are.
    is_padded: bool,
}

/// How a quoted cell goes on.
enum Quoted<'a> {
    /// It closes, and this follows its separator, if it has one.
    Closed(Option<&'a str>),
    /// It is still open at the end of the line.
    Open,
    /// Text follows the closing quote.
    Stray,
}

/// Whether a character counts for nothing at either end of a cell. Joined files have byte order
/// marks in mid-text.
pub(crate) fn is_padding(character: char) -> bool {
    character.is_whitespace() || character == '\u{FEFF}'
}

impl Cells {
    /// The cells of a line.
    pub fn of(line: &str, separator: Separator) -> Self {
        let mut cells = Self::default();
        cells.split(line, separator);
        cells
    }

    /// Takes the cells of a line. A cell may be quoted as spreadsheets do, and a quote elsewhere
    /// is text. False if the last cell opens a quote and does not close it.
    #[inline]
    pub fn split(&mut self, line: &str, separator: Separator) -> bool {
        self.clear();
        if separator == Separator::EveryTab {
            self.split_at_tabs(line);
            return true;
        }
        self.split_plain(line, separator.byte()) || self.split_rest(line, separator.byte())
    }

    /// The number of cells, empty ones too.
    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether no cell holds anything.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.iter().all(str::is_empty)
    }

    /// A cell, or the empty string past the last.
    #[inline]
    pub fn get(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else {
            return "";
        };
        let cell = &self.text[column.checked_sub(1).map_or(0, |c| self.ends[c] + 1)..end];
        match cell.as_bytes() {
            _ if !self.is_padded => cell,
            [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => cell,
            [b'-'] => cell,
            _ => cell.trim_matches(is_padding),
        }
    }

    /// The cell, unless there is no such column, or it is empty or `-`.
    #[inline]
    pub fn value(&self, column: impl Into<Option<usize>>) -> Option<&str> {
        Some(self.get(column.into()?)).filter(|cell| !matches!(*cell, "" | "-"))
    }

    /// Every cell.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        (0..self.len()).map(|column| self.get(column))
    }

    /// The column with the first of these titles that the row holds, whatever their case, spacing
    /// and punctuation.
    pub fn column(&self, titles: &[&str]) -> Option<usize> {
        let find = |title: &&str| self.iter().position(|own| letters(own).eq(letters(title)));
        titles.iter().find_map(find)
    }

    /// Adds a cell.
    pub fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.end_cell();
    }

    /// The bytes held, separators included.
    pub(crate) fn size(&self) -> usize {
        self.text.len()
    }

    /// Whether a cell, among the first 64, was in quotes.
    pub(crate) fn is_quoted(&self, column: usize) -> bool {
        column < 64 && self.quoted >> column & 1 == 1
    }

    /// The cells that hold something.
    pub(crate) fn filled(&self) -> impl DoubleEndedIterator<Item = &str> + Clone {
        self.iter().filter(|cell| !cell.is_empty())
    }

    /// The number of cells up to the last that holds something.
    pub(crate) fn width(&self) -> usize {
        let last = self.iter().rposition(|cell| !cell.is_empty());
        last.map_or(0, |column| column + 1)
    }

    /// Goes on with an open quote on the next line. Whether the row is now complete, or `None`
    /// if the quote closes in mid-cell.
    pub(crate) fn resume(&mut self, line: &str, separator: Separator) -> Option<bool> {
        let separator = separator.byte();
        self.text.push('\n');
        match self.quoted(line, separator) {
            Quoted::Closed(rest) => Some(rest.is_none_or(|rest| self.split_rest(rest, separator))),
            Quoted::Open => Some(false),
            Quoted::Stray => None,
        }
    }

    pub(crate) fn clear(&mut self) {
        self.text.clear();
        self.ends.clear();
        (self.quoted, self.is_padded) = (0, false);
    }

    #[inline]
    fn end_cell(&mut self) {
        self.ends.push(self.text.len());
        self.text.push('\t');
    }

    /// Splits a short line that has no quotes, spaces or padding, as nearly all edges have, with
    /// one copy. False, with nothing done, for any other line.
    #[inline]
    fn split_plain(&mut self, line: &str, separator: u8) -> bool {
        const EACH: u64 = u64::MAX / 0xFF;
        let bytes = line.as_bytes();
        // Eight bytes at a time, it visits those up to `"`, those past ASCII, and separators.
        for start in (0..bytes.len()).step_by(8) {
            let word = match (bytes[start..].first_chunk(), bytes.last_chunk()) {
                (Some(word), _) => u64::from_le_bytes(*word),
                (None, Some(last)) => u64::from_le_bytes(*last) >> (8 * (start + 8 - bytes.len())),
                (None, None) => return false,
            };
            let at_least = |word: u64, least: u8| (word | (EACH * 0x80)) - EACH * u64::from(least);
            let others = word ^ (EACH * u64::from(separator));
            let mut odd = (word | !at_least(word, b'"' + 1) | !at_least(others, 1)) & (EACH * 0x80);
            while odd != 0 {
                let place = start + odd.trailing_zeros() as usize / 8;
                odd &= odd - 1;
                match bytes.get(place) {
                    Some(&byte) if byte == separator => self.ends.push(place),
                    Some(_) => {
                        self.ends.clear();
                        return false;
                    }
                    None => break,
                }
            }
        }
        self.push(line);
        // Spaces in a run part only two cells, and may start a remark or stand in brackets.
        let is_odd = |cell: &str| matches!(cell.as_bytes(), [] | [b'#'] | [b'(' | b'[' | b'{', ..]);
        let is_plain = separator != b' ' || !self.iter().any(is_odd);
        if !is_plain {
            self.clear();
        }
        is_plain
    }

    /// Splits a database's long line. A search for each tab would spend its time starting up, so
    /// this marks 64 bytes at once, in a loop that compilers vectorize.
    #[inline]
    fn split_at_tabs(&mut self, line: &str) {
        let bytes = line.as_bytes();
        let (blocks, tail) = bytes.as_chunks::<64>();
        let mut last = [0; 64];
        last[..tail.len()].copy_from_slice(tail);
        let mut has_quoted_cell = line.starts_with('"');
        for (number, block) in blocks.iter().chain([&last]).enumerate() {
            // Each tab gets its bit within a byte, and eight such bytes add up to one of the word.
            let bits: [u8; 64] =
                array::from_fn(|at| if block[at] == b'\t' { 1 << (at % 8) } else { 0 });
            let sum = |byte: usize| {
                let bits = bits[8 * byte..][..8].iter();
                bits.fold(0u8, |sum, &bit| sum.wrapping_add(bit))
            };
            let mut marks = u64::from_le_bytes(array::from_fn(sum));
            while marks != 0 {
                let place = 64 * number + marks.trailing_zeros() as usize;
                has_quoted_cell |= bytes.get(place + 1) == Some(&b'"');
                self.ends.push(place);
                marks &= marks - 1;
            }
        }
        self.is_padded = true;
        if !has_quoted_cell {
            return self.push(line);
        }
        self.ends.clear();
        for cell in line.split('\t') {
            // A spreadsheet's quotes are undone. MITAB's own are bare, and stay.
            let inner = cell.strip_prefix('"').and_then(|c| c.strip_suffix('"'));
            match inner.filter(|inner| !inner.replace("\"\"", "").contains('"')) {
                Some(inner) => self.push(&inner.replace("\"\"", "\"")),
                None => self.push(cell),
            }
        }
    }

    fn split_rest(&mut self, mut rest: &str, separator: u8) -> bool {
        let also = if separator == b' ' { b'\t' } else { separator };
        let mut brackets_close = true;
        loop {
            rest = skip_padding(rest, separator);
            if separator == b' ' && (rest.is_empty() || (self.len() >= 2 && is_remark(rest))) {
                return true;
            }
            if let Some(inner) = rest.strip_prefix('"') {
                let start = self.text.len();
                match self.quoted(inner, separator) {
                    Quoted::Closed(Some(after)) => {
                        rest = after;
                        continue;
                    }
                    Quoted::Closed(None) => return true,
                    Quoted::Open => return false,
                    Quoted::Stray => self.text.truncate(start),
                }
            }
            let mut held = 0;
            if brackets_close && is_printed_object(rest, separator) {
                held = closing_bracket(rest).unwrap_or(0);
                brackets_close = held > 0;
            }
            let mut beyond = rest.bytes().skip(held);
            let end = beyond.position(|b| b == separator || b == also);
            let cell = &rest[..end.map_or(rest.len(), |end| held + end)];
            self.push(match cell.as_bytes().last() {
                Some(last) if last.is_ascii_graphic() => cell,
                _ => cell.trim_end_matches(is_padding),
            });
            match end {
                Some(_) => rest = &rest[cell.len() + 1..],
                None => return true,
            }
        }
    }

    fn quoted<'a>(&mut self, mut rest: &'a str, separator: u8) -> Quoted<'a> {
        loop {
            let Some((inside, after)) = rest.split_once('"') else {
                self.text.push_str(rest);
                return Quoted::Open;
            };
            self.text.push_str(inside);
            if let Some(after) = after.strip_prefix('"') {
                self.text.push('"');
                rest = after;
                continue;
            }
            let next = skip_padding(after, separator);
            let following = match next.strip_prefix(char::from(separator)) {
                _ if next.is_empty() => None,
                Some(following) => Some(following),
                None if separator == b' ' && next.len() < after.len() => Some(next),
                None => return Quoted::Stray,
            };
            self.quoted |= 1u64.unbounded_shl(self.len().min(64) as u32);
            self.end_cell();
            return Quoted::Closed(following);
        }
    }
}

impl<T: AsRef<str>> FromIterator<T> for Cells {
    fn from_iter<I: IntoIterator<Item = T>>(cells: I) -> Self {
        let mut row = Self::default();
        cells.into_iter().for_each(|cell| row.push(cell.as_ref()));
        row
    }
}

#[inline]
fn skip_padding(text: &str, separator: u8) -> &str {
    match text.as_bytes().first() {
        Some(first) if first.is_ascii_graphic() => text,
        _ => text.trim_start_matches(|c| is_padding(c) && (c != '\t' || separator != b'\t')),
    }
}

/// Whether the rest of a space-separated line is a comment: a `#` that stands alone.
fn is_remark(rest: &str) -> bool {
    rest == "#" || rest.starts_with("# ")
}

/// Whether a cell starts as Python prints a tuple or a dict, which networkx leaves unquoted.
fn is_printed_object(rest: &str, separator: u8) -> bool {
    match separator {
        b' ' => rest.starts_with(['(', '[', '{']),
        b',' => rest.starts_with("{'") && rest.contains("': "),
        _ => false,
    }
}

/// The place of the bracket that closes the one with which a text starts.
fn closing_bracket(text: &str) -> Option<usize> {
    let mut depth = 0;
    text.bytes().position(|byte| {
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        depth == 0
    })
}

/// A title's letters and digits, in lower case.
pub fn letters(title: &str) -> impl Iterator<Item = char> {
    let kept = title.chars().filter(|c| c.is_alphanumeric());
    kept.flat_map(char::to_lowercase)
}

#[test]
fn the_quick_splits_agree_with_the_general_one() {
    use proptest::prelude::*;
    use proptest::sample::select;

    let pieces = "ACT1/0.5/a/\t/\t/,/;/ /#/!/\"/é/\u{A0}/(/)/{'/': /}".split('/');
    let pieces = proptest::collection::vec(select(Vec::from_iter(pieces)), 0..9);
    let separators = select(&Separator::ALL[..]);
    proptest!(chromanet_testing::cases(5000), |(pieces in pieces, separator in separators)| {
        let (line, mut quick, mut general) = (pieces.concat(), Cells::default(), Cells::default());
        prop_assert_eq!(quick.split(&line, separator), general.split_rest(&line, separator.byte()));
        prop_assert!(quick.iter().eq(general.iter()));
        if separator == Separator::Tab && !line.contains('"') {
            prop_assert!(Cells::of(&line, Separator::EveryTab).iter().eq(general.iter()));
        }
    });
}
