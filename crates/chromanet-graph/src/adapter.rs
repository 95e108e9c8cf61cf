//! Any petgraph graph as a [`Topology`], with answers under its own node ids.

use std::collections::HashMap;
use std::hash::Hash;
use std::ops::Index;
use std::sync::OnceLock;

use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::{EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};

use crate::traits::topology_of_held_graph;
use crate::{Colorer, Coloring, Error, Graph, Network, NetworkBuilder, NodeId, Result, Topology};

/// A petgraph graph with its nodes numbered from 0, in petgraph's order.
///
/// `G` is a reference, such as `&UnGraph<N, E>`.
///
/// `Graph`, `StableGraph` with holes, `GraphMap` and the others all go in. Directions, loops and
/// parallel edges are ignored. The adapter copies the edges once, in linear time.
///
/// ```
/// use chromanet_graph::{PetgraphAdapter, stats::Stats};
/// use petgraph::graph::DiGraph;
///
/// let graph = DiGraph::<(), ()>::from_edges([(0, 1), (1, 0), (1, 2)]);
/// let adapter = PetgraphAdapter::new(&graph)?;
/// assert_eq!(Stats::of(adapter.graph()).edges(), 2);
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PetgraphAdapter<G> {
    source: G,
    graph: Graph,
    /// Petgraph's index of each of our nodes, in rising order; `None` where the two are equal.
    indices: Option<Vec<usize>>,
}

impl<G: IntoEdgeReferences + IntoNodeIdentifiers + NodeIndexable> PetgraphAdapter<G> {
    /// Reads the graph.
    ///
    /// # Errors
    /// [`Error::TooLarge`].
    pub fn new(source: G) -> Result<Self> {
        let (nodes, bound) = (source.node_identifiers().count(), source.node_bound());
        if nodes > Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        let (mut indices, mut ids) = (None, Vec::new());
        if nodes != bound {
            let mut used: Vec<usize> = source
                .node_identifiers()
                .map(|n| source.to_index(n))
                .collect();
            used.sort_unstable();
            ids = vec![0; bound];
            used.iter()
                .zip(0..)
                .for_each(|(&index, id)| ids[index] = id);
            indices = Some(used);
        }
        let id = |node| {
            let index = source.to_index(node);
            ids.get(index).copied().unwrap_or(index as u32)
        };
        let mut pairs: Vec<[u32; 2]> = source
            .edge_references()
            .map(|e| [id(e.source()), id(e.target())])
            .collect();
        pairs.retain(|[a, b]| a != b);
        if pairs.len() > Graph::MAX_EDGES {
            return Err(Error::TooLarge);
        }
        let graph = Graph::from_pairs(nodes, pairs.iter().copied());
        Ok(Self {
            source,
            graph,
            indices,
        })
    }

    /// The graph with names and weights, for the detectors and the writers. Its node ids are this
    /// adapter's, so [`Self::original`] leads back. Of parallel edges the largest weight counts.
    ///
    /// ```
    /// use chromanet_graph::PetgraphAdapter;
    /// use petgraph::graph::UnGraph;
    ///
    /// let mut graph = UnGraph::<&str, f64>::default();
    /// let (a, b) = (graph.add_node("ARP2"), graph.add_node("ARP3"));
    /// graph.add_edge(a, b, 0.9);
    /// let adapter = PetgraphAdapter::new(&graph)?;
    /// let network = adapter.to_network(|node| graph[node], |edge| Some(*edge.weight()))?;
    ///
    /// let back = network.to_petgraph();
    /// assert_eq!((back[a].as_str(), back[back.find_edge(a, b).unwrap()]), ("ARP2", 0.9));
    /// # Ok::<(), chromanet_graph::Error>(())
    /// ```
    ///
    /// # Errors
    /// If two nodes get one name, or a weight is not finite.
    pub fn to_network<S: AsRef<str>>(
        &self,
        mut name: impl FnMut(G::NodeId) -> S,
        mut weight: impl FnMut(G::EdgeRef) -> Option<f64>,
    ) -> Result<Network> {
        let names = self.graph.nodes().map(|node| name(self.original(node)));
        let mut builder = NetworkBuilder::with_names(names)?;
        for edge in self.source.edge_references() {
            if let Some((a, b)) = self.node(edge.source()).zip(self.node(edge.target())) {
                builder.add_edge(a, b, weight(edge))?;
            }
        }
        Ok(builder.build().0)
    }
}

