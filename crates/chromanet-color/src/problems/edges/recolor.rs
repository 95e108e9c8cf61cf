//! Making room for one more edge by recoloring others.

use std::cmp::Reverse;
use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use chromanet_graph::random::Stream;
use chromanet_graph::{NodeId, Result};

use super::table::Table;
use super::{Multigraph, bounds};

struct Run {
    table: Table,
    palette: u32,
    stream: Stream,
    /// The path steps that random moves may still take before the palette grows.
    patience: usize,
}

/// Every edge's color, and a lower bound that is no less than the one given. The palette starts at
/// that bound, which is at least the largest degree, and grows if it must.
pub(super) fn color(graph: &Multigraph<'_>, mut bound: usize) -> Result<(Vec<u32>, usize)> {
    let enough = graph.enough_colors() as u32;
    let patience = 32 * graph.edge_count() + 100_000;
    let mut run = Run {
        table: Table::new(graph)?,
        palette: bound as u32,
        stream: Stream::new(0),
        patience,
    };
    // The edges of the highest degrees have the least choice, so they go first.
    let mut order: Vec<NodeId> = graph.graph.nodes().collect();
    order.sort_by_key(|node| Reverse(graph.degrees[node.index()]));
    let mut is_done = vec![false; order.len()];
    for node in order {
        is_done[node.index()] = true;
        let later = graph.neighbors(node).filter(|end| !is_done[end.0.index()]);
        for other in later.flat_map(|(other, count)| std::iter::repeat_n(other, count)) {
            let (a, b) = (node.get(), other.get());
            if let Some(color) = run.table.free_at_both(a, b, run.palette) {
                run.table.set(a, b, color);
                continue;
            }
            let left = match run.palette < enough {
                true => run.displace(a, b),
                false => Some((a, b)),
            };
            if let Some((a, b)) = left
                && !run.rotate_fan(a, b)
            {
                bound = bound.max(bounds::within(graph, &run.crowd(a, b)));
                // What was spent on a palette that could not do says nothing of the next.
                if bound > run.palette as usize {
                    run.patience = patience;
                }
                run.table.set(a, b, run.palette);
                run.palette = (run.palette + 1).max(bound as u32);
            }
        }
    }
    Ok((run.table.colors(graph), bound))
}

impl Run {
    /// Colors the edge after a swap along one alternating path, unless that path joins its ends.
    /// In a bipartite graph it never does. Otherwise returns the length of the path.
    fn swap_and_color(&mut self, a: u32, b: u32) -> std::result::Result<(), usize> {
        let lacking = [self.table.free(a), self.table.free(b)];
        // Either end's path will do, so both are followed until the shorter one ends.
        let (mut from_a, mut from_b, mut length) = (a, b, 0);
        loop {
            let Some(next) = self.table.along(from_b, lacking[length % 2]) else {
                self.table.swap_path(b, lacking[0], lacking[1]);
                self.table.set(a, b, lacking[0]);
                return Ok(());
            };
            from_b = next;
            let Some(next) = self.table.along(from_a, lacking[1 - length % 2]) else {
                self.table.swap_path(a, lacking[1], lacking[0]);
                self.table.set(a, b, lacking[1]);
                return Ok(());
            };
            from_a = next;
            length += 1;
            if from_a == from_b {
                return Err(2 * length);
            }
        }
    }

    /// Colors the edge within the palette. While it closes an odd cycle, it takes a color from a
    /// neighboring edge, which is then the one to color. Returns the edge that is left uncolored
    /// if patience runs out.
    fn displace(&mut self, mut a: u32, mut b: u32) -> Option<(u32, u32)> {
        while let Err(length) = self.swap_and_color(a, b) {
            if self.patience == 0 {
                return Some((a, b));
            }
            if self.stream.below(2) == 0 {
                (a, b) = (b, a);
            }
            // A third color, or the gap would only go round and round that cycle.
            let (lacking, color) = (
                self.table.free(a),
                self.stream.below(self.palette as usize) as u32,
            );
            let swapped = self.table.swap_path(a, color, lacking);
            self.patience = self.patience.saturating_sub(length + swapped + 1);
            let robbed = self.table.along(b, color);
            if let Some(robbed) = robbed {
                self.table.unset(b, robbed, color);
            }
            self.table.set(a, b, color);
            (a, b) = (b, robbed?);
        }
        None
    }

    /// Vizing's step, which colors the edge unless the palette is too small for it.
    ///
    /// The fan grows from `first`: a color that one of its ends lacks leads from the center to a
    /// further end. It has room once the center, or two ends, lack the same color.
    fn rotate_fan(&mut self, center: u32, first: u32) -> bool {
        // For each further end, the end that led to it and the color that did.
        let (mut fan, mut lacker) = (HashMap::new(), HashMap::new());
        // The ends that may lack more colors, each with the lowest one that is still to try.
        let mut open = vec![(first, 0)];
        let (mut end, mut color) = loop {
            let Some((end, from)) = open.pop() else {
                return false;
            };
            let Some(wanted) = self.table.next_free(end, from, self.palette) else {
                continue;
            };
            let Some(next) = self.table.along(center, wanted) else {
                break (end, wanted);
            };
            if let Some(earlier) = lacker.insert(wanted, end) {
                let lacking = self.table.free(center);
                self.table.swap_path(center, wanted, lacking);
                // The path ends at no more than one of the two ends that lacked the color.
                if self.table.along(earlier, wanted).is_none() {
                    break (earlier, wanted);
                }
                if fan.get(&next) == Some(&(earlier, wanted)) {
                    fan.insert(next, (earlier, lacking));
                }
                break (end, wanted);
            }
            open.push((end, wanted + 1));
            if next != first
                && let Entry::Vacant(entry) = fan.entry(next)
            {
                entry.insert((end, wanted));
                open.push((next, 0));
            }
        };
        while let Some(&(before, held)) = fan.get(&end) {
            self.table.unset(center, end, held);
            self.table.set(center, end, color);
            (end, color) = (before, held);
        }
        self.table.set(center, first, color);
        true
    }

    /// The nodes that may have too many edges among them for this one to fit: its ends, and all to
    /// which a color leads that one of them lacks (Tashkinov 2000). It stops if two lack the same
    /// color, which shows that there is still room.
    fn crowd(&mut self, a: u32, b: u32) -> HashSet<NodeId> {
        let (mut nodes, mut lacking) = (vec![a, b], Vec::new());
        let mut members: HashSet<NodeId> = [a, b].map(NodeId::new).into();
        let mut is_lacking = vec![false; self.palette as usize];
        for place in 0.. {
            let Some(&node) = nodes.get(place) else { break };
            let mut reached: Vec<_> = lacking.iter().map(|&color| (node, color)).collect();
            let mut from = 0;
            while let Some(color) = self.table.next_free(node, from, self.palette) {
                if std::mem::replace(&mut is_lacking[color as usize], true) {
                    return members;
                }
                reached.extend(nodes[..place].iter().map(|&earlier| (earlier, color)));
                lacking.push(color);
                from = color + 1;
            }
            for (node, color) in reached {
                let other = self.table.along(node, color);
                nodes.extend(other.filter(|&other| members.insert(NodeId::new(other))));
            }
        }
        members
    }
}
