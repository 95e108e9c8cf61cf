//! The folder of results.

use std::path::Path;

use chromanet_graph::Coloring;
use chromanet_io::{Batch, ErrorKind, Output};

use super::{Analyze, Analyzed};
use crate::jobs::{Answer, Input, Result, Warning, WarningKind};

const REPORT: &str = "report.html";
const JSON: &str = "result.json";
const TABLE: &str = "complex_table.tsv";
const COMPLEXES: &str = "complexes.tsv";
const COLORING: &str = "coloring.tsv";
const GRAPHML: &str = "network.graphml";

impl Analyze {
    /// The files that [`Answer::save`] writes into its folder.
    pub const FILES: &'static [&'static str] = &[REPORT, JSON, TABLE, COMPLEXES, COLORING, GRAPHML];

    /// Tells, before any work, which files [`Answer::save`] will leave out because they cannot hold
    /// one of the network's names.
    pub fn unwritable_files(input: &Input) -> Vec<Warning> {
        let (network, colors) = (input.network(), vec![0; input.graph().node_count()]);
        let outputs = [
            (COLORING, Output::coloring(network, &colors)),
            (GRAPHML, Output::network(network)),
        ];
        outputs
            .iter()
            .filter_map(|(name, output)| unwritable(name, output))
            .collect()
    }
}

fn unwritable(name: &str, output: &Output<'_>) -> Option<Warning> {
    let error = (output.check(name).err()).filter(|error| error.kind() == ErrorKind::Unwritable)?;
    let message = error.to_message() + ". That file is left out, and the others are written";
    Some(Warning::new(WarningKind::Loss, message))
}

impl Answer<Analyzed> {
    /// Writes [`Analyze::FILES`] into a folder that exists, and returns what they could not hold.
    /// All are written beside their places first, so a failure leaves an earlier run whole.
    ///
    /// A file whose format cannot hold one of the names is left out. An earlier run's file of that
    /// name is removed, as it would pass for this run's.
    ///
    /// # Errors
    /// If a file cannot be written.
    pub fn save(&self, folder: impl AsRef<Path>) -> Result<Vec<Warning>> {
        let (folder, network) = (folder.as_ref(), self.source.network());
        let colors = self.coloring.coloring().map_or(&[][..], Coloring::colors);
        let (complexes, table) = (self.complexes.to_named(), self.complexes.to_table());
        let (mut batch, mut left_out) = (Batch::new(), Vec::new());
        let mut warnings = Vec::from_iter(self.complexes.table_warning());
        batch.add_bytes(folder.join(REPORT), &self.html)?;
        batch.add_bytes(folder.join(JSON), self.to_json())?;
        let whole = Output::network(network).with_colors(colors);
        for (name, output) in [
            (TABLE, Output::table(&table)),
            (COMPLEXES, Output::complexes(&complexes)),
            (COLORING, Output::coloring(network, colors)),
            (GRAPHML, whole.with_complexes(&self.nodes_of_complexes)),
        ] {
            let path = folder.join(name);
            if let Some(warning) = unwritable(name, &output) {
                warnings.push(warning);
                left_out.push(path);
            } else {
                warnings.extend_from_slice(batch.add(path, &output)?.warnings());
            }
        }
        batch.commit()?;
        for path in left_out.iter().filter(|path| path.exists()) {
            if let Err(error) = std::fs::remove_file(path) {
                let text = format!(
                    "{} is from an earlier run, and could not be removed: {error}",
                    path.display()
                );
                warnings.push(Warning::new(WarningKind::Loss, text));
            }
        }
        Ok(warnings)
    }
}
