//! Every file against the counts of an independent reader, in `EXPECTED.tsv`.

use std::fs;
use std::path::Path;

use chromanet_ppi::{Expansion, ReadOptions, Report, inspect};

use crate::data;

/// Where our rules give another count than the independent reader's: the file, the columns with
/// our counts, and why.
type Difference = (&'static str, &'static [(&'static str, u64)], &'static str);

const DIFFERENCES: &[Difference] = &[
    (
        "xml/bind_253.xml",
        &[("binary", 0), ("self", 1), ("nodes", 0)],
        "both ids have one UniProt accession and organism: a homodimer",
    ),
    (
        "xml/bind_paxtools.xml",
        &[("nodes", 5)],
        "two ids of human Max have one RefSeq accession",
    ),
    (
        "xml/hybrigenics_HpDemo.xml",
        &[("nodes", 14)],
        "two ids have one Swiss-Prot accession",
    ),
    (
        "xml/intact_16141327_experimentalInteractor.xml",
        &[("nodes", 3)],
        "one enzyme and two inhibitors get a new id at each mention",
    ),
    (
        "xml/matrixdb_20080609.xml.gz",
        &[("nodes", 248)],
        "each molecule gets a new id at each mention",
    ),
    (
        "xml/mips_2007_test.xml.gz",
        &[("binary", 1720), ("self", 94), ("nodes", 925)],
        "some accessions appear under several labels in one organism",
    ),
    (
        "mitab/dip_test1.mitab",
        &[("nodes", 3)],
        "one identifier appears both with and without a space before it",
    ),
    (
        "yeast/complexportal_559292.tsv",
        &[("records", 620)],
        "its header has no #, and is no complex",
    ),
];

fn measured(report: &Report, column: &str) -> u64 {
    match column {
        "records" => report.records(),
        "negative" => report
            .skipped()
            .find(|s| s.reason().to_string() == "negative interaction")
            .map_or(0, |s| s.count()),
        "binary" => report.binary(),
        "complex" => report.complex(),
        "self" => report.self_interactions(),
        "nodes" => report.nodes() as u64,
        "edges" => report.edges() as u64,
        _ => panic!("unknown column {column}"),
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn counts_equal_the_independent_readers_or_differ_for_a_known_reason() {
    let table = fs::read_to_string(data("ppi/EXPECTED.tsv")).unwrap();
    let mut rows = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| Vec::from_iter(line.split('\t')));
    let columns = rows.next().unwrap();
    // That reader takes each MITAB row for an edge, whatever its type.
    let as_listed = ReadOptions::new()
        .with_genetic(true)
        .with_expansion(Expansion::Spoke);
    let mut files = 0;
    for row in rows {
        let report = inspect(data(&format!("ppi/{}", row[0])), &as_listed).unwrap();
        let known = DIFFERENCES.iter().find(|known| known.0 == row[0]);
        let (ours, why) = known.map_or((&[][..], ""), |known| (known.1, known.2));
        for (column, cell) in columns
            .iter()
            .zip(&row)
            .take(8)
            .skip(1)
            .filter(|c| !c.1.is_empty())
        {
            let own = ours.iter().find(|own| own.0 == *column).map(|own| own.1);
            let expected = own.unwrap_or(cell.parse().unwrap());
            assert_eq!(
                measured(&report, column),
                expected,
                "{column} of {} {why}",
                row[0]
            );
        }
        files += 1;
    }
    assert!(files >= 70, "only {files} files are listed");
}

/// Opens the files in the folders under `folder`, and counts them.
fn open_all(folder: &Path) -> usize {
    let list = |folder: &Path| {
        fs::read_dir(folder)
            .unwrap()
            .map(|entry| entry.unwrap().path())
    };
    let files = list(folder)
        .filter(|path| path.is_dir())
        .flat_map(|inner| list(&inner));
    let opens = |file: &_| inspect(file, &ReadOptions::new()).unwrap().records() > 0;
    files
        .inspect(|file| assert!(opens(file), "{}", file.display()))
        .count()
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn every_file_opens_with_no_option() {
    assert!(open_all(&data("ppi")) >= 70 && open_all(&data("graphs")) >= 40);
}
