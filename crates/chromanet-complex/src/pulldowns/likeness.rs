//! Whether two proteins rise and fall together from bait to bait.

use chromanet_graph::parallel;

use super::pairs::Pair;
use super::runs::{Prey, Runs, raise, shares, summed};

/// With counts, a pair stays if its likeness is this part of the best of one of its ends.
const NEAR_BEST: f64 = 0.87;

/// Gives each pair its likeness, and drops those that the counts speak against.
pub(super) fn weigh(study: &Runs, pairs: &mut Vec<Pair>) {
    let profiles = profiles(study);
    let of_pair = |place: usize| {
        let mut ends = pairs[place].ends.map(|end| &profiles[end as usize]);
        ends.sort_by_key(|profile| profile.len());
        let product = |&(bait, share): &(usize, f64)| {
            let place = ends[1].binary_search_by_key(&bait, |other| other.0).ok()?;
            Some((share * ends[1][place].1).sqrt())
        };
        ends[0].iter().filter_map(product).sum::<f64>()
    };
    let mut best = vec![0.0; profiles.len()];
    for (likeness, pair) in parallel::map(pairs.len(), of_pair)
        .into_iter()
        .zip(&mut *pairs)
    {
        pair.likeness = likeness;
        raise(&mut best, pair.ends.map(|end| (end as usize, likeness)));
    }
    if study.has_counts {
        let is_near = |pair: &Pair, end: u32| pair.likeness >= NEAR_BEST * best[end as usize];
        pairs.retain(|pair| pair.ends.iter().any(|&end| is_near(pair, end)));
    }
}

/// For each protein, how it is spread over the baits: their numbers, with shares that add up to 1.
fn profiles(study: &Runs) -> Vec<Vec<(usize, f64)>> {
    let mut profiles = vec![Vec::new(); study.nodes.len()];
    let mut baits = Vec::new();
    let by_bait = study
        .runs
        .chunk_by(|a, b| a.bait.is_some() && a.bait == b.bait);
    for (number, replicates) in by_bait.enumerate() {
        let all = summed(
            replicates
                .iter()
                .flat_map(|run| shares(&run.preys))
                .collect(),
        );
        for (prey, share) in shares(&all) {
            profiles[prey].push((number, share));
        }
        baits.extend(
            replicates[0]
                .bait
                .map(|bait| (bait, number, highest(shares(&all)))),
        );
    }
    // A tagged protein's own count says little, so it gets the most that it has as a prey.
    for (bait, number, top_prey) in baits {
        let own = highest(profiles[bait].iter().copied());
        profiles[bait].push((number, if own > 0.0 { own } else { top_prey }));
    }
    let spread = |profile: Vec<Prey>| shares(&summed(profile)).collect();
    profiles.into_iter().map(spread).collect()
}

fn highest(amounts: impl Iterator<Item = Prey>) -> f64 {
    amounts.map(|amount| amount.1).fold(0.0, f64::max)
}
