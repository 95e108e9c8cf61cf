//! The sparse table of what each prediction shares with each reference.

use chromanet_graph::{Complex, NodeId};

/// Two complexes match where their overlap score is above this.
pub(crate) const MATCH: f64 = 0.25;

/// The overlap score ω of two sets of these sizes, neither of them empty.
pub(crate) fn overlap_score(shared: usize, one: usize, other: usize) -> f64 {
    shared as f64 * shared as f64 / (one as f64 * other as f64)
}

/// A reference and a prediction that share at least one node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cell {
    pub(crate) reference: usize,
    pub(crate) shared: usize,
    /// The overlap score ω.
    pub(crate) overlap: f64,
}

/// The cell with the highest overlap score, the first on a tie.
pub(crate) fn most_alike(cells: impl Iterator<Item = Cell>) -> Option<Cell> {
    cells.min_by(|a, b| b.overlap.total_cmp(&a.overlap))
}

/// Finds the references that a prediction touches, in time that follows their number.
pub(crate) struct Overlaps<'a> {
    references: &'a [Complex],
    /// Each member of each reference, sorted. Ids may be far apart, so this is not a table.
    holders: Vec<(NodeId, usize)>,
    shared: Vec<usize>,
    touched: Vec<usize>,
    cells: Vec<Cell>,
}

impl<'a> Overlaps<'a> {
    pub(crate) fn new(references: &'a [Complex]) -> Self {
        let mut holders = Vec::new();
        for (place, reference) in references.iter().enumerate() {
            holders.extend(reference.members().iter().map(|&node| (node, place)));
        }
        holders.sort_unstable();
        Self {
            references,
            holders,
            shared: vec![0; references.len()],
            touched: Vec::new(),
            cells: Vec::new(),
        }
    }

    /// The prediction's cells that are not zero, in order of reference.
    pub(crate) fn column(&mut self, prediction: &Complex) -> &[Cell] {
        for &node in prediction.members() {
            let rest = &self.holders[self.holders.partition_point(|pair| pair.0 < node)..];
            for &(_, reference) in rest.iter().take_while(|pair| pair.0 == node) {
                if self.shared[reference] == 0 {
                    self.touched.push(reference);
                }
                self.shared[reference] += 1;
            }
        }
        self.touched.sort_unstable();
        self.cells.clear();
        for reference in self.touched.drain(..) {
            let shared = std::mem::take(&mut self.shared[reference]);
            self.cells.push(Cell {
                reference,
                shared,
                overlap: overlap_score(shared, self.references[reference].len(), prediction.len()),
            });
        }
        &self.cells
    }
}
