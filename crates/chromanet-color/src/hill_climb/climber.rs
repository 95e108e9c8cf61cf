//! One run, which looks only at the edges of mutated nodes, and mostly at few of those.

use chromanet_graph::{Attempt, Coloring, Graph, NodeId, Result};

use super::Climb;
use super::draws::Draws;

#[derive(Clone, Copy)]
struct Cell {
    color: u32,
    /// Neighbors of the same color.
    conflicts: u32,
    /// The serial number of the latest mutation drawn for this node, kept or not; 0 for none.
    serial: u64,
}

/// The mutations of one evaluation. Their serial numbers count up from `first`.
#[derive(Clone, Copy)]
struct Offspring<'a> {
    nodes: &'a [u32],
    colors: &'a [u32],
    first: u64,
}

impl Offspring<'_> {
    /// Each mutation's node, color and serial number.
    #[inline]
    fn mutations(self) -> impl Iterator<Item = (NodeId, u32, u64)> {
        let pairs = self.nodes.iter().zip(self.colors).enumerate();
        pairs.map(move |(i, (&node, &color))| (NodeId::new(node), color, self.first + i as u64))
    }

    /// The color that this evaluation gives a node, if any.
    #[inline]
    fn color_of(self, cell: Cell) -> Option<u32> {
        (cell.serial.checked_sub(self.first)).map(|place| self.colors[place as usize])
    }
}

pub(super) struct Climber<'a> {
    graph: &'a Graph,
    cells: Vec<Cell>,
    conflicts: u64,
    evaluations: u64,
    next_serial: u64,
    kept: Vec<u64>,
    last_kept: Vec<u64>,
}

impl<'a> Climber<'a> {
    pub(super) fn new(graph: &'a Graph, colors: &[u32]) -> Self {
        let cell = |node: NodeId| {
            let color = colors[node.index()];
            let alike = graph
                .neighbors(node)
                .iter()
                .filter(|other| colors[other.index()] == color);
            Cell {
                color,
                conflicts: alike.count() as u32,
                serial: 0,
            }
        };
        let cells: Vec<Cell> = graph.nodes().map(cell).collect();
        Self {
            graph,
            conflicts: cells
                .iter()
                .map(|cell| u64::from(cell.conflicts))
                .sum::<u64>()
                / 2,
            cells,
            evaluations: 0,
            next_serial: 1,
            kept: vec![0; colors.len()],
            last_kept: vec![0; colors.len()],
        }
    }

    pub(super) fn evaluations(&self) -> u64 {
        self.evaluations
    }

    pub(super) fn is_proper(&self) -> bool {
        self.conflicts == 0
    }

    /// Goes on until the colors are proper, or the run has made `evaluations` in all.
    pub(super) fn climb_to(&mut self, evaluations: u64, draws: &mut Draws) {
        while !self.is_proper() && self.evaluations < evaluations {
            self.evaluations += 1;
            let (nodes, colors) = draws.mutations();
            let offspring = Offspring {
                nodes,
                colors,
                first: self.next_serial,
            };
            self.next_serial += nodes.len() as u64;
            let most_gained = self.mark(offspring);
            if !self.loses_more_than(most_gained, offspring) && self.is_no_worse(offspring) {
                self.keep(offspring);
            }
        }
    }

    /// Marks the mutated nodes, and bounds the conflicts that they can mend.
    #[inline]
    fn mark(&mut self, offspring: Offspring<'_>) -> u64 {
        let (cells, mut conflicts) = (&mut self.cells[..], 0);
        for (node, _, serial) in offspring.mutations() {
            let cell = &mut cells[node.index()];
            cell.serial = serial;
            conflicts += u64::from(cell.conflicts);
        }
        conflicts
    }

    /// Whether the conflicts with unmutated neighbors alone pass `bound`. Most evaluations end
    /// here, after a node or two.
    #[inline]
    fn loses_more_than(&self, bound: u64, offspring: Offspring<'_>) -> bool {
        let (cells, mut conflicts) = (&self.cells[..], 0);
        for (node, color, serial) in offspring.mutations() {
            if cells[node.index()].serial != serial {
                continue;
            }
            for other in self.graph.neighbors(node) {
                let cell = cells[other.index()];
                conflicts += u64::from((cell.color == color) & (cell.serial < offspring.first));
                if conflicts > bound {
                    return true;
                }
            }
        }
        false
    }

    /// The exact comparison, in half edges: one between two mutated nodes is met from both ends.
    fn is_no_worse(&self, offspring: Offspring<'_>) -> bool {
        let mut change = 0;
        for (node, new, serial) in offspring.mutations() {
            let Cell {
                color: old,
                serial: latest,
                ..
            } = self.cells[node.index()];
            if latest != serial {
                continue;
            }
            for other in self.graph.neighbors(node) {
                let cell = self.cells[other.index()];
                let (theirs, halves) = offspring.color_of(cell).map_or((cell.color, 2), |c| (c, 1));
                change += halves * (i64::from(theirs == new) - i64::from(cell.color == old));
            }
        }
        change <= 0
    }

    fn keep(&mut self, offspring: Offspring<'_>) {
        for (node, color, serial) in offspring.mutations() {
            let cell = self.cells[node.index()];
            if cell.serial == serial && cell.color != color {
                self.recolor(node, color);
                self.kept[node.index()] += 1;
                self.last_kept[node.index()] = self.evaluations;
            }
        }
    }

    fn recolor(&mut self, node: NodeId, color: u32) {
        let (old, mut conflicts) = (self.cells[node.index()], 0);
        for other in self.graph.neighbors(node) {
            let cell = &mut self.cells[other.index()];
            let made = u32::from(cell.color == color);
            cell.conflicts = cell.conflicts + made - u32::from(cell.color == old.color);
            conflicts += made;
        }
        self.conflicts = self.conflicts + u64::from(conflicts) - u64::from(old.conflicts);
        self.cells[node.index()] = Cell {
            color,
            conflicts,
            ..old
        };
    }

    pub(super) fn finish(self, palette: usize) -> Result<Climb> {
        let colors = self.cells.iter().map(|cell| cell.color).collect();
        let outcome = if self.is_proper() {
            Ok(Coloring::new(self.graph, colors)?)
        } else {
            Err(Attempt::new(self.graph, colors, palette)?)
        };
        Ok(Climb {
            outcome,
            palette,
            evaluations: self.evaluations,
            kept: self.kept,
            last_kept: self.last_kept,
        })
    }
}
