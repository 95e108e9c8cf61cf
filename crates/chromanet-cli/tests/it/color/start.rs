//! `--start`, and `--algorithm natural`.

use serde_json::json;

use crate::{Desk, pick};

const PATH: &str = "a b\nb c\nc d\nd e\ne f\n";
const MATRIX: &str = "%%MatrixMarket matrix coordinate pattern general\n";

#[test]
fn a_start_keeps_its_colors_where_it_can_and_may_name_what_is_gone() {
    let start = "node,color\na,5\nb,9\nc,9\nd,9\ngone,1\ne,5\n";
    let desk = Desk::with(&[
        ("net.txt", PATH),
        ("old.csv", start),
        ("other.csv", "x,1\n"),
    ]);
    let ran = desk.run("color net.txt --start old.csv -o new.csv --json");
    assert_eq!(
        pick(&ran.json(), "algorithm colors changed"),
        json!(["dsatur", 2, 1])
    );
    assert!(ran.err.contains("\"gone\""), "{}", ran.err);
    assert!(
        desk.read("new.csv")
            .ends_with("a,5\nb,9\nc,5\nd,9\ne,5\nf,9\n")
    );

    desk.refuses(
        "color net.txt --start other.csv",
        &["--start", "colors none"],
    );
    for flags in [
        "-a rlf",
        "-a natural",
        "-a hill-climb",
        "--brelaz",
        "--partial -k 2",
    ] {
        desk.refuses(
            &format!("color net.txt --start old.csv {flags}"),
            &["--start", "does not go with"],
        );
    }
}

#[test]
fn every_problem_is_repaired_after_a_change() {
    let (old, new) = (
        "2 4 4\n1 1\n1 2\n2 3\n2 4\n",
        "3 4 6\n1 1\n1 2\n2 3\n2 4\n3 1\n3 3\n",
    );
    let problems = [
        (
            "nodes",
            "a b\nc d\n".to_owned(),
            "a b\nc d\na c\n".to_owned(),
            1,
        ),
        (
            "distance-2",
            "a b\nc d\n".into(),
            "a b\nc d\nb c\n".into(),
            2,
        ),
        (
            "edges",
            "a b\nb c\nb c\nx y\n".into(),
            "a b\nb c\nc d\n".into(),
            0,
        ),
        (
            "groups",
            "a b e\nc d\n".into(),
            "a b e\nc d\na b c d\n".into(),
            2,
        ),
        (
            "columns",
            format!("{MATRIX}{old}"),
            format!("{MATRIX}{new}"),
            1,
        ),
    ];
    for (problem, old, new, changed) in problems {
        let desk = Desk::with(&[("old", &old), ("new", &new)]);
        let with = |line: &str| desk.json(&format!("{line} --problem {problem}"));
        with("color old -o old.tsv");
        assert_eq!(
            with("color new --start old.tsv -o new.tsv")["changed"],
            changed,
            "{problem}"
        );
        with("verify new new.tsv");
        assert_eq!(
            with("color new --start new.tsv -a best -o best.tsv")["optimal"],
            true
        );
        with("verify new best.tsv");
        assert_eq!(
            with("color new --start best.tsv -a tabu")["changed"],
            0,
            "{problem}"
        );
    }
}

#[test]
fn fixed_allowed_and_limited_colors_change_the_start_only_nearby() {
    let desk = Desk::with(&[
        ("net.txt", PATH),
        ("two.tsv", "a\t0\nb\t1\nc\t0\nd\t1\ne\t0\nf\t1\n"),
        ("three.tsv", "a\t0\nb\t2\nc\t1\nd\t0\ne\t1\nf\t0\n"),
        ("fixed.tsv", "a\t1\n"),
        ("allowed.tsv", "a\t1\nb\t0\t1\n"),
    ]);
    let cases = [
        ("two.tsv", "--fixed fixed.tsv", [3, 2]),
        ("two.tsv", "--allowed allowed.tsv", [3, 3]),
        ("two.tsv", "--fixed fixed.tsv -k 2", [2, 6]),
        ("three.tsv", "-k 2", [2, 2]),
    ];
    for (start, limits, expected) in cases {
        let found = desk.json(&format!(
            "color net.txt --start {start} {limits} -o new.tsv"
        ));
        assert_eq!(pick(&found, "colors changed"), json!(expected), "{limits}");
        desk.json(&format!("verify net.txt new.tsv {limits}"));
    }
    let found = desk.json("color net.txt --start three.tsv -a best");
    assert_eq!(pick(&found, "colors changed"), json!([2, 2]));
    let ran = desk.run("color net.txt --start three.tsv -k 1 --json");
    assert_eq!((ran.status, &ran.json()["colors"]), (1, &json!(null)));
}

#[test]
fn natural_follows_the_order_of_the_file() {
    // The path a–b–c–d, with its ends named first.
    let desk = Desk::with(&[("net.txt", "a x\nd y\na b\nb c\nc d\n")]);
    for problem in ["nodes", "groups --groups-as lines"] {
        assert_eq!(
            desk.json(&format!("color net.txt -a natural --problem {problem}"))["colors"],
            3
        );
    }
    desk.refuses(
        "color net.txt -a natural --problem edges",
        &["natural", "edges"],
    );
}
