//! Real networks by two measures of our own, against copies under each null model.

use chromanet::chance::{Null, Verdict};
use chromanet::concurrency::{Chance, Concurrency, ConcurrencyTest};
use chromanet::graph::stats::{Triangles, assortativity};
use chromanet::report::plot::{Plot, Series};

use super::Dataset;
use crate::support::{Output, Progress, Result, Table, fixed, spearman};

/// The size of the study of concurrency.
#[derive(Clone, Copy, Debug)]
pub struct ConcurrencyStudy {
    /// The seed of all random draws.
    pub seed: u64,
    /// Rewired copies of each network, under each null model.
    pub copies: usize,
    /// [`Null::Clustering`] is slow, and is run only on networks of at most this many edges.
    pub clustered_edges: usize,
}

/// One network under one null model.
struct Trial<'a> {
    kind: &'a str,
    dataset: &'a Dataset,
    found: Concurrency,
    chance: Chance,
}

impl Trial<'_> {
    /// How far the network's set lies above its copies', in percent.
    fn excess(&self) -> f64 {
        let sizes = self.chance.at_once();
        100.0 * (sizes.observed() / sizes.mean().unwrap_or(f64::NAN) - 1.0)
    }

    /// The network's assortativity less its copies'.
    fn assortativity_gap(&self) -> f64 {
        let both =
            assortativity(self.dataset.file.network().graph()).zip(self.chance.assortativity());
        both.map_or(f64::NAN, |(own, theirs)| own - theirs)
    }
}

impl ConcurrencyStudy {
    /// Writes the tables and the figure for these networks, each after its kind of experiment, and
    /// returns the tables.
    ///
    /// # Errors
    /// If a file cannot be written.
    pub fn run(&self, datasets: &[(&str, Dataset)], output: &Output) -> Result<Vec<Table>> {
        let (progress, mut trials) = (Progress::new("real networks", datasets.len()), Vec::new());
        for (kind, dataset) in datasets {
            let (network, baits) = (dataset.file.network(), dataset.file.bait_prey_pairs());
            let test = ConcurrencyTest::new()
                .with_samples(self.copies)
                .with_seed(self.seed);
            let test = test.with_baits(baits.unwrap_or_default().iter().copied());
            let applies = |null: &&Null| match null {
                Null::Baits => baits.is_some_and(|pairs| {
                    pairs.iter().any(|&(a, b)| network.graph().has_edge(a, b))
                }),
                Null::Clustering => network.graph().edge_count() <= self.clustered_edges,
                Null::Shuffled => false,
                _ => true,
            };
            for &null in Null::ALL.iter().filter(applies) {
                let found = test.clone().with_null(null).run(network)?;
                let chance = found.null().ok_or("the study needs copies")?.clone();
                trials.push(Trial {
                    kind,
                    dataset,
                    found,
                    chance,
                });
            }
            progress.tick();
        }
        output.plot("excess-by-assortativity", &figure(&trials))?;
        let tables = [
            ("networks", networks(&trials)),
            ("against-copies", against_copies(&trials)),
            ("by-kind", by_kind(&trials)),
        ];
        tables
            .iter()
            .try_for_each(|(name, table)| output.table(name, table))?;
        Ok(tables.map(|named| named.1).into())
    }
}

fn under<'a>(trials: &'a [Trial<'a>], null: Null) -> impl Iterator<Item = &'a Trial<'a>> + Clone {
    trials
        .iter()
        .filter(move |trial| trial.chance.model() == null)
}

/// The kinds of experiment, in order of appearance.
fn kinds<'a>(trials: &[Trial<'a>]) -> Vec<&'a str> {
    let mut kinds: Vec<&str> = trials.iter().map(|trial| trial.kind).collect();
    kinds.dedup();
    kinds
}

