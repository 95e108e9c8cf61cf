//! Proper colorings.

use std::ops::Index;

use crate::{Error, Graph, NodeId, Result, verify};

/// A color for each node, such that no edge joins two nodes of one color.
///
/// With the `serde` feature it serializes as its list of colors. It has no `Deserialize`, since a
/// list is proper only against a graph: read a `Vec<u32>` and pass it to [`Coloring::new`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(transparent))]
pub struct Coloring {
    colors: Vec<u32>,
    #[cfg_attr(feature = "serde", serde(skip))]
    count: usize,
}

impl Coloring {
    /// Checks `colors`, one for each node in order of id, against the graph.
    ///
    /// # Errors
    /// [`Error::WrongLength`], or [`Error::Conflict`] with the first edge at fault.
    pub fn new(graph: &Graph, colors: Vec<u32>) -> Result<Self> {
        let verdict = verify(graph, &colors)?;
        match verdict.conflicts().first() {
            Some(&(a, b)) => Err(Error::Conflict(a, b)),
            None => Ok(Self {
                colors,
                count: verdict.color_count(),
            }),
        }
    }

    /// For chromanet's own greedy algorithms, which cannot make a conflict and would spend a
    /// good part of their time on the check. Debug builds still check. Not part of the API.
    #[doc(hidden)]
    pub fn trusted(graph: &Graph, colors: Vec<u32>, count: usize) -> Self {
        debug_assert!(
            verify(graph, &colors).is_ok_and(|v| v.is_proper() && v.color_count() == count)
        );
        Self { colors, count }
    }

    /// As [`Self::trusted`], where each node took the lowest color that no neighbor had, and there
    /// may be no [`Graph`] to check that against. Not part of the API.
    #[doc(hidden)]
    pub fn of_first_fit(colors: Vec<u32>) -> Self {
        let count = colors.iter().max().map_or(0, |&last| last as usize + 1);
        Self { colors, count }
    }

    /// A node's color. `coloring[node]` is the same, and takes a `usize` too.
    ///
    /// # Panics
    /// If the graph does not hold the node.
    #[inline]
    pub fn color(&self, node: NodeId) -> u32 {
        self.colors[node.index()]
    }

    /// Every node's color, in order of id.
    #[inline]
    pub fn colors(&self) -> &[u32] {
        &self.colors
    }

    /// As [`Self::colors`], with no copy.
    pub fn into_vec(self) -> Vec<u32> {
        self.colors
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.count
    }

    /// The nodes of each color in use, from the lowest color up. Each class is an independent set.
    pub fn classes(&self) -> Vec<Vec<NodeId>> {
        let mut nodes: Vec<NodeId> = (0..self.colors.len()).map(NodeId::from_index).collect();
        nodes.sort_by_key(|&node| self.color(node));
        nodes
            .chunk_by(|&a, &b| self.color(a) == self.color(b))
            .map(<[_]>::to_vec)
            .collect()
    }
}

impl From<Coloring> for Vec<u32> {
    fn from(coloring: Coloring) -> Self {
        coloring.colors
    }
}

impl Index<NodeId> for Coloring {
    type Output = u32;

    fn index(&self, node: NodeId) -> &u32 {
        &self.colors[node.index()]
    }
}

impl Index<usize> for Coloring {
    type Output = u32;

    fn index(&self, node: usize) -> &u32 {
        &self.colors[node]
    }
}
