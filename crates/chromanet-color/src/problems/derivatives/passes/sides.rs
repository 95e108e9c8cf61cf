//! The plans of a bicoloring's pass: which nodes are left without a color, no two of them neighbors,
//! and in which order the others come.

use std::cmp::Reverse;

use chromanet_graph::{Graph, NodeId};

use super::super::super::Groups;
use super::star::StarPass;

/// One side of the matrix is colored in full, and of the other only the densest nodes.
#[derive(Clone, Copy)]
pub(super) struct Cut {
    /// Whether the side that is colored in full is the rows.
    pub(super) by_rows: bool,
    /// The nodes of the other side are dense if they have more entries than this.
    pub(super) degree: usize,
}

/// A matrix as the graph that joins its rows, which come first, to its columns.
#[derive(Clone, Copy)]
pub(super) struct Sides<'a> {
    pub(super) graph: &'a Graph,
    pub(super) rows: usize,
}

impl<'a> Sides<'a> {
    fn is_row(self, node: NodeId) -> bool {
        node.index() < self.rows
    }

    /// Every cut, the most promising first. Its estimate is the entries of the fullest node that is
    /// left out, plus the most dense neighbors that a node has.
    pub(super) fn cuts(self) -> Vec<Cut> {
        let (graph, mut cuts) = (self.graph, Vec::new());
        let mut dense_neighbors = vec![0u32; graph.node_count()];
        let (mut most, mut last) = ([0; 2], [usize::MAX; 2]);
        for node in graph.nodes_by_degree() {
            let (by_rows, degree) = (!self.is_row(node), graph.degree(node));
            let side = usize::from(by_rows);
            if std::mem::replace(&mut last[side], degree) != degree {
                cuts.push((degree + most[side] as usize, Cut { by_rows, degree }));
            }
            for other in graph.neighbors(node) {
                dense_neighbors[other.index()] += 1;
                most[side] = most[side].max(dense_neighbors[other.index()]);
            }
        }
        cuts.sort_by_key(|&(estimate, cut)| (estimate, Reverse(cut.degree)));
        cuts.into_iter().map(|(_, cut)| cut).collect()
    }

    /// For each node, whether the cut leaves it out.
    pub(super) fn left_out_by(self, cut: Cut) -> Vec<bool> {
        let most = |node| match self.is_row(node) == cut.by_rows {
            true => 0,
            false => cut.degree,
        };
        let nodes = self.graph.nodes();
        nodes
            .map(|node| self.graph.degree(node) <= most(node))
            .collect()
    }

    /// Leaves out the nodes that come after all their neighbors. That suits hubs on both sides.
    pub(super) fn left_out_in(self, order: &[NodeId]) -> Vec<bool> {
        let (mut left_out, mut is_past) = (vec![false; order.len()], vec![false; order.len()]);
        for &node in order {
            let row = self.graph.neighbors(node);
            left_out[node.index()] = row.iter().all(|other| is_past[other.index()]);
            is_past[node.index()] = true;
        }
        left_out
    }

    /// The neighbors of each node that is left out, which must all differ.
    pub(super) fn groups(self, left_out: &[bool]) -> Groups {
        let nodes = self.graph.nodes().filter(|node| left_out[node.index()]);
        let members = |node| self.graph.neighbors(node).iter().map(|other| other.index());
        Groups::new(left_out.len(), nodes.map(members)).expect("the graph is no smaller")
    }

    /// The order, with the side that the cut colors in full before the other.
    pub(super) fn one_side_first(self, cut: Cut, order: Vec<NodeId>) -> Vec<NodeId> {
        let (mut first, second): (Vec<_>, Vec<_>) =
            (order.into_iter()).partition(|&node| self.is_row(node) == cut.by_rows);
        first.extend(second);
        first
    }

    pub(super) fn pass(self, left_out: &[bool]) -> StarPass<'a> {
        StarPass::bicoloring(self.graph, self.rows, left_out)
    }
}
