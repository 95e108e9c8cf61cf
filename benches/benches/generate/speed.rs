//! Times on generated graphs.

use std::time::Duration;

use chromanet_benches::{Table, duration, measure, median};
use chromanet_generate::{
    Assortative, ClusteredDegrees, Gnm, Gnp, Neutral, Noise, PlantedComplexes,
    PreferentialAttachment, TargetAssortativity,
};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph, Result, Rewirer};
use petgraph::graph::UnGraph;
use rustworkx_core::generators::{barabasi_albert_graph, gnm_random_graph, gnp_random_graph};

use crate::Outcome;

const BUDGET: Duration = Duration::from_millis(200);
const SIZES: [usize; 2] = [100_000, 1_000_000];
const GROWTH: [&str; 4] = ["5 edges a node", "100,000 nodes", "1,000,000", "Ratio"];

type Peer = UnGraph<(), ()>;

fn draw(generator: &dyn Generator) -> Result<Graph> {
    generator.generate(&mut Stream::new(0))
}

fn time<T>(work: impl FnMut() -> Result<T>) -> Result<f64> {
    let (seconds, result) = measure(BUDGET, work);
    result.map(|_| seconds)
}

/// The median times of two jobs. They take turns, so that a busy spell slows them alike.
fn in_turns(rounds: usize, job: impl Fn(usize) -> Result<f64>) -> Result<[f64; 2]> {
    let mut seconds = [Vec::new(), Vec::new()];
    for turn in 0..2 * rounds {
        seconds[turn % 2].push(job(turn % 2)?);
    }
    Ok(seconds.map(|mut seconds| median(&mut seconds)))
}

fn compared(name: &str, [first, second]: [f64; 2]) -> [String; 4] {
    let ratio = format!("{:.1}", second / first);
    [name.into(), duration(first), duration(second), ratio]
}

pub(crate) fn peer() -> Outcome {
    let nodes = SIZES[0];
    let mut table = Table::new(["100,000 nodes", "Ours", "rustworkx-core", "Theirs ÷ ours"]);
    let mut race = |name, ours: &dyn Generator, theirs: &dyn Fn() -> Option<Peer>| -> Result<()> {
        let seconds = in_turns(3, |side| match side {
            0 => time(|| draw(ours)),
            _ => time(|| Ok(theirs().expect("the peer takes these options"))),
        })?;
        table.row(compared(name, seconds));
        Ok(())
    };
    let attachment = PreferentialAttachment::new(nodes, 5);
    race("Attachment, 5 edges a node", &attachment, &|| {
        barabasi_albert_graph(nodes, 5, Some(0), None, || (), || ()).ok()
    })?;
    race("G(n,p), p = 0.0001", &Gnp::new(nodes, 1e-4), &|| {
        gnp_random_graph(nodes, 1e-4, Some(0), || (), || ()).ok()
    })?;
    race("G(n,m), m = 500,000", &Gnm::new(nodes, 500_000), &|| {
        gnm_random_graph(nodes, 500_000, Some(0), || (), || ()).ok()
    })?;
    Ok(table)
}

pub(crate) fn attachment() -> Outcome {
    let mut table = Table::new(GROWTH);
    let models = SIZES.map(|nodes| PreferentialAttachment::new(nodes, 5));
    let seconds = in_turns(5, |size| time(|| draw(&models[size])))?;
    table.row(compared("Attachment", seconds));
    Ok(table)
}

pub(crate) fn rewiring() -> Outcome {
    let mut table = Table::new(GROWTH);
    let [small, large] = SIZES.map(|nodes| draw(&PreferentialAttachment::new(nodes, 5)));
    let graphs = [small?, large?];
    let rewirers: [(&str, &dyn Rewirer); 2] = [
        ("Neutral", &Neutral::new()),
        ("Assortative", &Assortative::new()),
    ];
    for (name, rewirer) in rewirers {
        let rewire = |size: usize| time(|| rewirer.rewire(&graphs[size], &mut Stream::new(0)));
        table.row(compared(name, in_turns(1, rewire)?));
    }
    Ok(table)
}

pub(crate) fn models() -> Outcome {
    let mut table = Table::new(["Job", "Time"]);
    let paper = draw(&PreferentialAttachment::default())?;
    let rewirers: [(&str, &dyn Rewirer); 4] = [
        ("Assortative", &Assortative::new()),
        ("Noise of 10%", &Noise::new(0.1)),
        ("To assortativity 0.3", &TargetAssortativity::new(0.3)),
        ("Towards assortativity 1", &TargetAssortativity::new(1.0)),
    ];
    for (name, rewirer) in rewirers {
        let seconds = time(|| rewirer.rewire(&paper, &mut Stream::new(0)))?;
        table.row([format!("{name}, 1,000 nodes"), duration(seconds)]);
    }
    let clustered = ClusteredDegrees::new(paper.degrees()).with_hub_probability(0.25);
    let seconds = time(|| draw(&clustered))?;
    table.row(["Clustered, 1,000 nodes", &duration(seconds)]);
    for (name, nodes) in [
        ("Planted, 20,000 nodes, 1 million edges", 20_000),
        ("Planted, 200,000 nodes, 10 million edges", 200_000),
    ] {
        let model = PlantedComplexes::new(nodes).with_edges(50 * nodes);
        let model = model.with_weights(true);
        table.row([name, &duration(time(|| model.run(&mut Stream::new(0)))?)]);
    }
    Ok(table)
}
