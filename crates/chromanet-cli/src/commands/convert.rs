//! `chromanet convert`

use std::path::PathBuf;
use std::process::ExitCode;

use chromanet::graph::Graph;
use chromanet::io::Output;
use clap::Args;
use serde::Serialize;

use crate::failure::Result;
use crate::input::NetworkArgs;
use crate::session::Session;
use crate::text::Row;

pub(super) const OUTPUT_HELP: &str = "Where to write the network. The extension picks the format: \
    .tsv, .txt, .csv, .col, .sif, .graphml or .dot, each with or without .gz. `-` is standard output";

/// Write a network in another format
#[derive(Debug, Args)]
#[command(
    after_help = "Example:\n  chromanet convert biogrid.zip --taxon 559292 --output yeast.graphml"
)]
pub(crate) struct Convert {
    #[arg(short, long, value_name = "F", help = OUTPUT_HELP)]
    output: PathBuf,
    #[command(flatten)]
    network: NetworkArgs,
}

#[derive(Clone, Copy, Serialize)]
pub(super) struct Size {
    nodes: usize,
    edges: usize,
}

impl Size {
    pub(super) fn of(graph: &Graph) -> Self {
        Self {
            nodes: graph.node_count(),
            edges: graph.edge_count(),
        }
    }

    pub(super) fn rows(self) -> [Row; 2] {
        [
            ("Nodes", self.nodes.to_string()),
            ("Edges", self.edges.to_string()),
        ]
    }
}

impl Convert {
    pub(super) fn run(&self, session: &Session) -> Result<ExitCode> {
        session.check_output(Some(&self.output))?;
        let input = self.network.read(session)?;
        let (size, output) = (Size::of(input.graph()), Output::network(input.network()));
        session.save_and_answer(
            (Some(&self.output), output),
            input.beside(size),
            input.summary().rows(size.rows()),
        )
    }
}
