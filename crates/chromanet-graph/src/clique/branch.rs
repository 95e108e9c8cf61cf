//! Branch and bound for cliques in a small graph held as bitsets.

use std::cmp::Reverse;

use super::Meter;

/// A small graph, and the space to search it. It is reused from one neighborhood to the next.
#[derive(Default)]
pub(super) struct Neighborhood {
    size: usize,
    words: usize,
    /// The edges as they were given.
    given: Vec<u64>,
    degrees: Vec<u32>,
    /// The nodes worth searching, from the highest degree down, and the edges among them.
    order: Vec<u32>,
    rows: Vec<u64>,
    /// For each depth, the nodes that can join the clique.
    open: Vec<u64>,
    /// The nodes yet to be tried at all depths, each with the most that it can add.
    branches: Vec<(u32, u32)>,
    uncolored: Vec<u64>,
    class: Vec<u64>,
}

impl Neighborhood {
    /// Starts over with `size` nodes and no edges.
    pub(super) fn clear(&mut self, size: usize) {
        (self.size, self.words) = (size, size.div_ceil(64));
        self.given.clear();
        self.given.resize(size * self.words, 0);
        self.degrees.clear();
        self.degrees.resize(size, 0);
    }

    pub(super) fn join(&mut self, a: usize, b: usize) {
        for (from, to) in [(a, b), (b, a)] {
            self.given[from * self.words + to / 64] |= 1 << (to % 64);
            self.degrees[from] += 1;
        }
    }

    /// The largest clique if it has more than `floor` nodes, and whether the search finished.
    pub(super) fn larger_than(&mut self, mut floor: usize, meter: &mut Meter) -> (Vec<u32>, bool) {
        let (mut best, mut clique) = (Vec::new(), Vec::new());
        if !self.arrange(floor, meter) {
            return (best, true);
        }
        let words = self.words;
        self.branches.clear();
        self.color(0, floor, meter);
        // Where the branches of each depth below the first begin.
        let mut starts: Vec<usize> = Vec::new();
        while !meter.is_over() {
            let (depth, start) = (clique.len(), starts.last().copied().unwrap_or(0));
            let next = self.branches[start..].last().copied();
            let Some((node, _)) = next.filter(|&(_, gain)| depth + gain as usize > floor) else {
                self.branches.truncate(start);
                if starts.pop().is_none() {
                    return (best, true);
                }
                clique.pop();
                continue;
            };
            self.branches.pop();
            clique.push(self.order[node as usize]);
            if clique.len() > floor {
                floor = clique.len();
                best.clone_from(&clique);
            }
            let node = node as usize;
            self.open.resize((depth + 2) * words, 0);
            let (here, below) = self.open[depth * words..].split_at_mut(words);
            here[node / 64] &= !(1 << (node % 64));
            for ((below, here), row) in below.iter_mut().zip(here).zip(&self.rows[node * words..]) {
                *below = *here & row;
            }
            starts.push(self.branches.len());
            self.color(depth + 1, floor - clique.len(), meter);
        }
        (best, false)
    }

    /// Renumbers the nodes of degree `floor` or more, and tells whether they are enough.
    fn arrange(&mut self, floor: usize, meter: &mut Meter) -> bool {
        let degrees = &self.degrees;
        self.order.clear();
        self.order
            .extend((0..self.size as u32).filter(|&node| degrees[node as usize] as usize >= floor));
        let size = self.order.len();
        if size <= floor {
            return false;
        }
        self.order
            .sort_by_key(|&node| Reverse(degrees[node as usize]));
        let given_words = std::mem::replace(&mut self.words, size.div_ceil(64));
        self.rows.clear();
        for &node in &self.order {
            meter.charge(30 + size);
            let given = &self.given[node as usize * given_words..];
            let bit = |other: u32| given[other as usize / 64] >> (other % 64) & 1;
            let pack = |chunk: &[u32]| chunk.iter().rfold(0, |word, &other| word << 1 | bit(other));
            self.rows.extend(self.order.chunks(64).map(pack));
        }
        self.open.clear();
        self.open.resize(self.words, u64::MAX);
        self.open[self.words - 1] >>= 64 * self.words - size;
        true
    }

    /// Colors the open nodes at `depth` greedily. A clique takes at most one node of each color,
    /// so only those beyond the first `spare` colors become branches.
    fn color(&mut self, depth: usize, spare: usize, meter: &mut Meter) {
        let words = self.words;
        self.uncolored.clear();
        self.uncolored.extend(&self.open[depth * words..][..words]);
        let (mut color, mut colored) = (0, 0);
        while self.uncolored.iter().any(|&word| word != 0) {
            color += 1;
            self.class.clone_from(&self.uncolored);
            for word in 0..words {
                while self.class[word] != 0 {
                    let bit = self.class[word].trailing_zeros() as usize;
                    let node = 64 * word + bit;
                    self.class[word] ^= 1 << bit;
                    self.uncolored[word] ^= 1 << bit;
                    let row = &self.rows[node * words..][word..words];
                    for (class, row) in self.class[word..].iter_mut().zip(row) {
                        *class &= !row;
                    }
                    if color > spare {
                        self.branches.push((node as u32, color as u32));
                    }
                    colored += 1;
                }
            }
        }
        meter.charge(40 + 12 * color + colored * (6 + words));
    }
}
