//! From file to clusters, beside `mcl` on as many threads.

use std::collections::HashSet;
use std::fmt::Write;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use chromanet_benches::{Table, data_file, duration, measure};
use chromanet_complex::{Auto, Mcl};
use chromanet_generate::PlantedComplexes;
use chromanet_graph::random::Stream;
use chromanet_graph::{Complex, Detector, Network, NodeId, parallel};

use crate::Outcome;

const FILES: [(&str, &str); 4] = [
    ("BioPlex", "benchmarks/complexes/human_bioplex3_293t.txt"),
    ("Krogan extended", "ppi/yeast/krogan2006_extended.txt"),
    ("Collins", "ppi/yeast/collins2007.txt"),
    (
        "BioGRID yeast",
        "ppi/yeast/biogrid_yeast_physical_unweighted.txt",
    ),
];
const BUDGET: Duration = Duration::from_millis(500);

/// Races on the networks whose names begin with `only`.
pub(crate) fn run(only: &str) -> Outcome {
    if Command::new("mcl").arg("--version").output().is_err() {
        eprintln!("left out: the program mcl is not installed");
        return Ok(());
    }
    let folder = tempfile::tempdir()?;
    let mut files = Vec::from_iter(
        FILES
            .iter()
            .filter(|file| file.0.starts_with(only))
            .filter_map(|&(name, path)| Some((name, data_file(path)?))),
    );
    if files.is_empty() {
        files.push(("planted", folder.path().join("planted.tsv")));
        std::fs::write(&files[0].1, planted_edges()?)?;
    }
    let mut table = Table::new([
        "Network",
        "Threads",
        "mcl",
        "Mcl",
        "Mcl / mcl",
        "Auto",
        "Auto / mcl",
        "Equal clusters",
    ]);
    let mut counts = vec![1, parallel::threads()];
    counts.dedup();
    for (name, path) in &files {
        for &threads in &counts {
            let cells = race(path, &folder.path().join("clusters"), threads)?;
            table.row(
                [name.to_string(), threads.to_string()]
                    .into_iter()
                    .chain(cells),
            );
        }
    }
    println!("{table}");
    Ok(())
}

fn planted_edges() -> Outcome<String> {
    let planted = PlantedComplexes::new(5000).run(&mut Stream::new(0))?;
    let mut text = String::new();
    for (a, b) in planted.network().graph().edges() {
        writeln!(text, "n{a}\tn{b}")?;
    }
    Ok(text)
}

fn read(path: &Path) -> Outcome<Network> {
    Ok(chromanet_io::read_graph(path, &Default::default())?.into_data())
}

fn race(path: &Path, clusters: &Path, threads: usize) -> Outcome<[String; 6]> {
    let mut command = Command::new("mcl");
    command
        .arg(path)
        .args(["--abc", "-I", "2", "-te", &threads.to_string(), "-o"])
        .arg(clusters);
    let (peer, output) = measure(BUDGET, || command.output());
    if !output?.status.success() {
        return Err(format!("mcl failed on {}", path.display()).into());
    }
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()?;
    let time = |detector: &dyn Detector| {
        measure(BUDGET, || -> Outcome<_> {
            let network = read(path)?;
            Ok(pool.install(|| detector.detect(&network))?)
        })
    };
    let ((mcl, ours), (auto, found)) = (time(&Mcl::new().with_min_size(1)), time(&Auto::new()));
    found?;
    let (ours, network, text) = (ours?, read(path)?, std::fs::read_to_string(clusters)?);
    let ours: HashSet<&[NodeId]> = ours.iter().map(Complex::members).collect();
    let cluster = |line: &str| Complex::new(line.split('\t').flat_map(|name| network.node(name)));
    let equal = text
        .lines()
        .filter(|line| ours.contains(cluster(line).members()))
        .count();
    Ok([
        duration(peer),
        duration(mcl),
        format!("{:.3}", mcl / peer),
        duration(auto),
        format!("{:.3}", auto / peer),
        format!("{equal} of {}", text.lines().count()),
    ])
}
