//! Network statistics. A figure that a graph does not define is `None`, never NaN.
//!
//! ```
//! use chromanet_graph::{Graph, stats::Stats};
//!
//! let star = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3)])?;
//! let stats = Stats::of(&star);
//! assert_eq!((stats.components(), stats.assortativity()), (1, Some(-1.0)));
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod components;
mod degrees;
mod triangles;

pub use components::components;
pub use degrees::{Summary, assortativity};
pub use triangles::Triangles;

use crate::Graph;
use crate::cores::Cores;

/// The usual figures of a graph. Counting triangles costs the most: O(m√m) for m edges at worst.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Stats {
    nodes: usize,
    edges: usize,
    components: usize,
    degree: Option<Summary>,
    assortativity: Option<f64>,
    clustering: Option<f64>,
    transitivity: Option<f64>,
    triangles: u64,
    degeneracy: usize,
}

impl Stats {
    /// Measures the graph.
    pub fn of(graph: &Graph) -> Self {
        let triangles = Triangles::of(graph);
        Self {
            nodes: graph.node_count(),
            edges: graph.edge_count(),
            components: components(graph).len(),
            degree: Summary::of(graph.degrees()),
            assortativity: assortativity(graph),
            clustering: triangles.clustering(),
            transitivity: triangles.transitivity(),
            triangles: triangles.total(),
            degeneracy: Cores::of(graph).degeneracy(),
        }
    }

    /// The number of nodes.
    pub fn nodes(&self) -> usize {
        self.nodes
    }

    /// The number of edges.
    pub fn edges(&self) -> usize {
        self.edges
    }

    /// The number of connected components; a node with no edges is one.
    pub fn components(&self) -> usize {
        self.components
    }

    /// The degrees in summary; `None` with no nodes.
    pub fn degree(&self) -> Option<&Summary> {
        self.degree.as_ref()
    }

    /// See [`assortativity`].
    pub fn assortativity(&self) -> Option<f64> {
        self.assortativity
    }

    /// See [`Triangles::clustering`].
    pub fn clustering(&self) -> Option<f64> {
        self.clustering
    }

    /// See [`Triangles::transitivity`].
    pub fn transitivity(&self) -> Option<f64> {
        self.transitivity
    }

    /// The number of triangles.
    pub fn triangles(&self) -> u64 {
        self.triangles
    }

    /// See [`Cores::degeneracy`].
    pub fn degeneracy(&self) -> usize {
        self.degeneracy
    }
}
