//! A graph under rewiring: a list of edges to draw from, and a set to look them up in.

mod edge_set;
mod table;

use std::hint::{black_box, select_unpredictable};

use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Graph, Result, memory};

use crate::limits;
pub(crate) use edge_set::EdgeSet;

/// The ids of an edge's ends, in either order.
pub(crate) type Edge = [u32; 2];

/// The graph with these edges, which hold no loop and no repeat.
pub(crate) fn build(nodes: usize, edges: &[Edge]) -> Graph {
    Graph::from_pairs(nodes, edges.iter().copied())
}

pub(crate) fn edges_of(graph: &Graph) -> impl Iterator<Item = Edge> {
    graph.edges().map(|(a, b)| [a.get(), b.get()])
}

pub(crate) fn degrees_of(graph: &Graph) -> Vec<u32> {
    graph.degrees().map(|degree| degree as u32).collect()
}

/// Whether the graph is the only one with its degrees, as a star or a clique is, so that no swap
/// can succeed. Such a graph can be taken apart by removing nodes joined to none or to all.
pub(crate) fn is_rigid(graph: &Graph) -> bool {
    let order = graph.nodes_by_degree();
    let (mut rest, mut removed_hubs) = (&order[..], 0);
    while let [highest, .., lowest] = rest {
        if graph.degree(*lowest) == removed_hubs {
            rest = &rest[..rest.len() - 1];
        } else if graph.degree(*highest) == removed_hubs + rest.len() - 1 {
            rest = &rest[1..];
            removed_hubs += 1;
        } else {
            return false;
        }
    }
    true
}

/// Two places in the edge list, and whether to read the second edge backwards.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Pick {
    pub(crate) first: usize,
    pub(crate) second: usize,
    pub(crate) flip: bool,
}

impl Pick {
    /// The edge at `first`, with the one whose end is number `end` among all edges' ends.
    #[inline(always)]
    pub(crate) fn new(first: usize, end: usize) -> Self {
        Self {
            first,
            second: end / 2,
            flip: end % 2 == 1,
        }
    }

    #[inline(never)]
    fn draw_all(picks: &mut [Self], edges: usize, stream: &mut Stream) {
        for pick in picks {
            *pick = Self::draw(edges, stream);
        }
    }

