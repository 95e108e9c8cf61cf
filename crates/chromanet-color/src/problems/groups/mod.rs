//! Groups of items that must all differ: a student's exams, a row's columns, a node's edges.

mod first_fit;
mod greedy;
mod high_colors;
mod neighbors;
mod orders;
mod pairs;

use chromanet_graph::{Coloring, Error, Graph, NodeId, Result, Topology, memory};

use super::{Bounded, distinct};
pub use orders::Order;

/// Lists of numbers, stored end to end.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Lists {
    starts: Vec<u32>,
    entries: Vec<u32>,
}

impl Lists {
    /// Puts each pair's second number in the list of its first, in the order given.
    fn of(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        let mut starts = vec![0u32; count + 1];
        pairs
            .clone()
            .for_each(|(list, _)| starts[list as usize + 1] += 1);
        let mut total = 0;
        for start in &mut starts[1..] {
            total += std::mem::replace(start, total);
        }
        let mut entries = vec![0; total as usize];
        pairs.for_each(|(list, entry)| {
            let next = &mut starts[list as usize + 1];
            entries[*next as usize] = entry;
            *next += 1;
        });
        Self { starts, entries }
    }

    fn len(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    fn get(&self, list: u32) -> &[u32] {
        let list = list as usize;
        &self.entries[self.starts[list] as usize..self.starts[list + 1] as usize]
    }

    fn iter(&self) -> impl DoubleEndedIterator<Item = &[u32]> + Clone {
        (0..self.len() as u32).map(|list| self.get(list))
    }
}

/// Items numbered from 0, and groups of them within which all colors must differ.
///
/// It takes 8 bytes for each membership, however many pairs of items share a group. The greedy
/// passes work on this form. As a [`Topology`] it is the graph of those pairs, which any colorer
/// or search can take, and which can be far larger.
///
/// ```
/// use chromanet_color::problems::Groups;
///
/// // A tridiagonal Jacobian of any size takes three evaluations (Curtis, Powell and Reid 1974).
/// let entries = (0..100usize).flat_map(|row| (row.max(1) - 1..100.min(row + 2)).map(move |column| (row, column)));
/// let found = Groups::columns(100, 100, entries)?.greedy();
/// assert_eq!(found.color_count(), 3);
/// assert!(found.is_optimal());
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Groups {
    /// Each group's items, in rising order.
    members: Lists,
    /// Each item's groups.
    memberships: Lists,
}

impl Groups {
    /// Groups of items below `items`. An item that a group lists twice counts once.
    ///
    /// # Errors
    /// If a member is not below `items`, or there are more than 2³² memberships.
    pub fn new(
        items: usize,
        groups: impl IntoIterator<Item = impl IntoIterator<Item = usize>>,
    ) -> Result<Self> {
        let (mut entries, mut count) = (Vec::new(), 0);
        for group in groups {
            entries.extend(group.into_iter().map(|item| (count, item)));
            count += 1;
        }
        Self::columns(count, items, entries)
    }

    /// The columns of a sparse matrix, which must differ where they share a row. `entries` are
    /// the places of its nonzeros, as a row and a column counted from 0, in any order.
    ///
    /// # Errors
    /// If an entry lies outside the matrix, or the matrix is too large.
    pub fn columns(
        rows: usize,
        columns: usize,
        entries: impl IntoIterator<Item = (usize, usize)>,
    ) -> Result<Self> {
        if rows.max(columns) > Graph::MAX_NODES {
            return Err(Error::TooLarge);
        }
        memory::check(4 * rows as u64 + 4 * columns as u64)?;
        let within = |(row, column)| {
            if row < rows && column < columns {
                return Ok((row as u32, column as u32));
            }
            let reason = format!(
                "must lie within {rows} groups or rows and {columns} items or columns, and ({row}, {column}) does not"
            );
            Err(Error::invalid_parameter("entries", reason))
        };
        let mut entries: Vec<(u32, u32)> =
            entries.into_iter().map(within).collect::<Result<_>>()?;
        entries.sort_unstable();
        entries.dedup();
        if entries.len() > u32::MAX as usize {
            return Err(Error::TooLarge);
        }
        let entries = entries.iter().copied();
        Ok(Self {
            members: Lists::of(rows, entries.clone()),
            memberships: Lists::of(columns, entries.map(|(row, column)| (column, row))),
        })
    }

