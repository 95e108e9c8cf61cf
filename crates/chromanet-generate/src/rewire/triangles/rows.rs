//! Neighbor lists that a swap changes in constant time, for counting the triangles it affects.

use chromanet_graph::Result;
use chromanet_graph::random::Stream;

use crate::limits::filled;
use crate::wiring::{Edge, Wiring};

/// An edge as seen from one of its ends: a place in that end's row.
pub(super) type Arc = usize;

#[derive(Clone, Copy, Default)]
struct Node {
    start: u32,
    degree: u32,
    /// Where its row of bits begins, or 0 if it has none.
    bits: usize,
}

/// Unsorted neighbor lists, and a row of bits for each node of high degree.
pub(super) struct Rows {
    nodes: Vec<Node>,
    heads: Vec<u32>,
    /// The same edge, seen from the other end.
    twins: Vec<u32>,
    /// Rows of `words` words each. The first is scratch space, and is left clear.
    bits: Vec<u64>,
    words: usize,
}

impl Rows {
    /// Rows of bits may always take this many words in all, and else this many for each edge.
    const FREE_WORDS: usize = 1 << 20;
    const WORDS_PER_EDGE: usize = 4;

    pub(super) fn new(degrees: &[u32], edges: &[Edge]) -> Result<Self> {
        let words = degrees.len().div_ceil(64);
        let room = Self::FREE_WORDS.max(Self::WORDS_PER_EDGE * edges.len()) / words;
        let mut sorted = degrees.to_vec();
        sorted.sort_unstable_by(|a, b| b.cmp(a));
        Self::with_bits_above(sorted.get(room).copied().unwrap_or(0), degrees, edges)
    }

    fn with_bits_above(plain: u32, degrees: &[u32], edges: &[Edge]) -> Result<Self> {
        let words = degrees.len().div_ceil(64);
        let (mut nodes, mut start, mut last_row) = (Vec::new(), 0, 0);
        for &degree in degrees {
            let has_bits = usize::from(degree > plain);
            last_row += has_bits * words;
            let bits = has_bits * last_row;
            nodes.push(Node {
                start,
                degree,
                bits,
            });
            start += degree;
        }
        let mut next: Vec<u32> = nodes.iter().map(|node| node.start).collect();
        let mut rows = Self {
            nodes,
            heads: filled(2 * edges.len(), 0)?,
            twins: filled(2 * edges.len(), 0)?,
            bits: filled(last_row + words, 0)?,
            words,
        };
        for &edge in edges {
            let arcs = edge.map(|end| {
                next[end as usize] += 1;
                next[end as usize] as Arc - 1
            });
            rows.connect(arcs, edge);
        }
        Ok(rows)
    }

    pub(super) fn into_wiring(self) -> Result<Wiring> {
        let once = (0..self.heads.len()).filter(|&arc| arc < self.twin(arc));
        let edges = once.map(|arc| self.ends(arc)).collect();
        Wiring::new(self.nodes.len(), edges)
    }

    #[inline(always)]
    pub(super) fn twin(&self, arc: Arc) -> Arc {
        self.twins[arc] as Arc
    }

    /// The node that the arc leaves, and the one that it reaches.
    #[inline(always)]
    fn ends(&self, arc: Arc) -> Edge {
        [self.heads[self.twin(arc)], self.heads[arc]]
    }

    #[inline(always)]
    pub(super) fn any_arc(&self, stream: &mut Stream) -> Arc {
        stream.below(self.heads.len())
    }

    /// A uniform arc out of the node that `arc` reaches.
    #[inline(always)]
    pub(super) fn onward(&self, arc: Arc, stream: &mut Stream) -> Arc {
        let node = self.nodes[self.heads[arc] as usize];
        node.start as Arc + stream.below(node.degree as usize)
    }

    /// The two nodes, that of lower degree first. If either has bits, the second does.
    #[inline(always)]
    fn order(&self, [a, b]: Edge) -> (Node, Node) {
        let (a, b) = (self.nodes[a as usize], self.nodes[b as usize]);
        if a.degree <= b.degree { (a, b) } else { (b, a) }
    }

    #[inline(always)]
    fn row(&self, node: Node) -> &[u32] {
        &self.heads[node.start as usize..][..node.degree as usize]
    }

    #[inline(always)]
    fn joined(&self, [a, b]: Edge) -> bool {
        let bit = |row: usize, at: u32| self.bits[row + at as usize / 64] >> (at % 64) & 1 == 1;
        match [a, b].map(|end| self.nodes[end as usize]) {
            [Node { bits: 0, .. }, Node { bits: 0, .. }] => {
                self.row(self.nodes[a as usize]).contains(&b)
            }
            [Node { bits: 0, .. }, node] => bit(node.bits, a),
            [node, _] => bit(node.bits, b),
        }
    }

