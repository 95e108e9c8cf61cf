//! The two stages of the fit: edges, then candidates.

use chromanet::complex::fitting::{self, CANDIDATE_FEATURES, EDGE_FEATURES, EdgeModel, Model};
use chromanet::graph::random::Stream;
use chromanet::graph::{Complex, parallel};

use super::corpus::{Catalog, Labeled};
use super::descent::{self, Sample};
use super::synthetic;
use crate::support::Result;

/// The weight of an edge with an end that no known complex holds, and of a candidate with half or
/// more such members. Its label is less sure.
const UNCATALOGED: f32 = 0.3;
/// A set of this size has half the merit of a very large one that matches as well. So a whole
/// assembly goes before its pieces, and before small sets, which more often look good by chance.
const HALF_MERIT: f64 = 2.0;
/// The merit of a known pair. No other pair has any.
const PAIR_MERIT: f64 = 0.75;

/// The model that these networks and some planted ones give, after this many draws for each
/// perceptron.
pub(super) fn fit(real: &[&Labeled], draws: usize, seed: u64) -> Result<Model> {
    let mut stream = Stream::new(seed);
    let made = synthetic::networks(&mut stream)?;
    let all = Vec::from_iter(real.iter().copied().chain(&made));

    let samples = grouped(&all, edge_samples)?;
    let edges = descent::fitted(&descent::drawn(&samples, draws, &mut stream), &mut stream);
    drop(samples);

    let samples = grouped(&all, |labeled| candidate_samples(labeled, &edges))?;
    let candidates = descent::fitted(&descent::drawn(&samples, draws, &mut stream), &mut stream);

    // As rounded in its file.
    let text = Model { edges, candidates }.to_string();
    Ok(Model::parse(&text).ok_or("the model's text does not read back")?)
}

fn grouped<T: Send>(
    all: &[&Labeled],
    samples: impl Fn(&Labeled) -> Result<T> + Sync,
) -> Result<Vec<(f64, T)>> {
    let groups = parallel::map(all.len(), |place| {
        Ok((all[place].weight, samples(all[place])?))
    });
    groups.into_iter().collect()
}

fn catalogs(labeled: &Labeled) -> Vec<Catalog<'_>> {
    let references = labeled.references.iter();
    references
        .map(|known| Catalog::new(&labeled.network, known))
        .collect()
}

/// The target is the share of the catalogs in which a complex holds both ends.
fn edge_samples(labeled: &Labeled) -> Result<Vec<Sample<EDGE_FEATURES>>> {
    let catalogs = catalogs(labeled);
    let sample = |(ends, features): ([_; 2], _)| {
        let is_sure = labeled.complete || ends.iter().all(|&end| catalogs[0].holds(end));
        let joined = catalogs.iter().filter(|catalog| catalog.joins(ends));
        Sample {
            features,
            target: joined.count() as f32 / catalogs.len() as f32,
            weight: if is_sure { 1.0 } else { UNCATALOGED },
        }
    };
    Ok(fitting::edge_features(&labeled.network)?
        .into_iter()
        .map(sample)
        .collect())
}

/// The target is ω² of the best match or else 0, so that a close match is worth several loose ones.
/// It is a mean over the catalogs. Candidates that crowd the same nodes share their weight.
fn candidate_samples(
    labeled: &Labeled,
    edges: &EdgeModel,
) -> Result<Vec<Sample<CANDIDATE_FEATURES>>> {
    let candidates = fitting::candidate_features(&labeled.network, edges)?;
    let mut crowds = vec![0.0f32; labeled.network.graph().node_count()];
    for node in candidates.iter().flat_map(|each| each.0.members()) {
        crowds[node.index()] += 1.0;
    }
    let catalogs = catalogs(labeled);
    let pairs = Catalog::new(&labeled.network, &labeled.pairs);
    let merit = |set: &Complex| {
        let square = |catalog: &Catalog| catalog.best_match(set).unwrap_or(0.0).powi(2);
        let size = set.len() as f64;
        match set.len() {
            2 => PAIR_MERIT * square(&pairs),
            _ => {
                catalogs.iter().map(square).sum::<f64>() / catalogs.len() as f64 * size
                    / (size + HALF_MERIT)
            }
        }
    };
    let samples = candidates.into_iter().map(|(set, features)| {
        let (members, size) = (set.members().iter(), set.len() as f32);
        let alone: f32 = members.clone().map(|node| 1.0 / crowds[node.index()]).sum();
        let held = members
            .filter(|&&node| catalogs[0].holds(node) || (set.len() == 2 && pairs.holds(node)));
        let is_sure = labeled.complete || 2 * held.count() > set.len();
        Sample {
            features,
            target: merit(&set) as f32,
            weight: (alone / size).sqrt() * if is_sure { 1.0 } else { UNCATALOGED },
        }
    });
    Ok(samples.collect())
}
