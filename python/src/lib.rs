//! The native half of the Python package. It converts, runs a job of [`chromanet::jobs`], and
//! hands back the job's JSON; `python/chromanet` is the half that users see.

mod coloring;
mod complexes;
mod derivatives;
mod details;
mod edges;
mod errors;
mod frame;
mod memory;
mod network;
mod reading;
mod run;
mod structure;
mod titles;

use std::path::PathBuf;

use chromanet::io::Batch;
use pyo3::prelude::*;

use errors::to_python;

/// Runs the `chromanet` command, and gives its exit status.
#[pyfunction]
fn command(py: Python<'_>, arguments: Vec<std::ffi::OsString>) -> u8 {
    py.detach(|| chromanet_cli::run(arguments))
}

/// Refuses an output that is one of the inputs, or that is given twice.
#[pyfunction]
fn check_outputs(py: Python<'_>, outputs: Vec<PathBuf>, inputs: Vec<PathBuf>) -> PyResult<()> {
    chromanet::io::check_outputs(outputs, inputs).map_err(|error| to_python(py, error))
}

/// Writes a file, or leaves the old one whole.
#[pyfunction]
fn save_text(py: Python<'_>, path: PathBuf, text: &str) -> PyResult<()> {
    let mut batch = Batch::new();
    let saved = batch.add_bytes(path, text).and_then(|()| batch.commit());
    saved.map_err(|error| to_python(py, error))
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{check_outputs, command, save_text};
    #[pymodule_export]
    use crate::coloring::{Instance, Outcome, certificate_files};
    #[pymodule_export]
    use crate::complexes::{analysis_files, analyze, complexes, score};
    #[pymodule_export]
    use crate::derivatives::Recovery;
    #[pymodule_export]
    use crate::edges::{adjacency_ends, number_ends, plain_ends, widen};
    #[pymodule_export]
    use crate::frame::needed_columns;
    #[pymodule_export]
    use crate::network::Network;
    #[pymodule_export]
    use crate::structure::{concurrency, draw, null_test, rewire, stats};
    #[pymodule_export]
    use crate::titles::{are_usual_ends, weight_among};

    #[pymodule_export]
    const HEAD: usize = chromanet::io::FrameReader::HEAD;
    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