    /// The number of neighbors that the two nodes share.
    #[inline(always)]
    fn shared(&mut self, pair: Edge) -> i64 {
        let (low, high) = self.order(pair);
        if high.bits == 0 {
            self.toggle_scratch(high);
        }
        let bits = &self.bits[high.bits..][..self.words];
        let count: u64 = if low.bits != 0 && low.degree as usize > self.words {
            let both = bits.iter().zip(&self.bits[low.bits..][..self.words]);
            both.map(|(x, y)| u64::from((x & y).count_ones())).sum()
        } else {
            let row = self.row(low).iter();
            row.map(|&at| bits[at as usize / 64] >> (at % 64) & 1).sum()
        };
        if high.bits == 0 {
            self.toggle_scratch(high);
        }
        count as i64
    }

    fn toggle_scratch(&mut self, node: Node) {
        for &at in &self.heads[node.start as usize..][..node.degree as usize] {
            self.bits[at as usize / 64] ^= 1 << (at % 64);
        }
    }

    fn toggle(&mut self, [a, b]: Edge) {
        for (from, to) in [(a, b), (b, a)] {
            let row = self.nodes[from as usize].bits;
            self.bits[row + to as usize / 64] ^= u64::from(row != 0) << (to % 64);
        }
    }

    /// Joins the two nodes through these places in their rows.
    fn connect(&mut self, [from_a, from_b]: [Arc; 2], [a, b]: Edge) {
        (self.heads[from_a], self.twins[from_a]) = (b, from_b as u32);
        (self.heads[from_b], self.twins[from_b]) = (a, from_a as u32);
        self.toggle([a, b]);
    }

    /// The triangles gained by turning the arcs a→b and c→d into a→d and c→b. `None` if the graph
    /// would not be simple, and possibly if the gain would be under `least`.
    #[inline]
    pub(super) fn gain(&mut self, [first, second]: [Arc; 2], least: i64) -> Option<i64> {
        let ([a, b], [c, d]) = (self.ends(first), self.ends(second));
        if a == d || c == b || self.joined([a, d]) || self.joined([c, b]) {
            return None;
        }
        let most = |pair| i64::from(self.order(pair).0.degree) - 1;
        let (most_first, most_second) = (most([a, d]), most([c, b]));
        let mut gain = -self.shared([a, b]);
        if gain + most_first + most_second < least {
            return None;
        }
        // An edge a–c or b–d makes each new pair seem to share a neighbor, through an old edge.
        gain -= 2 * (i64::from(self.joined([a, c])) + i64::from(self.joined([b, d])));
        gain += self.shared([a, d]);
        if gain + most_second + 2 < least {
            return None;
        }
        gain += self.shared([c, b]);
        (gain >= least).then(|| gain - self.shared([c, d]))
    }

    pub(super) fn swap(&mut self, [first, second]: [Arc; 2]) {
        let ([a, b], [c, d]) = (self.ends(first), self.ends(second));
        let (from_b, from_d) = (self.twin(first), self.twin(second));
        self.toggle([a, b]);
        self.toggle([c, d]);
        self.connect([first, from_d], [a, d]);
        self.connect([second, from_b], [c, b]);
    }
}

#[cfg(test)]
mod tests {
    use chromanet_graph::Generator;
    use chromanet_graph::stats::Triangles;

    use super::*;
    use crate::PreferentialAttachment;
    use crate::wiring::{build, degrees_of, edges_of};

    #[test]
    fn gains_equal_a_recount_with_bits_for_all_some_or_no_nodes() {
        let stream = &mut Stream::new(3);
        let graph = PreferentialAttachment::new(70, 6).generate(stream).unwrap();
        let edges: Vec<Edge> = edges_of(&graph).collect();
        for plain in [0, 9, 70] {
            let mut rows = Rows::with_bits_above(plain, &degrees_of(&graph), &edges).unwrap();
            let mut triangles = Triangles::of(&graph).total() as i64;
            for _ in 0..600 {
                let arcs = [rows.any_arc(stream), rows.any_arc(stream)];
                let Some(gain) = rows.gain(arcs, i64::MIN) else {
                    continue;
                };
                assert_eq!(rows.gain(arcs, gain), Some(gain));
                rows.swap(arcs);
                triangles += gain;
                let now: Vec<Edge> = (0..rows.heads.len()).map(|arc| rows.ends(arc)).collect();
                let now = build(70, &now);
                assert!(now.degrees().eq(graph.degrees()));
                assert_eq!(Triangles::of(&now).total() as i64, triangles);
            }
        }
    }
}
