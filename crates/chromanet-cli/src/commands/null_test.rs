//! `chromanet null-test`

use std::process::ExitCode;

use chromanet::chance::Null;
use chromanet::jobs::null_test::TestColors;
use chromanet::null_test::Outcome;
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, summary_of};
use crate::session::Session;
use crate::text::{Row, figure};
use crate::wording::choice_of;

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
    #[arg(long, value_parser = choice_of!(Null), default_value_t)]
    pub(super) null: Null,
    /// Number of rewired copies [default: 100, fewer on large networks; 40 for clustering]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub(super) samples: Option<u32>,
}

impl NullArgs {
    fn job(&self) -> TestColors {
        let samples = self.samples.map(|samples| samples as usize);
        TestColors::new().with_null(self.null).with_samples(samples)
    }
}

impl NullTestCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let answer = self
            .test
            .job()
            .with_steps(self.steps)
            .run(&input, session.context())?;
        let summary = summary_of(&input).paragraph(&answer.to_string());
        session.answer(&answer, summary.rows(rows(&answer)))
    }
}

fn rows(outcome: &Outcome) -> Vec<Row> {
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
