//! Hill climbing's evaluations a second, beside its twin that recounts every edge.
//!
//! `cargo bench -p chromanet-benches --bench hill_climb`

// The twin is not part of the library, so its source is compiled here.
#[path = "../../../crates/chromanet-color/src/hill_climb/draws.rs"]
mod draws;
#[path = "../../../crates/chromanet-color/src/hill_climb/naive.rs"]
mod naive;

use std::time::Duration;

use chromanet_benches::{Table, measure, median};
use chromanet_color::hill_climb::HillClimb;
use chromanet_generate::{Assortative, ClusteredDegrees, Disassortative, PreferentialAttachment};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph, Result, Rewirer};

/// The twin pays the same for every evaluation, so a short run gives its rate. Ours is timed over
/// a whole run of the paper's length, and over the twin's evaluations too, which are its slowest.
const START: u64 = 30_000;
const ROUNDS: usize = 5;

fn row(name: &str, graph: &Graph, palette: usize) -> Result<[String; 7]> {
    let options = HillClimb::new().with_palette(palette);
    let short = options.clone().with_evaluations(START);
    let mut rates = [const { Vec::new() }; 3];
    let mut evaluations = 0;
    // The contenders take turns, so that a busy spell of the machine slows them alike.
    for _ in 0..ROUNDS {
        let (whole_seconds, whole) = measure(Duration::ZERO, || options.run(graph));
        let (start_seconds, start) = measure(Duration::ZERO, || short.run(graph));
        let (twin_seconds, twin) = measure(Duration::ZERO, || {
            let nodes = graph.node_count();
            let draws = draws::Draws::new(Stream::for_task(0, 0), nodes, palette, nodes / 16);
            naive::climb(graph, draws, START)
        });
        assert_eq!(start?.last_kept(), twin.last_kept);
        evaluations = whole?.evaluations();
        rates[0].push(evaluations as f64 / whole_seconds);
        rates[1].push(twin.evaluations as f64 / start_seconds);
        rates[2].push(twin.evaluations as f64 / twin_seconds);
    }
    let [whole, start, twin] = rates.map(|mut rates| median(&mut rates) / 1e6);
    Ok([
        name.into(),
        palette.to_string(),
        evaluations.to_string(),
        format!("{whole:.1}"),
        format!("{twin:.2}"),
        format!("{:.0}", whole / twin),
        format!("{:.0}", start / twin),
    ])
}

fn main() -> Result<()> {
    let rng = &mut Stream::new(0);
    let null = PreferentialAttachment::default().generate(rng)?;
    let disassortative = Disassortative::new().rewire(&null, rng)?;
    let assortative = Assortative::new().rewire(&null, rng)?;
    let clustered = ClusteredDegrees::new(null.degrees()).generate(rng)?;
    let mut table = Table::new([
        "Network",
        "Palette",
        "Evaluations",
        "Ours, M/s",
        "Twin, M/s",
        "Ratio",
        "Ratio at the start",
    ]);
    for (name, graph, palette) in [
        ("E1 disassortative", &disassortative, 6),
        ("E1 null", &null, 6),
        ("E1 null", &null, 12),
        ("E1 assortative", &assortative, 24),
        ("E2 null", &clustered, 10),
        ("E2 null", &clustered, 16),
    ] {
        table.row(row(name, graph, palette)?);
    }
    println!("{table}");
    Ok(())
}
