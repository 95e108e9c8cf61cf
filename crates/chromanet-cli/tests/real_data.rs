//! The command on the real files under `CHROMANET_DATA`.

use std::path::{Path, PathBuf};

use assert_cmd::Command;
use serde_json::{Value, json};

fn data() -> PathBuf {
    let folder = std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA is not set");
    Path::new(&folder)
        .canonicalize()
        .expect("CHROMANET_DATA does not exist")
}

/// Runs a command in the data folder; `paths` are arguments that may hold spaces.
fn run(line: &str, paths: &[&Path]) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_chromanet"));
    let ran = command
        .current_dir(data())
        .arg("--json")
        .args(line.split_whitespace())
        .args(paths)
        .assert()
        .success();
    serde_json::from_slice(&ran.get_output().stdout).unwrap()
}

fn python(arguments: &[&str], path: &Path) -> Value {
    let ran = Command::new("python3")
        .current_dir(data())
        .args(arguments)
        .arg(path)
        .assert()
        .success();
    serde_json::from_slice(&ran.get_output().stdout).unwrap()
}

#[test]
#[ignore = "needs CHROMANET_DATA, and Python with networkx"]
fn the_main_job_on_krogan_core_agrees_with_networkx() {
    let out = tempfile::tempdir().unwrap();
    let json = run(
        "analyze ppi/yeast/krogan2006_core.txt --reference ppi/yeast/mips_3_100.txt --samples 20 --out",
        &[out.path()],
    );
    assert_eq!(
        [
            &json["coloring"]["colors"],
            &json["coloring"]["optimal"],
            &json["null_test"]["verdict"]
        ],
        [&json!(16), &json!(true), &json!("more")]
    );
    assert_eq!(json["scores"]["references"], 143);

    let script = "import json, sys, networkx as nx\n\
        g = nx.read_graphml(sys.argv[1])\n\
        color = nx.get_node_attributes(g, 'color_class')\n\
        assert all(color[a] != color[b] for a, b in g.edges) and len(set(color.values())) == 16\n\
        assert nx.get_node_attributes(g, 'complex')\n\
        print(json.dumps({'nodes': len(g), 'edges': g.size(), 'components': nx.number_connected_components(g),\n\
        'clustering': nx.average_clustering(g), 'transitivity': nx.transitivity(g), 'degeneracy': max(nx.core_number(g).values())}))";
    assert_agrees(
        &json["stats"],
        &python(&["-c", script], &out.path().join("network.graphml")),
    );
}

fn assert_agrees(ours: &Value, theirs: &Value) {
    for (key, value) in theirs.as_object().unwrap() {
        assert!(
            (ours[key].as_f64().unwrap() - value.as_f64().unwrap()).abs() <= 1e-6,
            "{key}: {} against {value}",
            ours[key]
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn tap_gives_the_papers_row() {
    let stats = run("stats ppi/paper/TAP_core.txt", &[]);
    let rounded = |key: &str| format!("{:.1}", stats["degree"][key].as_f64().unwrap());
    assert_eq!(
        [
            &stats["nodes"],
            &stats["edges"],
            &stats["degree"]["min"],
            &stats["degree"]["max"]
        ],
        [2708, 7123, 1, 141]
    );
    assert_eq!([rounded("mean"), rounded("sd")], ["5.3", "7.5"]);
}

#[test]
#[ignore = "needs CHROMANET_DATA, with the scorer beside it"]
fn score_agrees_with_the_independent_scorer() {
    let folder = tempfile::tempdir().unwrap();
    let found = folder.path().join("found.tsv");
    let networks = [
        "krogan2006_core",
        "krogan2006_extended",
        "collins2007",
        "gavin2006_socioaffinities_rescaled",
        "dip_yeast",
        "biogrid_yeast_physical_unweighted",
    ];
    for (network, reference) in networks
        .into_iter()
        .zip(["mips_3_100", "sgd"].into_iter().cycle())
    {
        let [network, reference] = [network, reference].map(|name| format!("ppi/yeast/{name}.txt"));
        run(
            &format!("complexes {network} --method color --output"),
            &[&found],
        );
        let ours = run(
            &format!("score --network {network} --reference {reference}"),
            &[&found],
        );
        assert_agrees(
            &ours,
            &python(&["../tools/score.py", &network, &reference], &found),
        );
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn string_meets_complex_portal_through_its_aliases() {
    let json = run(
        "analyze ppi/ecoli/511145.protein.physical.links.v12.0.txt.gz --min-score 700 --samples 2 \
         --aliases ppi/ecoli/511145.protein.aliases.v12.0.txt.gz --reference ppi/ecoli/complexportal_83333.tsv",
        &[],
    );
    assert_eq!(json["stats"]["edges"], 6746);
    assert!(
        json["scores"]["references"].as_u64() > Some(140)
            && json["scores"]["frac"].as_f64() > Some(0.7),
        "{}",
        json["scores"]
    );
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn every_file_opens() {
    let folders = ["ppi", "graphs"]
        .into_iter()
        .flat_map(|kind| data().join(kind).read_dir().unwrap());
    let files = folders
        .filter_map(|folder| folder.unwrap().path().read_dir().ok())
        .flatten();
    let mut opened = 0;
    for file in files.map(|file| file.unwrap().path()) {
        assert!(
            run("inspect", &[&file])["records"].as_u64() > Some(0),
            "{}",
            file.display()
        );
        opened += 1;
    }
    assert!(opened > 100, "only {opened} files");
}

/// Settings were chosen on these three studies, so this guards them and measures nothing.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn raw_pulldowns_give_the_known_complexes() {
    for (study, composite, f1) in [("gavin", 1.95, 0.57), ("krogan", 1.45, 0.42)] {
        let line = format!(
            "complexes benchmarks/pulldowns/{study}2006_bait_prey.tsv.gz --expand scored \
             --reference benchmarks/complexes/yeast_cyc2008.txt"
        );
        let scores = &run(&line, &[])["scores"];
        let reaches = |key: &str, least| scores[key].as_f64() >= Some(least);
        assert!(
            reaches("composite", composite) && reaches("matched_f1", f1),
            "{scores}"
        );
    }
    let json = run(
        "complexes benchmarks/pulldowns/tip49/inter.dat.gz --top 10 \
         --controls benchmarks/pulldowns/tip49/bait.dat.gz",
        &[],
    );
    let cores = [
        ["ACTR5", "ACTR8", "INO80B", "NFRKB"],
        ["SRCAP", "ZNHIT1", "VPS72", "DMAP1"],
        ["KAT5", "EP400", "TRRAP", "BRD8"],
        ["UXT", "PFDN2", "PDRG1", "RPAP3"],
    ];
    let places = cores.map(|core| {
        let holds = |entry: &Value| {
            (core.iter()).all(|name| entry["members"].as_array().unwrap().contains(&json!(name)))
        };
        json["list"]
            .as_array()
            .unwrap()
            .iter()
            .position(holds)
            .expect(core[0])
    });
    assert_eq!(std::collections::HashSet::from(places).len(), 4);
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn saints_results_are_read_to_their_end() {
    let json = run("inspect benchmarks/pulldowns/tip49/list.txt.gz", &[]);
    assert_eq!(json["records"], 5521);
}
