//! The known complexes that are not scored.

/// How many known complexes a [`Protocol`](crate::Protocol) left out. Each counts under the first reason that fits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Excluded {
    pub(crate) absent: usize,
    pub(crate) incomplete: usize,
    pub(crate) too_small: usize,
    pub(crate) too_large: usize,
    pub(crate) repeated: usize,
}

impl Excluded {
    /// Those with no member in the network.
    pub fn absent(&self) -> usize {
        self.absent
    }

    /// Those with too small a share of their members in the network.
    pub fn incomplete(&self) -> usize {
        self.incomplete
    }

    /// Those with too few members in the network.
    pub fn too_small(&self) -> usize {
        self.too_small
    }

    /// Those with too many members in the network.
    pub fn too_large(&self) -> usize {
        self.too_large
    }

    /// Those that equal an earlier one, once both are cut to the network.
    pub fn repeated(&self) -> usize {
        self.repeated
    }

    /// All that were left out.
    pub fn total(&self) -> usize {
        self.absent + self.incomplete + self.too_small + self.too_large + self.repeated
    }
}
