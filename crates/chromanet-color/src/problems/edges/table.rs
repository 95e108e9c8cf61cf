//! Which edge has each color at each node, in memory linear in the size of the graph.

use chromanet_graph::{Result, memory};

use super::super::NONE;
use super::Multigraph;

/// A colored edge, as one of its ends sees it.
#[derive(Clone, Copy)]
struct Slot {
    color: u32,
    other: u32,
}

const EMPTY: Slot = Slot {
    color: NONE,
    other: NONE,
};

/// Where a node's slots and its set of used colors are.
#[derive(Clone, Copy)]
struct Node {
    first_slot: usize,
    first_word: usize,
    /// Twice its degree, for a hash table; or one for each color, if that is no more.
    slots: u32,
    /// How many of its first words are known to be full.
    full: u32,
}

pub(super) struct Table {
    nodes: Vec<Node>,
    slots: Vec<Slot>,
    /// A bit for each color below a node's number of slots, rounded up to whole words.
    words: Vec<u64>,
    /// As many as can ever be needed, which is more than the largest degree.
    colors: u32,
}

impl Table {
    pub(super) fn new(graph: &Multigraph<'_>) -> Result<Self> {
        let colors = graph.enough_colors();
        let (mut slots, mut words) = (0, 0);
        let place = |&degree: &u32| {
            let own = colors.min(2 * degree as usize);
            let node = Node {
                first_slot: slots,
                first_word: words,
                slots: own as u32,
                full: 0,
            };
            slots += own;
            words += own.div_ceil(64);
            node
        };
        let nodes = graph.degrees.iter().map(place).collect();
        memory::check(8 * (slots + words) as u64)?;
        Ok(Self {
            nodes,
            slots: vec![EMPTY; slots],
            words: vec![0; words],
            colors: colors as u32,
        })
    }

    /// The first of a node's slots at which to look for a color.
    #[inline]
    fn home(&self, slots: u32, color: u32) -> usize {
        if slots == self.colors {
            color as usize
        } else {
            ((u64::from(color.wrapping_mul(0x9e37_79b1)) * u64::from(slots)) >> 32) as usize
        }
    }

    /// The slot that holds the color at this node, or the empty one where it would go.
    #[inline]
    fn find(&self, node: u32, color: u32) -> usize {
        let Node {
            first_slot, slots, ..
        } = self.nodes[node as usize];
        let mut place = self.home(slots, color);
        if slots != self.colors {
            while ![color, NONE].contains(&self.slots[first_slot + place].color) {
                place = if place + 1 == slots as usize {
                    0
                } else {
                    place + 1
                };
            }
        }
        first_slot + place
    }

    /// The other end of the node's edge of this color.
    #[inline]
    pub(super) fn along(&self, node: u32, color: u32) -> Option<u32> {
        Some(self.slots[self.find(node, color)].other).filter(|&other| other != NONE)
    }

    /// The place of the node's word of colors from `64 * word` on, if it has one.
    #[inline]
    fn word(&self, node: u32, word: u32) -> Option<usize> {
        let node = &self.nodes[node as usize];
        (64 * u64::from(word) < u64::from(node.slots)).then(|| node.first_word + word as usize)
    }

    #[inline]
    fn insert(&mut self, node: u32, color: u32, other: u32) {
        let place = self.find(node, color);
        self.slots[place] = Slot { color, other };
        if let Some(word) = self.word(node, color / 64) {
            self.words[word] |= 1 << (color % 64);
        }
    }

    fn remove(&mut self, node: u32, color: u32) {
        let Node {
            first_slot,
            slots,
            full,
            ..
        } = self.nodes[node as usize];
        let mut place = self.find(node, color) - first_slot;
        self.slots[first_slot + place] = EMPTY;
        // The slots that follow in a hash table may have passed over this one.
        while slots != self.colors {
            place = (place + 1) % slots as usize;
            let moved = std::mem::replace(&mut self.slots[first_slot + place], EMPTY);
            if moved.color == NONE {
                break;
            }
            let free = self.find(node, moved.color);
            self.slots[free] = moved;
        }
        if let Some(word) = self.word(node, color / 64) {
            self.words[word] &= !(1 << (color % 64));
            self.nodes[node as usize].full = full.min(color / 64);
        }
    }

