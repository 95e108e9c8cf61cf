//! Made-up networks, from clean to noisy. Real ones alone would not teach what a clean complex
//! looks like, as their catalogs lack many.

use chromanet::generate::PlantedComplexes;
use chromanet::graph::random::Stream;
use chromanet::graph::{Complex, Complexes, Graph, Network, NodeId};

use super::corpus::Labeled;
use crate::support::Result;

/// The weights of one network of each kind, where a real network has 1.
const PLANTED_WEIGHT: f64 = 0.05;
const SMALL_CLIQUES_WEIGHT: f64 = 0.3;
const LARGE_CLIQUES_WEIGHT: f64 = 0.05;
const TINY_WEIGHT: f64 = 0.012;
const NOISY_WEIGHT: f64 = 0.1;

#[derive(Clone, Copy)]
enum Weights {
    Absent,
    /// Higher within complexes.
    Telling,
    /// Uniform, from this up to 1.
    Random(f64),
}

/// Networks of planted complexes, and of loosely joined cliques.
pub(super) fn networks(stream: &mut Stream) -> Result<Vec<Labeled>> {
    let mut all = Vec::new();
    for density in [0.6, 0.8, 1.0] {
        for background in [0.1, 1.0, 1.0] {
            for weights in [Weights::Absent, Weights::Telling, Weights::Random(0.1)] {
                let model = PlantedComplexes::new(500)
                    .with_density(density)
                    .with_share_in_complexes(0.3 + 0.6 * stream.unit())
                    .with_sizes(3..=[12, 30, 80][stream.below(3)])
                    .with_overlap([0.0, 0.1][stream.below(2)]);
                let made = planted(&model, background, stream)?;
                all.push(labeled(made, weights, PLANTED_WEIGHT, stream)?);
            }
        }
    }
    for _ in 0..120 {
        let nodes = [14, 20, 30, 30, 60, 120][stream.below(6)];
        let made = complete(nodes, 0.03 + 0.27 * stream.unit(), stream)?;
        all.push(labeled(made, Weights::Telling, TINY_WEIGHT, stream)?);
    }
    for weights in [Weights::Absent, Weights::Random(0.6), Weights::Random(0.1)] {
        let small =
            Vec::from_iter((0..400).map(|_| [3, 3, 3, 3, 4, 4, 5, 6, 7, 10][stream.below(10)]));
        all.push(labeled(
            cliques(&small, stream)?,
            weights,
            SMALL_CLIQUES_WEIGHT,
            stream,
        )?);
        let large = cliques(&[15, 25, 40, 60, 100, 160], stream)?;
        all.push(labeled(large, weights, LARGE_CLIQUES_WEIGHT, stream)?);
        for edges in [2, 3, 3, 4, 5] {
            let made = cliques_in_noise(300, edges * 300, stream)?;
            all.push(labeled(made, weights, NOISY_WEIGHT, stream)?);
        }
        for _ in 0..100 {
            let (count, most) = (2 + stream.below(6), [1, 2, 4, 10, 30][stream.below(5)]);
            let sizes = Vec::from_iter((0..count).map(|_| 3 + stream.below(most) as u32));
            all.push(labeled(
                cliques(&sizes, stream)?,
                weights,
                TINY_WEIGHT,
                stream,
            )?);
        }
    }
    Ok(all)
}

fn labeled(
    (network, known): (Network, Complexes),
    weights: Weights,
    weight: f64,
    stream: &mut Stream,
) -> Result<Labeled> {
    let bare = Network::from(network.graph().clone());
    let edges = 0..network.graph().edge_count();
    Ok(Labeled {
        network: match weights {
            Weights::Absent => bare,
            Weights::Telling => network,
            Weights::Random(least) => {
                bare.with_weights(edges.map(|_| least + (1.0 - least) * stream.unit()))?
            }
        },
        references: vec![known],
        pairs: Complexes::default(),
        weight,
        complete: true,
    })
}

