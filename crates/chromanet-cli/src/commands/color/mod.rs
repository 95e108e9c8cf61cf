//! `chromanet color`

mod run;
mod view;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use chromanet::io::Output;
use clap::{Args, ValueEnum};

use super::name_of;
use crate::failure::Result;
use crate::input::NetworkArgs;
use crate::session::{Session, is_standard_stream};
pub(super) use run::Found;
pub(super) use view::ColoringView;

/// Color a network so that no two neighbors share a color
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  chromanet color network.tsv --output coloring.tsv\n  \
    chromanet color queen8_8.col --algorithm best --time-limit 60"
)]
pub(crate) struct Color {
    /// How to color
    #[arg(short, long, value_name = "A", value_enum, default_value_t)]
    algorithm: Algorithm,
    /// Use at most this many colors, and stop once that is done; exit 1 if it is not
    #[arg(short = 'k', long, value_name = "K")]
    colors: Option<usize>,
    /// Seconds that a search may take [default: 10, or no limit with --steps or for hill-climb]
    #[arg(long, value_name = "S", value_parser = seconds, allow_negative_numbers = true)]
    time_limit: Option<Duration>,
    /// Steps that a search may take, about a million a second; the result then repeats exactly.
    /// For hill-climb, the evaluations for each palette
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    /// Break DSATUR's ties by uncolored neighbors, as Brélaz did, and not by degree
    #[arg(long)]
    brelaz: bool,
    /// Where to write the coloring: .tsv, .txt or .csv, or with the network as .graphml or .dot.
    /// `-` is standard output
    #[arg(short, long, value_name = "F")]
    output: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum Algorithm {
    /// One pass; next is the node whose neighbors have the most colors
    #[default]
    Dsatur,
    /// One pass, from the highest degree down
    LargestFirst,
    /// One pass, in the reverse order of peeling
    SmallestLast,
    /// One pass, a color class at a time
    Rlf,
    /// The paper's hill climbing
    HillClimb,
    /// Repeated greedy passes over reordered color classes
    IteratedGreedy,
    /// Tabu search (TabuCol)
    Tabu,
    /// Tabu search with crossover (HEAD)
    Evolve,
    /// Exhaustive search, which proves its answer if it finishes
    Exact,
    /// The searches combined: the fewest colors, with a proof where it finds one
    Best,
}

fn seconds(text: &str) -> std::result::Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    seconds.ok_or("it must be a number of seconds, such as 10 or 0.5")
}

impl Color {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        self.check_flags(session)?;
        session.check_output(self.output.as_deref())?;
        let input = self.network.read(session)?;
        let found = self.color(input.graph(), session)?;
        let view = ColoringView::new(input.network(), name_of(&self.algorithm), &found);
        let summary = input.summary().rows(view.rows());
        match &found.coloring {
            Ok(coloring) => {
                let output = Output::coloring(input.network(), coloring.colors());
                session.save_and_answer(
                    (self.output.as_deref(), output),
                    input.beside(view),
                    summary,
                )
            }
            // Standard output was asked to hold a coloring and nothing else.
            Err(reason) if self.output.as_deref().is_some_and(is_standard_stream) => {
                session.warn([reason]);
                Ok(ExitCode::FAILURE)
            }
            Err(_) => session.answer_no(input.beside(view), summary),
        }
    }
}
