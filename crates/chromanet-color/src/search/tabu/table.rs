//! The move table: for each color and node, how many of the node's neighbors have that color.

use super::board::{Board, LANES, Matrix};
use super::cell::Cell;
use super::conflicts::Conflicts;
use super::moves::{Choice, Moves};
use crate::search::Meter;
use crate::search::part::Rows;

/// Counts are stored color by color, so that a move on a dense graph is two vector additions of
/// a row of the adjacency matrix.
pub(super) struct Table<C> {
    pub(super) colors: Vec<u32>,
    /// The number of edges whose ends share a color.
    pub(super) cost: usize,
    pub(super) conflicts: Conflicts<C>,
    counts: Vec<C>,
    sizes: Vec<usize>,
    /// Each color's nodes as bits, if the board has a matrix.
    classes: Vec<u64>,
    /// The nodes whose conflicts the last move changed, and those left with none.
    touched: Vec<u32>,
    leavers: Vec<u32>,
}

impl<C: Cell> Table<C> {
    /// Whether counts fit in `C` while no class has more than `size` nodes.
    pub(super) fn fits(board: &Board, size: usize) -> bool {
        size.min(board.part.max_degree()) <= C::LIMIT
    }

    pub(super) fn new(board: &Board, colors: Vec<u32>, meter: &mut Meter) -> Option<Self> {
        let (stride, palette) = (board.stride, board.palette);
        let words = board.matrix.as_ref().map_or(0, |matrix| matrix.words);
        let mut table = Self {
            cost: 0,
            conflicts: Conflicts::new(colors.len(), palette),
            counts: vec![C::ZERO; palette * stride],
            sizes: vec![0; palette],
            classes: vec![0; palette * words],
            touched: Vec::new(),
            leavers: Vec::new(),
            colors,
        };
        for (node, color) in table.colors.iter().map(|&color| color as usize).enumerate() {
            let counts = &mut table.counts[color * stride..][..stride];
            if let Some(matrix) = &board.matrix {
                meter.pass(10 + stride / 16)?;
                for (count, &edge) in counts.iter_mut().zip(&matrix.bytes[node * stride..]) {
                    *count = count.plus(edge.into());
                }
                table.classes[color * words + node / 64] |= 1 << (node % 64);
            } else {
                meter.pass(20 + 2 * board.part.row(node).len())?;
                for other in board.part.row(node) {
                    counts[other.index()] = counts[other.index()].plus(C::ONE);
                }
            }
            counts[node] = counts[node].flipped();
            table.sizes[color] += 1;
        }
        for (node, &color) in table.colors.iter().enumerate() {
            let own = table.counts[color as usize * stride + node];
            meter.pass(5)?;
            if own.count() > 0 {
                meter.pass(2 * palette)?;
                table.cost += own.count();
                table
                    .conflicts
                    .enter(node as u32, None, own, &table.counts, stride);
            }
        }
        table.cost /= 2;
        Some(table)
    }

    /// Bars an open move, or opens a barred one.
    #[inline]
    fn flip(&mut self, board: &Board, node: usize, color: usize) {
        let count = &mut self.counts[color * board.stride + node];
        *count = count.flipped();
        self.conflicts.set(node, color, *count);
    }

    #[inline]
    fn shift_dense(
        &mut self,
        matrix: &Matrix,
        stride: usize,
        node: usize,
        colors: [usize; 2],
    ) -> usize {
        let (from, to) = two_rows(&mut self.counts, stride, colors);
        let edges = matrix.bytes[node * stride..][..stride]
            .as_chunks::<LANES>()
            .0;
        let vectors = from
            .as_chunks_mut::<LANES>()
            .0
            .iter_mut()
            .zip(to.as_chunks_mut::<LANES>().0);
        for ((from, to), &edges) in vectors.zip(edges) {
            *from = std::array::from_fn(|lane| from[lane].minus(edges[lane].into()));
            *to = std::array::from_fn(|lane| to[lane].plus(edges[lane].into()));
        }
        self.conflicts.shift(colors, edges.as_flattened());
        let (left, joined) = two_rows(&mut self.classes, matrix.words, colors);
        left[node / 64] ^= 1 << (node % 64);
        joined[node / 64] ^= 1 << (node % 64);
        let edges = matrix.row(node);
        for (word, ((left, joined), edges)) in left.iter().zip(joined).zip(edges).enumerate() {
            let mut partners = (*left | *joined) & edges;
            while partners != 0 {
                self.touched
                    .push(64 * word as u32 + partners.trailing_zeros());
                partners &= partners - 1;
            }
        }
        stride * size_of::<C>() / 12 + self.conflicts.len()
    }