/// A weighted network of the model, with this share of its background edges.
fn planted(
    model: &PlantedComplexes,
    background: f64,
    stream: &mut Stream,
) -> Result<(Network, Complexes)> {
    let (whole, known) = model.clone().with_weights(true).run(stream)?.into_parts();
    let inside = |a: NodeId, b| {
        known
            .iter()
            .any(|each| each.contains(a) && each.contains(b))
    };
    let edges = whole.graph().edges();
    let edges = Vec::from_iter(edges.filter(|&(a, b)| inside(a, b) || stream.chance(background)));
    let weights = edges.iter().flat_map(|&(a, b)| whole.weight(a, b));
    let graph = Graph::from_edges(whole.graph().node_count(), edges.iter().copied())?;
    Ok((Network::from(graph).with_weights(weights)?, known))
}

/// A network of all pairs, as correlations give. Those outside the complexes weigh about `faint`.
fn complete(nodes: usize, faint: f64, stream: &mut Stream) -> Result<(Network, Complexes)> {
    let model = PlantedComplexes::new(nodes)
        .with_sizes(3..=12)
        .with_share_in_complexes(0.9);
    let (sparse, known) = planted(&model.with_density(1.0), 0.0, stream)?;
    let pairs = (0..nodes as u32).flat_map(|b| (0..b).map(move |a| (a, b)));
    let (graph, spread) = (Graph::from_edges(nodes, pairs)?, stream.unit());
    let weight = |(a, b)| match sparse.weight(a, b) {
        Some(inside) => 1.0 - spread * (1.0 - inside),
        None => faint * (1.0 + spread * (stream.unit() - 0.5)),
    };
    let weights = Vec::from_iter(graph.edges().map(weight));
    Ok((Network::from(graph).with_weights(weights)?, known))
}

/// A random graph with a dozen cliques of 4 to 9.
fn cliques_in_noise(
    nodes: usize,
    edges: usize,
    stream: &mut Stream,
) -> Result<(Network, Complexes)> {
    let clique = |first| Complex::new((first..first + 4 + stream.below(6)).map(NodeId::from_index));
    let known: Complexes = (0..120).step_by(10).map(clique).collect();
    let mut end = || NodeId::from_index(stream.below(nodes));
    let noise = (0..edges).map(|_| (end(), end()));
    let inner = known.iter().flat_map(|each| all_pairs(each.members()));
    Ok((Graph::from_edges(nodes, inner.chain(noise))?.into(), known))
}

fn all_pairs(members: &[NodeId]) -> impl Iterator<Item = (NodeId, NodeId)> {
    let places = members.iter().enumerate();
    places.flat_map(|(place, &b)| members[..place].iter().map(move |&a| (a, b)))
}

/// Cliques of these sizes. Each lies apart, shares a node with the one before, or has an edge to
/// it, and some have a leaf. The last may have an edge to the first.
fn cliques(sizes: &[u32], stream: &mut Stream) -> Result<(Network, Complexes)> {
    let (mut edges, mut known, mut nodes) = (Vec::new(), Vec::<Complex>::new(), 0);
    for &size in sizes {
        let mut members = Vec::from_iter((nodes..nodes + size).map(NodeId::new));
        nodes += size + 1;
        let earlier = known
            .last()
            .map(|last| last.members()[stream.below(last.len())]);
        match (earlier, stream.below(6)) {
            (Some(node), 0) => members[0] = node,
            (Some(node), 1..=3) => edges.push((node, members[0])),
            _ => {}
        }
        if stream.chance(0.25) {
            edges.push((members[stream.below(members.len())], NodeId::new(nodes - 1)));
        }
        edges.extend(all_pairs(&members));
        known.push(Complex::new(members));
    }
    if sizes.len() > 3 && stream.chance(0.5) {
        edges.push((NodeId::new(0), NodeId::new(nodes - 2)));
    }
    Ok((
        Graph::from_edges(nodes as usize, edges)?.into(),
        known.into_iter().collect(),
    ))
}
