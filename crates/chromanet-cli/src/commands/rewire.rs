//! `chromanet rewire`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::Output;
use chromanet::jobs::rewire::{self, Mode};
use clap::{ArgGroup, Args};

use super::convert::OUTPUT_HELP;
use crate::failure::Result;
use crate::input::{NetworkArgs, probability, summary_of};
use crate::session::Session;
use crate::text::figure;
use crate::wording::choice_of;

/// Move a network's edges at random, keeping every node's name and degree
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("how").required(true))]
#[command(
    after_help = "Example:\n  chromanet rewire network.tsv --target-assortativity -0.2 --output rewired.tsv"
)]
pub(crate) struct Rewire {
    /// Rewire throughout, in this way
    #[arg(long, value_parser = choice_of!(Mode), group = "how")]
    mode: Option<Mode>,
    /// Rewire until the assortativity is this, or as near as it gets
    #[arg(long, value_name = "R", group = "how", allow_negative_numbers = true)]
    target_assortativity: Option<f64>,
    /// Move this share of the edges, as noise
    #[arg(long, value_name = "P", group = "how", value_parser = probability, allow_negative_numbers = true)]
    fraction: Option<f64>,
    /// Attempts at a swap for each edge, under --mode
    #[arg(long, value_name = "N", conflicts_with_all = ["target_assortativity", "fraction"])]
    attempts_per_edge: Option<u64>,
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
    #[command(flatten)]
    network: NetworkArgs,
}

impl Rewire {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_outputs([&self.output], self.network.paths())?;
        let input = self.network.read(session)?;
        let answer = rewire::Rewire::new()
            .with_mode(self.mode)
            .with_target_assortativity(self.target_assortativity)
            .with_fraction(self.fraction)
            .with_attempts_per_edge(self.attempts_per_edge)
            .run(&input, session.context())?;
        let [before, after] = [answer.assortativity_before(), answer.assortativity_after()]
            .map(|r| figure(r, "the edge ends have one degree"));
        let summary = summary_of(&input).rows([
            ("Assortativity", format!("{before} before, {after} after")),
            ("Swaps", answer.swaps().to_string()),
            ("Edges changed", format!("{:.3}", answer.edges_changed())),
        ]);
        session.save_and_answer(
            (Some(&self.output), Output::network(answer.network())),
            &answer,
            summary,
        )
    }
}
