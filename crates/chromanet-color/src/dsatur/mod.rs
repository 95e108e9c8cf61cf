//! DSATUR (Brélaz 1979), with the tie rule of Khor (2010) by default.

mod filter;
mod general;
mod heap;
mod high_colors;
mod prefetch;
mod queue;
mod ranked;

use chromanet_graph::in_place::Rows;
use chromanet_graph::{Colorer, Coloring, Graph, NodeId, Result, Topology};

pub(crate) use heap::Heap;

/// Colors a graph by DSATUR with the default rule. [`Dsatur`] takes any [`Topology`].
pub fn dsatur(graph: &Graph) -> Coloring {
    ranked::color(&graph.into())
}

/// Colors any petgraph graph by DSATUR, under its own node ids. Directions, loops and parallel
/// edges are ignored. Other colorers take it through a [`PetgraphAdapter`](crate::PetgraphAdapter).
///
/// # Errors
/// [`Error::TooLarge`](crate::Error::TooLarge).
#[cfg(feature = "petgraph")]
pub fn color_petgraph<G>(graph: G) -> Result<crate::NodeColors<G::NodeId>>
where
    G: petgraph::visit::IntoEdgeReferences
        + petgraph::visit::IntoNodeIdentifiers
        + petgraph::visit::NodeIndexable,
{
    crate::PetgraphAdapter::new(graph)?.color(&Dsatur::new())
}

/// Which node goes first among those that see equally many colors. What ties remain go to the
/// lower id.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum TieRule {
    /// The one with the most neighbors, as in Khor (2010).
    #[default]
    Degree,
    /// The one with the most uncolored neighbors, as in Brélaz (1979).
    UncoloredDegree,
}

/// DSATUR: next is the uncolored node with the most distinct colors among its neighbors, and it
/// takes the lowest free color, from 0.
///
/// It uses 2 colors on every bipartite graph with an edge. Memory is linear in the size of the
/// graph, whatever the number of colors. With the defaults the time is close to linear too, and
/// a symmetric [`Topology`] is read in place; either option adds a copy and a factor of log n.
///
/// ```
/// use chromanet_color::{Colorer, Dsatur, Graph};
///
/// let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// let coloring = Dsatur::new().with_precolored([(0, 0), (2, 1)]).color(&path)?;
/// assert_eq!(coloring.colors(), [0, 2, 1]);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Dsatur {
    tie_rule: TieRule,
    precolored: Vec<(NodeId, u32)>,
}

impl Dsatur {
    /// DSATUR with ties broken by degree, and no precolored nodes.
    pub fn new() -> Self {
        Self::default()
    }

    /// Breaks ties by this rule.
    #[must_use]
    pub fn with_tie_rule(mut self, tie_rule: TieRule) -> Self {
        self.tie_rule = tie_rule;
        self
    }

    /// Fixes these nodes to these colors before the rest are colored.
    ///
    /// Coloring then fails with [`Error::Conflict`](crate::Error::Conflict) if an edge joins two
    /// of them with one color, and with another error if one is not in the graph or has two colors.
    #[must_use]
    pub fn with_precolored<N: Into<NodeId>>(
        mut self,
        nodes: impl IntoIterator<Item = (N, u32)>,
    ) -> Self {
        self.precolored = nodes
            .into_iter()
            .map(|(node, color)| (node.into(), color))
            .collect();
        self
    }
}

impl Colorer for Dsatur {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        if self.tie_rule == TieRule::Degree && self.precolored.is_empty() {
            Ok(ranked::color(&Rows::of(graph)?))
        } else {
            general::color(&*graph.to_graph()?, self.tie_rule, &self.precolored)
        }
    }
}
