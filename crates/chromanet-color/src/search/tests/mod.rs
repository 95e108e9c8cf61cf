mod behavior;
mod brute_force;
mod families;

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId, Result, verify};

use super::{Best, Budget, Evolve, Exact, IteratedGreedy, Proof, Solution, Tabu};

pub(super) fn random_graph(nodes: u32, density: f64, seed: u64) -> Graph {
    let mut stream = Stream::new(seed);
    let pairs = (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
    Graph::from_edges(nodes as usize, pairs.filter(|_| stream.chance(density))).unwrap()
}

/// Tries every partition into independent sets, node by node in order of id.
pub(super) fn chromatic_number(graph: &Graph) -> usize {
    fn extends(graph: &Graph, colors: &mut Vec<usize>, palette: usize) -> bool {
        if colors.len() == graph.node_count() {
            return true;
        }
        let row = graph.neighbors(NodeId::from_index(colors.len()));
        let fresh = colors.iter().max().map_or(0, |most| most + 1);
        (0..palette.min(fresh + 1)).any(|color| {
            let free = row
                .iter()
                .all(|other| colors.get(other.index()) != Some(&color));
            colors.push(color);
            let found = free && extends(graph, colors, palette);
            colors.pop();
            found
        })
    }
    (0..)
        .find(|&palette| extends(graph, &mut Vec::new(), palette))
        .unwrap()
}

/// Mycielski's construction, which needs one color more than `graph`.
pub(super) fn mycielskian(graph: &Graph) -> Graph {
    let nodes = graph.node_count() as u32;
    let edges = graph.edges().map(|(a, b)| (a.get(), b.get()));
    let copies = edges.flat_map(|(a, b)| [(a, b), (a, nodes + b), (nodes + a, b)]);
    let apex = (0..nodes).map(|node| (nodes + node, 2 * nodes));
    Graph::from_edges(2 * nodes as usize + 1, copies.chain(apex)).unwrap()
}

/// Runs all five searches, each set up by the same calls.
macro_rules! solve_all {
    ($graph:expr, $($option:ident($value:expr)).*) => {
        [
            IteratedGreedy::new()$(.$option($value))*.solve($graph),
            Tabu::new()$(.$option($value))*.solve($graph),
            Evolve::new()$(.$option($value))*.solve($graph),
            Exact::new()$(.$option($value))*.solve($graph),
            Best::new()$(.$option($value))*.solve($graph),
        ]
    };
}
use solve_all;

/// Checks all that a solution claims and the graph alone can confirm. Returns its colors.
fn checked(graph: &Graph, solution: &Result<Solution>) -> usize {
    let solution = solution.as_ref().unwrap();
    let (colors, clique) = (solution.coloring().colors(), solution.clique());
    let verdict = verify(graph, colors).unwrap();
    let count = verdict.color_count();
    assert!(verdict.is_proper() && colors.iter().all(|&color| (color as usize) < count));
    assert!((0..clique.len()).all(|i| clique[..i].iter().all(|&b| graph.has_edge(clique[i], b))));
    assert!((clique.len()..=count).contains(&solution.lower_bound()));
    assert_eq!(solution.is_optimal(), solution.proof().is_some());
    count
}
