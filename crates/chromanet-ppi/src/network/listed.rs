//! A file's complexes, held so that they can become edges in any way.

use chromanet_graph::message::Setting;
use chromanet_graph::random::Stream;
use chromanet_graph::{Control, NamedComplex, Network, NetworkBuilder, NodeId, memory, words};
use chromanet_io::{Error, Limit, Limits, Result};

use crate::Expansion;
use crate::expansion::{for_each_edge, mean_edges};

/// Up to this many edges, repeats included, it is cheap to count the distinct ones.
const CHEAP_TO_COUNT: f64 = 1e7;

/// The most that building a network takes: a list of edges that may just have doubled, the room
/// to sort it, and the graph.
const BYTES_PER_EDGE: u64 = 48;

/// A complex interaction.
#[derive(Clone, Debug)]
pub(super) struct Listed {
    /// The bait comes first.
    pub(super) members: Box<[NodeId]>,
    pub(super) has_bait: bool,
    pub(super) weight: Option<f64>,
    pub(super) label: Option<Box<str>>,
}

impl Listed {
    /// The expansion that is given, or else spokes from a known bait, or else every pair.
    fn expansion(&self, given: Option<Expansion>) -> Expansion {
        given.unwrap_or(if self.has_bait {
            Expansion::Spoke
        } else {
            Expansion::Matrix
        })
    }

    pub(super) fn to_named(&self, network: &Network) -> NamedComplex {
        let complex = NamedComplex::new(self.members.iter().map(|&node| network.name(node)));
        match &self.label {
            Some(label) => complex.with_label(&**label),
            None => complex,
        }
    }
}

/// The pairs, and the edges of the complexes under an expansion, Pe and seed.
pub(super) fn expand(
    pairs: &Network,
    complexes: &[Listed],
    (expansion, pe, seed): (Option<Expansion>, f64, u64),
    limits: Limits,
    control: &Control,
) -> Result<Network> {
    let refusal = || {
        let error = limits.refusal(Limit::Edges);
        let message = say!["expanding the complexes gives ", error.reason().clone()];
        error.reworded(message)
    };
    let mean = |one: &Listed| mean_edges(one.expansion(expansion), one.members.len(), pe);
    let expected: f64 = complexes.iter().map(mean).sum();
    if expected > CHEAP_TO_COUNT.max(limits.max(Limit::Edges) as f64) {
        return Err(refusal());
    }
    let nodes = pairs.graph().node_count() as f64;
    let edges = expected.min(nodes * (nodes - 1.0) / 2.0) as u64;
    memory::check(edges * BYTES_PER_EDGE).map_err(|error| {
        let need = format!(
            "expanding the complexes gives up to {} edges: {error}; try ",
            words::grouped(edges)
        );
        Error::from(error).reworded(say![
            need,
            Setting::new("expand").with_value(Expansion::Spoke)
        ])
    })?;
    let fill = || -> chromanet_graph::Result<_> {
        let mut builder = NetworkBuilder::new();
        pairs
            .names()
            .try_for_each(|name| builder.add_node(name).map(drop))?;
        for (a, b) in pairs.graph().edges() {
            builder.add_edge(a, b, pairs.weight(a, b).filter(|_| pairs.is_weighted()))?;
        }
        for (complex, task) in complexes.iter().zip(0..) {
            let add = |a, b| {
                control.check()?;
                builder.add_edge(a, b, complex.weight)
            };
            for_each_edge(
                complex.expansion(expansion),
                &complex.members,
                pe,
                &mut Stream::for_task(seed, task),
                add,
            )?;
        }
        Ok(builder)
    };
    let mut builder = fill()?;
    match builder.has_more_edges_than(limits.max(Limit::Edges)) {
        true => Err(refusal()),
        false => Ok(builder.build().0),
    }
}
