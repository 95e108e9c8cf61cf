//! The best of several greedy passes.

use std::cmp::Reverse;

use chromanet_graph::NodeId;
use chromanet_graph::clique::Meter;
use chromanet_graph::random::Stream;

use super::super::Bounded;
use super::first_fit::first_fit;
use super::neighbors::Neighbors;
use super::orders::descending;
use super::{GroupColoring, Groups, Lists, Order};

/// The passes of iterated greedy that follow the orders.
const PASSES: usize = 50;

/// What those passes may spend on long looks for a free color, before they become fewer.
const SPARE_OPS: u64 = 200_000_000;

impl Groups {
    /// The best coloring of every [`Order`], improved by up to 50 passes of iterated greedy, with a
    /// clique as its bound. It stops as soon as the two meet, and never builds the graph of the
    /// pairs. With more than about 100 million pairs it leaves out the orders that visit them.
    pub fn greedy(&self) -> Bounded<GroupColoring> {
        self.greedy_within(&mut Meter::unlimited())
    }

    /// As [`Self::greedy`], but it starts no further pass once the clock halts.
    #[doc(hidden)]
    pub fn greedy_within(&self, clock: &mut Meter) -> Bounded<GroupColoring> {
        let bounded = |coloring: GroupColoring, clique| {
            let count = coloring.count;
            Bounded::new(coloring, count, clique)
        };
        let natural = self.color_within(Order::Natural, clock);
        let mut best = bounded(natural, self.largest_group());
        let goes_on = |best: &Bounded<_>, clock: &mut Meter| {
            clock.poll();
            !best.is_optimal() && !clock.is_over()
        };
        if goes_on(&best, clock) {
            // Where one group is far larger than the rest, its members need to come first.
            let size = |group| self.members.get(group).len() as u32;
            let largest =
                (0..self.item_count() as u32).map(|item| self.largest_of(item).map_or(0, size));
            let order = descending(&largest.collect::<Vec<_>>());
            best = best.or_better(first_fit(self, order, clock).unbounded());
        }
        if goes_on(&best, clock) && !self.has_too_many_pairs() {
            use Order::{IncidenceDegree, LargestFirst, Saturation, SmallestLast};
            for order in [LargestFirst, SmallestLast, IncidenceDegree, Saturation] {
                if goes_on(&best, clock) {
                    let (coloring, items) = self.pass(order, clock);
                    best = best.or_better(bounded(coloring, self.clique_along(&items, clock)));
                }
            }
        }
        let ops = SPARE_OPS + (PASSES * self.ops_of_pass()) as u64;
        let (meter, stream) = (&mut clock.fork(ops), &mut Stream::new(0));
        let better = self.iterate(
            best.coloring().clone(),
            best.lower_bound(),
            PASSES,
            meter,
            stream,
        );
        best.or_better(better.unbounded())
    }

    /// Takes each item in turn that is a neighbor of all those taken before.
    fn clique_along(&self, items: &[u32], clock: &Meter) -> Vec<NodeId> {
        let (mut neighbors, mut clique) = (Neighbors::new(self, clock), Vec::new());
        let mut links = vec![0u32; items.len()];
        for &item in items {
            if links[item as usize] as usize == clique.len() {
                clique.push(NodeId::new(item));
                neighbors.close(item);
                neighbors.for_each(item, |other| links[other as usize] += 1);
            }
        }
        clique.sort_unstable();
        clique
    }

    /// Culberson's iterated greedy: a pass that takes whole classes in turn never adds a color.
    pub(in crate::problems) fn iterate(
        &self,
        mut coloring: GroupColoring,
        enough: usize,
        passes: usize,
        meter: &mut Meter,
        stream: &mut Stream,
    ) -> GroupColoring {
        for pass in 0..passes {
            if coloring.count <= enough || meter.is_over() {
                break;
            }
            let classes = Lists::of(coloring.count, coloring.colors.iter().copied().zip(0..));
            let mut classes: Vec<&[u32]> = classes.iter().rev().collect();
            match pass % 3 {
                0 => {}
                1 => classes.sort_by_key(|class| Reverse(class.len())),
                _ => stream.shuffle(&mut classes),
            }
            let next = first_fit(self, classes.into_iter().flatten().copied(), meter);
            meter.charge(self.ops_of_pass());
            // Only a pass that ran out of time can be worse.
            if next.count <= coloring.count {
                coloring = next;
            }
        }
        coloring
    }

    fn ops_of_pass(&self) -> usize {
        20 * self.item_count() + 8 * self.entry_count()
    }
}
