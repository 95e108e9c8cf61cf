//! Nodes with ids and labels, and edges that may come before the nodes which they join.

use std::collections::{HashMap, HashSet};

use super::DIRECTED;
use super::distinct::DistinctNames;
use super::weights::Weights;
use crate::error::quote;
use crate::sink::Sink;
use crate::{Error, ErrorKind, Limit, Limits, Result, SkipKind, WarningKind};

struct Node {
    label: Option<String>,
    /// Where it is declared, or until then where it is first used.
    line: u64,
    is_declared: bool,
}

/// A document's graph. Names are settled at the end, when every label is known.
pub(super) struct Declared {
    places: HashMap<String, u32>,
    nodes: Vec<Node>,
    edges: Vec<[u32; 2]>,
    spare_labels: HashMap<u32, String>,
    /// The ids of the boxes that are drawn around other nodes.
    pub(super) groups: HashSet<String>,
    limits: Limits,
    pub(super) weights: Weights,
    /// Whether the ids mean nothing to the user, so that even a repeated label is the better name.
    pub(super) has_made_up_ids: bool,
    pub(super) is_directed: bool,
    pub(super) graphs: usize,
}

impl Declared {
    pub(super) fn new(sink: &Sink) -> Self {
        Self {
            places: HashMap::new(),
            nodes: Vec::new(),
            edges: Vec::new(),
            spare_labels: HashMap::new(),
            groups: HashSet::new(),
            limits: sink.limits(),
            weights: Weights::new(sink.options()),
            has_made_up_ids: false,
            is_directed: false,
            graphs: 0,
        }
    }

    /// The place of the node with this id, declared or not.
    pub(super) fn place(&mut self, id: &str, line: u64) -> Result<u32> {
        if let Some(&place) = self.places.get(id) {
            return Ok(place);
        }
        self.limits.check(Limit::Nodes, self.nodes.len() + 1)?;
        let place =
            u32::try_from(self.nodes.len()).map_err(|_| self.limits.refusal(Limit::Nodes))?;
        self.places.insert(id.to_owned(), place);
        self.nodes.push(Node {
            label: None,
            line,
            is_declared: false,
        });
        Ok(place)
    }

    pub(super) fn declare(&mut self, id: &str, line: u64) -> Result<u32> {
        let place = self.place(id, line)?;
        let node = &mut self.nodes[place as usize];
        if node.is_declared && self.graphs <= 1 {
            let message = format!(
                "the node {} was declared on line {} already",
                quote(id),
                node.line
            );
            return Err(Error::new(ErrorKind::Inconsistent, message).at_line(line));
        }
        (node.line, node.is_declared) = (line, true);
        Ok(place)
    }

    pub(super) fn label(&mut self, place: u32, label: &str) {
        self.nodes[place as usize].label = Some(label.to_owned()).filter(|label| !label.is_empty());
    }

    /// Labels the node with this id, if there is one.
    #[cfg(feature = "json")]
    pub(super) fn label_by_id(&mut self, id: &str, label: &str) {
        if let Some(&place) = self.places.get(id) {
            self.label(place, label);
        }
    }

    /// Gives a node the label that it has if no node has another, and the ids are `n0`, `n1` and
    /// so on, as igraph and yEd make them up.
    pub(super) fn spare_label(&mut self, place: u32, label: String) {
        self.spare_labels.entry(place).or_insert(label);
    }

    /// Keeps an edge, and those of its attributes that may be its weight.
    pub(super) fn edge<'a>(
        &mut self,
        ends: [u32; 2],
        attributes: impl Iterator<Item = (&'a str, &'a str)>,
        line: u64,
    ) -> Result<()> {
        let noted = self.weights.note(self.edges.len(), attributes);
        noted.map_err(|error| error.at_line(line))?;
        self.edges.push(ends);
        // A directed network may list each edge twice.
        self.limits
            .check(Limit::Edges, self.edges.len().div_ceil(2))
    }

    /// Nodes are named by their labels if each has one of its own, and otherwise by their ids.
    pub(super) fn finish(mut self, sink: &mut Sink) -> Result<()> {
        let mut ids = vec![""; self.nodes.len()];
        self.places
            .iter()
            .for_each(|(id, &place)| ids[place as usize] = id);
        if let Some((node, id)) = self.nodes.iter().zip(&ids).find(|pair| !pair.0.is_declared) {
            let message = format!(
                "an edge names the node {}, which is never declared",
                quote(id)
            );
            return Err(Error::new(ErrorKind::Inconsistent, message).at_line(node.line));
        }
        let is_made_up = |id: &&str| {
            let mut parts = id.split("::").map(|part| part.strip_prefix('n'));
            parts.all(|number| number.is_some_and(|number| number.parse::<u64>().is_ok()))
        };
        if !self.spare_labels.is_empty()
            && self.nodes.iter().all(|node| node.label.is_none())
            && ids.iter().all(is_made_up)
        {
            self.has_made_up_ids = true;
            for (place, label) in self.spare_labels {
                self.nodes[place as usize].label = Some(label);
            }
        }
        let real = self.nodes.iter().zip(&ids);
        let real = real.filter(|(_, id)| !self.groups.contains(**id));
        let labels = real.clone().filter_map(|(node, _)| node.label.as_deref());
        let labels = labels.collect::<HashSet<_>>().len();
        let are_own = labels == real.count();
        if !are_own && labels > 0 && !self.has_made_up_ids {
            let warning = "nodes are named by their ids, since some labels are missing or repeated";
            sink.add_warning(WarningKind::Names, warning);
        }
        let (mut made, mut names) = (Vec::with_capacity(ids.len()), DistinctNames::default());
        for (node, id) in self.nodes.iter().zip(ids) {
            if self.groups.contains(id) {
                sink.report()
                    .leave_out(SkipKind::Unused, "group of nodes", 1);
                made.push(None);
                continue;
            }
            let label = node.label.as_deref().unwrap_or(id);
            let added = match (are_own, self.has_made_up_ids) {
                (true, _) => sink.node(label, node.line),
                (false, true) => names.node(label, id, node.line, sink),
                (false, false) => sink.node(id, node.line),
            };
            made.push(Some(added.map_err(|error| error.at_line(node.line))?));
        }
        names.finish(sink);
        let weights = self.weights.finish(sink)?;
        for (place, [a, b]) in self.edges.into_iter().enumerate() {
            let weight = weights
                .get(place)
                .copied()
                .filter(|weight| !weight.is_nan());
            match made[a as usize].zip(made[b as usize]) {
                Some(ends) => sink.record_nodes(ends.into(), weight)?,
                None => sink
                    .report()
                    .leave_out(SkipKind::Unused, "edge to a group of nodes", 1),
            }
        }
        if self.is_directed {
            sink.add_warning(WarningKind::LeftOut, DIRECTED);
        }
        if self.graphs > 1 {
            sink.add_warning(
                WarningKind::Mixed,
                format!("the file's {} graphs were read as one network", self.graphs),
            );
        }
        Ok(())
    }
}
