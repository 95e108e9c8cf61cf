//! `chromanet generate`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::io::Output;
use chromanet::jobs::flags::probability;
use chromanet::jobs::generate;
use clap::{Args, Subcommand};

use super::convert::OUTPUT_HELP;
use crate::failure::Result;
use crate::input::{ReadArgs, size_rows, summary_of};
use crate::session::Session;
use crate::text::Summary;

/// Make a random network
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet generate attachment --nodes 1000 --edges-per-node 5 --output network.tsv"
)]
pub(crate) struct Generate {
    #[command(subcommand)]
    model: Model,
}

#[derive(Debug, Args)]
struct Destination {
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
}

#[derive(Debug, Subcommand)]
enum Model {
    /// A scale-free network, by preferential attachment
    #[command(
        after_help = "Example:\n  chromanet generate attachment --nodes 1000 --edges-per-node 5 --output network.tsv"
    )]
    Attachment {
        /// Number of nodes
        #[arg(long, value_name = "N")]
        nodes: usize,
        /// How many earlier nodes each new one joins
        #[arg(long, value_name = "M")]
        edges_per_node: usize,
        #[command(flatten)]
        to: Destination,
    },
    /// A modular network with another network's names and degrees
    #[command(
        after_help = "Example:\n  chromanet generate clustered --degrees-from network.tsv --hub-probability 0.25 --output modular.tsv"
    )]
    Clustered {
        /// The network whose degrees to take
        #[arg(long, value_name = "FILE")]
        degrees_from: PathBuf,
        #[command(flatten)]
        job: generate::Clustered,
        #[command(flatten)]
        to: Destination,
        #[command(flatten)]
        reading: Box<ReadArgs>,
    },
    /// A network like a protein interactome, with complexes planted in it
    #[command(
        after_help = "Example:\n  chromanet generate planted --nodes 2000 --output network.tsv --complexes known.tsv"
    )]
    Planted(Planted),
    /// G(n,p): each pair of nodes is joined with one probability
    #[command(
        after_help = "Example:\n  chromanet generate gnp --nodes 500 --probability 0.5 --output random.col"
    )]
    Gnp {
        /// Number of nodes
        #[arg(long, value_name = "N")]
        nodes: usize,
        /// Probability of each edge
        #[arg(long, value_name = "P", value_parser = probability, allow_negative_numbers = true)]
        probability: f64,
        #[command(flatten)]
        to: Destination,
    },
    /// G(n,m): a given number of edges, drawn uniformly
    #[command(
        after_help = "Example:\n  chromanet generate gnm --nodes 500 --edges 2000 --output random.col"
    )]
    Gnm {
        /// Number of nodes
        #[arg(long, value_name = "N")]
        nodes: usize,
        /// Number of edges
        #[arg(long, value_name = "M")]
        edges: usize,
        #[command(flatten)]
        to: Destination,
    },
}

#[derive(Debug, Args)]
struct Planted {
    /// Number of nodes
    #[arg(long, value_name = "N")]
    nodes: usize,
    #[command(flatten)]
    job: generate::Planted,
    /// Where to write the planted complexes
    #[arg(long, value_name = "F")]
    complexes: Option<PathBuf>,
    #[command(flatten)]
    to: Destination,
}

impl Generate {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        let (Model::Attachment { to, .. }
        | Model::Clustered { to, .. }
        | Model::Planted(Planted { to, .. })
        | Model::Gnp { to, .. }
        | Model::Gnm { to, .. }) = &self.model;
        let (mut outputs, mut inputs) = (vec![&to.output], Vec::new());
        match &self.model {
            Model::Clustered {
                degrees_from,
                reading,
                ..
            } => {
                inputs.push(degrees_from);
                inputs.extend(reading.paths());
            }
            Model::Planted(planted) => outputs.extend(&planted.complexes),
            _ => {}
        }
        session.check_outputs(outputs, inputs)?;

        let (context, mut summary) = (session.context(), Summary::default());
        let answer = match &self.model {
            &Model::Attachment {
                nodes,
                edges_per_node,
                ..
            } => generate::attachment(nodes, edges_per_node, context)?,
            &Model::Gnp {
                nodes, probability, ..
            } => generate::gnp(nodes, probability, context)?,
            &Model::Gnm { nodes, edges, .. } => generate::gnm(nodes, edges, context)?,
            Model::Clustered {
                degrees_from,
                job,
                reading,
                ..
            } => {
                let input = reading.read(degrees_from, session)?;
                summary = summary_of(&input);
                job.run(&input, context)?
            }
            Model::Planted(planted) => {
                let answer = planted.job.run(planted.nodes, context)?;
                if let Some(path) = &planted.complexes {
                    session.warn(Output::complexes(answer.complexes()).save(path)?.warnings());
                }
                answer
            }
        };
        let output = Output::network(answer.network());
        session.save_and_answer(
            (Some(&to.output), output),
            &answer,
            summary.rows(size_rows(answer.size())),
        )
    }
}
