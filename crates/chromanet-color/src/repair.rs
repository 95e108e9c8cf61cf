//! Mending a coloring, with as few changes as can be found.

use std::cmp::Reverse;

use chromanet_graph::{Colorer, Coloring, Edge, Error, Graph, NodeId, Result, Topology};

use crate::Dsatur;
use crate::dsatur::Heap;

/// Mends `colors` in place after the graph has gained `new_edges`, and returns the nodes that
/// changed, in order of id. An edge that was removed needs no repair.
///
/// It reads only the rows of the ends that clash, so the time does not depend on the size of the
/// graph. In return it trusts that the colors are proper on the other edges, and that `graph` lists
/// every edge from both ends. [`Repair`] needs neither. Which nodes change is as there, and each
/// takes the lowest number that no neighbor has. A new node may come with any color.
///
/// ```
/// use chromanet_color::{Colorer, Dsatur, repair};
///
/// let mut lists = vec![vec![1], vec![0, 2], vec![1, 3], vec![2]];
/// let mut colors = Dsatur::new().color(&lists)?.into_vec();
/// assert_eq!(colors, [1, 0, 1, 0]);
///
/// lists[0].push(2);
/// lists[2].push(0);
/// assert_eq!(repair(&lists, &mut colors, [(0, 2)])?.len(), 1);
/// assert_eq!(colors, [1, 0, 2, 0]);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
///
/// # Errors
/// If there is not one color for each node, an end is not a node, or `graph` does not list a new
/// edge that clashes from both of its ends. The colors then stay as they were.
pub fn repair(
    graph: &dyn Topology,
    colors: &mut [u32],
    new_edges: impl IntoIterator<Item = impl Edge>,
) -> Result<Vec<NodeId>> {
    Error::check_length(graph.node_count(), colors.len())?;
    let mut clashes = Vec::new();
    for edge in new_edges {
        let [a, b] = edge.ends(colors.len())?;
        if a != b && colors[a.index()] == colors[b.index()] {
            clashes.push((a, b));
        }
    }
    mend(graph, colors, &clashes, Vec::new())
}

/// Keeps what it can of a coloring that may be partial or improper, and colors the rest.
///
/// Of the nodes that clash, it keeps first the one with the fewest clashes left. So no node changes
/// that could have stayed, and the changes are the fewest possible where the clashes form trees or
/// cliques. DSATUR colors the others, with the colors in use where it can. Few changes come before
/// few colors, so after many repairs a fresh coloring may well take fewer.
///
/// ```
/// use chromanet_color::{Colorer, Graph, Repair};
///
/// let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
/// let coloring = Repair::new([Some(7), Some(7), Some(7), None]).color(&path)?;
/// assert_eq!(coloring.colors(), [7, 0, 7, 0]);
/// # Ok::<(), chromanet_color::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Repair {
    start: Vec<Option<u32>>,
}

impl Repair {
    /// Starts from these colors, in order of id. Nodes past their end have none, as new ones do.
    pub fn new(colors: impl IntoIterator<Item = impl Into<Option<u32>>>) -> Self {
        Self {
            start: colors.into_iter().map(Into::into).collect(),
        }
    }

    /// The mended colors as places in a palette, and the colors of the start, with which it begins.
    pub(crate) fn ranked(&self, graph: &Graph) -> Result<(Vec<u32>, Vec<u32>)> {
        let nodes = graph.node_count();
        Error::check_length(nodes, self.start.len().max(nodes))?;
        let palette = sorted(self.start.iter().flatten().copied().collect());
        let given = |node: NodeId| self.start.get(node.index()).copied().flatten();
        let rank = |node| given(node).map_or(0, |color| place(&palette, color));
        let mut colors: Vec<u32> = graph.nodes().map(rank).collect();
        let clash = |&(a, b): &_| given(a).is_some() && given(a) == given(b);
        let clashes: Vec<_> = graph.edges().filter(clash).collect();
        let uncolored = graph.nodes().filter(|&node| given(node).is_none());
        mend(graph, &mut colors, &clashes, uncolored.collect())?;
        Ok((colors, palette))
    }
}

impl Colorer for Repair {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        let (ranks, given) = self.ranked(&graph)?;
        let size = ranks.iter().max().map_or(0, |&last| last as usize + 1);
        let unused = (0..).filter(|color| given.binary_search(color).is_err());
        let palette: Vec<u32> = given.iter().copied().chain(unused).take(size).collect();
        let colors = ranks.iter().map(|&rank| palette[rank as usize]);
        Coloring::new(&graph, colors.collect())
    }
}

