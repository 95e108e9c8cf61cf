//! The random draws of a run. The fast climber and its naive twin both take them from here.

use chromanet_graph::random::Stream;

/// The least number of draws that a pool makes at once.
const BLOCK: usize = 1200;

/// Uniform numbers under one bound, drawn ahead in blocks.
///
/// One word of the stream gives several: the digits, in base `bound`, of a uniform number under a
/// power of `bound`. That number comes from Lemire's multiplication with rejection, so there is
/// no bias.
struct Pool {
    bound: u64,
    digits: usize,
    values: Vec<u32>,
    taken: usize,
}

impl Pool {
    fn new(bound: usize) -> Self {
        let bound = bound.max(1) as u64;
        // Under 2^60, at most one word in 16 is rejected.
        let most = (1u64 << 60).ilog(bound.max(2)) as usize;
        let digits = [12, 6, 3].into_iter().find(|&d| d <= most).unwrap_or(1);
        Self {
            bound,
            digits,
            values: Vec::new(),
            taken: 0,
        }
    }

    #[inline]
    fn take(&mut self, count: usize, stream: &mut Stream) -> &[u32] {
        if self.taken + count > self.values.len() {
            self.refill(count, stream);
        }
        self.taken += count;
        &self.values[self.taken - count..self.taken]
    }

    /// Replaces the block. Its unused end is dropped unseen, which biases nothing.
    #[inline(never)]
    fn refill(&mut self, count: usize, stream: &mut Stream) {
        let length = (8 * count).max(BLOCK).next_multiple_of(self.digits);
        self.values.resize(length.max(self.values.len()), 0);
        self.taken = 0;
        // With the number of digits known to the compiler, it unrolls their loop.
        match self.digits {
            12 => self.fill::<12>(stream),
            6 => self.fill::<6>(stream),
            3 => self.fill::<3>(stream),
            _ => self.fill::<1>(stream),
        }
    }

    fn fill<const DIGITS: usize>(&mut self, stream: &mut Stream) {
        let (bound, power) = (u128::from(self.bound), self.bound.pow(DIGITS as u32));
        let rejected = power.wrapping_neg() % power;
        for values in self.values.as_chunks_mut::<DIGITS>().0 {
            let mut word = stream.word();
            while word.wrapping_mul(power) < rejected {
                word = stream.word();
            }
            for value in values {
                let product = u128::from(word) * bound;
                (*value, word) = ((product >> 64) as u32, product as u64);
            }
        }
    }
}

/// The starting colors of a run, and then the mutations of each evaluation.
pub(crate) struct Draws {
    stream: Stream,
    counts: Pool,
    nodes: Pool,
    colors: Pool,
}

impl Draws {
    /// For evaluations of 1 to `most` mutations. `nodes` and `palette` fit in 32 bits.
    pub(crate) fn new(stream: Stream, nodes: usize, palette: usize, most: usize) -> Self {
        Self {
            stream,
            counts: Pool::new(most),
            nodes: Pool::new(nodes),
            colors: Pool::new(palette),
        }
    }

    /// A uniform color for each of `nodes` nodes.
    pub(crate) fn start(&mut self, nodes: usize) -> Vec<u32> {
        let palette = self.colors.bound as usize;
        (0..nodes)
            .map(|_| self.stream.below(palette) as u32)
            .collect()
    }

    /// The nodes of one evaluation, and a color for each. A node drawn twice takes its last color.
    #[inline]
    pub(crate) fn mutations(&mut self) -> (&[u32], &[u32]) {
        let count = self.counts.take(1, &mut self.stream)[0] as usize + 1;
        (
            self.nodes.take(count, &mut self.stream),
            self.colors.take(count, &mut self.stream),
        )
    }
}
