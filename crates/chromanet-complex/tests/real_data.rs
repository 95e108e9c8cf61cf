//! The detectors against the recorded scores of ClusterONE and `mcl`, under `CHROMANET_DATA`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use chromanet_complex::{Auto, Cohesive, Mcl};
use chromanet_graph::{Complex, Detector, NamedComplex, Network, NetworkBuilder};
use chromanet_metrics::{Protocol, Scores};

fn rows(file: &str) -> Vec<Vec<String>> {
    let data = PathBuf::from(std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is set"));
    let text = std::fs::read_to_string(data.join("ppi").join(file))
        .unwrap_or_else(|e| panic!("{file}: {e}"));
    let lines = text
        .lines()
        .filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines
        .map(|line| line.split_whitespace().map(String::from).collect())
        .collect()
}

fn read_network(file: &str) -> Network {
    let mut builder = NetworkBuilder::new();
    for row in rows(file) {
        let weight = row.get(2).map(|weight| weight.parse().unwrap());
        builder.add_named_edge(&row[0], &row[1], weight).unwrap();
    }
    builder.build().0
}

/// One row of recorded scores, with ours on the same network and reference.
struct Case {
    recorded: BTreeMap<String, String>,
    ours: Scores,
}

impl Case {
    fn theirs(&self, figure: &str) -> f64 {
        self.recorded[figure].parse().unwrap()
    }
}

fn cases(method: &str, detector: &dyn Detector, wanted: fn(&str) -> bool) -> Vec<Case> {
    let (table, mut runs, mut cases) = (rows("SCORES.tsv"), BTreeMap::new(), Vec::new());
    for row in &table[1..] {
        let recorded: BTreeMap<_, _> = table[0].iter().cloned().zip(row.iter().cloned()).collect();
        if recorded["method"] != method || !wanted(&recorded["network"]) {
            continue;
        }
        let (network, found) =
            &*runs
                .entry(recorded["network"].clone())
                .or_insert_with_key(|file| {
                    let network = read_network(file);
                    let found = detector.detect(&network).unwrap();
                    (network, found)
                });
        let known = Vec::from_iter(
            rows(&recorded["reference"])
                .into_iter()
                .map(NamedComplex::new),
        );
        let ours = Protocol::new()
            .prepare(network, &known)
            .unwrap()
            .score(found);
        cases.push(Case { recorded, ours });
    }
    cases
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn auto_lists_most_known_pairs_of_collins() {
    let network = read_network("yeast/collins2007.txt");
    let known = rows("../benchmarks/complexes/yeast_cyc2008.txt");
    let found = Auto::new().with_pairs(true).detect(&network).unwrap();
    let mut pairs = found.to_named(&network);
    pairs.retain(|each| each.members().len() == 2);
    let is_known = |pair: &&NamedComplex| {
        let equals = |row: &Vec<String>| {
            row.len() == 2 && pair.members().iter().all(|name| row.contains(name))
        };
        known.iter().any(equals)
    };
    let counts = (pairs.iter().filter(is_known).count(), pairs.len());
    assert!(counts.0 >= 56 && counts.1 <= 190, "{counts:?}");
}

/// They share five subunits, and the first and third share two more.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn auto_keeps_the_rna_polymerases_apart() {
    for file in [
        "collins2007",
        "krogan2006_core",
        "gavin2006_socioaffinities_rescaled",
    ] {
        let network = read_network(&format!("yeast/{file}.txt"));
        let found = Auto::new().detect(&network).unwrap();
        // The second largest subunit of each: RPA135, RPB2 and RET1.
        let subunits = ["YPR010C", "YOR151C", "YOR207C"].map(|name| network.node(name).unwrap());
        let held = |entry: &Complex| {
            subunits
                .iter()
                .filter(|&&node| entry.contains(node))
                .count()
        };
        let holders = Vec::from_iter(found.iter().map(held).filter(|&count| count > 0));
        assert_eq!(holders, [1, 1, 1], "{file}");
    }
}

/// BioGRID takes long, so the benchmark compares it, cluster by cluster.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn mcl_scores_as_the_mcl_program_does() {
    let cases = cases("mcl", &Mcl::new(), |network| !network.contains("biogrid"));
    assert_eq!(cases.len(), 9);
    for case in cases {
        assert_eq!(case.ours.predicted() as f64, case.theirs("predicted"));
        for (figure, ours) in [
            ("composite", case.ours.composite()),
            ("sep", case.ours.sep()),
        ] {
            assert!(
                (ours - case.theirs(figure)).abs() < 1e-3,
                "{:?}: {ours}",
                case.recorded
            );
        }
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn cohesive_scores_nearly_as_clusterone_does() {
    let cases = cases("clusterone", &Cohesive::new(), |_| true);
    assert_eq!(cases.len(), 11);
    for case in cases {
        let ours = [
            ("composite", case.ours.composite()),
            ("predicted", case.ours.predicted() as f64),
        ];
        for (figure, ours) in ours {
            assert!(
                (ours / case.theirs(figure) - 1.0).abs() < 0.1,
                "{:?}: {ours}",
                case.recorded
            );
        }
    }
}
