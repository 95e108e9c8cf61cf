//! Parsing a block of an edge table's lines in parallel.
//!
//! The threads change nothing. They settle the common line, an edge between two nodes that an
//! earlier block has named, and leave every other line to be read in its turn. So ids, errors and
//! line numbers are those of reading one line after another, on any number of threads.

use chromanet_graph::{NodeId, parallel};
use memchr::{memchr, memchr_iter};

use super::ends::Form;
use super::layout::{Entry, Layout};
use crate::Limit;
use crate::sink::{Key, Sink};
use crate::table::Cells;
use crate::table::rows::comment;

/// The bytes that one task parses.
const PIECE: usize = 32 << 10;
const LARGEST_BLOCK: usize = 64 * PIECE;
/// How many edges have their ends looked up together, so that their waits for memory overlap.
const BATCH: usize = 32;

#[derive(Clone, Copy)]
pub(super) enum Outcome {
    Edge([NodeId; 2], f64),
    Unweighted([NodeId; 2]),
    /// An edge that weighs less than the least.
    Light,
    /// A row that fails the condition at this place.
    Fails(u32),
    Other,
}

pub(super) struct Line {
    pub(super) outcome: Outcome,
    /// Its length, with its end.
    pub(super) bytes: u32,
}

/// The size of each block. The first are small, so that few lines meet a name as new.
pub(super) fn sizes() -> impl Iterator<Item = usize> {
    std::iter::successors(Some(PIECE), |size| Some(LARGEST_BLOCK.min(size + size / 4)))
}

/// Each of a block's lines, piece by piece.
pub(super) fn parse(mut block: &str, layout: &Layout, sink: &Sink) -> Vec<Vec<Line>> {
    let mut pieces = Vec::new();
    while !block.is_empty() {
        let beyond = block.as_bytes().get(PIECE..).unwrap_or(&[]);
        let end = memchr(b'\n', beyond).map_or(block.len(), |end| PIECE + end + 1);
        pieces.push(&block[..end]);
        block = &block[end..];
    }
    parallel::map(pieces.len(), |piece| {
        parse_piece(pieces[piece], layout, sink)
    })
}

fn parse_piece(piece: &str, layout: &Layout, sink: &Sink) -> Vec<Line> {
    let mut lines = Vec::with_capacity(memchr_iter(b'\n', piece.as_bytes()).count());
    // The place and weight of each edge that waits, and the keys of its ends.
    let (mut waiting, mut keys) = (Vec::with_capacity(BATCH), Vec::with_capacity(BATCH));
    let cache = sink.cache();
    let (mut cells, mut start) = (Cells::default(), 0);
    let longest = sink.limits().max(Limit::Line);
    let is_list = matches!(layout.form, Form::Partners(_));
    for end in memchr_iter(b'\n', piece.as_bytes()) {
        let text = &piece[start..end];
        start = end + 1;
        let is_row = !is_list
            && text.len() <= longest
            && comment(text).is_none()
            && cells.split(text, layout.start.separator)
            && !cells.is_empty();
        let outcome = match is_row.then(|| layout.entry(&cells)) {
            Some(Ok(Entry::Edge(_, Some(weight)))) if sink.is_light(weight) => Outcome::Light,
            Some(Ok(Entry::Edge([a, b], weight))) => match (cache, Key::new(a), Key::new(b)) {
                (Some(_), Some(a), Some(b)) => {
                    waiting.push((lines.len(), weight));
                    keys.push([a, b]);
                    Outcome::Other
                }
                _ => edge([a, b].map(|name| sink.known_node(name)), weight),
            },
            Some(Ok(Entry::Fails(filter))) => Outcome::Fails(filter as u32),
            _ => Outcome::Other,
        };
        let bytes = text.len() as u32 + 1;
        lines.push(Line { outcome, bytes });
        if let Some(cache) = cache.filter(|_| keys.len() == BATCH || start == piece.len()) {
            cache.warm(keys.as_flattened());
            for (&(place, weight), [a, b]) in waiting.iter().zip(&keys) {
                lines[place].outcome = edge([cache.get(a), cache.get(b)], weight);
            }
            waiting.clear();
            keys.clear();
        }
    }
    lines
}

#[inline]
fn edge(ends: [Option<NodeId>; 2], weight: Option<f64>) -> Outcome {
    match (ends, weight) {
        ([Some(a), Some(b)], Some(weight)) => Outcome::Edge([a, b], weight),
        ([Some(a), Some(b)], None) => Outcome::Unweighted([a, b]),
        _ => Outcome::Other,
    }
}
