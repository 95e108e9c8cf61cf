//! The interactors behind a network's nodes, and all their names.

use std::collections::HashSet;

use chromanet_graph::NodeId;

use super::NetworkFile;
use crate::model::accession::uniprot_entry;
use crate::{Aliases, IdKind, Interactor};

impl NetworkFile {
    /// Each interactor that has a node, in order of node. A node has several if they were merged.
    /// An edge table or a graph file has none, unless its nodes were renamed.
    pub fn interactors(&self) -> impl ExactSizeIterator<Item = (NodeId, &Interactor)> {
        self.interactors.iter().map(|(node, one)| (*node, &**one))
    }

    /// Sets the interactors, in order of node, and whether taxa chose among them, for a network from
    /// elsewhere. Not part of the API.
    #[doc(hidden)]
    #[must_use]
    pub fn with_interactors(
        mut self,
        interactors: impl IntoIterator<Item = (NodeId, Interactor)>,
        applied_taxa: bool,
    ) -> Self {
        let shared = |(node, one): (NodeId, Interactor)| (node, one.into());
        self.interactors = interactors.into_iter().map(shared).collect();
        self.report.counts.applied_taxa = applied_taxa;
        self
    }

    /// The interactors of one node.
    pub fn interactors_of(&self, node: NodeId) -> impl Iterator<Item = &Interactor> {
        let from = self.interactors.partition_point(|entry| entry.0 < node);
        let own = self.interactors[from..]
            .iter()
            .take_while(move |entry| entry.0 == node);
        own.map(|entry| &*entry.1)
    }

    /// Every further name of each node, from the file and the aliases, in order of node: the name,
    /// its kind, and whether it is only a synonym. Not part of the API.
    #[doc(hidden)]
    pub fn other_names<'a>(
        &'a self,
        aliases: Option<&'a Aliases>,
    ) -> Vec<(NodeId, &'a str, Option<IdKind>, bool)> {
        let by_protein = aliases.map(|aliases| (aliases, aliases.by_protein()));
        let (network, mut all) = (self.network(), Vec::new());
        for node in network.graph().nodes() {
            let is_bare = aliases.is_none() && self.interactors.is_empty();
            if is_bare && uniprot_entry(network.name(node)).is_none() {
                continue;
            }
            let mut names = vec![(network.name(node), None, false)];
            for interactor in self.interactors_of(node) {
                for &kind in IdKind::ALL.iter().filter(|&&kind| kind != IdKind::Primary) {
                    names.extend(interactor.ids(kind).map(|id| (id, Some(kind), false)));
                }
                names.push((interactor.name(), None, false));
                names.extend(interactor.synonyms().map(|name| (name, None, true)));
            }
            let entries = Vec::from_iter(names.iter().filter_map(|name| uniprot_entry(name.0)));
            names.extend(
                entries
                    .into_iter()
                    .map(|entry| (entry, Some(IdKind::UniProt), false)),
            );
            if let Some((aliases, by_protein)) = &by_protein {
                let only = |ignore_case| {
                    let mut ids = names.iter().filter(|name| !name.2);
                    ids.find_map(|name| {
                        <[_; 1]>::try_from(aliases.proteins(name.0, ignore_case)).ok()
                    })
                };
                if let Some([protein]) = only(false).or_else(|| only(true)) {
                    names.extend(&by_protein[protein as usize]);
                }
            }
            // Of a name that stands twice, the mention that says most is kept.
            names.sort_by_key(|name| (name.2, name.1.is_none()));
            let mut seen = HashSet::from([network.name(node)]);
            let further = names.into_iter().filter(|name| seen.insert(name.0));
            all.extend(further.map(|(name, kind, is_synonym)| (node, name, kind, is_synonym)));
        }
        all
    }
}
