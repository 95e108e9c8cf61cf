mod behavior;
mod brute_force;
mod families;
mod regimes;
#[path = "../../../tests/shapes/mod.rs"]
mod shapes;

use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId, Result, verify};

pub(super) use shapes::*;

use super::task::{Answer, Search, Task};
use super::{Best, Budget, Meter, Method, Proof, Solution};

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

/// What one method finds in a short time. It is paused often, and must resume where it was.
pub(super) fn answer(graph: &Graph, palette: usize, method: Search, seed: u64) -> Option<Answer> {
    let (meter, start): (_, Vec<u32>) =
        (Meter::unlimited(), (0..graph.node_count() as u32).collect());
    let mut task = Task::new(
        graph,
        (&start, &[]),
        palette,
        method,
        seed,
        &mut meter.clone(),
    )?;
    (0..100).find_map(|_| task.advance(graph, &mut meter.fork(30_000)))
}

/// Random edges between nodes that differ modulo `colors`.
fn planted(nodes: usize, edges: usize, colors: usize) -> Graph {
    let mut stream = Stream::new(9);
    let pairs = std::iter::repeat_with(|| (stream.below(nodes), stream.below(nodes)));
    let pairs = pairs.filter(|(a, b)| a % colors != b % colors).take(edges);
    Graph::from_edges(nodes, pairs.map(|(a, b)| (a as u32, b as u32))).unwrap()
}

pub(super) fn assert_fits(graph: &Graph, colors: &[u32], palette: usize) {
    assert!(verify(graph, colors).unwrap().is_proper());
    assert!(colors.iter().all(|&color| (color as usize) < palette));
}

const METHODS: [Method; 5] = [
    Method::IteratedGreedy,
    Method::Tabu,
    Method::Evolve,
    Method::Exact,
    Method::Best,
];

/// Runs a search by each method.
fn solve_all(graph: &Graph, search: Best) -> [Result<Solution>; METHODS.len()] {
    METHODS.map(|method| search.clone().with_method(method).solve(graph))
}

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
