use serde_json::{Value, json};

use crate::{Desk, pick};

const FILES: [&str; 5] = [
    "complex_table.tsv",
    "report.html",
    "coloring.tsv",
    "complexes.tsv",
    "network.graphml",
];

fn planted() -> Desk {
    let desk = Desk::with(&[]);
    desk.json("generate planted --nodes 200 --output net.tsv --complexes known.tsv");
    desk
}

/// Whether each key of `part` has the same value in `whole`.
fn is_within(part: &Value, whole: &Value) -> bool {
    part.as_object()
        .unwrap()
        .iter()
        .all(|(key, value)| whole[key] == *value)
}

#[test]
fn analyze_agrees_with_the_single_commands_and_its_own_files() {
    let desk = planted();
    let json =
        desk.json("analyze net.tsv --reference known.tsv --samples 20 --seed 3 --out new/run");
    assert_eq!(
        serde_json::from_str::<Value>(&desk.read("new/run/result.json")).unwrap(),
        json
    );
    for (key, line) in [
        ("input", "inspect net.tsv"),
        ("stats", "stats net.tsv"),
        ("null_test", "null-test net.tsv --samples 20 --seed 3"),
        ("concurrency", "concurrency net.tsv --samples 20 --seed 3"),
        ("complexes", "complexes net.tsv --reference known.tsv"),
        (
            "scores",
            "score new/run/complexes.tsv --reference known.tsv --network net.tsv",
        ),
    ] {
        assert!(is_within(&json[key], &desk.json(line)), "{key}");
    }
    let keys =
        "null observed null_mean null_sd p_fewer p_more samples null_transitivity edges_changed";
    assert!(
        pick(&json["null_test"], keys)
            .as_array()
            .unwrap()
            .iter()
            .all(|value| !value.is_null())
    );
    let verdict = desk.json("verify new/run/network.graphml new/run/coloring.tsv");
    assert_eq!(
        pick(&verdict, "proper colors"),
        json!([true, json["coloring"]["colors"]])
    );
}

#[test]
fn the_files_are_the_same_on_any_number_of_threads() {
    let desk = planted();
    for threads in [1, 3] {
        desk.json(&format!(
            "analyze net.tsv -r known.tsv --samples 8 --threads {threads} --out run{threads}"
        ));
    }
    for name in FILES {
        assert!(
            desk.read(&format!("run1/{name}")) == desk.read(&format!("run3/{name}")),
            "{name}"
        );
    }
}

#[test]
fn the_summary_and_the_report_answer_by_concurrency() {
    let desk = planted();
    let summary = desk.run("analyze net.tsv --samples 20 --out run").out;
    let summary = Vec::from_iter(summary.split_whitespace()).join(" ");
    let report = desk.read("run/report.html");
    for text in [&summary, &report] {
        for part in ["can run at once", "more colors than chance"] {
            assert!(text.contains(part), "{part}");
        }
        assert!(!text.contains("cannot test the claim"));
    }
    assert!(report.contains("mean round") && !summary.contains("mean round"));
    let places = [
        "Top complexes",
        "The network has",
        "can run at once",
        "net.tsv",
    ];
    let places = places.map(|part| summary.find(part).unwrap());
    assert!(summary.starts_with("The prediction is") && places.is_sorted());
    let section = report
        .split("<section")
        .find(|section| section.contains("id=\"concurrency\""));
    assert_eq!(section.unwrap().matches("<figure>").count(), 1);
    let clustering = desk.json("analyze net.tsv --samples 2 --null clustering");
    assert_eq!(clustering["null_test"]["null"], "clustering");
}

#[test]
fn odd_names_stay_text_and_a_bare_network_still_gets_its_report() {
    let desk = Desk::with(&[
        (
            "odd.tsv",
            "<script>alert(1)\tb\nb\t#c\n#c\t<script>alert(1)\n",
        ),
        ("bare.col", "p edge 3 0\n"),
    ]);
    desk.json("analyze odd.tsv --out odd");
    assert!(!desk.read("odd/report.html").contains("<script>alert"));
    assert_eq!(desk.json("verify odd.tsv odd/coloring.tsv")["proper"], true);
    let bare = desk.json("analyze bare.col --out bare");
    assert_eq!(
        (&bare["coloring"]["colors"], pick(&bare, "scores")),
        (&json!(1), json!([null]))
    );
}

#[test]
fn a_failed_run_leaves_the_earlier_one_whole() {
    let desk = planted();
    desk.json("analyze net.tsv --samples 2 --out run");
    std::fs::remove_file(desk.path("run/network.graphml")).unwrap();
    std::fs::create_dir(desk.path("run/network.graphml")).unwrap();
    let before = desk.read("run/result.json");
    desk.refuses(
        "analyze net.tsv --samples 3 --out run",
        &["network.graphml"],
    );
    assert_eq!(
        (
            desk.read("run/result.json"),
            desk.path("run").read_dir().unwrap().count()
        ),
        (before, 6)
    );
}

#[test]
fn a_filter_cuts_the_lists_and_not_the_scores() {
    let desk = planted();
    let whole = desk.json("analyze net.tsv -r known.tsv --samples 2");
    let cut = desk.json("analyze net.tsv -r known.tsv --samples 2 --top 2 --out run");
    assert_eq!(cut["scores"], whole["scores"]);
    assert_eq!(
        pick(&cut["complexes"], "count found"),
        json!([2, whole["complexes"]["count"]])
    );
    assert!(
        cut["findings"]
            .to_string()
            .contains("those of the whole prediction")
    );
    assert_eq!(desk.read("run/complex_table.tsv").lines().count(), 3);
}

#[test]
fn the_recorded_command_writes_the_same_report() {
    let desk = planted();
    let first = desk.json("analyze net.tsv --samples 2 -o run");
    let command = first["command"].as_str().unwrap();
    desk.json(command.strip_prefix("chromanet ").unwrap());
    assert!(desk.read("run/report.html") == desk.read("repeated-run/report.html"));
}

#[test]
fn a_name_that_graphml_cannot_hold_costs_only_that_file() {
    let desk = Desk::with(&[
        ("plain.tsv", "a\tb\n"),
        ("odd.tsv", "a\u{1}z\tb\nb\tc\nc\ta\u{1}z\n"),
    ]);
    desk.json("analyze plain.tsv --samples 2 --out run");
    let ran = desk.run("analyze odd.tsv --samples 2 --out run");
    assert_eq!(
        (ran.status, ran.err.matches("network.graphml").count()),
        (0, 1),
        "{}",
        ran.err
    );
    assert!(!desk.path("run/network.graphml").exists());
    assert!(desk.read("run/report.html").contains("odd.tsv"));
}
