//! The entries of a move table.

/// A count of neighbors, whose top bit says that the move is barred. The narrower the type, the
/// more entries one vector instruction handles.
pub(super) trait Cell: Copy + Ord + From<u8> + Send + 'static {
    const ZERO: Self;
    const ONE: Self;
    /// The top bit alone.
    const BAR: Self;
    const MAX: Self;
    /// The highest count.
    const LIMIT: usize;

    fn count(self) -> usize;
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn capped_plus(self, other: Self) -> Self;
    /// Bars an open move, or opens a barred one.
    fn flipped(self) -> Self;
    /// [`Self::LIMIT`] less the count.
    fn headroom(self) -> Self;
}

macro_rules! cells {
    ($($cell:ty),*) => {$(
        impl Cell for $cell {
            const ZERO: Self = 0;
            const ONE: Self = 1;
            const BAR: Self = 1 << (<$cell>::BITS - 1);
            const MAX: Self = <$cell>::MAX;
            const LIMIT: usize = Self::BAR as usize - 1;

            #[inline]
            fn count(self) -> usize {
                self as usize & Self::LIMIT
            }

            #[inline]
            fn plus(self, other: Self) -> Self {
                self.wrapping_add(other)
            }

            #[inline]
            fn minus(self, other: Self) -> Self {
                self.wrapping_sub(other)
            }

            #[inline]
            fn capped_plus(self, other: Self) -> Self {
                self.saturating_add(other)
            }

            #[inline]
            fn flipped(self) -> Self {
                self ^ Self::BAR
            }

            #[inline]
            fn headroom(self) -> Self {
                !(self | Self::BAR)
            }
        }
    )*};
}

cells!(u8, u16, u32);
