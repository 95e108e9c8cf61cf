//! `chromanet color`

mod problem;
pub(super) mod view;

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::check_outputs;
use chromanet::jobs::color;
use clap::Args;

use crate::failure::{Failure, Result};
use crate::input::NetworkArgs;
use crate::session::{Session, is_standard_stream};
pub(super) use problem::ProblemArgs;

/// Color a network's nodes or edges, a sparse Jacobian or Hessian, or the items of groups
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  chromanet color network.tsv --output coloring.tsv\n  \
    chromanet color queen8_8.col --algorithm best --time-limit 60\n  \
    chromanet color changed.tsv --start coloring.tsv --output repaired.tsv\n  \
    chromanet color students.txt --problem groups --colors 18 --partial\n  \
    chromanet color jacobian.mtx --problem columns\n  \
    chromanet color hessian.mtx --problem star --algorithm best"
)]
pub(crate) struct Color {
    #[command(flatten)]
    job: color::Color,
    /// Begin from this table of names and colors, which may be partial or improper, and change as
    /// little as possible. With a search, go on from it to fewer colors
    #[arg(long, value_name = "F")]
    start: Option<PathBuf>,
    /// Where to write the coloring: .tsv, .txt or .csv, or with the network as .graphml or .dot.
    /// `-` is standard output
    #[arg(short, long, value_name = "F")]
    output: Option<PathBuf>,
    /// A folder for the files from which another program can check the lower bound
    #[arg(long, value_name = "DIR")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkArgs,
    #[command(flatten)]
    problem: ProblemArgs,
}

impl Color {
    fn check_outputs(&self, session: &Session) -> Result<()> {
        let inputs = || {
            self.network
                .paths()
                .chain(self.problem.paths())
                .chain(&self.start)
        };
        session.check_outputs(&self.output, inputs())?;
        let Some(folder) = &self.certificate else {
            return Ok(());
        };
        if is_standard_stream(folder) || folder.is_file() {
            let folder = folder.display();
            return Err(Failure::usage(format!(
                "--certificate takes a folder, and {folder} is none"
            )));
        }
        let files = color::Color::certificate_files().map(|name| folder.join(name));
        Ok(check_outputs(files.chain(self.output.clone()), inputs())?)
    }

    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let job = self
            .job
            .clone()
            .with_certificate(self.certificate.is_some());
        job.check()?;
        self.check_outputs(session)?;
        let mut instance = self.problem.read(&self.network, session)?;
        if let Some(path) = &self.start {
            instance = instance.read_start(self.network.reading.source(path)?)?;
        }
        let path = self.output.as_deref();
        if let Some(path) = path {
            job.check_output(&instance, path)?;
        }
        let answer = match job.is_search() {
            true => job.run(&instance, &session.interruptible())?,
            false => job.run(&instance, session.context())?,
        };
        // The summary tries other problems, which is no work to do unread.
        let mut rows = match session.shows_summary(path) {
            true => view::rows(&answer),
            false => Vec::new(),
        };
        if let Some((folder, certified)) = self.certificate.as_ref().zip(answer.certificate()) {
            answer.save_certificate(folder)?;
            let (folder, bound) = (folder.display(), certified.proves());
            rows.push((
                "Certificate",
                format!("{folder}, which proves a lower bound of {bound}"),
            ));
        }
        let summary = view::opening(&instance).rows(rows);
        match answer.output() {
            Some(output) => session.save_and_answer((path, output), &answer, summary),
            // Standard output was asked to hold a coloring and nothing else.
            None if path.is_some_and(is_standard_stream) => {
                session.warn(answer.warnings());
                session.warn_of(answer.failure().unwrap_or_default());
                Ok(ExitCode::FAILURE)
            }
            None => session.answer_no(&answer, summary),
        }
    }
}
