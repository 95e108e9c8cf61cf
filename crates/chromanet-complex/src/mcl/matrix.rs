//! The sparse flow matrix.

use chromanet_graph::{Control, Network, NodeId, Result};

use super::column::{self, Flow};
use crate::sets::{Classes, Groups};
use crate::tasks;
use crate::weighted::positive_edges;

/// A column-stochastic matrix. Nodes whose columns are equal share one.
pub(super) struct Matrix {
    columns: Vec<Vec<Flow>>,
    /// Each node's place in `columns`.
    column_of: Vec<usize>,
}

/// One thread's space for a product.
struct Scratch {
    /// The flow to each node; all zero between products.
    sums: Vec<f32>,
    flows: Vec<Flow>,
}

impl Matrix {
    /// One step of a random walk. Each node has a loop as heavy as its heaviest edge.
    pub(super) fn of(network: &Network) -> Self {
        let column = |node: NodeId| {
            let edges = positive_edges(network, node);
            let heaviest = edges
                .clone()
                .map(|edge| edge.1)
                .reduce(f64::max)
                .unwrap_or(1.0);
            let flow = |(to, weight): (NodeId, f64)| Flow {
                to: to.get(),
                share: (weight / heaviest) as f32,
            };
            let mut flows: Vec<Flow> = edges.chain([(node, heaviest)]).map(flow).collect();
            flows.sort_by_key(|flow| flow.to);
            column::normalize(&mut flows);
            flows
        };
        let mut matrix = Self {
            columns: network.graph().nodes().map(column).collect(),
            column_of: (0..network.graph().node_count()).collect(),
        };
        matrix.share_equal_columns();
        matrix
    }

    fn share_equal_columns(&mut self) {
        let classes = Classes::new(self.columns.iter());
        self.column_of
            .iter_mut()
            .for_each(|place| *place = classes.of[*place]);
        let first = |&place: &usize| std::mem::take(&mut self.columns[place]);
        self.columns = classes.firsts.iter().map(first).collect();
    }

    fn column(&self, node: usize) -> &[Flow] {
        &self.columns[self.column_of[node]]
    }

    /// Expands, prunes and inflates. Returns the highest chaos of any column.
    pub(super) fn step(&mut self, inflation: f32, control: &Control) -> Result<f64> {
        let scratch = || Scratch {
            sums: vec![0.0; self.column_of.len()],
            flows: Vec::new(),
        };
        let next = |scratch: &mut Scratch, place: usize| {
            self.multiply(&self.columns[place], scratch);
            column::prune(&mut scratch.flows);
            let chaos = column::chaos(&scratch.flows);
            column::inflate(&mut scratch.flows, inflation);
            (scratch.flows.clone(), chaos)
        };
        let results = tasks::run(control, "flow", self.columns.len(), scratch, next)?;
        let chaos = results.iter().map(|result| result.1).fold(0.0, f64::max);
        self.columns = results.into_iter().map(|result| result.0).collect();
        self.share_equal_columns();
        Ok(chaos)
    }

    /// Leaves the matrix times `column` in `scratch.flows`.
    fn multiply(&self, column: &[Flow], Scratch { sums, flows }: &mut Scratch) {
        let (nodes, mut work) = (sums.len(), 0);
        for first in column {
            let onward = self.column(first.to as usize);
            work += onward.len();
            for second in onward {
                sums[second.to as usize] += first.share * second.share;
            }
        }
        flows.clear();
        let collect = |to: u32| {
            let share = std::mem::take(&mut sums[to as usize]);
            if share > 0.0 {
                flows.push(Flow { to, share });
            }
        };
        // The sums are found again by whichever walk is shorter.
        if work > nodes {
            (0..nodes as u32).for_each(collect);
        } else {
            let onward = column
                .iter()
                .flat_map(|first| self.column(first.to as usize));
            onward.map(|second| second.to).for_each(collect);
        }
    }

    /// Reads a matrix at rest as a partition. Nodes that keep their own flow are attractors, and
    /// those that share flow form one cluster. Any other node follows its largest flow, and of
    /// equal ones the first.
    pub(super) fn clusters(&self) -> Vec<Vec<usize>> {
        let mut groups = Groups::new(self.column_of.len());
        for node in 0..self.column_of.len() {
            let flows = self.column(node);
            let largest = column::largest(flows);
            let reaching = |least: f32| {
                let strong = flows.iter().filter(move |flow| flow.share >= least);
                strong.map(|flow| flow.to as usize)
            };
            if reaching(largest / 2.0).any(|to| to == node) {
                reaching(largest / 2.0).for_each(|to| groups.join(node, to));
            } else if let Some(to) = reaching(largest).next() {
                groups.join(node, to);
            }
        }
        groups.into_lists()
    }
}