    /// A uniform pick among `edges` edges, from the two halves of one word: Lemire's method, with
    /// a half that would be biased replaced by an ordinary draw.
    #[inline(always)]
    fn draw(edges: usize, stream: &mut Stream) -> Self {
        let word = stream.word();
        let mut below = |bits: u32, bound: u32| {
            let product = u64::from(bits) * u64::from(bound);
            let low = product as u32;
            if low < bound && low < bound.wrapping_neg() % bound {
                return stream.below(bound as usize);
            }
            (product >> 32) as usize
        };
        let first = below(word as u32, edges as u32);
        Self::new(first, below((word >> 32) as u32, 2 * edges as u32))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Wiring {
    pub(crate) nodes: usize,
    pub(crate) edges: Vec<Edge>,
    pub(crate) set: EdgeSet,
    pub(crate) swaps: u64,
}

impl Wiring {
    /// Picks are drawn this many ahead, so that their cache misses overlap.
    const BATCH: usize = 64;
    /// With fewer edges, everything is in cache and reading ahead only costs.
    const READ_AHEAD_FROM: usize = 100_000;
    /// Attempts between two looks at the `Control`.
    const ROUND: u64 = 1 << 18;

    pub(crate) fn new(nodes: usize, edges: Vec<Edge>) -> Result<Self> {
        let mut set = EdgeSet::new(nodes, edges.len())?;
        edges.iter().for_each(|&edge| set.insert(edge));
        Ok(Self {
            nodes,
            edges,
            set,
            swaps: 0,
        })
    }

    /// The memory that the list and the set take.
    pub(crate) fn bytes(nodes: usize, edges: usize) -> u64 {
        8 * edges as u64 + EdgeSet::bytes(nodes, edges)
    }

    /// Refuses a size at which the wiring, or later its list and the finished graph, don't fit.
    pub(crate) fn check_room(nodes: usize, edges: usize) -> Result<()> {
        memory::check(Self::bytes(nodes, edges))?;
        limits::room(nodes, edges, 8 * edges as u64)
    }

    pub(crate) fn of(graph: &Graph) -> Result<Self> {
        Self::check_room(graph.node_count(), graph.edge_count())?;
        let mut edges = limits::list(graph.edge_count())?;
        edges.extend(edges_of(graph));
        Self::new(graph.node_count(), edges)
    }

    pub(crate) fn into_graph(self) -> Graph {
        drop(self.set);
        build(self.nodes, &self.edges)
    }

    /// The ends `[a, b, c, d]` of the picked edges a–b and c–d.
    #[inline(always)]
    pub(crate) fn ends(&self, pick: Pick) -> [u32; 4] {
        let ([a, b], second) = (self.edges[pick.first], &self.edges[pick.second]);
        let flip = usize::from(pick.flip);
        [a, b, second[flip], second[1 - flip]]
    }

    /// Whether both pairs could be added. A re-pairing of two edges that share an end holds a
    /// loop or one of those edges, so this refuses it too.
    #[inline(always)]
    pub(crate) fn admits(&self, [x, y]: [Edge; 2]) -> bool {
        (x[0] != x[1]) & (y[0] != y[1]) & !self.set.contains(x) & !self.set.contains(y)
    }

    /// Puts `new` in the place of the picked edges, if the graph stays simple.
    #[inline(always)]
    pub(crate) fn try_swap(&mut self, pick: Pick, new: [Edge; 2]) -> bool {
        let admitted = self.admits(new);
        if admitted {
            self.replace(pick.first, new[0]);
            self.replace(pick.second, new[1]);
            self.swaps += 1;
        }
        admitted
    }

    #[inline(always)]
    pub(crate) fn replace(&mut self, place: usize, new: Edge) {
        self.set
            .remove(std::mem::replace(&mut self.edges[place], new));
        self.set.insert(new);
    }

    /// Offers `attempts` uniform picks to `step`.
    #[inline]
    pub(crate) fn walk(
        &mut self,
        attempts: u64,
        stream: &mut Stream,
        control: &Control,
        mut step: impl FnMut(&mut Self, Pick, &mut Stream),
    ) -> Result<()> {
        let edges = self.edges.len();
        let mut picks = [Pick::default(); Self::BATCH];
        let mut done = if edges < 2 { attempts } else { 0 };
        while done < attempts {
            if done % Self::ROUND == 0 {
                control.check()?;
                control.report("rewiring", done, Some(attempts));
            }
            let batch = &mut picks[..(attempts - done).min(Self::BATCH as u64) as usize];
            Pick::draw_all(batch, edges, stream);
            if edges >= Self::READ_AHEAD_FROM {
                self.read_ahead(batch);
            }
            for &pick in &*batch {
                step(self, pick, stream);
            }
            done += batch.len() as u64;
        }
        control.report("rewiring", attempts, Some(attempts));
        Ok(())
    }

    /// Loads what these picks will need, in loops whose reads do not wait for one another.
    fn read_ahead(&self, picks: &[Pick]) {
        let mut ends = [[0; 4]; Self::BATCH];
        for (ends, &pick) in ends.iter_mut().zip(picks) {
            *ends = self.ends(pick);
        }
        let mut sum = 0;
        for &[a, b, c, d] in &ends[..picks.len()] {
            for edge in [[a, b], [c, d], [a, d], [c, b]] {
                sum ^= self.set.touch(edge);
            }
        }
        black_box(sum);
    }

    /// Makes this many attempts at a uniform swap. A refused one counts as a step: retrying would
    /// favor the graphs that admit the most swaps.
    pub(crate) fn shuffle(
        &mut self,
        attempts: u64,
        stream: &mut Stream,
        control: &Control,
    ) -> Result<()> {
        self.walk(attempts, stream, control, |wiring, pick, _| {
            wiring.cross(pick)
        })
    }

    /// Turns the picked edges a–b and c–d into a–d and c–b, if the graph stays simple.
    #[inline(always)]
    pub(crate) fn cross(&mut self, pick: Pick) {
        let [a, b, c, d] = self.ends(pick);
        let swapped = self.set.exchange([[a, b], [c, d]], [[a, d], [c, b]]);
        // Which way it went cannot be predicted, so the list is written either way.
        let [b, d] = select_unpredictable(swapped, [d, b], [b, d]);
        self.edges[pick.first][1] = b;
        self.edges[pick.second][usize::from(!pick.flip)] = d;
        self.swaps += u64::from(swapped);
    }
}
