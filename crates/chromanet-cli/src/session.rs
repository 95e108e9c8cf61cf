//! What every command shares: the global flags, the terminal, and the ways to answer.

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use chromanet::graph::Cancel;
use chromanet::io::{Output, check_outputs};
use chromanet::jobs::{Answer, Context, Warning};
use clap::Args;
use serde::Serialize;
use signal_hook::consts::SIGINT;
use signal_hook::flag;

use crate::failure::{Failure, Result};
use crate::invocation;
use crate::progress::Bar;
use crate::text::{Summary, printable};
use crate::wording::FLAGS;

/// Whether the path is `-`, which stands for standard input or output.
pub(crate) fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

#[derive(Debug, Args)]
#[command(next_help_heading = "General")]
pub(crate) struct GlobalArgs {
    /// Print one JSON object in place of the summary
    #[arg(long, global = true, display_order = 900)]
    json: bool,
    /// Seed of all random choices
    #[arg(
        long,
        global = true,
        value_name = "N",
        default_value_t = 0,
        display_order = 901
    )]
    seed: u64,
    /// Number of threads; 0 is one for each core. No result depends on it
    #[arg(
        long,
        global = true,
        value_name = "N",
        default_value_t = 0,
        display_order = 902
    )]
    #[arg(value_parser = clap::value_parser!(u16).range(..=1024))]
    threads: u16,
}

#[derive(Debug)]
pub(crate) struct Session {
    json: bool,
    arguments: Vec<OsString>,
    context: Context,
    bar: Bar,
}

impl Session {
    pub(crate) fn start(args: &GlobalArgs, arguments: Vec<OsString>) -> Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(args.threads.into());
        pool.build_global().map_err(|error| {
            Failure::usage(format!("cannot start threads ({error}); lower --threads"))
        })?;
        let bar = Bar::new();
        let context = Context::new()
            .with_seed(args.seed)
            .with_control(bar.control())
            .with_wording(FLAGS);
        Ok(Self {
            json: args.json,
            arguments,
            context,
            bar,
        })
    }

    /// The command line that repeats this run.
    pub(crate) fn invocation(&self) -> String {
        let typed = self
            .arguments
            .iter()
            .map(|word| word.to_string_lossy().into_owned());
        invocation::repeatable(typed)
    }

    pub(crate) fn context(&self) -> &Context {
        &self.context
    }

    /// A context in which the first Ctrl-C ends a search with its best so far. A second one ends
    /// the program.
    pub(crate) fn interruptible(&self) -> Context {
        let pressed = Arc::new(AtomicBool::new(false));
        // Without the handlers Ctrl-C still ends the program, so a failure to set them loses little.
        let _ = flag::register_conditional_shutdown(SIGINT, 130, pressed.clone())
            .and_then(|_| flag::register(SIGINT, pressed.clone()));
        let control = self.bar.control().with_cancel(Cancel::from(pressed));
        self.context.clone().with_control(control)
    }

    /// Shows that a stage of the command's own begins.
    pub(crate) fn stage(&self, stage: &str) {
        self.context.control().report(stage, 0, None);
    }

    pub(crate) fn warn(&self, warnings: &[Warning]) {
        for warning in warnings {
            self.warn_of(&warning.message().worded(FLAGS));
        }
    }

    pub(crate) fn warn_of(&self, text: &str) {
        // A closed standard error must not stop the work.
        let _ = self
            .bar
            .suspend(|| writeln!(io::stderr(), "warning: {}", printable(text)));
    }

    /// Refuses, before any work, an output that cannot be right, or that is one of the inputs.
    pub(crate) fn check_outputs<'a>(
        &self,
        outputs: impl IntoIterator<Item = &'a PathBuf, IntoIter: Clone>,
        inputs: impl IntoIterator<Item = &'a PathBuf>,
    ) -> Result<()> {
        let outputs = outputs.into_iter();
        outputs
            .clone()
            .try_for_each(|path| self.check_place(path))?;
        Ok(check_outputs(outputs, inputs)?)
    }

    fn check_place(&self, path: &Path) -> Result<()> {
        let shown = path.display();
        let folder = path
            .parent()
            .filter(|folder| !folder.as_os_str().is_empty());
        if is_standard_stream(path) && self.json {
            Err(Failure::usage(
                "--output - and --json both want standard output; give --output a file",
            ))
        } else if path.is_dir() {
            Err(Failure::usage(format!(
                "{shown} is a folder; give the name of a file"
            )))
        } else if folder.is_some_and(|folder| !folder.is_dir()) {
            Err(Failure::usage(format!(
                "the folder of {shown} does not exist; create it first"
            )))
        } else {
            Ok(())
        }
    }

    /// Whether a summary will be printed, if the output goes to this path.
    pub(crate) fn shows_summary(&self, path: Option<&Path>) -> bool {
        !self.json && !path.is_some_and(is_standard_stream)
    }

    /// Saves the output if a path is given, then answers. With the path `-` the output is the answer.
    pub(crate) fn save_and_answer(
        &self,
        (path, output): (Option<&Path>, Output<'_>),
        answer: &Answer<impl Serialize>,
        summary: Summary,
    ) -> Result<ExitCode> {
        let Some(path) = path else {
            return self.answer(answer, summary);
        };
        if is_standard_stream(path) {
            self.warn(answer.warnings());
            self.bar.clear();
            self.warn(output.write_to(io::stdout().lock())?.warnings());
            return Ok(ExitCode::SUCCESS);
        }
        self.stage("writing");
        self.warn(output.save(path)?.warnings());
        self.answer(
            answer,
            summary.rows([("Wrote", path.display().to_string())]),
        )
    }

    /// Prints the answer's warnings, and then its JSON or its summary.
    pub(crate) fn answer(
        &self,
        answer: &Answer<impl Serialize>,
        summary: Summary,
    ) -> Result<ExitCode> {
        self.warn(answer.warnings());
        let text = if self.json {
            answer.to_json()
        } else {
            summary.finish()
        };
        self.print(text.as_bytes())
    }

    /// As [`Self::answer`], where the answer is no. The status says so even if no one reads the rest.
    pub(crate) fn answer_no(
        &self,
        answer: &Answer<impl Serialize>,
        summary: Summary,
    ) -> Result<ExitCode> {
        match self.answer(answer, summary) {
            Err(Failure::Stdout(error)) if error.kind() == io::ErrorKind::BrokenPipe => {
                Ok(ExitCode::FAILURE)
            }
            outcome => outcome.map(|_| ExitCode::FAILURE),
        }
    }

    pub(crate) fn print(&self, bytes: &[u8]) -> Result<ExitCode> {
        self.bar.clear();
        let mut stdout = io::stdout().lock();
        stdout.write_all(bytes)?;
        stdout.flush()?;
        Ok(ExitCode::SUCCESS)
    }
}
