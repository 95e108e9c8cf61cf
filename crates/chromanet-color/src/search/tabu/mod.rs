//! TabuCol.

mod board;
mod cell;
mod conflicts;
mod moves;
mod sliced;
mod table;
#[cfg(test)]
mod tests;
mod vector;
mod walk;
mod wheel;

use chromanet_graph::random::Stream;

use super::task::{Answer, Engine, Search, Setup};
use super::{Meter, fit};
pub(super) use board::Board;
pub(super) use walk::Walk;

pub(super) const SEARCH: Search = Search {
    start,
    drops_dominated: false,
};

/// The moves between two changes of tenure.
const PHASE: u64 = 10_000;

/// One long walk. No one tenure suits all graphs, so it goes through several.
struct Tabu {
    board: Board,
    walk: Walk,
    stream: Stream,
}

fn start(mut setup: Setup, meter: &mut Meter) -> Option<Box<dyn Engine>> {
    fit::squeeze(&setup.part, &mut setup.colors, setup.palette, meter)?;
    let board = Board::new(setup.part, setup.palette, meter)?;
    let walk = Walk::new(&board, setup.colors, setup.stream.word(), meter)?;
    let stream = setup.stream;
    Some(Box::new(Tabu {
        board,
        walk,
        stream,
    }))
}

impl Engine for Tabu {
    fn advance(&mut self, meter: &mut Meter) -> Option<Answer> {
        while self.walk.best_cost() > 0 {
            if meter.is_over() {
                return None;
            }
            let until = (self.walk.moves() / PHASE + 1) * PHASE;
            self.walk.run(&self.board, until, meter);
            if self.walk.moves() == until {
                self.walk
                    .set_spread([10, 10, 10, 20, 40, 80, 160][self.stream.below(7)]);
            }
        }
        Some(Answer::Colored(self.walk.best().to_vec()))
    }

    fn nearest(&self) -> Option<&[u32]> {
        Some(self.walk.best())
    }
}
