//! The caller's own lists of neighbors as a [`Topology`].

use crate::{Error, Integer, NodeId, Result, Topology};

/// Compressed sparse rows in the caller's own arrays, of any [`Integer`] types: the neighbors of
/// node `v` are `indices[offsets[v]..offsets[v + 1]]`. The columns of a square matrix do as well.
///
/// Diagonal entries are ignored, and a row may be in any order. DSATUR and the first-fit passes
/// read a symmetric pattern in place. A pattern that has only one triangle, is not symmetric or
/// repeats an entry is colored as the graph with an edge for each entry, from a copy.
///
/// ```
/// use chromanet_graph::{Csr, Topology};
///
/// let (offsets, indices) = ([0_usize, 2, 5, 7], [0_i32, 1, 0, 1, 2, 1, 2]);
/// let tridiagonal = Csr::new(&offsets, &indices)?;
/// assert_eq!(tridiagonal.to_graph()?.edge_count(), 2);
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Csr<'a, O, I> {
    offsets: &'a [O],
    indices: &'a [I],
}

impl<'a, O: Integer, I: Integer> Csr<'a, O, I> {
    /// Borrows the arrays, in constant time. Each row is checked when it is read, so a bad entry is
    /// an error of the call that takes this.
    ///
    /// # Errors
    /// Unless the offsets start at 0 and end at the number of indices.
    pub fn new(offsets: &'a [O], indices: &'a [I]) -> Result<Self> {
        let length = indices.len();
        let found = match (offsets.first(), offsets.last()) {
            (Some(first), Some(last)) if [first.wide(), last.wide()] == [0, length as u64] => {
                return Ok(Self { offsets, indices });
            }
            (Some(first), Some(last)) => format!("they run from {first} to {last}"),
            _ => "there are none".to_owned(),
        };
        let reason = format!("must run from 0 to {length}, the number of indices, but {found}");
        Err(Error::invalid_parameter("offsets", reason))
    }

    #[inline]
    fn row(&self, node: NodeId) -> Result<&'a [I]> {
        let (start, end) = (self.offsets[node.index()], self.offsets[node.index() + 1]);
        let place = |offset: O| usize::try_from(offset.wide()).unwrap_or(usize::MAX);
        self.indices.get(place(start)..place(end)).ok_or_else(|| {
            let length = self.indices.len();
            let reason =
                format!("must rise to {length}, but row {node} runs from {start} to {end}");
            Error::invalid_parameter("offsets", reason)
        })
    }
}

/// What [`Topology::for_each_neighbor`], which cannot fail, gives for a bad entry.
const NO_NODE: NodeId = NodeId::new(u32::MAX);

fn visit_all<N: Integer>(row: &[N], visit: &mut dyn FnMut(NodeId)) {
    for entry in row {
        visit(u32::try_from(entry.wide()).map_or(NO_NODE, NodeId::new));
    }
}

/// Narrows all entries first and asks afterwards whether that lost any bits, which vectorizes.
#[inline]
fn append_all<N: Integer>(row: &[N], nodes: usize, to: &mut Vec<NodeId>) -> Result<()> {
    let mut bits = 0;
    to.extend(row.iter().map(|entry| {
        bits |= entry.wide();
        NodeId::new(entry.wide() as u32)
    }));
    match u32::try_from(bits) {
        Ok(_) => Ok(()),
        Err(_) => row.iter().try_for_each(|n| n.to_node(nodes).map(drop)),
    }
}

impl<O: Integer, I: Integer> Topology for Csr<'_, O, I> {
    fn node_count(&self) -> usize {
        self.offsets.len() - 1
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        match self.row(node) {
            Ok(row) => visit_all(row, visit),
            Err(_) => visit(NO_NODE),
        }
    }

    fn append_neighbors(&self, node: NodeId, to: &mut Vec<NodeId>) -> Result<()> {
        append_all(self.row(node)?, self.node_count(), to)
    }
}

/// Lists of neighbors, such as a `Vec<Vec<usize>>`.
impl<N: Integer> Topology for Vec<Vec<N>> {
    fn node_count(&self) -> usize {
        self.len()
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        self.as_slice().for_each_neighbor(node, visit);
    }

    fn append_neighbors(&self, node: NodeId, to: &mut Vec<NodeId>) -> Result<()> {
        self.as_slice().append_neighbors(node, to)
    }
}

impl<N: Integer> Topology for [Vec<N>] {
    fn node_count(&self) -> usize {
        self.len()
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        visit_all(&self[node.index()], visit);
    }

    fn append_neighbors(&self, node: NodeId, to: &mut Vec<NodeId>) -> Result<()> {
        append_all(&self[node.index()], self.len(), to)
    }
}
