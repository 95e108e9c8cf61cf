//! `chromanet concurrency`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::concurrency::{Concurrency, SweepPoint};
use chromanet::io::Output;
use chromanet::jobs::concurrency::{Measured, TestConcurrency};
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, summary_of};
use crate::session::Session;
use crate::text::{Row, some_of};

/// Measure how many nodes can run at once, and set that against rewired copies
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  chromanet concurrency network.tsv --output schedule.tsv\n  \
    chromanet concurrency network.tsv --sweep --plot sweep.svg"
)]
pub(crate) struct ConcurrencyCommand {
    #[command(flatten)]
    job: TestConcurrency,
    /// Where to draw the sweep, or else the network beside its copies: .svg
    #[arg(long, value_name = "F")]
    plot: Option<PathBuf>,
    /// Where to write the schedule, as a coloring in which color 0 runs first: .tsv, .txt or .csv,
    /// or with the network as .graphml or .dot. `-` is standard output
    #[arg(short, long, value_name = "F")]
    output: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkArgs,
}

impl ConcurrencyCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        self.plot.iter().try_for_each(Measured::check_plot)?;
        session.check_outputs(self.output.iter().chain(&self.plot), self.network.paths())?;
        let input = self.network.read(session)?;
        if let Some(path) = &self.output {
            Output::coloring(input.network(), &vec![0; input.graph().node_count()]).check(path)?;
        }
        let answer = self.job.run(&input, session.context())?;
        let mut summary = summary_of(&input)
            .paragraph(&answer.to_string())
            .rows(rows(&answer))
            .rows(sweep_rows(&answer));
        if let Some(path) = &self.plot {
            answer.save_plot(path)?;
            summary = summary.rows([("Drew", path.display().to_string())]);
        } else if !answer.sweep().is_empty() {
            summary = summary.paragraph("To draw the sweep, add --plot sweep.svg.");
        }
        session.save_and_answer((self.output.as_deref(), answer.output()), &answer, summary)
    }
}

fn rows(found: &Concurrency) -> Vec<Row> {
    let sizes = found.round_sizes().iter().map(usize::to_string);
    let at_once = match found.at_once() == found.at_once_bound() {
        true => format!("{} (proven)", found.at_once()),
        false => format!("{} (at most {})", found.at_once(), found.at_once_bound()),
    };
    vec![
        ("At once", at_once),
        ("Such a set", some_of(found.independent_set().iter(), 8)),
        ("Round sizes", some_of(sizes, 12)),
    ]
}

fn sweep_rows(found: &Concurrency) -> Vec<Row> {
    let Some(network) = found.sweep_network() else {
        return Vec::new();
    };
    let line = |point: &SweepPoint, has_margins: bool| {
        let cell = |value: f64, [low, high]: [f64; 2], digits: usize| match has_margins {
            true => format!("{value:>8.digits$} ± {:<6.digits$}", (high - low) / 2.0),
            false => format!("{value:>8.digits$}         "),
        };
        let [colors, share, mean_round] = point.intervals();
        let cells = [
            cell(point.colors(), colors, 1),
            cell(point.share(), share, 3),
            cell(point.mean_round(), mean_round, 3),
        ];
        format!(
            "{:<+13.3}{}",
            point.assortativity(),
            cells.concat().trim_end()
        )
    };
    let header = "assortativity     colors         share at once    mean round";
    let mut rows = vec![("Sweep", header.to_owned())];
    rows.extend(
        found
            .sweep()
            .iter()
            .map(|point| ("  copies", line(point, true))),
    );
    let place = found
        .sweep()
        .partition_point(|point| point.assortativity() < network.assortativity());
    rows.insert(1 + place, ("  this network", line(network, false)));
    rows
}
