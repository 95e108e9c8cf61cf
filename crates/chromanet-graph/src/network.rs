//! A graph with names and weights.

use std::sync::Arc;

use crate::builder::EdgeList;
use crate::names::{LazyNames, Names};
use crate::{Dropped, Error, Graph, NodeId, Result};

/// A [`Graph`] whose nodes have distinct names, and whose edges may have finite weights.
///
/// ```
/// use chromanet_graph::NetworkBuilder;
///
/// let mut builder = NetworkBuilder::new();
/// builder.add_named_edge("ACT1", "COF1", Some(0.4))?;
/// builder.add_named_edge("COF1", "ACT1", Some(0.9))?;
/// let (network, dropped) = builder.build();
/// let (a, b) = (network.node("ACT1").unwrap(), network.node("COF1").unwrap());
/// assert_eq!((network.weight(a, b), dropped.repeats()), (Some(0.9), 1));
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network {
    graph: Graph,
    names: Arc<LazyNames>,
    /// One for each end of each edge, indexed by [`Graph::arcs`].
    weights: Option<Vec<f64>>,
}

impl Network {
    /// A network with these names, in order of id, and no weights.
    ///
    /// # Errors
    /// Unless each node gets one name, and a name of its own.
    pub fn new(graph: Graph, names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut table = Names::default();
        for (place, name) in names.into_iter().enumerate() {
            let name = name.as_ref();
            if table.intern(name)?.index() != place {
                return Err(Error::invalid_parameter(
                    "names",
                    format!("lists {name:?} twice"),
                ));
            }
        }
        Error::check_length(graph.node_count(), table.by_id.len())?;
        Ok(Self {
            graph,
            names: LazyNames::of_names(table),
            weights: None,
        })
    }

    /// A network whose names are these numbers, which must be distinct. They become text only when
    /// a name is asked for.
    ///
    /// # Errors
    /// [`Error::WrongLength`].
    #[doc(hidden)]
    pub fn numbered(graph: Graph, numbers: Vec<i64>) -> Result<Self> {
        Error::check_length(graph.node_count(), numbers.len())?;
        Ok(Self {
            graph,
            names: LazyNames::of_numbers(numbers),
            weights: None,
        })
    }

    /// The same nodes and names on other edges, as after rewiring. It has no weights.
    ///
    /// # Errors
    /// [`Error::WrongLength`] if `graph` has another number of nodes.
    pub fn with_graph(&self, graph: Graph) -> Result<Self> {
        Error::check_length(self.graph.node_count(), graph.node_count())?;
        Ok(Self {
            graph,
            names: Arc::clone(&self.names),
            weights: None,
        })
    }

    /// The network with these weights, one for each edge in the order of [`Graph::edges`].
    ///
    /// # Errors
    /// Unless there is one finite weight for each edge.
    pub fn with_weights(mut self, weights: impl IntoIterator<Item = f64>) -> Result<Self> {
        let weights: Vec<f64> = weights.into_iter().map(finite).collect::<Result<_>>()?;
        let (found, edges) = (weights.len(), self.graph.edge_count());
        if found != edges {
            let reason = format!("must number {edges}, as the edges do, not {found}");
            return Err(Error::invalid_parameter("weights", reason));
        }
        self.weights = Some(spread(&self.graph, weights.into_iter()));
        Ok(self)
    }

    /// The graph.
    #[inline]
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// A node's name.
    ///
    /// # Panics
    /// If the network does not hold the node.
    #[inline]
    pub fn name(&self, node: NodeId) -> &str {
        &self.names.get().by_id[node.index()]
    }

    /// Every name, in order of id.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        self.names.get().by_id.iter().map(|name| &**name)
    }

    /// The node with exactly this name.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        self.names.get().ids.get(name).copied()
    }

    /// Whether the edges have weights.
    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    /// The weights of a node's edges, in the order of [`Graph::neighbors`].
    ///
    /// # Panics
    /// If the network has weights and does not hold the node.
    #[inline]
    pub fn weights(&self, node: NodeId) -> Option<&[f64]> {
        self.weights
            .as_ref()
            .map(|weights| &weights[self.graph.arcs(node)])
    }

    /// The weight of an edge: 1 in a network with no weights, `None` if there is no such edge.
    ///
    /// # Panics
    /// If the network does not hold `a`.
    pub fn weight(&self, a: NodeId, b: NodeId) -> Option<f64> {
        let place = self.graph.neighbors(a).binary_search(&b).ok()?;
        Some(self.weights(a).map_or(1.0, |weights| weights[place]))
    }
}

impl From<Graph> for Network {
    /// Names each node by its id: `0`, `1` and so on.
    fn from(graph: Graph) -> Self {
        Self {
            names: LazyNames::of_numbers((0..graph.node_count() as i64).collect()),
            graph,
            weights: None,
        }
    }
}

#[inline]
fn finite(weight: f64) -> Result<f64> {
    if weight.is_finite() {
        Ok(weight)
    } else {
        Err(Error::invalid_parameter(
            "a weight",
            format!("must be a finite number, not {weight}"),
        ))
    }
}

