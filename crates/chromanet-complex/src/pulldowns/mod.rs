//! From raw pull-downs to a weighted network.

mod likeness;
mod pairs;
mod runs;
#[cfg(test)]
mod tests;

use chromanet_graph::random::Stream;
use chromanet_graph::{Complex, Control, Graph, Network, NodeId, Purifications, Result};

use pairs::Pair;
use runs::Runs;

/// The fewest and the most shuffled studies that set the cut. Chance varies more in a small study,
/// so it gets as many as have [`SHUFFLED_PREYS`] in all.
const SHUFFLES: [usize; 2] = [8, 32];
const SHUFFLED_PREYS: usize = 100_000;
/// At the cut, a shuffled study has on average so many pairs, times the root of the number of preys.
const FALSE_PAIRS: f64 = 5.0;
/// No cut is lower. It is a p-value of 0.14.
const LEAST_SURPRISE: f64 = 2.0;

/// The pairs of proteins that come down together more often than chance would give.
///
/// 1. **Found.** A prey's highest count in a control is taken off its counts. The rest, over its
///    length, gives its share of each run. It is found where that is over a tenth of its highest
///    share. Without counts, it is found wherever it is listed, unless a control lists it.
/// 2. **Together.** Each run adds 1.5 to a bait with each prey that it found, and 1 to two preys.
///    In a run with more preys than the mean, two preys get less, in proportion.
/// 3. **Surprise** is −ln p in the test of Hart, Lee and Marcotte (2007): the hypergeometric tail of
///    that sum, given the two proteins' sums with all others. A pair must also have 1.5 times the
///    sum that two independent preys would have, which no two contaminants of every run do.
/// 4. **The cut** is the lowest surprise at which shuffled studies have on average 5√n pairs, for n
///    preys, and each has under two thirds as many as this one. A shuffle keeps each run's bait and
///    number of preys, and each prey's number of runs. There are 8, and up to 32 of a small study.
/// 5. **The weight** is the surprise times the likeness: the cosine of the roots of the two
///    proteins' mean shares with each bait. Counts tell apart complexes that share subunits, so
///    with them a pair stays only if its likeness is 0.87 of the best of one of its ends.
///
/// Neither the order of the runs nor that of the nodes has an effect. The time follows the sum of
/// the runs' squared sizes, and the memory follows the preys and the pairs with some surprise.
///
/// ```
/// use chromanet_complex::{Control, Graph, Network, NodeId, Purification, Purifications, ScoredPairs};
///
/// // Ten complexes of four. Each protein is tagged, and finds the other three.
/// let run = |bait: u32| Purification {
///     bait: Some(NodeId::new(bait)),
///     preys: (0..4).map(|member| (NodeId::new(bait / 4 * 4 + member), 1.0)).collect(),
/// };
/// let study = Purifications { runs: (0..40).map(run).collect(), ..Purifications::default() };
/// let proteins = Network::from(Graph::from_edges(40, [(0, 1)])?);
/// let scored = ScoredPairs::of(&proteins, &study, &Control::new())?;
/// assert_eq!(scored.network().graph().edge_count(), 10 * 6);
/// # Ok::<(), chromanet_complex::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct ScoredPairs {
    runs: Runs,
    cut: f64,
    network: Network,
}

impl ScoredPairs {
    /// Scores a study whose proteins are the nodes of this network. Its edges play no part.
    ///
    /// # Errors
    /// If a protein is no node, a count is below 0 or a length not above it, either is not finite,
    /// or the work was cancelled.
    pub fn of(proteins: &Network, study: &Purifications, control: &Control) -> Result<Self> {
        let runs = Runs::new(proteins, study)?;
        let mut pairs = beyond_chance(&runs, control)?;
        let cut = pairs.last().map_or(f64::INFINITY, |pair| pair.surprise);
        likeness::weigh(&runs, &mut pairs);
        let network = network_of(proteins, &runs, &pairs)?;
        Ok(Self { runs, cut, network })
    }

    /// The same nodes, with an edge for each pair.
    pub fn network(&self) -> &Network {
        &self.network
    }

    /// The network of a shuffled study at the same cut. What a detector finds in it is chance.
    ///
    /// # Errors
    /// If the work was cancelled.
    pub fn shuffled(&self, random: &mut Stream, control: &Control) -> Result<Network> {
        let runs = self.runs.shuffled(random);
        let mut pairs = pairs::from(self.cut, &runs, control)?;
        likeness::weigh(&runs, &mut pairs);
        network_of(&self.network, &runs, &pairs)
    }

