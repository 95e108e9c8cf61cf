//! The piece of a graph that one search works on.

use chromanet_graph::{Graph, NodeId};

use super::{Meter, NONE};

/// Anything with a row of neighbors for each node.
pub(crate) trait Rows {
    fn len(&self) -> usize;
    fn row(&self, node: usize) -> &[NodeId];

    /// The subgraph on `nodes`, unless the meter halts. `places` holds [`NONE`] for every node,
    /// before and after.
    fn induced(&self, nodes: &[NodeId], places: &mut [u32], meter: &mut Meter) -> Option<Part>
    where
        Self: Sized,
    {
        for (node, place) in nodes.iter().zip(0..) {
            places[node.index()] = place;
        }
        let subgraph = Part::cut(self, nodes, places, meter);
        nodes.iter().for_each(|node| places[node.index()] = NONE);
        subgraph
    }
}

impl Rows for Graph {
    fn len(&self) -> usize {
        self.node_count()
    }

    #[inline]
    fn row(&self, node: usize) -> &[NodeId] {
        self.neighbors(NodeId::from_index(node))
    }
}

/// An induced subgraph. Unlike a [`Graph`] its rows are in no order, and building it stops when
/// the meter halts.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    offsets: Vec<u32>,
    targets: Vec<NodeId>,
    max_degree: usize,
}

impl Rows for Part {
    fn len(&self) -> usize {
        self.offsets.len() - 1
    }

    #[inline]
    fn row(&self, node: usize) -> &[NodeId] {
        &self.targets[self.offsets[node] as usize..self.offsets[node + 1] as usize]
    }
}

impl Part {
    /// The subgraph on `nodes`. `places` holds each one's place in that list, and [`NONE`] for
    /// their other neighbors.
    pub(super) fn cut(
        graph: &impl Rows,
        nodes: &[NodeId],
        places: &[u32],
        meter: &mut Meter,
    ) -> Option<Self> {
        let mut part = Self {
            offsets: vec![0],
            targets: Vec::new(),
            max_degree: 0,
        };
        for &node in nodes {
            meter.pass(20 + 3 * graph.row(node.index()).len())?;
            let start = part.targets.len();
            let row = graph
                .row(node.index())
                .iter()
                .map(|other| places[other.index()]);
            part.targets
                .extend(row.filter(|&place| place != NONE).map(NodeId::new));
            part.max_degree = part.max_degree.max(part.targets.len() - start);
            part.offsets.push(part.targets.len() as u32);
        }
        Some(part)
    }

    /// All of a graph.
    #[cfg(test)]
    pub(super) fn whole(graph: &Graph) -> Self {
        let ends = graph.nodes().map(|node| graph.arcs(node).end as u32);
        Self {
            offsets: std::iter::once(0).chain(ends).collect(),
            targets: graph
                .nodes()
                .flat_map(|node| graph.neighbors(node))
                .copied()
                .collect(),
            max_degree: graph.max_degree(),
        }
    }

    /// Where each node's row begins, and where the last ends.
    pub(super) fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// Twice the number of edges.
    pub(crate) fn arcs(&self) -> usize {
        self.targets.len()
    }

    pub(super) fn max_degree(&self) -> usize {
        self.max_degree
    }
}
