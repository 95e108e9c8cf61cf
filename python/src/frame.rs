//! A data frame that is a table of edges.

use chromanet::io::{FrameColumn, FrameReader};
use chromanet::jobs::{self, ReadOptions};
use chromanet::ppi::NetworkFile;
use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;

use crate::edges::unpacked;
use crate::errors::settings;
use crate::reading::Reading;
use crate::run::Run;

/// What messages call a frame.
const NAME: &str = "data frame";

/// The titles, and then the first rows.
type Head = Vec<Vec<String>>;

#[derive(FromPyObject)]
enum Column {
    /// Packed `f64`s.
    Numbers(PyBackedBytes),
    /// The distinct texts, and a packed `u32` among them for each row.
    Coded(Vec<String>, PyBackedBytes),
}

/// A frame's head, and its [needed columns](needed_columns).
#[derive(FromPyObject)]
pub(crate) struct Frame(Head, Vec<Column>);

fn reader(head: &Head, options: &ReadOptions) -> jobs::Result<FrameReader> {
    Ok(FrameReader::new(NAME, &head[0], &head[1..], options)?)
}

/// The places of the columns that make the network, of which the first two are the ends.
#[pyfunction]
pub(crate) fn needed_columns(
    py: Python<'_>,
    head: Head,
    reading: &str,
    run: Run<'_>,
) -> PyResult<Vec<usize>> {
    let reading: Reading = settings(py, reading)?;
    run.job(py, move |context| {
        Ok(reader(&head, &reading.options(None, context)?.0)?.needed())
    })
}

impl Frame {
    pub(crate) fn read(&self, options: &ReadOptions) -> jobs::Result<NetworkFile> {
        let arrays: Vec<(Vec<f64>, Vec<u32>)> = (self.1.iter())
            .map(|column| match column {
                Column::Numbers(bytes) => {
                    (unpacked(bytes, f64::from_ne_bytes).collect(), Vec::new())
                }
                Column::Coded(_, bytes) => {
                    (Vec::new(), unpacked(bytes, u32::from_ne_bytes).collect())
                }
            })
            .collect();
        let columns: Vec<FrameColumn<'_>> = (self.1.iter().zip(&arrays))
            .map(|(column, (numbers, codes))| match column {
                Column::Numbers(_) => FrameColumn::Numbers(numbers),
                Column::Coded(texts, _) => FrameColumn::Coded(texts, codes),
            })
            .collect();
        let loaded = reader(&self.0, options)?.read(&columns)?;
        Ok(NetworkFile::from_frame(loaded, NAME, options)?)
    }
}
