//! Bounds on what a reader accepts.

use chromanet_graph::message::{Message, Setting};

use crate::{Error, ErrorKind, Limit, Result};

impl Limit {
    fn setting(self) -> Setting {
        Setting::new(match self {
            Self::Nodes => "max_nodes",
            Self::Edges => "max_edges",
            Self::Line => "max_line",
            Self::Depth => "max_depth",
        })
    }
}

/// Bounds on what a reader accepts. Passing one is an [`ErrorKind::Limit`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    nodes: usize,
    edges: usize,
    line: usize,
    depth: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            nodes: 100_000_000,
            edges: 1_000_000_000,
            line: 16 << 20,
            depth: 256,
        }
    }
}

impl Limits {
    /// 100 million nodes, a billion edges, 16 MiB in a line and 256 levels of nesting.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the most nodes.
    #[must_use]
    pub fn with_max_nodes(self, nodes: usize) -> Self {
        Self { nodes, ..self }
    }

    /// Sets the most edges.
    #[must_use]
    pub fn with_max_edges(self, edges: usize) -> Self {
        Self { edges, ..self }
    }

    /// Sets the most bytes in a line, a name or an XML text.
    #[must_use]
    pub fn with_max_line(self, line: usize) -> Self {
        Self { line, ..self }
    }

    /// Sets the deepest nesting in XML or GML.
    #[must_use]
    pub fn with_max_depth(self, depth: usize) -> Self {
        Self { depth, ..self }
    }

    /// The highest value that a limit lets pass.
    #[inline]
    pub fn max(&self, limit: Limit) -> usize {
        match limit {
            Limit::Nodes => self.nodes,
            Limit::Edges => self.edges,
            Limit::Line => self.line,
            Limit::Depth => self.depth,
        }
    }

    /// Refuses a value past a limit. Not part of the API.
    #[doc(hidden)]
    #[inline]
    pub fn check(&self, limit: Limit, value: usize) -> Result<()> {
        if value <= self.max(limit) {
            Ok(())
        } else {
            Err(self.refusal(limit))
        }
    }

    /// The error for passing a limit. Not part of the API.
    #[doc(hidden)]
    #[cold]
    pub fn refusal(&self, limit: Limit) -> Error {
        let what = match limit {
            Limit::Nodes => "nodes",
            Limit::Edges => "edges",
            Limit::Line => "bytes in one line, name or text",
            Limit::Depth => "levels of nesting",
        };
        let max = self.max(limit);
        let message = Message::from(format!("more than {max} {what}; raise the limit with "));
        Error::new(ErrorKind::Limit(limit), message + limit.setting())
    }
}
