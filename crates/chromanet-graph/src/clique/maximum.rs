//! A largest clique.

use super::branch::Neighborhood;
use super::shells::Shells;
use super::{Meter, quick};
use crate::{Control, Graph, NodeId};

/// The exact search for a largest clique, made for large sparse graphs.
///
/// In a degeneracy order, a clique lies among the later neighbors of its first node, and those
/// are few. Each such neighborhood is searched by branch and bound on bitsets, with a greedy
/// coloring as the bound (after Tomita and Seki 2003, and San Segundo and others 2011). Time is
/// exponential only in the degeneracy, and memory is linear in the size of the graph.
///
/// There is no limit by default. Stopped early, it returns the largest clique so far.
#[derive(Clone, Debug, Default)]
pub struct MaxClique {
    steps: Option<u64>,
    control: Control,
}

/// What [`MaxClique`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clique {
    nodes: Vec<NodeId>,
    maximum: bool,
}

impl Clique {
    /// Its nodes, in order of id.
    pub fn nodes(&self) -> &[NodeId] {
        &self.nodes
    }

    /// Whether the search finished, so that no clique is larger.
    pub fn is_maximum(&self) -> bool {
        self.maximum
    }
}

impl MaxClique {
    /// A search with no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Stops after this many steps, of which a core does about a million a second. The greedy
    /// start, which takes linear time, is not counted. The same steps give the same clique.
    #[must_use]
    pub fn with_steps(mut self, steps: u64) -> Self {
        self.steps = Some(steps);
        self
    }

    /// Stops when cancelled, and reports the neighborhoods searched.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }

    /// Searches the graph.
    pub fn find(&self, graph: &Graph) -> Clique {
        let mut start = Meter::new(None, None, &self.control);
        let mut meter = start.fork(
            self.steps
                .map_or(u64::MAX, |s| s.saturating_mul(Meter::STEP)),
        );
        self.find_metered(graph, usize::MAX, &mut start, &mut meter)
    }

    /// For chromanet's coloring searches: charges the greedy start and the search to a meter
    /// each, and knows that no clique has over `ceiling` nodes. Not part of the API.
    #[doc(hidden)]
    pub fn find_metered(
        &self,
        graph: &Graph,
        ceiling: usize,
        start: &mut Meter,
        meter: &mut Meter,
    ) -> Clique {
        let mut nodes = around_hub(graph);
        let mut maximum = nodes.len() >= ceiling;
        if !maximum && let Some(shells) = Shells::of(graph, start) {
            let grown = quick::grow(
                graph,
                &shells.order,
                &shells.positions,
                &shells.numbers,
                start,
            );
            if grown.len() > nodes.len() {
                nodes = grown;
            }
            maximum = self.enlarge(graph, &shells, ceiling, &mut nodes, meter);
        }
        nodes.sort_unstable();
        Clique { nodes, maximum }
    }

    /// Makes `best` a largest clique, and tells whether it got that far.
    fn enlarge(
        &self,
        graph: &Graph,
        shells: &Shells,
        ceiling: usize,
        best: &mut Vec<NodeId>,
        meter: &mut Meter,
    ) -> bool {
        let mut later = Later::new(graph.node_count());
        let mut neighborhood = Neighborhood::default();
        for (&node, done) in shells.order.iter().rev().zip(0..) {
            if (shells.numbers[node.index()] as usize) < best.len() || best.len() >= ceiling {
                break;
            }
            if done % 1024 == 0 {
                let total = graph.node_count() as u64;
                self.control.report("clique search", done, Some(total));
            }
            meter.set_scale(2 * later.ranks.len());
            meter.charge(20 + 3 * graph.degree(node));
            if meter.is_over() {
                return false;
            }
            let members = later.push(graph, &shells.positions, node);
            if later.row(members).len() < best.len() {
                continue;
            }
            later.load(members, &mut neighborhood, meter);
            meter.set_scale(0);
            let (found, finished) = neighborhood.larger_than(best.len() - 1, meter);
            if !found.is_empty() {
                let ranks = found
                    .iter()
                    .map(|&place| later.row(members)[place as usize]);
                let last = graph.node_count() - 1;
                *best = ranks
                    .map(|rank| shells.order[last - rank as usize])
                    .collect();
                best.push(node);
            }
            if !finished {
                return false;
            }
        }
        true
    }
}

/// A clique grown from the node of highest degree: a bound that costs next to nothing.
fn around_hub(graph: &Graph) -> Vec<NodeId> {
    let by_degree = |node: &NodeId| graph.degree(*node);
    let Some(hub) = graph.nodes().max_by_key(by_degree) else {
        return Vec::new();
    };
    let (mut clique, mut open) = (vec![hub], graph.neighbors(hub).to_vec());
    while let Some(next) = open.iter().copied().max_by_key(by_degree) {
        clique.push(next);
        let mut row = graph.neighbors(next).iter().peekable();
        open.retain(|node| {
            while row.next_if(|&other| other < node).is_some() {}
            row.peek() == Some(&node)
        });
    }
    clique
}

/// Each node's later neighbors. Nodes go by rank: the last one peeled has rank 0.
struct Later {
    offsets: Vec<usize>,
    ranks: Vec<u32>,
    /// Each rank's place in the neighborhood being loaded.
    places: Vec<u32>,
}

impl Later {
    const OUTSIDE: u32 = u32::MAX;

    fn new(nodes: usize) -> Self {
        Self {
            offsets: vec![0],
            ranks: Vec::new(),
            places: Vec::with_capacity(nodes),
        }
    }

    fn row(&self, rank: usize) -> &[u32] {
        &self.ranks[self.offsets[rank]..self.offsets[rank + 1]]
    }

    /// Adds the node of the next rank, and returns that rank.
    fn push(&mut self, graph: &Graph, positions: &[u32], node: NodeId) -> usize {
        let (rank, last) = (self.places.len(), positions.len() as u32 - 1);
        let ranks = graph
            .neighbors(node)
            .iter()
            .map(|other| last - positions[other.index()]);
        self.ranks
            .extend(ranks.filter(|&other| (other as usize) < rank));
        self.offsets.push(self.ranks.len());
        self.places.push(Self::OUTSIDE);
        rank
    }

    /// Fills `neighborhood` with the edges among the later neighbors of `rank`.
    fn load(&mut self, rank: usize, neighborhood: &mut Neighborhood, meter: &mut Meter) {
        let members = &self.ranks[self.offsets[rank]..self.offsets[rank + 1]];
        neighborhood.clear(members.len());
        for (&member, place) in members.iter().zip(0..) {
            self.places[member as usize] = place;
        }
        for (place, &member) in members.iter().enumerate() {
            let row = self.row(member as usize);
            meter.charge(20 + 3 * row.len());
            for other in row.iter().map(|&other| self.places[other as usize]) {
                if other != Self::OUTSIDE {
                    neighborhood.join(place, other as usize);
                }
            }
        }
        for &member in members {
            self.places[member as usize] = Self::OUTSIDE;
        }
    }
}
