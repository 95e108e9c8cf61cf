//! Each edge's revised weight: its own, times its chance of lying within a complex.

use std::borrow::Cow;

use chromanet_graph::{Control, Graph, NodeId, Result};

use super::affinity::affinities;
use super::perceptron::Perceptron;
use crate::tasks;
use crate::weighted::{Weighted, snap};

/// Estimates the chance that an edge lies within a known complex.
pub type EdgeModel = Perceptron<FEATURES, 32>;

/// The numbers that describe an edge. None is a degree or a size of the network: a model that
/// sees those learns to tell its networks apart, and does worse on new ones.
pub const FEATURES: usize = 17;
/// Weights are ranked in this many steps.
const RANK_STEPS: f32 = 1024.0;
/// A node keeps this many of its likeliest edges, and all whose revised weight is [`LIKELY`].
const KEPT: usize = 16;
const LIKELY: f32 = 0.2;

/// What an edge's features need to know of one end.
#[derive(Clone, Copy)]
struct End {
    degree: f32,
    best_weight: f32,
    best_affinity: f32,
    total_affinity: f32,
    /// The length of its row of affinities, in which it has its best one to itself.
    norm: f32,
}

/// The neighbors that an edge's ends share.
#[derive(Default)]
struct Shared {
    count: f32,
    /// The sum of their inverse degrees, which is the resource allocation index.
    allocation: f32,
    /// The sum of the products of their affinities to the two ends.
    product: f32,
    /// The highest affinity that one of them has to both.
    strongest: f32,
}

/// Calls `describe` with the features of each edge, whose ends it gets in order of id. The
/// results come in a row for each node, in the order of [`Graph::edges`].
///
/// The nodes must be in order of falling degree, so that an edge costs its ends' lower degree.
pub(super) fn described<T: Send>(
    given: &Weighted,
    control: &Control,
    describe: impl Fn([NodeId; 2], &[f32; FEATURES]) -> T + Sync,
) -> Result<Vec<Vec<T>>> {
    let (graph, affinities, ranks) = (given.graph(), affinities(given, control)?, ranks(given));
    let ends = Vec::from_iter(graph.nodes().map(|node| end(given, &affinities, node)));
    // The bits say which nodes are neighbors, and fit a cache that the numbers would not.
    let scratch = || {
        (
            vec![0u64; ends.len().div_ceil(64)],
            vec![0.0f32; ends.len()],
        )
    };
    let row = |(bits, spread): &mut (Vec<u64>, Vec<f32>), index: usize| {
        let node = NodeId::from_index(index);
        let (neighbors, own) = (graph.neighbors(node), affinities.weights(node));
        for (other, &affinity) in neighbors.iter().zip(own) {
            bits[other.index() / 64] |= 1 << (other.index() % 64);
            spread[other.index()] = affinity;
        }
        let edge = |place: usize| {
            let (other, mut shared) = (neighbors[place], Shared::default());
            let theirs = affinities.weights(other);
            for (arc, third) in graph.neighbors(other).iter().map(|n| n.index()).enumerate() {
                if bits[third / 64] >> (third % 64) & 1 == 1 {
                    shared.count += 1.0;
                    shared.allocation += 1.0 / ends[third].degree;
                    shared.product += spread[third] * theirs[arc];
                    shared.strongest = shared.strongest.max(spread[third].min(theirs[arc]));
                }
            }
            let weight = given.weights(node)[place];
            let values = [weight, ranks[(weight * RANK_STEPS) as usize], own[place]];
            let features = features(values, [ends[index], ends[other.index()]], &shared);
            describe([node, other], &features)
        };
        let lower = neighbors.partition_point(|&other| other < node);
        let row = (lower..neighbors.len()).map(edge).collect();
        neighbors
            .iter()
            .for_each(|other| bits[other.index() / 64] = 0);
        row
    };
    tasks::run(control, "edges", ends.len(), scratch, row)
}

/// For each step of weight, the share of the edges below it, with half of those on it.
fn ranks(given: &Weighted) -> Vec<f32> {
    let mut counts = vec![0usize; RANK_STEPS as usize + 1];
    given
        .by_edge()
        .for_each(|weight| counts[(weight * RANK_STEPS) as usize] += 1);
    let (edges, mut below) = (given.graph().edge_count() as f32, 0);
    let rank = |&count: &usize| {
        below += count;
        (below as f32 - count as f32 / 2.0) / edges
    };
    counts.iter().map(rank).collect()
}

