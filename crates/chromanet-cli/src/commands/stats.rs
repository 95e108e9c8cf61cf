//! `chromanet stats`

use std::process::ExitCode;

use chromanet::graph::stats::Stats;
use chromanet::jobs::stats::Measure;
use clap::Args;

use crate::failure::Result;
use crate::input::{NetworkArgs, summary_of};
use crate::session::Session;
use crate::text::{Row, figure};

/// Give a network's statistics
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  chromanet stats network.tsv --paths")]
pub(crate) struct StatsCommand {
    #[command(flatten)]
    job: Measure,
    #[command(flatten)]
    network: NetworkArgs,
}

impl StatsCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let input = self.network.read(session)?;
        let answer = self.job.run(&input, session.context())?;
        let mut rows = rows(answer.stats());
        if let Some(paths) = answer.paths() {
            let shown = |length: Option<f64>| {
                length.map_or("undefined: no two nodes are joined".to_owned(), |length| {
                    length.to_string()
                })
            };
            rows.push((
                "Diameter",
                shown(paths.diameter().map(|length| length as f64)),
            ));
            rows.push(("Median path", shown(paths.median_path())));
        }
        session.answer(&answer, summary_of(&input).rows(rows))
    }
}

fn rows(stats: &Stats) -> Vec<Row> {
    let degree = stats
        .degree()
        .map_or("undefined: there are no nodes".to_owned(), |degree| {
            let sd = degree
                .sd()
                .map(|sd| format!(", sd {sd:.1}"))
                .unwrap_or_default();
            let (min, max, mean) = (degree.min(), degree.max(), degree.mean());
            format!(
                "{min} to {max}, mean {mean:.1}{sd}, median {}, mode {}",
                degree.median(),
                degree.mode()
            )
        });
    let no_spread = if stats.edges() == 0 {
        "there are no edges"
    } else {
        "all edge ends have the same degree"
    };
    vec![
        ("Nodes", stats.nodes().to_string()),
        ("Edges", stats.edges().to_string()),
        ("Components", stats.components().to_string()),
        ("Degree", degree),
        ("Assortativity", figure(stats.assortativity(), no_spread)),
        (
            "Clustering",
            figure(stats.clustering(), "there are no nodes"),
        ),
        (
            "Transitivity",
            figure(stats.transitivity(), "no node has two neighbors"),
        ),
        ("Degeneracy", stats.degeneracy().to_string()),
    ]
}
