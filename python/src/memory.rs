//! A network from Python's graphs, under the rules that hold for a graph file.

use chromanet::graph::{Csr, Graph, Network, NodeId, Topology};
use chromanet::io::plumbing::{Origin, Sink};
use chromanet::io::{Format, Repeats};
use chromanet::jobs::{ReadOptions, Result, Warning, WarningKind};
use chromanet::ppi::NetworkFile;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};

use crate::edges::{unpacked, unpacked_pairs};

/// Nodes, and edges with their weights as [`crate::edges`] packs them. A missing weight is NaN.
#[derive(FromPyObject)]
pub(crate) struct Packed(Nodes, Ends, Option<PyBackedBytes>);

/// Distinct nodes. Numbers become names only if a job asks for one.
#[derive(FromPyObject)]
enum Nodes {
    /// The numbers from 0 up to this one.
    Below(usize),
    /// Packed `i64`s.
    Numbers(PyBackedBytes),
    Names(Vec<PyBackedStr>),
}

#[derive(FromPyObject)]
enum Ends {
    Pairs(PyBackedBytes),
    /// The packed `u32` offsets and indices of a sparse matrix, in which no entry stands twice.
    Rows(PyBackedBytes, PyBackedBytes),
}

impl Nodes {
    fn count(&self) -> usize {
        match self {
            Self::Below(count) => *count,
            Self::Numbers(bytes) => bytes.len() / 8,
            Self::Names(names) => names.len(),
        }
    }

    /// The graph under the names of the nodes at these places.
    fn name(&self, graph: Graph, places: impl Iterator<Item = usize>) -> Result<Network> {
        Ok(match self {
            Self::Below(_) => Network::numbered(graph, places.map(|at| at as i64).collect()),
            Self::Numbers(bytes) => {
                let number = |at: usize| i64::from_ne_bytes(bytes.as_chunks().0[at]);
                Network::numbered(graph, places.map(number).collect())
            }
            Self::Names(names) => Network::new(graph, places.map(|at| &names[at])),
        }?)
    }
}

impl Ends {
    /// The graph, how many loops it leaves out, and its edges as listed if one is repeated.
    fn graph(&self, nodes: usize) -> Result<(Graph, usize, Vec<[NodeId; 2]>)> {
        match self {
            Self::Pairs(bytes) => {
                let graph = Graph::from_edges(nodes, unpacked_pairs(bytes))?;
                let has_more = bytes.len() / 8 > graph.edge_count();
                let (loops, listed) =
                    without_loops(if has_more { self.pairs() } else { Vec::new() });
                Ok((graph, loops, listed))
            }
            Self::Rows(offsets, indices) => {
                let [offsets, indices]: [Vec<u32>; 2] =
                    [offsets, indices].map(|bytes| unpacked(bytes, u32::from_ne_bytes).collect());
                let graph = Csr::new(&offsets, &indices)?.to_graph()?.into_owned();
                let rows = offsets.windows(2).zip(0..);
                let loops = rows.filter(|(ends, node)| {
                    indices[ends[0] as usize..ends[1] as usize].contains(node)
                });
                Ok((graph, loops.count(), Vec::new()))
            }
        }
    }

    fn pairs(&self) -> Vec<[NodeId; 2]> {
        match self {
            Self::Pairs(bytes) => unpacked_pairs(bytes).collect(),
            Self::Rows(offsets, indices) => {
                let mut indices = unpacked(indices, u32::from_ne_bytes);
                let mut pairs = Vec::with_capacity(indices.len());
                for (end, node) in unpacked(offsets, u32::from_ne_bytes).skip(1).zip(0..) {
                    let row = indices
                        .by_ref()
                        .take((end as usize).saturating_sub(pairs.len()));
                    pairs.extend(row.map(|other| [node, other].map(NodeId::new)));
                }
                pairs
            }
        }
    }
}

fn without_loops(mut pairs: Vec<[NodeId; 2]>) -> (usize, Vec<[NodeId; 2]>) {
    let all = pairs.len();
    pairs.retain(|[a, b]| a != b);
    (all - pairs.len(), pairs)
}

