//! How many entries of a list say again what an earlier one said.

use std::collections::HashMap;

use chromanet_graph::{Complex, NodeId};

use crate::overlaps::{MATCH, overlap_score};

/// The earlier complexes that hold one node.
struct Holders {
    places: Vec<usize>,
    least_size: usize,
}

/// The number of complexes that match an earlier one.
pub(crate) fn repeats(list: &[Complex]) -> usize {
    like_an_earlier(list, |shared, one, other| {
        overlap_score(shared, one, other) > MATCH
    })
}

/// The number of complexes that share with an earlier one more than half of the smaller.
pub(crate) fn fragments(list: &[Complex]) -> usize {
    like_an_earlier(list, |shared, one, other| 2 * shared > one.min(other))
}

/// Counts the complexes that are `alike` to an earlier one, which is told from the number of their
/// common members and their two sizes. Sharing more, or being smaller, must not make two less alike.
///
/// A hub may lie in every complex, so each complex skips the holders of its busiest member. Among
/// those that share no other member, only the smallest could be alike.
fn like_an_earlier(list: &[Complex], alike: impl Fn(usize, usize, usize) -> bool) -> usize {
    let mut holders: HashMap<NodeId, Holders> = HashMap::new();
    let mut compared_with = vec![usize::MAX; list.len()];
    let mut repeats = 0;
    for (place, complex) in list.iter().enumerate() {
        let members = complex.members().iter();
        let mut held: Vec<&Holders> = members.filter_map(|node| holders.get(node)).collect();
        held.sort_unstable_by_key(|holders| holders.places.len());
        if let Some((busiest, others)) = held.split_last() {
            let mut candidates = (others.iter())
                .flat_map(|holders| holders.places.iter().rev())
                .filter(|&&earlier| std::mem::replace(&mut compared_with[earlier], place) != place);
            let repeated = alike(1, complex.len(), busiest.least_size)
                || candidates.any(|&earlier| {
                    let earlier = &list[earlier];
                    alike(complex.shared(earlier), complex.len(), earlier.len())
                });
            repeats += usize::from(repeated);
        }
        for &node in complex.members() {
            let holders = holders.entry(node).or_insert(Holders {
                places: Vec::new(),
                least_size: usize::MAX,
            });
            holders.places.push(place);
            holders.least_size = holders.least_size.min(complex.len());
        }
    }
    repeats
}
