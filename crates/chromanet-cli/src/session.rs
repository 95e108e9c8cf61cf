//! What every command shares: the global flags, the terminal, and the ways to answer.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use chromanet::graph::Control;
use chromanet::io::Output;
use clap::Args;
use serde::Serialize;

use crate::failure::{Failure, Result};
use crate::progress::Bar;
use crate::text::{Summary, printable};

/// Whether the path is `-`, which stands for standard input or output.
pub(crate) fn is_standard_stream(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The version of the JSON layout. Adding a key does not change it.
const SCHEMA: u32 = 1;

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
    seed: u64,
    bar: Bar,
}

#[derive(Serialize)]
struct Envelope<T> {
    schema: u32,
    version: &'static str,
    seed: u64,
    #[serde(flatten)]
    answer: T,
}

impl Session {
    pub(crate) fn start(args: &GlobalArgs) -> Result<Self> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(args.threads.into());
        pool.build_global().map_err(|error| {
            Failure::usage(format!("cannot start threads ({error}); lower --threads"))
        })?;
        Ok(Self {
            json: args.json,
            seed: args.seed,
            bar: Bar::new(),
        })
    }

    pub(crate) fn seed(&self) -> u64 {
        self.seed
    }

    /// Names the work that begins now, and returns a control through which it reports.
    pub(crate) fn stage(&self, stage: &str) -> Control {
        self.bar.stage(stage);
        self.bar.control()
    }

    pub(crate) fn warn(&self, warnings: impl IntoIterator<Item = impl AsRef<str>>) {
        for warning in warnings {
            // A closed standard error must not stop the work.
            let _ = self
                .bar
                .suspend(|| writeln!(io::stderr(), "warning: {}", printable(warning.as_ref())));
        }
    }

    /// Refuses, before any long work, an output path that cannot be right.
    pub(crate) fn check_output(&self, path: Option<&Path>) -> Result<()> {
        let Some(path) = path else { return Ok(()) };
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
                "{shown} is a folder; give --output the name of a file"
            )))
        } else if folder.is_some_and(|folder| !folder.is_dir()) {
            Err(Failure::usage(format!(
                "the folder of {shown} does not exist; create it first"
            )))
        } else {
            Ok(())
        }
    }

    /// Saves the output if a path is given, then answers. With the path `-` the output is the answer.
    pub(crate) fn save_and_answer(
        &self,
        (path, output): (Option<&Path>, Output<'_>),
        answer: impl Serialize,
        summary: Summary,
    ) -> Result<ExitCode> {
        let Some(path) = path else {
            return self.answer(answer, summary);
        };
        if is_standard_stream(path) {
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

    pub(crate) fn to_json(&self, answer: impl Serialize) -> Result<String> {
        let envelope = Envelope {
            schema: SCHEMA,
            version: env!("CARGO_PKG_VERSION"),
            seed: self.seed,
            answer,
        };
        Ok(serde_json::to_string_pretty(&envelope).map_err(io::Error::from)? + "\n")
    }

    /// Prints the answer as JSON, or its summary.
    pub(crate) fn answer(&self, answer: impl Serialize, summary: Summary) -> Result<ExitCode> {
        self.print(
            if self.json {
                self.to_json(answer)?
            } else {
                summary.finish()
            }
            .as_bytes(),
        )
    }

    /// As [`Self::answer`], where the answer is no. The status says so even if no one reads the rest.
    pub(crate) fn answer_no(&self, answer: impl Serialize, summary: Summary) -> Result<ExitCode> {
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
