//! The paper's study of protein interaction networks: its Tables SM-2.3 to SM-2.5, and each
//! network's colors beside those of rewired copies, for every Pe and Pr.

mod chance;
mod concurrency;
mod dataset;
mod expansions;
mod figures;
mod tables;
mod variants;

use chromanet::graph::Colorer;

pub use self::concurrency::ConcurrencyStudy;
pub use self::dataset::Dataset;
use crate::support::{Output, Result, Table};

/// The paper's probabilities of an edge between two members of a complex, beyond its tree.
pub const PE: [f64; 3] = [0.0, 0.25, 0.5];
/// The paper's shares of rewired edges. Each step of noise builds on the one before.
pub const PR: [f64; 4] = [0.0, 0.02, 0.04, 0.10];

/// The size of the study.
#[derive(Clone, Copy, Debug)]
pub struct Study {
    /// The seed of all random draws.
    pub seed: u64,
    /// Rewired copies of each network, at each Pe and Pr.
    pub copies: usize,
    /// Copies for the null that holds clustering, half from each of its starts.
    pub clustered_copies: usize,
    /// That null is slow, and is run only on networks of at most this many edges.
    pub clustered_edges: usize,
}

impl Study {
    /// The full study.
    pub fn full(seed: u64) -> Self {
        Self {
            seed,
            copies: 50,
            clustered_copies: 40,
            clustered_edges: 10_000,
        }
    }

    /// A study that takes seconds, and has too few copies to conclude anything.
    pub fn quick(seed: u64) -> Self {
        Self {
            copies: 4,
            clustered_copies: 2,
            clustered_edges: 1000,
            ..Self::full(seed)
        }
    }

    /// Writes every table and figure, and returns the tables that sum them up. The datasets are
    /// numbered from 1, and a network's label is its dataset's number + Pe + Pr. The `screens` of
    /// raw pull-downs join them only in the table of expansions.
    ///
    /// # Errors
    /// If the colorer fails, or a file cannot be written.
    pub fn run(
        &self,
        datasets: &[Dataset],
        screens: &[Dataset],
        colorer: &dyn Colorer,
        output: &Output,
    ) -> Result<Vec<Table>> {
        let variants = variants::measure(self, datasets, colorer)?;
        output.table("networks", &variants::table(datasets, &variants))?;
        figures::write(datasets, &variants, output)?;
        let expansions = expansions::table(self, datasets.iter().chain(screens), colorer)?;
        let summaries = [
            ("table-sm-2.3", tables::files(datasets)),
            ("table-sm-2.4", tables::fixed_traits(datasets)),
            ("table-sm-2.5", tables::edges(datasets, &variants)),
            ("against-degrees", variants::summary(datasets, &variants)),
            ("against-clustering", chance::table(self, datasets)?),
            ("expansions", expansions),
        ];
        for (name, table) in &summaries {
            output.table(name, table)?;
        }
        Ok(summaries.map(|summary| summary.1).into())
    }
}
