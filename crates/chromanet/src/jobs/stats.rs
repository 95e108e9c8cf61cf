//! A network's statistics.

use chromanet_graph::paths::PathLengths;
use serde::Serialize;

use super::{Answer, Context, Input, Result};

settings! {
    /// Measures a network.
    pub struct Measure {
        /// Also find the diameter and the median path. The time grows as nodes × edges.
        #[arg(long)]
        paths: bool => with_paths,
    }
}

/// What [`Measure`] found.
#[derive(Clone, Debug, Serialize)]
pub struct Measured {
    #[serde(flatten)]
    stats: chromanet_graph::stats::Stats,
    #[serde(flatten)]
    paths: Option<Paths>,
}

/// The shortest paths between the nodes that are connected; both are `None` if no two are.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Paths {
    diameter: Option<usize>,
    median_path: Option<f64>,
}

impl Measure {
    /// Runs the job.
    ///
    /// # Errors
    /// If the work was cancelled.
    pub fn run(&self, input: &Input, context: &Context) -> Result<Answer<Measured>> {
        let (graph, control) = (input.graph(), context.stage("measuring"));
        let stats = chromanet_graph::stats::Stats::of(graph);
        let lengths = self.paths.then(|| PathLengths::of(graph, &control));
        let paths = lengths.transpose()?.map(|lengths| Paths {
            diameter: lengths.longest(),
            median_path: lengths.median(),
        });
        Ok(Answer::about(input, Measured { stats, paths }, context))
    }
}

impl Measured {
    getters! {
        /// The usual figures.
        &stats: chromanet_graph::stats::Stats,
        /// The paths, if they were asked for.
        paths: Option<Paths>,
    }
}

impl Paths {
    getters! {
        /// The length of the longest.
        diameter: Option<usize>,
        /// The median length.
        median_path: Option<f64>,
    }
}
