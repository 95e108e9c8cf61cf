//! TabuCol's loop.

use chromanet_graph::random::Stream;

use super::board::{Board, LANES};
use super::cell::Cell;
use super::conflicts::pick;
use super::table::Table;
use super::wheel::Wheel;
use crate::search::Meter;

/// A table of the narrowest cells that hold its counts.
enum Tables {
    Narrow(Box<Table<u8>>),
    Medium(Box<Table<u16>>),
    Wide(Box<Table<u32>>),
}

impl Tables {
    fn new(board: &Board, colors: Vec<u32>, meter: &mut Meter) -> Option<(Self, usize)> {
        let mut sizes = vec![0; board.palette];
        colors.iter().for_each(|&color| sizes[color as usize] += 1);
        let room = sizes.into_iter().max().unwrap_or(0) + 1;
        macro_rules! build {
            ($variant:ident) => {
                Table::new(board, colors, meter).map(|table| {
                    let cost = table.cost;
                    (Self::$variant(Box::new(table)), cost)
                })
            };
        }
        if Table::<u8>::fits(board, room) {
            build!(Narrow)
        } else if Table::<u16>::fits(board, room) {
            build!(Medium)
        } else {
            build!(Wide)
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
        let (tables, best_cost) = Tables::new(board, colors.clone(), meter)?;
        let memory = Memory {
            stream: Stream::new(seed),
            moves: 0,
            wheel: Box::new(Wheel::new()),
            best: colors,
            best_cost,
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
                Tables::Narrow(table) => self.memory.run(table, board, until, meter),
                Tables::Medium(table) => self.memory.run(table, board, until, meter),
                Tables::Wide(table) => self.memory.run(table, board, until, meter),
            };
            let Some((wider, _)) = outgrown.and_then(|colors| Tables::new(board, colors, meter))
            else {
                return;
            };
            self.tables = wider;
            *self.memory.wheel = Wheel::new();
        }
    }
}

impl Memory {
    /// As [`Walk::run`], but stops and returns the colors if they outgrow the cells.
    fn run<C: Cell>(
        &mut self,
        table: &mut Table<C>,
        board: &Board,
        until: u64,
        meter: &mut Meter,
    ) -> Option<Vec<u32>> {
        while table.cost > 0 && self.moves < until && !meter.is_over() {
            self.moves += 1;
            let now = self.moves as usize;
            while let Some((node, color)) = self.wheel.pop(now) {
                table.flip(board, node as usize, color as usize);
            }
            let (dice, in_view) = (self.stream.word(), table.conflicts.in_view());
            let scan = in_view.div_ceil(LANES) * (LANES + board.palette * size_of::<C>() / 3);
            meter.charge(70 + board.palette + scan);
            let Some((node, color)) = table.conflicts.choose(dice) else {
                continue;
            };
            if !table.has_room(board, color) {
                return Some(table.colors.clone());
            }
            let tenure = pick(dice >> 48, self.spread) + in_view * 3 / 5;
            self.wheel
                .push(now, tenure, (node as u32, table.colors[node]));
            meter.charge(table.recolor(board, node, color));
            self.note(node, &table.colors, table.cost);
        }
        None
    }

    /// Keeps the colors if they are as good as any, at a cost in proportion to the moves made.
    #[inline]
    fn note(&mut self, node: usize, colors: &[u32], cost: usize) {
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
