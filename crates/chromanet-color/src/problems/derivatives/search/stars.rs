//! The board of star colorings and bicolorings.
//!
//! A proper coloring is a star coloring if, for each edge, one end is the only neighbor of its
//! color at the other.

use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};

use super::super::super::NONE;
use super::super::{Rule, UNUSED};
use super::board::{Board, Picks};
use crate::search::partial::Node;

/// A node's neighbors of one color.
#[derive(Clone, Copy, Default)]
struct Cell {
    count: u32,
    /// The exclusive or of their ids, which names a lone one, and the other of two.
    ids: u32,
}

impl Cell {
    /// The one that is not `known` if there are two, and else `known` itself.
    #[inline]
    fn partner(self, known: NodeId) -> NodeId {
        match self.count {
            2 => NodeId::new(self.ids ^ known.get()),
            _ => known,
        }
    }
}

pub(super) struct Stars<'a> {
    graph: &'a Graph,
    rule: Rule,
    palette: usize,
    colors: Vec<u32>,
    cells: Vec<Cell>,
    /// For each color, how many columns and how many rows have it.
    holders: Vec<[u32; 2]>,
    node: NodeId,
    /// The colored neighbors of the node in turn, each with its color and the node's cell for that.
    around: Vec<(NodeId, u32, Cell)>,
}

impl Stars<'_> {
    #[inline]
    fn cell(&self, node: NodeId, color: u32) -> Cell {
        self.cells[node.index() * self.palette + color as usize]
    }

    fn side(&self, node: NodeId) -> usize {
        usize::from(matches!(self.rule, Rule::Bicoloring { rows } if node.index() < rows))
    }

    fn count(&mut self, node: NodeId, color: u32, change: i32, meter: &mut Meter) {
        let side = self.side(node);
        let holders = &mut self.holders[color as usize][side];
        *holders = holders.wrapping_add_signed(change);
        for other in self.graph.neighbors(node) {
            let cell = &mut self.cells[other.index() * self.palette + color as usize];
            cell.count = cell.count.wrapping_add_signed(change);
            cell.ids ^= node.get();
        }
        meter.charge(20 + 6 * self.graph.degree(node));
    }
}

impl<'a> Board<'a> for Stars<'a> {
    fn new(graph: &'a Graph, rule: Rule, palette: usize) -> Self {
        let mut cells = vec![Cell::default(); graph.node_count() * palette];
        if rule != Rule::Star {
            for row in cells.chunks_mut(palette) {
                row[UNUSED as usize].count = 3;
            }
        }
        Self {
            graph,
            rule,
            palette,
            colors: vec![NONE; graph.node_count()],
            cells,
            holders: vec![[0; 2]; palette],
            node: NodeId::default(),
            around: Vec::new(),
        }
    }

    fn set(&mut self, node: NodeId, color: u32, meter: &mut Meter) {
        self.colors[node.index()] = color;
        self.count(node, color, 1, meter);
    }

    fn unset(&mut self, node: NodeId, meter: &mut Meter) {
        let color = std::mem::replace(&mut self.colors[node.index()], NONE);
        self.count(node, color, -1, meter);
    }

    fn turn_to(&mut self, node: NodeId, meter: &mut Meter) {
        meter.charge(20 + 6 * self.graph.degree(node));
        self.node = node;
        self.around.clear();
        for &other in self.graph.neighbors(node) {
            let color = self.colors[other.index()];
            if color != NONE {
                self.around.push((other, color, self.cell(node, color)));
            }
        }
    }

    fn pick(&mut self, color: u32, nodes: &[Node], picks: &mut Picks, meter: &mut Meter) {
        if color != UNUSED && self.holders[color as usize][1 - self.side(self.node)] > 0 {
            return picks.give_up();
        }
        let mut ops = 15;
        if self.cell(self.node, color).count > 0 {
            let clashes = self.around.iter().filter(|near| near.1 == color);
            clashes.for_each(|near| picks.one_of([near.0], nodes));
            ops += self.around.len();
        }
        for &(near, theirs, beside) in &self.around {
            if picks.is_full() {
                break;
            }
            ops += 6;
            let beyond = self.cell(near, color);
            if beyond.count == 0 {
                continue;
            }
            let far = if beyond.count == 1 {
                NodeId::new(beyond.ids)
            } else {
                near
            };
            // The node would lie inside a path of four nodes, or at the end of one.
            if beside.count > 1 {
                picks.one_of([near, far, beside.partner(near)], nodes);
            }
            if beyond.count == 1 && self.cell(far, theirs).count > 1 {
                picks.one_of([near, far, self.cell(far, theirs).partner(near)], nodes);
            }
        }
        meter.charge(ops);
    }
}
