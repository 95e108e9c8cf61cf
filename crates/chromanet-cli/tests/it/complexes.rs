use serde_json::{Value, json};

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
fn a_least_size_of_two_lists_pairs_or_says_why_not() {
    let desk = Desk::with(&[("net.tsv", "a\tb\nb\tc\nc\ta\nx\ty\n")]);
    for method in ["auto", "mcl"] {
        let count =
            |flags| desk.json(&format!("complexes net.tsv -m {method} {flags}"))["count"].clone();
        assert_eq!([count(""), count("--min-size 2")], [1, 2]);
    }
    let other = desk.run("complexes net.tsv -m cohesive --min-size 2");
    assert!(other.err.contains("finds no pairs"), "{}", other.err);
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
        pick(
            &score("wide.txt"),
            "references predicted frac mmr matched_f1 redundancy"
        ),
        json!([2, 1, 0.5, 0.375, 2.0 / 3.0, 0.0])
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
        apart.status == 2 && apart.err.contains("P00001") && apart.err.contains("--aliases"),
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

/// Cliques of 5, 4 and 3, which MCL ranks in that order, and a pair that is no complex. The
/// annotations know the members of the first by their synonyms.
fn study() -> Desk {
    let cliques = [
        "Y1 Y2 Y3 Y4 Y5",
        "=A1 ADE5,7 k3 k4",
        "n1 n2 n3",
        "lone other",
    ];
    let (mut network, mut gaf) = (String::new(), "!gaf-version: 2.2\n".to_owned());
    for (clique, term) in cliques.iter().zip([1, 3, 3, 3]) {
        let names = Vec::from_iter(clique.split(' '));
        for (place, name) in names.iter().enumerate() {
            network.extend(
                names[..place]
                    .iter()
                    .map(|earlier| format!("{earlier}\t{name}\n")),
            );
            gaf += &format!(
                "DB\tP{name}\tSYM{name}\t\tGO:{term}\tR:1\tIDA\t\tC\t\t{name}\tprotein\ttaxon:1\t20200101\tDB\n"
            );
        }
    }
    Desk::with(&[
        ("net.tsv", &network),
        (
            "known.gmt",
            "Ring\t\tY1\tY2\tY3\tY4\tY5\tlone\tfar\nPair\t\tk3\tk4\nOther\t\tn1\tlone\tother\n",
        ),
        ("genes.gaf", &gaf),
        (
            "go.obo",
            "[Term]\nid: GO:1\nname: ring, \"outer\"\n[Term]\nid: GO:3\nname: cell\n",
        ),
        ("far.gmt", "S\tna\tFAR1\tFAR2\n"),
        ("aliases.tsv", "Y1\tQ00001\nn1\tQ00002\n"),
    ])
}

const STUDY: &str =
    "complexes net.tsv --method mcl -r known.gmt --annotations genes.gaf --ontology go.obo";

fn column(list: &Value, key: &str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item[key].clone())
        .collect()
}

#[test]
fn each_complex_comes_with_its_match_and_its_terms() {
    let json = study().json(STUDY);
    let list = &json["list"];
    assert_eq!(column(list, "status"), json!(["known", "extends", "new"]));
    assert_eq!(
        pick(&list[0], "id size density variants"),
        json!([1, 5, 1.0, []])
    );
    assert_eq!(
        pick(&list[0]["match"], "name overlap added missing absent"),
        json!(["Ring", 5.0 / 6.0, [], ["lone"], ["far"]])
    );
    assert_eq!(list[1]["match"]["added"], json!(["=A1", "ADE5,7"]));
    assert_eq!(pick(&list[2], "match terms"), json!([null, []]));
    assert_eq!(column(&json["known"], "recovered_by"), json!([1, null, 2]));
    // Of the 2,002 ways to draw 5 of 14 nodes, one gives the ring; two terms were tested.
    let term = &list[0]["terms"][0];
    assert_eq!(
        pick(term, "id members"),
        json!(["GO:1", list[0]["members"]])
    );
    let [p, q] = ["p", "q"].map(|key| 2002.0 * term[key].as_f64().unwrap());
    assert!((p - 1.0).abs() < 1e-9 && (q - 2.0).abs() < 1e-9);
}

