//! What a lower bound rests on.

use std::collections::BTreeSet;

use chromanet_graph::{Error, Graph, NodeId, Result};

use super::Proof;

/// An argument that a graph needs some number of colors.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Evidence {
    Refutation(Refutation),
    Layers(Layers),
    Weights(Weights),
}

/// A complete search found no coloring of the subgraph on these nodes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Refutation {
    /// The hardest to color come first.
    pub(crate) nodes: Vec<NodeId>,
    pub(crate) palette: usize,
    pub(crate) proof: Proof,
}

/// A clique, and layers around it that each need one color more.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Layers {
    pub(crate) base: Vec<NodeId>,
    /// From the inside out.
    pub(crate) layers: Vec<Layer>,
    pub(crate) proof: Proof,
}

/// A generalized Mycielski construction over all the nodes inside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Layer {
    /// The first level lists the nodes inside, and each later one has a copy of each. A node's
    /// copy touches, on the level before, the copies of that node's neighbors.
    pub(crate) levels: Vec<Vec<NodeId>>,
    /// It touches all of the last level.
    pub(crate) apex: NodeId,
}

/// Node weights. The colors must carry them all, and none carries more than `heaviest`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Weights {
    pub(crate) weights: Vec<(NodeId, u32)>,
    /// The weight of the heaviest independent set, which is above 0.
    pub(crate) heaviest: u32,
}

impl Layers {
    /// The nodes of the base and of all layers, each once.
    pub(super) fn nodes(&self) -> BTreeSet<NodeId> {
        let outermost = self.layers.last().into_iter();
        let around = outermost.flat_map(|layer| layer.levels.iter().flatten().chain([&layer.apex]));
        around.chain(&self.base).copied().collect()
    }

    /// Carries them from the subgraph on `nodes` to the graph that holds those.
    pub(super) fn lift(&mut self, nodes: &[NodeId]) {
        let layers = self
            .layers
            .iter_mut()
            .flat_map(|Layer { levels, apex }| levels.iter_mut().flatten().chain([apex]));
        for node in layers.chain(&mut self.base) {
            *node = nodes[node.index()];
        }
    }
}

impl Evidence {
    /// The refutation of a palette on all of a graph of this many nodes.
    pub(super) fn refutation(nodes: usize, palette: usize, proof: Proof) -> Self {
        Self::Refutation(Refutation {
            nodes: (0..nodes).map(NodeId::from_index).collect(),
            palette,
            proof,
        })
    }

    /// The colors that it shows to be needed.
    pub(crate) fn bound(&self) -> usize {
        match self {
            Self::Refutation(refutation) => refutation.palette + 1,
            Self::Layers(layers) => layers.base.len() + layers.layers.len(),
            Self::Weights(Weights { weights, heaviest }) => {
                let total: u64 = weights.iter().map(|&(_, weight)| u64::from(weight)).sum();
                total.div_ceil(u64::from(*heaviest)) as usize
            }
        }
    }

    pub(crate) fn proof(&self) -> Proof {
        match self {
            Self::Refutation(Refutation { proof, .. }) | Self::Layers(Layers { proof, .. }) => {
                *proof
            }
            Self::Weights(_) => Proof::Fractional,
        }
    }

    /// Carries it from the subgraph on `nodes` to the graph that holds those.
    pub(super) fn lifted(mut self, nodes: &[NodeId]) -> Self {
        let lift = |node: &mut NodeId| *node = nodes[node.index()];
        match &mut self {
            Self::Refutation(refutation) => refutation.nodes.iter_mut().for_each(lift),
            Self::Layers(layers) => layers.lift(nodes),
            Self::Weights(Weights { weights, .. }) => {
                weights.iter_mut().for_each(|(node, _)| lift(node));
            }
        }
        self
    }
}

/// The nodes in order of id, if they are a clique of the graph.
pub(crate) fn checked_clique(graph: &Graph, nodes: &[NodeId]) -> Result<Vec<NodeId>> {
    for (place, &a) in nodes.iter().enumerate() {
        Error::check_node(a, graph.node_count())?;
        if let Some(b) = nodes[..place].iter().find(|&&b| !graph.has_edge(a, b)) {
            let reason = format!("holds the nodes {b} and {a}, which no edge joins");
            return Err(Error::invalid_parameter("clique", reason));
        }
    }
    let mut clique = nodes.to_vec();
    clique.sort_unstable();
    Ok(clique)
}
