//! The moves of the nodes in conflict, laid out so that the best is found with vector
//! instructions.

use std::array;

use super::board::LANES;
use super::cell::Cell;
use crate::search::NONE;

/// The most blocks that one choice looks at. It keeps a move's cost bounded on large graphs,
/// and a place among them within one byte.
const WINDOW: usize = 16;

/// Each node in conflict has a slot, and [`LANES`] slots make a block. A block holds one vector
/// for each color, with those nodes' counts, and a last one with the headroom of the counts of
/// their own colors. So count plus headroom orders moves by their gain, for all lanes at once.
pub(super) struct Conflicts<C> {
    palette: usize,
    /// The node in each slot. Slots from `len` on hold any node, and a headroom of `MAX`.
    nodes: Vec<u32>,
    len: usize,
    slots: Vec<u32>,
    blocks: Vec<[C; LANES]>,
    keys: [[C; LANES]; WINDOW],
    ties: Vec<u32>,
}

impl<C: Cell> Conflicts<C> {
    pub(super) fn new(nodes: usize, palette: usize) -> Self {
        Self {
            palette,
            nodes: Vec::new(),
            len: 0,
            slots: vec![NONE; nodes],
            blocks: Vec::new(),
            keys: [[C::MAX; LANES]; WINDOW],
            ties: vec![0; palette + 1],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// The number of nodes that a choice looks at.
    pub(super) fn in_view(&self) -> usize {
        self.len.min(WINDOW * LANES)
    }

    #[inline]
    fn block(&mut self, slot: usize) -> &mut [[C; LANES]] {
        let height = self.palette + 1;
        &mut self.blocks[slot / LANES * height..][..height]
    }

    /// Copies a changed count, if the node is in conflict.
    #[inline]
    pub(super) fn set(&mut self, node: usize, color: usize, count: C) {
        let slot = self.slots[node];
        if slot != NONE {
            self.block(slot as usize)[color][slot as usize % LANES] = count;
        }
    }

    /// Copies a changed count of a node's own color, and tells whether the node has a slot.
    #[inline]
    pub(super) fn set_own(&mut self, node: usize, count: C) -> bool {
        self.set(node, self.palette, count.headroom());
        self.slots[node] != NONE
    }

    /// Follows a move from one color to another, given how each node's counts change.
    #[inline]
    pub(super) fn shift(&mut self, [old, new]: [usize; 2], edges: &[u8]) {
        let nodes = &self.nodes.as_chunks::<LANES>().0[..self.len.div_ceil(LANES)];
        for (index, nodes) in nodes.iter().enumerate() {
            let block = &mut self.blocks[index * (self.palette + 1)..];
            let edges: [C; LANES] = array::from_fn(|lane| edges[nodes[lane] as usize].into());
            block[old] = array::from_fn(|lane| block[old][lane].minus(edges[lane]));
            block[new] = array::from_fn(|lane| block[new][lane].plus(edges[lane]));
        }
    }

    /// Copies all counts of one color.
    #[inline]
    pub(super) fn refresh(&mut self, color: usize, counts: &[C]) {
        let nodes = &self.nodes.as_chunks::<LANES>().0[..self.len.div_ceil(LANES)];
        for (index, nodes) in nodes.iter().enumerate() {
            self.blocks[index * (self.palette + 1) + color] =
                nodes.map(|node| counts[node as usize]);
        }
    }

    /// Gives a node a slot: that of `leaver`, or a new one.
    #[inline]
    pub(super) fn enter(
        &mut self,
        node: u32,
        leaver: Option<u32>,
        own: C,
        counts: &[C],
        stride: usize,
    ) {
        let slot = match leaver {
            Some(leaver) => std::mem::replace(&mut self.slots[leaver as usize], NONE) as usize,
            None => {
                if self.len == self.nodes.len() {
                    self.nodes.extend([0; LANES]);
                    self.blocks
                        .extend(std::iter::repeat_n([C::MAX; LANES], self.palette + 1));
                }
                self.len += 1;
                self.len - 1
            }
        };
        self.nodes[slot] = node;
        self.slots[node as usize] = slot as u32;
        let (palette, lane) = (self.palette, slot % LANES);
        let block = self.block(slot);
        for (color, vector) in block[..palette].iter_mut().enumerate() {
            vector[lane] = counts[color * stride + node as usize];
        }
        block[palette][lane] = own.headroom();
    }

    /// Frees a node's slot, and moves the last node into it.
    #[inline]
    pub(super) fn leave(&mut self, node: u32) {
        let slot = self.slots[node as usize] as usize;
        let (last, height) = (self.len - 1, self.palette + 1);
        self.slots[self.nodes[last] as usize] = slot as u32;
        self.slots[node as usize] = NONE;
        (self.nodes[slot], self.len) = (self.nodes[last], last);
        let vectors = std::cell::Cell::from_mut(self.blocks.as_flattened_mut()).as_slice_of_cells();
        let block =
            |slot: usize| &vectors.as_chunks::<LANES>().0[slot / LANES * height..][..height];
        for (to, from) in block(slot).iter().zip(block(last)) {
            to[slot % LANES].set(from[last % LANES].get());
        }
        block(last)[height - 1][last % LANES].set(C::MAX);
    }

    /// An open move of the highest gain, as node and color. `dice` breaks the ties.
    #[inline]
    pub(super) fn choose(&mut self, dice: u64) -> Option<(usize, usize)> {
        let (height, blocks) = (self.palette + 1, self.len.div_ceil(LANES));
        let seen = blocks.min(WINDOW);
        // The window may overhang either end before it is pushed back, or the ends would starve.
        let last = pick(
            dice.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48,
            blocks + seen,
        );
        let first = last.clamp(seen, blocks) - seen;
        let mut lowest = [C::MAX; LANES];
        for (index, keys) in self.keys[..seen].iter_mut().enumerate() {
            *keys = best_keys(&self.blocks[(first + index) * height..][..height]);
            lowest = lower(lowest, keys);
        }
        let best = lowest.into_iter().fold(C::MAX, C::min);
        if best == C::MAX {
            return None;
        }
        let slot = first * LANES + pick_lane(&self.keys[..seen], best, dice);
        let (block, lane) = (
            &self.blocks[slot / LANES * height..][..height],
            slot % LANES,
        );
        let count = best.minus(block[height - 1][lane]);
        let counts = block[..height - 1].iter().map(|vector| vector[lane]);
        let color = pick_equal(counts, count, dice >> 32, &mut self.ties);
        Some((self.nodes[slot] as usize, color))
    }
}

#[inline]
fn lower<C: Cell>(a: [C; LANES], b: &[C; LANES]) -> [C; LANES] {
    array::from_fn(|lane| a[lane].min(b[lane]))
}

/// For each lane, the key of its best open move, or `MAX` if it has none.
#[inline]
fn best_keys<C: Cell>(block: &[[C; LANES]]) -> [C; LANES] {
    let (counts, headroom) = (&block[..block.len() - 1], &block[block.len() - 1]);
    let least = counts.iter().fold([C::MAX; LANES], lower);
    array::from_fn(|lane| {
        let open = if least[lane] >= C::BAR {
            C::MAX
        } else {
            least[lane]
        };
        open.capped_plus(headroom[lane])
    })
}

/// A number under `bound`, from the low 16 bits of `dice`.
#[inline]
pub(super) fn pick(dice: u64, bound: usize) -> usize {
    (((dice & 0xffff) * bound as u64) >> 16) as usize
}

/// The place of a random one of the keys that equal `wanted`. Each place gets a random rank in
/// its high byte, so one more vector minimum makes the choice.
#[inline]
fn pick_lane<C: Cell>(keys: &[[C; LANES]], wanted: C, dice: u64) -> usize {
    let (factor, offset) = (dice as i16 | 1, (dice >> 16) as i16);
    let mut places: [i16; LANES] = array::from_fn(|lane| lane as i16);
    let mut lowest = [i16::MAX; LANES];
    for keys in keys {
        lowest = array::from_fn(|lane| {
            let rank =
                places[lane].wrapping_mul(factor).wrapping_add(offset) & !0xff | places[lane];
            lowest[lane].min(if keys[lane] == wanted { rank } else { i16::MAX })
        });
        places = places.map(|place| place + LANES as i16);
    }
    usize::from(lowest.into_iter().fold(i16::MAX, i16::min) as u8)
}

/// The place of a random one of the values that equal `wanted`. The loop has no branch to mispredict.
#[inline]
fn pick_equal<C: Cell>(
    values: impl Iterator<Item = C>,
    wanted: C,
    dice: u64,
    ties: &mut [u32],
) -> usize {
    let mut found = 0;
    for (place, value) in values.enumerate() {
        ties[found] = place as u32;
        found += usize::from(value == wanted);
    }
    ties[pick(dice, found)] as usize
}
