//! Simulated annealing over partial colorings (Morgenstern 1996), with weights that it learns.
//!
//! The colored nodes never conflict. An uncolored node takes a color and displaces the neighbors
//! that hold it, if they outweigh it by no more than a random allowance. The allowance falls over
//! cycles of growing length. Between those moves, colored nodes drift to colors that are free.
//!
//! A node's weight starts at its degree, and grows slowly with the time that it spends uncolored.
//! That settles the dense core of a graph first. Where the [conflict optimizer](super::partial)
//! reacts within a few moves, this method needs seconds. It is the strongest on random graphs with
//! uneven degrees.

use chromanet_graph::random::Stream;

use super::Meter;
use super::part::{Part, Rows};
use super::task::{Answer, Engine, Search, Setup};

pub(super) const SEARCH: Search = Search {
    start: |setup, meter| Some(Box::new(Annealer::new(setup, meter)?)),
    drops_dominated: false,
};

/// The mean allowance over the mean weight, at the start and the end of a cycle.
const HOT: f64 = 0.22;
const COLD: f64 = 0.13;
/// The tries for each node in an epoch. Weights and temperature change only between epochs.
const EPOCH: usize = 200;
/// The epochs of the first cycle and of the longest. Each is half as long again as the last.
const FIRST_CYCLE: usize = 8;
const LONGEST_CYCLE: usize = 150;
/// What a node gains for an even share of an epoch's tries, over the mean weight.
const GAIN: f64 = 0.001;
/// The part of the way back to its degree that a weight goes in an epoch.
const DECAY: f64 = 0.01;
/// The mean weight as an integer, unless sums of such weights could overflow.
const UNIT: usize = 256;
/// The allowances of a try are read from a table of draws, at one of this many offsets.
const OFFSETS: usize = 4096;

#[derive(Clone, Copy)]
struct Node {
    /// The palette's size, for an uncolored node.
    color: u32,
    weight: i32,
}

struct Annealer {
    part: Part,
    palette: usize,
    nodes: Vec<Node>,
    uncolored: Vec<u32>,
    /// For each node and color, the weight of its neighbors of that color.
    table: Vec<i32>,
    /// Each node's weight over the mean, and its tries in this epoch.
    shares: Vec<f64>,
    tries: Vec<u32>,
    /// Draws from the exponential distribution, and the same at this epoch's temperature.
    draws: Vec<f64>,
    allowances: Vec<i32>,
    choices: Vec<u32>,
    stream: Stream,
    /// The epochs of this cycle, those of them begun, and the tries left of the last.
    cycle: usize,
    epoch: usize,
    tries_left: usize,
}

impl Annealer {
    fn new(mut setup: Setup, meter: &mut Meter) -> Option<Self> {
        let (count, palette) = (setup.colors.len(), setup.palette);
        meter.pass(10 * (count + OFFSETS))?;
        // The expected order statistics need no logarithm, whose last bit may vary by machine.
        let gaps = (1..=OFFSETS + palette).rev().map(|rest| 1.0 / rest as f64);
        let mut draws: Vec<f64> = gaps
            .scan(0.0, |sum, gap| {
                *sum += gap;
                Some(*sum)
            })
            .collect();
        setup.stream.shuffle(&mut draws);
        let node = |&color: &u32| Node {
            color: color.min(palette as u32),
            weight: 0,
        };
        let is_outside = |&node: &u32| setup.colors[node as usize] as usize >= palette;
        Some(Self {
            palette,
            nodes: setup.colors.iter().map(node).collect(),
            uncolored: (0..count as u32).filter(is_outside).collect(),
            table: vec![0; count * palette],
            shares: (0..count)
                .map(|node| degree_share(&setup.part, node))
                .collect(),
            tries: vec![0; count],
            allowances: vec![0; draws.len()],
            draws,
            choices: vec![0; palette],
            part: setup.part,
            stream: setup.stream,
            cycle: FIRST_CYCLE,
            epoch: 0,
            tries_left: 0,
        })
    }

    /// Learns from the last epoch, and cools. `None` if the meter halts.
    fn begin_epoch(&mut self, meter: &mut Meter) -> Option<()> {
        let count = self.nodes.len();
        for (node, share) in self.shares.iter_mut().enumerate() {
            let tries = f64::from(std::mem::take(&mut self.tries[node]));
            *share +=
                GAIN * tries / EPOCH as f64 + DECAY * (degree_share(&self.part, node) - *share);
        }
        let mean = self.shares.iter().sum::<f64>() / count as f64;
        let unit = UNIT.min((1 << 30) / count) as f64;
        self.table.fill(0);
        for node in 0..count {
            self.shares[node] /= mean;
            self.nodes[node].weight = 1 + (unit * self.shares[node]) as i32;
            if (self.nodes[node].color as usize) < self.palette {
                meter.pass(self.spread(node, 1))?;
            }
        }
        if self.epoch == self.cycle {
            (self.epoch, self.cycle) = (0, LONGEST_CYCLE.min(self.cycle + self.cycle / 2));
        }
        let temperature = unit * (HOT + (COLD - HOT) * self.epoch as f64 / self.cycle as f64);
        for (allowance, draw) in self.allowances.iter_mut().zip(&self.draws) {
            *allowance = (temperature * draw) as i32;
        }
        (self.epoch, self.tries_left) = (self.epoch + 1, EPOCH * count);
        meter.pass(self.table.len() / 8 + 2 * self.draws.len())
    }

