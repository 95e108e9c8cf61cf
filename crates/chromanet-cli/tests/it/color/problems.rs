//! The problems beyond plain coloring, each through `color` and then `verify`.

use serde_json::json;

use super::{ALGORITHMS, RING};
use crate::{BOWTIE, Desk, pick};

const MATRIX: &str =
    "%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 2\n1 3\n2 3\n2 4\n";

fn desk() -> Desk {
    Desk::with(&[
        ("path.txt", "a b\nb c\n"),
        ("ring.txt", RING),
        ("bowtie.tsv", BOWTIE),
        (
            "lessons.txt",
            "Ann 7a\nAnn 7a\nAnn 7b\nBo 7a\nBo 7b\nBo 7b\n",
        ),
        ("games.txt", "a b\na b\nb c\nb c\nc a\nc a\n"),
        ("matrix.mtx", MATRIX),
        ("students.txt", "a b c\nc d\nd e a\n"),
        (
            "students.csv",
            "student,exam\n1,a\n1,b\n1,c\n2,c\n2,d\n3,d\n3,e\n3,a\n",
        ),
        ("apart.txt", "a 0\nc 1\n"),
        ("alike.txt", "a 0\nb 0\n"),
        ("two.txt", "a 4 7\nb 4 7\nc 4 7\n"),
        ("weights.txt", "a 5\nb 5\nc 0.5\nd 5\ne 5\n"),
    ])
}

#[test]
fn each_problem_is_solved_by_each_algorithm_and_verified() {
    let desk = desk();
    for (input, fewest, rows) in [
        ("bowtie.tsv --problem edges", 3, 7),
        ("lessons.txt --problem edges", 3, 6),
        ("games.txt --problem edges", 6, 6),
        ("ring.txt --problem distance-2", 5, 5),
        ("matrix.mtx --problem columns", 3, 4),
        ("students.txt --problem groups", 3, 5),
        ("students.csv --problem groups", 3, 5),
        ("path.txt --fixed apart.txt", 3, 3),
        ("path.txt --allowed two.txt", 2, 3),
    ] {
        for algorithm in ALGORITHMS
            .map(|name| format!("-a {name}"))
            .iter()
            .chain([&String::new()])
            .filter(|flag| *flag != "-a natural" || !input.ends_with("edges"))
        {
            let json = desk.json(&format!("color {input} {algorithm} -o out.tsv"));
            assert_eq!(json["colors"], fewest, "{input} {algorithm}");
            assert!(
                json["lower_bound"].as_u64() <= Some(fewest) && json["input"]["file"].is_string()
            );
            assert!(
                !algorithm.ends_with("best") || json["optimal"] == true,
                "{input}"
            );
            assert_eq!(
                desk.read("out.tsv")
                    .lines()
                    .filter(|line| !line.starts_with('#'))
                    .count(),
                rows
            );
            let checked = desk.json(&format!("verify {input} out.tsv"));
            assert_eq!(pick(&checked, "proper colors"), json!([true, fewest]));
        }
    }
}

#[test]
fn fixed_colors_are_kept_and_an_impossible_request_names_its_nodes() {
    let desk = desk();
    assert_eq!(
        desk.run("color path.txt --fixed apart.txt -o -").out,
        "a\t0\nb\t2\nc\t1\n"
    );
    let json = desk.json("color path.txt --fixed apart.txt -a best");
    assert_eq!(pick(&json, "lower_bound proof"), json!([3, "constraints"]));

    let ran = desk.run("color path.txt --fixed alike.txt -o none.tsv");
    assert!(ran.status == 1 && ran.out.contains("a–b") && !desk.path("none.tsv").exists());
    let ran = desk.run("color bowtie.tsv --allowed two.txt --json");
    assert_eq!(
        (ran.status, pick(&ran.json(), "colors obstacle")),
        (1, json!([null, ["a", "b", "c"]]))
    );
}

