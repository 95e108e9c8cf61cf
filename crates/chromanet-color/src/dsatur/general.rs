//! DSATUR over a binary heap, for any tie rule and with precolored nodes.

use std::collections::HashSet;

use chromanet_graph::{Coloring, Error, Graph, NodeId, Result};

use super::TieRule;

pub(super) fn color(
    graph: &Graph,
    rule: TieRule,
    precolored: &[(NodeId, u32)],
) -> Result<Coloring> {
    let mut fixed = vec![None; graph.node_count()];
    for &(node, color) in precolored {
        let slot = &mut fixed[Error::check_node(node, graph.node_count())?.index()];
        if let Some(other) = slot.replace(color).filter(|&other| other != color) {
            let reason = format!("gives node {node} both color {other} and color {color}");
            return Err(Error::invalid_parameter("precolored", reason));
        }
    }
    let mut run = Run {
        graph,
        rule,
        heap: Heap::new(graph, |node| fixed[node.index()].is_none()),
        seen_low: vec![false; 2 * graph.edge_count()],
        seen_high: HashSet::new(),
        colors: vec![0; graph.node_count()],
    };
    for (node, color) in graph.nodes().zip(&fixed) {
        if let Some(color) = *color {
            run.assign(node, color);
        }
    }
    while let Some(node) = run.heap.pop() {
        let free = run.seen_low[graph.arcs(node)]
            .iter()
            .take_while(|&&seen| seen)
            .count();
        run.assign(node, free as u32);
    }
    Coloring::new(graph, run.colors)
}

struct Run<'a> {
    graph: &'a Graph,
    rule: TieRule,
    heap: Heap,
    /// Which of the colors under its degree each node sees, indexed by [`Graph::arcs`].
    seen_low: Vec<bool>,
    /// The other colors that nodes see. They add to saturation, but never block the lowest color.
    seen_high: HashSet<(NodeId, u32)>,
    colors: Vec<u32>,
}

impl Run<'_> {
    fn assign(&mut self, node: NodeId, color: u32) {
        self.colors[node.index()] = color;
        for &other in self.graph.neighbors(node) {
            self.heap.update(other, |key| {
                let is_new = match self.seen_low[self.graph.arcs(other)].get_mut(color as usize) {
                    Some(seen) => !std::mem::replace(seen, true),
                    None => self.seen_high.insert((other, color)),
                };
                key.saturation += u32::from(is_new);
                key.degree -= u32::from(self.rule == TieRule::UncoloredDegree);
            });
        }
    }
}

/// A node's priority; the greatest goes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    saturation: u32,
    degree: u32,
    node: std::cmp::Reverse<NodeId>,
}

/// A max-heap of the uncolored nodes that knows where each one is.
struct Heap {
    keys: Vec<Key>,
    places: Vec<u32>,
}

impl Heap {
    const ABSENT: u32 = u32::MAX;

    fn new(graph: &Graph, is_open: impl Fn(NodeId) -> bool) -> Self {
        // A list sorted by priority is already a heap.
        let key = |node| Key {
            saturation: 0,
            degree: graph.degree(node) as u32,
            node: std::cmp::Reverse(node),
        };
        let keys: Vec<Key> = graph
            .nodes_by_degree()
            .into_iter()
            .filter(|&node| is_open(node))
            .map(key)
            .collect();
        let mut places = vec![Self::ABSENT; graph.node_count()];
        keys.iter()
            .zip(0..)
            .for_each(|(key, place)| places[key.node.0.index()] = place);
        Self { keys, places }
    }

    fn pop(&mut self) -> Option<NodeId> {
        let (top, last) = (self.keys.first()?.node.0, self.keys.pop()?);
        if !self.keys.is_empty() {
            self.settle(0, last);
        }
        self.places[top.index()] = Self::ABSENT;
        Some(top)
    }

    /// Changes a node's key, if the node is still in the heap.
    fn update(&mut self, node: NodeId, change: impl FnOnce(&mut Key)) {
        let place = self.places[node.index()] as usize;
        if let Some(mut key) = self.keys.get(place).copied() {
            change(&mut key);
            self.settle(place, key);
        }
    }

    /// Puts `key` where it belongs, starting from the free slot `place`.
    fn settle(&mut self, mut place: usize, key: Key) {
        while place > 0 && self.keys[(place - 1) / 2] < key {
            self.put(place, self.keys[(place - 1) / 2]);
            place = (place - 1) / 2;
        }
        loop {
            let left = 2 * place + 1;
            let child = left + usize::from(self.keys.get(left + 1) > self.keys.get(left));
            match self.keys.get(child) {
                Some(&above) if above > key => self.put(place, above),
                _ => return self.put(place, key),
            }
            place = child;
        }
    }

    fn put(&mut self, place: usize, key: Key) {
        self.keys[place] = key;
        self.places[key.node.0.index()] = place as u32;
    }
}
