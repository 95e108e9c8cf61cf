//! The candidates: one random maximal clique from each node.

use chromanet_graph::cores::Cores;
use chromanet_graph::random::Stream;
use chromanet_graph::{Complex, Complexes, Control, Detector, Graph, Network, NodeId, Result};

use crate::ranking::ranked;
use crate::tasks;

/// The paper's initial candidates: from each node, one maximal clique grown at random.
///
/// It reports the distinct cliques of 3 or more, scored by size. Weights are ignored.
#[derive(Clone, Debug, Default)]
pub struct RandomCliques {
    pub(super) seed: u64,
    pub(super) control: Control,
}

impl RandomCliques {
    /// The candidates of seed 0.
    pub fn new() -> Self {
        Self::default()
    }

    /// The seed.
    #[must_use]
    pub fn with_seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// Cancels and follows the work.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }
}

impl Detector for RandomCliques {
    fn detect(&self, network: &Network) -> Result<Complexes> {
        let graph = network.graph();
        let matrix = CoreMatrix::new(graph);
        let grow = |(): &mut (), index: usize| {
            let mut order = graph.neighbors(NodeId::from_index(index)).to_vec();
            Stream::for_task(self.seed, index as u64).shuffle(&mut order);
            let mut members = matrix.first_clique(graph, &order);
            members.push(NodeId::from_index(index));
            let size = members.len() as f64;
            Complex::new(members).with_score(size)
        };
        let cliques = tasks::run(&self.control, "cliques", graph.node_count(), || (), grow)?;
        Ok(ranked(cliques).into_iter().collect())
    }
}

/// The edges among the innermost nodes, as rows of bits. Any huge clique lies there, and is
/// then grown 64 nodes at a time. The matrix takes no more memory than the graph.
struct CoreMatrix {
    places: Vec<Option<u32>>,
    words: usize,
    bits: Vec<u64>,
}

impl CoreMatrix {
    /// Below this core number, looking edges up is as quick.
    const LEAST_CORE: u32 = 32;

    fn new(graph: &Graph) -> Self {
        let cores = Cores::of(graph);
        let inner: Vec<NodeId> = (cores.order().iter().rev().copied())
            .take_while(|node| cores.numbers()[node.index()] >= Self::LEAST_CORE)
            .take(8 * graph.edge_count().isqrt())
            .collect();
        let mut places = vec![None; graph.node_count()];
        for (node, place) in inner.iter().zip(0..) {
            places[node.index()] = Some(place);
        }
        let words = inner.len().div_ceil(64);
        let mut bits = vec![0; words * inner.len()];
        for (row, &node) in inner.iter().enumerate() {
            for place in graph
                .neighbors(node)
                .iter()
                .filter_map(|other| places[other.index()])
            {
                bits[row * words + place as usize / 64] |= 1 << (place % 64);
            }
        }
        Self {
            places,
            words,
            bits,
        }
    }

    /// Takes each node in turn that is joined to all those taken before it.
    fn first_clique(&self, graph: &Graph, order: &[NodeId]) -> Vec<NodeId> {
        let (mut inner, mut outer) = (Vec::new(), Vec::new());
        let mut joined_to_inner = vec![u64::MAX; self.words];
        for &node in order {
            let joined = |members: &[NodeId]| members.iter().all(|&m| graph.has_edge(m, node));
            match self.places[node.index()].map(|place| place as usize) {
                None if joined(&outer) && joined(&inner) => outer.push(node),
                Some(at) if joined_to_inner[at / 64] >> (at % 64) & 1 == 1 && joined(&outer) => {
                    let row = &self.bits[at * self.words..][..self.words];
                    joined_to_inner
                        .iter_mut()
                        .zip(row)
                        .for_each(|(a, b)| *a &= b);
                    inner.push(node);
                }
                _ => {}
            }
        }
        inner.append(&mut outer);
        inner
    }
}
