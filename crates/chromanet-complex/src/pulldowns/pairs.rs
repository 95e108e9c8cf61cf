//! How surprising it is that two proteins come down together.

use chromanet_graph::hypergeometric::ln_tail;
use chromanet_graph::{Control, Result};

use super::runs::Runs;
use crate::tasks;

/// What a run adds to its bait with a prey, where it adds up to 1 to two preys.
const SPOKE: f64 = 1.5;
/// A pair must be together this many times as much as two independent preys. The tail alone would
/// pass two proteins that are in every run of a large study.
const ENRICHMENT: f64 = 1.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pair {
    pub(super) ends: [u32; 2],
    pub(super) surprise: f64,
    pub(super) likeness: f64,
}

impl Pair {
    pub(super) fn weight(&self) -> f64 {
        self.surprise * self.likeness
    }
}

/// Sorts the pairs from the most surprising down, and keeps so many.
pub(super) fn keep_best(pairs: &mut Vec<Pair>, count: usize) {
    let order = |a: &Pair, b: &Pair| b.surprise.total_cmp(&a.surprise).then(a.ends.cmp(&b.ends));
    if count < pairs.len() {
        pairs.select_nth_unstable_by(count, order);
        pairs.truncate(count);
    }
    pairs.sort_unstable_by(order);
}

/// Where a protein is, and how much it is together with all others.
#[derive(Clone, Default)]
struct Protein {
    /// Each of its runs, with its place among the preys unless it is the bait.
    runs: Vec<(usize, Option<usize>)>,
    total: f64,
    /// The weight of the runs that found it.
    as_prey: f64,
}

/// The pairs with this surprise or more, which must be above 0. One protein's partners are counted
/// at a time, so no other pair is ever stored.
pub(super) fn from(least: f64, study: &Runs, control: &Control) -> Result<Vec<Pair>> {
    let sizes = study.runs.iter().map(|run| run.preys.len() as f64 + 1.0);
    let mean_size = sizes.clone().sum::<f64>() / study.runs.len() as f64;
    let weights = Vec::from_iter(sizes.map(|size| (mean_size / size).min(1.0)));
    let mut proteins = vec![Protein::default(); study.nodes.len()];
    for (number, (run, weight)) in study.runs.iter().zip(&weights).enumerate() {
        let size = run.preys.len() as f64;
        for (place, &(prey, _)) in run.preys.iter().enumerate() {
            proteins[prey].runs.push((number, Some(place)));
            proteins[prey].total += weight * (size - 1.0) + run.bait.map_or(0.0, |_| SPOKE);
            proteins[prey].as_prey += weight;
        }
        if let Some(bait) = run.bait {
            proteins[bait].runs.push((number, None));
            proteins[bait].total += SPOKE * size;
        }
    }
    let all: f64 = proteins.iter().map(|protein| protein.total).sum();
    let all_runs: f64 = weights.iter().sum();
    let sums = Vec::from_iter(proteins.iter().map(|p| [p.total, p.total.ln(), p.as_prey]));
    let ln_all = all.ln();

    let surprise = |a: usize, b: usize, together: f64| {
        let ([marked, ln_marked, a_runs], [drawn, ln_drawn, b_runs]) = (sums[a], sums[b]);
        // Most pairs meet once, and for those this bound spares the tail.
        let is_short = together <= 1.0 && together * (ln_all - ln_marked - ln_drawn) + 0.5 < least;
        let is_usual =
            together * all <= marked * drawn || together * all_runs < ENRICHMENT * a_runs * b_runs;
        (!is_short && !is_usual)
            .then(|| -ln_tail(all, marked.max(drawn), marked.min(drawn), together))
    };
    let with_later = |(together, met): &mut (Vec<f64>, Vec<usize>), own: usize| {
        let mut add = |other: usize, amount: f64| {
            if together[other] == 0.0 {
                met.push(other);
            }
            together[other] += amount;
        };
        for &(number, place) in &proteins[own].runs {
            let run = &study.runs[number];
            let (later, amount) = match place {
                Some(place) => (place + 1, weights[number]),
                None => (run.preys.partition_point(|prey| prey.0 < own), SPOKE),
            };
            run.preys[later..]
                .iter()
                .for_each(|prey| add(prey.0, amount));
            if let Some(bait) = run.bait.filter(|&bait| bait > own) {
                add(bait, SPOKE);
            }
        }
        let pair = |other: usize| {
            let surprise = surprise(own, other, std::mem::take(&mut together[other]))?;
            (surprise >= least).then_some(Pair {
                ends: [own as u32, other as u32],
                surprise,
                likeness: 1.0,
            })
        };
        Vec::from_iter(met.drain(..).filter_map(pair))
    };
    let scratch = || (vec![0.0; proteins.len()], Vec::new());
    let found = tasks::run(&control.silent(), "", proteins.len(), scratch, with_later)?;
    Ok(found.into_iter().flatten().collect())
}
