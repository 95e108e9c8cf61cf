//! Shapes on which a DSATUR can turn quadratic in time or in memory.

use std::process::Command;
use std::time::Duration;

use chromanet_benches::{Table, duration, measure, peak_megabytes};
use chromanet_color::dsatur;
use chromanet_graph::{Graph, Result};

use crate::Failure;

fn cycle(nodes: u32) -> Result<Graph> {
    Graph::from_edges(
        nodes as usize,
        (0..nodes).map(|node| (node, (node + 1) % nodes)),
    )
}

fn star(nodes: u32) -> Result<Graph> {
    Graph::from_edges(nodes as usize, (1..nodes).map(|node| (0, node)))
}

/// A clique of 2,000 spread over the ids, with every other node hanging from one of its members.
fn clique_with_leaves(nodes: u32) -> Result<Graph> {
    let gap = nodes / 2000;
    let clique = (0..2000).flat_map(|a| (0..a).map(move |b| (a * gap, b * gap)));
    Graph::from_edges(
        nodes as usize,
        clique.chain((0..nodes).map(|node| (node, node % 2000 * gap))),
    )
}

type Shape = fn(u32) -> Result<Graph>;

/// Each shape, with the smaller of its two sizes.
const SHAPES: [(&str, Shape, u32); 3] = [
    ("cycle", cycle, 20_000),
    ("star", star, 20_000),
    ("clique of 2,000 with leaves", clique_with_leaves, 100_000),
];
/// Tells a child process its shape and size.
const CHILD: &str = "CHROMANET_BENCH_SHAPE";

/// In a child of [`table`], colors one graph and prints the colors, the seconds, and the process's
/// peak memory where Linux tells it. A process of its own has no earlier run's memory to reuse.
pub(crate) fn run_as_child() -> Result<bool, Failure> {
    let Ok(task) = std::env::var(CHILD) else {
        return Ok(false);
    };
    let (shape, nodes) = task.split_once(' ').ok_or("no size")?;
    let graph = SHAPES[shape.parse::<usize>()?].1(nodes.parse()?)?;
    let (seconds, colors) = measure(Duration::from_millis(300), || dsatur(&graph).color_count());
    println!(
        "{colors} {seconds} {}",
        peak_megabytes().unwrap_or(f64::NAN)
    );
    Ok(true)
}

pub(crate) fn table() -> Result<Table, Failure> {
    let mut table = Table::new([
        "Shape",
        "Nodes",
        "Colors",
        "Time",
        "Time ÷ row above",
        "Peak memory, with the graph",
    ]);
    for (shape, (name, _, smaller)) in SHAPES.into_iter().enumerate() {
        let mut before = None;
        for nodes in [smaller, 10 * smaller] {
            let child = Command::new(std::env::current_exe()?)
                .env(CHILD, format!("{shape} {nodes}"))
                .output()?;
            let figures: Vec<f64> = String::from_utf8(child.stdout)?
                .split_whitespace()
                .map(str::parse)
                .collect::<Result<_, _>>()?;
            let [colors, seconds, megabytes] = figures[..] else {
                return Err(format!("the run on {name} failed").into());
            };
            let growth = before
                .replace(seconds)
                .map(|before| format!("{:.1}", seconds / before));
            let memory = format!("{megabytes:.0} MB");
            table.row([
                name.to_owned(),
                nodes.to_string(),
                colors.to_string(),
                duration(seconds),
                growth.unwrap_or_default(),
                memory,
            ]);
        }
    }
    Ok(table)
}
