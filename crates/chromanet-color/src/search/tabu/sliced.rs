//! A move table of bits, for dense graphs with small color classes.
//!
//! There a good move takes a node to a class that holds at most two of its neighbors, and few
//! classes do. So for each color the table keeps the nodes that may move to it at each of those
//! three *levels*, and the unions of these sets over groups of colors. A move rebuilds two colors'
//! sets from counts that are stored as bit planes. The best moves then follow from a few unions,
//! however many nodes are in conflict.
//!
//! It does not see moves to a higher level, and takes all gains of two or more for equal. A node
//! with over three conflicts counts as having three.

use super::board::{Board, Matrix};
use super::moves::{Choice, Moves};
use super::vector::{Bits, Plain, Unit, WIDTH, WORDS};
use crate::search::Meter;
use crate::search::part::Rows;

/// The bits of a count, and so the most nodes in a class.
const PLANES: usize = 5;
const LARGEST_CLASS: usize = (1 << PLANES) - 1;
const LEVELS: usize = 3;
/// The colors of a group.
const GROUP: usize = 8;
/// The gains that a choice tells apart: two or more, one, none, and a loss of one.
const GAINS: usize = 4;
/// With more neighbors than this in the mean class, too few moves are at a level that it sees.
const CROWD: usize = 8;

#[derive(Clone, Copy, Default)]
struct Class {
    /// For each node, how many of its neighbors are members.
    planes: [Bits; PLANES],
    members: Bits,
    /// The members, and the nodes for which this color is tabu.
    barred: Bits,
}

impl Class {
    #[inline(always)]
    fn count(&self, node: usize) -> usize {
        let mut count = 0;
        for (place, plane) in self.planes.iter().enumerate() {
            count |= plane.bit(node) << place;
        }
        count
    }

    /// Raises or lowers the counts of these nodes by one.
    #[inline(always)]
    fn shift<U: Unit>(&mut self, unit: U, mut carry: U::Vector, up: bool) {
        for plane in &mut self.planes {
            let bits = unit.load(&plane.0);
            *plane = unit.store(bits ^ carry);
            carry = carry & if up { bits } else { !bits };
        }
    }
}

/// All that the table knows of [`WIDTH`] nodes. A set at a level includes those at lower levels.
#[derive(Clone)]
struct Stripe {
    classes: Vec<Class>,
    /// The nodes that may move to each color, to some color of each group, and to any color.
    open: Vec<[[Bits; LEVELS]; GROUP]>,
    groups: Vec<[Bits; LEVELS]>,
    any: [Bits; LEVELS],
    /// The nodes with more conflicts than each level.
    above: [Bits; LEVELS],
    /// The nodes whose best move has each gain, if no node has a better one.
    movers: [Bits; GAINS],
}

impl Stripe {
    /// Rebuilds a color's sets from its counts.
    #[inline(always)]
    fn refresh(&mut self, unit: impl Unit, color: usize) {
        let class = &self.classes[color];
        let (ones, twos) = (unit.load(&class.planes[0].0), unit.load(&class.planes[1].0));
        let mut high = unit.load(&class.planes[2].0);
        for plane in &class.planes[3..] {
            high = high | unit.load(&plane.0);
        }
        let (members, barred) = (unit.load(&class.members.0), unit.load(&class.barred.0));
        let (open, group) = (
            &mut self.open[color / GROUP],
            &mut self.groups[color / GROUP],
        );
        let above = [high | twos | ones, high | twos, high | twos & ones];
        for (level, above) in above.into_iter().enumerate() {
            let others = unit.load(&self.above[level].0) & !members;
            self.above[level] = unit.store(others | above & members);
            open[color % GROUP][level] = unit.store(!(above | barred));
            let mut union = unit.load(&open[0][level].0);
            for sets in &open[1..] {
                union = union | unit.load(&sets[level].0);
            }
            group[level] = unit.store(union);
        }
    }

    /// Finds the movers, and returns which words of them are occupied.
    #[inline(always)]
    fn survey(&mut self, unit: impl Unit) -> [u64; GAINS] {
        let mut any = [unit.load(&[0; WORDS]); LEVELS];
        for group in &self.groups {
            for level in 0..LEVELS {
                any[level] = any[level] | unit.load(&group[level].0);
            }
        }
        let mut above = any;
        for level in 0..LEVELS {
            self.any[level] = unit.store(any[level]);
            above[level] = unit.load(&self.above[level].0);
        }
        let movers = [
            above[1] & any[0] | above[2] & any[1],
            above[0] & any[0] | above[1] & any[1] | above[2] & any[2],
            above[0] & any[1] | above[1] & any[2],
            above[0] & any[2],
        ];
        let mut occupied = [0; GAINS];
        for gain in 0..GAINS {
            self.movers[gain] = unit.store(movers[gain]);
            occupied[gain] = unit.occupied(movers[gain]);
        }
        occupied
    }

    /// One of the colors that are open to a node at its lowest level.
    #[inline(always)]
    fn best_color(&self, node: usize, dice: u64) -> usize {
        let level = 2 - self.any[0].bit(node) - self.any[1].bit(node);
        let group = any_holder(&self.groups, level, node, dice);
        GROUP * group + any_holder(&self.open[group], level, node, dice >> 8)
    }
}

/// The place of a random one of up to 64 sets that hold a node at this level.
#[inline(always)]
fn any_holder(sets: &[[Bits; LEVELS]], level: usize, node: usize, dice: u64) -> usize {
    let mut holders = 0;
    for sets in sets.iter().rev() {
        holders = 2 * holders + sets[level].bit(node) as u64;
    }
    any_bit(holders, sets.len(), dice)
}

