//! Agreement with an independent scorer, `tools/score.py` beside the folder `CHROMANET_DATA`.

use std::path::{Path, PathBuf};
use std::process::Command;

use chromanet_graph::{NamedComplex, Network, NetworkBuilder};
use chromanet_metrics::Protocol;

const NETWORKS: [&str; 6] = [
    "krogan2006_core",
    "krogan2006_extended",
    "collins2007",
    "gavin2006_socioaffinities_rescaled",
    "biogrid_yeast_physical_unweighted",
    "dip_yeast",
];

fn rows(path: &Path) -> Vec<Vec<String>> {
    let text = std::fs::read_to_string(path).unwrap_or_else(|e| panic!("{}: {e}", path.display()));
    let fields = |line: &str| line.split_whitespace().map(String::from).collect();
    text.lines()
        .map(fields)
        .filter(|row: &Vec<_>| !row.is_empty())
        .collect()
}

fn read_network(path: &Path) -> Network {
    let mut builder = NetworkBuilder::new();
    for row in rows(path) {
        builder.add_named_edge(&row[0], &row[1], None).unwrap();
    }
    builder.build().0
}

/// Closed neighborhoods, which overlap and repeat; some in lower case, some with a stray name.
fn guesses(network: &Network) -> Vec<Vec<String>> {
    let graph = network.graph();
    let guess = |node| {
        let members = graph.neighbors(node).iter().chain([&node]);
        let mut names: Vec<String> = members.map(|&each| network.name(each).into()).collect();
        match node.index() % 8 {
            0 => names
                .iter_mut()
                .for_each(|name| name.make_ascii_lowercase()),
            2 => names.push("stray".into()),
            _ => {}
        }
        names
    };
    graph.nodes().step_by(2).map(guess).collect()
}

#[test]
#[ignore = "needs CHROMANET_DATA and python3"]
fn agrees_with_the_independent_scorer() {
    let data = PathBuf::from(std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is set"));
    let yeast = |name| data.join(format!("ppi/yeast/{name}.txt"));
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("metrics-predicted.txt");
    for name in NETWORKS {
        let network = read_network(&yeast(name));
        let guesses = guesses(&network);
        let text: String = guesses
            .iter()
            .map(|names| names.join("\t") + "\n")
            .collect();
        std::fs::write(&file, text).unwrap();
        let predicted: Vec<_> = guesses.into_iter().map(NamedComplex::new).collect();
        for catalog in ["mips_3_100", "sgd"] {
            let known: Vec<_> = rows(&yeast(catalog))
                .into_iter()
                .map(NamedComplex::new)
                .collect();
            let reference = Protocol::new().prepare(&network, &known).unwrap();
            let ours = reference.score_named(&predicted);
            let output = Command::new("python3")
                .args([
                    data.join("../tools/score.py").as_path(),
                    Path::new("--all"),
                    &yeast(name),
                    &yeast(catalog),
                    &file,
                ])
                .output()
                .expect("python3 runs");
            assert!(output.status.success(), "{output:?}");
            let theirs: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
            for (key, value) in [
                ("references", ours.references() as f64),
                ("predicted", ours.predicted() as f64),
                ("frac", ours.frac()),
                ("precision", ours.precision()),
                ("f1", ours.f1()),
                ("sn", ours.sn()),
                ("ppv", ours.ppv()),
                ("acc", ours.acc()),
                ("sep", ours.sep()),
                ("mmr", ours.mmr()),
                ("composite", ours.composite()),
                ("matched_f1", ours.matched_f1()),
                ("redundancy", ours.redundancy()),
                ("fragments", ours.fragments()),
            ] {
                let gap = (theirs[key].as_f64().unwrap() - value).abs();
                assert!(
                    value > 0.0 && gap <= 1e-6,
                    "{name}, {catalog}: {key} is {value} in {theirs}"
                );
            }
        }
    }
}
