//! Reading a [`Topology`] where it lies. For chromanet's own crates; not part of the API.

use std::borrow::Cow;
use std::hash::{BuildHasher, RandomState};
use std::hint::select_unpredictable;

use crate::graph::{by_degree, degrees};
use crate::random::Stream;
use crate::{Error, Graph, NodeId, Result, Topology};

/// A simple undirected graph, for a pass that reads each node's row once.
///
/// A topology that lists each edge once from each end stays where it is. Any other is copied.
pub struct Rows<'a>(Source<'a>);

enum Source<'a> {
    Graph(Cow<'a, Graph>),
    /// With the offsets that its rows would have in a [`Graph`].
    InPlace(&'a dyn Topology, Vec<u32>),
}

impl<'a> From<&'a Graph> for Rows<'a> {
    fn from(graph: &'a Graph) -> Self {
        Self(Source::Graph(Cow::Borrowed(graph)))
    }
}

impl<'a> Rows<'a> {
    /// Checks every row.
    ///
    /// # Errors
    /// As [`Topology::to_graph`].
    pub fn of(topology: &'a dyn Topology) -> Result<Self> {
        if let Some(graph) = topology.as_graph() {
            return Ok(graph.into());
        }
        Ok(Self(match offsets_in_place(topology)? {
            Some(offsets) => Source::InPlace(topology, offsets),
            None => Source::Graph(topology.to_graph()?),
        }))
    }

    /// The sums of the degrees before each node, and last the sum of all.
    #[inline]
    pub fn offsets(&self) -> &[u32] {
        match &self.0 {
            Source::Graph(graph) => graph.offsets(),
            Source::InPlace(_, offsets) => offsets,
        }
    }

    /// As [`Graph::node_count`].
    pub fn node_count(&self) -> usize {
        self.offsets().len() - 1
    }

    /// As [`Graph::edge_count`].
    pub fn edge_count(&self) -> usize {
        self.offsets()[self.node_count()] as usize / 2
    }

    /// As [`Graph::degree`].
    #[inline]
    pub fn degree(&self, node: NodeId) -> usize {
        let offsets = self.offsets();
        (offsets[node.index() + 1] - offsets[node.index()]) as usize
    }

    /// As [`Graph::degrees`].
    #[inline]
    pub fn degrees(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
        degrees(self.offsets())
    }

    /// As [`Graph::max_degree`].
    pub fn max_degree(&self) -> usize {
        self.degrees().max().unwrap_or(0)
    }

    /// As [`Graph::nodes_by_degree`].
    pub fn nodes_by_degree(&self) -> Vec<NodeId> {
        by_degree(self.offsets())
    }

    /// All rows end to end, if they are stored so.
    #[inline]
    pub fn all_neighbors(&self) -> Option<&[NodeId]> {
        match &self.0 {
            Source::Graph(graph) => Some(graph.all_neighbors()),
            Source::InPlace(..) => None,
        }
    }

    /// A node's neighbors, once each and in any order. The node itself may be among them.
    #[inline]
    pub fn row<'b>(&'b self, node: NodeId, buffer: &'b mut Vec<NodeId>) -> &'b [NodeId] {
        match &self.0 {
            Source::Graph(graph) => graph.neighbors(node),
            Source::InPlace(topology, _) => {
                buffer.clear();
                let read = topology.append_neighbors(node, buffer);
                read.expect("the row has been read before");
                buffer
            }
        }
    }
}

/// `None` if a row repeats a node, or an edge is listed from only one end.
fn offsets_in_place(topology: &dyn Topology) -> Result<Option<Vec<u32>>> {
    let nodes = topology.node_count();
    let mut tally = Tally::new(nodes)?;
    // Only rows that are not sorted touch these pages.
    let (mut row, mut listed_by) = (Vec::new(), vec![0u32; nodes]);
    for node in (0..nodes as u32).map(NodeId::new) {
        row.clear();
        topology.append_neighbors(node, &mut row)?;
        tally.add(node, &row)?;
        let mark = node.get() + 1;
        let is_repeat = |other: &NodeId| std::mem::replace(&mut listed_by[other.index()], mark);
        if !rises(&row) && row.iter().map(is_repeat).any(|earlier| earlier == mark) {
            return Ok(None);
        }
    }
    Ok(tally.is_symmetric().then_some(tally.offsets))
}

/// The graph of any topology, in one pass if that lists each edge from both ends.
pub(crate) fn copy<T: Topology + ?Sized>(topology: &T) -> Result<Graph> {
    let nodes = topology.node_count();
    let mut tally = Tally::new(nodes)?;
    let (mut row, mut targets) = (Vec::new(), Vec::new());
    for node in (0..nodes as u32).map(NodeId::new) {
        row.clear();
        topology.append_neighbors(node, &mut row)?;
        if !rises(&row) {
            row.sort_unstable();
            row.dedup();
        }
        if tally.add(node, &row)? < row.len() {
            row.retain(|&other| other != node);
        }
        targets.extend_from_slice(&row);
    }
    if tally.is_symmetric() {
        targets.shrink_to_fit();
        return Ok(Graph::from_rows(tally.offsets, targets));
    } else if targets.len() > Graph::MAX_EDGES {
        return Err(Error::TooLarge);
    }
    let pairs = tally.offsets.windows(2).zip(0..).flat_map(|(ends, node)| {
        let row = &targets[ends[0] as usize..ends[1] as usize];
        row.iter().map(move |other| [node, other.get()])
    });
    Ok(Graph::from_pairs(nodes, pairs))
}

/// With no early exit, so that it vectorizes.
#[inline]
fn rises(row: &[NodeId]) -> bool {
    let pairs = row.iter().zip(row.iter().skip(1));
    pairs.fold(true, |rises, (a, b)| rises & (a < b))
}

/// Counts rows as they pass, and tells whether they are symmetric without keeping any.
///
/// Each node has a random key. An entry above the diagonal adds the product of its row's key and
/// its column's, and one below takes it away. Symmetric rows sum to 0. Any others do so by a chance
/// of under 10⁻¹⁷, since the keys are new each time.
struct Tally {
    keys: Vec<u64>,
    sum: u64,
    offsets: Vec<u32>,
}

impl Tally {
    fn new(nodes: usize) -> Result<Self> {
        if nodes > Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        let mut stream = Stream::new(RandomState::new().hash_one(nodes));
        let mut offsets = Vec::with_capacity(nodes + 1);
        offsets.push(0);
        Ok(Self {
            keys: (0..nodes).map(|_| stream.word()).collect(),
            sum: 0,
            offsets,
        })
    }

    /// Takes the next node's row, and returns how many of its entries are other nodes.
    #[inline]
    fn add(&mut self, node: NodeId, row: &[NodeId]) -> Result<usize> {
        let (nodes, mut sum) = (self.keys.len(), 0u64);
        for &other in row {
            let key = self.keys[Error::check_node(other, nodes)?.index()];
            sum = sum.wrapping_add(select_unpredictable(other < node, key.wrapping_neg(), key));
        }
        let loops: u32 = row.iter().map(|&other| u32::from(other == node)).sum();
        let (own, degree) = (self.keys[node.index()], row.len() - loops as usize);
        sum = sum.wrapping_sub(own.wrapping_mul(loops.into()));
        self.sum = self.sum.wrapping_add(own.wrapping_mul(sum));
        let end = u32::try_from(u64::from(self.offsets[node.index()]) + degree as u64);
        self.offsets.push(end.map_err(|_| Error::TooLarge)?);
        Ok(degree)
    }

    fn is_symmetric(&self) -> bool {
        self.sum == 0
    }
}
