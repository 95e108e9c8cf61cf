//! Finding the complexes that overlap a given one, without comparing all pairs.

use chromanet_graph::Complex;

/// A growing list of complexes, with the ones that hold each node.
pub(crate) struct OverlapIndex {
    complexes: Vec<Complex>,
    holders: Vec<Vec<u32>>,
}

impl OverlapIndex {
    pub(crate) fn new(nodes: usize) -> Self {
        Self {
            complexes: Vec::new(),
            holders: vec![Vec::new(); nodes],
        }
    }

    pub(crate) fn push(&mut self, complex: Complex) {
        for node in complex.members() {
            self.holders[node.index()].push(self.complexes.len() as u32);
        }
        self.complexes.push(complex);
    }

    /// The place and ω of each complex that shares a node with `set` and reaches ω = `least`.
    pub(crate) fn near<'a>(
        &'a self,
        set: &'a Complex,
        least: f64,
    ) -> impl Iterator<Item = (usize, f64)> + 'a {
        // Such a complex holds at least that share of the set, so it is still found when fewer
        // members than that are passed over: those in the most complexes, such as hubs.
        let mut lists: Vec<_> = set
            .members()
            .iter()
            .map(|node| &self.holders[node.index()])
            .collect();
        lists.sort_unstable_by_key(|list| list.len());
        let passed_over = ((least * set.len() as f64) as usize).saturating_sub(1);
        lists.truncate(set.len() - passed_over);
        let mut places: Vec<u32> = lists.into_iter().flatten().copied().collect();
        places.sort_unstable();
        places.dedup();
        (places.into_iter())
            .map(|place| (place as usize, set.overlap(&self.complexes[place as usize])))
            .filter(move |found| found.1 >= least)
    }

    pub(crate) fn into_complexes(self) -> Vec<Complex> {
        self.complexes
    }
}
