//! The walk over graphs with given degrees, and its climb to a number of triangles.

use std::ops::RangeInclusive;

use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Result};

use super::rows::{Arc, Rows};

/// How to find the second edge c–d, given a–b, for the swap to a–d and c–b.
#[derive(Clone, Copy)]
enum Move {
    /// Any edge.
    Uniform,
    /// c is a neighbor of a.
    Adjacent,
    /// c shares a neighbor with a.
    Sibling,
    /// d shares a neighbor with a, so the swap closes a triangle.
    Closing,
}

/// Each of these is as likely as its reverse, because the path from a to c outlasts the swap and
/// degrees never change. So the walk needs no correction to be uniform within the band.
const SYMMETRIC: [Move; 4] = [Move::Uniform, Move::Sibling, Move::Adjacent, Move::Sibling];
const CLIMBING: [Move; 4] = [Move::Closing, Move::Closing, Move::Closing, Move::Uniform];

pub(super) struct Chain {
    pub(super) rows: Rows,
    pub(super) band: RangeInclusive<i64>,
    pub(super) triangles: i64,
    pub(super) swaps: u64,
    pub(super) stream: Stream,
}

impl Chain {
    /// Attempts between two looks at the `Control`.
    const ROUND: u64 = 1 << 14;
    /// The climb has this many stretches, each of this many attempts for each edge.
    const STRETCHES: u64 = 40;
    const STRETCH: u64 = 50;

    #[inline(always)]
    fn draw(&mut self, kind: Move) -> [Arc; 2] {
        let (rows, stream) = (&self.rows, &mut self.stream);
        let first = rows.any_arc(stream);
        let mut path = |steps| (0..steps).fold(rows.twin(first), |arc, _| rows.onward(arc, stream));
        let second = match kind {
            Move::Adjacent => path(2),
            Move::Sibling => path(3),
            Move::Closing => rows.twin(path(3)),
            Move::Uniform => rows.any_arc(stream),
        };
        [first, second]
    }

    /// Attempts a swap, and makes it if the number of triangles would be in `allowed`.
    #[inline]
    fn step(&mut self, kind: Move, allowed: RangeInclusive<i64>) {
        let arcs = self.draw(kind);
        if let Some(gain) = self.rows.gain(arcs, allowed.start() - self.triangles)
            && allowed.contains(&(self.triangles + gain))
        {
            self.rows.swap(arcs);
            self.triangles += gain;
            self.swaps += 1;
        }
    }

    /// How many triangles the count lies outside the band.
    fn gap(&self) -> u64 {
        let nearest = self.triangles.clamp(*self.band.start(), *self.band.end());
        self.triangles.abs_diff(nearest)
    }

    /// Makes swaps that lead no further from the band, and says whether it got there. It gives up
    /// once the latest pace would not suffice in the stretches that are left.
    pub(super) fn climb(&mut self, edges: u64, control: &Control) -> Result<bool> {
        let whole = self.gap();
        for left in (0..Self::STRETCHES).rev() {
            let before = self.gap();
            for attempt in 0..Self::STRETCH * edges.max(1000) {
                let gap = self.gap();
                if gap == 0 {
                    return Ok(true);
                }
                if attempt % Self::ROUND == 0 {
                    control.check()?;
                    control.report("restoring triangles", whole - gap, Some(whole));
                }
                let moves = if self.triangles < *self.band.start() {
                    CLIMBING
                } else {
                    SYMMETRIC
                };
                let allowed = self.band.start() - gap as i64..=self.band.end() + gap as i64;
                self.step(moves[attempt as usize % moves.len()], allowed);
            }
            if (before - self.gap()).saturating_mul(left) < self.gap() {
                break;
            }
        }
        Ok(self.gap() == 0)
    }

    /// Walks within the band. A refused swap counts as a step.
    pub(super) fn wander(&mut self, attempts: u64, control: &Control) -> Result<()> {
        for attempt in 0..attempts {
            if attempt % Self::ROUND == 0 {
                control.check()?;
                control.report("rewiring", attempt, Some(attempts));
            }
            let kind = SYMMETRIC[attempt as usize % SYMMETRIC.len()];
            self.step(kind, self.band.clone());
        }
        control.report("rewiring", attempts, Some(attempts));
        Ok(())
    }
}