fn networks(trials: &[Trial<'_>]) -> Table {
    let columns = "kind file nodes edges assortativity transitivity at_once bound share mean_round mean_round_bound";
    let mut table = Table::new(columns.split(' '));
    for Trial {
        kind,
        dataset,
        found,
        ..
    } in under(trials, Null::Degrees)
    {
        let graph = dataset.file.network().graph();
        table.row([
            kind,
            &dataset.name,
            &graph.node_count(),
            &graph.edge_count(),
            &fixed(assortativity(graph), 2),
            &fixed(Triangles::of(graph).transitivity(), 2),
            &found.at_once(),
            &found.at_once_bound(),
            &fixed(found.share(), 3),
            &fixed(found.mean_round(), 2),
            &fixed(found.mean_round_bound(), 2),
        ]);
    }
    table
}

fn against_copies(trials: &[Trial<'_>]) -> Table {
    let columns = "file null copies edges_changed assortativity_gap at_once copies_at_once sd copies_bound \
                   excess_percent verdict mean_round copies_mean_round round_verdict";
    let mut table = Table::new(columns.split(' '));
    let word = |verdict, [lower, higher]: [&'static str; 2]| match verdict {
        Verdict::Fewer => lower,
        Verdict::More => higher,
        Verdict::NoDifference => "same",
        _ => "undecided",
    };
    for trial in trials {
        let (sizes, rounds) = (trial.chance.at_once(), trial.chance.mean_round());
        table.row([
            &trial.dataset.name,
            &trial.chance.model(),
            &sizes.values().len(),
            &fixed(trial.chance.edges_changed(), 2),
            &fixed(trial.assortativity_gap(), 2),
            &sizes.observed(),
            &fixed(sizes.mean(), 1),
            &fixed(sizes.sd(), 1),
            &fixed(sizes.mean_bound(), 1),
            &fixed(trial.excess(), 1),
            &word(sizes.verdict(), ["fewer", "more"]),
            &fixed(rounds.observed(), 2),
            &fixed(rounds.mean(), 2),
            &word(rounds.verdict(), ["faster", "slower"]),
        ]);
    }
    table
}

/// The verdicts on the set. The rows for `all` kinds also correlate the excess with the gap in
/// assortativity.
fn by_kind(trials: &[Trial<'_>]) -> Table {
    let mut table = Table::new("null kind more fewer same undecided spearman".split(' '));
    for &null in Null::ALL {
        for kind in kinds(trials).into_iter().map(Some).chain([None]) {
            let own =
                under(trials, null).filter(|trial| kind.is_none_or(|kind| kind == trial.kind));
            let count = |verdict| {
                own.clone()
                    .filter(|trial| trial.chance.at_once().verdict() == verdict)
                    .count()
            };
            let pairs = own
                .clone()
                .map(|trial| (trial.assortativity_gap(), trial.excess()));
            let (gaps, excesses): (Vec<_>, Vec<_>) = pairs
                .filter(|(gap, excess)| !(gap + excess).is_nan())
                .unzip();
            if own.clone().next().is_some() {
                table.row([
                    &null,
                    &kind.unwrap_or("all"),
                    &count(Verdict::More),
                    &count(Verdict::Fewer),
                    &count(Verdict::NoDifference),
                    &count(Verdict::Undecided),
                    &fixed(
                        (kind.is_none() && gaps.len() > 2).then(|| spearman(&gaps, &excesses)),
                        2,
                    ),
                ]);
            }
        }
    }
    table
}

fn figure(trials: &[Trial<'_>]) -> Plot {
    let plot = Plot::new(
        "Real networks against copies with the same degrees",
        "Assortativity, less that of the copies",
        "Nodes at once, above the copies (%)",
    );
    let add = |plot: Plot, kind: &str| {
        let own = under(trials, Null::Degrees).filter(|trial| trial.kind == kind);
        plot.with_series(Series::points(
            kind,
            own.map(|trial| (trial.assortativity_gap(), trial.excess())),
        ))
    };
    kinds(trials)
        .into_iter()
        .fold(plot.with_y_mark(0.0, ""), add)
}
