//! Recursive largest first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::time::Duration;

use chromanet_graph::{Colorer, Coloring, Control, Graph, NodeId, Result, Topology};

use super::{Meter, NONE};
use crate::Repair;

/// Leighton's recursive largest first (1979): builds one whole color class at a time.
///
/// A class starts with the node that has the most uncolored neighbors. Next comes the node with
/// the most neighbors that the class has shut out; ties go to the fewest uncolored neighbors,
/// then to the lower id. On dense graphs it uses fewer colors than DSATUR. Each class takes a
/// pass over the uncolored nodes' edges.
#[derive(Clone, Debug, Default)]
pub struct Rlf {
    time_limit: Option<Duration>,
    control: Control,
}

impl Rlf {
    /// The colorer.
    pub fn new() -> Self {
        Self::default()
    }

    /// After this long, DSATUR colors the nodes that are left.
    #[must_use]
    pub fn with_time_limit(mut self, time: Duration) -> Self {
        self.time_limit = Some(time);
        self
    }

    /// Reports the nodes colored, and fails with
    /// [`Error::Cancelled`](chromanet_graph::Error::Cancelled) when cancelled.
    #[must_use]
    pub fn with_control(mut self, control: Control) -> Self {
        self.control = control;
        self
    }
}

impl Colorer for Rlf {
    fn color(&self, graph: &dyn Topology) -> Result<Coloring> {
        let graph = graph.to_graph()?;
        let meter = &mut Meter::new(None, self.time_limit, &self.control);
        let colors = match colors(&graph, &self.control, meter) {
            Ok(colors) => colors,
            Err(begun) => {
                self.control.check()?;
                let begun = begun.into_iter().map(|own| (own != NONE).then_some(own));
                return Repair::new(begun).color(&*graph);
            }
        };
        let count = colors.iter().max().map_or(0, |&last| last as usize + 1);
        Ok(Coloring::trusted(&graph, colors, count))
    }
}

/// If the meter is over first, the error has [`NONE`] for the nodes that are left.
pub(super) fn colors(
    graph: &Graph,
    control: &Control,
    meter: &mut Meter,
) -> Result<Vec<u32>, Vec<u32>> {
    let nodes = graph.node_count();
    let mut classes = Classes {
        graph,
        colors: vec![NONE; nodes],
        degrees: graph.degrees().map(|degree| degree as u32).collect(),
        scores: vec![NONE; nodes],
        raised: vec![false; nodes],
    };
    let (mut rest, mut color): (Vec<NodeId>, u32) = (graph.nodes().collect(), 0);
    while !rest.is_empty() {
        if classes.fill(color, &rest, meter).is_none() {
            return Err(classes.colors);
        }
        color += 1;
        rest.retain(|node| classes.colors[node.index()] == NONE);
        let done = (nodes - rest.len()) as u64;
        control.report("nodes colored", done, Some(nodes as u64));
    }
    Ok(classes.colors)
}

struct Classes<'a> {
    graph: &'a Graph,
    colors: Vec<u32>,
    /// Each node's uncolored neighbors.
    degrees: Vec<u32>,
    /// For a node that can join the class, its neighbors that cannot. Otherwise [`NONE`].
    scores: Vec<u32>,
    raised: Vec<bool>,
}

impl Classes<'_> {
    fn key(&self, node: NodeId) -> (u32, Reverse<u32>, Reverse<NodeId>) {
        let index = node.index();
        (
            self.scores[index],
            Reverse(self.degrees[index]),
            Reverse(node),
        )
    }

    fn fill(&mut self, color: u32, rest: &[NodeId], meter: &mut Meter) -> Option<()> {
        meter.pass(60 * rest.len())?;
        rest.iter().for_each(|node| self.scores[node.index()] = 0);
        // A node is queued again when its score rises; its older entries come out too late to count.
        let mut queue: BinaryHeap<_> = rest.iter().map(|&node| self.key(node)).collect();
        let by_degree = |node: &NodeId| Reverse(self.degrees[node.index()]);
        let mut next = rest.iter().copied().min_by_key(by_degree);
        while let Some(node) = next {
            if meter.is_over() {
                return None;
            }
            for other in self.take(node, color, meter) {
                meter.charge(60);
                self.raised[other.index()] = false;
                queue.push(self.key(other));
            }
            next = std::iter::from_fn(|| queue.pop())
                .map(|(_, _, Reverse(node))| node)
                .find(|node| self.scores[node.index()] != NONE);
        }
        Some(())
    }

    /// Puts a node in the class, and returns the nodes whose scores rose.
    fn take(&mut self, node: NodeId, color: u32, meter: &mut Meter) -> Vec<NodeId> {
        self.colors[node.index()] = color;
        self.scores[node.index()] = NONE;
        let (mut shut, mut raised) = (Vec::new(), Vec::new());
        for &other in self.graph.neighbors(node) {
            self.degrees[other.index()] -= 1;
            if std::mem::replace(&mut self.scores[other.index()], NONE) != NONE {
                shut.push(other);
            }
        }
        for &other in shut.iter().flat_map(|&shut| self.graph.neighbors(shut)) {
            if self.scores[other.index()] != NONE {
                self.scores[other.index()] += 1;
                if !std::mem::replace(&mut self.raised[other.index()], true) {
                    raised.push(other);
                }
            }
        }
        let visited = shut
            .iter()
            .chain([&node])
            .map(|&node| self.graph.degree(node));
        meter.charge(2 * visited.sum::<usize>());
        raised
    }
}
