//! The caller's own integers as nodes, and pairs of them as edges.

use std::fmt::Display;

use crate::{Error, NodeId, Result};

/// A type in which a caller may number nodes: an integer of up to 64 bits, a [`NodeId`], or a
/// reference to one.
pub trait Integer: Copy + Display {
    /// The number. A negative one wraps around, and so lies beyond every graph.
    fn wide(self) -> u64;

    /// The node of this number in a graph of `nodes` nodes.
    ///
    /// # Errors
    /// If there is none.
    #[inline]
    fn to_node(self, nodes: usize) -> Result<NodeId> {
        match u32::try_from(self.wide()) {
            Ok(id) => Error::check_node(NodeId::new(id), nodes),
            Err(_) => Err(Error::invalid_parameter(
                "a node",
                format!("must be from 0 up and under {nodes}, not {self}"),
            )),
        }
    }
}

macro_rules! integers {
    ($($type:ty),+) => {$(
        impl Integer for $type {
            #[inline]
            fn wide(self) -> u64 {
                self as u64
            }
        }
    )+};
}

integers!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

impl Integer for NodeId {
    #[inline]
    fn wide(self) -> u64 {
        self.get().into()
    }
}

impl<N: Integer> Integer for &N {
    #[inline]
    fn wide(self) -> u64 {
        (*self).wide()
    }
}

/// Two [`Integer`]s as a tuple or an array, or a reference to those.
pub trait Edge: Copy {
    /// Its ends in a graph of `nodes` nodes.
    ///
    /// # Errors
    /// If one is not a node.
    fn ends(self, nodes: usize) -> Result<[NodeId; 2]>;
}

impl<N: Integer> Edge for (N, N) {
    #[inline]
    fn ends(self, nodes: usize) -> Result<[NodeId; 2]> {
        Ok([self.0.to_node(nodes)?, self.1.to_node(nodes)?])
    }
}

impl<N: Integer> Edge for [N; 2] {
    #[inline]
    fn ends(self, nodes: usize) -> Result<[NodeId; 2]> {
        (self[0], self[1]).ends(nodes)
    }
}

impl<E: Edge> Edge for &E {
    #[inline]
    fn ends(self, nodes: usize) -> Result<[NodeId; 2]> {
        (*self).ends(nodes)
    }
}
