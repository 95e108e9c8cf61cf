//! Greedy partition crossover (Galinier and Hao 1999), with nodes weighed by their degree.

use chromanet_graph::random::Stream;

use crate::search::NONE;
use crate::search::part::{Part, Rows};

/// The weight of a node of mean degree, and what a standard deviation adds, for up to three.
const MEAN: f64 = 1000.0;
const STEP: f64 = 160.0;

pub(super) struct Crossover {
    /// Large classes hold nodes of low degree, and leave a denser graph behind. These weights
    /// favor a class that takes hard nodes with it.
    weights: Vec<u64>,
    palette: usize,
}

impl Crossover {
    pub(super) fn new(part: &Part, palette: usize) -> Self {
        let mean = part.arcs() as f64 / part.len() as f64;
        let excesses = (0..part.len()).map(|node| part.row(node).len() as f64 - mean);
        let squares: f64 = excesses.clone().map(|excess| excess * excess).sum();
        let deviation = (squares / part.len() as f64).sqrt().max(1.0);
        let weight = |excess: f64| (MEAN + STEP * (excess / deviation).clamp(-3.0, 3.0)) as u64;
        Self {
            weights: excesses.map(weight).collect(),
            palette,
        }
    }

    /// The parents take turns to hand down the class whose uncolored nodes weigh most. The nodes
    /// left over get random colors.
    pub(super) fn child(&self, parents: [&[u32]; 2], stream: &mut Stream) -> Vec<u32> {
        let palette = self.palette;
        let mut classes = [(); 2].map(|()| vec![Vec::new(); palette]);
        let mut loads = [(); 2].map(|()| vec![0; palette]);
        for (side, colors) in parents.into_iter().enumerate() {
            for (node, &color) in colors.iter().enumerate() {
                classes[side][color as usize].push(node);
                loads[side][color as usize] += self.weights[node];
            }
        }
        let mut child = vec![NONE; self.weights.len()];
        for color in 0..palette {
            let (side, first) = (color % 2, stream.below(palette));
            let heaviest = (first..palette)
                .chain(0..first)
                .max_by_key(|&class| loads[side][class]);
            for &node in &classes[side][heaviest.unwrap_or(0)] {
                if child[node] == NONE {
                    child[node] = color as u32;
                    loads[0][parents[0][node] as usize] -= self.weights[node];
                    loads[1][parents[1][node] as usize] -= self.weights[node];
                }
            }
        }
        for color in child.iter_mut().filter(|color| **color == NONE) {
            *color = stream.below(palette) as u32;
        }
        child
    }
}

#[cfg(test)]
mod tests {
    use chromanet_graph::Graph;

    use super::*;

    #[test]
    fn of_two_equal_classes_the_one_with_the_hub_comes_first() {
        let star = Graph::from_edges(6, (1..6).map(|leaf| (0, leaf))).unwrap();
        let crossover = Crossover::new(&Part::whole(&star), 3);
        for seed in 0..20 {
            let parents: [&[u32]; 2] = [&[2, 2, 1, 1, 0, 0], &[0, 1, 2, 2, 2, 1]];
            let child = crossover.child(parents, &mut Stream::new(seed));
            assert_eq!(child, [0, 0, 1, 1, 1, 2]);
        }
    }
}
