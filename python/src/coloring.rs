//! The jobs `color` and `verify`.

use std::collections::HashMap;
use std::path::PathBuf;

use chromanet::jobs::color::{self, Color, Colored, GroupLayout, Item, Problem};
use chromanet::jobs::verify::Verify;
use pyo3::exceptions::PyBaseException;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};
use serde::de::DeserializeOwned;

use crate::edges::{unpacked, unpacked_pairs};
use crate::errors::{settings, to_python, warn};
use crate::network::Network;
use crate::reading::{File, Reading};
use crate::run::Run;

/// What is colored.
#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Instance(pub(crate) color::Instance);

/// Something for each item, or for some.
#[derive(FromPyObject)]
pub(crate) enum Values {
    File(File),
    /// Packed `i64`s: each item's color or -1, or for an order the items' places.
    Placed(PyBackedBytes),
    /// A JSON list under its keyword, which errors then name.
    Named(String),
}

impl Values {
    fn named<T: DeserializeOwned>(&self, py: Python<'_>) -> PyResult<Vec<T>> {
        let Self::Named(json) = self else {
            return Ok(Vec::new());
        };
        let lists: HashMap<String, Vec<T>> = settings(py, json)?;
        Ok(lists.into_values().next().unwrap_or_default())
    }

    pub(crate) fn colors(&self, py: Python<'_>) -> PyResult<Vec<(Item, u32)>> {
        let Self::Placed(bytes) = self else {
            return self.named(py);
        };
        let colors = unpacked(bytes, i64::from_ne_bytes).enumerate();
        let given = |(place, color): (_, i64)| Some((Item::At(place), color.try_into().ok()?));
        Ok(colors.filter_map(given).collect())
    }

    fn order(&self, py: Python<'_>) -> PyResult<Vec<Item>> {
        let Self::Placed(bytes) = self else {
            return self.named(py);
        };
        let places = unpacked(bytes, u64::from_ne_bytes);
        Ok(places.map(|place| Item::At(place as usize)).collect())
    }
}

/// What a run of `color` gave.
#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Outcome {
    #[pyo3(get)]
    json: String,
    /// A packed `i64` for each item, which is -1 for no color, unless the request was not met.
    #[pyo3(get)]
    colors: Option<Vec<u8>>,
    /// The exception that cut the search short.
    #[pyo3(get)]
    stop: Option<Py<PyBaseException>>,
    /// Kept while its lower bound is still to be found.
    unbounded: Option<Colored>,
}

#[pymethods]
impl Outcome {
    fn lacks_bound(&self) -> bool {
        self.unbounded.is_some()
    }

    /// The keys of the JSON again, with the lower bound.
    fn with_bound(&self, py: Python<'_>, run: Run<'_>) -> PyResult<String> {
        let colored = self.unbounded.clone();
        let colored = run.job(py, |_| colored.map(Colored::with_bound).transpose())?;
        Ok(serde_json::json!(colored).to_string())
    }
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
    fn matrix(
        py: Python<'_>,
        problem: String,
        rows: usize,
        columns: usize,
        entries: PyBackedBytes,
        run: Run<'_>,
    ) -> PyResult<Self> {
        let instance = run.job(py, move |_| {
            let entries =
                unpacked_pairs(&entries).map(|[row, column]| (row.index(), column.index()));
            color::Instance::matrix(problem.parse()?, rows, columns, entries)
        });
        instance.map(Self)
    }

    /// With the values of one keyword: `fixed`, `start`, `allowed`, `weights` or `order`.
    fn with_request(
        &self,
        py: Python<'_>,
        keyword: &str,
        values: Values,
        run: Run<'_>,
    ) -> PyResult<Self> {
        let instance = self.0.clone();
        let instance = match (keyword, values) {
            ("fixed", Values::File(file)) => run.job(py, |_| instance.read_fixed(file)),
            ("start", Values::File(file)) => run.job(py, |_| instance.read_start(file)),
            ("allowed", Values::File(file)) => run.job(py, |_| instance.read_allowed(file)),
            ("weights", Values::File(file)) => run.job(py, |_| instance.read_weights(file)),
            (keyword, values) => match keyword {
                "fixed" => instance.with_fixed(values.colors(py)?),
                "start" => instance.with_start(values.colors(py)?),
                "allowed" => instance.with_allowed(values.named::<(Item, _)>(py)?),
                "weights" => instance.with_weights(values.named::<(Item, _)>(py)?),
                _ => instance.with_order(values.order(py)?),
            }
            .map_err(|error| to_python(py, error)),
        };
        instance.map(Self)
    }

    /// The items' names as JSON, in the order of the colors.
    fn items(&self) -> String {
        serde_json::json!(self.0.items()).to_string()
    }

    fn color(
        &self,
        py: Python<'_>,
        job: &str,
        output: Option<PathBuf>,
        certificate: Option<PathBuf>,
        run: Run<'_>,
    ) -> PyResult<Outcome> {
        let (job, instance): (Color, _) = (settings(py, job)?, self.0.clone());
        let ((answer, warnings), stop) =
            run.job_with_stop(py, job.is_search(), move |context| {
                if let Some(path) = &output {
                    job.check_output(&instance, path)?;
                }
                let (answer, mut warnings) = (job.run(&instance, context)?, Vec::new());
                // After Ctrl-C a search still answers, but the caller wants no files.
                if !context.control().is_cancelled() {
                    if let Some((output, path)) = answer.output().zip(output) {
                        warnings.extend_from_slice(output.save(path)?.warnings());
                    }
                    if let Some(folder) = certificate {
                        answer.save_certificate(folder)?;
                    }
                    warnings.extend_from_slice(answer.warnings());
                }
                Ok((answer, warnings))
            })?;
        warn(py, &warnings)?;
        let pack = |colors: &[Option<u32>]| {
            let numbers = colors.iter().map(|color| color.map_or(-1, i64::from));
            numbers.flat_map(i64::to_ne_bytes).collect()
        };
        Ok(Outcome {
            json: answer.to_json(),
            colors: answer.item_colors().map(pack),
            stop: stop.map(|exception| exception.into_value(py)),
            unbounded: answer.lacks_bound().then(|| Colored::clone(&answer)),
        })
    }

    fn verify(
        &self,
        py: Python<'_>,
        job: &str,
        coloring: Values,
        run: Run<'_>,
    ) -> PyResult<String> {
        let (job, instance): (Verify, _) = (settings(py, job)?, self.0.clone());
        let colors = coloring.colors(py)?;
        run.json(py, move |context| match coloring {
            Values::File(file) => job.run(instance, file, context),
            _ => job.run_on_named(instance, colors, context),
        })
    }
}
