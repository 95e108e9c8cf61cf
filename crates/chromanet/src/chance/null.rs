//! The null models. All that differs between them is in this file.

use chromanet_complex::ScoredPairs;
use chromanet_generate::{KeepBaits, KeepTriangles, Neutral, Start};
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
        /// For scored pull-downs: each run's size and each prey's number of runs, scored anew.
        Shuffled => "shuffled",
    }
}

/// A network, with what is known of the experiment behind it.
pub(crate) struct Original<'a> {
    pub(crate) graph: &'a Graph,
    baits: KeepBaits,
    pub(crate) edges_with_baits: usize,
    scored: Option<&'a ScoredPairs>,
}

/// A copy, with the share of the network's edges that it lacks.
pub(super) struct Drawn {
    pub(super) graph: Graph,
    pub(super) edges_changed: f64,
}

impl<'a> Original<'a> {
    pub(crate) fn new(graph: &'a Graph, baits_and_preys: &[(NodeId, NodeId)]) -> Self {
        let baits = KeepBaits::new(baits_and_preys.iter().copied());
        Self {
            graph,
            edges_with_baits: baits.edges_with_roles(graph),
            baits,
            scored: None,
        }
    }

    #[cfg(feature = "jobs")]
    pub(crate) fn with_scored(self, scored: Option<&'a ScoredPairs>) -> Self {
        Self { scored, ..self }
    }

    /// The null that the making of the network calls for.
    pub(crate) fn own_null(&self) -> Option<Null> {
        self.scored.map(|_| Null::Shuffled)
    }
}

impl Null {
    /// Why it cannot copy this network, as the rest of a sentence that begins with its name.
    pub(crate) fn obstacle(self, original: &Original<'_>) -> Option<&'static str> {
        match self {
            Self::Baits if original.edges_with_baits == 0 => Some(
                "needs an input that says which end of an edge was the bait, and this one does not; \
                 name the columns bait and prey",
            ),
            Self::Shuffled if original.scored.is_none() => Some(
                "needs the runs of pull-downs, and this network was not scored from any; score them",
            ),
            _ => None,
        }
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
        matches!(self, Self::Clustering | Self::Shuffled)
    }

    pub(crate) fn keeps_baits(self) -> bool {
        matches!(self, Self::Baits | Self::Triangles)
    }

    /// How the copies are made, to stand before that word.
    pub(crate) fn made(self) -> &'static str {
        match self {
            Self::Shuffled => "shuffled",
            _ => "rewired",
        }
    }

    /// What the copies keep, to follow "with the same".
    pub(crate) fn kept(self, original: &Original<'_>) -> &'static str {
        match self {
            Self::Degrees => "degrees",
            Self::Baits => "counts as bait and as prey",
            Self::Clustering => "degrees and number of triangles",
            Self::Triangles if original.edges_with_baits == 0 => "degrees and triangles",
            Self::Triangles => "triangles and counts as bait and as prey",
            Self::Shuffled => "runs' sizes, preys' frequencies and at most as many edges",
        }
    }

    /// `None` if it never reached what the null keeps.
    pub(super) fn copy(
        self,
        original: &Original<'_>,
        start: Start,
        stream: &mut Stream,
        control: Control,
    ) -> Result<Option<Drawn>> {
        let graph = original.graph;
        let rewired = match self {
            Self::Shuffled => {
                let shuffle = |scored: &ScoredPairs| {
                    let copy = scored.shuffled_as_large(stream, &control)?;
                    let lost = graph.edges().filter(|&(a, b)| !copy.has_edge(a, b)).count();
                    Ok(Drawn {
                        edges_changed: lost as f64 / graph.edge_count().max(1) as f64,
                        graph: copy,
                    })
                };
                return original.scored.map(shuffle).transpose();
            }
            Self::Degrees => Neutral::new()
                .with_control(control)
                .run_until_mixed(graph, stream),
            Self::Baits | Self::Triangles => (original.baits.clone())
                .with_triangles_fixed(self == Self::Triangles)
                .with_control(control)
                .run(graph, stream),
            Self::Clustering => KeepTriangles::new()
                .with_start(start)
                .with_control(control)
                .run(graph, stream),
        }?;
        Ok(rewired.reached_target().then(|| Drawn {
            edges_changed: rewired.edges_changed(),
            graph: rewired.into_graph(),
        }))
    }
}
