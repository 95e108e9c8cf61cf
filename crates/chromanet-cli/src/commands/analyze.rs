//! `chromanet analyze`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::check_outputs;
use chromanet::jobs::Input;
use chromanet::jobs::analyze::{self, Analyzed};
use clap::Args;

use super::complexes::{KnowledgeArgs, function_rows, opening};
use super::score::reference_rows;
use crate::failure::{Failure, Result};
use crate::input::{NetworkArgs, reading_rows};
use crate::session::Session;
use crate::text::Summary;

/// The main job: find, name and score a network's complexes, color it, and test its concurrency
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet analyze network.tsv --reference known.txt --out results"
)]
pub(crate) struct Analyze {
    /// A folder for report.html, result.json, complex_table.tsv, complexes.tsv, coloring.tsv and network.graphml
    #[arg(short, long, value_name = "DIR")]
    out: Option<PathBuf>,
    #[command(flatten)]
    knowledge: KnowledgeArgs,
    #[command(flatten)]
    job: analyze::Analyze,
    #[command(flatten)]
    network: NetworkArgs,
}

impl Analyze {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        self.job.check()?;
        let job = self.job.clone().with_command(session.invocation());
        if let Some(folder) = &self.out {
            let files = analyze::Analyze::FILES.iter().map(|name| folder.join(name));
            check_outputs(files, self.network.paths().chain(self.knowledge.paths()))?;
        }
        let input = self
            .network
            .read_for_complexes(self.knowledge.reference.as_ref(), session)?;
        let knowledge = self
            .knowledge
            .read(&input, &self.network.reading, session)?;
        let mut foretold = Vec::new();
        if let Some(folder) = &self.out {
            std::fs::create_dir_all(folder).map_err(|error| {
                let folder = folder.display();
                Failure::usage(format!(
                    "cannot make the folder {folder}: {error}; give --out another"
                ))
            })?;
            foretold = analyze::Analyze::unwritable_files(&input);
            session.warn(&foretold);
        }
        let answer = job.run(&input, &knowledge, session.context())?;

        let mut summary = summary(&input, &answer);
        if let Some(folder) = &self.out {
            session.stage("writing");
            let mut warnings = answer.save(folder)?;
            warnings.retain(|warning| !foretold.contains(warning));
            session.warn(&warnings);
            let first = folder.join("report.html");
            let wrote = format!(
                "{} (open it in a browser), and the tables beside it",
                first.display()
            );
            summary = summary.rows([("Wrote", wrote)]);
        }
        session.answer(&answer, summary)
    }
}

fn summary(input: &Input, analyzed: &Analyzed) -> Summary {
    let mut files = reading_rows("Network", input.reading());
    files.extend(analyzed.scores().into_iter().flat_map(reference_rows));
    files.extend(function_rows(analyzed.complexes()));
    opening(analyzed.complexes())
        .sentences(&analyzed.network_in_brief())
        .rows(files)
}
