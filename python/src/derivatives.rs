//! Seed matrices and recovery. Arrays go both ways as the bytes of their numbers.

use chromanet::color::problems;
use pyo3::prelude::*;

use crate::coloring::{Instance, Values};
use crate::edges::unpacked;
use crate::errors::to_python;
use crate::run::Run;

#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Recovery {
    plan: problems::Recovery,
    shape: (usize, usize),
    entries: Vec<u8>,
}

fn packed(numbers: impl IntoIterator<Item = f64>) -> Vec<u8> {
    numbers.into_iter().flat_map(f64::to_ne_bytes).collect()
}

/// So many vectors of one length, end to end.
fn vectors(bytes: &[u8], count: usize) -> Vec<Vec<f64>> {
    let length = bytes.len() / count.max(1);
    let vector = |place| unpacked(&bytes[place * length..][..length], f64::from_ne_bytes).collect();
    (0..count).map(vector).collect()
}

#[pymethods]
impl Recovery {
    #[new]
    fn new(py: Python<'_>, instance: &Instance, coloring: Values, run: Run<'_>) -> PyResult<Self> {
        let (instance, colors) = (instance.0.clone(), coloring.colors(py)?);
        run.job(py, move |_| {
            let matrix = instance.derivative()?;
            let places = matrix.entries().flat_map(|(i, j)| [i as u32, j as u32]);
            Ok(Self {
                plan: problems::Recovery::new(&matrix, &instance.colors_of(colors)?)?,
                shape: matrix.shape(),
                entries: places.flat_map(u32::to_ne_bytes).collect(),
            })
        })
    }

    fn shape(&self) -> (usize, usize) {
        self.shape
    }

    /// The numbers of column seeds and of row seeds.
    fn counts(&self) -> (usize, usize) {
        (self.plan.column_seeds().len(), self.plan.row_seeds().len())
    }

    /// The row and column of each value that [`Self::recover`] gives.
    fn entries(&self) -> &[u8] {
        &self.entries
    }

    fn recover(&self, py: Python<'_>, of_columns: &[u8], of_rows: &[u8]) -> PyResult<Vec<u8>> {
        let (forward, reverse) = self.counts();
        let (of_columns, of_rows) = (vectors(of_columns, forward), vectors(of_rows, reverse));
        let values = self.plan.recover(&of_columns, &of_rows);
        values.map(packed).map_err(|error| to_python(py, error))
    }

    /// Each column's seed, and each row's.
    fn seeds(&self) -> (Vec<Option<u32>>, Vec<Option<u32>>) {
        (
            self.plan.seed_of_columns().to_vec(),
            self.plan.seed_of_rows().to_vec(),
        )
    }
}
