//! Which entries are more than chance would give.

use chromanet_graph::{Complex, Control, Result, parallel};

use super::rewiring;
use super::selection::total_merit;
use crate::weighted::{Weighted, pairs};

/// A small network gets as many rewired copies as have this many edges in all, up to [`COPIES`].
const COPIED_EDGES: usize = 10_000;
const COPIES: usize = 32;
/// A list's worth must lie this many standard deviations above the copies', and be this many
/// times that of each. In a large network, the few edges that a copy lacks would be significant.
const SIGNIFICANT: f64 = 4.0;
const LEAD: f64 = 1.1;
/// A set is improbable if a random network is expected to hold fewer than this that are as dense.
const IMPROBABLE: f64 = 0.01;
/// The share of its pairs that are edges in a near clique, and in a dense set. A few hubs with
/// their leaves are improbable too, but not dense.
const NEAR_CLIQUE: f64 = 0.8;
const DENSE: f64 = 0.3;
/// The least cohesiveness of a near clique that holds a twentieth of the network's edges, and of a
/// lesser one. A large random network has the odd triangle with few other edges.
const COHESIVE: [f64; 2] = [0.55, 0.75];

/// Whether the list is better than chance would give. `list_of` gives that of a rewired copy.
pub(super) fn is_beaten_by(
    entries: &[Complex],
    given: &Weighted,
    control: &Control,
    list_of: impl Fn(&Weighted) -> Result<Vec<Complex>>,
) -> Result<bool> {
    // A list's worth is the sum of its squared merits, so a crowd of poor entries adds little. If
    // entries arise independently, its variance is the expected sum of the squares of its terms.
    let (own, mut squares) = (total_merit(entries, 2), total_merit(entries, 4));
    let is_significant = |rival: f64, variance: f64| own - rival >= SIGNIFICANT * variance.sqrt();
    // No copy is needed if the list would lead even though chance gave all but its evident entries.
    let evident = parallel::map(entries.len(), |place| is_evident(given, &entries[place]));
    let doubtful = entries.iter().zip(&evident).filter(|each| !each.1);
    let rest = total_merit(doubtful.map(|each| each.0), 2);
    if !evident.contains(&false) || (own > LEAD * rest && is_significant(rest, squares)) {
        return Ok(true);
    }
    let copies = (COPIED_EDGES / given.graph().edge_count()).clamp(1, COPIES);
    let mut rivals = Vec::new();
    for seed in 0..copies as u64 {
        let list = list_of(&rewiring::close_copy(given, seed, control)?)?;
        let rival = total_merit(&list, 2);
        if own <= LEAD * rival {
            return Ok(false);
        }
        rivals.push(rival);
        squares += total_merit(&list, 4) / copies as f64;
    }
    // The fewer the copies, the less their spread tells, and the more the squares count.
    let mean = rivals.iter().sum::<f64>() / copies as f64;
    let spread: f64 = rivals.iter().map(|rival| (rival - mean).powi(2)).sum();
    Ok(is_significant(mean, (spread + squares) / copies as f64))
}

/// Whether the set is a complex whatever the rest of the network is like.
pub(super) fn is_evident(given: &Weighted, set: &Complex) -> bool {
    let fill = given.edge_counts(set).0 as f64 / pairs(set.len());
    (fill >= NEAR_CLIQUE && stands_apart(given, set))
        || (fill >= DENSE && is_improbable(given, set))
}

/// Whether little else is attached to the set, by weight or by number. No test could show that it
/// is more than chance: a lone clique's degrees allow no other network.
fn stands_apart(given: &Weighted, set: &Complex) -> bool {
    let (inner, outer) = given.edge_counts(set);
    let cohesiveness = (inner as f64 / (inner + outer) as f64).max(given.cohesiveness(set, 0.0));
    let is_lesser = 20 * inner < given.graph().edge_count();
    cohesiveness >= COHESIVE[usize::from(is_lesser)]
}

/// Whether the set has more edges than any of its size would have in a random network. That
/// network is as dense as this one, or as the members' other edges suggest if that is denser.
fn is_improbable(given: &Weighted, set: &Complex) -> bool {
    let (graph, size) = (given.graph(), set.len());
    let (all, (inner, outer)) = (graph.edge_count() as f64, given.edge_counts(set));
    let outward = outer as f64 / size as f64;
    let density = (all / pairs(graph.node_count())).max(outward * outward / (2.0 * all));
    let ln_sets = ln_choose(graph.node_count(), size);
    let ln_as_dense = ln_choose(pairs(size) as usize, inner) + inner as f64 * density.ln();
    ln_sets + ln_as_dense < IMPROBABLE.ln()
}

fn ln_choose(all: usize, chosen: usize) -> f64 {
    let factors = (0..chosen.min(all - chosen)).map(|i| (all - i) as f64 / (i + 1) as f64);
    factors.map(f64::ln).sum()
}
