//! `chromanet generate`

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use chromanet::generate::{ClusteredDegrees, Gnm, Gnp, PlantedComplexes, PreferentialAttachment};
use chromanet::graph::random::Stream;
use chromanet::graph::{Generator, Network};
use chromanet::io::Output;
use clap::{Args, Subcommand};

use super::convert::{OUTPUT_HELP, Size};
use crate::failure::Result;
use crate::input::{Given, ReadArgs, probability};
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
        /// Probability of an edge between two hubs, the top 5% by degree [default: no rule for hubs]
        #[arg(long, value_name = "P", value_parser = probability, allow_negative_numbers = true)]
        hub_probability: Option<f64>,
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
    /// Number of edges
    #[arg(long, value_name = "M")]
    edges: Option<usize>,
    /// Share of the nodes that are in a complex
    #[arg(long, value_name = "P", value_parser = probability)]
    share: Option<f64>,
    /// Give each edge a confidence as its weight
    #[arg(long)]
    weights: bool,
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
        let path: &Path = &to.output;
        session.check_output(Some(path))?;
        let (network, summary) = self.model.generate(session)?;
        let size = Size::of(network.graph());
        session.save_and_answer(
            (Some(path), Output::network(&network)),
            size,
            summary.rows(size.rows()),
        )
    }
}

impl Model {
    /// The network, and the start of its summary.
    fn generate(&self, session: &Session) -> Result<(Network, Summary)> {
        let rng = &mut Stream::new(session.seed());
        session.stage("generating");
        let graph = match self {
            &Self::Attachment {
                nodes,
                edges_per_node,
                ..
            } => PreferentialAttachment::new(nodes, edges_per_node).generate(rng)?,
            &Self::Gnp {
                nodes, probability, ..
            } => Gnp::new(nodes, probability).generate(rng)?,
            &Self::Gnm { nodes, edges, .. } => Gnm::new(nodes, edges).generate(rng)?,
            Self::Clustered {
                degrees_from,
                hub_probability,
                reading,
                ..
            } => {
                let input = reading.read(degrees_from, session)?;
                let model = ClusteredDegrees::new(input.graph().degrees())
                    .given(*hub_probability, ClusteredDegrees::with_hub_probability);
                let graph = model
                    .with_control(session.stage("generating"))
                    .generate(rng)?;
                return Ok((input.network().with_graph(graph)?, input.summary()));
            }
            Self::Planted(planted) => {
                return Ok((planted.generate(rng, session)?, Summary::default()));
            }
        };
        Ok((graph.into(), Summary::default()))
    }
}

impl Planted {
    fn generate(&self, rng: &mut Stream, session: &Session) -> Result<Network> {
        session.check_output(self.complexes.as_deref())?;
        let model = PlantedComplexes::new(self.nodes)
            .given(self.edges, PlantedComplexes::with_edges)
            .given(self.share, PlantedComplexes::with_share_in_complexes)
            .with_weights(self.weights);
        let (network, complexes) = model
            .with_control(session.stage("generating"))
            .run(rng)?
            .into_parts();
        if let Some(path) = &self.complexes {
            session.warn(
                Output::complexes(&complexes.to_named(&network))
                    .save(path)?
                    .warnings(),
            );
        }
        Ok(network)
    }
}
