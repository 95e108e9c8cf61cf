//! `chromanet inspect`

use std::process::ExitCode;

use clap::Args;

use crate::failure::Result;
use crate::input::{InputView, NetworkArgs, source};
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
        let report =
            chromanet::ppi::inspect(source(file)?, &reading.options_with_aliases(session)?)?;
        let view = InputView::new(file, &report);
        session.warn(view.warnings());
        session.answer(
            &view,
            Summary::default()
                .rows(view.rows("File"))
                .rows(view.counts()),
        )
    }
}
