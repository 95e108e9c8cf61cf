//! Raw pull-downs, as a reader hands them to the method that scores them.

use crate::NodeId;

/// The runs of a study of pull-downs. Their proteins are the nodes of a network that names them.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Purifications {
    /// The runs that are no controls. Replicates are runs with one bait.
    pub runs: Vec<Purification>,
    /// The preys of each control run.
    pub controls: Vec<Vec<(NodeId, f64)>>,
    /// The proteins' lengths, as far as they are known.
    pub lengths: Vec<(NodeId, f64)>,
    /// Whether the preys' numbers are counts or intensities. If not, they only tell of presence.
    pub has_counts: bool,
}

/// One run: a bait, and the preys that came down with it.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Purification {
    /// The tagged protein, if it is known. It need not be among the preys.
    pub bait: Option<NodeId>,
    /// Each prey with its count. The counts of a prey that comes twice are added.
    pub preys: Vec<(NodeId, f64)>,
}

impl Purifications {
    /// Gives each protein another id, as when nodes are merged.
    pub fn renumber(&mut self, id: impl Fn(NodeId) -> NodeId) {
        let mut lists = Vec::from_iter(self.controls.iter_mut().chain([&mut self.lengths]));
        for run in &mut self.runs {
            run.bait = run.bait.map(&id);
            lists.push(&mut run.preys);
        }
        for (protein, _) in lists.into_iter().flatten() {
            *protein = id(*protein);
        }
    }
}
