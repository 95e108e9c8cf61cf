//! Published files, against the counts of an independent reader. `CHROMANET_DATA` names the folder.

use std::collections::HashMap;
use std::path::PathBuf;

use chromanet_graph::Network;
use chromanet_io::plumbing::{Texts, read_sets};
use chromanet_io::{Format, Limits, Loaded, Output, ReadOptions, Report, Source, read_graph};

fn data(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is not set")).join(path)
}

/// How many were left out for this reason.
fn left_out(report: &Report, reason: &str) -> u64 {
    let found = report.skipped().find(|s| s.reason().to_string() == reason);
    found.map_or(0, |skipped| skipped.count())
}

/// The rows of a folder's table of expected counts, by column name.
fn expected(folder: &str) -> Vec<HashMap<String, String>> {
    let text = std::fs::read_to_string(data(&format!("{folder}/EXPECTED.tsv"))).unwrap();
    let cells = |line: &str| line.split('\t').map(String::from).collect::<Vec<_>>();
    let mut rows = text
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(cells);
    let header = rows.next().unwrap();
    rows.map(|row| header.iter().cloned().zip(row).collect())
        .collect()
}

fn load(path: &str) -> Loaded<Network> {
    read_graph(data(path), &ReadOptions::new()).unwrap_or_else(|error| panic!("{error}"))
}

fn counts(network: &Network) -> [String; 2] {
    [network.graph().node_count(), network.graph().edge_count()].map(|n| n.to_string())
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn graphs_have_their_counts_and_quirks() {
    let rows = expected("graphs");
    assert!(rows.len() >= 44);
    for row in rows {
        let (file, quirk) = (&row["file"], &row["quirk"]);
        let (network, report) = load(&format!("graphs/{file}")).into_parts();
        assert_eq!(counts(&network), [&*row["nodes"], &row["links"]], "{file}");
        assert_eq!(report.format(), Format::from_path(file).unwrap().name());
        let isolated = network
            .graph()
            .degrees()
            .filter(|&degree| degree == 0)
            .count();
        assert!(
            isolated == 0 || quirk.contains(&format!("{isolated} isolated")),
            "{file}"
        );
        let (loops, repeats) = (
            left_out(&report, "loop"),
            left_out(&report, "repeated edge"),
        );
        assert!(
            loops == 0 || quirk.contains(&format!("({loops} lines)")),
            "{file}"
        );
        let twice = quirk.contains("twice") && repeats.to_string() == row["links"];
        let repeated = quirk.contains(&format!("{repeats} repeated"));
        assert!(repeats == 0 || twice || repeated, "{file}");
        assert!(
            report
                .warnings()
                .iter()
                .all(|w| w.to_string().contains("directed")),
            "{:?}",
            report.warnings()
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn plain_protein_files_have_their_counts() {
    let (mut networks, mut lists) = (0, 0);
    for row in expected("ppi") {
        let (file, path) = (&row["file"], format!("ppi/{}", row["file"]));
        if row["note"] == "one complex a line" {
            let list = Texts::new(data(&path).into(), Limits::new())
                .next()
                .unwrap();
            let list = read_sets(
                &mut list.unwrap(),
                None,
                &ReadOptions::new(),
                &mut Report::default(),
            )
            .unwrap();
            assert_eq!(list.len().to_string(), row["records"], "{file}");
            let text = std::fs::read_to_string(data(&path)).unwrap();
            for (complex, line) in list.iter().zip(text.lines()) {
                assert!(
                    line.split_whitespace()
                        .all(|name| complex.members.iter().any(|m| m == name))
                );
            }
            lists += 1;
        } else if row["note"].is_empty() && !row["edges"].is_empty() {
            let (network, report) = load(&path).into_parts();
            assert_eq!(counts(&network), [&*row["nodes"], &row["edges"]], "{file}");
            assert_eq!(report.records().to_string(), row["records"], "{file}");
            assert_eq!(report.warnings(), []);
            networks += 1;
        }
    }
    assert_eq!((networks, lists), (9, 5));
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn tap_core_is_the_papers_network_3s() {
    let network = load("ppi/paper/TAP_core.txt").into_data();
    let degrees = network.graph().degrees();
    assert_eq!(counts(&network), ["2708", "7123"]);
    assert_eq!(
        (degrees.clone().min(), degrees.clone().max()),
        (Some(1), Some(141))
    );
    let mean = degrees.clone().sum::<usize>() as f64 / 2708.0;
    let variance = degrees
        .map(|degree| (degree as f64 - mean).powi(2))
        .sum::<f64>()
        / 2707.0;
    assert_eq!(format!("{mean:.1} {:.1}", variance.sqrt()), "5.3 7.5");
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn real_networks_read_back_the_same_with_no_mark() {
    for path in [
        "ppi/paper/TAP_core.txt",
        "graphs/networks/ca-GrQc.txt",
        "graphs/networks/dolphins.net",
    ] {
        let network = load(path).into_data();
        for format in Format::all().filter(|f| f.is_writable() && f.is_readable()) {
            let mut bytes = Vec::new();
            Output::network(&network)
                .with_format(format)
                .write_to(&mut bytes)
                .unwrap();
            assert!(!bytes.starts_with(b"#"), "{path} as {format}");
            let copy = read_graph(Source::bytes(bytes), &ReadOptions::new())
                .unwrap()
                .into_data();
            assert_eq!(counts(&copy), counts(&network));
            for (a, b) in network.graph().edges() {
                let [x, y] = [a, b].map(|node| copy.node(network.name(node)).unwrap());
                let weight = if copy.is_weighted() {
                    network.weight(a, b)
                } else {
                    Some(1.0)
                };
                assert_eq!(copy.weight(x, y), weight);
            }
        }
    }
}
