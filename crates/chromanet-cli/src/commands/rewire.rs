//! `chromanet rewire`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::Output;
use chromanet::jobs::rewire;
use clap::Args;

use super::convert::OUTPUT_HELP;
use crate::failure::Result;
use crate::input::{NetworkArgs, summary_of};
use crate::session::Session;
use crate::text::figure;

/// Move a network's edges at random, keeping every node's name and degree
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet rewire network.tsv --target-assortativity -0.2 --output rewired.tsv"
)]
pub(crate) struct Rewire {
    #[command(flatten)]
    job: rewire::Rewire,
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
    #[command(flatten)]
    network: NetworkArgs,
}

impl Rewire {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_outputs([&self.output], self.network.paths())?;
        let input = self.network.read(session)?;
        let answer = self.job.run(&input, session.context())?;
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
