//! A hash table of edges that is small enough to stay in cache: 10 to 20 bytes an edge for a
//! protein network.
//!
//! A pair of nodes is scrambled into a code of as many bits. The code's high bits choose a word, so
//! only the rest, its tag, need be stored. A word holds several tags in lanes, and arithmetic on the
//! whole word searches them all at once. The few codes that find their word full go to a tree.

use std::collections::BTreeSet;

use chromanet_graph::Result;

use super::Edge;
use crate::limits::filled;

/// With this many lanes for each edge, under 1% of a protein network's edges spill.
const LANES_PER_EDGE: u64 = 5;
/// The bit of a word that says that some of its codes are in the tree.
const SPILLED: u64 = 1 << 63;

#[derive(Clone, Copy, Debug)]
struct Layout {
    node_bits: u32,
    tag_bits: u32,
    words: usize,
    /// Odd, so that no two pairs get one code.
    multiplier: u64,
    code_mask: u64,
    /// The lowest bit of each lane.
    lows: u64,
    /// The bit above each lane's tag, which is set if the lane is in use.
    flags: u64,
}

impl Layout {
    fn new(nodes: usize, edges: usize) -> Self {
        let node_bits = (nodes.max(2) as u64).next_power_of_two().ilog2();
        let code_bits = 2 * node_bits;
        let lanes = |tag_bits: u32| 63 / (tag_bits + 1);
        let is_roomy = |&tag_bits: &u32| {
            u64::from(lanes(tag_bits)) << (code_bits - tag_bits) > LANES_PER_EDGE * edges as u64
        };
        let tag_bits = (0..code_bits).rev().find(is_roomy).unwrap_or(0);
        let lows = (0..lanes(tag_bits)).fold(0, |lows, lane| lows | 1 << (lane * (tag_bits + 1)));
        Self {
            node_bits,
            tag_bits,
            words: 1 << (code_bits - tag_bits),
            multiplier: 0x9e37_79b9_7f4a_7c15 >> (64 - code_bits) | 1,
            code_mask: u64::MAX >> (64 - code_bits),
            lows,
            flags: lows << tag_bits,
        }
    }

    #[inline(always)]
    fn slot(&self, [a, b]: Edge) -> Slot {
        let pair = u64::from(a.max(b)) << self.node_bits | u64::from(a.min(b));
        let code = pair.wrapping_mul(self.multiplier) & self.code_mask;
        let flag = 1 << self.tag_bits;
        Slot {
            place: (code >> self.tag_bits) as usize,
            lane: code & (flag - 1) | flag,
        }
    }

    /// 0 if no lane of the word equals `lane`. Otherwise its lowest bit is the flag of that one.
    #[inline(always)]
    fn find(&self, word: u64, lane: u64) -> u64 {
        let differences = word ^ (lane * self.lows);
        differences.wrapping_sub(self.lows) & !differences & self.flags
    }

    /// `lane`, moved to the position of the lowest of these flags.
    #[inline(always)]
    fn at(&self, flags: u64, lane: u64) -> u64 {
        lane << (flags.trailing_zeros() - self.tag_bits)
    }
}

/// An edge as its word, and the tag with its flag.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Slot {
    place: usize,
    lane: u64,
}

#[derive(Clone, Debug)]
pub(crate) struct Table {
    layout: Layout,
    words: Vec<u64>,
    spill: BTreeSet<Slot>,
}

impl Table {
    pub(super) fn new(nodes: usize, edges: usize) -> Result<Self> {
        let layout = Layout::new(nodes, edges);
        Ok(Self {
            layout,
            words: filled(layout.words, 0)?,
            spill: BTreeSet::new(),
        })
    }

    /// The number of words that [`Self::new`] takes.
    pub(super) fn words(nodes: usize, edges: usize) -> usize {
        Layout::new(nodes, edges).words
    }

    /// The word that an edge belongs to.
    #[inline(always)]
    pub(super) fn word(&self, edge: Edge) -> u64 {
        self.words[self.layout.slot(edge).place]
    }

    #[inline(always)]
    pub(super) fn contains(&self, edge: Edge) -> bool {
        let slot = self.layout.slot(edge);
        let word = self.words[slot.place];
        self.layout.find(word, slot.lane) != 0 || (word & SPILLED != 0 && self.has_spilled(slot))
    }

    #[inline(always)]
    pub(super) fn insert(&mut self, edge: Edge) {
        let slot = self.layout.slot(edge);
        let word = &mut self.words[slot.place];
        match !*word & self.layout.flags {
            0 => self.spill(slot),
            free => *word |= self.layout.at(free, slot.lane),
        }
    }

    #[inline(always)]
    pub(super) fn remove(&mut self, edge: Edge) {
        let slot = self.layout.slot(edge);
        let word = &mut self.words[slot.place];
        match self.layout.find(*word, slot.lane) {
            0 => self.unspill(slot),
            found => *word ^= self.layout.at(found, slot.lane),
        }
    }

    #[cold]
    fn has_spilled(&self, slot: Slot) -> bool {
        self.spill.contains(&slot)
    }

    #[cold]
    fn spill(&mut self, slot: Slot) {
        self.words[slot.place] |= SPILLED;
        self.spill.insert(slot);
    }

    #[cold]
    fn unspill(&mut self, slot: Slot) {
        self.spill.remove(&slot);
        let next = self.spill.range(Slot { lane: 0, ..slot }..).next();
        if next.is_none_or(|next| next.place != slot.place) {
            self.words[slot.place] &= !SPILLED;
        }
    }
}
