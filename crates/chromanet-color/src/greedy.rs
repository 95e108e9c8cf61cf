//! First-fit coloring in an order that is fixed beforehand. Each takes linear time.

use chromanet_graph::cores::Cores;
use chromanet_graph::{Colorer, Coloring, Graph, NodeId, Result, Topology};

/// Colors the nodes from the highest degree down, ties by lower id (Welsh and Powell 1967).
///
/// ```
/// use chromanet_color::{Colorer, Graph, LargestFirst};
///
/// let path = Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// assert_eq!(LargestFirst::new().color(&path)?.colors(), [1, 0, 1]);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct LargestFirst;

impl LargestFirst {
    /// The colorer. It has no options.
    pub fn new() -> Self {
        Self
    }
}

impl Colorer for LargestFirst {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        Ok(first_fit(&graph, graph.nodes_by_degree()))
    }
}

/// Peels off a node of least remaining degree until none is left, then colors them in reverse
/// (Matula and Beck 1983). It uses at most one color more than the degeneracy.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct SmallestLast;

impl SmallestLast {
    /// The colorer. It has no options.
    pub fn new() -> Self {
        Self
    }
}

impl Colorer for SmallestLast {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        Ok(first_fit(
            &graph,
            Cores::of(&graph).order().iter().rev().copied(),
        ))
    }
}

/// Gives each node the lowest color that no earlier neighbor has. `order` lists every node once.
fn first_fit(graph: &Graph, order: impl IntoIterator<Item = NodeId>) -> Coloring {
    // No node needs a color above its degree, so the next one up can stand for "none yet".
    let none = graph.max_degree() + 1;
    let mut colors = vec![none as u32; graph.node_count()];
    let mut blocked_for = vec![u32::MAX; none + 1];
    let mut count = 0;
    for node in order {
        for other in graph.neighbors(node) {
            blocked_for[colors[other.index()] as usize] = node.get();
        }
        let color = blocked_for
            .iter()
            .take_while(|&&blocked| blocked == node.get())
            .count();
        colors[node.index()] = color as u32;
        count = count.max(color + 1);
    }
    Coloring::trusted(graph, colors, count)
}
