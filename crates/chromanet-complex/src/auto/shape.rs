//! The numbers that describe a candidate: how its members are tied to it, and how outsiders are.

use chromanet_graph::NodeId;

use super::candidates::Candidate;
use super::edges::{Likely, Tie, add, each, tie};

/// The features for each of the four ways to count a tie.
const EACH_WAY: usize = 12;
/// Those that describe the whole network.
const CONTEXT: usize = 3;
/// The numbers that describe a candidate.
pub const FEATURES: usize = 4 * EACH_WAY + 4 + CONTEXT;
/// Keeps a ratio of two zeros finite.
const TINY: f32 = 1e-18;

/// The members' ties to the set, and the shares that those are of all their ties.
struct Inside {
    sum: Tie,
    least: Tie,
    most: Tie,
    share_sum: Tie,
    least_share: Tie,
    most_share: Tie,
    /// All their ties, to any node.
    volume: Tie,
}

/// The other nodes' ties to the set.
#[derive(Default)]
struct Outside {
    most: Tie,
    squares: Tie,
    /// The highest product of a tie and its share of the node's ties.
    most_devoted: Tie,
    /// How many are tied half as strongly as the average member.
    close: Tie,
}

/// One thread's space for describing candidates.
pub(super) struct Shapes<'a> {
    likely: &'a Likely,
    context: [f32; CONTEXT],
    /// Each node's tie to the set; all zero between sets.
    ties: Vec<Tie>,
    near: Vec<NodeId>,
}

fn larger(a: Tie, b: Tie) -> Tie {
    each(a, b, |a, b| if a > b { a } else { b })
}

fn smaller(a: Tie, b: Tie) -> Tie {
    each(a, b, |a, b| if a < b { a } else { b })
}

/// How many edges a node has, how much they weigh, and how likely they are. A member that hangs on
/// one edge is a better guess in a network that was cut to its surest edges than in a noisy one.
pub(super) fn context(likely: &Likely) -> [f32; CONTEXT] {
    let sum = |way: usize| -> f64 { likely.totals.iter().map(|tie| f64::from(tie[way])).sum() };
    let degree = sum(0) / likely.totals.len() as f64;
    [degree.ln(), sum(1) / sum(0), (sum(2) / sum(1)).sqrt()].map(|value| value as f32)
}

impl<'a> Shapes<'a> {
    pub(super) fn new(likely: &'a Likely, context: [f32; CONTEXT]) -> Self {
        Self {
            likely,
            context,
            ties: vec![[0.0; 4]; likely.totals.len()],
            near: Vec::new(),
        }
    }

    pub(super) fn of(&mut self, Candidate { members, seam }: &Candidate) -> [f32; FEATURES] {
        let size = members.len() as f32;
        self.gather(members);
        let inside = self.inside(members);
        let outside = self.outside(inside.sum.map(|sum| sum / size / 2.0));
        let cycles = inside.sum[0] / 2.0 - (size - 1.0);
        let mut features = [0.0; FEATURES];
        let (ways, rest) = features.as_chunks_mut::<EACH_WAY>();
        for (way, features) in ways.iter_mut().enumerate() {
            *features = one_way(&inside, &outside, size, way);
        }
        let (own, context) = rest.split_at_mut(4);
        own.copy_from_slice(&[
            3.0 / size,
            size.ln(),
            (cycles / (size - 2.0).max(1.0)).min(1.0),
            (seam * size * (size - 1.0) / inside.sum[2]).min(1.0).sqrt(),
        ]);
        context.copy_from_slice(&self.context);
        features
    }

    /// Sums each node's ties to the set. A hub's edges to outsiders are left out.
    fn gather(&mut self, members: &[NodeId]) {
        for &member in members {
            let neighbors = self.likely.graph().neighbors(member);
            let weights = self.likely.weights.weights(member);
            let revised = self.likely.revised.weights(member);
            let follow = |arc: usize| {
                let sum = &mut self.ties[neighbors[arc].index()];
                if sum[0] == 0.0 {
                    self.near.push(neighbors[arc]);
                }
                *sum = add(*sum, tie(weights[arc], revised[arc]));
            };
            if self.likely.is_hub(member, members.len()) {
                let arcs = members
                    .iter()
                    .flat_map(|other| neighbors.binary_search(other));
                arcs.for_each(follow);
            } else {
                (0..neighbors.len()).for_each(follow);
            }
        }
    }

    /// Takes the members' sums, and leaves zeros.
    fn inside(&mut self, members: &[NodeId]) -> Inside {
        let mut all = Inside {
            sum: [0.0; 4],
            least: [f32::MAX; 4],
            most: [0.0; 4],
            share_sum: [0.0; 4],
            least_share: [1.0; 4],
            most_share: [0.0; 4],
            volume: [0.0; 4],
        };
        for member in members {
            let tie = std::mem::take(&mut self.ties[member.index()]);
            let total = self.likely.totals[member.index()];
            let share = each(tie, total, |tie, total| tie / total);
            all = Inside {
                sum: add(all.sum, tie),
                least: smaller(all.least, tie),
                most: larger(all.most, tie),
                share_sum: add(all.share_sum, share),
                least_share: smaller(all.least_share, share),
                most_share: larger(all.most_share, share),
                volume: add(all.volume, total),
            };
        }
        all
    }

    /// Takes the sums that remain, and leaves zeros.
    fn outside(&mut self, close: Tie) -> Outside {
        let mut all = Outside::default();
        for node in self.near.drain(..) {
            let tie = std::mem::take(&mut self.ties[node.index()]);
            let square = each(tie, tie, |a, b| a * b);
            let devoted = each(square, self.likely.totals[node.index()], |a, b| a / b);
            all = Outside {
                most: larger(all.most, tie),
                squares: add(all.squares, square),
                most_devoted: larger(all.most_devoted, devoted),
                close: add(all.close, each(tie, close, |a, b| f32::from(a > b))),
            };
        }
        all
    }
}

/// Each is from 0 to 1. The first two are the roots of density and cohesiveness.
fn one_way(inside: &Inside, outside: &Outside, size: f32, way: usize) -> [f32; EACH_WAY] {
    let against = |one: f32, other: f32| one / (one + other + TINY);
    let mean = inside.sum[way] / size;
    [
        (mean / (size - 1.0)).sqrt(),
        (inside.sum[way] / inside.volume[way]).sqrt(),
        inside.least[way] / mean,
        mean / inside.most[way],
        inside.least_share[way].sqrt(),
        (inside.share_sum[way] / size).sqrt(),
        inside.most_share[way].sqrt(),
        against(outside.most[way], mean),
        against(outside.most[way], inside.least[way]),
        against(mean * mean * size, outside.squares[way]).sqrt(),
        against(outside.most_devoted[way], mean).sqrt(),
        against(outside.close[way], size),
    ]
}