    /// The most surprising pairs of a shuffled study, up to as many as the network has edges. Not
    /// part of the API.
    #[doc(hidden)]
    pub fn shuffled_as_large(&self, random: &mut Stream, control: &Control) -> Result<Graph> {
        let mut pairs = pairs::from(LEAST_SURPRISE, &self.runs.shuffled(random), control)?;
        pairs::keep_best(&mut pairs, self.network.graph().edge_count());
        Ok(graph_of(&self.runs, &pairs))
    }

    /// For each complex, the baits that found half of its members or more, counting themselves. If
    /// none did, those that found the most. A bait that found more comes first.
    pub fn baits_of(&self, complexes: &[Complex]) -> Vec<Vec<NodeId>> {
        let mut finders = vec![Vec::new(); self.runs.nodes.len()];
        for run in &self.runs.runs {
            let Some(bait) = run.bait else { continue };
            for protein in run.preys.iter().map(|prey| prey.0).chain([bait]) {
                finders[self.runs.nodes[protein].index()].push(bait);
            }
        }
        // A bait's runs stand together.
        finders.iter_mut().for_each(Vec::dedup);
        let of_one = |complex: &Complex| {
            let members = complex.members().iter();
            let known = members.filter_map(|member| finders.get(member.index()));
            let mut all = Vec::from_iter(known.flatten().copied());
            all.sort_unstable();
            let mut baits = Vec::from_iter(all.chunk_by(|a, b| a == b));
            baits.sort_by_key(|found| std::cmp::Reverse(found.len()));
            let most = baits.first().map_or(0, |found| found.len());
            let least = complex.len().div_ceil(2).min(most).max(2);
            let enough = baits.iter().take_while(|found| found.len() >= least);
            enough.map(|found| self.runs.nodes[found[0]]).collect()
        };
        complexes.iter().map(of_one).collect()
    }
}

/// The pairs down to the cut, the most surprising first.
fn beyond_chance(runs: &Runs, control: &Control) -> Result<Vec<Pair>> {
    let found: usize = runs.runs.iter().map(|run| run.preys.len()).sum();
    let shuffles = (SHUFFLED_PREYS / found.max(1)).clamp(SHUFFLES[0], SHUFFLES[1]);
    let allowed = (shuffles as f64 * FALSE_PAIRS * (runs.found_count() as f64).sqrt()) as usize;
    // The best of all shuffles together, each with its shuffle. No cut is as low as one more of them.
    let (mut rivals, mut least) = (Vec::new(), LEAST_SURPRISE);
    for shuffle in 0..shuffles {
        control.report("scoring pairs", shuffle as u64, Some(shuffles as u64 + 1));
        let shuffled = runs.shuffled(&mut Stream::new(shuffle as u64));
        let mut pairs = pairs::from(least, &shuffled, control)?;
        pairs::keep_best(&mut pairs, allowed + 1);
        rivals.extend(pairs.iter().map(|pair| (pair.surprise, shuffle)));
        rivals.sort_by(|a, b| b.0.total_cmp(&a.0));
        least = rivals.get(allowed).map_or(least, |rival| rival.0.next_up());
        rivals.truncate(allowed + 1);
    }
    let mut pairs = pairs::from(least, runs, control)?;
    pairs::keep_best(&mut pairs, usize::MAX);
    let (mut rivals, mut by_chance) = (rivals.iter().peekable(), vec![0; shuffles]);
    let (mut seen, mut kept) = (0, 0);
    for equals in pairs.chunk_by(|a, b| a.surprise == b.surprise) {
        while let Some(&(_, shuffle)) = rivals.next_if(|rival| rival.0 >= equals[0].surprise) {
            by_chance[shuffle] += 1;
        }
        seen += equals.len();
        if by_chance.iter().all(|&count| 3 * (count + 1) <= 2 * seen) {
            kept = seen;
        }
    }
    pairs.truncate(kept);
    Ok(pairs)
}

fn ends_of(runs: &Runs, pair: &Pair) -> [u32; 2] {
    let [a, b] = pair.ends.map(|end| runs.nodes[end as usize].get());
    [a.min(b), a.max(b)]
}

fn graph_of(runs: &Runs, pairs: &[Pair]) -> Graph {
    let mut edges = Vec::from_iter(pairs.iter().map(|pair| ends_of(runs, pair)));
    edges.sort_unstable();
    Graph::from_pairs(runs.nodes.len(), edges.iter().copied())
}

fn network_of(proteins: &Network, runs: &Runs, pairs: &[Pair]) -> Result<Network> {
    let mut weights = Vec::from_iter(
        pairs
            .iter()
            .map(|pair| (ends_of(runs, pair), pair.weight())),
    );
    weights.sort_unstable_by_key(|edge| edge.0);
    let network = proteins.with_graph(graph_of(runs, pairs))?;
    network.with_weights(weights.into_iter().map(|edge| edge.1))
}
