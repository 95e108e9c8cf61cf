use serde_json::json;

use crate::{BOWTIE, Desk, pick};

const METRICS: &str =
    "frac precision f1 sn ppv acc sep mmr composite mean_coverage median_coverage";

#[test]
fn every_method_finds_planted_complexes_and_score_reads_them() {
    let desk = Desk::with(&[]);
    desk.json("generate planted --nodes 400 --weights --output net.tsv --complexes known.tsv");
    for method in ["auto", "color", "degree", "mcl", "mcode", "cohesive"] {
        let found = desk.json(&format!(
            "complexes net.tsv --method {method} --output found.tsv"
        ));
        let scores = desk.json("score found.tsv --reference known.tsv --network net.tsv");
        assert_eq!(
            pick(&found, "method count"),
            json!([method, scores["predicted"]])
        );
        assert!(scores["frac"].as_f64() > Some(0.25), "{method}: {scores}");
    }
}

#[test]
fn the_reference_itself_scores_one_and_nothing_scores_zero() {
    let desk = Desk::with(&[
        ("net.tsv", BOWTIE),
        ("known.txt", "a b c\nd e f\n"),
        ("none.txt", ""),
        ("wide.txt", "a b c X\n"),
    ]);
    let score = |name: &str| {
        desk.json(&format!(
            "score {name} --reference known.txt --network net.tsv"
        ))
    };
    assert_eq!(
        pick(&score("known.txt"), METRICS),
        json!([1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 3.0, 1.0, 1.0])
    );
    assert_eq!(pick(&score("none.txt"), METRICS), json!([0.0; 11].to_vec()));
    assert_eq!(
        pick(&score("wide.txt"), "references predicted frac mmr"),
        json!([2, 1, 0.5, 0.375])
    );
}

#[test]
fn a_prediction_of_nothing_is_written_and_scored() {
    let desk = Desk::with(&[("net.tsv", "a\tb\nc\td\n"), ("known.txt", "a b c\n")]);
    assert_eq!(
        pick(
            &desk.json("complexes net.tsv --output found.tsv"),
            "count unassigned"
        ),
        json!([0, 4])
    );
    assert_eq!(
        pick(
            &desk.json("score found.tsv -r known.txt -n net.tsv"),
            "predicted composite"
        ),
        json!([0, 0.0])
    );
}

#[test]
fn aliases_bring_two_kinds_of_name_together() {
    let aliases = "a\tP00001\nb\tP00002\nc\tP00003\n";
    let desk = Desk::with(&[
        ("net.tsv", BOWTIE),
        ("known.txt", "P00001 P00002 P00003\n"),
        ("found.txt", "a b c\n"),
        ("aliases.tsv", aliases),
    ]);
    let apart = desk.run("score found.txt -r known.txt -n net.tsv --json");
    assert!(
        apart.json()["references"] == 0
            && apart.err.contains("P00001")
            && apart.err.contains("--aliases"),
        "{}",
        apart.err
    );
    let together = desk.json("score found.txt -r known.txt -n net.tsv --aliases aliases.tsv");
    assert_eq!(
        (
            &together["composite"],
            &together["reference"]["mapping"]["mapped"]
        ),
        (&json!(3.0), &json!(3))
    );
}
