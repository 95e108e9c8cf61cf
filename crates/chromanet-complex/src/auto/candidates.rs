//! The sets among which the detector chooses.

use std::cmp::Ordering;

use chromanet_graph::{Control, NodeId, Result, parallel};

use super::edges::Likely;
use super::merging;
use crate::weighted::{Weighted, pairs};
use crate::{MIN_SIZE, tasks};

/// The sizes at which a greedy growth is proposed.
const GREEDY_SIZES: [usize; 6] = [3, 4, 5, 6, 8, 11];
/// That growth ends once a smaller share than this of its pairs are edges.
const GREEDY_FILL: f64 = 0.45;
/// A pair's edge weighs more than this share of the geometric mean of its ends' total weights.
const PAIR_SHARE: f64 = 0.5;

/// A connected set.
pub(super) struct Candidate {
    /// In order of id.
    pub(super) members: Box<[NodeId]>,
    /// The least revised weight for each pair between two parts from which it was put together.
    pub(super) seam: f32,
}

impl Candidate {
    /// The seam of a set that was not put together.
    pub(super) const SEAMLESS: f32 = 1.0;

    pub(super) fn new(members: &[NodeId], seam: f32) -> Self {
        let mut members = Box::<[NodeId]>::from(members);
        members.sort_unstable();
        Self { members, seam }
    }

    fn order(&self, other: &Self) -> Ordering {
        (self.members.cmp(&other.members)).then(self.seam.total_cmp(&other.seam))
    }
}

/// The distinct candidates of 3 or more. Merging gives assemblies of any size, and their attachments
/// the subunits that they share. Growth from each node gives the small sets that overlap those.
pub(super) fn proposed(likely: &Likely, control: &Control) -> Result<Vec<Candidate>> {
    // Merging is serial, so growth runs beside it.
    let sources = [from_merging, from_growth];
    let mut all = Vec::new();
    for sets in parallel::map(sources.len(), |place| sources[place](likely, control)) {
        all.extend(sets?);
    }
    // Each source is in order, which a stable sort makes use of.
    all.sort_by(Candidate::order);
    all.dedup_by(|a, b| a.members == b.members);
    Ok(all)
}

fn from_merging(likely: &Likely, control: &Control) -> Result<Vec<Candidate>> {
    let mut all = Vec::new();
    merging::merge(&likely.revised, control, |members, seam| {
        all.extend((members.len() >= MIN_SIZE).then(|| Candidate::new(members, seam)));
    })?;
    let zeros = || vec![0.0; likely.graph().node_count()];
    let widen = |inward: &mut Vec<f64>, index: usize| widened(&likely.revised, &all[index], inward);
    let wider = tasks::run(&control.silent(), "attachments", all.len(), zeros, widen)?;
    all.extend(wider.into_iter().flatten());
    all.sort_unstable_by(Candidate::order);
    Ok(all)
}

fn from_growth(likely: &Likely, control: &Control) -> Result<Vec<Candidate>> {
    let nodes = likely.graph().node_count();
    let grow = |inward: &mut Vec<f64>, index| grown(likely, NodeId::from_index(index), inward);
    let grown = tasks::run(control, "growth", nodes, || vec![0.0; nodes], grow)?;
    let mut all = Vec::from_iter(grown.into_iter().flatten());
    all.sort_unstable_by(Candidate::order);
    Ok(all)
}

/// The edges that hold most of their ends' weight.
pub(super) fn lone_pairs<'a>(
    given: &'a Weighted,
    likely: &'a Likely,
) -> impl Iterator<Item = Candidate> + 'a {
    let edges = likely.graph().edges().zip(likely.weights.by_edge());
    edges.filter_map(|((a, b), weight)| {
        let mean = (given.strength(a) * given.strength(b)).sqrt();
        (f64::from(weight) > PAIR_SHARE * mean)
            .then(|| Candidate::new(&[a, b], Candidate::SEAMLESS))
    })
}

/// The set with its attachments, if it has any and they do not outnumber it. Those are the nodes
/// that are tied to it over half as strongly as its average member. `inward` is as in [`grown`].
fn widened(weighted: &Weighted, set: &Candidate, inward: &mut [f64]) -> Option<Candidate> {
    let (members, mut near) = (&set.members[..], Vec::new());
    for (node, weight) in members.iter().flat_map(|&member| weighted.edges(member)) {
        if inward[node.index()] == 0.0 {
            near.push(node);
        }
        inward[node.index()] += weight;
    }
    let mut tie = |node: &NodeId| std::mem::take(&mut inward[node.index()]);
    let mean = members.iter().map(&mut tie).sum::<f64>() / members.len() as f64;
    near.retain(|node| tie(node) > mean / 2.0);
    let is_wider = (1..=members.len()).contains(&near.len());
    is_wider.then(|| Candidate::new(&[members, &near].concat(), set.seam))
}

/// Adds, one at a time, the node that is most tied to the set for the square root of its strength.
/// `inward` has an entry for each node, and is all zero before and after.
fn grown(likely: &Likely, seed: NodeId, inward: &mut [f64]) -> Vec<Candidate> {
    let (graph, revised) = (likely.graph(), &likely.revised);
    let (mut members, mut near, mut edges) = (Vec::new(), vec![seed], 0);
    let (mut next, mut seam, mut sets) = (Some(seed), Candidate::SEAMLESS, Vec::new());
    while let Some(node) = next {
        edges += members
            .iter()
            .filter(|&&member| graph.has_edge(node, member))
            .count();
        if node != seed {
            seam = seam.min(inward[node.index()] as f32 / members.len() as f32);
        }
        members.push(node);
        if (edges as f64) < GREEDY_FILL * pairs(members.len()) {
            break;
        }
        if GREEDY_SIZES.contains(&members.len()) {
            sets.push(Candidate::new(&members, seam));
        }
        if Some(&members.len()) == GREEDY_SIZES.last() {
            break;
        }
        inward[node.index()] = f64::NEG_INFINITY;
        if node != seed && likely.is_hub(node, near.len()) {
            near.sort_unstable();
            revised.edges_into(node, &near, |place, weight| {
                inward[near[place].index()] += weight
            });
        } else {
            for (other, weight) in revised.edges(node) {
                if inward[other.index()] == 0.0 {
                    near.push(other);
                }
                inward[other.index()] += weight;
            }
        }
        let mut best = (0.0, None);
        for &other in &near {
            let tie = inward[other.index()];
            if tie > 0.0 && tie * tie > best.0 * revised.strength(other) {
                best = (tie * tie / revised.strength(other), Some(other));
            }
        }
        next = best.1;
    }
    near.iter().for_each(|node| inward[node.index()] = 0.0);
    sets
}