#[test]
fn the_table_is_rectangular_and_holds_no_formula() {
    let desk = study();
    desk.json(&format!("{STUDY} --table t.csv --output found.tsv"));
    let csv = desk.read("t.csv");
    assert!(
        csv.contains(r#","'=A1;ADE5,7;k3;k4","#) && csv.contains(r#""ring, ""outer""""#),
        "{csv}"
    );
    let tsv = desk.run(&format!("{STUDY} --table -")).out;
    assert!(
        tsv.starts_with("id\tscore\tsize\tdensity\tmembers\tsymbols\tvariants\tstatus\tmatch\t")
    );
    assert_eq!(
        Vec::from_iter(tsv.lines().map(|row| row.split('\t').count())),
        [19; 4]
    );
    assert_eq!(
        desk.run(&format!("{STUDY} --min-size 9 --table -"))
            .out
            .trim_end(),
        tsv.lines().next().unwrap()
    );
    let score =
        |file| desk.json(&format!("score {file} -r known.gmt -n net.tsv"))["composite"].clone();
    assert!(tsv.contains("\t'=A1;") && !tsv.contains("\t="), "{tsv}");
    assert!(desk.read("found.tsv").contains("\n=A1\t"));
    std::fs::write(desk.path("t.tsv"), tsv).unwrap();
    for table in ["t.csv", "t.tsv"] {
        assert_eq!(score(table), score("found.tsv"));
        let same = desk.json(&format!("score {table} -r found.tsv -n net.tsv"));
        assert_eq!(same["mmr"], 1.0, "{table}");
    }
}

#[test]
fn filters_keep_ids_and_tell_what_became_of_each_name() {
    let desk = study();
    for (filter, ids) in [
        ("--top 2", json!([1, 2])),
        ("--min-size 5", json!([1])),
        ("--containing N2,ADE5,7", json!([2, 3])),
        ("--containing n2 --containing k3 --top 1", json!([2])),
        ("--containing symy1", json!([1])),
        ("--containing Q00002 --aliases aliases.tsv", json!([3])),
    ] {
        assert_eq!(
            column(&desk.json(&format!("{STUDY} {filter}"))["list"], "id"),
            ids,
            "{filter}"
        );
    }
    let ran = desk.run(&format!("{STUDY} --containing Y1,lone,far --json"));
    assert_eq!(
        column(&ran.json()["containing"], "status"),
        json!(["in_complex", "in_no_complex", "not_in_network"])
    );
    assert!(
        ran.err
            .contains("lone is in the network, but in no complex")
            && ran.err.contains("far is not in the network")
    );
}

#[test]
fn settings_and_files_that_cannot_be_right_are_refused() {
    let desk = study();
    for (flags, part) in [
        ("--top 0", "--top"),
        ("--containing ,", "--containing"),
        ("--ontology go.obo", "--annotations"),
        ("--annotations far.gmt", "cover none"),
        ("--annotations go.obo", "an ontology"),
        ("--annotations genes.gaf --ontology genes.gaf", "OBO"),
        ("--annotations genes.gaf --table genes.gaf", "genes.gaf"),
        ("--table t.xlsx", "t.xlsx"),
        ("--table t.tsv --output t.tsv", "t.tsv"),
        ("--table - --output -", "standard output"),
    ] {
        desk.refuses(&format!("complexes net.tsv {flags}"), &[part]);
    }
}

#[test]
fn a_piece_of_a_known_complex_is_a_part_and_no_match() {
    let whole = "Y1 Y2 Y3 Y4 Y5 =A1 k3 k4 n1 n2 lone other";
    let desk = study();
    std::fs::write(desk.path("whole.txt"), whole).unwrap();
    let line = "complexes net.tsv --method mcl -r whole.txt";
    let json = desk.json(line);
    assert_eq!(
        column(&json["list"], "status"),
        json!(["known", "part", "part"])
    );
    assert_eq!(
        json["statuses"],
        json!({"known": 1, "extends": 0, "part": 2, "new": 0})
    );
    // A clique of n has the cohesiveness (n - 1) / (n + 3).
    let bands = &json["precision_by_score"];
    assert_eq!(
        ["from", "count", "share"].map(|key| column(bands, key)),
        [
            json!([0.3, 0.4, 0.5]),
            json!([1, 1, 1]),
            json!([0.0, 0.0, 1.0])
        ]
    );
    assert!(desk.run(line).out.contains("- part of Y1 and 11 others"));
    let table = desk.run(&format!("{line} --table -")).out;
    assert_eq!(table.matches("\tpart\t").count(), 2);
}
