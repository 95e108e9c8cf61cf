//! The things that are colored, found by their names.

use std::ops::Range;

use chromanet_graph::{Network, NodeId};

/// What a table of colors or weights speaks of: the nodes of a network, or its edges.
///
/// A row of such a table has a node's name, or the names of an edge's ends in either order, and
/// then its value. A header is recognized. Of the options, the limits, the header and
/// [`with_ignore_case`](crate::ReadOptions::with_ignore_case) apply. Each reader returns an entry
/// for each item, which is `None` where the table gives none.
///
/// Where several edges join one pair, each row of colors is for the next of them. A list of
/// allowed colors, or a weight, holds for them all.
#[derive(Clone, Debug)]
pub struct Items<'a> {
    pub(super) network: &'a Network,
    /// For edges: how many have a lower end below each node, and last how many there are.
    edges_before: Option<Vec<usize>>,
    /// Where edges are repeated: each pair's first item, and last how many there are.
    firsts: Option<Vec<usize>>,
    /// Whether each name is two words, which a table has in two cells.
    pub(super) has_sides: bool,
}

impl<'a> Items<'a> {
    /// The nodes, in order of id.
    pub fn nodes(network: &'a Network) -> Self {
        Self {
            network,
            edges_before: None,
            firsts: None,
            has_sides: false,
        }
    }

    /// The rows and columns of a matrix, as nodes with names like `row 3` and `column 1`. A table
    /// has the word and the number in a cell each.
    pub fn rows_and_columns(names: &'a Network) -> Self {
        Self {
            has_sides: true,
            ..Self::nodes(names)
        }
    }

    /// The edges, in the order of [`Graph::edges`](chromanet_graph::Graph::edges).
    pub fn edges(network: &'a Network) -> Self {
        let mut items = Self::nodes(network);
        let mut before = vec![0];
        for node in network.graph().nodes() {
            before.push(before[node.index()] + items.higher_ends(node).len());
        }
        items.edges_before = Some(before);
        items
    }

    /// As [`Self::edges`], with each edge as many times in a row as its count says.
    ///
    /// # Panics
    /// Unless each edge has a count, of at least 1.
    pub fn repeated_edges(network: &'a Network, counts: &[u32]) -> Self {
        assert!(counts.len() == network.graph().edge_count() && !counts.contains(&0));
        let mut firsts = vec![0];
        for (pair, &count) in counts.iter().enumerate() {
            firsts.push(firsts[pair] + count as usize);
        }
        Self {
            firsts: Some(firsts),
            ..Self::edges(network)
        }
    }

    fn higher_ends(&self, node: NodeId) -> &'a [NodeId] {
        let row = self.network.graph().neighbors(node);
        &row[row.partition_point(|&other| other < node)..]
    }

    /// The number of items.
    pub fn count(&self) -> usize {
        match (&self.firsts, &self.edges_before) {
            (Some(firsts), _) => firsts[firsts.len() - 1],
            (_, Some(_)) => self.network.graph().edge_count(),
            _ => self.network.graph().node_count(),
        }
    }

    /// How many names an item has.
    pub(super) fn width(&self) -> usize {
        1 + usize::from(self.edges_before.is_some() || self.has_sides)
    }

    /// What messages call the item of these names.
    pub(super) fn joined(&self, names: &[&str]) -> String {
        names.join(if self.has_sides { " " } else { "–" })
    }

    /// The item of one name, or the edges between two.
    pub fn find(&self, names: &[&str]) -> Option<Range<usize>> {
        self.find_by(names, |name| self.network.node(name))
    }

    pub(super) fn find_by(
        &self,
        names: &[&str],
        node: impl Fn(&str) -> Option<NodeId>,
    ) -> Option<Range<usize>> {
        let place = match (names, &self.edges_before) {
            ([_, _], None) if self.has_sides => node(&names.join(" ")).map(NodeId::index),
            ([name], None) => node(name).map(NodeId::index),
            ([a, b], Some(before)) => {
                let (a, b) = (node(a)?, node(b)?);
                let place = self.higher_ends(a.min(b)).binary_search(&a.max(b)).ok()?;
                Some(before[a.min(b).index()] + place)
            }
            _ => None,
        }?;
        let firsts = self.firsts.as_ref();
        Some(firsts.map_or(place..place + 1, |firsts| firsts[place]..firsts[place + 1]))
    }

    /// The items that have the same names as this one: itself, or all edges between its ends.
    pub fn namesakes(&self, item: usize) -> Range<usize> {
        let Some(firsts) = &self.firsts else {
            return item..item + 1;
        };
        let next = firsts.partition_point(|&first| first <= item);
        firsts[next - 1]..firsts[next]
    }

    /// Gives each repeat of an edge that has no entry the entry of the one before it.
    pub fn fill_repeats<T: Clone>(&self, entries: &mut [Option<T>]) {
        for pair in self.firsts.iter().flat_map(|firsts| firsts.windows(2)) {
            for item in pair[0] + 1..pair[1] {
                if entries[item].is_none() {
                    entries[item] = entries[item - 1].clone();
                }
            }
        }
    }

    /// An item's name, or the two of an edge.
    ///
    /// # Panics
    /// If `item` is not below [`Self::count`].
    pub fn names(&self, item: usize) -> Vec<&'a str> {
        let Some(before) = &self.edges_before else {
            return vec![self.network.name(NodeId::from_index(item))];
        };
        let pair_of = |firsts: &Vec<usize>| firsts.partition_point(|&first| first <= item) - 1;
        let item = self.firsts.as_ref().map_or(item, pair_of);
        let low = NodeId::from_index(before.partition_point(|&count| count <= item) - 1);
        let high = self.higher_ends(low)[item - before[low.index()]];
        vec![self.network.name(low), self.network.name(high)]
    }
}