fn end(given: &Weighted, affinities: &Weighted, node: NodeId) -> End {
    let best = |of: &Weighted| of.weights(node).iter().copied().fold(0.0, f32::max);
    let squares: f32 = affinities.weights(node).iter().map(|a| a * a).sum();
    let best_affinity = best(affinities);
    End {
        degree: given.graph().degree(node) as f32,
        best_weight: best(given),
        best_affinity,
        total_affinity: affinities.strength(node) as f32,
        norm: (squares + best_affinity * best_affinity).sqrt(),
    }
}

/// `a` is the end of higher degree. Square roots spread out the many values near 0.
fn features(
    [weight, rank, affinity]: [f32; 3],
    [a, b]: [End; 2],
    shared: &Shared,
) -> [f32; FEATURES] {
    let cosine = (shared.count + 2.0) / ((a.degree + 1.0) * (b.degree + 1.0)).sqrt();
    let product = shared.product + affinity * (a.best_affinity + b.best_affinity);
    [
        weight,
        rank,
        weight / a.best_weight,
        weight / b.best_weight,
        affinity.sqrt(),
        affinity / a.best_affinity,
        affinity / b.best_affinity,
        (affinity / a.total_affinity).sqrt(),
        (affinity / b.total_affinity).sqrt(),
        (a.best_affinity * b.best_affinity).sqrt(),
        cosine.sqrt(),
        (product / (a.norm * b.norm)).sqrt(),
        shared.count / b.degree,
        (1.0 + shared.count).ln(),
        shared.allocation.sqrt(),
        shared.strongest.sqrt(),
        shared.product.sqrt().sqrt(),
    ]
}

/// An edge counted in four ways: as 1, by its weight, by its revised weight, and by that squared.
pub(super) type Tie = [f32; 4];

#[inline]
pub(super) fn tie(weight: f32, revised: f32) -> Tie {
    [1.0, weight, revised, revised * revised]
}

/// Combines two ties, each way of counting by itself.
#[inline]
pub(super) fn each(a: Tie, b: Tie, combine: impl Fn(f32, f32) -> f32) -> Tie {
    std::array::from_fn(|way| combine(a[way], b[way]))
}

#[inline]
pub(super) fn add(a: Tie, b: Tie) -> Tie {
    each(a, b, |a, b| a + b)
}

/// The edges that may lie in a complex. Without the others, a dense network costs about as much
/// as a sparse one.
pub(super) struct Likely {
    pub(super) weights: Weighted<'static>,
    /// On the same graph.
    pub(super) revised: Weighted<'static>,
    /// Each node's ties, those that were dropped included.
    pub(super) totals: Vec<Tie>,
}

impl Likely {
    pub(super) fn of(given: &Weighted, model: &EdgeModel, control: &Control) -> Result<Self> {
        let graph = given.graph();
        // The chance alone would make a dense tangle of weak edges as good as a complex.
        let revise = |_, features @ &[weight, ..]: &[f32; FEATURES]| {
            snap(f64::from(weight * model.estimate(features)))
        };
        let rows = described(given, control, revise)?;
        let revised = Weighted::on_edges(Cow::Borrowed(graph), rows.into_iter().flatten());
        let least = |node| match revised.weights(node) {
            few if few.len() <= KEPT => 0.0,
            many => {
                let mut many = many.to_vec();
                many.select_nth_unstable_by(KEPT - 1, |a, b| b.total_cmp(a))
                    .1
                    .min(LIKELY)
            }
        };
        let least: Vec<f32> = graph.nodes().map(least).collect();
        let edges = graph.edges().zip(given.by_edge().zip(revised.by_edge()));
        let kept: Vec<_> = edges
            .filter(|((a, b), (_, revised))| *revised >= least[a.index()].min(least[b.index()]))
            .collect();
        let pairs = kept.iter().map(|((a, b), _)| [a.get(), b.get()]);
        let sparse = Graph::from_pairs(graph.node_count(), pairs);
        let total = |node| {
            let edges = given.weights(node).iter().zip(revised.weights(node));
            edges.fold([0.0; 4], |sum, (&weight, &revised)| {
                add(sum, tie(weight, revised))
            })
        };
        Ok(Self {
            weights: Weighted::on_edges(
                Cow::Owned(sparse.clone()),
                kept.iter().map(|edge| edge.1.0),
            ),
            revised: Weighted::on_edges(Cow::Owned(sparse), kept.iter().map(|edge| edge.1.1)),
            totals: graph.nodes().map(total).collect(),
        })
    }

    pub(super) fn graph(&self) -> &Graph {
        self.revised.graph()
    }

    /// Whether the node has so many edges that a set of this size looks its own up among them.
    /// To walk them all for each of a hub's neighbors would take quadratic time.
    pub(super) fn is_hub(&self, node: NodeId, size: usize) -> bool {
        self.graph().degree(node) > 256.max(8 * size)
    }
}
