//! `chromanet rewire`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::generate::{
    Assortative, Disassortative, KeepTriangles, Neutral, Noise, Rewired, TargetAssortativity,
};
use chromanet::graph::Graph;
use chromanet::graph::random::Stream;
use chromanet::graph::stats::assortativity;
use chromanet::io::Output;
use clap::{ArgGroup, Args, ValueEnum};
use serde::Serialize;

use super::convert::{OUTPUT_HELP, Size};
use crate::failure::Result;
use crate::input::{Given, NetworkArgs, probability};
use crate::session::Session;
use crate::text::figure;

/// Move a network's edges at random, keeping every node's name and degree
#[derive(Debug, Args)]
#[command(group = ArgGroup::new("how").required(true))]
#[command(
    after_help = "Example:\n  chromanet rewire network.tsv --target-assortativity -0.2 --output rewired.tsv"
)]
pub(crate) struct Rewire {
    /// Rewire throughout, in this way
    #[arg(long, value_enum, group = "how")]
    mode: Option<Mode>,
    /// Rewire until the assortativity is this, or as near as it gets
    #[arg(long, value_name = "R", group = "how", allow_negative_numbers = true)]
    target_assortativity: Option<f64>,
    /// Move this share of the edges, as noise
    #[arg(long, value_name = "P", group = "how", value_parser = probability, allow_negative_numbers = true)]
    fraction: Option<f64>,
    /// Attempts at a swap for each edge, under --mode
    #[arg(long, value_name = "N", conflicts_with_all = ["target_assortativity", "fraction"])]
    attempts_per_edge: Option<u64>,
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
enum Mode {
    /// Uniformly at random
    Neutral,
    /// So that hubs join hubs
    Assortative,
    /// So that hubs avoid hubs
    Disassortative,
    /// At random, keeping the number of triangles within 1%
    Clustering,
}

#[derive(Serialize)]
struct View {
    #[serde(flatten)]
    size: Size,
    assortativity_before: Option<f64>,
    assortativity_after: Option<f64>,
    swaps: u64,
    edges_changed: f64,
    reached_target: bool,
}

impl Rewire {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_output(Some(&self.output))?;
        let input = self.network.read(session)?;
        let rewired = self.rewire(input.graph(), session)?;
        let view = View {
            size: Size::of(rewired.graph()),
            assortativity_before: assortativity(input.graph()),
            assortativity_after: assortativity(rewired.graph()),
            swaps: rewired.swaps(),
            edges_changed: rewired.edges_changed(),
            reached_target: rewired.reached_target(),
        };
        let [before, after] = [view.assortativity_before, view.assortativity_after]
            .map(|r| figure(r, "the edge ends have one degree"));
        if !view.reached_target {
            session.warn([format!(
                "the target was not reached with these degrees; the nearest network found has assortativity {after}, and {:.3} of its edges changed",
                view.edges_changed
            )]);
        }
        if input.network().is_weighted() {
            session.warn(["the weights are left out, since a new edge has none"]);
        }
        let summary = input.summary().rows([
            ("Assortativity", format!("{before} before, {after} after")),
            ("Swaps", view.swaps.to_string()),
            ("Edges changed", format!("{:.3}", view.edges_changed)),
        ]);
        let network = input.network().with_graph(rewired.into_graph())?;
        session.save_and_answer(
            (Some(&self.output), Output::network(&network)),
            input.beside(view),
            summary,
        )
    }

    fn rewire(&self, graph: &Graph, session: &Session) -> chromanet::graph::Result<Rewired> {
        let (rng, control) = (&mut Stream::new(session.seed()), session.stage("rewiring"));
        macro_rules! throughout {
            ($rewirer:ident) => {
                $rewirer::new()
                    .given(self.attempts_per_edge, $rewirer::with_attempts_per_edge)
                    .with_control(control)
                    .run(graph, rng)
            };
        }
        match (self.target_assortativity, self.fraction, self.mode) {
            (Some(target), ..) => TargetAssortativity::new(target)
                .with_control(control)
                .run(graph, rng),
            (_, Some(fraction), _) => Noise::new(fraction).with_control(control).run(graph, rng),
            (.., Some(Mode::Assortative)) => throughout!(Assortative),
            (.., Some(Mode::Disassortative)) => throughout!(Disassortative),
            (.., Some(Mode::Clustering)) => throughout!(KeepTriangles),
            (.., Some(Mode::Neutral) | None) => throughout!(Neutral),
        }
    }
}
