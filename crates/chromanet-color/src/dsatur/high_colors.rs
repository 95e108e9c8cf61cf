//! Which nodes see each color from 32 up. Most sparse graphs never get here.

use std::collections::HashMap;

use chromanet_graph::NodeId;
use chromanet_graph::in_place::Rows;

use super::filter::for_each_passing;

/// A word for each node and each block of 32 colors.
///
/// A table of all blocks would take nodes × colors bits, which one large clique in a large graph
/// makes huge. So blocks get a table only while all tables together are no larger than the graph;
/// later blocks keep just the words that are set.
pub(super) struct HighColors {
    nodes: usize,
    most_tables: usize,
    tables: Vec<Vec<u32>>,
    beyond: HashMap<(NodeId, u32), u32>,
}

impl HighColors {
    pub(super) fn new(graph: &Rows) -> Self {
        let nodes = graph.node_count();
        let most_tables = 2 * graph.edge_count() / nodes.max(1);
        Self {
            nodes,
            most_tables,
            tables: Vec::new(),
            beyond: HashMap::new(),
        }
    }

    /// The lowest free color of a node that sees all of the first 32. Calls `promote` with each
    /// neighbor to which that color may be new, which answers whether the neighbor is uncolored.
    #[inline(always)]
    pub(super) fn assign(
        &mut self,
        node: NodeId,
        neighbors: &[NodeId],
        mut promote: impl FnMut(NodeId) -> bool,
    ) -> u32 {
        let mut block = 0;
        while self.seen(node, block) == u32::MAX {
            block += 1;
        }
        let offset = self.seen(node, block).trailing_ones();
        let bit = 1 << offset;
        // A colored node passes the test once a block, and is then marked as seeing every color.
        let mut mark = |other, word: &mut u32| *word |= if promote(other) { bit } else { u32::MAX };
        if block == self.tables.len() && block < self.most_tables {
            self.tables.push(vec![0; self.nodes]);
        }
        if let Some(table) = self.tables.get_mut(block) {
            for_each_passing(neighbors, table, |word| word & bit == 0, mark);
        } else {
            for &other in neighbors {
                let word = self.beyond.entry((other, block as u32)).or_default();
                if *word & bit == 0 {
                    mark(other, word);
                }
            }
        }
        32 * (block as u32 + 1) + offset
    }

    fn seen(&self, node: NodeId, block: usize) -> u32 {
        match self.tables.get(block) {
            Some(table) => table[node.index()],
            None => self.beyond.get(&(node, block as u32)).copied().unwrap_or(0),
        }
    }
}