/// What the fields of these names mean in Python's `Edges`.
#[derive(Default)]
pub(crate) struct Shape {
    pub(crate) listing: String,
    pub(crate) declared: usize,
}

/// What messages call a graph in memory.
pub(crate) fn origin() -> Origin {
    Origin::new("graph")
}

impl Packed {
    /// Of the options, the least weight and the kind of the weights apply.
    pub(crate) fn build(
        &self,
        shape: &Shape,
        options: &ReadOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<NetworkFile> {
        let mut for_weights = ReadOptions::new();
        (for_weights.min_score, for_weights.weight_kind) = (options.min_score, options.weight_kind);
        let is_plain =
            self.2.is_none() && options.min_score.is_none() && options.weight_kind.is_none();
        let (network, loops, mut listed) = if is_plain {
            let (graph, loops, listed) = self.1.graph(self.node_count())?;
            (self.0.name(graph, 0..self.node_count())?, loops, listed)
        } else {
            let (network, listed) = self.weighted(shape.declared, &for_weights, warnings)?;
            let (loops, listed) = without_loops(listed);
            (network, loops, listed)
        };
        if loops > 0 {
            let message = format!("edges that join a node to itself are left out ({loops} here)");
            warnings.push(Warning::new(WarningKind::LeftOut, message));
        }
        let has_repeats = listed.len() > network.graph().edge_count();
        let file = NetworkFile::from(network);
        Ok(match &*shape.listing {
            _ if !has_repeats => file,
            "by node" => file.with_repeats(Repeats::by_node(listed)),
            "undirected" => {
                listed.iter_mut().for_each(|ends| ends.sort_unstable());
                file.with_repeats(Repeats::new(listed))
            }
            _ => file.with_repeats(Repeats::new(listed)),
        })
    }

    pub(crate) fn node_count(&self) -> usize {
        self.0.count()
    }

    /// The network, and the edges that went into it. The sink knows the nodes by their numbers, as
    /// its checks on a file's names do not concern objects.
    fn weighted(
        &self,
        declared: usize,
        options: &ReadOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<(Network, Vec<[NodeId; 2]>)> {
        let mut sink = Sink::new(options)?;
        sink.begin(&origin(), Format::GraphMl);
        let (mut ids, mut places) = (vec![None; self.node_count()], Vec::new());
        let mut node = |sink: &mut Sink, place: usize| -> Result<NodeId> {
            if let Some(id) = ids[place] {
                return Ok(id);
            }
            places.push(place);
            Ok(*ids[place].insert(sink.node(&place.to_string(), 0)?))
        };
        for place in 0..declared {
            node(&mut sink, place)?;
        }
        let mut weights = unpacked(self.2.as_deref().unwrap_or_default(), f64::from_ne_bytes);
        let (mut listed, mut missing) = (Vec::new(), 0);
        for [a, b] in self.1.pairs() {
            let weight = weights.next().filter(|weight| !weight.is_nan());
            if sink.admits(weight) {
                let [a, b] = [node(&mut sink, a.index())?, node(&mut sink, b.index())?];
                sink.edge(a, b, weight)?;
                listed.push([a, b]);
                missing += usize::from(weight.is_none());
            }
        }
        let (numbered, report) = sink.finish(&origin())?.into_parts();
        let own = report.warnings().iter();
        warnings.extend(
            own.filter(|warning| warning.kind() != WarningKind::Names)
                .cloned(),
        );
        let mut network = self.0.name(numbered.graph().clone(), places.into_iter())?;
        if numbered.is_weighted() {
            network = network.with_weights(numbered.weighted_edges().map(|edge| edge.2))?;
            if missing > 0 {
                let all = listed.len();
                let message =
                    format!("{missing} of {all} edges have no weight, and get the lowest");
                warnings.push(Warning::new(WarningKind::Weights, message));
            }
        }
        Ok((network, listed))
    }
}
