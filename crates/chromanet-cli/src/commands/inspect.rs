//! `chromanet inspect`

use std::process::ExitCode;

use chromanet::jobs::inspect::inspect;
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, reading_rows};
use crate::session::Session;
use crate::text::Summary;

/// Tell what a file holds, and what is left out of its network
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  chromanet inspect intact.zip --taxon 9606")]
pub(crate) struct Inspect {
    #[command(flatten)]
    network: NetworkArgs,
}

impl Inspect {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let NetworkArgs { file, reading } = &self.network;
        let options = reading.options_with_aliases(session)?;
        let answer = inspect(reading.main_source(file)?, &options, session.context())?;
        let report = answer.report();
        let (binary, complex, own) = (
            report.binary(),
            report.complex(),
            report.self_interactions(),
        );
        let summary = Summary::default()
            .rows(reading_rows("File", &answer))
            .rows([
                ("Records", report.records().to_string()),
                ("Interactors", report.interactors().to_string()),
                (
                    "Interactions",
                    format!("{binary} binary, {complex} complex, {own} self"),
                ),
                ("Nodes", report.nodes().to_string()),
                ("Edges", report.edges().to_string()),
            ]);
        session.answer(&answer, summary)
    }
}
