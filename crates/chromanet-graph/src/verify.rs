//! The checker of colorings. It shares no code with any algorithm that makes them.

use crate::{Attempt, Error, Graph, NodeId, Result};

/// What [`verify`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Verdict {
    color_count: usize,
    conflicts: Vec<(NodeId, NodeId)>,
}

impl Verdict {
    /// Whether no edge joins two nodes of one color.
    pub fn is_proper(&self) -> bool {
        self.conflicts.is_empty()
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.color_count
    }

    /// The edges whose ends share a color, in sorted order.
    pub fn conflicts(&self) -> &[(NodeId, NodeId)] {
        &self.conflicts
    }
}

/// Checks colors from any source, one for each node in order of id, against every edge.
///
/// # Errors
/// [`Error::WrongLength`].
pub fn verify(graph: &Graph, colors: &[u32]) -> Result<Verdict> {
    Error::check_length(graph.node_count(), colors.len())?;
    let conflicts = graph
        .edges()
        .filter(|(a, b)| colors[a.index()] == colors[b.index()])
        .collect();
    let mut distinct = colors.to_vec();
    distinct.sort_unstable();
    distinct.dedup();
    Ok(Verdict {
        color_count: distinct.len(),
        conflicts,
    })
}

impl Attempt {
    /// Records `colors`, drawn from a palette of that size, and counts their conflicts.
    ///
    /// # Errors
    /// [`Error::WrongLength`].
    pub fn new(graph: &Graph, colors: Vec<u32>, palette: usize) -> Result<Self> {
        let conflicts = verify(graph, &colors)?.conflicts().len();
        Ok(Self {
            colors,
            palette,
            conflicts,
        })
    }
}
