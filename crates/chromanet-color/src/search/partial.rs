//! Local search over partial colorings, with node weights: the conflict optimizer (Crombez and
//! others 2023, arXiv 2303.09632).
//!
//! The colored nodes never conflict, and the others wait in a queue. The first of them takes the
//! color whose holders among its neighbors weigh least, and sends those to the queue. A node gains
//! weight each time that it is sent there, so the nodes that are hard to color come to stay put.
//! The nodes of one clique have the highest weight from the start. They must differ anyway, and
//! fixing them keeps the others from chasing each other through renamed colorings.
//!
//! Two things are added here. The colors' weights get random noise, which falls over cycles of
//! growing length, as in annealing. And a node that would displace far more than its own weight
//! goes back to the queue, a little heavier.
//!
//! A move takes time in proportion to the node's degree. The method is strongest on geometric
//! graphs and others with many large cliques.

use std::collections::VecDeque;

use chromanet_graph::random::Stream;

use super::Meter;
use super::part::{Part, Rows};
use super::task::{Answer, Engine, Search, Setup};

pub(super) const SEARCH: Search = Search {
    start: |setup, meter| Some(Box::new(Optimizer::new(setup, meter)?)),
    drops_dominated: false,
};

/// Noise multiplies a color's weight by up to 1 plus this, at the start and the end of a cycle.
const HOT: f32 = 1.4;
const COLD: f32 = 0.35;
/// The moves of the first cycle, for each node. Each cycle is half as long again as the last.
const FIRST_CYCLE: u64 = 20;
/// A node displaces its own weight, and at most this share of it more, divided by the noise.
const OVERWEIGHT: f32 = 1.3;
/// The noise for a move is read from a table of draws, at one of this many offsets.
const OFFSETS: usize = 1024;

#[derive(Clone, Copy)]
struct Node {
    /// The palette's size, for a node in the queue.
    color: u32,
    weight: f32,
}

fn weight(visits: u32) -> f32 {
    1.0 + visits as f32 * visits as f32
}

struct Optimizer {
    part: Part,
    palette: usize,
    nodes: Vec<Node>,
    /// How often each node was sent to the queue.
    visits: Vec<u32>,
    queue: VecDeque<u32>,
    /// The weight of each color around one node, and last that of the queue.
    sums: Vec<f32>,
    draws: Vec<f32>,
    stream: Stream,
    /// The moves of this cycle, and how many of them are made.
    cycle: u64,
    moves: u64,
}

impl Optimizer {
    fn new(setup: Setup, meter: &mut Meter) -> Option<Self> {
        let Setup {
            part,
            palette,
            colors,
            clique,
            mut stream,
        } = setup;
        meter.pass(10 * (colors.len() + OFFSETS))?;
        let node = |&color: &u32| Node {
            color: color.min(palette as u32),
            weight: 1.0,
        };
        let outside =
            (0..colors.len() as u32).filter(|&node| colors[node as usize] as usize >= palette);
        let mut search = Self {
            part,
            palette,
            nodes: colors.iter().map(node).collect(),
            visits: vec![0; colors.len()],
            queue: outside.collect(),
            sums: vec![0.0; palette + 1],
            draws: (0..OFFSETS + palette)
                .map(|_| stream.unit() as f32)
                .collect(),
            stream,
            cycle: FIRST_CYCLE * colors.len() as u64,
            moves: 0,
        };
        for node in clique {
            search.nodes[node].weight = weight(u32::MAX);
            search.visits[node] = u32::MAX;
        }
        Some(search)
    }

    fn next_noise(&mut self) -> f32 {
        self.moves += 1;
        if self.moves >= self.cycle {
            (self.moves, self.cycle) = (0, self.cycle + self.cycle / 2);
        }
        HOT + (COLD - HOT) * self.moves as f32 / self.cycle as f32
    }

    /// The color that is lightest around a node, after noise.
    fn lightest(&mut self, node: usize, noise: f32) -> usize {
        self.sums.fill(0.0);
        for other in self.part.row(node) {
            let Node { color, weight } = self.nodes[other.index()];
            self.sums[color as usize] += weight;
        }
        let draws = &self.draws[self.stream.below(OFFSETS)..];
        // Positive floats order as their bits do. The color takes the place of the lowest bits,
        // and the constant lets noise choose among the colors that are free.
        let low_bits = self.palette.next_power_of_two() as i32 - 1;
        let key = |((&sum, &draw), color): ((&f32, &f32), i32)| {
            ((sum + 0.01) * (1.0 + noise * draw)).to_bits() as i32 & !low_bits | color
        };
        let keys = self.sums[..self.palette]
            .iter()
            .zip(draws)
            .zip(0..)
            .map(key);
        (keys.fold(i32::MAX, i32::min) & low_bits) as usize
    }

    fn make_move(&mut self, node: usize) {
        let noise = self.next_noise();
        let color = self.lightest(node, noise);
        let mut enqueue = |nodes: &mut [Node], node: usize| {
            self.visits[node] = self.visits[node].saturating_add(1);
            nodes[node] = Node {
                color: self.palette as u32,
                weight: weight(self.visits[node]),
            };
            self.queue.push_back(node as u32);
        };
        if self.sums[color] > (1.0 + OVERWEIGHT / noise) * self.nodes[node].weight {
            return enqueue(&mut self.nodes, node);
        }
        for other in self.part.row(node).iter().map(|other| other.index()) {
            if self.nodes[other].color as usize == color {
                enqueue(&mut self.nodes, other);
            }
        }
        self.nodes[node].color = color as u32;
    }
}

impl Engine for Optimizer {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        // Its memory is a few words a node, so large graphs slow it little.
        meter.set_scale(self.part.len());
        while !meter.is_over() {
            let Some(node) = self.queue.pop_front().map(|node| node as usize) else {
                let colors = self.nodes.iter().map(|node| node.color);
                return Some(Answer::Colored(colors.collect()));
            };
            meter.charge(60 + 2 * self.part.row(node).len() + self.palette);
            self.make_move(node);
        }
        None
    }
}
