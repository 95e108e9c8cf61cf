//! The jobs `color` and `verify`.

use std::path::PathBuf;

use chromanet::jobs::color::{self, Color, GroupLayout, Item, Problem};
use chromanet::jobs::verify::Verify;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use serde::Deserialize;

use crate::edges::unpacked_pairs;
use crate::errors::{settings, to_python};
use crate::network::Network;
use crate::reading::{File, Reading};
use crate::run::Run;

/// What is colored.
#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Instance(color::Instance);

/// Values by item, from a mapping. Those from a file come apart.
#[derive(Deserialize)]
struct Requests {
    fixed: Option<Vec<(Item, u32)>>,
    allowed: Option<Vec<(Item, Vec<u32>)>>,
    weights: Option<Vec<(Item, f64)>>,
}

#[derive(Deserialize)]
struct Given {
    coloring: Vec<(Item, u32)>,
}

/// The files that a certificate may have in its folder.
#[pyfunction]
pub(crate) fn certificate_files() -> Vec<&'static str> {
    Color::certificate_files().collect()
}

#[pymethods]
impl Instance {
    #[staticmethod]
    fn of_network(py: Python<'_>, network: &Network, problem: &str) -> PyResult<Self> {
        let instance = || color::Instance::of_network(&network.0, problem.parse()?);
        instance().map(Self).map_err(|error| to_python(py, error))
    }

    #[staticmethod]
    fn read(
        py: Python<'_>,
        file: File,
        problem: String,
        groups_as: Option<String>,
        reading: &str,
        run: Run<'_>,
    ) -> PyResult<Self> {
        let reading: Reading = settings(py, reading)?;
        let instance = run.job(py, move |context| {
            let layout = groups_as
                .map(|name| name.parse::<GroupLayout>())
                .transpose()?;
            let file = reading.main_source(file);
            let (options, _) = reading.options(None, context)?;
            color::Instance::read(file, problem.parse::<Problem>()?, layout, &options, context)
        });
        instance.map(Self)
    }

    #[staticmethod]
    fn groups(py: Python<'_>, groups: Vec<Vec<PyBackedStr>>, run: Run<'_>) -> PyResult<Self> {
        run.job(py, move |_| color::Instance::groups(groups))
            .map(Self)
    }

    #[staticmethod]
    fn columns(
        py: Python<'_>,
        rows: usize,
        columns: usize,
        entries: PyBackedBytes,
        run: Run<'_>,
    ) -> PyResult<Self> {
        let instance = run.job(py, move |_| {
            let entries =
                unpacked_pairs(&entries).map(|[row, column]| (row.index(), column.index()));
            color::Instance::columns(rows, columns, entries)
        });
        instance.map(Self)
    }

    /// With fixed colors, allowed colors and weights, each from the JSON or from its file.
    fn with_requests(
        &self,
        py: Python<'_>,
        given: &str,
        files: [Option<File>; 3],
        run: Run<'_>,
    ) -> PyResult<Self> {
        let (given, mut instance): (Requests, _) = (settings(py, given)?, self.0.clone());
        let [fixed, allowed, weights] = files;
        let instance = run.job(py, move |_| {
            instance = match (given.fixed, fixed) {
                (Some(colors), _) => instance.with_fixed(colors)?,
                (_, Some(file)) => instance.read_fixed(file)?,
                _ => instance,
            };
            instance = match (given.allowed, allowed) {
                (Some(lists), _) => instance.with_allowed(lists)?,
                (_, Some(file)) => instance.read_allowed(file)?,
                _ => instance,
            };
            match (given.weights, weights) {
                (Some(weights), _) => instance.with_weights(weights),
                (_, Some(file)) => instance.read_weights(file),
                _ => Ok(instance),
            }
        });
        instance.map(Self)
    }

    /// The items' names as JSON, in the order of the colors.
    fn items(&self) -> String {
        serde_json::json!(self.0.items()).to_string()
    }

    /// The JSON, and each item's color unless the request was not met.
    fn color(
        &self,
        py: Python<'_>,
        job: &str,
        output: Option<PathBuf>,
        certificate: Option<PathBuf>,
        run: Run<'_>,
    ) -> PyResult<(String, Option<Vec<Option<u32>>>)> {
        let (job, instance): (Color, _) = (settings(py, job)?, self.0.clone());
        run.answer(py, move |context, warnings| {
            if let Some(path) = &output {
                job.check_output(&instance, path)?;
            }
            let answer = job.run(&instance, context)?;
            // After Ctrl-C a search still answers, but the caller is gone and wants no files.
            context.control().check()?;
            if let Some((output, path)) = answer.output().zip(output) {
                warnings.extend_from_slice(output.save(path)?.warnings());
            }
            certificate
                .map(|folder| answer.save_certificate(folder))
                .transpose()?;
            let colors = answer.item_colors().map(<[_]>::to_vec);
            Ok((answer, colors))
        })
    }

    /// Checks the file, or else the colors in the JSON.
    fn verify(
        &self,
        py: Python<'_>,
        job: &str,
        given: &str,
        file: Option<File>,
        run: Run<'_>,
    ) -> PyResult<String> {
        let (job, given): (Verify, Given) = (settings(py, job)?, settings(py, given)?);
        let instance = self.0.clone();
        run.json(py, move |context| match file {
            Some(file) => job.run(instance, file, context),
            None => job.run_on_named(instance, given.coloring, context),
        })
    }
}
