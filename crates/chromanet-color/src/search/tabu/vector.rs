//! Bit operations on 512 nodes at once.
//!
//! With the `simd` feature they use the widest instructions that the processor has. Every choice of
//! instructions gives the same bits, so no result depends on it.

use std::array;
use std::ops::{BitAnd, BitOr, BitXor, Not};

/// The words of a [`Bits`], and its nodes.
pub(super) const WORDS: usize = 8;
pub(super) const WIDTH: usize = 64 * WORDS;

/// One bit for each of [`WIDTH`] nodes. A node's number counts modulo that.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(super) struct Bits(pub(super) [u64; WORDS]);

impl Bits {
    #[inline(always)]
    pub(super) fn bit(&self, node: usize) -> usize {
        (self.0[node / 64 % WORDS] >> (node % 64)) as usize & 1
    }

    #[inline(always)]
    pub(super) fn flip(&mut self, node: usize) {
        self.0[node / 64 % WORDS] ^= 1 << (node % 64);
    }

    #[inline(always)]
    pub(super) fn add_if(&mut self, node: usize, condition: bool) {
        self.0[node / 64 % WORDS] |= u64::from(condition) << (node % 64);
    }
}

/// A set of instructions. Code that uses one must be inlined into the [`Job`] that it runs.
pub(super) trait Unit: Copy {
    type Vector: Copy
        + BitAnd<Output = Self::Vector>
        + BitOr<Output = Self::Vector>
        + BitXor<Output = Self::Vector>
        + Not<Output = Self::Vector>;

    fn load(self, words: &[u64; WORDS]) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> Bits;
    /// The vector with this one bit, or with none if it is beyond the width.
    fn single(self, bit: usize) -> Self::Vector;
    /// A bit for each word that is not zero.
    fn occupied(self, vector: Self::Vector) -> u64;
    fn ones(self, vector: Self::Vector) -> usize;
}

/// Work that is compiled once for each [`Unit`].
pub(super) trait Job {
    type Output;

    fn run(self, unit: impl Unit) -> Self::Output;
}

/// Runs a job on the best unit at hand.
pub(super) fn run<J: Job>(job: J) -> J::Output {
    #[cfg(feature = "simd")]
    return fearless_simd::dispatch!(fearless_simd::Level::new(), simd => job.run(Wide(simd)));
    #[cfg(not(feature = "simd"))]
    job.run(Plain)
}

/// What the compiler makes of arrays.
#[derive(Clone, Copy)]
pub(super) struct Plain;

impl Unit for Plain {
    type Vector = Bits;

    #[inline(always)]
    fn load(self, words: &[u64; WORDS]) -> Bits {
        Bits(*words)
    }

    #[inline(always)]
    fn store(self, vector: Bits) -> Bits {
        vector
    }

    #[inline(always)]
    fn single(self, bit: usize) -> Bits {
        let mut vector = Bits::default();
        vector.add_if(bit, bit < WIDTH);
        vector
    }

    #[inline(always)]
    fn occupied(self, vector: Bits) -> u64 {
        (0..WORDS).fold(0, |mask, word| {
            mask | u64::from(vector.0[word] != 0) << word
        })
    }

    #[inline(always)]
    fn ones(self, vector: Bits) -> usize {
        vector.0.iter().map(|word| word.count_ones() as usize).sum()
    }
}

macro_rules! operators {
    ($($name:ident $method:ident),*) => {$(
        impl $name for Bits {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(array::from_fn(|word| self.0[word].$method(other.0[word])))
            }
        }
    )*};
}

operators!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl Not for Bits {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ Self([u64::MAX; WORDS])
    }
}

#[cfg(feature = "simd")]
#[derive(Clone, Copy)]
struct Wide<S>(S);

#[cfg(feature = "simd")]
mod wide {
    use fearless_simd::prelude::*;
    use fearless_simd::u64x8;

    use super::{Bits, Unit, WORDS, Wide};

    impl<S: Simd> Unit for Wide<S> {
        type Vector = u64x8<S>;

        #[inline(always)]
        fn load(self, words: &[u64; WORDS]) -> u64x8<S> {
            u64x8::load_array_ref(self.0, words)
        }

        #[inline(always)]
        fn store(self, vector: u64x8<S>) -> Bits {
            Bits(vector.to_array())
        }

        #[inline(always)]
        fn single(self, bit: usize) -> u64x8<S> {
            let is_its_word = self
                .load(&[0, 1, 2, 3, 4, 5, 6, 7])
                .simd_eq(bit as u64 / 64);
            is_its_word.select(
                u64x8::splat(self.0, 1 << (bit % 64)),
                u64x8::splat(self.0, 0),
            )
        }

        #[inline(always)]
        fn occupied(self, vector: u64x8<S>) -> u64 {
            (!vector.simd_eq(0)).to_bitmask()
        }

        #[inline(always)]
        fn ones(self, vector: u64x8<S>) -> usize {
            vector.count_ones().reduce_sum() as usize
        }
    }
}
