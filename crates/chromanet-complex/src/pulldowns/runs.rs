//! Which preys each run found, and the same shuffled.

use chromanet_graph::random::Stream;
use chromanet_graph::{Error, Network, NodeId, Purifications, Result};

/// A prey is found where its share of the run is above this part of its highest share.
const TRACE: f64 = 0.1;
/// How often a shuffle lets each run trade preys with another.
const TRADES: usize = 12;

/// A protein, and how much of it there is.
pub(super) type Prey = (usize, f64);

#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub(super) struct Run {
    pub(super) bait: Option<usize>,
    /// In order, and without the bait.
    pub(super) preys: Vec<Prey>,
}

/// A study in a form that owes nothing to the order of its file: the proteins are numbered by name,
/// and the runs are in order of bait.
#[derive(Clone, Debug)]
pub(super) struct Runs {
    /// The node of each protein.
    pub(super) nodes: Vec<NodeId>,
    pub(super) runs: Vec<Run>,
    pub(super) has_counts: bool,
}

impl Runs {
    pub(super) fn new(proteins: &Network, study: &Purifications) -> Result<Self> {
        let mut nodes = Vec::from_iter(proteins.graph().nodes());
        nodes.sort_unstable_by_key(|&node| proteins.name(node));
        let mut places = vec![0; nodes.len()];
        (nodes.iter().enumerate()).for_each(|(place, node)| places[node.index()] = place);
        let place = |node| Ok(places[Error::check_node(node, places.len())?.index()]);
        let counted = |preys: &[(NodeId, f64)]| {
            let prey = |&(node, count): &(NodeId, f64)| match count {
                0.0..=f64::MAX => Ok((place(node)?, count)),
                _ => Err(refusal("a count", "from 0 up", count)),
            };
            let mut preys = summed(preys.iter().map(prey).collect::<Result<_>>()?);
            if !study.has_counts {
                preys.iter_mut().for_each(|prey| prey.1 = 1.0);
            }
            Result::Ok(preys)
        };

        let mut background = vec![0.0; nodes.len()];
        for preys in &study.controls {
            raise(&mut background, counted(preys)?);
        }
        let mut lengths = vec![0.0; nodes.len()];
        for &(node, length) in study.lengths.iter().filter(|_| study.has_counts) {
            if !(length > 0.0 && length.is_finite()) {
                return Err(refusal("a length", "above 0", length));
            }
            raise(&mut lengths, [(place(node)?, length)]);
        }
        fill_with_median(&mut lengths);

        let mut runs = Vec::new();
        for run in &study.runs {
            let (bait, mut preys) = (run.bait.map(place).transpose()?, counted(&run.preys)?);
            preys.retain_mut(|(prey, count)| {
                *count = (*count - background[*prey]) / lengths[*prey];
                *count > 0.0 && Some(*prey) != bait
            });
            runs.push(Run { bait, preys });
        }
        if study.has_counts {
            drop_traces(&mut runs, nodes.len());
        }
        runs.retain(|run| !run.preys.is_empty());
        runs.sort_by(|a, b| a.partial_cmp(b).expect("no amount is NaN"));
        Ok(Self {
            nodes,
            runs,
            has_counts: study.has_counts,
        })
    }

    /// How many proteins are found as preys.
    pub(super) fn found_count(&self) -> usize {
        let mut highest = vec![0.0; self.nodes.len()];
        raise(
            &mut highest,
            self.runs.iter().flat_map(|run| run.preys.iter().copied()),
        );
        highest.iter().filter(|&&amount| amount > 0.0).count()
    }

    /// The preys dealt anew, by the curveball trades of Strona and others (2014). Each run keeps its
    /// bait and its size, and each prey its amounts.
    pub(super) fn shuffled(&self, random: &mut Stream) -> Self {
        let mut copy = self.clone();
        let mut order = Vec::from_iter(0..copy.runs.len());
        // Whether each of the two runs of a trade holds a protein.
        let mut holds = vec![[false; 2]; copy.nodes.len()];
        let (mut pool, mut held) = (Vec::new(), Vec::new());
        for _ in 0..TRADES {
            random.shuffle(&mut order);
            for pair in order.chunks_exact(2) {
                let mut both = (copy.runs.get_disjoint_mut([pair[0], pair[1]]))
                    .expect("each run is in the order once");
                for (side, run) in both.iter().enumerate() {
                    for protein in run.preys.iter().map(|prey| prey.0).chain(run.bait) {
                        holds[protein][side] = true;
                        held.push(protein);
                    }
                }
                let sizes = both.each_ref().map(|run| run.preys.len());
                for run in &mut both {
                    pool.extend(run.preys.extract_if(.., |prey| holds[prey.0] != [true; 2]));
                }
                random.shuffle(&mut pool);
                for (run, size) in both.into_iter().zip(sizes) {
                    run.preys.extend(pool.drain(..size - run.preys.len()));
                }
                held.drain(..)
                    .for_each(|protein| holds[protein] = [false; 2]);
            }
        }
        for run in &mut copy.runs {
            run.preys.sort_unstable_by_key(|prey| prey.0);
        }
        copy
    }
}

fn refusal(what: &'static str, range: &str, value: f64) -> Error {
    Error::invalid_parameter(what, format!("must be a number {range}, not {value}"))
}

/// Each protein once, in order, with the sum of its amounts.
pub(super) fn summed(mut preys: Vec<Prey>) -> Vec<Prey> {
    preys.sort_unstable_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let sum = |same: &[Prey]| (same[0].0, same.iter().map(|prey| prey.1).sum());
    preys.chunk_by(|a, b| a.0 == b.0).map(sum).collect()
}

/// Raises each protein's value to its highest amount.
pub(super) fn raise(highest: &mut [f64], amounts: impl IntoIterator<Item = Prey>) {
    for (protein, amount) in amounts {
        highest[protein] = highest[protein].max(amount);
    }
}

/// Each prey with its share of the whole.
pub(super) fn shares(preys: &[Prey]) -> impl Iterator<Item = Prey> {
    let whole: f64 = preys.iter().map(|prey| prey.1).sum();
    preys.iter().map(move |prey| (prey.0, prey.1 / whole))
}

fn fill_with_median(lengths: &mut [f64]) {
    let mut known = Vec::from_iter(lengths.iter().copied().filter(|&length| length > 0.0));
    known.sort_unstable_by(f64::total_cmp);
    let median = known.get(known.len() / 2).copied().unwrap_or(1.0);
    let unknown = lengths.iter_mut().filter(|length| **length == 0.0);
    unknown.for_each(|length| *length = median);
}

/// Turns amounts into shares, and drops those that are a trace of what the prey reaches elsewhere.
fn drop_traces(runs: &mut [Run], proteins: usize) {
    let mut highest = vec![0.0; proteins];
    raise(&mut highest, runs.iter().flat_map(|run| shares(&run.preys)));
    for run in runs {
        let found = shares(&run.preys).filter(|&(prey, share)| share > TRACE * highest[prey]);
        run.preys = found.collect();
    }
}
