//! Growing a set from one node, by the best single addition or removal until none helps.

use chromanet_graph::{Complex, Control, NodeId};

use crate::weighted::{Weighted, pairs};

/// A node of higher degree than this is a hub.
const HUB_DEGREE: usize = 1000;
/// A hub may join a set only if its degree is at most this many times the members' total. Else
/// each of its leaves would take it in and then walk all the others, which is quadratic.
const HUB_FACTOR: usize = 16;
/// A set smaller than this takes a node whatever that does to its density.
const FREE_SIZE: usize = 4;
/// A set grows to this size even at a loss.
const LEAST_SIZE: usize = 2;
const NOWHERE: u32 = u32::MAX;

/// The cohesiveness that a growth raises, and its limit.
#[derive(Clone, Copy)]
pub(crate) struct Goal {
    /// The weight that each member is taken to have on edges that no experiment saw.
    pub(crate) penalty: f64,
    /// No node joins a set of [`FREE_SIZE`] or more if that leaves it less dense than this.
    pub(crate) least_density: f64,
}

/// A member or a neighbor of the set.
#[derive(Clone, Copy)]
struct Slot {
    /// The weight of its edges into the set.
    inward: f64,
    strength: f64,
}

/// A set and its boundary. It is reused from seed to seed.
pub(crate) struct Grower<'a> {
    weighted: &'a Weighted<'a>,
    /// The members, then the nodes that are or were next to one.
    nodes: Vec<NodeId>,
    slots: Vec<Slot>,
    /// Each node's place in `nodes`.
    places: Vec<u32>,
    totals: Totals,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    size: usize,
    inner: f64,
    /// The members' total strength.
    volume: f64,
    degrees: usize,
}

impl Goal {
    /// The goal as a numerator and a denominator, so that most comparisons need no division.
    #[inline]
    fn fraction(&self, size: usize, inner: f64, volume: f64) -> (f64, f64) {
        (inner, volume - inner + self.penalty * size as f64)
    }
}

impl<'a> Grower<'a> {
    pub(crate) fn new(weighted: &'a Weighted<'a>) -> Self {
        Self {
            weighted,
            nodes: Vec::new(),
            slots: Vec::new(),
            places: vec![NOWHERE; weighted.graph().node_count()],
            totals: Totals::default(),
        }
    }

    /// The set at which growth from `seed` ends, which may have lost the seed. A cancelled growth
    /// ends where it is.
    pub(crate) fn grow(&mut self, seed: NodeId, goal: Goal, control: &Control) -> Complex {
        let mut next = Some(self.place(seed));
        while let Some(place) = next {
            self.toggle(place);
            if control.is_cancelled() {
                break;
            }
            next = self.best_move(goal);
        }
        let set = Complex::new(self.nodes[..self.totals.size].iter().copied());
        for node in self.nodes.drain(..) {
            self.places[node.index()] = NOWHERE;
        }
        self.slots.clear();
        self.totals = Totals::default();
        set
    }

    /// The place of the node whose joining or leaving helps most. The goal rises strictly with
    /// each move once the set has its least size, so growth ends.
    fn best_move(&self, goal: Goal) -> Option<usize> {
        let Totals {
            size,
            inner,
            volume,
            ..
        } = self.totals;
        let (above, below) = goal.fraction(size, inner, volume);
        let mut best = (
            if size < LEAST_SIZE {
                0.0
            } else {
                above / below
            },
            None,
        );
        for (place, slot) in self.slots.iter().enumerate().skip(size) {
            let (above, below) =
                goal.fraction(size + 1, inner + slot.inward, volume + slot.strength);
            if above > best.0 * below
                && above / below > best.0
                && self.may_join(place, goal.least_density)
            {
                best = (above / below, Some(place));
            }
        }
        if size > LEAST_SIZE {
            for (place, slot) in self.slots[..size].iter().enumerate() {
                let (above, below) =
                    goal.fraction(size - 1, inner - slot.inward, volume - slot.strength);
                if above > best.0 * below && above / below > best.0 {
                    best = (above / below, Some(place));
                }
            }
        }
        best.1
    }

    fn may_join(&self, place: usize, least_density: f64) -> bool {
        let degree = self.weighted.graph().degree(self.nodes[place]);
        let (inward, Totals { size, inner, .. }) = (self.slots[place].inward, self.totals);
        inward > 0.0
            && (size < FREE_SIZE || inner + inward >= least_density * pairs(size + 1))
            && degree <= HUB_DEGREE.max(HUB_FACTOR * self.totals.degrees)
    }

    /// The node's place, which it is given if it has none.
    #[inline]
    fn place(&mut self, node: NodeId) -> usize {
        let place = &mut self.places[node.index()];
        if *place == NOWHERE {
            *place = self.nodes.len() as u32;
            self.nodes.push(node);
            let strength = self.weighted.strength(node);
            self.slots.push(Slot {
                inward: 0.0,
                strength,
            });
        }
        *place as usize
    }

    /// Moves the node at this place into the set, or out of it.
    fn toggle(&mut self, place: usize) {
        let (node, slot, weighted) = (self.nodes[place], self.slots[place], self.weighted);
        let joins = place >= self.totals.size;
        let sign = if joins { 1.0 } else { -1.0 };
        for (other, weight) in weighted.edges(node) {
            let other = self.place(other);
            self.slots[other].inward += sign * weight;
        }
        let shift = |total: usize, by| if joins { total + by } else { total - by };
        let before = self.totals;
        self.totals = Totals {
            size: shift(before.size, 1),
            inner: before.inner + sign * slot.inward,
            volume: before.volume + sign * slot.strength,
            degrees: shift(before.degrees, weighted.graph().degree(node)),
        };
        let border = before.size.min(self.totals.size);
        self.nodes.swap(place, border);
        self.slots.swap(place, border);
        for moved in [place, border] {
            self.places[self.nodes[moved].index()] = moved as u32;
        }
    }
}