    /// Colors an edge with a color that is free at both ends.
    #[inline]
    pub(super) fn set(&mut self, a: u32, b: u32, color: u32) {
        self.insert(a, color, b);
        self.insert(b, color, a);
    }

    /// Takes its color from an edge.
    pub(super) fn unset(&mut self, a: u32, b: u32, color: u32) {
        self.remove(a, color);
        self.remove(b, color);
    }

    /// Swaps two colors along the path that leaves `node` by `first`. `second` is free at `node`.
    /// Returns the length of the path.
    pub(super) fn swap_path(&mut self, mut node: u32, mut first: u32, mut second: u32) -> usize {
        let Some(mut next) = self.along(node, first) else {
            return 0;
        };
        self.remove(node, first);
        self.insert(node, second, next);
        for length in 1.. {
            let (back, onward) = (self.find(next, first), self.find(next, second));
            let after = self.slots[onward].other;
            if after == NONE {
                self.remove(next, first);
                self.insert(next, second, node);
                return length;
            }
            (self.slots[back].other, self.slots[onward].other) = (after, node);
            (node, next, first, second) = (next, after, second, first);
        }
        unreachable!("a path has an end")
    }

    /// The lowest color that a node lacks. It is at most the number of its colored edges.
    #[inline]
    pub(super) fn free(&mut self, node: u32) -> u32 {
        let Node {
            first_word, full, ..
        } = &mut self.nodes[node as usize];
        while self.words[*first_word + *full as usize] == u64::MAX {
            *full += 1;
        }
        64 * *full + self.words[*first_word + *full as usize].trailing_ones()
    }

    /// The lowest color that a node lacks, from `from` up and under `palette`.
    pub(super) fn next_free(&mut self, node: u32, from: u32, palette: u32) -> Option<u32> {
        (from.max(self.free(node))..palette).find(|&color| self.along(node, color).is_none())
    }

    /// The lowest color under `palette` that both nodes lack. The degree of `low` is no higher
    /// than that of `high`, whose words therefore reach that color if there is one.
    #[inline]
    pub(super) fn free_at_both(&mut self, high: u32, low: u32, palette: u32) -> Option<u32> {
        let mut word = self.free(high) / 64;
        loop {
            let mut free = !self.words[self.word(high, word)?];
            match self.word(low, word) {
                Some(place) => free &= !self.words[place],
                None => {
                    let lowest = |free: u64| 64 * word + free.trailing_zeros();
                    while free != 0
                        && lowest(free) < palette
                        && self.along(low, lowest(free)).is_some()
                    {
                        free &= free - 1;
                    }
                }
            }
            if free != 0 {
                return Some(64 * word + free.trailing_zeros()).filter(|&color| color < palette);
            }
            word += 1;
        }
    }

    /// Every edge's color, in the order of [`Multigraph::edges`].
    pub(super) fn colors(&self, graph: &Multigraph<'_>) -> Vec<u32> {
        // The place of the next edge from the current node to each higher one.
        let mut place_of = vec![0; self.nodes.len()];
        let (mut colors, mut placed) = (vec![0; graph.edge_count()], 0);
        for (id, node) in graph.graph.nodes().zip(&self.nodes) {
            for (other, count) in graph.neighbors(id).filter(|&(other, _)| other > id) {
                place_of[other.index()] = placed;
                placed += count;
            }
            let slots = self.slots[node.first_slot..][..node.slots as usize].iter();
            for slot in slots.filter(|slot| slot.other != NONE && slot.other > id.get()) {
                let place = &mut place_of[slot.other as usize];
                colors[*place] = slot.color;
                *place += 1;
            }
        }
        colors
    }
}
