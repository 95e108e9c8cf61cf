//! Nodes that a file declares by their count, and then calls 1, 2, 3 and so on.

use std::collections::BTreeMap;

use chromanet_graph::{NodeId, memory};

use super::distinct::DistinctNames;
use crate::error::quote;
use crate::sink::Sink;
use crate::{Error, ErrorKind, Limit, Limits, Result};

/// A little more than what a node with a short name takes while a network is built.
const BYTES_PER_NODE: u64 = 160;

/// Nodes are made only up to the highest number that an edge has used, and the rest once the
/// whole file has proved sound.
pub(super) struct Numbered {
    declared: usize,
    nodes: Vec<NodeId>,
    /// The label and line of each number that has a label and no node yet.
    labels: BTreeMap<usize, (String, u64)>,
    /// Kept only where there are labels: numbers alone cannot clash.
    names: Option<DistinctNames>,
}

/// A count that a file declares. One too large to hold is past every limit.
pub(crate) fn count(word: Option<&str>, what: &str) -> Result<usize> {
    match word {
        Some(word) if !word.is_empty() && word.bytes().all(|b| b.is_ascii_digit()) => {
            Ok(word.parse().unwrap_or(usize::MAX))
        }
        Some(word) => Err(Error::syntax(format!(
            "{what} must be a whole number, not {}",
            quote(word)
        ))),
        None => Err(Error::syntax(format!("{what} is missing"))),
    }
}

impl Numbered {
    pub(super) fn new(declared: usize, limits: Limits) -> Result<Self> {
        limits.check(Limit::Nodes, declared)?;
        Ok(Self {
            declared,
            nodes: Vec::new(),
            labels: BTreeMap::new(),
            names: None,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.declared
    }

    /// A node's number, checked against the count.
    #[inline]
    pub(super) fn number(&self, word: Option<&str>) -> Result<usize> {
        match count(word, "a node's number")? {
            number if (1..=self.declared).contains(&number) => Ok(number),
            _ => Err(Error::new(
                ErrorKind::Inconsistent,
                format!(
                    "there is no node {}: the file declares nodes 1 to {}",
                    quote(word.unwrap_or("")),
                    self.declared
                ),
            )),
        }
    }

    pub(super) fn label(&mut self, number: usize, label: String, line: u64) -> Result<()> {
        self.names.get_or_insert_default();
        if !self.nodes.is_empty() || self.labels.insert(number, (label, line)).is_some() {
            let message = format!("node {number} is named twice, or after the first edge");
            return Err(Error::new(ErrorKind::Inconsistent, message));
        }
        Ok(())
    }

    /// Counts a record, and adds its edge if the sink admits it.
    #[inline]
    pub(super) fn edge(
        &mut self,
        ends: [usize; 2],
        weight: Option<f64>,
        sink: &mut Sink,
    ) -> Result<()> {
        sink.report().add_records(1);
        if !sink.admits(weight) {
            return Ok(());
        }
        let highest = ends[0].max(ends[1]);
        if highest > self.nodes.len() {
            self.make_up_to(highest, sink)?;
        }
        sink.edge(self.nodes[ends[0] - 1], self.nodes[ends[1] - 1], weight)
    }

    pub(super) fn finish(mut self, sink: &mut Sink) -> Result<()> {
        self.make_up_to(self.declared, sink)?;
        self.names.into_iter().for_each(|names| names.finish(sink));
        Ok(())
    }

    fn make_up_to(&mut self, highest: usize, sink: &mut Sink) -> Result<()> {
        if highest >> 16 != self.nodes.len() >> 16 {
            check_memory(highest, self.declared)?;
        }
        for number in self.nodes.len() + 1..=highest {
            let digits = number.to_string();
            self.nodes
                .push(match (&mut self.names, self.labels.remove(&number)) {
                    (Some(names), Some((label, line))) => {
                        names.node(&label, &digits, line, sink)?
                    }
                    (Some(names), None) => names.node(&digits, &digits, 0, sink)?,
                    (None, _) => sink.node(&digits, 0)?,
                });
        }
        Ok(())
    }
}

/// A few bytes of input can ask for millions of nodes. Asking the system first, for memory that
/// is never touched, turns what would be an abort into an error.
fn check_memory(nodes: usize, declared: usize) -> Result<()> {
    memory::check((nodes as u64).saturating_mul(BYTES_PER_NODE)).map_err(|cause| {
        let message = format!(
            "the file declares {declared} nodes, which need more memory than there is; check \
             that count"
        );
        Error::new(ErrorKind::Io(std::io::ErrorKind::OutOfMemory), message).caused_by(cause)
    })
}
