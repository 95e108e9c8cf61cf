//! How well budgets are kept: steps against time, and time limits against the clock.

use std::time::Duration;

use chromanet_benches::{Table, data_file, duration, measure};
use chromanet_color::dsatur;
use chromanet_color::search::{Best, Budget};
use chromanet_generate::{Gnm, Gnp, Neutral, PreferentialAttachment};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph, Rewirer};

use crate::Failure;
use crate::timed::Timed;

const STEPS: u64 = 1_000_000;
const LIMITS: [u64; 3] = [100, 1000, 4000];

fn graphs() -> Result<Vec<(&'static str, Graph)>, Failure> {
    let stream = &mut Stream::new(0);
    let mut graphs = vec![
        (
            "random, 1,000 nodes, density 0.5",
            Gnp::new(1000, 0.5).generate(stream)?,
        ),
        (
            "random, 50,000 nodes, 500,000 edges",
            Gnm::new(50_000, 500_000).generate(stream)?,
        ),
        (
            "scale-free, 1M nodes, 10M edges",
            PreferentialAttachment::new(1_000_000, 10).generate(stream)?,
        ),
    ];
    if let Some(path) = data_file("ppi/yeast/biogrid_yeast_physical_unweighted.txt") {
        let read = chromanet_io::read_graph(path, &Default::default())?;
        graphs.insert(
            0,
            (
                "BioGRID yeast, rewired",
                Neutral::new().rewire(read.data().graph(), stream)?,
            ),
        );
    }
    Ok(graphs)
}

pub(crate) fn tables() -> Result<(), Failure> {
    let limits = LIMITS.map(|limit| format!("Limit of {limit} ms"));
    let titles = ["Graph", "DSATUR", "0 steps", "CPU for 1M steps more"].map(String::from);
    let mut table = Table::new(titles.into_iter().chain(limits));
    for (name, graph) in graphs()? {
        let run = |budget| Timed::run(&graph, Best::new().with_budget(budget));
        let (pass, first) = measure(Duration::from_millis(100), || dsatur(&graph));
        let (start, counted) = (run(Budget::steps(0))?, run(Budget::steps(STEPS))?);
        let cpu = counted
            .cpu_seconds
            .zip(start.cpu_seconds)
            .map(|(all, start)| all - start);
        let per_million = |cpu: f64| duration(cpu * 1e6 / counted.solution.steps() as f64);
        let mut cells = vec![
            name.to_owned(),
            format!("{}: {}", duration(pass), first.color_count()),
            duration(start.seconds),
            cpu.map_or("unknown".to_owned(), per_million),
        ];
        for limit in LIMITS {
            let timed = run(Budget::time(Duration::from_millis(limit)))?;
            let (milliseconds, lower) = (timed.seconds * 1e3, timed.solution.lower_bound());
            cells.push(format!("{milliseconds:.0} ms: {lower}–{}", timed.colors()));
        }
        table.row(cells);
    }
    println!("{table}");
    Ok(())
}
