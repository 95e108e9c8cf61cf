//! Solutions as serde stores them.

use chromanet_graph::{Coloring, Error, NodeId, Result, Topology};
use serde::{Deserialize, Serialize, Serializer};

use super::evidence::checked_clique;
use super::{Proof, Solution};

/// A [`Solution`] that was read back, and is not yet checked.
///
/// A solution serializes to this form. It has no `Deserialize` of its own, since what it says
/// holds only against a graph.
///
/// ```
/// use chromanet_color::Graph;
/// use chromanet_color::search::{Best, SavedSolution};
///
/// let triangle = Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)])?;
/// let solution = Best::new().solve(&triangle)?;
/// let saved: SavedSolution = serde_json::from_str(&serde_json::to_string(&solution)?)?;
/// assert_eq!(saved.check(&triangle)?, solution);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedSolution {
    coloring: Vec<u32>,
    clique: Vec<NodeId>,
    lower_bound: usize,
    proof: Option<Proof>,
    steps: u64,
}

impl SavedSolution {
    /// Checks the coloring and the clique. The result's lower bound is the size of the clique: to
    /// keep a higher one, store a [certificate](crate::certificate).
    ///
    /// # Errors
    /// If the coloring is not proper or leaves a color out, or the clique is none. Any error of
    /// [`Topology::to_graph`].
    pub fn check(&self, graph: &dyn Topology) -> Result<Solution> {
        let graph = graph.to_graph()?;
        let coloring = Coloring::new(&graph, self.coloring.clone())?;
        if self
            .coloring
            .iter()
            .any(|&color| color as usize >= coloring.color_count())
        {
            return Err(Error::invalid_parameter(
                "coloring",
                "must use the colors from 0, with no gaps",
            ));
        }
        Ok(Solution {
            coloring,
            clique: checked_clique(&graph, &self.clique)?,
            lower_bound: self.clique.len(),
            evidence: Vec::new(),
            steps: self.steps,
        })
    }
}

impl Serialize for Solution {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let saved = SavedSolution {
            coloring: self.coloring.colors().to_vec(),
            clique: self.clique.clone(),
            lower_bound: self.lower_bound,
            proof: self.proof(),
            steps: self.steps,
        };
        saved.serialize(serializer)
    }
}
