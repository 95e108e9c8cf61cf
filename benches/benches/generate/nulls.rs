//! What the null models make of real networks: colors by DSATUR, edges changed and time.

use std::time::Duration;

use chromanet_benches::{Table, data_file, duration, measure, median};
use chromanet_color::dsatur;
use chromanet_generate::{KeepTriangles, Neutral, PlantedComplexes, Rewired, Start};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::{Summary, Triangles};
use chromanet_graph::{Generator, Graph, Result};

use crate::Outcome;

const FILES: [(&str, &str); 4] = [
    ("Krogan core", "krogan2006_core"),
    ("Collins", "collins2007"),
    ("Gavin", "gavin2006_socioaffinities_rescaled"),
    ("BioGRID yeast", "biogrid_yeast_physical_unweighted"),
];
const STARTS: [(&str, Start); 2] = [("network", Start::Network), ("random", Start::Random)];

/// The files that are at hand, or else one planted network.
fn networks(files: &[(&'static str, &str)]) -> Outcome<Vec<(&'static str, Graph)>> {
    let mut networks = Vec::new();
    for &(name, file) in files {
        if let Some(path) = data_file(&format!("ppi/yeast/{file}.txt")) {
            let loaded = chromanet_io::read_graph(path, &Default::default())?;
            networks.push((name, loaded.data().graph().clone()));
        }
    }
    if networks.is_empty() {
        let planted = PlantedComplexes::new(2000).generate(&mut Stream::new(0))?;
        networks.push(("Planted", planted));
    }
    Ok(networks)
}

/// Copies from the seeds 0 to `count - 1`, and the median time of one.
fn sample(count: u64, run: impl Fn(&mut Stream) -> Result<Rewired>) -> Result<(Vec<Rewired>, f64)> {
    let timed = |seed| measure(Duration::ZERO, || run(&mut Stream::new(seed)));
    let (mut seconds, copies): (Vec<_>, Vec<_>) = (0..count).map(timed).unzip();
    Ok((
        copies.into_iter().collect::<Result<_>>()?,
        median(&mut seconds),
    ))
}

fn colors(copies: &[Rewired]) -> String {
    let counts = copies.iter().map(|copy| dsatur(copy.graph()).color_count());
    let range = |all: Summary| format!("{:.1} ({}–{})", all.mean(), all.min(), all.max());
    Summary::of(counts).map(range).unwrap_or_default()
}

/// Transitivity and mean local clustering.
fn clustering(graph: &Graph) -> [f64; 2] {
    let triangles = Triangles::of(graph);
    [triangles.transitivity(), triangles.clustering()].map(|figure| figure.unwrap_or(0.0))
}

pub(crate) fn copies() -> Outcome {
    let mut table = Table::new([
        "Network",
        "Copies",
        "Colors",
        "Transitivity",
        "Clustering",
        "Edges changed",
        "On target",
        "Time a copy",
    ]);
    for (name, graph) in networks(&FILES)? {
        let own = clustering(&graph).map(|figure| format!("{figure:.3}"));
        let needed = dsatur(&graph).color_count().to_string();
        table.row([name, "itself", &needed, &own[0], &own[1], "", "", ""]);
        let mut row = |kind: &str, (copies, seconds): (Vec<Rewired>, f64)| {
            let mean = |figure: fn(&Rewired) -> f64| {
                copies.iter().map(figure).sum::<f64>() / copies.len() as f64
            };
            table.row([
                String::new(),
                kind.into(),
                colors(&copies),
                format!("{:.3}", mean(|copy| clustering(copy.graph())[0])),
                format!("{:.3}", mean(|copy| clustering(copy.graph())[1])),
                format!("{:.0}%", 100.0 * mean(Rewired::edges_changed)),
                format!("{:.0}%", 100.0 * mean(|copy| copy.reached_target().into())),
                duration(seconds),
            ]);
        };
        row(
            "degrees",
            sample(10, |rng| Neutral::new().run(&graph, rng))?,
        );
        for (label, start) in STARTS {
            let rewirer = KeepTriangles::new().with_start(start);
            let copies = sample(10, |rng| rewirer.run(&graph, rng))?;
            row(&format!("triangles, {label} start"), copies);
        }
    }
    Ok(table)
}

pub(crate) fn walk_length() -> Outcome {
    let lengths = [0, 10, 50, 200, 1000];
    let titles = ["Network", "Start"].map(String::from).into_iter();
    let mut table = Table::new(titles.chain(lengths.map(|length| length.to_string())));
    for (name, graph) in networks(&FILES[..3])? {
        for (label, start) in STARTS {
            let mut row = vec![name.to_owned(), label.to_owned()];
            for length in lengths {
                let rewirer = KeepTriangles::new().with_start(start);
                let rewirer = rewirer.with_attempts_per_edge(length);
                row.push(colors(&sample(3, |rng| rewirer.run(&graph, rng))?.0));
            }
            table.row(row);
        }
    }
    Ok(table)
}
