//! `chromanet convert`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::{Format, Network, Output};
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, size_rows, summary_of};
use crate::session::Session;

pub(super) const OUTPUT_HELP: &str = "Where to write the network. The extension picks the format: \
    .tsv, .txt, .csv, .col, .sif, .graphml or .dot, each with or without .gz. `-` is standard output";

/// Write a network in another format
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet convert biogrid.zip --taxon 559292 --output yeast.graphml"
)]
pub(crate) struct Convert {
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
    #[command(flatten)]
    network: NetworkArgs,
}

impl Convert {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_outputs([&self.output], self.network.paths())?;
        Output::network(&Network::default()).check(&self.output)?;
        let input = self.network.read(session)?;
        let network = match Format::from_path(&self.output) {
            Some(Format::Dimacs | Format::Sif) => input.network(),
            _ => input.weighted_network()?,
        };
        session.warn(input.loss_in_saving().as_slice());
        let answer = input.size(session.context());
        let summary = summary_of(&input).rows(size_rows(*answer));
        session.save_and_answer(
            (Some(&self.output), Output::network(network)),
            &answer,
            summary,
        )
    }
}
