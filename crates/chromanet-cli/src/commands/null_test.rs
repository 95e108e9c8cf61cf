//! `chromanet null-test`

use std::process::ExitCode;

use chromanet::jobs::null_test::TestColors;
use chromanet::null_test::Outcome;
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, summary_of};
use crate::session::Session;
use crate::text::{Row, figure};

/// Set the colors that a network needs against those of rewired copies
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet null-test network.tsv --null clustering --samples 100"
)]
pub(crate) struct NullTestCommand {
    #[command(flatten)]
    job: TestColors,
    #[command(flatten)]
    network: NetworkArgs,
}

impl NullTestCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let answer = self.job.run(&input, session.context())?;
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
