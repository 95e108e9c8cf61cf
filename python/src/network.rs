//! A network that jobs run on.

use std::path::PathBuf;

use chromanet::io::{Output, ReadOptions, read_controls};
use chromanet::jobs::Input;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::details::Details;
use crate::errors::{KEYWORDS, settings, to_python, warn};
use crate::frame::Frame;
use crate::memory::{Packed, Shape};
use crate::reading::{File, Reading};
use crate::run::Run;

/// Two places among the nodes, and a weight.
type Edge = (usize, usize, f64);

#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Network(pub(crate) Input);

#[pymethods]
impl Network {
    /// The JSON of `convert`, and the network.
    #[staticmethod]
    fn read(
        py: Python<'_>,
        file: File,
        reading: &str,
        aliases: Option<File>,
        has_reference: bool,
        run: Run<'_>,
    ) -> PyResult<(String, Self)> {
        let reading: Reading = settings(py, reading)?;
        run.answer(py, move |context, warnings| {
            let (file, for_complexes) = (reading.main_source(file), reading.for_complexes);
            let options;
            (options, *warnings) = reading.options(aliases, context)?;
            let mut input = match has_reference {
                true => Input::read_before_reference(file, &options, context)?,
                false => Input::read(file, &options, context)?,
            };
            if for_complexes {
                input = input.for_complexes(context)?;
            }
            warnings.extend_from_slice(input.reading().warnings());
            Ok((input.size(context), Self(input)))
        })
    }

    /// As [`Self::read`], from a table of edges in memory.
    #[staticmethod]
    fn of_frame(
        py: Python<'_>,
        frame: Frame,
        reading: &str,
        aliases: Option<File>,
        has_reference: bool,
        run: Run<'_>,
    ) -> PyResult<(String, Self)> {
        let reading: Reading = settings(py, reading)?;
        run.answer(py, move |context, warnings| {
            let for_complexes = reading.for_complexes;
            let mut options;
            (options, *warnings) = reading.options(aliases, context)?;
            options.optional_taxa = has_reference;
            let file = frame.read(&options.clone().with_control(context.control().clone()))?;
            let mut input = Input::from_network(file, &options, context).as_asked(context)?;
            if for_complexes {
                input = input.for_complexes(context)?;
            }
            warnings.extend_from_slice(input.reading().warnings());
            Ok((input.size(context), Self(input)))
        })
    }

    /// As [`Self::read`], from a graph in memory.
    #[staticmethod]
    fn build(
        py: Python<'_>,
        packed: Packed,
        listing: String,
        declared: usize,
        reading: &str,
        aliases: Option<File>,
        run: Run<'_>,
    ) -> PyResult<(String, Self)> {
        let reading: Reading = settings(py, reading)?;
        let shape = Shape { listing, declared };
        run.answer(py, move |context, warnings| {
            let options;
            (options, *warnings) = reading.options(aliases, context)?;
            let input =
                Input::from_network(packed.build(&shape, &options, warnings)?, &options, context);
            Ok((input.size(context), Self(input)))
        })
    }

    /// The runs or baits that a file names as controls.
    #[staticmethod]
    fn controls(py: Python<'_>, file: File) -> PyResult<Vec<String>> {
        let names = py.detach(|| read_controls(file, &ReadOptions::new()));
        names.map_err(|error| to_python(py, error))
    }

    /// The JSON from which [`Self::restore`] gives the network all that it has beside its edges.
    fn details(&self, py: Python<'_>) -> PyResult<String> {
        let details = Details::of(&self.0).map_err(|error| to_python(py, error))?;
        Ok(serde_json::to_string(&details).expect("details hold no map"))
    }

    #[staticmethod]
    fn restore(
        py: Python<'_>,
        packed: Packed,
        details: &str,
        reading: &str,
        run: Run<'_>,
    ) -> PyResult<Self> {
        let reading: Reading = settings(py, reading)?;
        let details: Details<'_> = serde_json::from_str(details).map_err(|error| {
            PyValueError::new_err(format!("this pickle is of another version: {error}"))
        })?;
        let input = run.job(py, move |context| {
            let (options, _) = reading.options(None, context)?;
            let shape = Shape {
                declared: packed.node_count(),
                ..Shape::default()
            };
            details.restore(
                packed.build(&shape, &options, &mut Vec::new())?,
                options,
                context,
            )
        });
        input.map(Self)
    }

    fn names(&self) -> Vec<&str> {
        self.0.network().names().collect()
    }

    fn edges(&self) -> Vec<Edge> {
        let edges = self.0.network().weighted_edges();
        edges
            .map(|(a, b, weight)| (a.index(), b.index(), weight))
            .collect()
    }

    fn edge_count(&self) -> usize {
        self.0.graph().edge_count()
    }

    /// Why a job that uses weights must stop, if it must.
    fn weight_doubt(&self) -> Option<String> {
        let doubt = self.0.weighted_network().err()?;
        Some(doubt.to_message().worded(KEYWORDS))
    }

    fn is_weighted(&self) -> bool {
        self.0.network().is_weighted()
    }

    fn save(&self, py: Python<'_>, path: PathBuf, run: Run<'_>) -> PyResult<()> {
        let input = self.0.clone();
        let written = run.job(
            py,
            move |_| Ok(Output::network(input.network()).save(path)?),
        )?;
        warn(py, self.0.loss_in_saving().as_slice())?;
        warn(py, written.warnings())
    }
}
