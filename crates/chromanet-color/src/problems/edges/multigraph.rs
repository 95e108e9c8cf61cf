//! A graph in which several edges may join one pair of nodes.

use std::iter::repeat_n;

use chromanet_graph::{Error, Graph, NodeId, Result};

use super::super::Groups;

/// A graph with a count for each of its edges, such as the lessons that a teacher gives a class.
///
/// Its edges are numbered in the order of [`Graph::edges`], each as many times in a row as its count
/// says. A plain graph converts into one whose counts are all 1.
///
/// ```
/// use chromanet_color::Graph;
/// use chromanet_color::problems::Multigraph;
///
/// // Three teams meet twice each, and only one game can be played at a time.
/// let triangle = Graph::from_edges(3, [(0, 1), (0, 2), (1, 2)])?;
/// let rounds = Multigraph::new(&triangle, &[2, 2, 2])?.color()?;
/// assert_eq!(rounds.color_count(), 6);
/// assert!(rounds.is_optimal());
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Multigraph<'a> {
    pub(super) graph: &'a Graph,
    /// The count of each of the graph's arcs, or nothing if all are 1.
    counts: Vec<u32>,
    pub(super) degrees: Vec<u32>,
    edge_count: usize,
}

impl<'a> From<&'a Graph> for Multigraph<'a> {
    fn from(graph: &'a Graph) -> Self {
        Self {
            graph,
            counts: Vec::new(),
            degrees: graph.degrees().map(|degree| degree as u32).collect(),
            edge_count: graph.edge_count(),
        }
    }
}

impl<'a> Multigraph<'a> {
    /// The graph with each edge as often as `counts` says, in the order of [`Graph::edges`].
    ///
    /// # Errors
    /// Unless each edge has a count of at least 1, and if there are too many edges.
    pub fn new(graph: &'a Graph, counts: &[u32]) -> Result<Self> {
        Error::check_length(graph.edge_count(), counts.len())?;
        if counts.contains(&0) {
            return Err(Error::invalid_parameter("counts", "must be at least 1"));
        }
        let edge_count: u64 = counts.iter().copied().map(u64::from).sum();
        if edge_count > Graph::MAX_EDGES as u64 {
            return Err(Error::TooLarge);
        }
        let mut by_arc = vec![0; 2 * counts.len()];
        let mut degrees = vec![0; graph.node_count()];
        // The edges come to each node in the order of its neighbors.
        let mut next: Vec<usize> = graph.nodes().map(|node| graph.arcs(node).start).collect();
        for ((a, b), &count) in graph.edges().zip(counts) {
            for end in [a.index(), b.index()] {
                by_arc[next[end]] = count;
                next[end] += 1;
                degrees[end] += count;
            }
        }
        Ok(Self {
            graph,
            counts: by_arc,
            degrees,
            edge_count: edge_count as usize,
        })
    }

    /// The number of edges, repeats included.
    pub fn edge_count(&self) -> usize {
        self.edge_count
    }

    /// The most edges at one node.
    pub fn max_degree(&self) -> usize {
        self.degrees.iter().max().map_or(0, |&most| most as usize)
    }

    /// The ends of each edge, the lower first.
    pub fn edges(&self) -> impl Iterator<Item = (NodeId, NodeId)> + '_ {
        self.graph.nodes().flat_map(|a| {
            let later = self.neighbors(a).filter(move |&(b, _)| a < b);
            later.flat_map(move |(b, count)| repeat_n((a, b), count))
        })
    }

    /// The edges at each node, which must differ.
    ///
    /// # Errors
    /// If they do not fit in memory.
    pub fn groups(&self) -> Result<Groups> {
        let edges = self.edges().enumerate();
        let entries = edges.flat_map(|(edge, (a, b))| [(a.index(), edge), (b.index(), edge)]);
        Groups::columns(self.graph.node_count(), self.edge_count, entries)
    }

    /// Each neighbor, with the number of edges to it.
    pub(super) fn neighbors(&self, node: NodeId) -> impl Iterator<Item = (NodeId, usize)> + '_ {
        let arcs = self.graph.neighbors(node).iter().zip(self.graph.arcs(node));
        arcs.map(|(&other, arc)| (other, self.count_of(arc)))
    }

    /// The number of edges between two nodes.
    pub(super) fn between(&self, a: NodeId, b: NodeId) -> usize {
        let place = self.graph.neighbors(a).binary_search(&b);
        place.map_or(0, |place| self.count_of(self.graph.arcs(a).start + place))
    }

    fn count_of(&self, arc: usize) -> usize {
        self.counts.get(arc).map_or(1, |&count| count as usize)
    }

    /// A number of colors with which a fan always makes room. It exceeds the largest degree.
    pub(super) fn enough_colors(&self) -> usize {
        let (degree, most) = (self.max_degree(), self.counts.iter().max().unwrap_or(&1));
        degree + (*most as usize).min(degree / 2).max(1)
    }
}
