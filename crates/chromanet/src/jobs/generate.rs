//! Random networks. [`crate::generate`] describes the models.

use chromanet_generate::{
    ClusteredDegrees, Gnm, Gnp, PlantedComplexes, PreferentialAttachment, check_room_for_names,
};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, NamedComplex, Network};
use serde::Serialize;

use super::{Answer, Context, Given, Input, Result, Size};

/// A random network.
#[derive(Clone, Debug, Serialize)]
pub struct Generated {
    #[serde(flatten)]
    size: Size,
    #[serde(skip)]
    network: Network,
    #[serde(skip)]
    complexes: Vec<NamedComplex>,
}

impl Generated {
    getters! {
        /// Its size.
        size: Size,
        /// The network.
        &network: Network,
        /// The complexes that [`Planted`] put into it.
        &complexes: [NamedComplex],
    }
}

fn answer(network: Network, complexes: Vec<NamedComplex>, context: &Context) -> Answer<Generated> {
    let size = Size::of(network.graph());
    Answer::new(
        Generated {
            size,
            network,
            complexes,
        },
        context,
    )
}

fn draw(model: &dyn Generator, nodes: usize, context: &Context) -> Result<Answer<Generated>> {
    context.stage("generating");
    // The first check is for a quick refusal, and the second is with the graph in memory.
    check_room_for_names(nodes)?;
    let graph = model.generate(&mut Stream::new(context.seed()))?;
    check_room_for_names(nodes)?;
    Ok(answer(graph.into(), Vec::new(), context))
}

/// A scale-free network, in which each new node joins this many earlier ones.
///
/// # Errors
/// If the numbers describe no network, or one that memory cannot hold.
pub fn attachment(
    nodes: usize,
    edges_per_node: usize,
    context: &Context,
) -> Result<Answer<Generated>> {
    draw(
        &PreferentialAttachment::new(nodes, edges_per_node),
        nodes,
        context,
    )
}

/// G(n,p), in which each pair of nodes is joined with one probability.
///
/// # Errors
/// As [`attachment`].
pub fn gnp(nodes: usize, probability: f64, context: &Context) -> Result<Answer<Generated>> {
    draw(&Gnp::new(nodes, probability), nodes, context)
}

/// G(n,m), with this many edges drawn uniformly.
///
/// # Errors
/// As [`attachment`].
pub fn gnm(nodes: usize, edges: usize, context: &Context) -> Result<Answer<Generated>> {
    draw(&Gnm::new(nodes, edges), nodes, context)
}

settings! {
    /// Makes a modular network with another network's names and degrees.
    pub struct Clustered {
        /// Probability of an edge between two hubs, the top 5% by degree. By default hubs have no
        /// rule.
        #[arg(long, value_name = "P", allow_negative_numbers = true,
            value_parser = crate::jobs::flags::probability)]
        hub_probability: Option<f64> => with_hub_probability,
    }
}

impl Clustered {
    /// Runs the job.
    ///
    /// # Errors
    /// If the probability is out of range, or the work was cancelled.
    pub fn run(&self, degrees_from: &Input, context: &Context) -> Result<Answer<Generated>> {
        let graph = ClusteredDegrees::new(degrees_from.graph().degrees())
            .given(self.hub_probability, ClusteredDegrees::with_hub_probability)
            .with_control(context.stage("generating"))
            .generate(&mut Stream::new(context.seed()))?;
        let network = degrees_from.network().with_graph(graph)?;
        Ok(answer(network, Vec::new(), context))
    }
}

settings! {
    /// Makes a network like a protein interactome, with complexes planted in it.
    pub struct Planted {
        /// Number of edges.
        #[arg(long, value_name = "M")]
        edges: Option<usize> => with_edges,
        /// Share of the nodes that are in a complex.
        #[arg(long, value_name = "P", value_parser = crate::jobs::flags::probability)]
        share: Option<f64> => with_share,
        /// Give each edge a confidence as its weight.
        #[arg(long)]
        weights: bool => with_weights,
    }
}

impl Planted {
    /// Runs the job, for a network of this many nodes.
    ///
    /// # Errors
    /// If the numbers describe no network, or the work was cancelled.
    pub fn run(&self, nodes: usize, context: &Context) -> Result<Answer<Generated>> {
        let (network, complexes) = PlantedComplexes::new(nodes)
            .given(self.edges, PlantedComplexes::with_edges)
            .given(self.share, PlantedComplexes::with_share_in_complexes)
            .with_weights(self.weights)
            .with_control(context.stage("generating"))
            .run(&mut Stream::new(context.seed()))?
            .into_parts();
        let complexes = complexes.to_named(&network);
        Ok(answer(network, complexes, context))
    }
}
