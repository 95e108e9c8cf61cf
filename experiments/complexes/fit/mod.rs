//! Fitting the default detector's model, and testing it on organisms that a fit has not seen.

mod copies;
mod corpus;
mod descent;
mod learning;
mod synthetic;

use chromanet::complex::Auto;
use chromanet::complex::fitting::{self, Model};
use chromanet::graph::Complexes;
use chromanet::graph::random::Stream;
use chromanet::metrics::Scores;

use super::comparison::distinct;
use super::{Benchmark, Comparison};
use crate::support::{Progress, Result, Table, fixed};
use corpus::{Catalog, Labeled};

/// The bounds of the classes of scores whose precision is shown.
const SCORE_CLASSES: [f64; 8] = [0.0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 1.0];

/// A fit on some benchmarks. Those with one first reference count as one organism.
#[derive(Clone, Debug)]
pub struct Fit<'a> {
    benchmarks: &'a [Benchmark],
    /// Each one's network, cuts and copies.
    families: Vec<Vec<Labeled>>,
    draws: usize,
    seed: u64,
}

/// How well models do on the organisms that they were fitted without.
#[derive(Clone, Debug)]
pub struct HeldOut {
    /// The scores on the whole networks.
    pub wholes: Comparison,
    /// The scores on their cuts.
    pub cuts: Comparison,
    /// For each class of scores, the share of the whole networks' complexes that match.
    pub precision: Table,
    /// The largest share of fragments in any list.
    pub fragments: f64,
}

fn organism(benchmark: &Benchmark) -> &str {
    &benchmark.references[0].0
}

impl<'a> Fit<'a> {
    /// The samples that each perceptron of the built-in model was shown.
    pub const DRAWS: usize = 2_500_000;

    /// A fit on these networks, each with the reference by which it is scored and perhaps a second.
    /// Each perceptron is shown `draws` samples.
    ///
    /// # Errors
    /// If a copy of a network cannot be built.
    pub fn new(benchmarks: &'a [Benchmark], draws: usize, seed: u64) -> Result<Self> {
        let mut stream = Stream::new(seed);
        let family = |each: &Benchmark| Labeled::family(&each.network, &each.catalogs, &mut stream);
        Ok(Self {
            benchmarks,
            families: benchmarks.iter().map(family).collect::<Result<_>>()?,
            draws,
            seed,
        })
    }

    /// The model of all the benchmarks.
    ///
    /// # Errors
    /// If a planted network cannot be made.
    pub fn model(&self) -> Result<Model> {
        self.model_without(None)
    }

    fn model_without(&self, left_out: Option<&str>) -> Result<Model> {
        let used = (self.benchmarks.iter().zip(&self.families))
            .filter(|(benchmark, _)| Some(organism(benchmark)) != left_out)
            .flat_map(|(_, family)| family);
        learning::fit(&Vec::from_iter(used), self.draws, self.seed)
    }

    /// Fits a model without each organism in turn, and scores it on that organism's networks.
    ///
    /// # Errors
    /// As [`Self::model`].
    pub fn held_out(&self) -> Result<HeldOut> {
        const METHOD: &str = "auto, organism left out";
        let organisms = distinct(self.benchmarks.iter().map(organism));
        let progress = Progress::new("organisms left out", organisms.len());
        let (mut wholes, mut cuts) = (Comparison::default(), Comparison::default());
        let mut lists = Vec::new();
        for left_out in organisms {
            let model = self.model_without(Some(left_out))?;
            let list = |each: &Benchmark| fitting::detect(&Auto::new(), &model, &each.network, &[]);
            let own = || (self.benchmarks.iter()).filter(|each| organism(each) == left_out);
            for benchmark in own() {
                let found = list(benchmark)?;
                wholes.add(benchmark, METHOD, &found);
                lists.push((benchmark, found));
            }
            for cut in Benchmark::cuts_of(own())? {
                cuts.add(&cut, METHOD, &list(&cut)?);
            }
            progress.tick();
        }
        let fragments = lists
            .iter()
            .map(|list| Scores::of(&list.1, &[]).fragments());
        Ok(HeldOut {
            wholes,
            cuts,
            precision: precision_by_score(&lists),
            fragments: fragments.fold(0.0, f64::max),
        })
    }
}

/// For each class of scores, the share of its complexes that match a known one, and their number.
fn precision_by_score(lists: &[(&Benchmark, Complexes)]) -> Table {
    let mut outcomes = Vec::new();
    for (benchmark, found) in lists {
        let catalog = Catalog::new(&benchmark.network, &benchmark.references[0].1);
        for complex in found {
            let matches = catalog.best_match(complex).is_some();
            outcomes.push((organism(benchmark), complex.score().unwrap_or(0.0), matches));
        }
    }
    let groups = distinct(outcomes.iter().map(|outcome| outcome.0));
    let mut table = Table::new(["score", "all"].iter().chain(&groups));
    for class in SCORE_CLASSES.windows(2) {
        let cell = |group: Option<&str>| {
            let within = outcomes.iter().filter(|(organism, score, _)| {
                (class[0]..class[1]).contains(score) && group.is_none_or(|group| group == *organism)
            });
            let (count, matched) = (within.clone().count(), within.filter(|each| each.2).count());
            format!("{} ({count})", fixed(matched as f64 / count as f64, 2))
        };
        let cells = [None]
            .into_iter()
            .chain(groups.iter().copied().map(Some))
            .map(cell);
        table.push(
            [format!("{} to {}", class[0], class[1])]
                .into_iter()
                .chain(cells),
        );
    }
    table
}
