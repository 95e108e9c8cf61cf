//! Local search over partial colorings. A move gives a node a color, and uncolors the neighbors
//! that have it.

use chromanet_graph::clique::Meter;
use chromanet_graph::random::Stream;
use chromanet_graph::{Graph, NodeId};

use super::super::NONE;
use super::super::backtrack::Instance;
use super::super::moves::{Choice, MoveTable, PROHIBITIVE};

/// Tabu search looks at every move in each step, which pays only while they are this few.
const MOST_MOVES: usize = 4096;

pub(super) struct LocalSearch<'a> {
    graph: &'a Graph,
    weights: &'a [u64],
    palette: usize,
    colors: Vec<u32>,
    table: MoveTable<'a>,
    uncolored: Vec<NodeId>,
    /// Each uncolored node's place in `uncolored`.
    places: Vec<u32>,
    loss: u64,
    best: (u64, Vec<u32>),
    /// The nodes that may differ from the best coloring, so that saving it takes no full copy.
    changed: Vec<NodeId>,
    is_changed: Vec<bool>,
}

/// About −log₂ of a uniform draw, by arithmetic that is the same on every machine.
fn exponential(stream: &mut Stream) -> f64 {
    let word = stream.word();
    f64::from(word.leading_zeros()) + f64::from(word as u16) / 65_536.0
}

impl<'a> LocalSearch<'a> {
    pub(super) fn new(instance: &Instance<'a>, weights: &'a [u64], start: &[u32]) -> Self {
        let (graph, palette) = (instance.graph, instance.palette);
        let mut search = Self {
            graph,
            weights,
            palette,
            colors: vec![NONE; start.len()],
            table: MoveTable::new(instance),
            uncolored: graph.nodes().collect(),
            places: (0..start.len() as u32).collect(),
            loss: weights.iter().sum(),
            best: (0, start.to_vec()),
            changed: Vec::new(),
            is_changed: vec![false; start.len()],
        };
        graph
            .nodes()
            .zip(start)
            .for_each(|(node, &color)| search.set(node, color));
        search.best.0 = search.loss;
        search
    }

    /// Returns the least weight left out that it reached, and the colors. It stops at `least`.
    pub(super) fn run(
        mut self,
        least: u64,
        meter: &mut Meter,
        stream: &mut Stream,
    ) -> (u64, Vec<u32>) {
        meter.set_scale(self.table.len() + 2 * self.graph.edge_count());
        meter.charge(2 * self.table.len() + 4 * self.graph.edge_count());
        let suits_tabu = self.uncolored.len() * self.palette <= MOST_MOVES;
        let mut first = meter.fork(if suits_tabu {
            meter.left() / 2
        } else {
            meter.left()
        });
        self.anneal(least, &mut first, stream);
        meter.join(&first);
        self.tabu(least, meter, stream);
        self.best
    }

    /// Gives a node a color or [`NONE`], whatever its neighbors have.
    fn set(&mut self, node: NodeId, color: u32) {
        let old = std::mem::replace(&mut self.colors[node.index()], color);
        let weight = self.weights[node.index()];
        for (class, change) in [(old, -(weight as i64)), (color, weight as i64)] {
            if class != NONE {
                self.table.add(node, class as usize, change);
            }
        }
        if old == NONE && color != NONE {
            let place = self.places[node.index()];
            self.places[self.uncolored[self.uncolored.len() - 1].index()] = place;
            self.uncolored.swap_remove(place as usize);
            self.loss -= weight;
        } else if old != NONE && color == NONE {
            self.places[node.index()] = self.uncolored.len() as u32;
            self.uncolored.push(node);
            self.loss += weight;
        }
        if !std::mem::replace(&mut self.is_changed[node.index()], true) {
            self.changed.push(node);
        }
    }

    /// Makes a move, and bars the nodes that lose their color from it until step `until`.
    fn take(&mut self, node: NodeId, color: usize, until: u64, meter: &mut Meter) {
        let graph = self.graph;
        for &other in graph.neighbors(node) {
            if self.table.price(node, color) == 0 {
                break;
            }
            if self.colors[other.index()] == color as u32 {
                self.set(other, NONE);
                self.table.forbid(other, color, until);
                meter.charge(20 + graph.degree(other));
            }
        }
        self.set(node, color as u32);
        meter.charge(20 + 2 * graph.degree(node));
        if self.loss < self.best.0 {
            self.best.0 = self.loss;
            for node in self.changed.drain(..) {
                self.best.1[node.index()] = self.colors[node.index()];
                self.is_changed[node.index()] = false;
            }
        }
    }

    /// Simulated annealing, cooled over the whole of the meter.
    fn anneal(&mut self, least: u64, meter: &mut Meter, stream: &mut Stream) {
        // What is at stake in a move is the weight of the nodes that tend to be left out.
        let stake = self.loss as f64 / self.uncolored.len().max(1) as f64;
        let length = meter.left() as f64;
        while self.best.0 > least && !meter.is_over() {
            let temperature = stake * (0.02 + 0.16 * meter.left() as f64 / length);
            for _ in 0..64 {
                // Colored nodes move too, which costs nothing where they have a second free color.
                let node = match stream.below(4) {
                    1.. if !self.uncolored.is_empty() => {
                        self.uncolored[stream.below(self.uncolored.len())]
                    }
                    _ => NodeId::from_index(stream.below(self.colors.len())),
                };
                let (own, color) = (self.colors[node.index()], stream.below(self.palette));
                let gain = if own == NONE {
                    self.weights[node.index()] as i64
                } else {
                    0
                };
                let rise = self.table.price(node, color) - gain;
                let is_taken = rise <= 0
                    || (rise < PROHIBITIVE && (rise as f64) < temperature * exponential(stream));
                if is_taken && own != color as u32 {
                    self.take(node, color, 0, meter);
                }
            }
            meter.charge(64 * 20);
        }
    }

    /// Always makes the best move that does not undo a recent one.
    fn tabu(&mut self, least: u64, meter: &mut Meter, stream: &mut Stream) {
        let mut step = 0;
        while self.best.0 > least && !meter.is_over() {
            step += 1;
            let record = self.best.0 as i64 - self.loss as i64;
            let mut choice = Choice::new();
            for &node in &self.uncolored {
                let gain = self.weights[node.index()] as i64;
                for (color, price) in self.table.prices(node).iter().enumerate() {
                    let rise = price - gain;
                    if rise <= choice.rise
                        && (self.table.is_open(node, color, step) || rise < record)
                    {
                        choice.offer((node, color), rise, stream);
                    }
                }
            }
            meter.charge(50 + self.uncolored.len() * (5 + self.palette));
            if let Some((node, color)) = choice.chosen {
                let tenure = stream.below(10) + 6 * self.uncolored.len() / 10;
                self.take(node, color, step + tenure as u64, meter);
            }
        }
    }
}
