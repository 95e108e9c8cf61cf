//! Disjoint sets, and classes of equal items.

use std::collections::HashMap;
use std::hash::Hash;

/// The numbers 0 to `count - 1`, in groups that can be joined.
pub(crate) struct Groups(Vec<usize>);

impl Groups {
    pub(crate) fn new(count: usize) -> Self {
        Self((0..count).collect())
    }

    fn root(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    pub(crate) fn join(&mut self, a: usize, b: usize) {
        let (a, b) = (self.root(a), self.root(b));
        self.0[a.max(b)] = a.min(b);
    }

    /// The groups, in order of their lowest items.
    pub(crate) fn into_lists(mut self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.0.len()];
        for item in 0..lists.len() {
            lists[self.root(item)].push(item);
        }
        lists.retain(|list| !list.is_empty());
        lists
    }
}

/// Items sorted into classes of equal ones, so that work is done once for each class. It is what
/// keeps a huge clique, whose nodes are all alike, from taking cubic time.
pub(crate) struct Classes {
    /// The first item of each class.
    pub(crate) firsts: Vec<usize>,
    /// Each item's class.
    pub(crate) of: Vec<usize>,
}

impl Classes {
    pub(crate) fn new<K: Hash + Eq>(items: impl Iterator<Item = K>) -> Self {
        let (mut firsts, mut known) = (Vec::new(), HashMap::new());
        let class = |(place, item)| {
            *known.entry(item).or_insert_with(|| {
                firsts.push(place);
                firsts.len() - 1
            })
        };
        let of = items.enumerate().map(class).collect();
        Self { firsts, of }
    }
}
