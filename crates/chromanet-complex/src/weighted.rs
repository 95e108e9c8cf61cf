//! A network's edges of positive weight, on a scale from 0 to 1.

use std::borrow::Cow;

use chromanet_graph::{Complex, Graph, Network, NodeId, Result};

/// Weights are whole multiples of this, so their sums in an `f64` are exact. A set's totals then
/// depend on neither the order in which it was built nor the rounding of a rescaled input.
const STEP: f64 = 1.0 / (1 << 24) as f64;

/// The nearest weight above 0 and up to 1.
pub(crate) fn snap(weight: f64) -> f32 {
    ((weight / STEP).round() * STEP).clamp(STEP, 1.0) as f32
}

/// The weight that counts as 1.
#[derive(Clone, Copy)]
pub(crate) enum Unit {
    /// 1 if no weight is above it, as with probabilities; else the largest.
    AtLeastOne,
    /// Every positive weight.
    Any,
}

/// A graph with a [`snap`]ped weight on each edge.
pub(crate) struct Weighted<'a> {
    graph: Cow<'a, Graph>,
    /// Indexed by [`Graph::arcs`].
    weights: Vec<f32>,
    strengths: Vec<f64>,
}

/// A node's edges of positive weight, as the network gives them.
pub(crate) fn positive_edges(
    network: &Network,
    node: NodeId,
) -> impl Iterator<Item = (NodeId, f64)> + Clone + '_ {
    let weights = network.weights(node);
    (network.graph().neighbors(node).iter().enumerate())
        .map(move |(place, &other)| (other, weights.map_or(1.0, |weights| weights[place])))
        .filter(|edge| edge.1 > 0.0)
}

impl<'a> Weighted<'a> {
    pub(crate) fn new(network: &'a Network, unit: Unit) -> Result<Self> {
        let whole = network.graph();
        let once = |a| {
            positive_edges(network, a)
                .filter(move |edge| a < edge.0)
                .map(move |(b, w)| (a, b, w))
        };
        let edges = whole.nodes().flat_map(once);
        let graph = if edges.clone().count() == whole.edge_count() {
            Cow::Borrowed(whole)
        } else {
            Cow::Owned(Graph::from_edges(
                whole.node_count(),
                edges.clone().map(|(a, b, _)| (a, b)),
            )?)
        };
        let given = edges.clone().map(|edge| edge.2);
        let unit = match unit {
            Unit::AtLeastOne => given.fold(1.0, f64::max),
            Unit::Any => given.fold(f64::MAX, f64::min),
        };
        Ok(Self::on_edges(graph, edges.map(|edge| snap(edge.2 / unit))))
    }

    /// The graph with these snapped weights, in the order of [`Graph::edges`].
    pub(crate) fn on_edges(graph: Cow<'a, Graph>, by_edge: impl IntoIterator<Item = f32>) -> Self {
        // Sorted edges fill every row from left to right.
        let mut next: Vec<usize> = graph.nodes().map(|node| graph.arcs(node).start).collect();
        let mut weights = vec![0.0; 2 * graph.edge_count()];
        for ((a, b), weight) in graph.edges().zip(by_edge) {
            for end in [a.index(), b.index()] {
                weights[next[end]] = weight;
                next[end] += 1;
            }
        }
        let strength = |node| {
            weights[graph.arcs(node)]
                .iter()
                .map(|&w| f64::from(w))
                .sum()
        };
        let strengths = graph.nodes().map(strength).collect();
        Self {
            graph,
            weights,
            strengths,
        }
    }

    /// The weights in the order of [`Graph::edges`].
    pub(crate) fn by_edge(&self) -> impl Iterator<Item = f32> + '_ {
        self.graph.nodes().flat_map(move |node| {
            let lower = self
                .graph
                .neighbors(node)
                .partition_point(|&other| other < node);
            self.weights(node)[lower..].iter().copied()
        })
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The weights of a node's edges, in the order of its neighbors.
    #[inline]
    pub(crate) fn weights(&self, node: NodeId) -> &[f32] {
        &self.weights[self.graph.arcs(node)]
    }

    #[inline]
    pub(crate) fn edges(&self, node: NodeId) -> impl Iterator<Item = (NodeId, f64)> + '_ {
        let weights = self.weights(node).iter().map(|&weight| f64::from(weight));
        self.graph.neighbors(node).iter().copied().zip(weights)
    }

    /// The total weight of a node's edges.
    #[inline]
    pub(crate) fn strength(&self, node: NodeId) -> f64 {
        self.strengths[node.index()]
    }

    /// Calls `visit` for each edge from `node` into the sorted `set`, with the other end's place
    /// in the set and the weight. A hub costs no more than the set's size times a search.
    pub(crate) fn edges_into(
        &self,
        node: NodeId,
        set: &[NodeId],
        mut visit: impl FnMut(usize, f64),
    ) {
        let (row, weights) = (self.graph.neighbors(node), self.weights(node));
        let mut found = |place, arc: usize| visit(place, f64::from(weights[arc]));
        if row.len() > 8 * set.len() {
            for (place, member) in set.iter().enumerate() {
                row.binary_search(member)
                    .into_iter()
                    .for_each(|arc| found(place, arc));
            }
        } else if set.len() > 8 * row.len() {
            for (arc, other) in row.iter().enumerate() {
                set.binary_search(other)
                    .into_iter()
                    .for_each(|place| found(place, arc));
            }
        } else {
            let (mut place, mut arc) = (0, 0);
            while let (Some(member), Some(other)) = (set.get(place), row.get(arc)) {
                if member == other {
                    found(place, arc);
                }
                place += usize::from(member <= other);
                arc += usize::from(other <= member);
            }
        }
    }

    /// The total weight of the edges from `node` into the sorted `set`.
    pub(crate) fn weight_into(&self, node: NodeId, set: &[NodeId]) -> f64 {
        let mut total = 0.0;
        self.edges_into(node, set, |_, weight| total += weight);
        total
    }

    /// The total weight of the edges inside the set.
    pub(crate) fn inner(&self, set: &Complex) -> f64 {
        let members = set.members().iter();
        members.fold(0.0, |total, &node| {
            total + self.weight_into(node, set.members())
        }) / 2.0
    }

    /// The inner weight for each pair of members.
    pub(crate) fn density(&self, set: &Complex) -> f64 {
        self.inner(set) / pairs(set.len()).max(1.0)
    }

    /// The number of edges inside the set, and of those that leave it.
    pub(crate) fn edge_counts(&self, set: &Complex) -> (usize, usize) {
        let (mut ends, mut degrees) = (0, 0);
        for &node in set.members() {
            self.edges_into(node, set.members(), |_, _| ends += 1);
            degrees += self.graph.degree(node);
        }
        (ends / 2, degrees - ends)
    }

    /// inner / (inner + boundary + penalty · size), as in Nepusz, Yu and Paccanaro (2012).
    pub(crate) fn cohesiveness(&self, set: &Complex, penalty: f64) -> f64 {
        let volume: f64 = set.members().iter().map(|&node| self.strength(node)).sum();
        let inner = self.inner(set);
        inner / (volume - inner + penalty * set.len() as f64)
    }
}

/// The number of pairs among `size` nodes.
pub(crate) fn pairs(size: usize) -> f64 {
    size as f64 * (size as f64 - 1.0) / 2.0
}
