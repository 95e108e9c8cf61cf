//! The programs `refinement`, `detectors` and `fit-detector`.

mod support;

use std::collections::BTreeMap;
use std::fs;

use chromanet::complex::{Cohesive, fitting::Model};
use chromanet_experiments::complexes::{Benchmark, Comparison, HeldOut};
use support::example;

const REFINEMENT: &str = "refinement";
const DETECTORS: &str = "detectors";

/// A 4-clique without one edge, and a triangle.
const EDGES: &str = "a\tb\na\tc\nb\tc\nb\td\nc\td\nx\ty\ny\tz\nx\tz\n";
const KNOWN: &str = "a\tb\tc\td\nx\ty\tz\n";

fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    folder
}

/// The files that a quick run writes, by name.
fn results(program: &str, args: &[&str]) -> BTreeMap<String, String> {
    let folder = folder(&[("edges.tsv", EDGES), ("known.tsv", KNOWN)]);
    let mut command = example(program);
    command
        .current_dir(&folder)
        .args(args)
        .args(["--quick", "--out", "out"])
        .assert()
        .success();
    let entries = fs::read_dir(folder.path().join("out"))
        .unwrap()
        .map(Result::unwrap);
    entries
        .map(|entry| {
            (
                entry.file_name().into_string().unwrap(),
                fs::read_to_string(entry.path()).unwrap(),
            )
        })
        .collect()
}

/// A figure in the first row that starts with these cells.
fn figure(tsv: &str, keys: &str, column: &str) -> f64 {
    let row = tsv.lines().find(|line| line.starts_with(keys)).unwrap();
    let mut cells = tsv.lines().next().unwrap().split('\t').zip(row.split('\t'));
    cells
        .find(|cell| cell.0 == column)
        .unwrap()
        .1
        .parse()
        .unwrap()
}

#[test]
fn the_study_is_whole_and_alike_on_any_threads() {
    let files = results(REFINEMENT, &["--threads", "2"]);
    assert_eq!(files, results(REFINEMENT, &["--threads", "1"]));
    assert_eq!(
        files.keys().filter(|name| name.ends_with(".svg")).count(),
        10
    );
    let table = &files["table-sm-3.1a.tsv"];
    assert_eq!(table.lines().count(), 1 + 3 * 5);
    let coverage = |cell, end| {
        figure(
            table,
            &format!("planted 50%\tcolor\t{cell}"),
            &format!("mean_coverage_{end}"),
        )
    };
    // More edges inside complexes help, noise hurts, and an added node cannot lower coverage.
    assert!(coverage("0.50\tmean", "before") > coverage("0.00\tmean", "before"));
    assert!(coverage("0.50\t0.10", "before") < coverage("0.50\t0.00", "before"));
    assert!(coverage("0.50\tmean", "gain") > 0.0);
    let share = figure(&files["differences.tsv"], "planted 40%", "share");
    assert!((0.395..=0.4).contains(&share), "{share}");
}

#[test]
fn the_study_takes_a_network_with_a_reference() {
    let files = results(REFINEMENT, &["edges.tsv", "--reference", "known.tsv"]);
    // The candidates are triangles, which hold 3/4 of one complex and all of the other.
    let row = "edges\tdegree\t0.00\t0.00";
    assert_eq!(
        figure(&files["table-sm-3.1b.tsv"], row, "mean_coverage_before"),
        0.875
    );
}

#[test]
fn every_detector_is_scored() {
    let planted = &results(DETECTORS, &[])["scores.tsv"];
    let composite = |method| {
        figure(
            planted,
            &format!("planted\tplanted\t{method}\t"),
            "composite",
        )
    };
    assert!(composite("auto") > composite("mcl") && composite("mcl") > composite("mcode"));
    let files = results(DETECTORS, &["edges.tsv", "--reference", "known.tsv"]);
    assert!(files["scores.md"].contains("| mcl | 3.000 / 1.000 (2) |"));
    assert_eq!(files["ablation.tsv"].lines().count(), 16);
}

#[test]
fn a_small_fit_finds_complexes_that_it_has_not_seen() {
    let files = results("fit-detector", &[]);
    assert!(Model::parse(&files["model.txt"]).is_some());
    assert!(figure(&files["networks-means.tsv"], "auto", "matched_f1") > 0.7);
}

fn standard() -> Vec<Benchmark> {
    Benchmark::standard()
        .unwrap()
        .expect("CHROMANET_DATA is set")
}

/// The models are those that `fit-detector` writes beside the built-in one.
/// Of the other programs that list an assembly once, the best reaches 1.16 and 0.256.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn auto_leads_on_organisms_that_its_fit_has_not_seen() {
    let benchmarks = standard();
    let without = |organism: &str| {
        let text = fs::read_to_string(format!("tests/held-out/without-{organism}.txt"))?;
        Ok(Model::parse(&text).ok_or("the model does not fit the detector; run fit-detector")?)
    };
    let held_out = HeldOut::of(&benchmarks, without).unwrap();
    let means = held_out.wholes.means().to_tsv();
    let mean = |column| figure(&means, "auto", column);
    assert!(
        mean("composite") >= 1.30 && mean("matched_f1") >= 0.30,
        "{means}"
    );
    assert_eq!(held_out.fragments, 0.0);

    let table = held_out.precision.to_tsv();
    let share = |row: &str| {
        row.split(['\t', ' '])
            .nth(3)
            .unwrap()
            .parse::<f64>()
            .unwrap()
    };
    assert!(
        table.lines().skip(1).map(share).is_sorted_by(|a, b| a < b),
        "{table}"
    );

    let cuts = Benchmark::cuts_of(&benchmarks).unwrap();
    let peer = Comparison::run(&cuts, &[("cohesive", &Cohesive::new())]).unwrap();
    let (ours, theirs) = (held_out.cuts.means().to_tsv(), peer.means().to_tsv());
    for column in ["composite", "matched_f1"] {
        assert!(
            figure(&ours, "auto", column) > figure(&theirs, "cohesive", column),
            "{ours}"
        );
    }
}

#[test]
fn recorded_scores_are_read_by_column_name() {
    let header = "# note\nmethod\tnetwork\treference\tpredicted\tfrac\tprecision\tmatched_f1\tacc\tsep\tmmr\tcomposite\tf1\tredundancy\n";
    let good = format!("{header}<x>\tedges.tsv\tknown.tsv\t7\t0\t0\t0.5\t0\t0\t0\t1.25\t0\t0\n");
    let bad = good.replace("1.25", "high");
    let folder = folder(&[
        ("edges.tsv", EDGES),
        ("known.tsv", KNOWN),
        ("good", &good),
        ("bad", &bad),
    ]);
    let benchmarks = Benchmark::recorded_in(&folder.path().join("good"), folder.path()).unwrap();
    let markdown = Comparison::run(&benchmarks, &[]).unwrap().markdown();
    assert!(markdown.contains("| &#60;x&#62; (recorded) | 1.250 / 0.500 (7) |"));
    let error = Benchmark::recorded_in(&folder.path().join("bad"), folder.path()).unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("bad: line 3: composite is no number")
    );
}

#[test]
fn a_network_without_known_complexes_is_an_error() {
    let folder = folder(&[("edges.tsv", EDGES)]);
    for program in [REFINEMENT, DETECTORS] {
        let outcome = example(program)
            .current_dir(&folder)
            .arg("edges.tsv")
            .assert()
            .code(2);
        assert!(
            String::from_utf8_lossy(&outcome.get_output().stderr)
                .contains("edges.tsv lists no complex")
        );
    }
}
