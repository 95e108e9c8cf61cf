//! `chromanet verify`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::graph::verify;
use clap::Args;
use serde::Serialize;

use crate::failure::Result;
use crate::input::{NetworkArgs, source};
use crate::session::Session;
use crate::text::some_of;

/// How many conflicting edges the JSON names.
const NAMED_CONFLICTS: usize = 100;

/// Check a coloring from any tool; exit 1 if it is not proper
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  chromanet verify network.tsv coloring.tsv")]
pub(crate) struct Verify {
    #[command(flatten)]
    network: NetworkArgs,
    /// A table with each node's name and color
    #[arg(help_heading = None)]
    coloring: PathBuf,
}

#[derive(Serialize)]
struct View<'a> {
    proper: bool,
    colors: usize,
    conflicts: usize,
    conflicting_edges: Vec<[&'a str; 2]>,
}

impl Verify {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let (network, options) = (input.network(), self.network.reading.plain_options());
        let colors = chromanet::io::read_coloring(source(&self.coloring)?, network, &options)?;
        session.warn(colors.report().warnings());
        let verdict = verify(network.graph(), colors.data())?;
        let named = || {
            verdict
                .conflicts()
                .iter()
                .map(|&(a, b)| [network.name(a), network.name(b)])
        };
        let view = View {
            proper: verdict.is_proper(),
            colors: verdict.color_count(),
            conflicts: verdict.conflicts().len(),
            conflicting_edges: named().take(NAMED_CONFLICTS).collect(),
        };
        let mut rows = vec![
            ("Proper", if view.proper { "yes" } else { "no" }.to_owned()),
            ("Colors", view.colors.to_string()),
        ];
        if view.proper {
            return session.answer(input.beside(view), input.summary().rows(rows));
        }
        let edges = some_of(named().map(|ends| ends.join("–")), 10);
        rows.push(("Conflicts", format!("{}: {edges}", view.conflicts)));
        session.answer_no(input.beside(view), input.summary().rows(rows))
    }
}
