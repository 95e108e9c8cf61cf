//! The tables of known programs. A new producer is a new row of [`PRODUCERS`].

use std::collections::HashMap;

use crate::IdKind::{self, Entrez, Gene, Primary, RefSeq, UniProt};
use crate::number::is_number;
use crate::table::header::numbered_from;
use crate::table::titles::is_relation;
use crate::table::{Cells, Table};

/// How one program lays out its table. A column is a title in lower case, with only its letters
/// and digits, or a number from 1.
pub(super) struct Producer {
    /// The titles that give it away, beside its last pair of ends.
    marks: &'static [&'static str],
    /// The test that gives it away, if it has no header.
    shape: Option<fn(&Table) -> bool>,
    /// The pairs of columns that may be the ends, with their kind of identifier.
    pub(super) ends: &'static [([&'static str; 2], IdKind)],
    /// Whether the first end is the bait.
    pub(super) has_baits: bool,
    /// If it lists raw pull-downs under no titles: the places of the run, the count and any length.
    pub(super) raw: &'static [usize],
    /// The columns that may be the weight, the best first.
    pub(super) weights: &'static [&'static str],
    /// Whether its users give a least score in thousandths.
    pub(super) in_thousandths: bool,
    /// If it also lists the pairs that it rejects: the titles of the column that tells, and what the
    /// others have there.
    pub(super) cut: Option<(&'static [&'static str], &'static str)>,
}

const BASE: Producer = Producer {
    marks: &[],
    shape: None,
    ends: &[],
    has_baits: false,
    raw: &[],
    weights: &[],
    in_thousandths: false,
    cut: None,
};

const PRODUCERS: &[Producer] = &[
    // BioPlex's lists of interactions.
    Producer {
        marks: &["genea", "symbola"],
        ends: &[
            (["genea", "geneb"], Entrez),
            (["symbola", "symbolb"], Gene),
            (["uniprota", "uniprotb"], UniProt),
        ],
        weights: &["pint", "pinteraction"],
        ..BASE
    },
    // SAINTexpress. The user names the baits, by symbol or as the preys are.
    Producer {
        ends: &[(["bait", "preygene"], Gene), (["bait", "prey"], Primary)],
        has_baits: true,
        weights: &["saintscore", "avgp"],
        cut: Some((&["bfdr", "fdr"], "<=0.05")),
        ..BASE
    },
    // SAINTexpress, cut down to the preys' genes.
    Producer {
        ends: &[(["bait", "preygene"], Gene)],
        has_baits: true,
        weights: &["saintscore", "avgp"],
        cut: Some((&["bfdr", "fdr"], "<=0.05")),
        ..BASE
    },
    // BioPlex's pairs, where the bait is called the target.
    Producer {
        ends: &[(["target", "prey"], Primary)],
        has_baits: true,
        weights: &["pint"],
        ..BASE
    },
    // STRING's web site, in its two exports.
    Producer {
        marks: &["node1stringid"],
        ends: &[(["node1", "node2"], Gene)],
        weights: &["combinedscore"],
        in_thousandths: true,
        ..BASE
    },
    Producer {
        marks: &["node1accession"],
        ends: &[(["node1", "node2"], Gene)],
        weights: &["score"],
        in_thousandths: true,
        ..BASE
    },
    // STRING's web service.
    Producer {
        ends: &[
            (["stringida", "stringidb"], Primary),
            (["preferrednamea", "preferrednameb"], Gene),
        ],
        weights: &["score"],
        in_thousandths: true,
        ..BASE
    },
    // HPRD's flat file.
    Producer {
        shape: Some(is_hprd),
        ends: &[(["1", "4"], Gene), (["3", "6"], RefSeq)],
        ..BASE
    },
    // HIPPIE.
    Producer {
        shape: Some(is_hippie),
        ends: &[(["1", "3"], Primary), (["2", "4"], Entrez)],
        weights: &["5"],
        ..BASE
    },
    // SAINT's input: a run, its bait, a prey and a count. HGSCore's adds the prey's length.
    Producer {
        shape: Some(is_runs),
        ends: &[(["2", "3"], Primary)],
        has_baits: true,
        raw: &[0, 3, 4],
        ..BASE
    },
];

/// The producer whose table this is.
pub(super) fn of(table: &Table) -> Option<&'static Producer> {
    PRODUCERS.iter().find(|producer| match producer.shape {
        Some(has_shape) => {
            (table.titles.is_none() || numbered_from(table) == Some(0)) && has_shape(table)
        }
        None => {
            let ends = producer.ends.last().into_iter().flat_map(|ends| &ends.0);
            let mut needed = producer.marks.iter().chain(ends);
            needed.all(|title| table.titled(title).is_some())
        }
    })
}

/// The place of one of a producer's columns.
pub(super) fn column(table: &Table, name: &str) -> Option<usize> {
    match name.parse::<usize>() {
        Ok(number) => Some(number - 1),
        Err(_) => table.titled(name),
    }
}

fn is_hprd(table: &Table) -> bool {
    let is_protein = |cell: &&str| cell.get(1..3) == Some("P_");
    let is_end = |c: usize| {
        let (ids, proteins) = (&table.columns[c + 1], &table.columns[c + 2]);
        ids.is_numeric() && proteins.values.iter().any(is_protein)
    };
    table.columns.len() == 8 && is_end(0) && is_end(3)
}

fn is_hippie(table: &Table) -> bool {
    let [a, a_id, b, b_id, score, rest @ ..] = &table.columns[..] else {
        return false;
    };
    let are_ends = a.is_text() && b.is_text() && a_id.is_numeric() && b_id.is_numeric();
    are_ends && score.has_fractions() && rest.len() <= 1
}

/// Each run has one bait and several preys.
fn is_runs(table: &Table) -> bool {
    let [runs, baits, preys, counts, lengths @ ..] = &table.columns[..] else {
        return false;
    };
    // Controls may be numbered, and are then their own baits.
    let is_named = |row: &&Cells| row.get(0) == row.get(1) || !is_number(row.get(1));
    // An intensity has fractions too, but no score is so large.
    let is_large = |cell: &&str| cell.parse().is_ok_and(|number: f64| number > 1000.0);
    let mut bait_of = HashMap::new();
    let mut rows = table.rows.iter();
    runs.repeats()
        && (baits.is_text() || (preys.is_text() && table.rows.iter().all(is_named)))
        && !baits.distinct.iter().any(|cell| is_relation(cell))
        && preys.distinct.len() > baits.distinct.len()
        && !preys.has_fractions()
        && counts.is_mostly_numeric()
        && (!counts.has_fractions() || counts.values.iter().any(is_large))
        && lengths.len() <= 1
        && lengths
            .iter()
            .all(|lengths| lengths.is_numeric() && !lengths.has_fractions())
        && rows.all(|row| *bait_of.entry(row.get(0)).or_insert(row.get(1)) == row.get(1))
}
