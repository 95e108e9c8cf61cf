//! Shapes on which a DSATUR can turn quadratic in time or in memory.

use std::time::Duration;

use chromanet_benches::{Table, duration, measure};
use chromanet_color::dsatur;
use chromanet_graph::{Graph, Result};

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

/// A line of Linux's account of this process, in megabytes.
fn megabytes(key: &str) -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix(key))?;
    Some(line.split_whitespace().next()?.parse::<f64>().ok()? / 1000.0)
}

/// How far the resident memory rises during one run.
fn memory_of_a_run(graph: &Graph) -> Option<f64> {
    std::fs::write("/proc/self/clear_refs", "5").ok()?;
    let before = megabytes("VmRSS:")?;
    std::hint::black_box(dsatur(graph));
    Some(megabytes("VmHWM:")? - before)
}

pub(crate) fn table() -> Result<Table> {
    let mut table = Table::new([
        "Shape",
        "Nodes",
        "Colors",
        "Time",
        "Time ÷ row above",
        "Added memory",
    ]);
    let shapes = [
        ("cycle", cycle as fn(u32) -> Result<Graph>, 20_000),
        ("star", star, 20_000),
        ("clique of 2,000 with leaves", clique_with_leaves, 100_000),
    ];
    for (name, shape, smaller) in shapes {
        let mut before = None;
        for nodes in [smaller, 10 * smaller] {
            let graph = shape(nodes)?;
            let memory = memory_of_a_run(&graph).map(|megabytes| format!("{megabytes:.0} MB"));
            let (seconds, colors) =
                measure(Duration::from_millis(300), || dsatur(&graph).color_count());
            let growth = before
                .replace(seconds)
                .map(|before| format!("{:.1}", seconds / before));
            let figures = [nodes.to_string(), colors.to_string(), duration(seconds)];
            table.row(
                [name.to_owned()]
                    .into_iter()
                    .chain(figures)
                    .chain([growth, memory].map(Option::unwrap_or_default)),
            );
        }
    }
    Ok(table)
}
