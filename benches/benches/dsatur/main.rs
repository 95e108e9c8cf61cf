//! DSATUR beside petgraph, rustworkx-core and heuristic-graph-coloring, with one first-fit pass as
//! the floor; then how its time and memory grow on awkward shapes.
//!
//! `cargo bench -p chromanet-benches --bench dsatur [-- WORD]` runs the graphs whose name holds WORD.

mod contenders;
mod shapes;

use std::hint::black_box;
use std::time::{Duration, Instant};

use chromanet_benches::{Table, data_file, duration, median};
use chromanet_generate::PreferentialAttachment;
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph};
use criterion::{Criterion, SamplingMode};

use contenders::Contender;

type Failure = Box<dyn std::error::Error>;

const FILES: [(&str, &str); 3] = [
    ("Krogan core", "ppi/yeast/krogan2006_core.txt"),
    (
        "BioGRID yeast",
        "ppi/yeast/biogrid_yeast_physical_unweighted.txt",
    ),
    ("DSJC1000.5", "graphs/dimacs/DSJC1000.5.col.gz"),
];
const SCALE_FREE: [(&str, usize); 3] = [
    ("scale-free 10k", 10_000),
    ("scale-free 100k", 100_000),
    ("scale-free 1M", 1_000_000),
];

/// A run that takes longer is its own measurement: criterion would repeat it at least ten times.
const LONG_RUN: Duration = Duration::from_secs(2);

fn main() -> Result<(), Failure> {
    let word = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let is_wanted = |name: &str| word.as_ref().is_none_or(|word| name.contains(word));
    let mut race = Race::new();
    for (name, path) in FILES.into_iter().filter(|file| is_wanted(file.0)) {
        if let Some(path) = data_file(path) {
            race.run(
                name,
                chromanet_io::read_network(path, &Default::default())?
                    .data()
                    .graph(),
            );
        }
    }
    for (name, nodes) in SCALE_FREE.into_iter().filter(|size| is_wanted(size.0)) {
        race.run(
            name,
            &PreferentialAttachment::new(nodes, 5).generate(&mut Stream::new(0))?,
        );
    }
    println!(
        "\nMedian time (colors used)\n\n{}\n{}",
        race.times, race.ratios
    );
    if is_wanted("shapes") {
        println!("{}", shapes::table()?);
    }
    Ok(())
}

struct Race {
    criterion: Criterion,
    times: Table,
    ratios: Table,
}

impl Race {
    fn new() -> Self {
        let criterion = Criterion::default()
            .sample_size(10)
            .nresamples(2000)
            .warm_up_time(Duration::from_millis(100))
            .measurement_time(Duration::from_millis(500));
        let ratios = [
            "Graph",
            "Fastest peer ÷ ours",
            "Ours ÷ first-fit",
            "petgraph ÷ ours by adapter",
        ];
        Self {
            criterion,
            times: Table::new(["Graph"].into_iter().chain(contenders::NAMES)),
            ratios: Table::new(ratios),
        }
    }

    fn run(&mut self, name: &str, graph: &Graph) {
        let inputs = contenders::Inputs::new(graph);
        let mut cells = vec![name.to_owned()];
        let mut names = contenders::NAMES.into_iter();
        let [floor, ours, adapter, petgraph, rustworkx, heuristic] =
            inputs.contenders().map(|contender| {
                let (seconds, colors) =
                    self.time(name, names.next().unwrap_or_default(), contender);
                cells.push(format!("{} ({colors})", duration(seconds)));
                seconds
            });
        self.times.row(cells);
        let ratios = [
            petgraph.min(rustworkx).min(heuristic) / ours,
            ours / floor,
            petgraph / adapter,
        ];
        self.ratios.row(
            [name.to_owned()]
                .into_iter()
                .chain(ratios.map(|ratio| format!("{ratio:.1}"))),
        );
    }

    /// The median seconds of a run, and the colors used.
    fn time(&mut self, graph: &str, name: &str, contender: Contender<'_>) -> (f64, usize) {
        let start = Instant::now();
        let colors = contender();
        let first = start.elapsed();
        if first > LONG_RUN {
            return (first.as_secs_f64(), colors);
        }
        let mut seconds = Vec::new();
        let mut group = self.criterion.benchmark_group(graph);
        group
            .sampling_mode(SamplingMode::Flat)
            .bench_function(name, |bencher| {
                bencher.iter_custom(|runs| {
                    let timed = (0..runs).map(|_| {
                        let start = Instant::now();
                        black_box(contender());
                        start.elapsed()
                    });
                    timed.inspect(|time| seconds.push(time.as_secs_f64())).sum()
                });
            });
        (median(&mut seconds), colors)
    }
}
