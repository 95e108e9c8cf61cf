//! What a walk asks of a move table.

use super::board::Board;
use crate::search::Meter;

pub(super) enum Choice {
    /// A best open move, among those of `rivals` nodes in conflict.
    Move {
        node: usize,
        color: usize,
        rivals: usize,
    },
    /// Every move is barred.
    Wait,
    /// Only a wider table can go on.
    Outgrown,
}

/// A node's own color is always barred. When the node moves, the bar stays behind as the tabu.
pub(super) trait Moves {
    /// The colors, and the number of edges whose ends share one.
    fn state(&self) -> (&[u32], usize);

    /// Opens a barred move.
    fn lift(&mut self, board: &Board, node: usize, color: usize);

    /// The low 48 bits of `dice` break the ties.
    fn choose(&mut self, board: &Board, dice: u64, meter: &mut Meter) -> Choice;

    /// Makes an open move, and returns the ops that the choice has not counted.
    fn recolor(&mut self, board: &Board, node: usize, new: usize) -> usize;
}
