//! Runs `tools/check_certificate.py` on sound certificates and on corrupted ones.

use std::cell::RefCell;
use std::collections::HashSet;
use std::fs;
use std::ops::RangeInclusive;
use std::process::Command;

use proptest::collection::vec;
use serde_json::{Value, json};
use tempfile::TempDir;

use super::*;

/// The checker's exit statuses.
const VERIFIED: i32 = 0;
const WRONG: i32 = 1;
const SHORT: i32 = 3;

fn name(node: NodeId) -> String {
    format!("node \"{node}\"")
}

/// A folder with a certificate, and beside it a graph.
struct Folder(TempDir);

impl Folder {
    fn new(graph: &Graph, certificate: &Certificate) -> Self {
        let folder = Self(TempDir::new().unwrap());
        for &file in certificate.files() {
            let mut out = fs::File::create(folder.0.path().join(file.name())).unwrap();
            certificate.write(file, &name, &mut out).unwrap();
        }
        let nodes = graph.nodes().map(|node| name(node) + "\n");
        let edges = graph
            .edges()
            .map(|(a, b)| format!("{}\t{}\n", name(a), name(b)));
        fs::write(
            folder.0.path().join("graph.tsv"),
            nodes.chain(edges).collect::<String>(),
        )
        .unwrap();
        folder
    }

    #[track_caller]
    fn expect(&self, status: i32, words: &str) {
        let checker = concat!(
            env!("CARGO_MANIFEST_DIR"),
            "/../../tools/check_certificate.py"
        );
        let mut command = Command::new("python3");
        command
            .arg(checker)
            .arg(self.0.path().join("graph.tsv"))
            .arg(self.0.path());
        let output = command.output().expect("python3 runs");
        let says = String::from_utf8_lossy(&output.stdout).contains(words);
        assert!(output.status.code() == Some(status) && says, "{output:?}");
    }

    /// Expects the certificate to be wrong while one file is changed.
    #[track_caller]
    fn expect_wrong(&self, file: &str, words: &str, change: impl Fn(&str) -> String) {
        let path = self.0.path().join(file);
        let text = fs::read_to_string(&path).unwrap();
        fs::write(&path, change(&text)).unwrap();
        self.expect(WRONG, words);
        fs::write(path, text).unwrap();
    }

    #[track_caller]
    fn expect_wrong_summary(&self, pointer: &str, words: &str, change: impl Fn(&mut Value)) {
        self.expect_wrong("certificate.json", words, |text| {
            let mut summary: Value = serde_json::from_str(text).unwrap();
            change(summary.pointer_mut(pointer).unwrap());
            summary.to_string()
        });
    }
}

fn pop(list: &mut Value) {
    list.as_array_mut().unwrap().pop();
}

fn repeat_first(list: &mut Value) {
    list[1] = list[0].clone();
}

fn corrupt_formula(folder: &Folder) {
    // A color that is barred, a node with too few, an edge's two colors mixed, a false clique.
    for clause in [
        "-1 0",
        "-200 0",
        "1 2 0",
        "-1 -8 0",
        "1 7 13 19 25 211 0",
        "0",
    ] {
        folder.expect_wrong("formula.cnf", "no clause", |text| {
            format!("{text}{clause}\n")
        });
    }
    folder.expect_wrong("refutation.drat", "refutation", |_| "0\n".to_owned());
    folder.expect_wrong("refutation.drat", "refutation", |_| String::new());
    folder.expect_wrong_summary("/formula/colors", "no clause", |colors| *colors = json!(7));
    folder.expect_wrong_summary("/formula/nodes", "twice", repeat_first);
}

