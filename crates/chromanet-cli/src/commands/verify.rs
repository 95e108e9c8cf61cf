//! `chromanet verify`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::jobs::color::Problem;
use chromanet::jobs::verify::{self, Verified};
use clap::Args;

use super::color::ProblemArgs;
use super::color::view::{balance_row, listed, opening, weight};
use crate::failure::Result;
use crate::input::NetworkArgs;
use crate::session::Session;
use crate::text::Row;

/// Check a coloring from any tool; exit 1 if it is not proper
#[derive(Debug, Args)]
#[command(
    after_help = "Examples:\n  chromanet verify network.tsv coloring.tsv\n  \
    chromanet verify students.txt periods.tsv --problem groups --fixed fixed.tsv"
)]
pub(crate) struct Verify {
    #[command(flatten)]
    job: verify::Verify,
    #[command(flatten)]
    network: NetworkArgs,
    /// A table of names, each with its color. An edge has two names
    #[arg(help_heading = None)]
    coloring: PathBuf,
    #[command(flatten)]
    problem: ProblemArgs,
}

impl Verify {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let instance = self.problem.read(&self.network, session)?;
        let coloring = self.network.reading.source(&self.coloring)?;
        let answer = self.job.run(&instance, coloring, session.context())?;
        let summary = opening(&instance).rows(self.rows(&answer, instance.problem()));
        match answer.is_proper() {
            true => session.answer(&answer, summary),
            false => session.answer_no(&answer, summary),
        }
    }

    fn rows(&self, verified: &Verified, problem: Problem) -> Vec<Row> {
        let excess = self.job.colors().filter(|_| verified.too_many_colors());
        let excess = excess.map_or(String::new(), |most| {
            format!(", but at most {most} are allowed")
        });
        let mut rows = vec![
            (
                "Proper",
                if verified.is_proper() { "yes" } else { "no" }.to_owned(),
            ),
            ("Colors", format!("{}{excess}", verified.colors())),
        ];
        if verified.conflicts() > 0 {
            let shown = verified.conflicting_edges().iter().take(10);
            let pairs: Vec<String> = shown
                .map(|[a, b]| match problem {
                    Problem::Nodes => format!("{a}–{b}"),
                    _ => format!("({a}, {b})"),
                })
                .collect();
            let more = match verified.conflicts() - pairs.len() {
                0 => String::new(),
                more => format!(" and {more} more"),
            };
            rows.push((
                "Conflicts",
                format!("{}: {}{more}", verified.conflicts(), pairs.join(" ")),
            ));
        }
        if !verified.violations().is_empty() {
            rows.push(("Not as asked", listed(verified.violations(), 20)));
        }
        rows.extend(
            verified
                .uncolored()
                .map(|items| ("Uncolored", listed(items, 20))),
        );
        rows.extend(
            verified
                .weight()
                .map(|colored| ("Weight", weight(colored).to_string())),
        );
        rows.extend(verified.balance().map(balance_row));
        rows
    }
}
