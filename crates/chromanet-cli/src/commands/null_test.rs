//! `chromanet null-test`

use std::process::ExitCode;

use chromanet::null_test::{Null, NullTest, Outcome};
use clap::{Args, ValueEnum};

use crate::failure::Result;
use crate::input::{Given, NetworkArgs};
use crate::session::Session;
use crate::text::{Row, figure};

/// Set the colors that a network needs against those of rewired copies
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet null-test network.tsv --null clustering --samples 100"
)]
pub(crate) struct NullTestCommand {
    #[command(flatten)]
    test: NullArgs,
    /// Steps of search on the network and on each copy [default: 20000]
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Debug, Args)]
pub(super) struct NullArgs {
    /// What the rewired copies keep
    #[arg(long, value_enum, default_value_t)]
    null: NullChoice,
    /// Number of rewired copies [default: 100, fewer on large networks; 40 for clustering]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    samples: Option<u32>,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum)]
enum NullChoice {
    /// Every node's degree
    #[default]
    Degrees,
    /// Every node's degree, and the number of triangles within 1%
    Clustering,
}

impl NullArgs {
    pub(super) fn test(&self) -> NullTest {
        let null = match self.null {
            NullChoice::Degrees => Null::Degrees,
            NullChoice::Clustering => Null::Clustering,
        };
        NullTest::new().with_null(null).given(
            self.samples.map(|samples| samples as usize),
            NullTest::with_samples,
        )
    }
}

impl NullTestCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let test = self
            .test
            .test()
            .with_seed(session.seed())
            .given(self.steps, NullTest::with_steps);
        let outcome = test
            .with_control(session.stage("rewiring"))
            .run(input.graph())?;
        session.warn(outcome.warnings());
        session.answer(
            input.beside(&outcome),
            input
                .summary()
                .paragraph(&outcome.to_string())
                .rows(rows(&outcome)),
        )
    }
}

pub(super) fn rows(outcome: &Outcome) -> Vec<Row> {
    let shown = |value| figure(value, "nothing to measure");
    let pair = |own: String, copies| format!("network {own}, copies {}", shown(copies));
    vec![
        (
            "Copies",
            (outcome.samples() - outcome.discarded()).to_string(),
        ),
        (
            "Colors",
            pair(outcome.observed().to_string(), outcome.null_mean()),
        ),
        (
            "Lower bound",
            pair(
                outcome.observed_lower_bound().to_string(),
                outcome.null_lower_bound(),
            ),
        ),
        (
            "Transitivity",
            pair(
                shown(outcome.observed_transitivity()),
                outcome.null_transitivity(),
            ),
        ),
        ("Edges changed", shown(outcome.edges_changed())),
        (
            "p-values",
            format!(
                "{:.4} for fewer colors, {:.4} for more",
                outcome.p_fewer(),
                outcome.p_more()
            ),
        ),
    ]
}
