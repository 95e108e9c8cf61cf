//! What GraphML and DOT say of each node and edge.

use chromanet_graph::{Complexes, Network, NodeId};

use crate::{Error, ErrorKind, Result};

pub(super) struct Attributes<'a> {
    pub(super) colors: Option<&'a [u32]>,
    /// Each member with its complex's number, counted from 1, in order.
    pub(super) memberships: Option<Vec<(NodeId, usize)>>,
}

impl<'a> Attributes<'a> {
    pub(super) fn new(
        network: &Network,
        colors: Option<&'a [u32]>,
        complexes: Option<&Complexes>,
    ) -> Result<Self> {
        let nodes = network.graph().node_count();
        let mismatch =
            |e: chromanet_graph::Error| Error::new(ErrorKind::Inconsistent, e.to_string());
        if let Some(colors) = colors {
            chromanet_graph::Error::check_length(nodes, colors.len()).map_err(mismatch)?;
        }
        let memberships = complexes.map(|complexes| {
            let numbered = complexes.iter().zip(1..);
            let pairs = numbered.flat_map(|(c, n)| c.members().iter().map(move |&m| (m, n)));
            let mut pairs: Vec<_> = pairs.collect();
            pairs.sort_unstable();
            pairs
        });
        if let Some(&(last, _)) = memberships.as_ref().and_then(|pairs| pairs.last()) {
            chromanet_graph::Error::check_node(last, nodes).map_err(mismatch)?;
        }
        Ok(Self {
            colors,
            memberships,
        })
    }

    pub(super) fn color(&self, node: NodeId) -> Option<u32> {
        self.colors.map(|colors| colors[node.index()])
    }

    /// The number of a node's first complex, and those of all of them with spaces between.
    pub(super) fn complexes(&self, node: NodeId) -> Option<(usize, String)> {
        let pairs = self.memberships.as_ref()?;
        let own = pairs[pairs.partition_point(|pair| pair.0 < node)..].iter();
        let mut numbers = own.take_while(|pair| pair.0 == node).map(|pair| pair.1);
        let all: Vec<String> = numbers.clone().map(|number| number.to_string()).collect();
        Some((numbers.next()?, all.join(" ")))
    }
}

/// Every edge once, with its weight if the network has weights.
pub(super) fn weighted_edges(
    network: &Network,
) -> impl Iterator<Item = (NodeId, NodeId, Option<f64>)> {
    network.graph().nodes().flat_map(move |a| {
        let (row, weights) = (network.graph().neighbors(a), network.weights(a));
        let higher = row.partition_point(|&b| b < a)..row.len();
        higher.map(move |place| (a, row[place], weights.map(|weights| weights[place])))
    })
}
