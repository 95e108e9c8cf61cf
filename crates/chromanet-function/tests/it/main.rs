//! The readers on small files, and the enrichment against a naive one.

mod enrichment;
mod reading;
mod tables;

use chromanet_function::{Annotations, Ontology, ReadOptions, Source};

/// A GAF file from rows of `accession symbol qualifier term aspect synonyms`; `-` is an empty cell.
fn gaf(rows: &[&str]) -> String {
    let row = |row: &&str| {
        let cells = row
            .split(' ')
            .map(|cell| if cell == "-" { "" } else { cell });
        let [id, symbol, qualifier, term, aspect, synonyms] = Vec::from_iter(cells)[..] else {
            panic!("{row} does not have six cells");
        };
        format!(
            "DB\t{id}\t{symbol}\t{qualifier}\t{term}\tREF:1\tIDA\t\t{aspect}\t\t{synonyms}\t\
             protein\ttaxon:1\t20200101\tDB\t\t\n"
        )
    };
    "!gaf-version: 2.2\n".to_owned() + &String::from_iter(rows.iter().map(row))
}

fn annotations(text: &str) -> Annotations {
    Annotations::read(Source::bytes(text), &ReadOptions::new())
        .unwrap()
        .into_data()
}

fn ontology(text: &str) -> Ontology {
    Ontology::read(Source::bytes(text), &ReadOptions::new())
        .unwrap()
        .into_data()
}
