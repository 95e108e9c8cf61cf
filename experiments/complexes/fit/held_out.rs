//! Testing the detector on organisms that its model has not seen.

use chromanet::complex::Auto;
use chromanet::complex::fitting::{self, Model};
use chromanet::graph::Complexes;
use chromanet::metrics::Scores;

use super::corpus::Catalog;
use super::organism;
use crate::complexes::comparison::distinct;
use crate::complexes::{Benchmark, Comparison};
use crate::support::{Progress, Result, Table, fixed};

/// The bounds of the classes of scores whose precision is shown.
const SCORE_CLASSES: [f64; 8] = [0.0, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 1.0];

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

impl HeldOut {
    /// Scores each organism's networks and their cuts by the model that `without` gives for it.
    ///
    /// # Errors
    /// Those of `without`.
    pub fn of(benchmarks: &[Benchmark], without: impl Fn(&str) -> Result<Model>) -> Result<Self> {
        const METHOD: &str = "auto, organism left out";
        let organisms = distinct(benchmarks.iter().map(organism));
        let progress = Progress::new("organisms left out", organisms.len());
        let (mut wholes, mut cuts) = (Comparison::default(), Comparison::default());
        let mut lists = Vec::new();
        for left_out in organisms {
            let model = without(left_out)?;
            let list = |each: &Benchmark| fitting::detect(&Auto::new(), &model, &each.network, &[]);
            let own = || (benchmarks.iter()).filter(|each| organism(each) == left_out);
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
        Ok(Self {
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
