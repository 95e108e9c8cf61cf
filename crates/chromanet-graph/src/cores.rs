//! Core numbers and the degeneracy order, in linear time (Matula and Beck 1983; Batagelj and
//! Zaveršnik 2003).
//!
//! ```
//! use chromanet_graph::{Graph, cores::Cores};
//!
//! let graph = Graph::from_edges(4, [(0, 1), (1, 2), (2, 0), (2, 3)])?;
//! assert_eq!(Cores::of(&graph).numbers(), [2, 2, 2, 1]);
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

use crate::{Graph, NodeId};

/// What peeling a graph shows, when a node of least remaining degree goes at each step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cores {
    numbers: Vec<u32>,
    order: Vec<NodeId>,
    positions: Vec<u32>,
}

impl Cores {
    /// Peels the graph.
    pub fn of(graph: &Graph) -> Self {
        // The nodes that remain stay sorted by remaining degree; `starts[d]` is where those of
        // degree d or more begin, unless that lies in the peeled part.
        let mut order = graph.nodes_by_degree();
        order.reverse();
        let mut left: Vec<u32> = graph.degrees().map(|degree| degree as u32).collect();
        let mut positions = vec![0u32; order.len()];
        let mut starts = vec![0u32; graph.max_degree() + 1];
        left.iter().for_each(|&degree| starts[degree as usize] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += std::mem::replace(start, total);
        }
        for (node, position) in order.iter().zip(0..) {
            positions[node.index()] = position;
        }
        let mut core = 0;
        for step in 0..order.len() {
            let (node, first) = (order[step], step as u32 + 1);
            core = core.max(left[node.index()]);
            left[node.index()] = core;
            for &other in graph.neighbors(node) {
                let position = positions[other.index()];
                if position >= first {
                    let start = &mut starts[left[other.index()] as usize];
                    let front = first.max(*start);
                    *start = front + 1;
                    order.swap(front as usize, position as usize);
                    positions[order[position as usize].index()] = position;
                    positions[other.index()] = front;
                    left[other.index()] -= 1;
                }
            }
        }
        Self {
            numbers: left,
            order,
            positions,
        }
    }

    /// Each node's core number, in order of id: the largest k such that the node lies in a
    /// subgraph where every degree is at least k.
    pub fn numbers(&self) -> &[u32] {
        &self.numbers
    }

    /// The nodes in the order in which they were peeled. None has more later neighbors than its
    /// core number.
    pub fn order(&self) -> &[NodeId] {
        &self.order
    }

    /// Each node's place in [`Self::order`], in order of id.
    pub fn positions(&self) -> &[u32] {
        &self.positions
    }

    /// The highest core number. One more color than this is always enough.
    pub fn degeneracy(&self) -> usize {
        self.order
            .last()
            .map_or(0, |node| self.numbers[node.index()] as usize)
    }
}