fn sorted<T: Ord>(mut values: Vec<T>) -> Vec<T> {
    values.sort_unstable();
    values.dedup();
    values
}

fn place<T: Ord>(sorted: &[T], value: T) -> u32 {
    sorted.partition_point(|other| *other < value) as u32
}

fn read_row(graph: &dyn Topology, node: NodeId, row: &mut Vec<NodeId>) -> Result<()> {
    row.clear();
    graph.append_neighbors(node, row)?;
    let nodes = graph.node_count();
    row.iter()
        .try_for_each(|&other| Error::check_node(other, nodes).map(drop))
}

/// Recolors the `open` nodes and an end of each clash, and returns them all.
fn mend(
    graph: &dyn Topology,
    colors: &mut [u32],
    clashes: &[(NodeId, NodeId)],
    mut open: Vec<NodeId>,
) -> Result<Vec<NodeId>> {
    open.extend(ends_to_change(graph, colors, clashes)?);
    open.sort_unstable();

    // The open nodes make a graph of their own, with one fixed node for each color around them.
    let (mut inner, mut outer, mut row) = (Vec::new(), Vec::new(), Vec::new());
    for (&node, at) in open.iter().zip(0u32..) {
        read_row(graph, node, &mut row)?;
        for other in &row {
            match open.binary_search(other) {
                Ok(other) => inner.push((at, other as u32)),
                Err(_) => outer.push((at, colors[other.index()])),
            }
        }
    }
    let around = sorted(outer.iter().map(|&(_, color)| color).collect());
    let node_of = |color| open.len() as u32 + place(&around, color);
    inner.extend(outer.into_iter().map(|(at, color)| (at, node_of(color))));
    let part = Graph::from_edges(open.len() + around.len(), inner)?;
    let fixed = around.iter().map(|&color| (node_of(color), color));
    let found = Dsatur::new().with_precolored(fixed).color(&part)?;
    for (node, &color) in open.iter().zip(found.colors()) {
        colors[node.index()] = color;
    }
    Ok(open)
}

/// An end of each clash, such that none of them could keep its color.
fn ends_to_change(
    graph: &dyn Topology,
    colors: &[u32],
    clashes: &[(NodeId, NodeId)],
) -> Result<Vec<NodeId>> {
    let ends = sorted(clashes.iter().flat_map(|&(a, b)| [a, b]).collect());
    let pairs = clashes
        .iter()
        .map(|&(a, b)| [a, b].map(|end| place(&ends, end)));
    let clashes = Graph::from_edges(ends.len(), pairs)?;

    // First to stay is the node with the fewest clashes, and then the one that is dearest to move.
    let (mut waiting, mut row) = (Vec::new(), Vec::new());
    for (end, &node) in clashes.nodes().zip(&ends) {
        read_row(graph, node, &mut row)?;
        row.sort_unstable();
        let mut others = clashes.neighbors(end).iter().map(|end| ends[end.index()]);
        if let Some(other) = others.find(|other| row.binary_search(other).is_err()) {
            let reason = format!(
                "must list each edge from both ends, the new ones too, but {other} is no neighbor of {node}"
            );
            return Err(Error::invalid_parameter("the graph", reason));
        }
        let seen = sorted(row.iter().map(|other| colors[other.index()]).collect());
        let lowest_free = seen.iter().zip(0..).take_while(|&(&a, b)| a == b).count();
        let clear = u32::MAX - clashes.degree(end) as u32;
        waiting.push((end, clear, lowest_free as u32));
    }
    waiting.sort_by_key(|&(_, clear, lowest_free)| Reverse((clear, lowest_free)));
    let mut heap = Heap::new(ends.len(), waiting.into_iter());
    let mut must_change = vec![false; ends.len()];
    while let Some(end) = heap.pop() {
        if must_change[end.index()] {
            continue;
        }
        for &other in clashes.neighbors(end) {
            if !std::mem::replace(&mut must_change[other.index()], true) {
                for &next in clashes.neighbors(other) {
                    heap.update(next, |key| key.saturation += 1);
                }
            }
        }
    }
    let ends = ends.into_iter().zip(must_change);
    Ok(ends.filter(|end| end.1).map(|end| end.0).collect())
}
