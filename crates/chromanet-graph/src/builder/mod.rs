//! Building a graph edge by edge.

mod rows;

use std::collections::HashSet;

use crate::{Edge, Error, Graph, NodeId, Result};

/// What a builder left out to keep its graph simple.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dropped {
    pub(crate) loops: u64,
    pub(crate) repeats: u64,
}

impl Dropped {
    /// Edges from a node to itself. The node is kept.
    pub fn loops(&self) -> u64 {
        self.loops
    }

    /// Edges that had been added before, in either direction.
    pub fn repeats(&self) -> u64 {
        self.repeats
    }
}

/// Edges with a value each. Whenever the list has doubled, its repeats are merged if they are many,
/// so memory follows the graph and not the number of times that its edges are listed.
#[derive(Clone, Debug, Default)]
pub(crate) struct EdgeList<V> {
    edges: Vec<([u32; 2], V)>,
    /// So many edges at the start are sorted and distinct.
    merged: usize,
    /// The length when repeats were last looked for.
    checked: usize,
    dropped: Dropped,
}

fn key<V>(&([a, b], _): &([u32; 2], V)) -> u64 {
    u64::from(a) << 32 | u64::from(b)
}

impl<V: Copy + PartialOrd + Sync> EdgeList<V> {
    /// Below this length a merge saves too little to be worth its sort.
    const FIRST_MERGE: usize = 1 << 20;

    #[inline]
    pub(crate) fn push(&mut self, a: NodeId, b: NodeId, value: V) -> Result<()> {
        if a == b {
            self.dropped.loops += 1;
            return Ok(());
        }
        let next_check = self.checked.saturating_mul(2);
        if self.edges.len() >= next_check.clamp(Self::FIRST_MERGE, Graph::MAX_EDGES) {
            self.make_room()?;
        }
        self.edges.push(([a.min(b).get(), a.max(b).get()], value));
        Ok(())
    }

    #[cold]
    fn make_room(&mut self) -> Result<()> {
        if self.len() >= Graph::MAX_EDGES || self.distinct_share() < 0.9 {
            self.merge();
        }
        self.checked = self.len();
        match self.len() < Graph::MAX_EDGES {
            true => Ok(()),
            false => Err(Error::TooLarge),
        }
    }

    /// Estimates the share of the list that a merge would keep, from the edges whose hash starts
    /// with eight zeros.
    fn distinct_share(&self) -> f64 {
        let hash = |key: u64| (key ^ key >> 29).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let keys = self.edges.iter().map(key);
        let sample: HashSet<u64> = keys.filter(|&key| hash(key) >> 56 == 0).collect();
        256.0 * sample.len() as f64 / self.len() as f64
    }

    /// Gives each node the id at its place. Edges may become loops or repeats.
    pub(crate) fn renumber(&mut self, ids: &[NodeId]) {
        let before = self.len();
        self.edges.retain_mut(|(ends, _)| {
            let [a, b] = ends.map(|end| ids[end as usize].get());
            *ends = [a.min(b), a.max(b)];
            a != b
        });
        self.dropped.loops += (before - self.len()) as u64;
        self.merged = 0;
    }

    /// Sorts the edges and keeps each once, with its largest value.
    pub(crate) fn merge(&mut self) -> &[([u32; 2], V)] {
        let before = self.edges.len();
        if before > self.merged {
            // The stable sort finds the sorted runs and only merges them.
            let new = &mut self.edges[self.merged..];
            let in_order = new
                .windows(2)
                .take_while(|two| key(&two[0]) <= key(&two[1]));
            let sorted = in_order.count();
            new[sorted..].sort_unstable_by_key(key);
            self.edges.sort_by_key(key);
            self.edges.dedup_by(|later, kept| {
                let repeat = later.0 == kept.0;
                if repeat && later.1 > kept.1 {
                    kept.1 = later.1;
                }
                repeat
            });
            self.merged = self.edges.len();
            self.dropped.repeats += (before - self.merged) as u64;
        }
        &self.edges
    }

    pub(crate) fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.edges.iter_mut().map(|edge| &mut edge.1)
    }

    pub(crate) fn len(&self) -> usize {
        self.edges.len()
    }

    /// The graph, with the largest that `value` gives for each of its arcs.
    pub(crate) fn into_graph<W: Copy + Default + PartialOrd + Send>(
        mut self,
        nodes: usize,
        value: impl Fn(V) -> W + Sync,
    ) -> (Graph, Vec<W>, Dropped) {
        if self.len() > Self::FIRST_MERGE && self.distinct_share() < 0.55 {
            self.merge();
        }
        let listed = self.len();
        let (graph, values) = rows::lay_out(nodes, self.edges, value);
        self.dropped.repeats += (listed - graph.edge_count()) as u64;
        (graph, values, self.dropped)
    }
}

/// Builds a [`Graph`], and counts the loops and repeated edges that it drops.
///
/// ```
/// use chromanet_graph::{GraphBuilder, NodeId};
///
/// let (a, b) = (NodeId::new(0), NodeId::new(1));
/// let mut builder = GraphBuilder::new(2)?;
/// for (from, to) in [(a, a), (a, b), (b, a)] {
///     builder.add_edge(from, to)?;
/// }
/// let (graph, dropped) = builder.build();
/// assert_eq!((graph.edge_count(), dropped.loops(), dropped.repeats()), (1, 1, 1));
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct GraphBuilder {
    nodes: usize,
    edges: EdgeList<()>,
}

impl GraphBuilder {
    /// A builder for a graph of `nodes` nodes.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past [`Graph::MAX_NODES`].
    pub fn new(nodes: usize) -> Result<Self> {
        if nodes > Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        Ok(Self {
            nodes,
            edges: EdgeList::default(),
        })
    }

    /// Adds an edge.
    ///
    /// # Errors
    /// [`Error::UnknownNode`] and [`Error::TooLarge`].
    #[inline]
    pub fn add_edge(&mut self, a: NodeId, b: NodeId) -> Result<()> {
        self.edges.push(
            Error::check_node(a, self.nodes)?,
            Error::check_node(b, self.nodes)?,
            (),
        )
    }

    /// The graph, and what was left out of it.
    pub fn build(self) -> (Graph, Dropped) {
        let (graph, _, dropped) = self.edges.into_graph(self.nodes, |()| ());
        (graph, dropped)
    }
}

impl Graph {
    /// A graph of `nodes` nodes with these edges. Loops and repeats are dropped; use a
    /// [`GraphBuilder`] to count them.
    ///
    /// An [`Edge`] is a tuple or an array of two integers of any type, or a reference to one.
    ///
    /// # Errors
    /// For an end that is negative or not under `nodes`, and [`Error::TooLarge`].
    pub fn from_edges(nodes: usize, edges: impl IntoIterator<Item = impl Edge>) -> Result<Self> {
        let mut builder = GraphBuilder::new(nodes)?;
        for edge in edges {
            let [a, b] = edge.ends(nodes)?;
            builder.edges.push(a, b, ())?;
        }
        Ok(builder.build().0)
    }

    /// A graph of `nodes` nodes and no edge.
    ///
    /// # Errors
    /// [`Error::TooLarge`].
    pub fn edgeless(nodes: usize) -> Result<Self> {
        Ok(GraphBuilder::new(nodes)?.build().0)
    }
}
