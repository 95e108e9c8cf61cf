//! A network from Python's graphs, under the rules that hold for a graph file.

use chromanet::graph::{Graph, GraphBuilder, Network, NodeId};
use chromanet::io::plumbing::{Origin, Sink};
use chromanet::io::{Format, Repeats};
use chromanet::jobs::{ReadOptions, Result, Warning, WarningKind};
use chromanet::ppi::NetworkFile;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};

use crate::edges::{unpacked, unpacked_pairs};

/// Distinct names, and edges as [`crate::edges`] packs them. A missing weight is NaN.
#[derive(FromPyObject)]
pub(crate) struct Packed(Vec<PyBackedStr>, PyBackedBytes, Option<PyBackedBytes>);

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
        let (network, mut listed) = match is_plain {
            true => (
                Network::new(self.graph()?, &self.0)?,
                unpacked_pairs(&self.1).collect(),
            ),
            false => self.weighted(shape.declared, &for_weights, warnings)?,
        };
        let all = listed.len();
        listed.retain(|[a, b]| a != b);
        if let loops @ 1.. = all - listed.len() {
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
        self.0.len()
    }

    fn graph(&self) -> Result<Graph> {
        let mut builder = GraphBuilder::new(self.0.len())?;
        for [a, b] in unpacked_pairs(&self.1) {
            builder.add_edge(a, b)?;
        }
        Ok(builder.build().0)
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
        let (mut ids, mut names) = (vec![None; self.0.len()], Vec::new());
        let mut node = |sink: &mut Sink, place: usize| -> Result<NodeId> {
            if let Some(id) = ids[place] {
                return Ok(id);
            }
            names.push(&self.0[place]);
            Ok(*ids[place].insert(sink.node(&place.to_string(), 0)?))
        };
        for place in 0..declared {
            node(&mut sink, place)?;
        }
        let mut weights = unpacked(self.2.as_deref().unwrap_or_default(), f64::from_ne_bytes);
        let (mut listed, mut missing) = (Vec::new(), 0);
        for [a, b] in unpacked_pairs(&self.1) {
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
        let mut network = Network::new(numbered.graph().clone(), names)?;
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
