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
//! graphs and others with many large cliques. With other [`Obstacles`] than a node's neighbors, it
//! also finds star colorings, acyclic colorings and bicolorings.

use std::collections::VecDeque;

use chromanet_graph::random::Stream;

use super::Meter;
use super::part::{Part, Rows};
use super::task::{Answer, Engine, Search};

pub(super) const SEARCH: Search = Search {
    start: |setup, meter| {
        let (colors, clique) = (&setup.colors, &setup.clique);
        meter.pass(10 * (colors.len() + OFFSETS))?;
        let search = Optimizer::new(setup.part, setup.palette, colors, clique, setup.stream);
        Some(Box::new(search))
    },
    drops_dominated: false,
};

/// Noise multiplies a color's weight by up to 1 plus this, at the start and the end of a cycle.
pub(crate) const HOT: f32 = 1.4;
const COLD: f32 = 0.35;
/// The moves of the first cycle, for each node. Each cycle is half as long again as the last.
const FIRST_CYCLE: u64 = 20;
/// A node displaces its own weight, and at most this share of it more, divided by the noise.
const OVERWEIGHT: f32 = 1.3;
/// The noise for a move is read from a table of draws, at one of this many offsets.
const OFFSETS: usize = 1024;

#[derive(Clone, Copy)]
pub(crate) struct Node {
    /// The palette's size, for a node in the queue.
    color: u32,
    pub(crate) weight: f32,
}

impl Node {
    pub(crate) fn new(color: u32) -> Self {
        Self { color, weight: 1.0 }
    }
}

fn weight(visits: u32) -> f32 {
    1.0 + visits as f32 * visits as f32
}

/// What stands in the way when a node takes a color.
pub(crate) trait Obstacles {
    /// Sets each color's sum to the weight that would be displaced. The last sum is spare.
    fn weigh(&mut self, node: usize, nodes: &[Node], sums: &mut [f32], meter: &mut Meter);

    /// Gives a node a color, and lists the nodes that lose theirs. If the meter runs out first, the
    /// node itself is among them.
    fn place(&mut self, to: (usize, u32), nodes: &[Node], out: &mut Vec<usize>, meter: &mut Meter);
}

impl Obstacles for Part {
    fn weigh(&mut self, node: usize, nodes: &[Node], sums: &mut [f32], meter: &mut Meter) {
        meter.charge(2 * self.row(node).len());
        sums.fill(0.0);
        for other in self.row(node) {
            let Node { color, weight } = nodes[other.index()];
            sums[color as usize] += weight;
        }
    }

    fn place(&mut self, to: (usize, u32), nodes: &[Node], out: &mut Vec<usize>, _: &mut Meter) {
        let row = self.row(to.0).iter().map(|other| other.index());
        out.extend(row.filter(|&other| nodes[other].color == to.1));
    }
}

pub(crate) struct Optimizer<O> {
    obstacles: O,
    palette: usize,
    nodes: Vec<Node>,
    /// How often each node was sent to the queue.
    visits: Vec<u32>,
    queue: VecDeque<u32>,
    /// The weight of each color around one node, and last that of the queue.
    sums: Vec<f32>,
    displaced: Vec<usize>,
    draws: Vec<f32>,
    stream: Stream,
    /// The moves of this cycle, and how many of them are made.
    cycle: u64,
    moves: u64,
}

impl<O: Obstacles> Optimizer<O> {
    /// The nodes whose colors are past the palette start in the queue.
    pub(crate) fn new(
        obstacles: O,
        palette: usize,
        colors: &[u32],
        clique: &[usize],
        mut stream: Stream,
    ) -> Self {
        let node = |&color: &u32| Node::new(color.min(palette as u32));
        let outside =
            (0..colors.len() as u32).filter(|&node| colors[node as usize] as usize >= palette);
        let mut search = Self {
            obstacles,
            palette,
            nodes: colors.iter().map(node).collect(),
            visits: vec![0; colors.len()],
            queue: outside.collect(),
            sums: vec![0.0; palette + 1],
            displaced: Vec::new(),
            draws: (0..OFFSETS + palette)
                .map(|_| stream.unit() as f32)
                .collect(),
            stream,
            cycle: FIRST_CYCLE * colors.len() as u64,
            moves: 0,
        };
        for &node in clique {
            search.nodes[node].weight = weight(u32::MAX);
            search.visits[node] = u32::MAX;
        }
        search
    }

    fn next_noise(&mut self) -> f32 {
        self.moves += 1;
        if self.moves >= self.cycle {
            (self.moves, self.cycle) = (0, self.cycle + self.cycle / 2);
        }
        HOT + (COLD - HOT) * self.moves as f32 / self.cycle as f32
    }

    /// The color whose sum is lightest, after noise.
    fn lightest(&mut self, noise: f32) -> usize {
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

    fn make_move(&mut self, node: usize, meter: &mut Meter) {
        let noise = self.next_noise();
        self.obstacles
            .weigh(node, &self.nodes, &mut self.sums, meter);
        let color = self.lightest(noise);
        if self.sums[color] > (1.0 + OVERWEIGHT / noise) * self.nodes[node].weight {
            self.displaced.push(node);
        } else {
            let to = (node, color as u32);
            self.obstacles
                .place(to, &self.nodes, &mut self.displaced, meter);
            self.nodes[node].color = color as u32;
        }
        for node in self.displaced.drain(..) {
            self.visits[node] = self.visits[node].saturating_add(1);
            self.nodes[node] = Node {
                color: self.palette as u32,
                weight: weight(self.visits[node]),
            };
            self.queue.push_back(node as u32);
        }
    }

    /// Works until every node has a color or the meter is over.
    pub(crate) fn run(&mut self, meter: &mut Meter) -> Option<Vec<u32>> {
        while !meter.is_over() {
            let Some(node) = self.queue.pop_front() else {
                return Some(self.nodes.iter().map(|node| node.color).collect());
            };
            meter.charge(60 + self.palette);
            self.make_move(node as usize, meter);
        }
        None
    }
}

impl Engine for Optimizer<Part> {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        // Its memory is a few words a node, so large graphs slow it little.
        meter.set_scale(self.nodes.len());
        self.run(meter).map(Answer::Colored)
    }
}
