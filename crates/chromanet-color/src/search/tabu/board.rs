//! The graph as the tabu search reads it.

use super::vector::WORDS;
use crate::search::Meter;
use crate::search::part::{Part, Rows};

/// The entries that are handled as one vector.
pub(super) const LANES: usize = 16;

/// A part and its palette. A dense part also has its adjacency matrix.
pub(in crate::search) struct Board {
    pub(in crate::search) part: Part,
    pub(in crate::search) palette: usize,
    /// The number of nodes, padded to whole vectors.
    pub(super) stride: usize,
    pub(super) matrix: Option<Matrix>,
}

/// Adjacency twice over: as bytes to add to counts, and as bits to meet with color classes.
pub(super) struct Matrix {
    pub(super) bytes: Vec<u8>,
    bits: Vec<u64>,
    /// The words that a row of bits needs.
    pub(super) words: usize,
}

impl Matrix {
    /// A node's neighbors as bits, padded to whole vectors.
    #[inline]
    pub(super) fn row(&self, node: usize) -> &[u64] {
        let padded = self.words.next_multiple_of(WORDS);
        &self.bits[node * padded..][..padded]
    }
}

impl Board {
    pub(in crate::search) fn new(part: Part, palette: usize, meter: &mut Meter) -> Option<Self> {
        let nodes = part.len();
        // An odd number of vectors keeps a node's counts out of each other's cache sets.
        let stride = (nodes.div_ceil(LANES) | 1) * LANES;
        let mut matrix = None;
        if nodes <= 4096 && nodes * nodes <= 24 * part.arcs() {
            let words = nodes.div_ceil(64);
            let padded = words.next_multiple_of(WORDS);
            let (mut bytes, mut bits) = (vec![0; nodes * stride], vec![0; nodes * padded]);
            for node in 0..nodes {
                meter.pass(stride / 8 + 2 * part.row(node).len())?;
                for other in part.row(node).iter().map(|other| other.index()) {
                    bytes[node * stride + other] = 1;
                    bits[node * padded + other / 64] |= 1 << (other % 64);
                }
            }
            matrix = Some(Matrix { bytes, bits, words });
        }
        Some(Self {
            part,
            palette,
            stride,
            matrix,
        })
    }
}
