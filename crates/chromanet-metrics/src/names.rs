//! From the names in a list of complexes to a network's nodes.

use std::collections::HashMap;

use chromanet_graph::{Complex, NamedComplex, Network, NodeId};

/// Gives each name an id: its node's, or else a new one past the network's last.
pub(crate) struct Numbering<'a> {
    network: &'a Network,
    /// Each name in upper case, with its node unless several nodes have it.
    folded: HashMap<String, Option<NodeId>>,
    outside: HashMap<String, NodeId>,
}

impl<'a> Numbering<'a> {
    pub(crate) fn new(network: &'a Network) -> Self {
        let mut folded = HashMap::new();
        for (name, node) in network.names().zip(network.graph().nodes()) {
            folded
                .entry(name.to_uppercase())
                .and_modify(|only| *only = None)
                .or_insert(Some(node));
        }
        Self {
            network,
            folded,
            outside: HashMap::new(),
        }
    }

    pub(crate) fn complex(&mut self, named: &NamedComplex) -> Complex {
        Complex::new(named.members().iter().map(|name| self.id(name)))
    }

    /// The complex's names that mean no node.
    pub(crate) fn absent(&mut self, named: &NamedComplex) -> Vec<String> {
        let nodes = self.network.graph().node_count();
        let names = named.members().iter();
        names
            .filter(|name| self.id(name).index() >= nodes)
            .cloned()
            .collect()
    }

    fn id(&mut self, name: &str) -> NodeId {
        if let Some(node) = self.network.node(name) {
            return node;
        }
        let key = name.to_uppercase();
        if let Some(&Some(node)) = self.folded.get(&key) {
            return node;
        }
        let next = NodeId::from_index(self.network.graph().node_count() + self.outside.len());
        *self.outside.entry(key).or_insert(next)
    }
}
