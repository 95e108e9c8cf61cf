//! A set of edges with constant-time insertion, removal and lookup.

use chromanet_graph::Result;

use super::Edge;
use super::table::Table;
use crate::limits::{filled, pairs};

/// A bit for each pair of nodes where that is small, and a hash table otherwise. The choice
/// changes no result.
#[derive(Clone, Debug)]
pub(crate) enum EdgeSet {
    Bits(Vec<u64>),
    Table(Table),
}

/// The word and the bit of a pair in the lower triangle of the adjacency matrix.
#[inline(always)]
fn bit([a, b]: Edge) -> (usize, u64) {
    let (low, high) = (u64::from(a.min(b)), u64::from(a.max(b)));
    let place = high * (high + 1) / 2 + low;
    ((place / 64) as usize, 1 << (place % 64))
}

impl EdgeSet {
    /// An empty set with room for `edges` edges.
    pub(crate) fn new(nodes: usize, edges: usize) -> Result<Self> {
        match Self::words(nodes, edges) {
            Some(words) => Ok(Self::Bits(filled(words, 0)?)),
            None => Table::new(nodes, edges).map(Self::Table),
        }
    }

    /// The memory that [`Self::new`] takes.
    pub(crate) fn bytes(nodes: usize, edges: usize) -> u64 {
        8 * Self::words(nodes, edges).unwrap_or_else(|| Table::words(nodes, edges)) as u64
    }

    /// The length of the list of bits, if that layout is the better. It is the faster while it
    /// fits in cache, unless clearing it outweighs the work.
    fn words(nodes: usize, edges: usize) -> Option<usize> {
        let (words, edges) = (pairs(nodes + 1).div_ceil(64), edges as u128);
        (words <= (3 * edges).max((64 * edges).min(1 << 17))).then_some(words as usize)
    }

    #[inline(always)]
    pub(crate) fn contains(&self, edge: Edge) -> bool {
        match self {
            Self::Bits(words) => {
                let (word, mask) = bit(edge);
                words[word] & mask != 0
            }
            Self::Table(table) => table.contains(edge),
        }
    }

    /// Adds an edge that is not in the set.
    #[inline(always)]
    pub(crate) fn insert(&mut self, edge: Edge) {
        match self {
            Self::Bits(words) => {
                let (word, mask) = bit(edge);
                words[word] |= mask;
            }
            Self::Table(table) => table.insert(edge),
        }
    }

    /// Adds the pair unless it is a loop or is there already, and says whether it did.
    #[inline]
    pub(crate) fn insert_new(&mut self, edge: Edge) -> bool {
        let new = edge[0] != edge[1] && !self.contains(edge);
        if new {
            self.insert(edge);
        }
        new
    }

    /// Removes an edge that is in the set.
    #[inline(always)]
    pub(crate) fn remove(&mut self, edge: Edge) {
        match self {
            Self::Bits(words) => {
                let (word, mask) = bit(edge);
                words[word] &= !mask;
            }
            Self::Table(table) => table.remove(edge),
        }
    }

    /// Replaces `old` by `new` unless that holds a loop or an edge of the set, and says whether
    /// it did. With bits it takes no branch, so the cache misses of successive calls overlap.
    #[inline(always)]
    pub(crate) fn exchange(&mut self, old: [Edge; 2], new @ [x, y]: [Edge; 2]) -> bool {
        let free = (x[0] != x[1]) & (y[0] != y[1]) & !self.contains(x) & !self.contains(y);
        match self {
            Self::Bits(words) => {
                for edge in [old[0], old[1], x, y] {
                    let (word, mask) = bit(edge);
                    words[word] ^= mask & u64::from(free).wrapping_neg();
                }
            }
            Self::Table(table) if free => {
                old.into_iter().for_each(|edge| table.remove(edge));
                new.into_iter().for_each(|edge| table.insert(edge));
            }
            Self::Table(_) => {}
        }
        free
    }

    /// Reads the memory that an operation on this edge will need, to bring it into cache.
    #[inline(always)]
    pub(crate) fn touch(&self, edge: Edge) -> u64 {
        match self {
            Self::Bits(words) => words[bit(edge).0],
            Self::Table(table) => table.word(edge),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use chromanet_graph::random::Stream;

    use super::*;

    /// The tables have from 63 lanes in a word down to one, and most are far too small.
    #[test]
    fn both_layouts_agree_with_a_tree_even_when_overfull() {
        let bits = EdgeSet::new(40, 400).unwrap();
        assert!(matches!(bits, EdgeSet::Bits(_)));
        let sizes = [
            (2, 100),
            (40, 0),
            (40, 400),
            (14_000, 100),
            (u32::MAX as usize, 100),
        ];
        let table = |(nodes, edges)| (nodes, EdgeSet::Table(Table::new(nodes, edges).unwrap()));
        for (nodes, mut set) in sizes.map(table).into_iter().chain([(40, bits)]) {
            let (mut stream, mut tree) = (Stream::new(1), BTreeSet::new());
            let ids = [(); 40].map(|()| stream.below(nodes) as u32);
            for _ in 0..20_000 {
                let [a, b] = [(); 2].map(|()| ids[stream.below(40)]);
                let held = tree.remove(&[a.min(b), a.max(b)]);
                assert_eq!(set.contains([b, a]), held);
                if held {
                    set.remove([a, b]);
                } else {
                    tree.insert([a.min(b), a.max(b)]);
                    set.insert([a, b]);
                }
            }
        }
    }
}
