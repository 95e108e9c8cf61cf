//! Cohesiveness growth, the method of ClusterONE.

use chromanet_graph::stats::Stats;
use chromanet_graph::{Complex, Complexes, Control, Detector, Error, Network, Result};

use crate::growth::{Goal, Grower};
use crate::overlap::OverlapIndex;
use crate::ranking::ranked;
use crate::sets::Groups;
use crate::weighted::{Unit, Weighted};

/// Cohesiveness growth, the method of ClusterONE (Nepusz, Yu and Paccanaro 2012).
///
/// A set's cohesiveness, which is also its score, is inner weight / (inner weight + boundary
/// weight + penalty · size). From the node of highest degree that is in no set yet, a set grows
/// and shrinks greedily to a local maximum. As in the ClusterONE program, a set of 4 or more takes
/// no node that would leave it too sparse. Sets that overlap strongly are merged, and sparse ones
/// dropped. One growth takes time in proportion to its steps times its boundary.
///
/// The penalty and the density presume weights up to 1. If any is larger, all are divided by the
/// largest. One departure from the paper keeps hubs cheap: a node with over 1,000 edges joins only
/// a set whose members have a sixteenth as many in all.
///
/// ```
/// use chromanet_complex::{Detector, Graph, Cohesive, Network};
///
/// // Two triangles on one edge, and a pair.
/// let edges = [(0, 1), (1, 2), (2, 0), (2, 3), (3, 0), (4, 5)];
/// let network = Network::from(Graph::from_edges(6, edges)?);
/// let found = Cohesive::new().detect(&network)?;
/// assert_eq!(Vec::from_iter(found.iter().map(|complex| complex.len())), [4]);
/// # Ok::<(), chromanet_complex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Cohesive {
    penalty: f64,
    merge_overlap: f64,
    min_density: Option<f64>,
    control: Control,
}

impl Default for Cohesive {
    fn default() -> Self {
        Self {
            penalty: 2.0,
            merge_overlap: 0.8,
            min_density: None,
            control: Control::new(),
        }
    }
}

impl Cohesive {
    /// The method with ClusterONE's defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The weight that each member is taken to have on edges that no experiment saw; 2 by default.
    #[must_use]
    pub fn with_penalty(mut self, penalty: f64) -> Self {
        self.penalty = penalty;
        self
    }

    /// Merges sets whose overlap score ω is at least this; 0.8 by default.
    #[must_use]
    pub fn with_merge_overlap(mut self, overlap: f64) -> Self {
        self.merge_overlap = overlap;
        self
    }

    /// Drops sets with less inner weight than this for each pair of members. The default is 0.3
    /// with weights; without, it is 0.5, or 0.6 where the network's transitivity is under 0.1.
    #[must_use]
    pub fn with_min_density(mut self, density: f64) -> Self {
        self.min_density = Some(density);
        self
    }

    /// Cancels and follows the work.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    fn min_density(&self, network: &Network) -> Result<f64> {
        let open = || {
            Stats::of(network.graph())
                .transitivity()
                .is_some_and(|t| t < 0.1)
        };
        match self.min_density {
            Some(density) => Error::check_probability("the least density", density),
            None if network.is_weighted() => Ok(0.3),
            None => Ok(if open() { 0.6 } else { 0.5 }),
        }
    }

    fn grow(&self, weighted: &Weighted, least_density: f64) -> Result<Vec<Complex>> {
        let goal = Goal {
            penalty: self.penalty,
            least_density,
        };
        let (mut grower, mut sets) = (Grower::new(weighted), Vec::new());
        let mut covered = vec![false; weighted.graph().node_count()];
        let total = covered.len() as u64;
        for (seed, done) in weighted.graph().nodes_by_degree().into_iter().zip(0..) {
            if !covered[seed.index()] {
                self.control.report("growth", done, Some(total));
                let set = grower.grow(seed, goal, &self.control);
                self.control.check()?;
                set.members()
                    .iter()
                    .for_each(|node| covered[node.index()] = true);
                sets.push(set);
            }
        }
        self.control.report("growth", total, Some(total));
        Ok(sets)
    }

    /// Unites each chain of overlapping sets, until no two overlap that much.
    fn merge(&self, nodes: usize, mut sets: Vec<Complex>) -> Result<Vec<Complex>> {
        loop {
            let (mut groups, mut index) = (Groups::new(sets.len()), OverlapIndex::new(nodes));
            for (place, set) in sets.into_iter().enumerate() {
                self.control.check()?;
                for (other, _) in index.near(&set, self.merge_overlap) {
                    groups.join(place, other);
                }
                index.push(set);
            }
            let (parts, groups) = (index.into_complexes(), groups.into_lists());
            if groups.len() == parts.len() {
                return Ok(parts);
            }
            let unite = |group: &Vec<usize>| {
                Complex::new(
                    group
                        .iter()
                        .flat_map(|&part| parts[part].members())
                        .copied(),
                )
            };
            sets = groups.iter().map(unite).collect();
        }
    }
}

impl Detector for Cohesive {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        if !(self.penalty >= 0.0 && self.penalty.is_finite()) {
            let reason = format!("must be a finite number from 0 up, not {}", self.penalty);
            return Err(Error::invalid_parameter("the penalty", reason));
        }
        Error::check_probability("the overlap for merging", self.merge_overlap)?;
        // The slack lets a set pass whose weights were exactly the limit before they were rounded.
        let min_density = self.min_density(network)? - 1e-7;
        let weighted = Weighted::new(network, Unit::AtLeastOne)?;
        let sets = self.merge(
            network.graph().node_count(),
            self.grow(&weighted, min_density)?,
        )?;
        let dense = |set: &Complex| weighted.density(set) >= min_density;
        let scored = |set: Complex| {
            let score = weighted.cohesiveness(&set, self.penalty);
            set.with_score(score)
        };
        Ok(ranked(sets.into_iter().filter(dense).map(scored))
            .into_iter()
            .collect())
    }
}