/// The first set bit from a random place under `width`, going round. It uses a byte of `dice`.
#[inline(always)]
fn any_bit(mask: u64, width: usize, dice: u64) -> usize {
    let start = (usize::from(dice as u8) * width) >> 8;
    (start + mask.rotate_right(start as u32).trailing_zeros() as usize) % 64
}

pub(super) struct Sliced {
    pub(super) colors: Vec<u32>,
    pub(super) cost: usize,
    sizes: Vec<usize>,
    stripes: Vec<Stripe>,
}

impl Sliced {
    /// Whether it suits this board while no class has more than `size` nodes.
    pub(super) fn fits(board: &Board, size: usize) -> bool {
        board.matrix.is_some()
            && size <= LARGEST_CLASS
            && board.palette <= 64 * GROUP
            && board.part.arcs() <= CROWD * board.palette * board.part.len()
    }

    pub(super) fn new(board: &Board, colors: Vec<u32>, meter: &mut Meter) -> Option<Self> {
        let unit = Plain;
        let (matrix, groups) = (board.matrix.as_ref()?, board.palette.div_ceil(GROUP));
        let count = colors.len().div_ceil(WIDTH);
        meter.pass(count * (15 * colors.len() + 100 * board.palette))?;
        let stripe = Stripe {
            classes: vec![Class::default(); board.palette],
            open: vec![Default::default(); groups],
            groups: vec![Default::default(); groups],
            any: Default::default(),
            above: Default::default(),
            movers: Default::default(),
        };
        let (mut stripes, mut sizes, mut cost) = (vec![stripe; count], vec![0; board.palette], 0);
        for (node, color) in colors.iter().map(|&color| color as usize).enumerate() {
            let class = &mut stripes[node / WIDTH].classes[color];
            class.members.flip(node);
            class.barred.flip(node);
            cost += class.count(node);
            sizes[color] += 1;
            for (stripe, edges) in stripes.iter_mut().zip(matrix.row(node).as_chunks().0) {
                stripe.classes[color].shift(unit, unit.load(edges), true);
            }
        }
        for stripe in &mut stripes {
            for color in 0..board.palette {
                stripe.refresh(unit, color);
            }
        }
        Some(Self {
            colors,
            cost,
            sizes,
            stripes,
        })
    }
}

/// The table, with what it needs to make moves.
pub(super) struct AtWork<'a, U> {
    pub(super) table: &'a mut Sliced,
    pub(super) matrix: &'a Matrix,
    pub(super) unit: U,
}

impl<U: Unit> Moves for AtWork<'_, U> {
    #[inline(always)]
    fn state(&self) -> (&[u32], usize) {
        (&self.table.colors, self.table.cost)
    }

    #[inline(always)]
    fn lift(&mut self, _: &Board, node: usize, color: usize) {
        let stripe = &mut self.table.stripes[node / WIDTH];
        stripe.classes[color].barred.flip(node);
        let count = stripe.classes[color].count(node);
        for level in 0..LEVELS {
            stripe.open[color / GROUP][color % GROUP][level].add_if(node, count <= level);
            stripe.groups[color / GROUP][level].add_if(node, count <= level);
        }
    }

    #[inline(always)]
    fn choose(&mut self, board: &Board, dice: u64, meter: &mut Meter) -> Choice {
        let (unit, stripes) = (self.unit, &mut self.table.stripes);
        meter.charge(50 + stripes.len() * (50 + board.palette / 8));
        let (mut occupied, mut rivals) = ([0; GAINS], 0);
        for (place, stripe) in stripes.iter_mut().enumerate() {
            for (all, words) in occupied.iter_mut().zip(stripe.survey(unit)) {
                *all |= words << (WORDS * place);
            }
            rivals += unit.ones(unit.load(&stripe.above[0].0));
        }
        let mut gains = 0u32;
        for (gain, &words) in occupied.iter().enumerate() {
            gains |= u32::from(words != 0) << gain;
        }
        let gain = gains.trailing_zeros() as usize;
        if gain >= GAINS {
            return Choice::Outgrown;
        }
        let word = any_bit(occupied[gain], WORDS * stripes.len(), dice);
        let stripe = &stripes[word / WORDS];
        let node = 64 * word + any_bit(stripe.movers[gain].0[word % WORDS], 64, dice >> 8);
        let color = stripe.best_color(node, dice >> 16);
        if self.table.sizes[color] == LARGEST_CLASS {
            return Choice::Outgrown;
        }
        Choice::Move {
            node,
            color,
            rivals,
        }
    }

    #[inline(always)]
    fn recolor(&mut self, _: &Board, node: usize, new: usize) -> usize {
        let (unit, table) = (self.unit, &mut *self.table);
        let old = std::mem::replace(&mut table.colors[node], new as u32) as usize;
        let classes = &table.stripes[node / WIDTH].classes;
        table.cost = table.cost + classes[new].count(node) - classes[old].count(node);
        table.sizes[old] -= 1;
        table.sizes[new] += 1;
        let edges = self.matrix.row(node).as_chunks().0;
        for (place, (stripe, edges)) in table.stripes.iter_mut().zip(edges).enumerate() {
            // Changing a single word would stall the next load of its vector.
            let moved = unit.single(node.wrapping_sub(WIDTH * place));
            for (color, joins) in [(old, false), (new, true)] {
                let class = &mut stripe.classes[color];
                class.shift(unit, unit.load(edges), joins);
                class.members = unit.store(unit.load(&class.members.0) ^ moved);
                if joins {
                    class.barred = unit.store(unit.load(&class.barred.0) ^ moved);
                }
                stripe.refresh(unit, color);
            }
        }
        0
    }
}
