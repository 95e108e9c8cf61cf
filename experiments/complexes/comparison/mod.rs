//! Every detector on every network.

mod ablation;
mod benchmark;

use chromanet::graph::{Complex, Detector};
use chromanet::metrics::Scores;

use crate::support::{Progress, Result, Table, fixed};
pub use ablation::ablation;
pub use benchmark::Benchmark;
pub(super) use benchmark::distinct;

type Figure = (&'static str, fn(&Scores) -> f64);

const FIGURES: [Figure; 10] = [
    ("predicted", |scores| scores.predicted() as f64),
    ("composite", Scores::composite),
    ("matched_f1", Scores::matched_f1),
    ("redundancy", Scores::redundancy),
    ("f1", Scores::f1),
    ("frac", Scores::frac),
    ("precision", Scores::precision),
    ("acc", Scores::acc),
    ("sep", Scores::sep),
    ("mmr", Scores::mmr),
];

/// One method on one network against one reference.
#[derive(Clone, Debug)]
struct Row {
    network: String,
    reference: String,
    method: String,
    figures: [f64; FIGURES.len()],
}

/// The scores of several detectors, beside the recorded ones.
#[derive(Clone, Debug, Default)]
pub struct Comparison {
    rows: Vec<Row>,
}

impl Comparison {
    /// Runs each named detector once on each network.
    ///
    /// # Errors
    /// If a detector fails.
    pub fn run(benchmarks: &[Benchmark], methods: &[(&str, &dyn Detector)]) -> Result<Self> {
        let progress = Progress::new("detectors", benchmarks.len() * methods.len());
        let mut comparison = Self::default();
        for benchmark in benchmarks {
            comparison.add_recorded(benchmark);
            for (method, detector) in methods {
                comparison.add(benchmark, method, &detector.detect(&benchmark.network)?);
                progress.tick();
            }
        }
        Ok(comparison)
    }

    fn add_recorded(&mut self, benchmark: &Benchmark) {
        self.rows.extend_from_slice(&benchmark.recorded);
    }

    /// Scores a method's list against each of the benchmark's references.
    pub(super) fn add(&mut self, benchmark: &Benchmark, method: &str, found: &[Complex]) {
        for (reference, known) in &benchmark.references {
            let scores = Scores::of(found, known);
            self.rows.push(Row {
                network: benchmark.name.clone(),
                reference: reference.clone(),
                method: method.to_owned(),
                figures: FIGURES.map(|figure| figure.1(&scores)),
            });
        }
    }

    /// Each method's mean figures, over the networks and each one's first reference.
    pub fn means(&self) -> Table {
        let is_first = |row: &&Row| {
            let first = self.rows.iter().find(|first| first.network == row.network);
            first.is_some_and(|first| first.reference == row.reference)
        };
        let mut table = Table::new(["method"].into_iter().chain(FIGURES.map(|figure| figure.0)));
        for method in distinct(self.rows.iter().map(|row| &row.method)) {
            let rows = Vec::from_iter(
                self.rows
                    .iter()
                    .filter(is_first)
                    .filter(|row| row.method == *method),
            );
            let mean = |place: usize| {
                let total: f64 = rows.iter().map(|row| row.figures[place]).sum();
                fixed(total / rows.len() as f64, if place == 0 { 0 } else { 3 })
            };
            table.push(
                [method.clone()]
                    .into_iter()
                    .chain((0..FIGURES.len()).map(mean)),
            );
        }
        table
    }

    /// Every figure, with a row for each network, reference and method.
    pub fn table(&self) -> Table {
        let keys = ["network", "reference", "method"];
        let mut table = Table::new(keys.into_iter().chain(FIGURES.map(|figure| figure.0)));
        for row in &self.rows {
            let [count, rest @ ..] = row.figures;
            let keys = [&row.network, &row.reference, &row.method].map(String::clone);
            table.push(
                keys.into_iter()
                    .chain([fixed(count, 0)])
                    .chain(rest.map(|figure| fixed(figure, 3))),
            );
        }
        table
    }

    /// For each reference, a Markdown table of methods by networks. A cell holds the composite, the
    /// matched F1 and the number of complexes.
    pub fn markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
        let escaped = |name: &str| {
            let plain = |c: char| c.is_alphanumeric() || " _-(),≤.".contains(c);
            name.chars()
                .map(|c| {
                    if plain(c) {
                        c.into()
                    } else {
                        format!("&#{};", c as u32)
                    }
                })
                .collect::<String>()
        };
        let mut text = String::new();
        for reference in distinct(self.rows.iter().map(|row| &row.reference)) {
            let rows = self.rows.iter().filter(|row| row.reference == *reference);
            let networks = distinct(rows.clone().map(|row| &row.network));
            let titles = [reference].into_iter().chain(networks.iter().copied());
            text += &line(titles.map(|title| escaped(title)).collect());
            text += &line(vec!["---".into(); networks.len() + 1]);
            for method in distinct(rows.clone().map(|row| &row.method)) {
                let cell = |network: &&String| {
                    let row = rows
                        .clone()
                        .find(|row| row.method == *method && row.network == **network);
                    let figures = row.map(|row| row.figures);
                    figures.map_or("–".into(), |[count, composite, f1, ..]| {
                        format!("{composite:.3} / {f1:.3} ({count})")
                    })
                };
                text += &line(
                    [escaped(method)]
                        .into_iter()
                        .chain(networks.iter().map(cell))
                        .collect(),
                );
            }
            text.push('\n');
        }
        text
    }
}
