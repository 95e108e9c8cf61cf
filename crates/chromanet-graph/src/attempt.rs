//! Failed attempts at a coloring.

/// The nearest that a failed search came to a coloring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Attempt {
    pub(crate) colors: Vec<u32>,
    pub(crate) palette: usize,
    pub(crate) conflicts: usize,
}

impl Attempt {
    /// Every node's color, in order of id.
    pub fn colors(&self) -> &[u32] {
        &self.colors
    }

    /// The number of colors that the search was allowed.
    pub fn palette(&self) -> usize {
        self.palette
    }

    /// The number of edges whose ends share a color.
    pub fn conflicts(&self) -> usize {
        self.conflicts
    }
}