#[test]
fn a_partial_coloring_lists_what_it_leaves_out() {
    let desk = desk();
    let flags = "--colors 2 --partial --weights weights.txt";
    let json = desk.json(&format!("color ring.txt {flags} --balance -o out.csv"));
    assert_eq!(
        pick(&json, "colors optimal uncolored class_sizes"),
        json!([2, false, ["c"], [2, 2]])
    );
    assert_eq!(
        pick(&json["partial"], "weight weight_bound optimal"),
        json!([20.0, 20.0, true])
    );
    let checked = desk.json(&format!("verify ring.txt out.csv {flags}"));
    assert_eq!(
        pick(&checked, "proper uncolored weight"),
        json!([true, ["c"], 20.0])
    );
    desk.refuses("verify ring.txt out.csv", &["\"c\""]);

    let json = desk.json("color path.txt --problem edges -k 1 --partial -o out.tsv");
    assert_eq!(json["uncolored"][0].as_array().unwrap().len(), 2);
    desk.refuses(
        "verify path.txt out.tsv --problem edges",
        &["edge", "--partial"],
    );
}

#[test]
fn a_repeat_is_an_edge_unless_it_is_the_way_back_or_more_evidence() {
    let links =
        "protein1 protein2 combined_score\n562.a 562.b 900\n562.a 562.b 800\n562.b 562.c 900\n";
    for (text, edges, says) in [
        ("a b\na b\nb c\n", 3, ""),
        ("a b\nb a\nb c\n", 3, ""),
        ("a b\nb a\nb c\nc b\n", 2, "both directions"),
        ("a b\nb a\nb c\nc b\na b\nb a\n", 3, "both directions"),
        (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", 2, ""),
        ("bait,prey\na,b\na,b\nb,c\n", 2, "evidence"),
        (links, 2, "evidence"),
    ] {
        let ran = Desk::with(&[("net.txt", text)]).run("color net.txt --problem edges --json");
        assert_eq!(
            pick(&ran.json(), "edges colors"),
            json!([edges, edges]),
            "{text}"
        );
        assert!(ran.err.contains(says), "{text}: {}", ran.err);
    }
    let json = desk().json("color lessons.txt --problem edges");
    assert_eq!(json["input"]["skipped"], json!({}));
}

#[test]
fn tables_of_colors_name_repeated_edges_row_by_row() {
    let desk = Desk::with(&[
        ("net.txt", "a b\na b\nb c\n"),
        ("fixed.txt", "b a 5\n"),
        ("allowed.txt", "a b 5 6\n"),
        ("other.txt", "a b 6\nb c 0\na b 5\n"),
        ("merged.txt", "a b 0\nb c 1\n"),
    ]);
    let rules = "--problem edges --fixed fixed.txt --allowed allowed.txt";
    desk.json(&format!("color net.txt {rules} -o out.tsv"));
    assert!(desk.read("out.tsv").contains("a\tb\t5\na\tb\t6\n"));
    assert_eq!(
        desk.json(&format!("verify net.txt other.txt {rules}"))["proper"],
        true
    );

    let ran = desk.run("verify net.txt merged.txt --problem edges --json");
    assert!(ran.status == 1 && ran.err.contains("repeats with no row: 1"));
    let clash = json!([[["a", "b", 1], ["a", "b", 2]]]);
    assert_eq!(ran.json()["conflicting_edges"], clash);
}

#[test]
fn balancing_uses_all_the_colors_that_are_given() {
    let desk = desk();
    let json = desk.json("color bowtie.tsv --balance --colors 6");
    assert_eq!(
        pick(&json, "colors optimal class_sizes"),
        json!([6, false, [1, 1, 1, 1, 1, 1]])
    );
    let json = desk.json("color bowtie.tsv --problem edges --balance");
    assert_eq!(
        json["balance"],
        json!({"smallest": 2, "largest": 3, "optimal": true})
    );
}

#[test]
fn verify_finds_each_kind_of_fault() {
    let desk = desk();
    for (flags, coloring, keys, faults) in [
        (
            "--problem distance-2",
            "a 0\nb 1\nc 0\n",
            "conflicting_edges",
            json!([[["a", "c"]]]),
        ),
        (
            "--problem edges",
            "b a 0\nb c 0\n",
            "conflicting_edges",
            json!([[[["a", "b"], ["b", "c"]]]]),
        ),
        (
            "--fixed apart.txt",
            "a 0\nb 1\nc 0\n",
            "conflicts violations",
            json!([0, ["c"]]),
        ),
        (
            "--fixed apart.txt --partial",
            "a 0\n",
            "violations",
            json!([["c"]]),
        ),
        (
            "--allowed two.txt",
            "a 4\nb 5\nc 7\n",
            "violations",
            json!([["b"]]),
        ),
        (
            "--colors 2",
            "a 0\nb 1\nc 2\n",
            "too_many_colors",
            json!([true]),
        ),
    ] {
        let ran = desk.pipe(coloring, &format!("verify path.txt - {flags} --json"));
        assert_eq!(
            (ran.status, pick(&ran.json(), keys)),
            (1, faults),
            "{flags}"
        );
    }
}

#[test]
fn what_makes_no_sense_is_refused() {
    let desk = desk();
    for (line, parts) in [
        ("ring.txt --partial", &["--colors"][..]),
        ("ring.txt --weights weights.txt", &["--partial"]),
        (
            "ring.txt --certificate proof --fixed apart.txt",
            &["--certificate", "--fixed"],
        ),
        ("ring.txt --certificate path.txt", &["folder"]),
        ("ring.txt -a vizing", &["--problem edges"]),
        ("ring.txt --groups-as table", &["--problem groups"]),
        ("ring.txt --problem columns", &["ring.txt", "Matrix Market"]),
        ("matrix.mtx --problem groups", &["--problem columns"]),
        ("matrix.mtx --problem columns -o out.graphml", &[".tsv"]),
        (
            "matrix.mtx --problem columns --fixed apart.txt",
            &["apart.txt, line 1", "\"a\""],
        ),
        (
            "ring.txt --allowed two.txt -k 1 --partial",
            &["--colors must be at least 2"],
        ),
        ("ring.txt --fixed apart.txt -o apart.txt", &["apart.txt"]),
    ] {
        desk.refuses(&format!("color {line}"), parts);
    }
}

#[test]
fn no_flag_for_networks_is_ignored_with_groups_or_columns() {
    let desk = desk();
    for flag in [
        "--min-score 1",
        "--taxon 9606",
        "--type MI:0407",
        "--score-name textmining",
        "--genetic",
        "--proteins-only",
        "--regroup",
        "--merge-isoforms",
        "--expand matrix",
        "--pe 0.5",
        "--id gene",
        "--format mitab",
    ] {
        let refusal = format!("{} is for networks", flag.split(' ').next().unwrap());
        for problem in ["matrix.mtx --problem columns", "ring.txt --problem groups"] {
            desk.refuses(&format!("color {problem} {flag}"), &[&refusal]);
        }
    }
}

#[test]
fn a_certificate_proves_the_bound_of_the_problem_that_was_asked() {
    let desk = desk();
    for (flags, status, bound, first_pair) in [
        ("ring.txt -a best", 0, 3, "a\tb"),
        ("ring.txt -a best --colors 2", 1, 3, "a\tb"),
        ("ring.txt --problem edges", 0, 3, "a–b\ta–e"),
        ("games.txt --problem edges", 0, 6, "a–b #1\ta–b #2"),
        ("ring.txt --problem distance-2", 0, 5, "a\tb"),
        ("matrix.mtx --problem columns", 0, 3, "1\t2"),
    ] {
        let ran = desk.run(&format!("color {flags} --certificate proof --json"));
        assert_eq!((ran.status, ran.err.as_str()), (status, ""), "{flags}");
        assert_eq!(
            [
                &ran.json()["lower_bound"],
                &ran.json()["certificate"]["proves"]
            ],
            [bound; 2],
            "{flags}"
        );
        assert_eq!(
            desk.read("proof/graph.tsv").lines().next(),
            Some(first_pair)
        );
        assert!(
            desk.path("proof/certificate.json").exists()
                && !desk.path("proof/formula.cnf").exists()
        );
        std::fs::write(desk.path("proof/formula.cnf"), "left from another run").unwrap();
    }
    desk.refuses("color proof/graph.tsv --certificate proof", &["graph.tsv"]);
}
