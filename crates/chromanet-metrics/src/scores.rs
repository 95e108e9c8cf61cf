//! Every metric, from one pass over the predictions.

use chromanet_graph::Complex;

use crate::overlaps::{Cell, MATCH, Overlaps};
use crate::{matching, redundancy};

/// The matching ratio may pair two complexes whose overlap score is above this.
const PAIR: f64 = 0.2;

/// The quality of a prediction by every metric. Higher is better, except for
/// [`Self::redundancy`] and [`Self::fragments`], and none is ever NaN.
///
/// With the `serde` feature it serializes as one object, with a key for each method below.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Scores {
    references: usize,
    predicted: usize,
    frac: f64,
    precision: f64,
    f1: f64,
    sn: f64,
    ppv: f64,
    acc: f64,
    sep: f64,
    mmr: f64,
    composite: f64,
    mean_coverage: f64,
    median_coverage: f64,
    matched_f1: f64,
    redundancy: f64,
    fragments: f64,
}

impl Scores {
    /// Scores two lists that number their nodes alike, both exactly as given. To follow the
    /// published protocol, go through [`Protocol`](crate::Protocol).
    pub fn of(predicted: &[Complex], reference: &[Complex]) -> Self {
        let mut overlaps = Overlaps::new(reference);
        let mut totals = Totals::new(reference.len());
        for prediction in predicted {
            totals.add(overlaps.column(prediction));
        }
        totals.scores(predicted, reference)
    }

    /// The number of reference complexes.
    pub fn references(&self) -> usize {
        self.references
    }

    /// The number of predicted complexes.
    pub fn predicted(&self) -> usize {
        self.predicted
    }

    /// The share of references that some prediction matches at ω > 0.25.
    pub fn frac(&self) -> f64 {
        self.frac
    }

    /// The share of predictions that some reference matches at ω > 0.25.
    pub fn precision(&self) -> f64 {
        self.precision
    }

    /// The harmonic mean of [`Self::frac`] and [`Self::precision`].
    pub fn f1(&self) -> f64 {
        self.f1
    }

    /// Sensitivity: the share of the references' members that lie in their best predictions.
    pub fn sn(&self) -> f64 {
        self.sn
    }

    /// Positive predictive value: the share of all overlap that predictions have with their best
    /// references.
    pub fn ppv(&self) -> f64 {
        self.ppv
    }

    /// Accuracy: the geometric mean of [`Self::sn`] and [`Self::ppv`].
    pub fn acc(&self) -> f64 {
        self.acc
    }

    /// Separation: how nearly references and predictions correspond one to one.
    pub fn sep(&self) -> f64 {
        self.sep
    }

    /// The maximum matching ratio, over pairs with ω > 0.2.
    pub fn mmr(&self) -> f64 {
        self.mmr
    }

    /// The sum of [`Self::frac`], [`Self::acc`] and [`Self::mmr`], from 0 to 3.
    pub fn composite(&self) -> f64 {
        self.composite
    }

    /// The mean over references of the largest share that one prediction holds.
    pub fn mean_coverage(&self) -> f64 {
        self.mean_coverage
    }

    /// The median over references of the largest share that one prediction holds.
    pub fn median_coverage(&self) -> f64 {
        self.median_coverage
    }

    /// `2k / (n + m)`, where at most `k` references can each be given a prediction of their own at
    /// ω > 0.25. Unlike [`Self::f1`], it falls when a complex is listed again.
    pub fn matched_f1(&self) -> f64 {
        self.matched_f1
    }

    /// The share of predictions that match an earlier one at ω > 0.25. Lower is better.
    pub fn redundancy(&self) -> f64 {
        self.redundancy
    }

    /// The share of predictions that have in common with an earlier one more than half of the
    /// smaller of the two. Lower is better. Unlike [`Self::redundancy`], it sees a small piece of a
    /// large complex.
    pub fn fragments(&self) -> f64 {
        self.fragments
    }
}

/// What one reference shares with the predictions so far.
#[derive(Clone, Default)]
struct RowTotals {
    largest: usize,
    sum: usize,
    /// Σ T² / column sum.
    squares: f64,
    matched: bool,
}

/// The sums from which every metric follows.
#[derive(Default)]
struct Totals {
    rows: Vec<RowTotals>,
    pairs: Vec<matching::Row>,
    columns: usize,
    matched_columns: usize,
    column_maxima: usize,
}

impl Totals {
    fn new(references: usize) -> Self {
        Self {
            rows: vec![RowTotals::default(); references],
            pairs: vec![Vec::new(); references],
            ..Self::default()
        }
    }

    fn add(&mut self, column: &[Cell]) {
        let sum: usize = column.iter().map(|cell| cell.shared).sum();
        for cell in column {
            let row = &mut self.rows[cell.reference];
            row.largest = row.largest.max(cell.shared);
            row.sum += cell.shared;
            row.squares += cell.shared as f64 * share(cell.shared, sum);
            row.matched |= cell.overlap > MATCH;
            if cell.overlap > PAIR {
                self.pairs[cell.reference].push((self.columns, cell.overlap));
            }
        }
        self.columns += 1;
        self.matched_columns += usize::from(column.iter().any(|cell| cell.overlap > MATCH));
        self.column_maxima += column.iter().map(|cell| cell.shared).max().unwrap_or(0);
    }

    /// The size of the largest one-to-one matching of references and predictions that match.
    fn matched_pairs(&self) -> f64 {
        let unweighted = |row: &matching::Row| {
            let matches = row.iter().filter(|&&(_, overlap)| overlap > MATCH);
            matches.map(|&(column, _)| (column, 1.0)).collect()
        };
        let rows: Vec<_> = self.pairs.iter().map(unweighted).collect();
        matching::heaviest(&rows, self.columns)
    }

    fn scores(&self, predicted: &[Complex], reference: &[Complex]) -> Scores {
        let (rows, n, m) = (self.rows.iter(), self.rows.len(), self.columns);
        let frac = share(rows.clone().filter(|row| row.matched).count(), n);
        let precision = share(self.matched_columns, m);
        let members = reference.iter().map(Complex::len).sum();
        let sn = share(rows.clone().map(|row| row.largest).sum(), members);
        let ppv = share(self.column_maxima, rows.clone().map(|row| row.sum).sum());
        let acc = (sn * ppv).sqrt();
        let separation = rows.clone().map(|row| ratio(row.squares, row.sum as f64));
        let mmr = ratio(matching::heaviest(&self.pairs, m), n as f64);
        let coverage = |(row, complex): (&RowTotals, &Complex)| share(row.largest, complex.len());
        let coverages: Vec<f64> = rows.zip(reference).map(coverage).collect();
        Scores {
            references: n,
            predicted: m,
            frac,
            precision,
            f1: ratio(2.0 * frac * precision, frac + precision),
            sn,
            ppv,
            acc,
            sep: ratio(separation.sum(), (n as f64 * m as f64).sqrt()),
            mmr,
            composite: frac + acc + mmr,
            mean_coverage: ratio(coverages.iter().sum(), n as f64),
            median_coverage: median(coverages),
            matched_f1: ratio(2.0 * self.matched_pairs(), (n + m) as f64),
            redundancy: share(redundancy::repeats(predicted), m),
            fragments: share(redundancy::fragments(predicted), m),
        }
    }
}

fn ratio(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { 0.0 }
}

fn share(part: usize, whole: usize) -> f64 {
    ratio(part as f64, whole as f64)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_unstable_by(f64::total_cmp);
    match values.len() {
        0 => 0.0,
        count => (values[(count - 1) / 2] + values[count / 2]) / 2.0,
    }
}
