//! Lengths of shortest paths, by breadth-first search from 256 nodes at a time, in parallel.
//!
//! Each node carries one bit for each of the 256 sources (Then and others, 2014), so all pairs of
//! a small-world graph of n nodes and m edges cost about n·m·diameter / 256 steps, and no graph
//! costs more than n·m.
//!
//! ```
//! use chromanet_graph::{Control, Graph, paths::PathLengths};
//!
//! let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
//! let lengths = PathLengths::of(&path, &Control::new())?;
//! assert_eq!((lengths.longest(), lengths.median()), (Some(3), Some(1.5)));
//! # Ok::<(), chromanet_graph::Error>(())
//! ```

mod search;

use std::sync::Mutex;

use crate::{Control, Error, Graph, NodeId, Result, parallel};
use search::{SOURCES, Search};

/// How many pairs of nodes lie at each distance. Pairs that no path joins are left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PathLengths {
    /// Entry `d - 1` counts the pairs at distance `d`; the last entry is not 0.
    pairs: Vec<u64>,
}

impl PathLengths {
    /// Over all pairs of nodes.
    ///
    /// # Errors
    /// [`Error::Cancelled`].
    pub fn of(graph: &Graph, control: &Control) -> Result<Self> {
        Self::among(graph, &graph.nodes().collect::<Vec<_>>(), control)
    }

    /// Over the pairs of these nodes, by paths through the whole graph.
    ///
    /// # Errors
    /// [`Error::UnknownNode`] and [`Error::Cancelled`].
    pub fn among(graph: &Graph, nodes: &[NodeId], control: &Control) -> Result<Self> {
        let mut chosen = vec![false; graph.node_count()];
        for &node in nodes {
            chosen[Error::check_node(node, graph.node_count())?.index()] = true;
        }
        let sources: Vec<NodeId> = graph.nodes().filter(|node| chosen[node.index()]).collect();
        let batches: Vec<&[NodeId]> = sources.chunks(SOURCES).collect();
        let tally = Mutex::new((Vec::<u64>::new(), 0));
        parallel::map_with(
            batches.len(),
            || Search::new(graph),
            |search, batch| {
                if control.is_cancelled() {
                    return;
                }
                let found = search.run(batches[batch], &chosen);
                let (pairs, done) = &mut *tally
                    .lock()
                    .unwrap_or_else(|poisoned| poisoned.into_inner());
                pairs.resize(pairs.len().max(found.len()), 0);
                pairs
                    .iter_mut()
                    .zip(found)
                    .for_each(|(sum, count)| *sum += count);
                *done += batches[batch].len() as u64;
                control.report("shortest paths", *done, Some(sources.len() as u64));
            },
        );
        control.check()?;
        let (mut pairs, _) = tally
            .into_inner()
            .unwrap_or_else(|poisoned| poisoned.into_inner());
        // Each pair was met from both of its ends.
        pairs.iter_mut().for_each(|count| *count /= 2);
        pairs.truncate(
            pairs
                .iter()
                .rposition(|&count| count > 0)
                .map_or(0, |last| last + 1),
        );
        Ok(Self { pairs })
    }

    /// The number of pairs that a path joins.
    pub fn pairs(&self) -> u64 {
        self.pairs.iter().sum()
    }

    /// The greatest distance: over all pairs, the diameter. `None` if no pair is joined.
    pub fn longest(&self) -> Option<usize> {
        Some(self.pairs.len()).filter(|&length| length > 0)
    }

    /// The median distance; `None` if no pair is joined.
    pub fn median(&self) -> Option<f64> {
        let at_place = |place: u64| {
            let mut passed = 0;
            self.pairs.iter().position(|count| {
                passed += count;
                passed > place
            })
        };
        let total = self.pairs();
        let (low, high) = (at_place(total.checked_sub(1)? / 2)?, at_place(total / 2)?);
        Some((low + high) as f64 / 2.0 + 1.0)
    }

    /// The mean distance; `None` if no pair is joined.
    pub fn mean(&self) -> Option<f64> {
        let sum: u128 = self
            .pairs
            .iter()
            .zip(1u128..)
            .map(|(&count, d)| u128::from(count) * d)
            .sum();
        self.longest().map(|_| sum as f64 / self.pairs() as f64)
    }
}
