//! The problems of a sparse matrix. Star coloring, acyclic coloring and bicoloring are no rules on
//! pairs, so they go their own way.

use std::time::Instant;

use chromanet_color::problems::{Bounded, Derivative, Order, Reason};
use chromanet_color::search::{Budget, Proof};
use chromanet_graph::clique::Meter;
use serde::Serialize;

use super::check::algorithm;
use super::fewest::Run;
use super::found::Found;
use super::result::class_sizes;
use super::{Algorithm, Color, Colored, Instance, Problem};
use crate::jobs::{Error, Message, Result, Setting};

/// The algorithms that make one pass, with their orders.
const ORDERS: [(Algorithm, Order); 4] = [
    (Algorithm::Natural, Order::Natural),
    (Algorithm::LargestFirst, Order::LargestFirst),
    (Algorithm::SmallestLast, Order::SmallestLast),
    (Algorithm::Dsatur, Order::Saturation),
];

/// The size of a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Matrix {
    rows: usize,
    columns: usize,
    entries: usize,
}

impl Matrix {
    pub(super) fn of(matrix: &Derivative) -> Self {
        let ((rows, columns), entries) = (matrix.shape(), matrix.entries().len());
        Self {
            rows,
            columns,
            entries,
        }
    }

    getters! {
        /// The number of rows.
        rows: usize,
        /// The number of columns.
        columns: usize,
        /// The number of distinct entries, in both triangles.
        entries: usize,
    }
}

/// How many of a bicoloring's colors are on each side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Sides {
    rows: usize,
    columns: usize,
}

impl Sides {
    getters! {
        /// The colors of the rows.
        rows: usize,
        /// The colors of the columns.
        columns: usize,
    }
}

impl Instance {
    /// The number of items of each color. A bicoloring has its columns' and then its rows', as one
    /// number on both sides is two colors.
    pub(in crate::jobs) fn classes(&self, colors: &[Option<u32>]) -> (Vec<usize>, Option<Sides>) {
        let Some(rows) = self.rows_before_columns() else {
            return (class_sizes(colors), None);
        };
        let (rows, columns) = (class_sizes(&colors[..rows]), class_sizes(&colors[rows..]));
        let sides = Sides {
            rows: rows.len(),
            columns: columns.len(),
        };
        ([columns, rows].concat(), Some(sides))
    }

    /// For a bicoloring, the number of rows, which are its first items.
    pub(in crate::jobs) fn rows_before_columns(&self) -> Option<usize> {
        let matrix = self.stored_matrix()?;
        (self.problem() == Problem::Bicoloring).then(|| matrix.shape().0)
    }

    /// Refuses what only a rule on pairs can take: its own requests, and these flags if given.
    pub(in crate::jobs) fn check_pairwise(&self, flags: &[(&'static str, bool)]) -> Result<()> {
        let requests = [
            ("fixed", !self.requests.fixed.is_empty()),
            ("allowed", !self.requests.allowed.is_empty()),
            ("start", self.requests.start.is_some()),
            ("order", self.requests.order.is_some()),
        ];
        match requests.iter().chain(flags).find(|flag| flag.1) {
            Some(&(name, _)) if !self.problem().is_pairwise() => {
                Err(self.unfit(Setting::new(name)))
            }
            _ => Ok(()),
        }
        .map_err(|message| Error::settings(message + "; leave it out"))
    }

    fn unfit(&self, setting: Setting) -> Message {
        setting + " does not go with " + self.problem().setting()
    }
}

impl Color {
    pub(super) fn check_derivative(&self, instance: &Instance) -> Result<()> {
        instance.check_pairwise(&[
            ("partial", self.partial),
            ("balance", self.balance),
            ("certificate", self.certificate),
            ("brelaz", self.brelaz),
        ])?;
        let passes = ORDERS.map(|(name, _)| name);
        let known = [&passes[..], &[Algorithm::Greedy, Algorithm::Best]].concat();
        match self.algorithm {
            Some(asked) if !instance.problem().is_pairwise() && !known.contains(&asked) => {
                let names: Vec<String> = known.iter().map(Algorithm::to_string).collect();
                let advice = format!("; choose from {}", names.join(", "));
                Err(Error::settings(instance.unfit(algorithm(asked)) + advice))
            }
            _ => Ok(()),
        }
    }
}

impl Run<'_> {
    pub(super) fn derivative(&mut self, budget: Budget) -> Result<Found> {
        let matrix = self.instance.derivative()?;
        if self.algorithm == Algorithm::Best {
            return self.search_derivative(&matrix, budget);
        }
        self.context.stage("coloring");
        let mut clock = self.pass_clock();
        let found = match ORDERS.iter().find(|pass| pass.0 == self.algorithm) {
            Some(&(_, order)) => {
                let (colors, end) = (matrix.color_within(order, &mut clock), Instant::now());
                let bound = matrix.bound();
                self.bounding = end.elapsed();
                self.bounded(colors, &bound)
            }
            None => {
                let found = matrix.greedy_within(&mut clock);
                self.bounded(found.coloring().clone(), &found)
            }
        };
        self.note_halt(clock)?;
        Ok(found)
    }

    fn search_derivative(&mut self, matrix: &Derivative, budget: Budget) -> Result<Found> {
        let found = match self.solver(budget, "coloring").derivative(matrix) {
            Ok(found) => found,
            Err(error) => {
                let (failed, bound) = (self.failed(error)?, matrix.bound());
                return Ok(Found {
                    lower_bound: failed.lower_bound.max(bound.lower_bound()),
                    clique: bound.clique().to_vec(),
                    ..failed
                });
            }
        };
        if found.was_too_large() {
            self.fall_back("there are too many nodes and colors", Algorithm::Greedy);
        }
        Ok(self.bounded(found.coloring().clone(), &found))
    }

    fn bounded<C>(&self, colors: Vec<Option<u32>>, bound: &Bounded<C>) -> Found {
        Found {
            lower_bound: bound.lower_bound(),
            reason: bound.proof().unwrap_or(Reason::Graph(Proof::Search)),
            ..Found::by_clique(self.algorithm, Ok(colors), bound.clique().to_vec())
        }
    }
}

impl Colored {
    /// For the columns or rows of a matrix: each other problem on which one pass takes at most half
    /// as many colors, with that number, the fewest first. It makes those passes now.
    ///
    /// Only the pattern is known, so a symmetric problem applies only if the values are symmetric.
    pub fn alternatives(&self) -> Vec<(Problem, usize)> {
        let (own, matrix) = (self.instance().problem(), self.instance().stored_matrix());
        let is_plain = own.is_pairwise() && self.partial().is_none();
        let Some((matrix, colors)) = matrix.zip(self.colors()).filter(|_| is_plain) else {
            return Vec::new();
        };
        // A Jacobian takes as many colors as an average row or column has entries, and one pass over
        // a Hessian is seldom far below that.
        let (rows, columns) = matrix.shape();
        if colors * rows.max(columns) < 2 * matrix.entries().len() {
            return Vec::new();
        }
        let count = |problem: Problem| {
            let other = Derivative::new(problem.scheme()?, rows, columns, matrix.entries()).ok()?;
            let first_pass = other.greedy_within(&mut Meter::unlimited().fork(0));
            Some((problem, first_pass.color_count()))
        };
        let others = Problem::ALL.iter().copied().filter(|&other| other != own);
        let mut found: Vec<_> = others.filter_map(count).collect();
        found.retain(|&(_, count)| count > 0 && 2 * count <= colors);
        found.sort_by_key(|&(_, count)| count);
        found
    }
}
