//! A partial coloring that keeps a rule, and can tell who is in the way of a node.

use chromanet_graph::clique::Meter;
use chromanet_graph::{Graph, NodeId};

use super::super::Rule;
use crate::search::partial::{HOT, Node, Obstacles};

/// The weight of a color that is not worth a move.
const PROHIBITIVE: f32 = 1e30;

pub(super) trait Board<'a>: Send {
    /// A board on which no node has a color.
    fn new(graph: &'a Graph, rule: Rule, palette: usize) -> Self;

    /// Colors a node that has no color and nobody in its way.
    fn set(&mut self, node: NodeId, color: u32, meter: &mut Meter);

    /// Takes a node's color away.
    fn unset(&mut self, node: NodeId, meter: &mut Meter);

    /// Turns to a node that has no color. Any change to the board ends the turn.
    fn turn_to(&mut self, node: NodeId, meter: &mut Meter);

    /// Picks light nodes that are in the way of this color for the node in turn, until the picks
    /// are full. If it picks none, the way is clear; if it does, others may be left.
    fn pick(&mut self, color: u32, nodes: &[Node], picks: &mut Picks, meter: &mut Meter);
}

/// The nodes that are to lose their colors.
pub(super) struct Picks {
    list: Vec<NodeId>,
    holds: Vec<bool>,
    weight: f32,
    limit: f32,
}

#[inline]
pub(super) fn lighter(nodes: &[Node], a: NodeId, b: NodeId) -> NodeId {
    let weight = |node: NodeId| nodes[node.index()].weight;
    if weight(b) < weight(a) { b } else { a }
}

impl Picks {
    pub(super) fn new(nodes: usize) -> Self {
        Self {
            list: Vec::new(),
            holds: vec![false; nodes],
            weight: 0.0,
            limit: 0.0,
        }
    }

    /// Forgets the picks so far. The next are full once they weigh more than the limit.
    pub(super) fn start(&mut self, limit: f32) {
        for node in self.list.drain(..) {
            self.holds[node.index()] = false;
        }
        (self.weight, self.limit) = (0.0, limit);
    }

    #[inline]
    pub(super) fn holds(&self, node: NodeId) -> bool {
        self.holds[node.index()]
    }

    /// Picks the lightest of these nodes, unless one of them is picked already.
    #[inline]
    pub(super) fn one_of<const N: usize>(&mut self, choice: [NodeId; N], nodes: &[Node]) {
        if !choice.iter().any(|&node| self.holds(node)) {
            let node = choice.iter().fold(choice[0], |a, &b| lighter(nodes, a, b));
            self.holds[node.index()] = true;
            self.list.push(node);
            self.weight += nodes[node.index()].weight;
        }
    }

    /// Says that no picks can clear the way.
    pub(super) fn give_up(&mut self) {
        self.weight = f32::INFINITY;
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.weight > self.limit
    }
}

/// A board as the local search sees it.
pub(super) struct Evictions<B> {
    pub(super) board: B,
    pub(super) picks: Picks,
}

impl<'a, B: Board<'a>> Obstacles for Evictions<B> {
    fn weigh(&mut self, node: usize, nodes: &[Node], sums: &mut [f32], meter: &mut Meter) {
        self.board.turn_to(NodeId::from_index(node), meter);
        let mut limit = PROHIBITIVE;
        for color in 0..sums.len() - 1 {
            self.picks.start(limit);
            self.board.pick(color as u32, nodes, &mut self.picks, meter);
            sums[color] = match self.picks.is_full() {
                true => PROHIBITIVE,
                false => self.picks.weight,
            };
            // No noise makes up for more than this.
            limit = limit.min(sums[color] * (1.0 + HOT));
        }
    }

    fn place(&mut self, to: (usize, u32), nodes: &[Node], out: &mut Vec<usize>, meter: &mut Meter) {
        let (node, color) = (NodeId::from_index(to.0), to.1);
        loop {
            self.board.turn_to(node, meter);
            self.picks.start(PROHIBITIVE);
            self.board.pick(color, nodes, &mut self.picks, meter);
            if self.picks.list.is_empty() {
                return self.board.set(node, color, meter);
            }
            for &other in &self.picks.list {
                self.board.unset(other, meter);
                out.push(other.index());
            }
            // A hub may need a turn for each of its neighbors. It goes on when it is next in line.
            if meter.is_over() {
                return out.push(node.index());
            }
        }
    }
}
