//! The null models. All that differs between them is in this file.

use chromanet_generate::{KeepBaits, KeepTriangles, Neutral, Rewired, Start};
use chromanet_graph::random::Stream;
use chromanet_graph::{Control, Graph, NodeId, Result};

choices! {
    /// What rewired copies keep of the network.
    pub enum Null for "null" {
        /// Every node's degree.
        Degrees => "degrees",
        /// Each protein's counts as bait and as prey.
        Baits => "baits",
        /// Every node's degree, and the number of triangles within 1%.
        Clustering => "clustering",
        /// Every node's degree, every triangle, and the baits where they are known.
        Triangles => "triangles",
    }
}

/// A network, with what is known of the experiment behind it.
pub(crate) struct Original<'a> {
    pub(crate) graph: &'a Graph,
    baits: KeepBaits,
    pub(crate) edges_with_baits: usize,
}

impl<'a> Original<'a> {
    pub(crate) fn new(graph: &'a Graph, baits_and_preys: &[(NodeId, NodeId)]) -> Self {
        let baits = KeepBaits::new(baits_and_preys.iter().copied());
        Self {
            graph,
            edges_with_baits: baits.edges_with_roles(graph),
            baits,
        }
    }
}

impl Null {
    /// Why it cannot copy this network, as the rest of a sentence that begins with its name.
    pub(crate) fn obstacle(self, original: &Original<'_>) -> Option<&'static str> {
        (self == Self::Baits && original.edges_with_baits == 0).then_some(
            "needs an input that says which end of an edge was the bait, and this one does not; \
             name the columns bait and prey",
        )
    }

    /// Where the chains of copies start, in turn. Plain rewiring forgets its start, so it needs one.
    pub(crate) fn starts(self) -> &'static [Start] {
        match self {
            Self::Clustering => &[Start::Network, Start::Random],
            _ => &[Start::Network],
        }
    }

    /// Whether a copy is so dear that a test makes, by default, no more than a verdict takes.
    pub(crate) fn is_slow(self) -> bool {
        self == Self::Clustering
    }

    pub(crate) fn keeps_baits(self) -> bool {
        matches!(self, Self::Baits | Self::Triangles)
    }

    /// What the copies keep, to follow "with the same".
    pub(crate) fn kept(self, original: &Original<'_>) -> &'static str {
        match self {
            Self::Degrees => "degrees",
            Self::Baits => "counts as bait and as prey",
            Self::Clustering => "degrees and number of triangles",
            Self::Triangles if original.edges_with_baits == 0 => "degrees and triangles",
            Self::Triangles => "triangles and counts as bait and as prey",
        }
    }

    pub(super) fn copy(
        self,
        original: &Original<'_>,
        start: Start,
        stream: &mut Stream,
        control: Control,
    ) -> Result<Rewired> {
        let graph = original.graph;
        match self {
            Self::Degrees => Neutral::new().with_control(control).run(graph, stream),
            Self::Baits | Self::Triangles => (original.baits.clone())
                .with_triangles_fixed(self == Self::Triangles)
                .with_control(control)
                .run(graph, stream),
            Self::Clustering => KeepTriangles::new()
                .with_start(start)
                .with_control(control)
                .run(graph, stream),
        }
    }
}
