use chromanet_graph::random::Stream;
use chromanet_graph::{Colorer, Coloring, Graph, Network, Result, Topology};

/// Gives each node in turn the lowest free color.
pub(crate) struct FirstFit;

impl Colorer for FirstFit {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        let mut colors = Vec::new();
        for node in graph.nodes() {
            let mut taken = vec![false; graph.node_count()];
            for other in graph.neighbors(node).iter().filter(|&&other| other < node) {
                taken[colors[other.index()] as usize] = true;
            }
            colors.push(taken.iter().take_while(|&&taken| taken).count() as u32);
        }
        Coloring::new(&graph, colors)
    }
}

pub(crate) fn network(nodes: u32, edges: impl IntoIterator<Item = (u32, u32)>) -> Network {
    Graph::from_edges(nodes as usize, edges).unwrap().into()
}

pub(crate) fn clique(nodes: std::ops::Range<u32>) -> impl Iterator<Item = (u32, u32)> {
    let end = nodes.end;
    nodes.flat_map(move |a| (a + 1..end).map(move |b| (a, b)))
}

/// A random network whose density falls from its first nodes to its last.
pub(crate) fn random_network(seed: u64, most_nodes: usize) -> Network {
    let mut stream = Stream::new(seed);
    let (nodes, fill) = (stream.below(most_nodes) as u32, stream.unit());
    let chance = |b| fill * (1.3 - f64::from(b) / f64::from(nodes));
    network(
        nodes,
        clique(0..nodes).filter(|&(_, b)| stream.chance(chance(b))),
    )
}
