//! One run. It rejects most evaluations by a bound, and recounts only the edges of mutated nodes.

use chromanet_graph::{Attempt, Coloring, Graph, NodeId, Result};

use super::Climb;
use super::draws::Draws;
use super::witnesses::Witnesses;

/// Witnesses are heard in groups of this many, with no branch to mispredict inside a group.
const GROUP: usize = 4;

/// The mutations of one evaluation. Their serial numbers count up from `first`.
#[derive(Clone, Copy)]
struct Offspring<'a> {
    nodes: &'a [u32],
    colors: &'a [u32],
    first: u64,
}

impl Offspring<'_> {
    /// Each mutation's node, color and serial number.
    #[inline]
    fn mutations(self) -> impl Iterator<Item = (NodeId, u32, u64)> {
        let pairs = self.nodes.iter().zip(self.colors).enumerate();
        pairs.map(move |(i, (&node, &color))| (NodeId::new(node), color, self.first + i as u64))
    }
}

pub(super) struct Climber<'a> {
    graph: &'a Graph,
    colors: Vec<u32>,
    /// For each node, its neighbors of the same color.
    clashes: Vec<u64>,
    /// For each node, the serial number of the latest mutation drawn for it, kept or not. It tells
    /// whether the node is mutated now, and by which draw, and never needs clearing.
    serials: Vec<u64>,
    witnesses: Witnesses,
    conflicts: u64,
    evaluations: u64,
    next_serial: u64,
    kept: Vec<u64>,
    last_kept: Vec<u64>,
}

impl<'a> Climber<'a> {
    pub(super) fn new(graph: &'a Graph, colors: Vec<u32>, palette: usize) -> Self {
        let clashes = |node: NodeId| {
            let neighbors = graph.neighbors(node).iter();
            neighbors
                .filter(|other| colors[other.index()] == colors[node.index()])
                .count() as u64
        };
        let clashes: Vec<u64> = graph.nodes().map(clashes).collect();
        Self {
            graph,
            witnesses: Witnesses::new(graph, &colors, palette),
            conflicts: clashes.iter().sum::<u64>() / 2,
            clashes,
            serials: vec![0; colors.len()],
            evaluations: 0,
            next_serial: 1,
            kept: vec![0; colors.len()],
            last_kept: vec![0; colors.len()],
            colors,
        }
    }

    pub(super) fn evaluations(&self) -> u64 {
        self.evaluations
    }

    pub(super) fn is_proper(&self) -> bool {
        self.conflicts == 0
    }

    /// Goes on until the colors are proper, or the run has made `evaluations` in all.
    pub(super) fn climb_to(&mut self, evaluations: u64, draws: &mut Draws) {
        while !self.is_proper() && self.evaluations < evaluations {
            self.evaluations += 1;
            let (nodes, colors) = draws.mutations();
            let offspring = Offspring {
                nodes,
                colors,
                first: self.next_serial,
            };
            self.next_serial += nodes.len() as u64;
            let mendable = self.mark(offspring);
            if !self.is_seen_to_lose(offspring, mendable) && self.is_no_worse(offspring, mendable) {
                self.keep(offspring);
            }
        }
    }

    /// Marks the mutated nodes, and returns a bound on the conflicts that they can mend.
    #[inline]
    fn mark(&mut self, offspring: Offspring<'_>) -> u64 {
        let serials = &mut self.serials[..];
        let clashes = &self.clashes[..serials.len()];
        let mut mendable = 0;
        for (&node, serial) in offspring.nodes.iter().zip(offspring.first..) {
            serials[node as usize] = serial;
            mendable += clashes[node as usize];
        }
        mendable
    }

    /// Whether unmutated witnesses alone show more new conflicts than can be mended. Most
    /// evaluations end here, with no look at an edge.
    #[inline]
    fn is_seen_to_lose(&self, offspring: Offspring<'_>, mendable: u64) -> bool {
        let (serials, colors) = (&self.serials[..], &self.colors[..self.serials.len()]);
        let (mut made, mut serial) = (0, offspring.first);
        let groups = offspring.nodes.as_chunks::<GROUP>().0.iter();
        for (nodes, drawn) in groups.zip(offspring.colors.as_chunks::<GROUP>().0) {
            for (&node, &color) in nodes.iter().zip(drawn) {
                let witness = self.witnesses.get(node as usize, color);
                let is_last_draw = serials[node as usize] == serial;
                let is_unmutated = serials[witness] < offspring.first;
                made += u64::from(is_last_draw & is_unmutated & (colors[witness] == color));
                serial += 1;
            }
            if made > mendable {
                return true;
            }
        }
        false
    }

    /// The exact comparison, in half edges: one between two mutated nodes is met from both ends.
    #[inline(never)]
    fn is_no_worse(&self, offspring: Offspring<'_>, mendable: u64) -> bool {
        let (serials, colors) = (&self.serials[..], &self.colors[..self.serials.len()]);
        let (mut before, mut after) = (0, 0);
        for (node, new, serial) in offspring.mutations() {
            if serials[node.index()] != serial {
                continue;
            }
            let old = colors[node.index()];
            before += 2 * self.clashes[node.index()];
            for other in self.graph.neighbors(node) {
                match serials[other.index()].checked_sub(offspring.first) {
                    None => after += 2 * u64::from(colors[other.index()] == new),
                    Some(place) => {
                        after += u64::from(offspring.colors[place as usize] == new);
                        before -= u64::from(colors[other.index()] == old);
                    }
                }
            }
            if after > 2 * mendable {
                return false;
            }
        }
        after <= before
    }

    #[inline(never)]
    fn keep(&mut self, offspring: Offspring<'_>) {
        for (node, color, serial) in offspring.mutations() {
            if self.serials[node.index()] == serial && self.colors[node.index()] != color {
                self.recolor(node, color);
                self.kept[node.index()] += 1;
                self.last_kept[node.index()] = self.evaluations;
            }
        }
    }

    fn recolor(&mut self, node: NodeId, new: u32) {
        let old = std::mem::replace(&mut self.colors[node.index()], new);
        let mut made = 0;
        for other in self.graph.neighbors(node) {
            let (theirs, clashes) = (self.colors[other.index()], &mut self.clashes[other.index()]);
            *clashes = *clashes + u64::from(theirs == new) - u64::from(theirs == old);
            made += u64::from(theirs == new);
        }
        let mended = std::mem::replace(&mut self.clashes[node.index()], made);
        self.conflicts = self.conflicts + made - mended;
        self.witnesses.update(self.graph, &self.colors, node, old);
    }

    pub(super) fn finish(self, palette: usize) -> Result<Climb> {
        let outcome = if self.is_proper() {
            Ok(Coloring::new(self.graph, self.colors)?)
        } else {
            Err(Attempt::new(self.graph, self.colors, palette)?)
        };
        Ok(Climb {
            outcome,
            palette,
            evaluations: self.evaluations,
            kept: self.kept,
            last_kept: self.last_kept,
        })
    }
}
