mod derivatives;
mod problems;
mod start;

use serde_json::json;

use crate::{BOWTIE, Desk, pick};

const ALGORITHMS: [&str; 12] = [
    "dsatur",
    "natural",
    "largest-first",
    "smallest-last",
    "rlf",
    "greedy",
    "hill-climb",
    "iterated-greedy",
    "tabu",
    "evolve",
    "exact",
    "best",
];
const RING: &str = "a b\nb c\nc d\nd e\ne a\n";

#[test]
fn every_algorithm_drops_a_loop_and_says_so() {
    let desk = Desk::with(&[("loop.txt", "a a\na b\n")]);
    for algorithm in ALGORITHMS {
        let json = desk.json(&format!("color loop.txt --algorithm {algorithm}"));
        assert_eq!(
            pick(
                &json,
                "nodes edges algorithm colors lower_bound optimal clique"
            ),
            json!([2, 1, algorithm, 2, 2, true, ["a", "b"]])
        );
        assert!(json["seconds"].is_f64());
        let skipped = json["input"]["skipped"].as_object().unwrap();
        assert!(
            skipped
                .iter()
                .any(|(reason, count)| reason.contains("loop") && count == 1),
            "{skipped:?}"
        );
    }
}

#[test]
fn a_written_coloring_verifies_and_too_small_a_palette_is_a_no() {
    let desk = Desk::with(&[("net.tsv", BOWTIE)]);
    for algorithm in ALGORITHMS {
        desk.json(&format!(
            "color net.tsv --algorithm {algorithm} --colors 3 --output c.tsv"
        ));
        assert_eq!(
            pick(
                &desk.json("verify net.tsv c.tsv"),
                "proper colors conflicts"
            ),
            json!([true, 3, 0])
        );

        let before = desk.read("c.tsv");
        let ran = desk.run(&format!(
            "color net.tsv --algorithm {algorithm} --colors 2 --steps 500 --output c.tsv --json"
        ));
        assert_eq!(
            (ran.status, pick(&ran.json(), "colors lower_bound optimal")),
            (1, json!([null, 3, false])),
            "{algorithm}"
        );
        assert_eq!(desk.read("c.tsv"), before);
    }
}

#[test]
fn optimal_needs_a_proof() {
    let desk = Desk::with(&[("ring.txt", RING)]);
    assert_eq!(
        pick(
            &desk.json("color ring.txt"),
            "colors lower_bound optimal proof"
        ),
        json!([3, 2, false, null])
    );
    assert_eq!(
        pick(
            &desk.json("color ring.txt -a best"),
            "colors lower_bound optimal proof"
        ),
        json!([3, 3, true, "search"])
    );
    assert_eq!(
        desk.run("color ring.txt -a exact --colors 2 --json").json()["lower_bound"],
        3
    );
}

#[test]
fn dimacs_keeps_its_isolated_nodes() {
    let desk = Desk::with(&[
        ("demo.col", "c demo\np edge 4 1\ne 2 3\n"),
        ("bare.col", "p edge 3 0\n"),
    ]);
    assert_eq!(
        desk.run("color demo.col --output -").out,
        "1\t0\n2\t0\n3\t1\n4\t0\n"
    );
    assert_eq!(
        pick(&desk.json("color bare.col"), "colors optimal"),
        json!([1, true])
    );
}

#[test]
fn verify_names_the_conflicts() {
    let desk = Desk::with(&[("ring.txt", RING), ("short.tsv", "a\t0\nb\t1\n")]);
    let ran = desk.pipe("a\t0\nb\t1\nc\t0\nd\t1\ne\t0\n", "verify ring.txt - --json");
    assert_eq!(
        (
            ran.status,
            pick(&ran.json(), "proper colors conflicts conflicting_edges")
        ),
        (1, json!([false, 2, 1, [["a", "e"]]]))
    );
    desk.refuses("verify ring.txt short.tsv", &["short.tsv", "\"c\""]);
}

/// The search has no limit and cannot find a proof, so only the signal can end it.
#[cfg(target_os = "linux")]
#[test]
fn an_interrupted_search_gives_its_best_so_far() {
    use std::process::{Command, Stdio};

    let desk = Desk::with(&[]);
    desk.json("generate gnp --nodes 300 --probability 0.5 --output hard.col");
    let mut command = Command::new(env!("CARGO_BIN_EXE_chromanet"));
    command
        .current_dir(desk.path(""))
        .args("color hard.col -a best --time-limit 100000 --output c.tsv --json".split(' '));
    let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
    let pid = child.id().to_string();
    let catches_interrupt = || {
        let status = std::fs::read_to_string(format!("/proc/{pid}/status")).unwrap();
        let mask = status
            .lines()
            .find_map(|line| line.strip_prefix("SigCgt:"))
            .unwrap();
        u64::from_str_radix(mask.trim(), 16).unwrap() & 0b10 != 0
    };
    while !catches_interrupt() {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    Command::new("sh")
        .args(["-c", &format!("kill -INT {pid}")])
        .status()
        .unwrap();
    let output = child.wait_with_output().unwrap();
    let json: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(
        (output.status.code(), &json["optimal"]),
        (Some(0), &json!(false))
    );
    assert_eq!(
        pick(&desk.json("verify hard.col c.tsv"), "proper colors"),
        json!([true, json["colors"]])
    );
}
