//! Parts of graphs and networks.

use crate::{Network, NodeId, Result};

impl Network {
    /// Every edge once with its weight, in the order of [`edges`](crate::Graph::edges).
    /// In a network with no weights each weighs 1.
    pub fn weighted_edges(&self) -> impl Iterator<Item = (NodeId, NodeId, f64)> + Clone + '_ {
        self.graph().nodes().flat_map(move |a| {
            let (row, weights) = (self.graph().neighbors(a), self.weights(a));
            (row.partition_point(|&b| b < a)..row.len())
                .map(move |place| (a, row[place], weights.map_or(1.0, |all| all[place])))
        })
    }

    /// These nodes, in this order, with their names and the edges and weights among them.
    ///
    /// ```
    /// let mut builder = chromanet_graph::NetworkBuilder::new();
    /// builder.add_named_edge("ARP2", "ARP3", Some(0.9))?;
    /// builder.add_named_edge("ARP3", "ACT1", Some(0.4))?;
    /// let network = builder.build().0;
    ///
    /// let chosen = ["ARP3", "ACT1"].map(|name| network.node(name).unwrap());
    /// let part = network.subnetwork(&chosen)?;
    /// let (a, b, weight) = part.weighted_edges().next().unwrap();
    /// assert_eq!((part.name(a), part.name(b), weight), ("ARP3", "ACT1", 0.4));
    /// # Ok::<(), chromanet_graph::Error>(())
    /// ```
    ///
    /// # Errors
    /// If a node is not in the network, or is listed twice.
    pub fn subnetwork(&self, nodes: &[NodeId]) -> Result<Self> {
        let part = Self::new(
            self.graph().subgraph(nodes)?,
            nodes.iter().map(|&node| self.name(node)),
        )?;
        if !self.is_weighted() {
            return Ok(part);
        }
        let weight = |(a, b): (NodeId, NodeId)| self.weight(nodes[a.index()], nodes[b.index()]);
        let weights: Vec<f64> = part.graph().edges().filter_map(weight).collect();
        part.with_weights(weights)
    }
}

#[cfg(any(feature = "petgraph", feature = "serde"))]
impl crate::NetworkBuilder {
    /// A builder whose nodes have these names, in this order.
    pub(crate) fn with_names(names: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut builder = Self::new();
        for (place, name) in names.into_iter().enumerate() {
            if builder.add_node(name.as_ref())?.index() != place {
                let reason = format!("lists {:?} twice", name.as_ref());
                return Err(crate::Error::invalid_parameter("names", reason));
            }
        }
        Ok(builder)
    }
}
