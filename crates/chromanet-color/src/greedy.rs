//! First-fit coloring in an order that is fixed beforehand. Each takes linear time.

use chromanet_graph::cores::Cores;
use chromanet_graph::in_place::Rows;
use chromanet_graph::{Colorer, Coloring, Error, Integer, NodeId, Result, Topology};

/// Colors the nodes in order of id: the quickest pass, and often the best on a regular mesh.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Natural;

impl Natural {
    /// The colorer. It has no options.
    pub fn new() -> Self {
        Self
    }
}

impl Colorer for Natural {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = Rows::of(graph)?;
        let nodes = 0..graph.node_count() as u32;
        Ok(first_fit(&graph, nodes.map(NodeId::new)))
    }
}

/// Colors the nodes in the caller's order. Coloring fails unless that lists each node once.
///
/// ```
/// use chromanet_color::{Colorer, InOrder};
///
/// let path = vec![vec![1], vec![0, 2], vec![1, 3], vec![2]];
/// assert_eq!(InOrder::new([0, 3, 1, 2]).color(&path)?.colors(), [0, 1, 2, 0]);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct InOrder<N>(Vec<N>);

impl<N: Integer> InOrder<N> {
    /// The colorer for this order.
    pub fn new(order: impl IntoIterator<Item = N>) -> Self {
        Self(order.into_iter().collect())
    }
}

impl<N: Integer + Send + Sync> Colorer for InOrder<N> {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = Rows::of(graph)?;
        let refusal = |fault| Err(Error::invalid_parameter("order", fault));
        let mut is_listed = vec![false; graph.node_count()];
        for node in &self.0 {
            if std::mem::replace(
                &mut is_listed[node.to_node(graph.node_count())?.index()],
                true,
            ) {
                return refusal(format!("lists node {node} twice"));
            }
        }
        if let Some(node) = is_listed.iter().position(|&is_listed| !is_listed) {
            return refusal(format!("leaves out node {node}"));
        }
        let order = self.0.iter().map(|node| NodeId::new(node.wide() as u32));
        Ok(first_fit(&graph, order))
    }
}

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
        let graph = Rows::of(graph)?;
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
            &Rows::from(&*graph),
            Cores::of(&graph).order().iter().rev().copied(),
        ))
    }
}

/// Gives each node the lowest color that no earlier neighbor has. `order` lists every node once.
fn first_fit(graph: &Rows, order: impl IntoIterator<Item = NodeId>) -> Coloring {
    // No node needs a color above its degree, so the next one up can stand for "none yet".
    let none = graph.max_degree() + 1;
    let mut colors = vec![none as u32; graph.node_count()];
    let mut blocked_for = vec![u32::MAX; none + 1];
    let mut buffer = Vec::new();
    for node in order {
        for other in graph.row(node, &mut buffer) {
            blocked_for[colors[other.index()] as usize] = node.get();
        }
        let color = blocked_for
            .iter()
            .take_while(|&&blocked| blocked == node.get())
            .count();
        colors[node.index()] = color as u32;
    }
    Coloring::of_first_fit(colors)
}
