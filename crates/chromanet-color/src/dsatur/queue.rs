//! The uncolored nodes, by saturation and then by rank, in one bitset.
//!
//! Each saturation has a run of bits, one for each rank, and the runs stand from the highest
//! saturation down: the first set bit is the next node. Only a node of degree s or more reaches
//! saturation s, and those nodes have the first ranks, so all runs together take about two bits an
//! edge. A node that moves up leaves its old bit set; it is colored before the search gets there,
//! and such bits are then masked off 64 at a time.

use chromanet_graph::NodeId;
use chromanet_graph::in_place::Rows;

/// `LARGE` adds a third layer of summary bits, which a small graph is faster without.
pub(super) struct Queue<const LARGE: bool> {
    bits: Vec<u64>,
    /// One bit for each word of `bits` that may be set.
    words: Vec<u64>,
    /// One bit for each word of `words` that is set. Used if `LARGE`.
    groups: Vec<u64>,
    /// In the top layer, no word before this one is set.
    cursor: usize,
    /// The word of `bits` at which each saturation's run starts.
    starts: Vec<u32>,
    /// For each word of `bits`, the word of `uncolored` that has the same ranks.
    rank_words: Vec<u32>,
    uncolored: Vec<u64>,
}

/// Up to 64 neighboring ranks of one saturation, in the order in which they stand in the queue.
#[derive(Clone, Copy)]
pub(super) struct Ranks {
    first: usize,
    bits: u64,
}

impl Ranks {
    /// The first of them; past the last, a rank just beyond the 64.
    #[inline(always)]
    pub(super) fn next(&mut self) -> usize {
        let rank = self.first + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits.wrapping_sub(1);
        rank
    }
}

impl<const LARGE: bool> Queue<LARGE> {
    /// Every node at saturation 0. `order` lists them from the highest degree down.
    #[inline(always)]
    pub(super) fn new(graph: &Rows, order: &[NodeId]) -> Self {
        // First-fit puts an edge between any two colors, so k colors take k(k − 1)/2 edges.
        let most_colors = (2 * graph.edge_count()).isqrt() + 1;
        let highest = order
            .first()
            .map_or(0, |&hub| graph.degree(hub))
            .min(most_colors);
        let (mut starts, mut rank_words) = (vec![0; highest + 1], Vec::new());
        let mut length = 0;
        for (saturation, start) in starts.iter_mut().enumerate().rev() {
            while order
                .get(length * 64)
                .is_some_and(|&node| graph.degree(node) >= saturation)
            {
                length += 1;
            }
            *start = rank_words.len() as u32;
            rank_words.extend(0..length as u32);
        }
        let mut queue = Self {
            bits: vec![0; rank_words.len()],
            words: vec![0; rank_words.len().div_ceil(64)],
            groups: vec![0; rank_words.len().div_ceil(64 * 64)],
            cursor: 0,
            starts,
            rank_words,
            uncolored: vec![u64::MAX; order.len().div_ceil(64)],
        };
        (0..order.len() as u32)
            .step_by(64)
            .for_each(|rank| queue.insert(0, rank));
        queue.bits[queue.starts[0] as usize..].fill(u64::MAX);
        queue
    }

    /// Moves the node of this rank up to this saturation.
    #[inline(always)]
    pub(super) fn insert(&mut self, saturation: u32, rank: u32) {
        let word = (self.starts[saturation as usize] + rank / 64) as usize;
        self.bits[word] |= 1 << (rank % 64);
        self.words[word / 64] |= 1 << (word % 64);
        if LARGE {
            self.groups[word / (64 * 64)] |= 1 << (word / 64 % 64);
        }
        self.cursor = self
            .cursor
            .min(if LARGE { word / (64 * 64) } else { word / 64 });
    }

    /// Takes out the next node. Returns its rank, followed by some that may well come after it.
    /// Call it once for each node, and no more.
    #[inline(always)]
    pub(super) fn pop(&mut self) -> Ranks {
        loop {
            let top = if LARGE {
                self.groups[self.cursor]
            } else {
                self.words[self.cursor]
            };
            if top == 0 {
                self.cursor += 1;
                continue;
            }
            let group = if LARGE {
                self.cursor * 64 + top.trailing_zeros() as usize
            } else {
                self.cursor
            };
            let words = self.words[group];
            let word = group * 64 + words.trailing_zeros() as usize;
            let rank_word = self.rank_words[word] as usize;
            let bits = self.bits[word] & self.uncolored[rank_word];

            // Each layer loses its lowest bit if the word below is now empty, with no branch.
            let rest = bits & bits.wrapping_sub(1);
            self.bits[word] = rest;
            self.words[group] = words & (words - u64::from(rest == 0));
            if LARGE {
                self.groups[self.cursor] = top & (top - u64::from(self.words[group] == 0));
            }
            if bits != 0 {
                self.uncolored[rank_word] ^= bits ^ rest;
                return Ranks {
                    first: rank_word * 64,
                    bits,
                };
            }
        }
    }
}
