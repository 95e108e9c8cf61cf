//! Average-linkage clustering, whose clusters range from pairs to whole assemblies and components.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::mem::take;

use chromanet_graph::{Control, NodeId, Result};

use crate::weighted::{Weighted, pairs};

/// At least this share of a cluster's pairs are edges, so a tree has up to 40 nodes.
const LEAST_FILL: f64 = 0.05;
/// Clusters with less weight than this for each pair between them are not merged.
const WEAKEST: f32 = 0.001;

/// The edges from one cluster to another.
#[derive(Clone, Copy, Default)]
struct Link {
    /// Any node of the other cluster.
    to: NodeId,
    edges: u32,
    weight: f32,
}

#[derive(Default)]
struct Cluster {
    members: Vec<NodeId>,
    edges: u32,
    links: Vec<Link>,
}

/// The clusters so far, each under the id of one member.
struct Clusters {
    all: Vec<Cluster>,
    /// Each node's cluster.
    of: Vec<NodeId>,
    /// Each cluster's size, packed for the cache.
    sizes: Vec<u32>,
    /// The sums of one cluster's links; all zero between uses.
    sums: Vec<(u32, f32)>,
}

/// Starts from single nodes, and keeps merging the two clusters that have the most weight for each
/// pair between them. Calls `found` with each new cluster, which is connected, and that weight.
pub(super) fn merge(
    weighted: &Weighted,
    control: &Control,
    mut found: impl FnMut(&[NodeId], f32),
) -> Result<()> {
    // A cluster's best link only weakens as others merge, so one that is still as strong as noted
    // when it reaches the top is the strongest. Strengths within a 128th count as equal, or a hub
    // would walk its links again after each merge among its neighbors.
    let level = |strength: f32| strength.to_bits() >> 16;
    let mut clusters = Clusters::new(weighted);
    let start = |node| {
        let best = weighted.weights(node).iter().copied().fold(0.0, f32::max);
        (level(best), Reverse(node))
    };
    let mut queue = BinaryHeap::from_iter(weighted.graph().nodes().map(start));
    while let Some((noted, Reverse(id))) = queue.pop() {
        control.check()?;
        let Some((strength, link)) = clusters.best_link(id).filter(|best| best.0 >= WEAKEST) else {
            continue;
        };
        if level(strength) >= noted {
            let Some(members) = clusters.join(id, link) else {
                continue;
            };
            found(members, strength);
        }
        queue.push((level(strength), Reverse(id)));
    }
    Ok(())
}

impl Clusters {
    fn new(weighted: &Weighted) -> Self {
        let link = |(to, weight): (NodeId, f64)| Link {
            to,
            edges: 1,
            weight: weight as f32,
        };
        let single = |node| Cluster {
            members: vec![node],
            edges: 0,
            links: weighted.edges(node).map(link).collect(),
        };
        let graph = weighted.graph();
        Self {
            all: graph.nodes().map(single).collect(),
            of: graph.nodes().collect(),
            sizes: vec![1; graph.node_count()],
            sums: vec![(0, 0.0); graph.node_count()],
        }
    }

    /// Sums the cluster's links to each other one, and gives the one with most weight for each pair.
    fn best_link(&mut self, id: NodeId) -> Option<(f32, Link)> {
        let links = &mut self.all[id.index()].links;
        links.retain_mut(|link| {
            link.to = self.of[link.to.index()];
            link.to != id && {
                let sum = &mut self.sums[link.to.index()];
                *sum = (sum.0 + link.edges, sum.1 + link.weight);
                sum.0 == link.edges
            }
        });
        let (size, mut best) = (self.sizes[id.index()] as f32, None);
        for link in links {
            (link.edges, link.weight) = take(&mut self.sums[link.to.index()]);
            let strength = link.weight / (size * self.sizes[link.to.index()] as f32);
            if best.is_none_or(|(most, _)| strength > most) {
                best = Some((strength, *link));
            }
        }
        best
    }

    /// Takes in the cluster at the link's end and gives all the members, unless they are too sparse.
    fn join(&mut self, id: NodeId, link: Link) -> Option<&[NodeId]> {
        let [own, other] = (self.all)
            .get_disjoint_mut([id.index(), link.to.index()])
            .ok()?;
        let size = own.members.len() + other.members.len();
        let edges = own.edges + other.edges + link.edges;
        if f64::from(edges) < LEAST_FILL * pairs(size) {
            return None;
        }
        let other = take(other);
        for member in &other.members {
            self.of[member.index()] = id;
        }
        self.sizes[id.index()] = size as u32;
        own.edges = edges;
        own.members.extend(other.members);
        own.links.reserve_exact(other.links.len());
        own.links.extend(other.links);
        Some(&own.members)
    }
}

#[cfg(test)]
mod tests {
    use std::borrow::Cow;

    use chromanet_graph::Complex;
    use chromanet_graph::random::Stream;
    use chromanet_testing::{cases, graphs};
    use proptest::prelude::*;

    use super::*;
    use crate::weighted::snap;

    #[test]
    fn each_merge_is_the_strongest_of_all_pairs_of_clusters() {
        proptest!(cases(64), |(graph in graphs(0..=20), seed: u64)| {
            let mut stream = Stream::new(seed);
            let weights = std::iter::repeat_with(|| snap(stream.unit()));
            let weighted = Weighted::on_edges(Cow::Borrowed(&graph), weights);
            let strength = |a: &Complex, b: &Complex| {
                let into = |&node| weighted.weight_into(node, b.members());
                a.members().iter().map(into).sum::<f64>() / (a.len() * b.len()) as f64
            };
            let strongest = |all: &[Complex]| {
                let places = (0..all.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
                places.map(|(a, b)| strength(&all[a], &all[b])).fold(0.0, f64::max)
            };
            let mut all = Vec::from_iter(graph.nodes().map(|node| Complex::new([node])));
            merge(&weighted, &Control::new(), |members, given| {
                let (union, most) = (Complex::new(members.iter().copied()), strongest(&all));
                let parts = Vec::from_iter(all.extract_if(.., |part| part.shared(&union) > 0));
                assert_eq!((parts.len(), parts[0].len() + parts[1].len()), (2, union.len()));
                let between = strength(&parts[0], &parts[1]);
                assert!(between > 0.99 * most && (between - f64::from(given)).abs() < 1e-5);
                all.push(union);
            })?;
            prop_assert!(strongest(&all) < f64::from(WEAKEST));
        });
    }
}
