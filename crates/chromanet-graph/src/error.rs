//! The error that the shared traits return.

use std::fmt;

use crate::node::MAX_COUNT;
use crate::words::grouped;
use crate::{Attempt, NodeId};

/// A result whose error is [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a graph could not be built, or an algorithm gave no answer.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// An option is outside its range.
    #[non_exhaustive]
    InvalidParameter {
        /// The option.
        name: &'static str,
        /// What it must be, and what it was.
        reason: String,
    },
    /// The request has no answer: no simple graph has these degrees, say.
    Impossible(String),
    /// A node is not in the graph.
    #[non_exhaustive]
    UnknownNode {
        /// The node.
        node: NodeId,
        /// How many nodes the graph has.
        nodes: usize,
    },
    /// More than [`MAX_NODES`](crate::Graph::MAX_NODES) nodes, or as many edges.
    TooLarge,
    /// A per-node list has another length than the graph has nodes.
    #[non_exhaustive]
    WrongLength {
        /// How many nodes the graph has.
        expected: usize,
        /// How long the list is.
        found: usize,
    },
    /// Both ends of this edge have one color.
    Conflict(NodeId, NodeId),
    /// A search ended with no proper coloring. This is the nearest it came.
    NoColoring(Box<Attempt>),
    /// The caller cancelled the work before it had a result.
    Cancelled,
    /// The error of an implementor outside chromanet.
    Other(Box<dyn std::error::Error + Send + Sync>),
    /// The work is known beforehand to need more memory than can be had.
    #[non_exhaustive]
    OutOfMemory {
        /// How much it needs.
        bytes: u64,
    },
}

// Not derived, since a derive macro takes longer to build than this whole crate.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidParameter { name, reason } => write!(f, "{name} {reason}"),
            Self::Impossible(reason) => f.write_str(reason),
            Self::UnknownNode { node, nodes } => {
                write!(f, "node {node} is not in a graph of {nodes} nodes")
            }
            Self::TooLarge => write!(
                f,
                "a graph holds at most {MAX_COUNT} nodes and {MAX_COUNT} edges"
            ),
            Self::WrongLength { expected, found } => {
                write!(f, "{found} values were given for {expected} nodes")
            }
            Self::Conflict(a, b) => write!(f, "both ends of the edge {a}–{b} have one color"),
            Self::NoColoring(attempt) => write!(
                f,
                "no proper coloring with {} colors was found; conflicts in the best attempt: {}",
                attempt.palette(),
                attempt.conflicts()
            ),
            Self::Cancelled => f.write_str("cancelled"),
            Self::Other(error) => error.fmt(f),
            Self::OutOfMemory { bytes } => write!(
                f,
                "this needs about {} MB of memory, which is more than the system grants",
                grouped(bytes.div_ceil(1_000_000))
            ),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Other(error) => error.source(),
            _ => None,
        }
    }
}

impl Error {
    /// An [`Error::InvalidParameter`].
    pub fn invalid_parameter(name: &'static str, reason: impl Into<String>) -> Self {
        Self::InvalidParameter {
            name,
            reason: reason.into(),
        }
    }

    /// Returns `value` if it lies from 0 to 1.
    ///
    /// # Errors
    /// [`Error::InvalidParameter`] for any other value, NaN too.
    #[doc(hidden)]
    pub fn check_probability(name: &'static str, value: f64) -> Result<f64> {
        if (0.0..=1.0).contains(&value) {
            Ok(value)
        } else {
            Err(Self::invalid_parameter(
                name,
                format!("must be from 0 to 1, not {value}"),
            ))
        }
    }

    /// Returns `node` if a graph of `nodes` nodes holds it.
    ///
    /// # Errors
    /// [`Error::UnknownNode`] otherwise.
    #[doc(hidden)]
    #[inline]
    pub fn check_node(node: NodeId, nodes: usize) -> Result<NodeId> {
        if node.index() < nodes {
            Ok(node)
        } else {
            Err(Self::UnknownNode { node, nodes })
        }
    }

    /// Checks that a list of `found` entries has one for each of `expected` nodes.
    ///
    /// # Errors
    /// [`Error::WrongLength`] otherwise.
    #[doc(hidden)]
    pub fn check_length(expected: usize, found: usize) -> Result<()> {
        if expected == found {
            Ok(())
        } else {
            Err(Self::WrongLength { expected, found })
        }
    }
}