impl<G: NodeIndexable> PetgraphAdapter<G> {
    /// The copy that algorithms run on.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Petgraph's id for one of our nodes.
    ///
    /// # Panics
    /// If [`Self::graph`] does not hold the node.
    pub fn original(&self, node: NodeId) -> G::NodeId {
        assert!(
            node.index() < self.graph.node_count(),
            "node {node} is not in the graph"
        );
        let index = self
            .indices
            .as_ref()
            .map_or(node.index(), |indices| indices[node.index()]);
        self.source.from_index(index)
    }

    /// Our id for one of petgraph's nodes; `None` for a hole.
    ///
    /// # Panics
    /// Where petgraph's `to_index` does: for a value that is not in a `GraphMap`.
    pub fn node(&self, original: G::NodeId) -> Option<NodeId> {
        let index = self.source.to_index(original);
        let place = match &self.indices {
            Some(indices) => indices.binary_search(&index).ok(),
            None => (index < self.graph.node_count()).then_some(index),
        };
        place.map(NodeId::from_index)
    }

    /// Colors the graph. The adapter can color it again, with no further copy.
    ///
    /// # Errors
    /// The colorer's.
    pub fn color(&self, colorer: &dyn Colorer) -> Result<NodeColors<G::NodeId>> {
        let coloring = colorer.color(&self.graph)?;
        Error::check_length(self.graph.node_count(), coloring.colors().len())?;
        Ok(NodeColors {
            nodes: self.graph.nodes().map(|node| self.original(node)).collect(),
            coloring,
            by_node: OnceLock::new(),
        })
    }
}

impl<G> Topology for PetgraphAdapter<G> {
    topology_of_held_graph!(self => &self.graph);
}

impl Graph {
    /// A copy as petgraph's graph, in which each node has its id as its index.
    pub fn to_petgraph(&self) -> UnGraph<(), ()> {
        to_petgraph(
            self.nodes().map(drop),
            self.edges().map(|(a, b)| (a, b, ())),
        )
    }
}

impl Network {
    /// As [`Graph::to_petgraph`], with the names and the weights. With no weights each edge has 1.
    pub fn to_petgraph(&self) -> UnGraph<String, f64> {
        to_petgraph(self.names().map(str::to_owned), self.weighted_edges())
    }
}

fn to_petgraph<N, E>(
    nodes: impl Iterator<Item = N>,
    edges: impl Iterator<Item = (NodeId, NodeId, E)>,
) -> UnGraph<N, E> {
    let mut copy = UnGraph::default();
    for node in nodes {
        copy.add_node(node);
    }
    for (a, b, weight) in edges {
        copy.add_edge(NodeIndex::new(a.index()), NodeIndex::new(b.index()), weight);
    }
    copy
}

/// A coloring under petgraph's node ids, so that `colors[node]` is a node's color. It does not
/// borrow the graph.
#[derive(Clone, Debug)]
pub struct NodeColors<N> {
    nodes: Vec<N>,
    coloring: Coloring,
    by_node: OnceLock<HashMap<N, u32>>,
}

impl<N: Copy> NodeColors<N> {
    /// Every node with its color, in petgraph's order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (N, u32)> + '_ {
        let colors = self.coloring.colors().iter().copied();
        self.nodes.iter().copied().zip(colors)
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.coloring.color_count()
    }

    /// The nodes of each color in use, from the lowest color up.
    pub fn classes(&self) -> Vec<Vec<N>> {
        let originals = |class: Vec<NodeId>| class.iter().map(|n| self.nodes[n.index()]).collect();
        self.coloring.classes().into_iter().map(originals).collect()
    }

    /// The colors in the order of [`Self::iter`]. That is by index, unless the graph has holes.
    pub fn into_vec(self) -> Vec<u32> {
        self.coloring.into_vec()
    }
}

impl<N: Copy + Eq + Hash> NodeColors<N> {
    /// A node's color, if the graph had that node.
    pub fn get(&self, node: N) -> Option<u32> {
        self.by_node().get(&node).copied()
    }

    fn by_node(&self) -> &HashMap<N, u32> {
        self.by_node.get_or_init(|| self.iter().collect())
    }
}

impl<N: Copy + Eq + Hash> Index<N> for NodeColors<N> {
    type Output = u32;

    fn index(&self, node: N) -> &u32 {
        let color = self.by_node().get(&node);
        color.expect("the node was not in the graph")
    }
}
