//! The distinct items that share a group with an item, found 64 at a time.

use chromanet_graph::clique::Meter;

use super::super::NONE;
use super::{Groups, Lists};

/// Those of 64 consecutive items that are in a set.
#[derive(Clone, Copy, Default)]
struct Block {
    word: u32,
    bits: u64,
}

/// Lists neighbors among the items that are still open. At first all are.
///
/// Once its clock halts it lists none. So an order that is built on it is soon finished, from what
/// was known by then.
pub(super) struct Neighbors<'a> {
    groups: &'a Groups,
    /// Each group's members are `blocks[starts[group]..starts[group + 1]]`.
    starts: Vec<u32>,
    blocks: Vec<Block>,
    open: Vec<u64>,
    found: Vec<Block>,
    clock: Meter,
}

impl<'a> Neighbors<'a> {
    pub(super) fn new(groups: &'a Groups, clock: &Meter) -> Self {
        let mut starts = Vec::with_capacity(groups.group_count() + 1);
        let mut blocks = Vec::with_capacity(groups.entry_count() / 4);
        starts.push(0);
        for group in groups.members.iter() {
            blocks.extend(group.chunk_by(|a, b| a / 64 == b / 64).map(|items| Block {
                word: items[0] / 64,
                bits: items.iter().fold(0, |bits, item| bits | 1 << (item % 64)),
            }));
            starts.push(blocks.len() as u32);
        }
        Self {
            groups,
            starts,
            blocks,
            open: vec![u64::MAX; groups.item_count().div_ceil(64)],
            found: Vec::new(),
            clock: clock.beyond_quota(u64::MAX),
        }
    }

    /// Leaves an item out of all later answers.
    #[inline]
    pub(super) fn close(&mut self, item: u32) {
        self.open[item as usize / 64] &= !(1 << (item % 64));
    }

    /// The open members of the item's groups other than `except`, each once.
    #[inline]
    fn gather(&mut self, item: u32, except: u32) -> &[Block] {
        if self.clock.is_over() {
            return &[];
        }
        let mut length = 0;
        for &group in self
            .groups
            .memberships
            .get(item)
            .iter()
            .filter(|&&group| group != except)
        {
            let group = group as usize;
            let blocks = &self.blocks[self.starts[group] as usize..self.starts[group + 1] as usize];
            self.clock.charge(10 * blocks.len());
            if self.found.len() < length + blocks.len() {
                self.found.resize(length + blocks.len(), Block::default());
            }
            // What is found is closed for the moment, so that no other group finds it again.
            for &Block { word, bits } in blocks {
                let bits = bits & self.open[word as usize];
                self.open[word as usize] ^= bits;
                self.found[length] = Block { word, bits };
                length += usize::from(bits != 0);
            }
        }
        let found = &self.found[..length];
        found
            .iter()
            .for_each(|block| self.open[block.word as usize] |= block.bits);
        found
    }

    /// Visits the open neighbors of an item that is closed itself, in no fixed order.
    #[inline]
    pub(super) fn for_each(&mut self, item: u32, mut visit: impl FnMut(u32)) {
        for &Block { word, mut bits } in self.gather(item, NONE) {
            while bits != 0 {
                visit(64 * word + bits.trailing_zeros());
                bits &= bits - 1;
            }
        }
    }

    /// Each item's number of neighbors. All must be open.
    ///
    /// Most of them are in an item's largest group. So that group is closed once for all the items
    /// whose largest it is, and only what their other groups add is counted.
    pub(super) fn degrees(&mut self) -> Vec<u32> {
        let groups = self.groups;
        let largest: Vec<(u32, u32)> = (0..groups.item_count() as u32)
            .filter_map(|item| Some((groups.largest_of(item)?, item)))
            .collect();
        let mut degrees = vec![0; groups.item_count()];
        for (items, group) in Lists::of(groups.group_count(), largest.iter().copied())
            .iter()
            .zip(0..)
        {
            if items.is_empty() {
                continue;
            }
            self.toggle(group);
            for &item in items {
                let added = self
                    .gather(item, group)
                    .iter()
                    .map(|block| block.bits.count_ones());
                degrees[item as usize] =
                    added.sum::<u32>() + groups.members.get(group).len() as u32 - 1;
            }
            self.toggle(group);
        }
        degrees
    }

    /// The blocks that [`Self::degrees`] looks at.
    pub(super) fn cost_of_degrees(&self) -> u64 {
        let blocks = |group: u32| self.starts[group as usize + 1] - self.starts[group as usize];
        let of_item = |item| {
            let own = self.groups.memberships.get(item).iter();
            let all: u32 = own.map(|&group| blocks(group)).sum();
            u64::from(all - self.groups.largest_of(item).map_or(0, blocks))
        };
        (0..self.groups.item_count() as u32).map(of_item).sum()
    }

    fn toggle(&mut self, group: u32) {
        let [start, end] = [group, group + 1].map(|group| self.starts[group as usize] as usize);
        for block in &self.blocks[start..end] {
            self.open[block.word as usize] ^= block.bits;
        }
    }
}