    #[inline]
    fn shift_sparse(&mut self, board: &Board, node: usize, colors: [usize; 2]) -> usize {
        let (from, to) = two_rows(&mut self.counts, board.stride, colors);
        let row = board.part.row(node);
        for other in row.iter().map(|other| other.index()) {
            from[other] = from[other].minus(C::ONE);
            to[other] = to[other].plus(C::ONE);
            if colors.contains(&(self.colors[other] as usize)) {
                self.touched.push(other as u32);
            }
        }
        if self.conflicts.len() <= 2 * row.len() {
            self.conflicts.refresh(colors[0], from);
            self.conflicts.refresh(colors[1], to);
        } else {
            for other in row.iter().map(|other| other.index()) {
                self.conflicts.set(other, colors[0], from[other]);
                self.conflicts.set(other, colors[1], to[other]);
            }
        }
        4 * row.len()
    }

    /// Brings the list of nodes in conflict up to date. One that enters takes the slot of one
    /// that leaves, which saves moving a third.
    #[inline]
    fn settle(&mut self, stride: usize) {
        let own =
            |node: u32| self.counts[self.colors[node as usize] as usize * stride + node as usize];
        self.leavers.clear();
        for &node in &self.touched {
            if own(node).count() == 0 {
                self.leavers.push(node);
            }
        }
        for &node in &self.touched {
            if own(node).count() > 0 && !self.conflicts.set_own(node as usize, own(node)) {
                self.conflicts
                    .enter(node, self.leavers.pop(), own(node), &self.counts, stride);
            }
        }
        self.leavers
            .iter()
            .for_each(|&node| self.conflicts.leave(node));
    }
}

impl<C: Cell> Moves for Table<C> {
    #[inline]
    fn state(&self) -> (&[u32], usize) {
        (&self.colors, self.cost)
    }

    #[inline]
    fn lift(&mut self, board: &Board, node: usize, color: usize) {
        self.flip(board, node, color);
    }

    #[inline]
    fn choose(&mut self, board: &Board, dice: u64, meter: &mut Meter) -> Choice {
        let rivals = self.conflicts.in_view();
        let scan = rivals.div_ceil(LANES) * (LANES + board.palette * size_of::<C>() / 3);
        meter.charge(70 + board.palette + scan);
        match self.conflicts.choose(dice) {
            None => Choice::Wait,
            Some((_, color)) if !Self::fits(board, self.sizes[color] + 1) => Choice::Outgrown,
            Some((node, color)) => Choice::Move {
                node,
                color,
                rivals,
            },
        }
    }

    #[inline]
    fn recolor(&mut self, board: &Board, node: usize, new: usize) -> usize {
        let old = std::mem::replace(&mut self.colors[node], new as u32) as usize;
        let count = |color: usize| self.counts[color * board.stride + node].count();
        self.cost = self.cost + count(new) - count(old);
        self.sizes[old] -= 1;
        self.sizes[new] += 1;
        self.flip(board, node, new);
        self.touched.clear();
        self.touched.push(node as u32);
        let ops = match &board.matrix {
            Some(matrix) => self.shift_dense(matrix, board.stride, node, [old, new]),
            None => self.shift_sparse(board, node, [old, new]),
        };
        self.settle(board.stride);
        ops
    }
}

/// Two different rows of a table.
#[inline]
fn two_rows<T>(table: &mut [T], width: usize, [a, b]: [usize; 2]) -> (&mut [T], &mut [T]) {
    let rows = table.get_disjoint_mut([a * width..(a + 1) * width, b * width..(b + 1) * width]);
    let [a, b] = rows.expect("a move changes the color");
    (a, b)
}
