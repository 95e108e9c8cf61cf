//! The twin of the fast climber, for tests and benchmarks: it recounts every edge each time.

use chromanet_graph::Graph;

use super::draws::Draws;

/// Where a run ended.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Twin {
    pub(crate) colors: Vec<u32>,
    pub(crate) conflicts: usize,
    pub(crate) evaluations: u64,
    pub(crate) kept: Vec<u64>,
    pub(crate) last_kept: Vec<u64>,
}

pub(crate) fn climb(graph: &Graph, mut draws: Draws, evaluations: u64) -> Twin {
    let edges: Vec<_> = graph.edges().collect();
    let cost = |colors: &[u32]| {
        let clashes = edges
            .iter()
            .filter(|(a, b)| colors[a.index()] == colors[b.index()]);
        clashes.count()
    };
    let colors = draws.start(graph.node_count());
    let mut child = colors.clone();
    let mut run = Twin {
        conflicts: cost(&colors),
        evaluations: 0,
        kept: vec![0; colors.len()],
        last_kept: vec![0; colors.len()],
        colors,
    };
    while run.conflicts > 0 && run.evaluations < evaluations {
        run.evaluations += 1;
        child.copy_from_slice(&run.colors);
        let (nodes, colors) = draws.mutations();
        for (&node, &color) in nodes.iter().zip(colors) {
            child[node as usize] = color;
        }
        let conflicts = cost(&child);
        if conflicts <= run.conflicts {
            for node in (0..child.len()).filter(|&node| child[node] != run.colors[node]) {
                run.kept[node] += 1;
                run.last_kept[node] = run.evaluations;
            }
            run.conflicts = conflicts;
            std::mem::swap(&mut run.colors, &mut child);
        }
    }
    run
}
