//! Files as databases and programs export them, against the counts in their manifest.

use std::fs;

use chromanet_ppi::{ReadOptions, inspect, read_complexes};

use crate::data;

/// The number before this word in a description such as `10 nodes, no edges`.
fn count(description: &str, word: &str) -> Option<usize> {
    let number = description.split_once(word)?.0.rsplit([' ', '(']).next()?;
    if number == "no" {
        Some(0)
    } else {
        number.parse().ok()
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn every_export_opens_with_its_counts() {
    let manifest = fs::read_to_string(data("benchmarks/MANIFEST.tsv")).unwrap();
    let rows = manifest.lines().filter(|row| row.starts_with("exports/"));
    let rows = Vec::from_iter(rows.map(|row| Vec::from_iter(row.split('\t'))));
    assert_eq!(
        rows.len(),
        fs::read_dir(data("benchmarks/exports")).unwrap().count()
    );
    for row in rows {
        let (path, about) = (data(&format!("benchmarks/{}", row[0])), row[1]);
        let report = inspect(&path, &ReadOptions::new());
        if about.ends_with("not a network") {
            let message = report.unwrap_err().message().to_owned();
            assert!(message.contains("table of measurements"), "{message}");
            continue;
        }
        let report = report.unwrap_or_else(|error| panic!("{error}"));
        let nodes = if about.contains("nodes = interactors") {
            report.interactors()
        } else {
            report.nodes()
        };
        let found = [
            (" nodes", nodes),
            (" edges", report.edges()),
            (" clusters", report.records() as usize),
        ];
        for (word, found) in found {
            let wanted = count(about, word);
            assert!(
                wanted.map_or(found > 0, |wanted| wanted == found),
                "{}: {found}{word}",
                row[0]
            );
        }
    }
}

/// The rules of a table's layout must take no member of a real plain list for a label.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn plain_references_keep_every_name() {
    for name in [
        "arabidopsis_go_complexes",
        "complexportal_human",
        "corum_human",
        "fly_go_complexes",
        "worm_epic_reference",
        "yeast_cyc2008",
    ] {
        let path = data(&format!("benchmarks/complexes/{name}.txt"));
        let (text, file) = (
            fs::read_to_string(&path).unwrap(),
            read_complexes(&path, &ReadOptions::new()).unwrap(),
        );
        let found = file
            .complexes()
            .iter()
            .map(|complex| complex.members().join("\t"));
        assert!(found.eq(text.lines()), "{name}");
    }
}