    /// The nodes of a graph, which must differ within two edges of each other. Each node makes a
    /// group with its neighbors.
    ///
    /// # Errors
    /// Any error of [`Topology::to_graph`].
    pub fn distance_2(graph: &dyn Topology) -> Result<Self> {
        let (graph, nodes) = (graph.to_graph()?, graph.node_count());
        let entries = graph.nodes().flat_map(|node| {
            let row = graph.neighbors(node);
            let (below, above) = row.split_at(row.partition_point(|&other| other < node));
            let members = below
                .iter()
                .copied()
                .chain([node])
                .chain(above.iter().copied());
            members.map(move |member| (node.index(), member.index()))
        });
        Self::columns(nodes, nodes, entries)
    }

    /// The number of items.
    pub fn item_count(&self) -> usize {
        self.memberships.len()
    }

    /// The number of groups.
    pub fn group_count(&self) -> usize {
        self.members.len()
    }

    /// The sum of the groups' sizes, which for a matrix is the number of its nonzeros.
    fn entry_count(&self) -> usize {
        self.members.entries.len()
    }

    /// The items of a largest group, or one item if all groups are empty. No coloring has fewer
    /// colors than that.
    pub fn largest_group(&self) -> Vec<NodeId> {
        let largest = self.members.iter().rev().max_by_key(|group| group.len());
        match largest.filter(|group| !group.is_empty()) {
            Some(group) => group.iter().map(|&item| NodeId::new(item)).collect(),
            None => (0..self.item_count().min(1))
                .map(NodeId::from_index)
                .collect(),
        }
    }

    /// The largest of an item's groups.
    fn largest_of(&self, item: u32) -> Option<u32> {
        let own = self.memberships.get(item).iter().copied();
        own.max_by_key(|&group| self.members.get(group).len())
    }

    /// Checks colors from any source, one for each item; `None` is an item left uncolored. Returns
    /// the sets of items that share both a group and a color, so no group means no conflict.
    ///
    /// # Errors
    /// [`Error::WrongLength`].
    pub fn conflicts(&self, colors: &[Option<u32>]) -> Result<Self> {
        Error::check_length(self.item_count(), colors.len())?;
        let (mut clashes, mut colored) = (Vec::<Vec<usize>>::new(), Vec::new());
        for group in self.members.iter() {
            colored.clear();
            colored.extend(
                group
                    .iter()
                    .filter_map(|&item| Some((colors[item as usize]?, item as usize))),
            );
            colored.sort_unstable();
            let classes = colored
                .chunk_by(|a, b| a.0 == b.0)
                .filter(|class| class.len() > 1);
            clashes.extend(classes.map(|class| class.iter().map(|member| member.1).collect()));
        }
        Self::new(self.item_count(), clashes)
    }
}

/// A color for each item, such that no group has two items of one color.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GroupColoring {
    pub(super) colors: Vec<u32>,
    pub(super) count: usize,
}

impl GroupColoring {
    /// Checks `colors`, one for each item in order, against the groups.
    ///
    /// # Errors
    /// [`Error::WrongLength`], or [`Error::Conflict`] with the first two items at fault.
    pub fn new(groups: &Groups, colors: Vec<u32>) -> Result<Self> {
        let given: Vec<_> = colors.iter().copied().map(Some).collect();
        if let Some((a, b)) = groups.conflicts(&given)?.pairs().next() {
            return Err(Error::Conflict(a, b));
        }
        let count = distinct(colors.iter().copied()).len();
        Ok(Self { colors, count })
    }

    /// Takes over a coloring of the groups' graph.
    pub(super) fn of(coloring: &Coloring) -> Self {
        Self {
            colors: coloring.colors().to_vec(),
            count: coloring.color_count(),
        }
    }

    pub(super) fn unbounded(self) -> Bounded<Self> {
        let count = self.count;
        Bounded::new(self, count, Vec::new())
    }

    /// Every item's color, in order.
    pub fn colors(&self) -> &[u32] {
        &self.colors
    }

    /// The number of distinct colors.
    pub fn color_count(&self) -> usize {
        self.count
    }
}
