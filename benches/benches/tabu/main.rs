//! The fewest conflicts that TabuCol reaches with too few colors: a plain version in 200,000
//! moves, and ours in the same time and in a tenth of it.
//!
//! `cargo bench -p chromanet-benches --bench tabu`

mod plain;

use std::time::Duration;

use chromanet_benches::{Table, data_file, measure};
use chromanet_color::search::{Best, Budget, Method};
use chromanet_generate::{Gnm, Gnp};
use chromanet_graph::random::Stream;
use chromanet_graph::{Error, Generator, Graph};

use plain::Plain;

type Failure = Box<dyn std::error::Error>;

const MOVES: u64 = 200_000;
/// Each with a palette that so few moves do not reach.
const FILES: [(&str, usize); 7] = [
    ("DSJC250.5.col", 28),
    ("DSJC500.1.col", 12),
    ("DSJC500.5.col.gz", 48),
    ("DSJC1000.1.col.gz", 20),
    ("DSJC1000.5.col.gz", 85),
    ("le450_25c.col", 25),
    ("flat300_28_0.col", 30),
];

fn main() -> Result<(), Failure> {
    let mut table = Table::new([
        "Graph",
        "Palette",
        "Plain, seconds",
        "Fewest conflicts, plain",
        "Ours, in that time",
        "Ours, in a tenth of it",
    ]);
    for (file, palette) in FILES {
        if let Some(path) = data_file(&format!("graphs/dimacs/{file}")) {
            let read = chromanet_io::read_graph(path, &Default::default())?;
            let name = file.split(".col").next().unwrap_or(file);
            table.row(race(name, read.data().graph(), palette)?);
        }
    }
    let mut stream = Stream::new(0);
    let dense = Gnp::new(500, 0.9).generate(&mut stream)?;
    table.row(race("random, 500 nodes, density 0.9", &dense, 124)?);
    let sparse = Gnm::new(2000, 20_000).generate(&mut stream)?;
    table.row(race("random, 2,000 nodes, 20,000 edges", &sparse, 6)?);
    println!("{table}");
    Ok(())
}

fn race(name: &str, graph: &Graph, palette: usize) -> Result<[String; 6], Failure> {
    let mut stream = Stream::new(1);
    let colors: Vec<u32> = graph
        .nodes()
        .map(|_| stream.below(palette) as u32)
        .collect();
    let time = Duration::from_millis(500);
    let (seconds, plain) = measure(time, || Plain::new(graph, &colors, palette).walk(MOVES));
    let ours = |seconds| {
        let search = Best::new()
            .with_method(Method::Tabu)
            .with_palette(palette)
            .with_budget(Budget::time(Duration::from_secs_f64(seconds)));
        match search.solve(graph) {
            Ok(_) => Ok(0),
            Err(Error::NoColoring(attempt)) => Ok(attempt.conflicts()),
            Err(error) => Err(error),
        }
    };
    Ok([
        name.to_owned(),
        palette.to_string(),
        format!("{seconds:.2}"),
        plain.to_string(),
        ours(seconds)?.to_string(),
        ours(seconds / 10.0)?.to_string(),
    ])
}