/// Copies each edge's weight to both of its ends. Sorted edges fill every row from left to right.
fn spread(graph: &Graph, weights: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut next: Vec<usize> = graph.nodes().map(|node| graph.arcs(node).start).collect();
    let mut spread = vec![0.0; 2 * graph.edge_count()];
    for ((a, b), weight) in graph.edges().zip(weights) {
        for end in [a, b] {
            spread[next[end.index()]] = weight;
            next[end.index()] += 1;
        }
    }
    spread
}

/// Builds a [`Network`]. Nodes get ids in the order in which they are first named.
///
/// An edge added twice keeps its larger weight. The network has weights if any edge was given
/// one, and an edge that never was then has the lowest of their weights.
#[derive(Clone, Debug, Default)]
pub struct NetworkBuilder {
    names: Names,
    edges: EdgeList<f64>,
    /// Whether some edge came with a weight, and whether some came with none.
    weighted: bool,
    unweighted: bool,
}

impl NetworkBuilder {
    /// Stands for "no weight", and loses to every real one when repeats merge.
    const UNWEIGHTED: f64 = f64::NEG_INFINITY;

    /// A builder with no nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// The node with this name, added if it is new.
    ///
    /// # Errors
    /// [`Error::TooLarge`].
    pub fn add_node(&mut self, name: &str) -> Result<NodeId> {
        self.names.intern(name)
    }

    /// The node with this name, if it has been added.
    pub fn node(&self, name: &str) -> Option<NodeId> {
        self.names.ids.get(name).copied()
    }

    /// Adds an edge between two nodes from [`Self::add_node`].
    ///
    /// # Errors
    /// If a node is unknown, the weight is not finite, or the graph grows too large.
    #[inline]
    pub fn add_edge(&mut self, a: NodeId, b: NodeId, weight: Option<f64>) -> Result<()> {
        Error::check_node(a.max(b), self.node_count())?;
        self.edges
            .push(a, b, weight.map_or(Ok(Self::UNWEIGHTED), finite)?)?;
        self.weighted |= weight.is_some();
        self.unweighted |= weight.is_none();
        Ok(())
    }

    /// Adds an edge, and each of its ends that is new.
    ///
    /// # Errors
    /// As [`Self::add_edge`].
    pub fn add_named_edge(&mut self, a: &str, b: &str, weight: Option<f64>) -> Result<()> {
        let (a, b) = (self.add_node(a)?, self.add_node(b)?);
        self.add_edge(a, b, weight)
    }

    /// The number of nodes so far.
    pub fn node_count(&self) -> usize {
        self.names.by_id.len()
    }

    /// Whether more than `limit` distinct edges have been added. Repeats are merged, by a sort,
    /// only when the answer depends on them.
    #[doc(hidden)]
    pub fn has_more_edges_than(&mut self, limit: usize) -> bool {
        self.edges.len() > limit && self.edges.merge().len() > limit
    }

    /// Every name so far, in order of id.
    #[doc(hidden)]
    pub fn names(&self) -> impl Iterator<Item = &str> + Clone {
        self.names.by_id.iter().map(|name| &**name)
    }

    /// Gives the nodes these names, in order of id, and merges those that get the same one.
    /// Returns each node's new id.
    #[doc(hidden)]
    pub fn rename(&mut self, names: &[String]) -> Result<Vec<NodeId>> {
        Error::check_length(self.node_count(), names.len())?;
        self.names = Names::default();
        let ids = names.iter().map(|name| self.names.intern(name));
        let ids = ids.collect::<Result<Vec<_>>>()?;
        self.edges.renumber(&ids);
        Ok(ids)
    }

    /// Leaves one of each edge that has been added, with its largest weight.
    #[doc(hidden)]
    pub fn merge_repeats(&mut self) {
        self.edges.merge();
    }

    /// Each weight that has been given. They must stay finite.
    #[doc(hidden)]
    pub fn weights_mut(&mut self) -> impl Iterator<Item = &mut f64> {
        let weights = self.edges.values_mut();
        weights.filter(|weight| **weight != Self::UNWEIGHTED)
    }

    /// The network, and what was left out of it.
    pub fn build(self) -> (Network, Dropped) {
        let nodes = self.node_count();
        let (graph, weights, dropped) = if self.weighted {
            let is_mixed = self.unweighted;
            let (graph, mut weights, dropped) = self.edges.into_graph(nodes, |weight| weight);
            if is_mixed {
                let given = weights.iter().copied().filter(|&w| w != Self::UNWEIGHTED);
                let lowest = given.reduce(f64::min).unwrap_or(1.0);
                weights
                    .iter_mut()
                    .for_each(|weight| *weight = weight.max(lowest));
            }
            (graph, Some(weights), dropped)
        } else {
            let (graph, _, dropped) = self.edges.into_graph(nodes, |_| ());
            (graph, None, dropped)
        };
        (
            Network {
                graph,
                names: LazyNames::of_names(self.names),
                weights,
            },
            dropped,
        )
    }
}
