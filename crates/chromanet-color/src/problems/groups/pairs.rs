//! The pairs of items that share a group. They can be far more than the groups' members.

use std::borrow::Cow;

use chromanet_graph::clique::Meter;
use chromanet_graph::{Error, Graph, NodeId, Result, Topology, memory};

use super::Groups;
use super::neighbors::Neighbors;

/// With more pairs than this, nothing visits each of them unasked.
const MOST_PAIRS: u64 = 100_000_000;

/// Counting the pairs is quick if it looks at no more blocks than this, beside ten for each member.
const QUICK_BLOCKS: u64 = 200_000_000;

impl Groups {
    /// The number of pairs of items that share a group. It does not list them.
    pub fn pair_count(&self) -> u64 {
        count(Neighbors::new(self, &Meter::unlimited()))
    }

    /// [`Self::pair_count`], unless counting would take long beside reading the groups.
    pub fn quick_pair_count(&self) -> Option<u64> {
        let neighbors = Neighbors::new(self, &Meter::unlimited());
        let is_quick = neighbors.cost_of_degrees() <= QUICK_BLOCKS + 10 * self.entry_count() as u64;
        is_quick.then(|| count(neighbors))
    }

    /// The pairs of items that share a group, the lower first, in sorted order.
    pub fn pairs(&self) -> impl Iterator<Item = (NodeId, NodeId)> + '_ {
        self.pairs_within(&Meter::unlimited())
    }

    /// The pairs end early once the clock halts.
    fn pairs_within(&self, clock: &Meter) -> impl Iterator<Item = (NodeId, NodeId)> + use<'_> {
        let mut neighbors = Neighbors::new(self, clock);
        (0..self.item_count() as u32).flat_map(move |item| {
            let mut later = Vec::new();
            neighbors.close(item);
            neighbors.for_each(item, |other| later.push(other));
            later.sort_unstable();
            later
                .into_iter()
                .map(move |other| (NodeId::new(item), NodeId::new(other)))
        })
    }

    /// The pairs of each group, summed. Groups may overlap so much that this is far above the count.
    fn pairs_with_repeats(&self) -> u64 {
        let sizes = self.members.iter().map(|group| group.len() as u64);
        sizes.map(pairs_among).fold(0, u64::saturating_add)
    }

    pub(in crate::problems) fn has_too_many_pairs(&self) -> bool {
        self.pairs_with_repeats() > MOST_PAIRS
            && self.quick_pair_count().is_none_or(|all| all > MOST_PAIRS)
    }

    /// The graph of the pairs, or `None` if the clock halts before they are listed.
    ///
    /// # Errors
    /// If the graph is too large.
    #[doc(hidden)]
    pub fn graph_within(&self, clock: &mut Meter) -> Result<Option<Graph>> {
        // One large group settles it without counting.
        let pairs = match pairs_among(self.largest_group().len() as u64) {
            within if within > Graph::MAX_EDGES as u64 => within,
            _ => count(Neighbors::new(self, clock)),
        };
        if pairs > Graph::MAX_EDGES as u64 {
            return Err(Error::TooLarge);
        }
        memory::check(16 * pairs)?;
        let mut edges = Vec::with_capacity(pairs as usize);
        edges.extend(self.pairs_within(clock).map(|(a, b)| [a.get(), b.get()]));
        clock.poll();
        let build = || Graph::from_pairs(self.item_count(), edges.iter().copied());
        Ok((!clock.is_over()).then(build))
    }
}

fn pairs_among(items: u64) -> u64 {
    items * items.saturating_sub(1) / 2
}

fn count(mut neighbors: Neighbors<'_>) -> u64 {
    neighbors.degrees().into_iter().map(u64::from).sum::<u64>() / 2
}

impl Topology for Groups {
    fn node_count(&self) -> usize {
        self.item_count()
    }

    fn for_each_neighbor(&self, item: NodeId, visit: &mut dyn FnMut(NodeId)) {
        let groups = self.memberships.get(item.get()).iter();
        let members = groups.flat_map(|&group| self.members.get(group));
        members
            .filter(|&&other| other != item.get())
            .for_each(|&other| visit(NodeId::new(other)));
    }

    fn to_graph(&self) -> Result<Cow<'_, Graph>> {
        let graph = self.graph_within(&mut Meter::unlimited())?;
        graph.map(Cow::Owned).ok_or(Error::Cancelled)
    }
}
