//! Fitting colors into a smaller palette.

use std::cmp::Reverse;

use super::part::Rows;
use super::{Meter, NONE};

/// Renumbers the colors from 0 without changing their order, and returns how many there are.
pub(super) fn close_gaps(colors: &mut [u32]) -> usize {
    let mut names = vec![NONE; colors.iter().max().map_or(0, |&most| most as usize + 1)];
    colors.iter().for_each(|&color| names[color as usize] = 0);
    let mut count = 0;
    for name in names.iter_mut().filter(|name| **name != NONE) {
        *name = count;
        count += 1;
    }
    if count as usize != names.len() {
        colors
            .iter_mut()
            .for_each(|color| *color = names[*color as usize]);
    }
    count as usize
}

/// Numbers the classes from the largest down, and returns how many there are.
pub(super) fn rank_classes(colors: &mut [u32]) -> usize {
    let mut sizes = vec![0u32; colors.iter().max().map_or(0, |&most| most as usize + 1)];
    colors.iter().for_each(|&color| sizes[color as usize] += 1);
    let mut order: Vec<usize> = (0..sizes.len()).filter(|&color| sizes[color] > 0).collect();
    order.sort_by_key(|&color| Reverse(sizes[color]));
    for (&color, rank) in order.iter().zip(0..) {
        sizes[color] = rank;
    }
    colors
        .iter_mut()
        .for_each(|color| *color = sizes[*color as usize]);
    order.len()
}

/// Gives each node whose color is outside the palette the one that the fewest of its neighbors
/// have. Colors are left at [`NONE`] or outside only if the meter halts.
pub(super) fn squeeze(
    graph: &impl Rows,
    colors: &mut [u32],
    palette: usize,
    meter: &mut Meter,
) -> Option<()> {
    let mut uses = vec![0u32; palette + 1];
    for node in 0..colors.len() {
        if colors[node] as usize >= palette {
            meter.pass(20 + 2 * (palette + graph.row(node).len()))?;
            uses.fill(0);
            for other in graph.row(node) {
                uses[palette.min(colors[other.index()] as usize)] += 1;
            }
            let rarest = (0..palette).min_by_key(|&color| uses[color]);
            colors[node] = rarest.map_or(NONE, |color| color as u32);
        }
    }
    Some(())
}

/// Finds the lowest color that no neighbor of a node has.
pub(super) struct FirstFit {
    /// For each color, the last call that saw it.
    seen: Vec<u64>,
    call: u64,
}

impl FirstFit {
    /// For nodes that always find a color under `palette`.
    pub(super) fn new(palette: usize) -> Self {
        Self {
            seen: vec![0; palette + 1],
            call: 0,
        }
    }

    pub(super) fn color(&mut self, graph: &impl Rows, colors: &[u32], node: usize) -> u32 {
        self.call += 1;
        let beyond = self.seen.len() - 1;
        for other in graph.row(node) {
            self.seen[beyond.min(colors[other.index()] as usize)] = self.call;
        }
        let free = self.seen.iter().position(|&call| call != self.call);
        free.unwrap_or(beyond) as u32
    }
}
