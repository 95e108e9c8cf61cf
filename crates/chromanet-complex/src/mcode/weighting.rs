//! MCODE's first stage: how dense each node's surroundings are.

use chromanet_graph::cores::Cores;
use chromanet_graph::{Complex, Control, Graph, NodeId, Result};

use crate::sets::Classes;
use crate::tasks;
use crate::weighted::{Weighted, pairs};

/// What a node's closed neighborhood is like.
#[derive(Clone, Copy, Default)]
pub(super) struct Surroundings {
    /// k times the density of its highest k-core.
    pub(super) score: f64,
    pub(super) density: f64,
}

/// Each node's surroundings. A node under the degree cutoff scores 0.
pub(super) fn surroundings(
    weighted: &Weighted,
    degree_cutoff: usize,
    control: &Control,
) -> Result<Vec<Surroundings>> {
    let graph = weighted.graph();
    let closed = |node| Complex::new(graph.neighbors(node).iter().copied().chain([node]));
    let classes = Classes::new(graph.nodes().map(|node| closed(node).members().to_vec()));
    let rate = |(): &mut (), class: usize| {
        let node = NodeId::from_index(classes.firsts[class]);
        let set = closed(node);
        let (cores, inner) = peel(weighted, &set)?;
        let k = cores.degeneracy();
        let score = if graph.degree(node) < degree_cutoff {
            0.0
        } else {
            k as f64 * weighted.density(&core(&set, &cores, k))
        };
        let density = inner / pairs(set.len()).max(1.0);
        Ok(Surroundings { score, density })
    };
    let rated = tasks::run(control, "neighborhoods", classes.firsts.len(), || (), rate)?;
    let rated: Vec<Surroundings> = rated.into_iter().collect::<Result<_>>()?;
    Ok(classes.of.iter().map(|&class| rated[class]).collect())
}

/// The cores of the graph on the set, and its total weight.
pub(super) fn peel(weighted: &Weighted, set: &Complex) -> Result<(Cores, f64)> {
    let (members, mut edges, mut inner) = (set.members(), Vec::new(), 0.0);
    for (a, &node) in members.iter().enumerate() {
        weighted.edges_into(node, &members[..a], |b, weight| {
            edges.push((b as u32, a as u32));
            inner += weight;
        });
    }
    Ok((Cores::of(&Graph::from_edges(members.len(), edges)?), inner))
}

/// The set's k-core.
pub(super) fn core(set: &Complex, cores: &Cores, k: usize) -> Complex {
    let members = set.members().iter().zip(cores.numbers());
    Complex::new(
        members
            .filter(|pair| *pair.1 as usize >= k)
            .map(|pair| *pair.0),
    )
}
