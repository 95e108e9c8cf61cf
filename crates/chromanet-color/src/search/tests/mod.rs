mod brute_force;

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, Result, verify};

use super::{Best, Budget, Evolve, Exact, IteratedGreedy, Solution, Tabu};

fn random_graph(nodes: u32, density: f64, seed: u64) -> Graph {
    let mut stream = Stream::new(seed);
    let pairs = (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)));
    Graph::from_edges(nodes as usize, pairs.filter(|_| stream.chance(density))).unwrap()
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
