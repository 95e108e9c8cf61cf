//! Growth by preferential attachment.

use chromanet_graph::random::{Rng, Stream};
use chromanet_graph::{Error, Generator, Graph, Result};

use crate::limits;
use crate::wiring::{Edge, build};

/// A scale-free graph. It starts as a ring of 10 nodes, and each later node joins a fixed number
/// of distinct earlier ones, drawn in proportion to their degrees. It takes linear time.
///
/// The ring is larger where a node joins more than 10 others, and smaller where there are fewer
/// than 10 nodes. The default is the paper's network: 1,000 nodes and 4,960 edges.
///
/// ```
/// use chromanet_generate::PreferentialAttachment;
/// use chromanet_graph::{Generator, random::Stream};
///
/// let graph = PreferentialAttachment::new(100, 3).generate(&mut Stream::new(0))?;
/// assert_eq!(graph.edge_count(), 10 + 90 * 3);
/// # Ok::<(), chromanet_graph::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PreferentialAttachment {
    nodes: usize,
    edges_per_node: usize,
}

impl PreferentialAttachment {
    /// Up to this many edges a node, a scan finds repeats faster than a table of marks.
    const SCAN: usize = 16;

    /// A graph of `nodes` nodes, each new one of which brings `edges_per_node` edges. That must
    /// be at least 1, and less than `nodes`.
    pub fn new(nodes: usize, edges_per_node: usize) -> Self {
        Self {
            nodes,
            edges_per_node,
        }
    }

    /// Adds the edges of the nodes from `first` on. A uniform end of an earlier edge is a node
    /// drawn in proportion to its degree.
    fn grow(&self, edges: &mut Vec<Edge>, first: usize, stream: &mut Stream) {
        let each = self.edges_per_node;
        let mut joined_by = vec![0; if each > Self::SCAN { self.nodes } else { 0 }];
        for node in first as u32..self.nodes as u32 {
            let start = edges.len();
            while edges.len() < start + each {
                let target = edges.as_flattened()[stream.below(2 * start)];
                let repeat = match joined_by.get_mut(target as usize) {
                    Some(last) => std::mem::replace(last, node) == node,
                    None => edges[start..].iter().any(|edge| edge[1] == target),
                };
                if !repeat {
                    edges.push([node, target]);
                }
            }
        }
    }
}

impl Default for PreferentialAttachment {
    fn default() -> Self {
        Self::new(1000, 5)
    }
}

impl Generator for PreferentialAttachment {
    fn generate(&self, rng: &mut dyn Rng) -> Result<Graph> {
        let (nodes, each) = (limits::nodes(self.nodes)?, self.edges_per_node);
        if each == 0 || each >= nodes {
            let reason = format!("must be at least 1 and less than the {nodes} nodes, not {each}");
            return Err(Error::invalid_parameter("edges per node", reason));
        }
        let ring = each.max(10).min(nodes);
        let ring_edges = if ring == 2 { 1 } else { ring };
        let total = limits::edges(ring_edges as u128 + (nodes - ring) as u128 * each as u128)?;
        let mut edges = limits::list(total)?;
        edges.extend((0..ring_edges as u32).map(|node| [node, (node + 1) % ring as u32]));
        self.grow(&mut edges, ring, &mut Stream::drawn_from(rng));
        // In this order the graph's rows come out sorted.
        for own in edges[ring_edges..].chunks_exact_mut(each) {
            own.sort_unstable_by_key(|edge| edge[1]);
        }
        Ok(build(nodes, &edges))
    }
}
