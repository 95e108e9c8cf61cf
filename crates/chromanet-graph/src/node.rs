//! Node ids.

use std::fmt;

/// The most nodes, and the most edges, so that both ends of every edge can be counted in a `u32`.
pub(crate) const MAX_COUNT: usize = i32::MAX as usize;

/// A node of a graph. The ids of a graph with `n` nodes are 0 to `n - 1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(transparent)]
pub struct NodeId(u32);

impl NodeId {
    /// The node with this id.
    #[inline]
    pub const fn new(id: u32) -> Self {
        Self(id)
    }

    /// The node at this place in a per-node slice.
    ///
    /// # Panics
    /// If `index` does not fit in 32 bits, as no node's does.
    #[inline]
    pub const fn from_index(index: usize) -> Self {
        assert!(index <= u32::MAX as usize, "a node id must fit in 32 bits");
        Self(index as u32)
    }

    /// The id as a number.
    #[inline]
    pub const fn get(self) -> u32 {
        self.0
    }

    /// The node's place in a per-node slice.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl From<u32> for NodeId {
    #[inline]
    fn from(id: u32) -> Self {
        Self(id)
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
