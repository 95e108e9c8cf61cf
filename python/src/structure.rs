//! The jobs that measure a network's structure, and those that make networks.

use std::path::PathBuf;

use chromanet::concurrency::Concurrency;
use chromanet::io::Output;
use chromanet::jobs::concurrency::TestConcurrency;
use chromanet::jobs::generate::{self, Clustered, Planted};
use chromanet::jobs::null_test::TestColors;
use chromanet::jobs::rewire::Rewire;
use chromanet::jobs::stats::Measure;
use chromanet::jobs::{Input, ReadOptions};
use pyo3::prelude::*;
use serde::Deserialize;

use crate::errors::settings;
use crate::network::Network;
use crate::run::Run;

#[pyfunction]
pub(crate) fn stats(
    py: Python<'_>,
    network: &Network,
    job: &str,
    run: Run<'_>,
) -> PyResult<String> {
    let (job, input): (Measure, _) = (settings(py, job)?, network.0.clone());
    run.json(py, move |context| job.run(&input, context))
}

#[pyfunction]
pub(crate) fn null_test(
    py: Python<'_>,
    network: &Network,
    job: &str,
    run: Run<'_>,
) -> PyResult<(String, String)> {
    let (job, input): (TestColors, _) = (settings(py, job)?, network.0.clone());
    run.answer(py, move |context, _| {
        let answer = job.run(&input, context)?;
        let summary = answer.to_string();
        Ok((answer, summary))
    })
}

/// What a test of concurrency holds beside its JSON.
#[derive(IntoPyObject)]
pub(crate) struct Parts {
    summary: String,
    svg: String,
    schedule: Vec<u32>,
}

impl Parts {
    pub(crate) fn of(found: &Concurrency) -> Self {
        Self {
            summary: found.to_string(),
            svg: found.to_svg(),
            schedule: found.schedule().colors().to_vec(),
        }
    }
}

#[pyfunction]
pub(crate) fn concurrency(
    py: Python<'_>,
    network: &Network,
    job: &str,
    output: Option<PathBuf>,
    plot: Option<PathBuf>,
    run: Run<'_>,
) -> PyResult<(String, Parts)> {
    let (job, input): (TestConcurrency, _) = (settings(py, job)?, network.0.clone());
    run.answer(py, move |context, warnings| {
        if let Some(path) = &output {
            Output::coloring(input.network(), &vec![0; input.graph().node_count()]).check(path)?;
        }
        let answer = job.run(&input, context)?;
        if let Some(path) = output {
            warnings.extend_from_slice(answer.output().save(path)?.warnings());
        }
        plot.map(|path| answer.save_plot(path)).transpose()?;
        let parts = Parts::of(&answer);
        Ok((answer, parts))
    })
}

#[pyfunction]
pub(crate) fn rewire(
    py: Python<'_>,
    network: &Network,
    job: &str,
    run: Run<'_>,
) -> PyResult<(String, Network)> {
    let (job, input): (Rewire, _) = (settings(py, job)?, network.0.clone());
    run.answer(py, move |context, _| {
        let answer = job.run(&input, context)?;
        let rewired = Input::from_network(answer.network().clone(), &ReadOptions::new(), context);
        Ok((answer, Network(rewired)))
    })
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Model {
    Attachment { nodes: usize, edges_per_node: usize },
    Gnp { nodes: usize, probability: f64 },
    Gnm { nodes: usize, edges: usize },
    Planted { nodes: usize, settings: Planted },
    Clustered(Clustered),
}

/// A generated network, and the members of its planted complexes.
type Made = (Network, Vec<Vec<String>>);

/// `degrees_from` is for the clustered model.
#[pyfunction]
pub(crate) fn draw(
    py: Python<'_>,
    model: &str,
    degrees_from: Option<&Network>,
    run: Run<'_>,
) -> PyResult<(String, Made)> {
    let model: Model = settings(py, model)?;
    let none = || chromanet::graph::Network::default().into();
    let degrees_from = degrees_from.map_or_else(none, |network| network.0.clone());
    run.answer(py, move |context, _| {
        let answer = match model {
            Model::Attachment {
                nodes,
                edges_per_node,
            } => generate::attachment(nodes, edges_per_node, context),
            Model::Gnp { nodes, probability } => generate::gnp(nodes, probability, context),
            Model::Gnm { nodes, edges } => generate::gnm(nodes, edges, context),
            Model::Planted { nodes, settings } => settings.run(nodes, context),
            Model::Clustered(settings) => settings.run(&degrees_from, context),
        }?;
        let input = Input::from_network(answer.network().clone(), &ReadOptions::new(), context);
        let planted = answer
            .complexes()
            .iter()
            .map(|complex| complex.members().to_vec());
        let made = (Network(input), planted.collect());
        Ok((answer, made))
    })
}
