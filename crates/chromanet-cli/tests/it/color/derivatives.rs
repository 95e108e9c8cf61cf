//! The problems of a sparse matrix, through `color` and `verify`.

use serde_json::json;

use super::RING;
use crate::{Desk, pick};

fn matrix(kind: &str, size: usize, entries: impl IntoIterator<Item = (usize, usize)>) -> String {
    let lines: Vec<_> = entries
        .into_iter()
        .map(|(i, j)| format!("{i} {j} 0\n"))
        .collect();
    let (count, lines) = (lines.len(), lines.concat());
    format!("%%MatrixMarket matrix coordinate real {kind}\n{size} {size} {count}\n{lines}")
}

/// Every value is 0, which must not matter.
fn desk() -> Desk {
    let lower = || (1..=8).flat_map(|i| [(i, 1), (i, i)]);
    let both = lower().flat_map(|(i, j)| [(i, j), (j, i)]);
    Desk::with(&[
        ("arrow.mtx", &matrix("symmetric", 8, lower())),
        ("general.mtx", &matrix("general", 8, both)),
        ("lower.mtx", &matrix("general", 8, lower())),
        ("ring.txt", RING),
        ("square.txt", "a b\nb c\nc d\nd a\n"),
        ("path.txt", "a b\nb c\nc d\n"),
        ("two.txt", "a 0\nb 1\nc 0\nd 1\n"),
        ("one.txt", "1 0\n"),
    ])
}

#[test]
fn each_problem_is_solved_by_each_of_its_algorithms_and_verified() {
    let desk = desk();
    for (input, fewest) in [
        ("lower.mtx --problem rows", 8),
        ("lower.mtx --problem bicoloring", 2),
        ("arrow.mtx --problem bicoloring", 3),
        ("arrow.mtx --problem star", 2),
        ("general.mtx --problem acyclic", 2),
        ("ring.txt --problem star", 4),
        ("ring.txt --problem acyclic", 3),
    ] {
        for algorithm in [
            "natural",
            "largest-first",
            "smallest-last",
            "dsatur",
            "greedy",
            "best",
        ] {
            for file in ["out.tsv", "out.csv"] {
                let json = desk.json(&format!("color {input} -a {algorithm} -o {file}"));
                assert_eq!(
                    pick(&json, "colors algorithm"),
                    json!([fewest, algorithm]),
                    "{input}"
                );
                assert!(json["lower_bound"].as_u64() <= Some(fewest));
                assert_eq!(json["optimal"], json["lower_bound"] == fewest);
                assert!(algorithm != "best" || json["optimal"] == true, "{input}");
                let checked = desk.json(&format!("verify {input} {file}"));
                assert_eq!(pick(&checked, "proper colors"), json!([true, fewest]));
            }
        }
    }
}

#[test]
fn a_stream_may_hold_a_matrix_or_a_network() {
    let desk = desk();
    let color = |file| {
        desk.pipe(&desk.read(file), "color - --problem star --json")
            .json()
    };
    let size = json!({"rows": 8, "columns": 8, "entries": 22});
    assert_eq!(pick(&color("arrow.mtx"), "matrix edges"), json!([size, 7]));
    assert_eq!(pick(&color("ring.txt"), "nodes colors"), json!([5, 4]));
}

#[test]
fn a_bicoloring_lists_what_has_a_color_and_counts_its_sides_apart() {
    let desk = desk();
    let json = desk.json("color arrow.mtx --problem bicoloring -o out.tsv");
    assert_eq!(json["sides"], json!({"rows": 1, "columns": 2}));
    let written = desk.read("out.tsv");
    assert!(written.starts_with("row\t1\t2\ncolumn\t1\t0\ncolumn\t2\t1\n"));
    assert_eq!(written.lines().count(), 9);
    let verify = |text: &str| desk.pipe(text, "verify arrow.mtx - --problem bicoloring --json");
    let from_zero = verify(&written.replace("row\t1\t2", "row\t1\t0")).json();
    assert_eq!(pick(&from_zero, "proper colors"), json!([true, 3]));
    let lacking = verify(&written.replace("row\t1\t2\n", ""));
    assert_eq!(
        (lacking.status, &lacking.json()["conflicts"]),
        (1, &json!(7))
    );
    assert_eq!(
        lacking.json()["conflicting_edges"][0],
        json!(["row 1", "column 2"])
    );
    assert!(verify("row\t1\t0\nrow\t9\t0\n").err.contains("\"row 9\""));
}

#[test]
fn verify_tells_paths_from_cycles() {
    let desk = desk();
    let conflicts =
        |line: &str| desk.run(&format!("verify {line} two.txt --json")).json()["conflicts"].clone();
    assert_eq!(conflicts("path.txt --problem star"), 1);
    assert_eq!(conflicts("path.txt --problem acyclic"), 0);
    assert_eq!(conflicts("square.txt --problem acyclic"), 4);
}

#[test]
fn a_limit_on_colors_is_met_or_fails() {
    let desk = desk();
    for algorithm in ["natural", "best"] {
        let run = |most| {
            desk.run(&format!(
                "color ring.txt --problem star -a {algorithm} -k {most}"
            ))
        };
        assert_eq!((run(4).status, run(3).status), (0, 1));
        assert!(!run(2).out.contains("--partial"));
    }
}

#[test]
fn what_cannot_apply_is_refused() {
    let desk = desk();
    for flag in [
        "--fixed one.txt",
        "--allowed one.txt",
        "--start one.txt",
        "--balance",
        "--partial -k 2",
        "--certificate proof",
        "--algorithm tabu",
    ] {
        let name = flag.split(' ').next().unwrap();
        let line = format!("color arrow.mtx --problem star {flag}");
        desk.refuses(&line, &[name, "--problem star"]);
        desk.json(&format!("color arrow.mtx --problem rows {flag}"));
    }
    desk.refuses(
        "verify arrow.mtx one.txt --problem star --partial",
        &["--partial"],
    );
    desk.refuses(
        "color lower.mtx --problem acyclic",
        &["lower.mtx", "symmetric", "(2, 1) and none at (1, 2)"],
    );
    desk.refuses("color ring.txt --problem bicoloring", &["Matrix Market"]);
}

#[test]
fn the_summary_names_the_problems_that_take_far_fewer() {
    let desk = desk();
    let summary = desk.run("color arrow.mtx --problem columns").out;
    assert!(
        summary.contains("--problem star takes at most 2"),
        "{summary}"
    );
    assert!(summary.contains("--problem bicoloring takes at most 3"));
    let summary = desk.run("color lower.mtx --problem rows").out;
    assert!(summary.contains("--problem columns takes at most 2") && !summary.contains("star"));
    assert!(
        !desk
            .run("color lower.mtx --problem columns")
            .out
            .contains("--problem")
    );
}
