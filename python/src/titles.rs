//! The core's rules for titles, applied to the names of attributes and the keys of dicts.

use chromanet::io::plumbing::{Candidate, Sink, choose, end_pairs};
use chromanet::jobs::{self, Context};
use pyo3::prelude::*;

use crate::errors::{settings, to_python, warn};
use crate::reading::Reading;

/// The attribute that would be a graph file's weight. Each comes with whether it is always 1.
#[pyfunction]
pub(crate) fn weight_among(
    py: Python<'_>,
    candidates: Vec<(String, bool)>,
    reading: &str,
) -> PyResult<Option<String>> {
    let reading: Reading = settings(py, reading)?;
    let all = Vec::from_iter(candidates.iter().map(|(title, is_always_one)| Candidate {
        title,
        is_always_one: *is_always_one,
    }));
    let decide = || -> jobs::Result<_> {
        let (options, _) = reading.options(None, &Context::new())?;
        let mut sink = Sink::new(&options)?;
        sink.begin(&crate::memory::origin(), chromanet::io::Format::GraphMl);
        let place = choose(&all, &options, &mut sink)?;
        sink.report().check_weights()?;
        Ok((place, sink.report().warnings().to_vec()))
    };
    let (place, warnings) = decide().map_err(|error| to_python(py, error))?;
    warn(py, &warnings)?;
    Ok(place.map(|place| candidates[place].0.clone()))
}

/// Whether two of these titles are usual ones for the ends of edges.
#[pyfunction]
pub(crate) fn are_usual_ends(titles: Vec<String>) -> bool {
    !end_pairs(&titles.iter().collect()).is_empty()
}
