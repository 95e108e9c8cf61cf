//! TabuCol's moves a second beside a plain version's, from the same random colors and with the
//! same tenure.
//!
//! `cargo bench -p chromanet-benches --bench tabu`

mod plain;

use std::time::Duration;

use chromanet_benches::{Table, data_file, measure};
use chromanet_color::search::tabu_walk;
use chromanet_generate::{Gnm, Gnp};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph};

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
        "Plain, moves/s",
        "Ours, moves/s",
        "Ratio",
        "Fewest conflicts, plain",
        "Ours",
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

fn race(name: &str, graph: &Graph, palette: usize) -> Result<[String; 7], Failure> {
    let mut stream = Stream::new(1);
    let colors: Vec<u32> = graph
        .nodes()
        .map(|_| stream.below(palette) as u32)
        .collect();
    let time = Duration::from_millis(500);
    let (seconds, [moves, plain_cost]) =
        measure(time, || Plain::new(graph, &colors, palette).walk(MOVES));
    let plain = moves as f64 / seconds;
    let (seconds, outcome) = measure(time, || tabu_walk(graph, &colors, palette, MOVES));
    let [moves, cost, _] = outcome.ok_or("the walk was halted")?;
    let ours = moves as f64 / seconds;
    Ok([
        name.to_owned(),
        palette.to_string(),
        format!("{:.2} M", plain / 1e6),
        format!("{:.2} M", ours / 1e6),
        format!("{:.1}", ours / plain),
        plain_cost.to_string(),
        cost.to_string(),
    ])
}
