//! When each tabu ends.

/// More than the longest tenure.
const SIZE: usize = 1024;
const END: u16 = u16::MAX;

/// For each coming move, a linked list of the bars to lift. A move sets one bar at most, so its
/// number, modulo [`SIZE`], serves as that bar's address.
pub(super) struct Wheel {
    heads: [u16; SIZE],
    next: [u16; SIZE],
    bars: [(u32, u32); SIZE],
}

impl Wheel {
    pub(super) fn new() -> Self {
        Self {
            heads: [END; SIZE],
            next: [END; SIZE],
            bars: [(0, 0); SIZE],
        }
    }

    /// Notes a bar, as node and color, that move `now` sets for the next `tenure` moves.
    #[inline]
    pub(super) fn push(&mut self, now: usize, tenure: usize, bar: (u32, u32)) {
        debug_assert!(tenure + 1 < SIZE);
        let head = &mut self.heads[(now + 1 + tenure) % SIZE];
        self.next[now % SIZE] = std::mem::replace(head, (now % SIZE) as u16);
        self.bars[now % SIZE] = bar;
    }

    /// A bar to lift before move `now`.
    #[inline]
    pub(super) fn pop(&mut self, now: usize) -> Option<(u32, u32)> {
        let head = &mut self.heads[now % SIZE];
        let bar = *self.bars.get(usize::from(*head))?;
        *head = self.next[usize::from(*head)];
        Some(bar)
    }
}