    /// Adds a colored node's weight to its neighbors' sums, or takes it off. Returns the ops.
    #[inline]
    fn spread(&mut self, node: usize, sign: i32) -> usize {
        let (Node { color, weight }, row) = (self.nodes[node], self.part.row(node));
        let sums = &mut self.table[color as usize..];
        for other in row {
            sums[other.index() * self.palette] += sign * weight;
        }
        10 + row.len() / 2
    }

    /// A random color at which a node would displace less than `most` and that color's allowance.
    #[inline]
    fn draw_color(&mut self, node: usize, most: i32, allowances: Option<usize>) -> Option<u32> {
        let sums = &self.table[node * self.palette..][..self.palette];
        let mut found = 0;
        for (color, sum) in sums.iter().enumerate() {
            let allowance = allowances.map_or(0, |offset| self.allowances[offset + color]);
            self.choices[found] = color as u32;
            found += usize::from(sum - allowance < most);
        }
        (found > 0).then(|| self.choices[self.stream.below(found)])
    }

    /// Tries to color a random node, and returns the ops.
    fn try_move(&mut self) -> usize {
        let place = self.stream.below(self.uncolored.len());
        let (node, offset) = (self.uncolored[place] as usize, self.stream.below(OFFSETS));
        let mut ops = 20 + self.palette;
        self.tries[node] = self.tries[node].saturating_add(1);
        let Some(color) = self.draw_color(node, self.nodes[node].weight, Some(offset)) else {
            return ops;
        };
        self.uncolored.swap_remove(place);
        let (first_displaced, row) = (self.uncolored.len(), self.part.row(node));
        let holders = row
            .iter()
            .filter(|other| self.nodes[other.index()].color == color);
        self.uncolored.extend(holders.map(|other| other.get()));
        ops += row.len() / 2;
        for place in first_displaced..self.uncolored.len() {
            let other = self.uncolored[place] as usize;
            ops += self.spread(other, -1);
            self.nodes[other].color = self.palette as u32;
        }
        self.nodes[node].color = color;
        ops + self.spread(node, 1) + self.drift()
    }

    /// Gives a random node any color that is free for it, and returns the ops.
    fn drift(&mut self) -> usize {
        let (node, mut ops) = (self.stream.below(self.nodes.len()), 20 + self.palette);
        let old = self.nodes[node].color;
        if (old as usize) < self.palette
            && let Some(new) = self.draw_color(node, 1, None).filter(|&new| new != old)
        {
            ops += self.spread(node, -1);
            self.nodes[node].color = new;
            ops += self.spread(node, 1);
        }
        ops
    }
}

/// A node's degree over the mean.
fn degree_share(part: &Part, node: usize) -> f64 {
    part.row(node).len() as f64 * part.len() as f64 / part.arcs() as f64
}

impl Engine for Annealer {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        while !self.uncolored.is_empty() {
            if meter.is_over() {
                return None;
            }
            if self.tries_left == 0 {
                self.begin_epoch(meter)?;
            }
            self.tries_left -= 1;
            meter.charge(self.try_move());
        }
        let colors = self.nodes.iter().map(|node| node.color);
        Some(Answer::Colored(colors.collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::tests::random_graph;

    /// The palette is too small, so it runs through several cycles.
    #[test]
    fn its_sums_follow_a_recount_and_colored_nodes_never_conflict() {
        let (graph, palette) = (random_graph(40, 0.5, 1), 6);
        let setup = Setup {
            part: Part::whole(&graph),
            palette,
            colors: (0..40).collect(),
            clique: Vec::new(),
            stream: Stream::new(0),
        };
        let meter = Meter::unlimited();
        let mut search = Annealer::new(setup, &mut meter.clone()).unwrap();
        while search.cycle < 2 * FIRST_CYCLE {
            assert!(search.advance(&mut meter.fork(100_000)).is_none());
            for (node, sums) in search.table.chunks(palette).enumerate() {
                let mut recount = vec![0; palette + 1];
                for other in search.part.row(node) {
                    let Node { color, weight } = search.nodes[other.index()];
                    recount[color as usize] += weight;
                }
                assert_eq!(sums, &recount[..palette]);
                let own = sums.get(search.nodes[node].color as usize);
                let is_listed = search.uncolored.contains(&(node as u32));
                assert_eq!(own, (!is_listed).then_some(&0));
            }
        }
    }
}
