//! Backtracking on a small dense part of the graph. What the part needs, the whole needs too.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use chromanet_graph::clique::Meter;
use chromanet_graph::cores::Cores;
use chromanet_graph::{Graph, NodeId};

use super::super::Rule;
use super::board::{Board, Picks};
use crate::search::partial::Node;

/// The most nodes of the part. Backtracking hardly ever refutes a palette deeper than this.
const MOST_NODES: usize = 100;

pub(super) struct Part {
    pub(super) graph: Graph,
    pub(super) rule: Rule,
    /// Its nodes in the order of the search.
    order: Vec<NodeId>,
}

impl Part {
    /// Grows from the innermost core. Next is always a node with the most neighbors in the part.
    pub(super) fn of(graph: &Graph, rule: Rule) -> Self {
        let cores = Cores::of(graph);
        let mut links = vec![0u32; graph.node_count()];
        // Of equals, the one that was met first keeps the part compact.
        let seeds = cores.order().iter().rev().take(MOST_NODES).zip(0..);
        let mut heap: BinaryHeap<_> = seeds.map(|(&node, age)| (0, Reverse(age), node)).collect();
        let mut taken = Vec::new();
        while let Some((_, _, node)) = heap.pop().filter(|_| taken.len() < MOST_NODES) {
            if !taken.contains(&node) {
                taken.push(node);
                for &other in graph.neighbors(node) {
                    links[other.index()] += 1;
                    heap.push((links[other.index()], Reverse(taken.len()), other));
                }
            }
        }
        let mut nodes = taken.clone();
        nodes.sort_unstable();
        let below = |end: usize| nodes.partition_point(|node| node.index() < end);
        let order = taken
            .iter()
            .map(|node| NodeId::from_index(below(node.index())));
        Self {
            graph: graph.subgraph(&nodes).expect("the nodes are distinct"),
            rule: match rule {
                Rule::Bicoloring { rows } => Rule::Bicoloring { rows: below(rows) },
                rule => rule,
            },
            order: order.collect(),
        }
    }
}

pub(super) enum Verdict {
    /// The colors of the part's nodes, in order of id.
    Colored(Vec<u32>),
    Refuted,
}

/// Tries every coloring of the part within a palette, but for renamings. It can be paused.
pub(super) struct Backtrack<'a, B> {
    part: &'a Part,
    board: B,
    palette: u32,
    /// For each node colored so far, its color, and the lowest color that is still new after it.
    path: Vec<(u32, u32)>,
    /// The color to try next.
    next: u32,
}

impl<'a, B: Board<'a>> Backtrack<'a, B> {
    pub(super) fn new(part: &'a Part, board: B, palette: usize) -> Self {
        Self {
            part,
            board,
            palette: palette as u32,
            path: Vec::new(),
            next: 0,
        }
    }

    pub(super) fn run(&mut self, meter: &mut Meter) -> Option<Verdict> {
        let (order, first) = (&self.part.order, self.part.rule.first_color());
        let (nodes, mut picks) = (vec![Node::new(0); order.len()], Picks::new(order.len()));
        while !meter.is_over() {
            let Some(&node) = order.get(self.path.len()) else {
                let mut colors = vec![0; order.len()];
                for (node, step) in order.iter().zip(&self.path) {
                    colors[node.index()] = step.0;
                }
                return Some(Verdict::Colored(colors));
            };
            let new = self.path.last().map_or(first, |step| step.1);
            self.board.turn_to(node, meter);
            let free = (self.next..self.palette.min(new + 1)).find(|&color| {
                picks.start(0.0);
                self.board.pick(color, &nodes, &mut picks, meter);
                !picks.is_full()
            });
            if let Some(color) = free {
                self.board.set(node, color, meter);
                self.path.push((color, new.max(color + 1)));
                self.next = 0;
            } else if let Some((color, _)) = self.path.pop() {
                self.board.unset(order[self.path.len()], meter);
                self.next = color + 1;
            } else {
                return Some(Verdict::Refuted);
            }
        }
        None
    }
}
