//! TabuCol as the textbooks give it: an incremental table of counts, node by node, and a table
//! of the times at which each tabu ends.

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId};

pub(crate) struct Plain<'a> {
    graph: &'a Graph,
    palette: usize,
    colors: Vec<usize>,
    counts: Vec<i32>,
    tabu_until: Vec<u64>,
    stream: Stream,
}

impl<'a> Plain<'a> {
    pub(crate) fn new(graph: &'a Graph, colors: &[u32], palette: usize) -> Self {
        let mut counts = vec![0; colors.len() * palette];
        for (a, b) in graph.edges() {
            counts[a.index() * palette + colors[b.index()] as usize] += 1;
            counts[b.index() * palette + colors[a.index()] as usize] += 1;
        }
        Self {
            graph,
            palette,
            colors: colors.iter().map(|&color| color as usize).collect(),
            tabu_until: vec![0; counts.len()],
            counts,
            stream: Stream::new(0),
        }
    }

    fn own(&self, node: usize) -> i32 {
        self.counts[node * self.palette + self.colors[node]]
    }

    /// Makes up to `moves` moves. Returns the fewest conflicts seen.
    pub(crate) fn walk(&mut self, moves: u64) -> i32 {
        let mut cost = (0..self.colors.len())
            .map(|node| self.own(node))
            .sum::<i32>()
            / 2;
        let (mut best, mut now, mut ties) = (cost, 0, Vec::new());
        while cost > 0 && now < moves {
            now += 1;
            let (change, in_conflict) = self.best_moves(now, best - cost, &mut ties);
            if let Some(&(node, new)) = ties.get(self.stream.below(ties.len())) {
                let old = std::mem::replace(&mut self.colors[node], new);
                let tenure = self.stream.below(10) + in_conflict * 3 / 5;
                self.tabu_until[node * self.palette + old] = now + tenure as u64;
                for other in self.graph.neighbors(NodeId::from_index(node)) {
                    self.counts[other.index() * self.palette + old] -= 1;
                    self.counts[other.index() * self.palette + new] += 1;
                }
                cost += change;
                best = best.min(cost);
            }
        }
        best
    }

    /// Lists the best moves; a tabu one counts if its change is under `record`. Returns their
    /// change of cost, and the number of nodes in conflict.
    fn best_moves(&self, now: u64, record: i32, ties: &mut Vec<(usize, usize)>) -> (i32, usize) {
        let (mut least, mut in_conflict) = (i32::MAX, 0);
        ties.clear();
        for node in (0..self.colors.len()).filter(|&node| self.own(node) > 0) {
            in_conflict += 1;
            let (own, start) = (self.own(node), node * self.palette);
            for (color, count) in self.counts[start..][..self.palette].iter().enumerate() {
                let change = count - own;
                if change <= least
                    && color != self.colors[node]
                    && (self.tabu_until[start + color] < now || change < record)
                {
                    if change < least {
                        least = change;
                        ties.clear();
                    }
                    ties.push((node, color));
                }
            }
        }
        (least, in_conflict)
    }
}
