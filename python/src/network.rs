//! A network that jobs run on.

use std::path::PathBuf;

use chromanet::graph::{self, Dropped, GraphBuilder, NetworkBuilder};
use chromanet::io::Output;
use chromanet::jobs::{Input, Warning, WarningKind};
use chromanet::ppi::NetworkFile;
use pyo3::prelude::*;
use pyo3::pybacked::{PyBackedBytes, PyBackedStr};

use crate::edges::{unpacked, unpacked_pairs};
use crate::errors::{settings, warn};
use crate::reading::{File, Reading};
use crate::run::Run;

/// Two places among the nodes, and a weight.
type Edge = (usize, usize, f64);

#[pyclass(frozen, module = "chromanet._native")]
pub(crate) struct Network(pub(crate) Input);

/// Distinct names, and edges as [`crate::edges`] packs them.
#[derive(FromPyObject)]
pub(crate) struct Packed(Vec<PyBackedStr>, PyBackedBytes, Option<PyBackedBytes>);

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
            let file = reading.main_source(file);
            let options;
            (options, *warnings) = reading.options(aliases, context)?;
            let input = match has_reference {
                true => Input::read_before_reference(file, &options, context)?,
                false => Input::read(file, &options, context)?,
            };
            warnings.extend_from_slice(input.reading().warnings());
            Ok((input.size(context), Self(input)))
        })
    }

    /// As [`Self::read`], from memory. `baits` packs pairs of bait and prey.
    #[staticmethod]
    fn build(
        py: Python<'_>,
        packed: Packed,
        baits: Option<PyBackedBytes>,
        reading: &str,
        aliases: Option<File>,
        run: Run<'_>,
    ) -> PyResult<(String, Self)> {
        let reading: Reading = settings(py, reading)?;
        run.answer(py, move |context, warnings| {
            let options;
            (options, *warnings) = reading.options(aliases, context)?;
            let (network, dropped) = assemble(&packed.0, &packed.1, packed.2.as_deref())?;
            if dropped.loops() > 0 {
                let loops = dropped.loops();
                let message =
                    format!("edges that join a node to itself are left out ({loops} here)");
                warnings.push(Warning::new(WarningKind::LeftOut, message));
            }
            let mut file = NetworkFile::from(network);
            if let Some(baits) = baits {
                file = file.with_bait_prey_pairs(unpacked_pairs(&baits).map(Into::into))?;
            }
            let input = Input::from_network(file, &options, context);
            Ok((input.size(context), Self(input)))
        })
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

    fn is_weighted(&self) -> bool {
        self.0.network().is_weighted()
    }

    fn baits(&self) -> Option<Vec<[u32; 2]>> {
        let pairs = self.0.file().bait_prey_pairs()?.iter();
        Some(pairs.map(|(bait, prey)| [bait.get(), prey.get()]).collect())
    }

    fn save(&self, py: Python<'_>, path: PathBuf, run: Run<'_>) -> PyResult<()> {
        let input = self.0.clone();
        let written = run.job(
            py,
            move |_| Ok(Output::network(input.network()).save(path)?),
        )?;
        warn(py, written.typed_warnings())
    }
}

fn assemble(
    names: &[PyBackedStr],
    ends: &[u8],
    weights: Option<&[u8]>,
) -> graph::Result<(graph::Network, Dropped)> {
    let edges = unpacked_pairs(ends);
    let Some(weights) = weights else {
        let mut builder = GraphBuilder::new(names.len())?;
        for [a, b] in edges {
            builder.add_edge(a, b)?;
        }
        let (graph, dropped) = builder.build();
        return Ok((graph::Network::new(graph, names)?, dropped));
    };
    let mut builder = NetworkBuilder::new();
    for name in names {
        builder.add_node(name)?;
    }
    for ([a, b], weight) in edges.zip(unpacked(weights, f64::from_ne_bytes)) {
        builder.add_edge(a, b, Some(weight))?;
    }
    Ok(builder.build())
}