#[test]
#[ignore = "needs Python with dratify"]
fn each_kind_is_verified_and_fails_when_corrupted() {
    for (graph, proof, colors) in one_of_each_kind() {
        let folder = Folder::new(&graph, &certify(&graph));
        folder.expect(VERIFIED, &format!("at least {colors} colors"));
        folder.expect_wrong_summary("/proves", "its arguments give", |bound| {
            *bound = json!(colors + 1)
        });
        // Without every third edge, it is another graph.
        folder.expect_wrong("graph.tsv", "wrong", |text| {
            let lines = text.split_inclusive('\n').enumerate();
            lines
                .filter(|(place, _)| place % 3 > 0)
                .map(|(_, line)| line)
                .collect()
        });
        match proof {
            Proof::Clique => folder.expect_wrong_summary("/clique", "twice", repeat_first),
            Proof::Search => folder.expect_wrong_summary("/odd_cycle", "even", pop),
            Proof::Fractional => {
                let lower = |weight: &mut Value| *weight = json!(weight.as_u64().unwrap() * 9 / 10);
                folder.expect_wrong_summary("/fractional/heaviest", "weighs more", lower);
            }
            Proof::Mycielski | Proof::Stiebitz => {
                let levels = "/mycielski/layers/1/levels";
                let rotate = |level: &mut Value| level.as_array_mut().unwrap().rotate_left(1);
                folder.expect_wrong_summary(&format!("{levels}/1"), "no edge", rotate);
                folder.expect_wrong_summary(&format!("{levels}/0"), "not built on", pop);
                folder.expect_wrong_summary(levels, "no edge", pop);
            }
            _ => corrupt_formula(&folder),
        }
    }
}

#[test]
#[ignore = "needs Python with dratify"]
fn more_than_two_levels_count_only_in_a_chain_from_an_edge() {
    let graph = mycielskian(&random_graph(3, 1.0, 0), 3);
    let folder = Folder::new(&graph, &certify(&graph));
    folder.expect(VERIFIED, "at least 4 colors");
    folder.expect_wrong_summary("/mycielski", "needs an edge", |chain| {
        let first = chain["layers"].as_array_mut().unwrap().remove(0);
        chain["base"]
            .as_array_mut()
            .unwrap()
            .push(first["apex"].clone());
    });
}

#[test]
#[ignore = "needs Python with dratify"]
fn a_formula_without_its_refutation_falls_short() {
    let graph = queens(6);
    let solution = Best::new().solve(&graph).unwrap();
    let certificate = Certifier::new()
        .with_budget(Budget::steps(0))
        .certify(&graph, &solution);
    Folder::new(&graph, &certificate.unwrap()).expect(SHORT, "at least 6 colors");
}

#[test]
#[ignore = "needs Python with dratify"]
fn refutations_hold_where_colors_outside_the_clique_are_ordered() {
    // This circulant needs four colors, but holds no triangle and no Mycielski construction.
    let edges = (0..13u32).flat_map(|node| [1, 5].map(|step| (node, (node + step) % 13)));
    let graph = mycielskian(&Graph::from_edges(13, edges).unwrap(), 2);
    let search = Best::new().with_budget(Budget::unlimited());
    let certificate = Certifier::new()
        .with_budget(Budget::unlimited())
        .certify(&graph, &search.solve(&graph).unwrap());
    let certificate = certificate.unwrap();
    assert_eq!(certificate.proof(), Proof::ClauseLearning);
    Folder::new(&graph, &certificate).expect(VERIFIED, "at least 5 colors");
}

#[test]
#[ignore = "needs Python with dratify"]
fn certificates_of_every_kind_are_verified() {
    let layered = |nodes, levels: RangeInclusive<u32>| {
        (graphs(nodes), vec(levels, 1..=2)).prop_map(|(graph, levels)| {
            let wrap = |graph, levels| mycielskian(&graph, levels);
            levels.into_iter().fold(graph, wrap)
        })
    };
    let rings = (2..=3u32, 1..=12u32).prop_map(|(half, size)| ring_of_cliques(2 * half + 1, size));
    let any = prop_oneof![
        1 => graphs(25..=40),
        1 => rings,
        2 => layered(2..=12, 2..=2),
        4 => layered(2..=5, 1..=3),
    ];
    let kinds = RefCell::new(HashSet::new());
    proptest!(cases(120), |(graph in any)| {
        let certificate = certify(&graph);
        let words = format!("at least {} colors", certificate.claimed());
        Folder::new(&graph, &certificate).expect(VERIFIED, &words);
        kinds.borrow_mut().insert(certificate.proof());
    });
    let all = one_of_each_kind().map(|(_, kind, _)| kind);
    assert_eq!(kinds.into_inner(), HashSet::from(all));
}
