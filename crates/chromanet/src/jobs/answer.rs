//! What a job returns.

use std::ops::Deref;

use chromanet_graph::Graph;
use chromanet_graph::message::Warning;
use serde::Serialize;

use super::{Context, Input};

/// The version of the JSON layout. Adding a key does not change it.
const SCHEMA: u32 = 1;

/// A job's result `T`, to which it dereferences, with what it takes to trust and repeat it.
///
/// It serializes as the command's JSON: `schema`, `version`, `seed`, the keys of `T`, and `input`
/// where a network was read.
#[derive(Clone, Debug, Serialize)]
pub struct Answer<T> {
    schema: u32,
    version: &'static str,
    /// `None` where the result states it.
    #[serde(skip_serializing_if = "Option::is_none")]
    seed: Option<u64>,
    #[serde(flatten)]
    result: T,
    #[serde(skip_serializing_if = "Option::is_none")]
    input: Option<Input>,
    #[serde(skip)]
    warnings: Vec<Warning>,
}

impl<T> Answer<T> {
    pub(crate) fn new(result: T, context: &Context) -> Self {
        Self {
            schema: SCHEMA,
            version: env!("CARGO_PKG_VERSION"),
            seed: Some(context.seed()),
            result,
            input: None,
            warnings: Vec::new(),
        }
    }

    /// An answer about this network.
    pub(crate) fn about(input: &Input, result: T, context: &Context) -> Self {
        Self {
            input: Some(input.clone()),
            ..Self::new(result, context)
        }
    }

    /// For a result that has the key `seed` itself.
    pub(crate) fn without_seed(self) -> Self {
        Self { seed: None, ..self }
    }

    pub(crate) fn with_warnings(mut self, warnings: impl IntoIterator<Item = Warning>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    /// What the user should check in this job's work. The warnings of reading are the [`Input`]'s.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub(crate) fn into_result(self) -> T {
        self.result
    }
}

impl<T: Serialize> Answer<T> {
    /// The JSON that the command prints, indented, with a last newline.
    pub fn to_json(&self) -> String {
        let json = serde_json::to_string_pretty(self);
        json.expect("results have no keys but strings") + "\n"
    }
}

impl<T> Deref for Answer<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.result
    }
}

/// How large a network is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Size {
    nodes: usize,
    edges: usize,
}

impl Size {
    pub(crate) fn of(graph: &Graph) -> Self {
        Self {
            nodes: graph.node_count(),
            edges: graph.edge_count(),
        }
    }

    getters! {
        /// The number of nodes.
        nodes: usize,
        /// The number of edges.
        edges: usize,
    }
}

impl Input {
    /// The size of the network, as the answer of a conversion.
    pub fn size(&self, context: &Context) -> Answer<Size> {
        Answer::about(self, Size::of(self.graph()), context)
    }
}
