//! Each library's DSATUR on its own graph type.

use std::convert::Infallible;

use chromanet_color::{color_petgraph, dsatur};
use chromanet_graph::Graph;
use heuristic_graph_coloring::{CsrGraph, VecVecGraph, color_greedy_dsatur, count_colors};
use petgraph::graph::UnGraph;
use rustworkx_core::coloring::{ColoringStrategy, greedy_node_color_with_coloring_strategy};

pub(crate) const NAMES: [&str; 6] = [
    "first-fit",
    "ours",
    "ours by adapter",
    "petgraph",
    "rustworkx-core",
    "heuristic-graph-coloring",
];

/// Colors a graph, and returns the number of colors.
pub(crate) type Contender<'a> = Box<dyn Fn() -> usize + 'a>;

/// One graph in each library's form, built before any timing.
pub(crate) struct Inputs<'a> {
    ours: &'a Graph,
    petgraph: UnGraph<(), ()>,
    heuristic: CsrGraph,
}

impl<'a> Inputs<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        let mut petgraph = UnGraph::with_capacity(graph.node_count(), graph.edge_count());
        graph.nodes().for_each(|_| _ = petgraph.add_node(()));
        let mut lists = VecVecGraph::new(graph.node_count());
        for (a, b) in graph.edges() {
            petgraph.add_edge(a.get().into(), b.get().into(), ());
            lists.add_edge(a.index(), b.index());
        }
        Self {
            ours: graph,
            petgraph,
            heuristic: CsrGraph::from(&lists),
        }
    }

    /// In the order of [`NAMES`].
    pub(crate) fn contenders(&self) -> [Contender<'_>; 6] {
        [
            Box::new(|| first_fit(self.ours)),
            Box::new(|| dsatur(self.ours).color_count()),
            Box::new(|| {
                color_petgraph(&self.petgraph)
                    .expect("the graph is within the limits")
                    .color_count()
            }),
            Box::new(|| petgraph::algo::dsatur_coloring(&self.petgraph).1),
            Box::new(|| {
                let no_preset = |_| Ok::<_, Infallible>(None);
                let Ok(colors) = greedy_node_color_with_coloring_strategy(
                    &self.petgraph,
                    no_preset,
                    ColoringStrategy::Saturation,
                );
                colors.values().max().map_or(0, |highest| highest + 1)
            }),
            Box::new(|| count_colors(&color_greedy_dsatur(&self.heuristic))),
        ]
    }
}

/// The least that any coloring must do: look at each edge from both ends, in the order of memory.
#[inline(never)]
fn first_fit(graph: &Graph) -> usize {
    let uncolored = graph.max_degree() + 1;
    let mut colors = vec![uncolored as u32; graph.node_count()];
    let mut last_seen_by = vec![u32::MAX; uncolored + 1];
    for node in graph.nodes() {
        for other in graph.neighbors(node) {
            last_seen_by[colors[other.index()] as usize] = node.get();
        }
        colors[node.index()] = last_seen_by
            .iter()
            .take_while(|&&by| by == node.get())
            .count() as u32;
    }
    colors
        .into_iter()
        .max()
        .map_or(0, |highest| highest as usize + 1)
}
