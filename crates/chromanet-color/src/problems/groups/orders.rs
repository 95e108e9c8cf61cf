//! The orders in which a greedy pass takes the items. None of them builds the graph of the pairs.

use chromanet_graph::NodeId;
use chromanet_graph::clique::Meter;

use super::first_fit::{FirstFit, first_fit};
use super::neighbors::Neighbors;
use super::{GroupColoring, Groups, Lists};
use crate::dsatur::Heap;

/// The order of a greedy pass over [`Groups`]. Two items are neighbors if they share a group.
///
/// [`Self::Natural`] takes time about linear in the memberships. The others visit each pair of
/// neighbors, and all take linear memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// By id.
    Natural,
    /// From the most neighbors down.
    LargestFirst,
    /// The reverse of peeling off an item with the fewest remaining neighbors.
    SmallestLast,
    /// Next is the item with the most colored neighbors (Coleman and Moré 1983).
    IncidenceDegree,
    /// DSATUR: next is the item whose neighbors have the most distinct colors.
    Saturation,
}

impl Groups {
    /// One greedy pass, in which each item takes the lowest color that its groups leave free.
    pub fn color(&self, order: Order) -> GroupColoring {
        self.color_within(order, &mut Meter::unlimited())
    }

    /// As [`Self::color`]. Once the clock halts, the pass ends in linear time, with more colors.
    #[doc(hidden)]
    pub fn color_within(&self, order: Order, clock: &mut Meter) -> GroupColoring {
        self.pass(order, clock).0
    }

    /// The coloring, and the items in the order in which they were colored.
    pub(in crate::problems) fn pass(
        &self,
        order: Order,
        clock: &mut Meter,
    ) -> (GroupColoring, Vec<u32>) {
        let neighbors = || Neighbors::new(self, clock);
        let items = match order {
            Order::Natural => (0..self.item_count() as u32).collect(),
            Order::LargestFirst => descending(&neighbors().degrees()),
            Order::SmallestLast => smallest_last(neighbors()),
            Order::IncidenceDegree => incidence_degree(neighbors()),
            Order::Saturation => return saturation(self, clock),
        };
        (first_fit(self, items.iter().copied(), clock), items)
    }
}

/// The items from the highest key down, ties by id.
pub(super) fn descending(keys: &[u32]) -> Vec<u32> {
    let highest = keys.iter().copied().max().unwrap_or(0);
    let pairs = keys
        .iter()
        .zip(0..)
        .map(|(key, item)| (highest - key, item));
    Lists::of(highest as usize + 1, pairs).entries
}

/// Takes the items from the lowest key up, while each one taken lowers its neighbors' keys by one.
/// `items` starts sorted by key.
fn peel(mut neighbors: Neighbors<'_>, mut items: Vec<u32>, keys: &[u32]) -> Vec<u32> {
    // Each item's key and its place in `items`.
    let mut states: Vec<[u32; 2]> = keys.iter().map(|&key| [key, 0]).collect();
    // Where the items of each key start, unless that lies among those taken.
    let mut starts = vec![
        0;
        items
            .last()
            .map_or(0, |&last| keys[last as usize] as usize + 1)
    ];
    keys.iter().for_each(|&key| starts[key as usize] += 1);
    starts
        .iter_mut()
        .fold(0, |total, start| total + std::mem::replace(start, total));
    items
        .iter()
        .zip(0..)
        .for_each(|(&item, place)| states[item as usize][1] = place);
    for step in 0..items.len() {
        let item = items[step];
        neighbors.close(item);
        neighbors.for_each(item, |other| {
            let [key, place] = states[other as usize];
            let front = starts[key as usize].max(step as u32 + 1);
            starts[key as usize] = front + 1;
            let displaced = std::mem::replace(&mut items[front as usize], other);
            items[place as usize] = displaced;
            states[displaced as usize][1] = place;
            states[other as usize] = [key - 1, front];
        });
    }
    items
}

fn smallest_last(mut neighbors: Neighbors<'_>) -> Vec<u32> {
    let degrees = neighbors.degrees();
    let mut rising = descending(&degrees);
    rising.reverse();
    let mut items = peel(neighbors, rising, &degrees);
    items.reverse();
    items
}

/// Counting colored neighbors up is counting down from a common key that none can exhaust.
fn incidence_degree(mut neighbors: Neighbors<'_>) -> Vec<u32> {
    let degrees = neighbors.degrees();
    let highest = degrees.iter().copied().max().unwrap_or(0);
    peel(
        neighbors,
        descending(&degrees),
        &vec![highest; degrees.len()],
    )
}

fn saturation(groups: &Groups, clock: &mut Meter) -> (GroupColoring, Vec<u32>) {
    let mut neighbors = Neighbors::new(groups, clock);
    let degrees = neighbors.degrees();
    let by_degree = descending(&degrees).into_iter();
    let mut heap = Heap::new(
        degrees.len(),
        by_degree.map(|item| (NodeId::new(item), 0, degrees[item as usize])),
    );
    let (mut pass, mut items) = (FirstFit::new(groups), Vec::with_capacity(degrees.len()));
    // For each group, the last of its items to be colored.
    let mut latest = vec![u32::MAX; groups.group_count()];
    let mut count = 0;
    while let Some(item) = heap.pop().map(NodeId::get) {
        let color = pass.assign(item, clock);
        let is_new = color == count;
        count += u32::from(is_new);
        items.push(item);
        groups
            .memberships
            .get(item)
            .iter()
            .for_each(|&group| latest[group as usize] = item);
        neighbors.close(item);
        neighbors.for_each(item, |other| {
            if is_new || !pass.sees(other, color, |group| latest[group as usize] == item) {
                heap.update(NodeId::new(other), |key| key.saturation += 1);
            }
        });
    }
    (pass.finish(), items)
}
