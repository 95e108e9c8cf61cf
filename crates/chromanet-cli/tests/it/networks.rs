//! The commands that describe, make and change networks.

use std::collections::BTreeMap;

use serde_json::json;

use crate::{BOWTIE, Desk, pick};

fn degrees(edge_list: &str) -> BTreeMap<&str, usize> {
    let mut degrees = BTreeMap::new();
    let rows = edge_list.lines().filter(|line| !line.starts_with('#'));
    rows.flat_map(|line| line.split('\t').take(2))
        .for_each(|name| *degrees.entry(name).or_default() += 1);
    degrees
}

#[test]
fn stats_of_a_triangle_with_a_tail() {
    let json = Desk::with(&[])
        .pipe("a b\nb c\nc a\nc d\n", "stats - --paths --json")
        .json();
    assert_eq!(
        pick(
            &json,
            "nodes edges components transitivity degeneracy diameter median_path"
        ),
        json!([4, 4, 1, 0.6, 2, 2, 1.0])
    );
    assert_eq!(
        pick(&json["degree"], "min max mean mode median"),
        json!([1, 3, 2.0, 2, 2.0])
    );
    for (value, exact) in [
        (&json["clustering"], 7.0 / 12.0),
        (&json["assortativity"], -5.0 / 7.0),
        (&json["degree"]["sd"], (2.0_f64 / 3.0).sqrt()),
    ] {
        assert!((value.as_f64().unwrap() - exact).abs() < 1e-12);
    }
}

#[test]
fn an_undefined_figure_is_null_and_has_its_reason() {
    let desk = Desk::with(&[("ring.txt", "a b\nb c\nc d\nd e\ne a\n")]);
    assert_eq!(
        pick(&desk.json("stats ring.txt"), "assortativity"),
        json!([null])
    );
    assert!(
        desk.run("stats ring.txt")
            .out
            .contains("undefined: all edge ends have the same degree")
    );
}

#[test]
fn inspect_tells_how_a_table_was_read() {
    let desk = Desk::with(&[(
        "t.csv",
        "score;prey;bait\n0,9;SEPT7;CDC42\n0,8;7-Sep;CDC42\n0,1;x;y\n",
    )]);
    let ran = desk.run("inspect t.csv --min-score 0.5 --json");
    let json = ran.json();
    assert_eq!(
        pick(&json, "binary complex self nodes edges weight"),
        json!([2, 0, 0, 3, 2, "score"])
    );
    assert!(json["format"].is_string() && json["interactors"].is_u64());
    assert_eq!(
        json["skipped"]
            .as_object()
            .unwrap()
            .values()
            .collect::<Vec<_>>(),
        [1]
    );
    assert!(
        ran.err.contains("7-Sep") && ran.err.contains("line 3"),
        "{}",
        ran.err
    );
}

#[test]
fn names_survive_each_conversion() {
    let desk = Desk::with(&[("net.tsv", "A&B\t5'<\"x\">\nnan\tNA\n1e5\t007\n")]);
    let plain = desk.run("convert net.tsv --output -").out;
    for extension in ["txt", "csv", "sif", "graphml", "tsv.gz"] {
        assert_eq!(
            pick(
                &desk.json(&format!("convert net.tsv --output copy.{extension}")),
                "nodes edges"
            ),
            json!([6, 3])
        );
        assert_eq!(
            desk.run(&format!("convert copy.{extension} --output -"))
                .out,
            plain,
            "{extension}"
        );
    }
}

#[test]
fn one_seed_gives_one_network_in_twenty_processes() {
    let desk = Desk::with(&[]);
    let generate = |seed: u32| {
        desk.run(&format!(
            "generate attachment --nodes 100 --edges-per-node 3 --output - --seed {seed}"
        ))
        .out
    };
    let first = generate(4);
    assert_eq!(degrees(&first).len(), 100);
    assert!((1..20).all(|_| generate(4) == first) && generate(5) != first);
}

#[test]
fn rewiring_keeps_names_and_degrees() {
    let desk = Desk::with(&[]);
    assert_eq!(
        pick(
            &desk.json("generate attachment --nodes 300 --edges-per-node 5 --output net.tsv"),
            "nodes edges"
        ),
        json!([300, 1460])
    );
    let original = desk.read("net.tsv");
    for (how, low, high) in [
        ("--mode neutral", -0.2, 0.0),
        ("--mode assortative", 0.2, 1.0),
        ("--mode disassortative", -1.0, -0.35),
        ("--mode clustering --attempts-per-edge 5", -0.3, 0.1),
        ("--target-assortativity -0.3", -0.31, -0.29),
        ("--fraction 0.1", -0.2, 0.0),
    ] {
        let json = desk.json(&format!("rewire net.tsv {how} --output new.tsv"));
        assert_eq!(degrees(&desk.read("new.tsv")), degrees(&original), "{how}");
        assert!(json["swaps"].as_u64() > Some(0) && json["assortativity_before"].is_f64());
        assert!(
            (low..high).contains(&json["assortativity_after"].as_f64().unwrap()),
            "{how}: {json}"
        );
        assert_eq!(
            json["assortativity_after"],
            desk.json("stats new.tsv")["assortativity"]
        );
    }
    desk.json(
        "generate clustered --degrees-from net.tsv --hub-probability 0.25 --output modular.tsv",
    );
    assert_eq!(degrees(&desk.read("modular.tsv")), degrees(&original));
    assert!(desk.json("stats modular.tsv")["clustering"].as_f64() > Some(0.3));
}

#[test]
fn rewiring_reports_what_it_could_not_do() {
    let desk = Desk::with(&[
        ("star.tsv", "h\ta\t0.5\nh\tb\t0.5\nh\tc\t0.7\n"),
        ("net.tsv", BOWTIE),
    ]);
    let ran = desk.run("rewire star.tsv --target-assortativity 0.5 --output new.tsv --json");
    assert_eq!(
        pick(&ran.json(), "swaps assortativity_after reached_target"),
        json!([0, -1.0, false])
    );
    assert!(
        ran.err.contains("weights are left out") && ran.err.contains("not reached"),
        "{}",
        ran.err
    );
    desk.refuses("rewire net.tsv --output new.tsv", &["--mode"]);
    desk.refuses(
        "rewire net.tsv --target-assortativity 2 --output new.tsv",
        &["2"],
    );
    for bad in ["1.5", "NaN", "-0.1"] {
        desk.refuses(
            &format!("generate gnp --nodes 5 --probability {bad} --output x.tsv"),
            &["0 to 1"],
        );
    }
}
