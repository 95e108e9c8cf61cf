//! The traits through which the crates compose. Each can be used as `dyn`.

use std::borrow::Cow;

use crate::random::Rng;
use crate::{Coloring, Complexes, Graph, Network, NodeId, Result, in_place};

/// An undirected graph whose nodes are 0 to `node_count() - 1`.
///
/// Implement it to pass a type of your own to any [`Colorer`]. An edge may be reported from one
/// end or from both; loops and repeats are ignored. If each is reported once from each end, DSATUR
/// and the first-fit passes make no copy. They ask for a node's neighbors twice, and may panic if
/// the answers differ.
///
/// ```
/// use chromanet_graph::{NodeId, Topology};
///
/// struct Ring(usize);
///
/// impl Topology for Ring {
///     fn node_count(&self) -> usize {
///         self.0
///     }
///
///     fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
///         visit(NodeId::from_index((node.index() + 1) % self.0));
///     }
/// }
///
/// assert_eq!(Ring(5).to_graph()?.edge_count(), 5);
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
pub trait Topology {
    /// The number of nodes.
    fn node_count(&self) -> usize;

    /// Calls `visit` with each neighbor of `node`.
    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId));

    /// Appends what [`Self::for_each_neighbor`] visits. A type whose neighbors lie in a slice can
    /// do that faster.
    ///
    /// # Errors
    /// If the type finds its own data at fault.
    fn append_neighbors(&self, node: NodeId, to: &mut Vec<NodeId>) -> Result<()> {
        self.for_each_neighbor(node, &mut |other| to.push(other));
        Ok(())
    }

    /// The graph that the type holds, if it holds one.
    fn as_graph(&self) -> Option<&Graph> {
        None
    }

    /// The graph in the form that most algorithms run on: borrowed if the type holds one, else
    /// copied.
    ///
    /// # Errors
    /// If a neighbor is not a node, or the graph is too large.
    fn to_graph(&self) -> Result<Cow<'_, Graph>> {
        match self.as_graph() {
            Some(graph) => Ok(Cow::Borrowed(graph)),
            None => in_place::copy(self).map(Cow::Owned),
        }
    }
}

impl<T: Topology + ?Sized> Topology for &T {
    fn node_count(&self) -> usize {
        (**self).node_count()
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        (**self).for_each_neighbor(node, visit);
    }

    fn append_neighbors(&self, node: NodeId, to: &mut Vec<NodeId>) -> Result<()> {
        (**self).append_neighbors(node, to)
    }

    fn as_graph(&self) -> Option<&Graph> {
        (**self).as_graph()
    }

    fn to_graph(&self) -> Result<Cow<'_, Graph>> {
        (**self).to_graph()
    }
}

/// Implements [`Topology`] for a type that holds a [`Graph`].
macro_rules! topology_of_held_graph {
    ($this:ident => $graph:expr) => {
        fn node_count(&$this) -> usize {
            $crate::Graph::node_count($graph)
        }

        fn for_each_neighbor(&$this, node: $crate::NodeId, visit: &mut dyn FnMut($crate::NodeId)) {
            $graph.neighbors(node).iter().copied().for_each(visit);
        }

        fn as_graph(&$this) -> Option<&$crate::Graph> {
            Some($graph)
        }
    };
}
#[cfg(feature = "petgraph")]
pub(crate) use topology_of_held_graph;

impl Topology for Graph {
    topology_of_held_graph!(self => self);
}

impl Topology for Network {
    topology_of_held_graph!(self => self.graph());
}

/// Draws a random graph.
pub trait Generator: Send + Sync {
    /// One graph. The same random source gives the same graph.
    ///
    /// # Errors
    /// If the options describe no graph.
    fn generate(&self, rng: &mut dyn Rng) -> Result<Graph>;
}

/// Moves a graph's edges at random, and keeps its nodes.
pub trait Rewirer: Send + Sync {
    /// A rewired copy. The same graph and random source give the same copy.
    ///
    /// # Errors
    /// If an option is out of range, or the work was cancelled.
    fn rewire(&self, graph: &Graph, rng: &mut dyn Rng) -> Result<Graph>;
}

/// Colors a graph so that no edge joins two nodes of one color.
pub trait Colorer: Send + Sync {
    /// A proper coloring. An implementor starts with [`Topology::to_graph`].
    ///
    /// # Errors
    /// [`Error::NoColoring`](crate::Error::NoColoring) if a search with a fixed palette fails,
    /// or another error if the options do not fit the graph.
    fn color(&self, graph: &dyn Topology) -> Result<Coloring>;
}

/// Predicts protein complexes.
pub trait Detector: Send + Sync {
    /// The network's complexes, best first.
    ///
    /// # Errors
    /// If an option is out of range, or the work was cancelled.
    fn detect(&self, network: &Network) -> Result<Complexes>;
}

/// Rates predicted complexes against known ones.
pub trait Metric: Send + Sync {
    /// The rating; higher is better. Both sides must number their nodes alike.
    fn measure(&self, predicted: &Complexes, reference: &Complexes) -> f64;
}

impl<T: Colorer + ?Sized> Colorer for &T {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        (**self).color(graph)
    }
}

impl<T: Colorer + ?Sized> Colorer for Box<T> {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        (**self).color(graph)
    }
}

impl<T: Detector + ?Sized> Detector for Box<T> {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        (**self).detect(network)
    }
}
