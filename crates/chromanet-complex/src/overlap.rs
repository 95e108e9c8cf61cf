//! Finding the complexes that overlap a given one, without comparing all pairs.

use chromanet_graph::{Complex, NodeId};

/// A growing list of complexes, with the ones that hold each node.
pub(crate) struct OverlapIndex {
    complexes: Vec<Complex>,
    holders: Vec<Vec<u32>>,
    smallest: usize,
}

impl OverlapIndex {
    pub(crate) fn new(nodes: usize) -> Self {
        Self {
            complexes: Vec::new(),
            holders: vec![Vec::new(); nodes],
            smallest: usize::MAX,
        }
    }

    pub(crate) fn push(&mut self, complex: Complex) {
        for node in complex.members() {
            self.holders[node.index()].push(self.complexes.len() as u32);
        }
        self.smallest = self.smallest.min(complex.len());
        self.complexes.push(complex);
    }

    /// The place and ω of each complex that shares a node with `set` and reaches ω = `least`.
    pub(crate) fn near<'a>(
        &'a self,
        set: &'a Complex,
        least: f64,
    ) -> impl Iterator<Item = (usize, f64)> + 'a {
        // Such a complex holds at least `shared` members of the set, so it is still found when fewer
        // than that are passed over: those in the most complexes, such as hubs.
        let (size, smallest) = (set.len() as f64, self.smallest as f64);
        let shared = (least * size)
            .max((least * size * smallest).sqrt())
            .min(size);
        let mut lists: Vec<_> = set
            .members()
            .iter()
            .map(|node| &self.holders[node.index()])
            .collect();
        lists.sort_unstable_by_key(|list| list.len());
        let passed_over = ((shared - 1e-9).ceil() as usize).saturating_sub(1);
        lists.truncate(set.len() - passed_over);
        let mut places: Vec<u32> = lists.into_iter().flatten().copied().collect();
        places.sort_unstable();
        places.dedup();
        (places.into_iter())
            .map(|place| (place as usize, set.overlap(&self.complexes[place as usize])))
            .filter(move |found| found.1 >= least)
    }

    /// The place and ω of each complex that shares with `set`, which has two members or more, over
    /// half of the smaller of the two.
    pub(crate) fn entwined(&self, set: &[NodeId]) -> Vec<(usize, f64)> {
        // Such a complex holds two members of the set, so the one in most complexes is passed over.
        let holders = |node: &NodeId| &self.holders[node.index()];
        let hub = set.iter().max_by_key(|node| holders(node).len());
        let others = set.iter().filter(|&node| Some(node) != hub);
        let mut places = Vec::from_iter(others.flat_map(holders).copied());
        places.sort_unstable();
        let entwined = |run: &[u32]| {
            let other = &self.complexes[run[0] as usize];
            let shared = run.len() + usize::from(hub.is_some_and(|&hub| other.contains(hub)));
            let overlap = (shared * shared) as f64 / (set.len() * other.len()) as f64;
            (2 * shared > set.len().min(other.len())).then_some((run[0] as usize, overlap))
        };
        places.chunk_by(u32::eq).filter_map(entwined).collect()
    }

    pub(crate) fn complexes(&self) -> &[Complex] {
        &self.complexes
    }

    pub(crate) fn into_complexes(self) -> Vec<Complex> {
        self.complexes
    }
}
