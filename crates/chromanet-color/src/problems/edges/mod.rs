//! Coloring edges so that no two at one node share a color.

mod bounds;
mod multigraph;
mod recolor;
mod table;

use chromanet_graph::{Error, Graph, NodeId, Result, Topology};

pub use self::multigraph::Multigraph;
use super::{Bounded, GroupColoring, Reason};

impl Multigraph<'_> {
    /// Colors the edges. With a largest degree of Δ and a largest count of μ, it takes exactly Δ
    /// colors if the graph is bipartite (Kőnig 1916), and never more than Δ + μ (Vizing 1964) or
    /// 3Δ/2 (Shannon 1949).
    ///
    /// It starts with as many colors as its lower bound, and makes room for each edge by swapping
    /// colors along alternating paths and around fans. Only if both fail does it add a color. The
    /// bound comes from the edges at one node, those of a triangle, or those within an odd set of
    /// nodes, of which one color can hold only so many. Memory is linear. Time is close to linear
    /// in practice.
    ///
    /// # Errors
    /// [`Error::OutOfMemory`].
    pub fn color(&self) -> Result<Bounded<GroupColoring>> {
        let clique = bounds::clique(self);
        let (mut colors, bound) = recolor::color(self, clique.len().max(bounds::overfull(self)))?;
        // Later swaps may have emptied a color below the highest.
        let mut ranks = vec![0; self.enough_colors() + 1];
        for &color in &colors {
            ranks[color as usize + 1] = 1;
        }
        for color in 1..ranks.len() {
            ranks[color] += ranks[color - 1];
        }
        for color in &mut colors {
            *color = ranks[*color as usize];
        }
        let count = ranks[ranks.len() - 1] as usize;
        let coloring = GroupColoring { colors, count };
        Ok(Bounded::new(coloring, count, clique).at_least(bound, Reason::Overfull))
    }
}

/// A color for each edge, such that no two edges at one node have the same.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EdgeColoring {
    /// The higher ends of the edges whose lower end is `v` are `ends[starts[v]..starts[v + 1]]`.
    starts: Vec<u32>,
    ends: Vec<NodeId>,
    items: GroupColoring,
}

impl EdgeColoring {
    /// Checks `colors`, one for each edge in the order of [`Graph::edges`], against the graph.
    ///
    /// # Errors
    /// [`Error::WrongLength`], or [`Error::Conflict`] with the places of two edges at fault.
    pub fn new(graph: &dyn Topology, colors: Vec<u32>) -> Result<Self> {
        let graph = graph.to_graph()?;
        Ok(Self::of_items(
            &graph,
            GroupColoring::new(&Multigraph::from(&*graph).groups()?, colors)?,
        ))
    }

    pub(super) fn of_items(graph: &Graph, items: GroupColoring) -> Self {
        let mut starts = Vec::with_capacity(graph.node_count() + 1);
        let mut ends = Vec::with_capacity(graph.edge_count());
        for node in graph.nodes() {
            starts.push(ends.len() as u32);
            ends.extend(graph.neighbors(node).iter().filter(|&&other| other > node));
        }
        starts.push(ends.len() as u32);
        Self {
            starts,
            ends,
            items,
        }
    }

    /// An edge's place in [`Graph::edges`].
    #[inline]
    fn place(&self, a: NodeId, b: NodeId) -> Option<usize> {
        let low = a.min(b).index();
        let (start, end) = (
            *self.starts.get(low)? as usize,
            *self.starts.get(low + 1)? as usize,
        );
        Some(start + self.ends[start..end].binary_search(&a.max(b)).ok()?)
    }

    /// The color of the edge between two nodes, if there is one. Takes logarithmic time.
    #[inline]
    pub fn color(&self, a: NodeId, b: NodeId) -> Option<u32> {
        Some(self.items.colors[self.place(a, b)?])
    }

    /// Every edge's color, in the order of [`Graph::edges`].
    pub fn colors(&self) -> &[u32] {
        &self.items.colors
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.items.count
    }
}

/// Colors the edges with at most one color more than the largest degree, and with exactly that
/// degree if the graph is bipartite.
///
/// [`Multigraph::color`] has the method, and colors repeated edges too.
///
/// ```
/// use chromanet_color::Graph;
/// use chromanet_color::problems::color_edges;
///
/// // Six teams all play each other in five rounds.
/// let games = Graph::from_edges(6, (0..6).flat_map(|a| (0..a).map(move |b| (a, b))))?;
/// let rounds = color_edges(&games)?;
/// assert_eq!(rounds.color_count(), 5);
/// assert!(rounds.is_optimal());
/// # Ok::<(), chromanet_color::Error>(())
/// ```
///
/// # Errors
/// Any error of [`Topology::to_graph`], and [`Error::OutOfMemory`].
pub fn color_edges(graph: &dyn Topology) -> Result<Bounded<EdgeColoring>, Error> {
    let graph = graph.to_graph()?;
    let found = Multigraph::from(&*graph).color()?;
    Ok(found.map(|items| EdgeColoring::of_items(&graph, items)))
}

/// [`Multigraph::color`] for a petgraph graph: each edge's id with its color, in petgraph's order.
/// Parallel edges differ, whichever way they point.
///
/// ```
/// use chromanet_color::problems::color_petgraph_edges;
/// use petgraph::graph::UnGraph;
///
/// let path = UnGraph::<(), ()>::from_edges([(0, 1), (1, 2)]);
/// let colors = color_petgraph_edges(&path)?;
/// assert_ne!(colors[0].1, colors[1].1);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
///
/// # Errors
/// If the graph has a loop.
#[cfg(feature = "petgraph")]
pub fn color_petgraph_edges<G>(graph: G) -> Result<Vec<(G::EdgeId, u32)>>
where
    G: petgraph::visit::IntoEdgeReferences
        + petgraph::visit::IntoNodeIdentifiers
        + petgraph::visit::NodeIndexable,
{
    use petgraph::visit::EdgeRef;

    let adapter = chromanet_graph::PetgraphAdapter::new(graph)?;
    // The edges under their ends, in the order of `Multigraph::edges`.
    let mut edges = Vec::new();
    for (place, edge) in graph.edge_references().enumerate() {
        match [edge.source(), edge.target()].map(|end| adapter.node(end)) {
            [Some(a), Some(b)] if a != b => edges.push(((a.min(b), a.max(b)), place)),
            _ => return Err(Error::invalid_parameter("graph", "has a loop")),
        }
    }
    edges.sort_unstable();
    let pairs = edges.chunk_by(|a, b| a.0 == b.0);
    let counts: Vec<u32> = pairs.map(|parallel| parallel.len() as u32).collect();
    let found = Multigraph::new(adapter.graph(), &counts)?.color()?;
    let mut colored: Vec<_> = graph.edge_references().map(|edge| (edge.id(), 0)).collect();
    for (&(_, place), &color) in edges.iter().zip(found.coloring().colors()) {
        colored[place].1 = color;
    }
    Ok(colored)
}
