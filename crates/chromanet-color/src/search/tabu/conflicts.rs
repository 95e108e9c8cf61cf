//! The moves of the nodes in conflict, laid out so that the best is found with vector
//! instructions.

use std::array;

use super::board::LANES;
use super::cell::Cell;
use crate::search::NONE;

/// The most blocks that one choice looks at. It keeps a move's cost bounded on large graphs.
const WINDOW: usize = 16;

/// Each node in conflict has a slot, and [`LANES`] slots make a block. A block holds one vector
/// for each color, with those nodes' counts, and a last one with the headroom of the counts of
/// their own colors. So count plus headroom orders moves by their gain, for all lanes at once.
pub(super) struct Conflicts<C> {
    palette: usize,
    nodes: Vec<u32>,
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
            slots: vec![NONE; nodes],
            blocks: Vec::new(),
            keys: [[C::MAX; LANES]; WINDOW],
            ties: vec![0; palette.max(WINDOW * LANES) + 1],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.nodes.len()
    }

    /// The number of nodes that a choice looks at.
    pub(super) fn in_view(&self) -> usize {
        self.nodes.len().min(WINDOW * LANES)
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

    /// Copies all changed counts of two colors.
    #[inline]
    pub(super) fn refresh(&mut self, colors: [usize; 2], first: &[C], second: &[C]) {
        let second = &second[..first.len()];
        let blocks = self.blocks.chunks_exact_mut(self.palette + 1);
        for (block, nodes) in blocks.zip(self.nodes.chunks(LANES)) {
            let Ok([to_first, to_second]) = block.get_disjoint_mut(colors) else {
                return;
            };
            for ((a, b), &node) in to_first.iter_mut().zip(to_second).zip(nodes) {
                (*a, *b) = (first[node as usize], second[node as usize]);
            }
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
                let needed = (self.nodes.len() / LANES + 1) * (self.palette + 1);
                if self.blocks.len() < needed {
                    self.blocks.resize(needed, [C::MAX; LANES]);
                }
                self.nodes.push(node);
                self.nodes.len() - 1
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
        let (last, height) = (self.nodes.len() - 1, self.palette + 1);
        self.slots[self.nodes[last] as usize] = slot as u32;
        self.slots[node as usize] = NONE;
        self.nodes.swap_remove(slot);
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
        let (height, blocks) = (self.palette + 1, self.nodes.len().div_ceil(LANES));
        let seen = blocks.min(WINDOW);
        let first = pick(dice >> 32, blocks - seen + 1);
        let mut lowest = [C::MAX; LANES];
        for (index, keys) in self.keys[..seen].iter_mut().enumerate() {
            *keys = best_keys(&self.blocks[(first + index) * height..][..height]);
            lowest = lower(lowest, keys);
        }
        let best = lowest.into_iter().fold(C::MAX, C::min);
        if best == C::MAX {
            return None;
        }
        let keys = self.keys[..seen].as_flattened().iter().copied();
        let slot = first * LANES + pick_equal(keys, best, dice, &mut self.ties);
        let (block, lane) = (
            &self.blocks[slot / LANES * height..][..height],
            slot % LANES,
        );
        let count = best.minus(block[height - 1][lane]);
        let counts = block[..height - 1].iter().map(|vector| vector[lane]);
        let color = pick_equal(counts, count, dice >> 16, &mut self.ties);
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
