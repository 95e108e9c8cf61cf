//! TabuCol's loop.

use chromanet_graph::random::Stream;

use super::board::Board;
use super::conflicts::pick;
use super::moves::{Choice, Moves};
use super::sliced::{AtWork, Sliced};
use super::table::Table;
use super::vector::{self, Job, Unit};
use super::wheel::Wheel;
use crate::search::Meter;

/// No more nodes in conflict than these lengthen a tenure.
const MOST_RIVALS: usize = 256;

/// A table of the narrowest cells that hold its counts.
enum Tables {
    Sliced(Sliced),
    Narrow(Box<Table<u8>>),
    Medium(Box<Table<u16>>),
    Wide(Box<Table<u32>>),
}

impl Tables {
    /// Only a walk's first table may be one of bits.
    fn new(board: &Board, colors: Vec<u32>, is_first: bool, meter: &mut Meter) -> Option<Self> {
        let mut sizes = vec![0; board.palette];
        colors.iter().for_each(|&color| sizes[color as usize] += 1);
        let room = sizes.into_iter().max().unwrap_or(0) + 1;
        Some(if is_first && Sliced::fits(board, room) {
            Self::Sliced(Sliced::new(board, colors, meter)?)
        } else if Table::<u8>::fits(board, room) {
            Self::Narrow(Box::new(Table::new(board, colors, meter)?))
        } else if Table::<u16>::fits(board, room) {
            Self::Medium(Box::new(Table::new(board, colors, meter)?))
        } else {
            Self::Wide(Box::new(Table::new(board, colors, meter)?))
        })
    }

    /// The number of edges whose ends share a color.
    fn cost(&self) -> usize {
        match self {
            Self::Sliced(table) => table.cost,
            Self::Narrow(table) => table.cost,
            Self::Medium(table) => table.cost,
            Self::Wide(table) => table.cost,
        }
    }
}

/// One tabu search, which can be paused and resumed.
pub(in crate::search) struct Walk {
    tables: Tables,
    memory: Memory,
}

/// All of a walk that does not depend on the width of its cells.
struct Memory {
    stream: Stream,
    moves: u64,
    wheel: Box<Wheel>,
    /// The latest colors with the fewest conflicts.
    best: Vec<u32>,
    best_cost: usize,
    /// The nodes moved since then, until they outnumber the nodes.
    moved: Vec<u32>,
    /// The random part of a tenure is under this.
    spread: usize,
}

impl Walk {
    /// Starts from colors within the palette. `None` if the meter halts.
    pub(in crate::search) fn new(
        board: &Board,
        colors: Vec<u32>,
        seed: u64,
        meter: &mut Meter,
    ) -> Option<Self> {
        meter.pass(2000)?;
        let tables = Tables::new(board, colors.clone(), true, meter)?;
        let memory = Memory {
            stream: Stream::new(seed),
            moves: 0,
            wheel: Box::new(Wheel::new()),
            best: colors,
            best_cost: tables.cost(),
            moved: Vec::new(),
            spread: 10,
        };
        Some(Self { tables, memory })
    }

    pub(in crate::search) fn best(&self) -> &[u32] {
        &self.memory.best
    }

    pub(in crate::search) fn best_cost(&self) -> usize {
        self.memory.best_cost
    }

    pub(in crate::search) fn moves(&self) -> u64 {
        self.memory.moves
    }

    /// Sets the bound on the random part of a tenure, up to 500.
    pub(super) fn set_spread(&mut self, spread: usize) {
        self.memory.spread = spread;
    }

    /// Moves until no conflict is left, it has made `until` moves in all, or the meter is over.
    pub(in crate::search) fn run(&mut self, board: &Board, until: u64, meter: &mut Meter) {
        loop {
            let outgrown = match &mut self.tables {
                Tables::Sliced(table) => vector::run(Stretch {
                    memory: &mut self.memory,
                    table,
                    board,
                    until,
                    meter,
                }),
                Tables::Narrow(table) => self.memory.run(&mut **table, board, until, meter),
                Tables::Medium(table) => self.memory.run(&mut **table, board, until, meter),
                Tables::Wide(table) => self.memory.run(&mut **table, board, until, meter),
            };
            let Some(wider) = outgrown.and_then(|colors| Tables::new(board, colors, false, meter))
            else {
                return;
            };
            self.tables = wider;
            *self.memory.wheel = Wheel::new();
        }
    }
}

/// A call of [`Memory::run`] on a table of bits.
struct Stretch<'a> {
    memory: &'a mut Memory,
    table: &'a mut Sliced,
    board: &'a Board,
    until: u64,
    meter: &'a mut Meter,
}

impl Job for Stretch<'_> {
    type Output = Option<Vec<u32>>;

    #[inline(always)]
    fn run(self, unit: impl Unit) -> Self::Output {
        let mut table = AtWork {
            table: self.table,
            matrix: self.board.matrix.as_ref()?,
            unit,
        };
        self.memory
            .run(&mut table, self.board, self.until, self.meter)
    }
}

impl Memory {
    /// As [`Walk::run`], but stops and returns the colors if they outgrow the table.
    #[inline(always)]
    fn run(
        &mut self,
        table: &mut impl Moves,
        board: &Board,
        until: u64,
        meter: &mut Meter,
    ) -> Option<Vec<u32>> {
        while table.state().1 > 0 && self.moves < until && !meter.is_over() {
            self.moves += 1;
            let now = self.moves as usize;
            while let Some((node, color)) = self.wheel.pop(now) {
                table.lift(board, node as usize, color as usize);
            }
            let dice = self.stream.word();
            match table.choose(board, dice, meter) {
                Choice::Move {
                    node,
                    color,
                    rivals,
                } => {
                    let tenure = pick(dice >> 48, self.spread) + rivals.min(MOST_RIVALS) * 3 / 5;
                    self.wheel
                        .push(now, tenure, (node as u32, table.state().0[node]));
                    meter.charge(table.recolor(board, node, color));
                    self.note(node, table.state());
                }
                Choice::Wait => {}
                Choice::Outgrown => return Some(table.state().0.to_vec()),
            }
        }
        None
    }

    /// Keeps the colors if they are as good as any, at a cost in proportion to the moves made.
    #[inline]
    fn note(&mut self, node: usize, (colors, cost): (&[u32], usize)) {
        if self.moved.len() < colors.len() {
            self.moved.push(node as u32);
        }
        if cost <= self.best_cost {
            self.best_cost = cost;
            if self.moved.len() < colors.len() {
                for node in self.moved.iter().map(|&node| node as usize) {
                    self.best[node] = colors[node];
                }
            } else {
                self.best.copy_from_slice(colors);
            }
            self.moved.clear();
        }
    }
}
