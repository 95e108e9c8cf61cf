//! `chromanet complexes`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::color::Dsatur;
use chromanet::complex::{Auto, Cohesive, ColorGuided, DegreeGuided, Mcl, Mcode, unassigned};
use chromanet::graph::{Complexes, Detector, Network};
use chromanet::io::Output;
use clap::{Args, ValueEnum};
use serde::Serialize;

use super::name_of;
use crate::failure::{Failure, Result};
use crate::input::{Given, NetworkArgs, probability};
use crate::session::Session;
use crate::text::{Row, some_of};

/// Predict protein complexes
#[derive(Debug, Args)]
#[command(after_help = "Example:\n  chromanet complexes network.tsv --output complexes.tsv")]
pub(crate) struct ComplexesCommand {
    #[command(flatten)]
    method: MethodArgs,
    /// Where to write the complexes, one a line, best first: .tsv, .txt or .csv. `-` is standard output
    #[arg(short, long, value_name = "F")]
    output: Option<PathBuf>,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Debug, Args)]
pub(super) struct MethodArgs {
    /// How to find complexes
    #[arg(short, long, value_name = "M", value_enum, default_value_t)]
    method: Method,
    /// For auto, the most that two complexes may overlap, as ω; 0.25 leaves about one for each assembly
    #[arg(long, value_name = "W", value_parser = probability)]
    max_overlap: Option<f64>,
    /// MCL's inflation; higher gives smaller complexes [default: 2]
    #[arg(long, value_name = "I")]
    inflation: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
enum Method {
    /// Our own: overlapping, ranked, and with nothing to set
    #[default]
    Auto,
    /// The paper's: cliques, refined by DSATUR's colors
    Color,
    /// The paper's control: cliques, refined by degree
    Degree,
    /// Markov clustering
    Mcl,
    /// MCODE
    Mcode,
    /// Cohesiveness growth, the method of ClusterONE
    Cohesive,
}

impl MethodArgs {
    pub(super) fn detector(
        &self,
        network: &Network,
        session: &Session,
    ) -> Result<Box<dyn Detector>> {
        if self.inflation.is_some() && self.method != Method::Mcl {
            return Err(Failure::usage(
                "--inflation is a setting of MCL; use it with --method mcl",
            ));
        }
        if self.max_overlap.is_some() && self.method != Method::Auto {
            return Err(Failure::usage(
                "--max-overlap is a setting of auto; use it with --method auto",
            ));
        }
        session.warn(weight_warning(network));
        let (seed, control) = (session.seed(), session.stage("finding complexes"));
        Ok(match self.method {
            Method::Auto => Box::new(
                Auto::new()
                    .with_seed(seed)
                    .given(self.max_overlap, Auto::with_max_overlap)
                    .with_control(control),
            ),
            Method::Color => Box::new(
                ColorGuided::new(Dsatur::new())
                    .with_seed(seed)
                    .with_control(control),
            ),
            Method::Degree => Box::new(DegreeGuided::new().with_seed(seed).with_control(control)),
            Method::Mcl => Box::new(
                Mcl::new()
                    .given(self.inflation, Mcl::with_inflation)
                    .with_control(control),
            ),
            Method::Mcode => Box::new(Mcode::new().with_control(control)),
            Method::Cohesive => Box::new(Cohesive::new().with_control(control)),
        })
    }

    pub(super) fn view<'a>(
        &self,
        network: &'a Network,
        complexes: &Complexes,
    ) -> ComplexesView<'a> {
        let list = complexes.iter().map(|complex| Entry {
            score: complex.score(),
            members: complex
                .members()
                .iter()
                .map(|&node| network.name(node))
                .collect(),
        });
        ComplexesView {
            method: name_of(&self.method),
            count: complexes.len(),
            unassigned: unassigned(network.graph(), complexes).len(),
            list: list.collect(),
        }
    }
}

pub(super) fn weight_warning(network: &Network) -> Option<String> {
    let weights = network
        .graph()
        .nodes()
        .filter_map(|node| network.weights(node))
        .flatten();
    let edges = weights.filter(|&&weight| weight <= 0.0).count() / 2;
    (edges > 0).then(|| {
        format!("edges that weigh 0 or less count as absent in finding complexes ({edges} here); --columns A,B reads a table without weights")
    })
}

#[derive(Serialize)]
pub(super) struct ComplexesView<'a> {
    method: String,
    count: usize,
    /// Nodes that are in no complex.
    unassigned: usize,
    list: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    score: Option<f64>,
    members: Vec<&'a str>,
}

impl ComplexesView<'_> {
    pub(super) fn method(&self) -> &str {
        &self.method
    }

    /// The first complexes, each with what `remark` says of its place.
    pub(super) fn leaders(&self, remark: impl Fn(usize) -> String) -> Vec<Row> {
        let row = |(place, entry): (usize, &Entry<'_>)| {
            let label = if place == 0 { "Top complexes" } else { "" };
            (
                label,
                format!(
                    "{}. {}{}",
                    place + 1,
                    some_of(entry.members.iter(), 6),
                    remark(place)
                ),
            )
        };
        self.list.iter().take(5).enumerate().map(row).collect()
    }
}

impl ComplexesCommand {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_output(self.output.as_deref())?;
        let input = self.network.read(session)?;
        let network = input.network();
        let complexes = self.method.detector(network, session)?.detect(network)?;
        let view = self.method.view(network, &complexes);
        let counts = [
            ("Method", view.method.clone()),
            ("Complexes", view.count.to_string()),
            (
                "Unassigned",
                format!(
                    "{} of {} nodes",
                    view.unassigned,
                    network.graph().node_count()
                ),
            ),
        ];
        let summary = input
            .summary()
            .rows(counts.into_iter().chain(view.leaders(|_| String::new())));
        let named = complexes.to_named(network);
        session.save_and_answer(
            (self.output.as_deref(), Output::complexes(&named)),
            input.beside(view),
            summary,
        )
    }
}
