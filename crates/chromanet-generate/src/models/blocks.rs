//! Nested blocks of nodes, the scaffold on which modules form.

use chromanet_graph::random::Stream;

/// A smallest block.
#[derive(Clone, Copy, Default)]
struct Place {
    /// The halves that lead to it, a bit a level from the lowest bit up.
    path: u32,
    /// The bit after the path's last.
    stop: u32,
}

/// Each node's place. The nodes are halved again and again, while a half holds at least four.
pub(super) struct Blocks(Vec<Place>);

impl Blocks {
    const LEAST: usize = 4;

    pub(super) fn new(nodes: usize, stream: &mut Stream) -> Self {
        let mut places = vec![Place::default(); nodes];
        Self::halve(&mut places, 0, 1);
        stream.shuffle(&mut places);
        Self(places)
    }

    fn halve(block: &mut [Place], path: u32, bit: u32) {
        if block.len() / 2 < Self::LEAST {
            return block.fill(Place { path, stop: bit });
        }
        let (left, right) = block.split_at_mut(block.len() / 2);
        Self::halve(left, path, bit << 1);
        Self::halve(right, path | bit, bit << 1);
    }

    /// The product of closeness for a–b and c–d, for a–d and c–b, and for a–c and d–b. Closeness
    /// is the depth of the smallest block that holds both nodes, the root being 1.
    #[inline(always)]
    pub(super) fn products(&self, [a, b, c, d]: [u32; 4]) -> [u32; 3] {
        let close = |x: u32, y: u32| {
            let (x, y) = (self.0[x as usize], self.0[y as usize]);
            ((x.path ^ y.path) | x.stop).trailing_zeros() + 1
        };
        [
            close(a, b) * close(c, d),
            close(a, d) * close(c, b),
            close(a, c) * close(d, b),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closeness_is_the_depth_of_the_smallest_common_block() {
        fn depth(x: usize, y: usize, size: usize) -> u32 {
            let half = size / 2;
            match (x < half, y < half) {
                _ if half < 4 => 1,
                (true, true) => 1 + depth(x, y, half),
                (false, false) => 1 + depth(x - half, y - half, size - half),
                _ => 1,
            }
        }
        for size in [1, 7, 8, 15, 61, 125] {
            let mut paths = vec![Place::default(); size];
            Blocks::halve(&mut paths, 0, 1);
            let blocks = Blocks(paths);
            for (x, y) in (0..size).flat_map(|x| (0..size).map(move |y| (x, y))) {
                let product = blocks.products([x, y, y, x].map(|node| node as u32))[0];
                assert_eq!(product, depth(x, y, size).pow(2));
            }
        }
    }
}
