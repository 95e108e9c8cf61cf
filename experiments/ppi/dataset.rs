//! One file of the study, with its complexes.

use std::path::Path;

use chromanet::generate::PlantedComplexes;
use chromanet::graph::message::WarningKind;
use chromanet::graph::random::Stream;
use chromanet::graph::{NamedComplex, Network};
use chromanet::ppi::{Expansion, NetworkFile, ReadOptions, read_complexes, read_network};

use crate::support::{Result, note};

/// A network's file, and the complexes that go with it.
#[derive(Clone, Debug)]
pub struct Dataset {
    pub(super) name: String,
    pub(super) file: NetworkFile,
    /// Interactors, and binary and self interactions.
    pub(super) counts: [u64; 3],
    /// The complexes' members, as far as the network holds them.
    pub(super) complexes: Vec<Vec<String>>,
    /// Whether the complexes have no wiring of their own, so that Pe matters.
    pub(super) is_variable: bool,
}

impl Dataset {
    /// Reads a file in any format. Its own complex interactions become the paper's random trees.
    /// They are its complexes, unless `listed` names a file of them, as TAP has. Those are cut to
    /// the network, count if three or more members remain, and add no edge.
    ///
    /// # Errors
    /// If a file cannot be read.
    pub fn read(path: &Path, listed: Option<&Path>, options: &ReadOptions) -> Result<Self> {
        let file = read_network(path, &options.clone().with_expansion(Expansion::Tree))?;
        // That a file has no complex to expand is no news.
        let warnings = file.report().warnings().iter();
        for warning in warnings.filter(|warning| warning.kind() != WarningKind::IdleSetting) {
            note(&warning.to_string());
        }
        let complexes = match listed {
            Some(listed) => {
                let listed = read_complexes(listed, &options.for_reference())?.matched_to(&file);
                listed
                    .report()
                    .warnings()
                    .iter()
                    .for_each(|warning| note(&warning.to_string()));
                listed.into_complexes()
            }
            None => file.complexes(),
        };
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let name = name.trim_end_matches(".gz").trim_end_matches(".zip");
        let report = file.report();
        Ok(Self {
            name: name
                .rsplit_once('.')
                .map_or(name, |parts| parts.0)
                .to_owned(),
            counts: [
                report.interactors() as u64,
                report.binary(),
                report.self_interactions(),
            ],
            complexes: within(&complexes, file.network()),
            is_variable: report.complex() > 0,
            file,
        })
    }

    /// A generated network with planted complexes, for a run without data.
    ///
    /// # Errors
    /// If there are too few nodes for any complex.
    pub fn planted(nodes: usize, seed: u64) -> Result<Self> {
        let planted = PlantedComplexes::new(nodes).run(&mut Stream::new(seed))?;
        let (network, complexes) = planted.into_parts();
        Ok(Self {
            name: format!("planted-{nodes}"),
            counts: [nodes as u64, network.graph().edge_count() as u64, 0],
            complexes: within(&complexes.to_named(&network), &network),
            is_variable: false,
            file: network.into(),
        })
    }

    /// Whether it lists complex interactions, or is a table of baits and preys with no scores.
    pub(super) fn has_pulldowns(&self) -> bool {
        let is_table = matches!(self.file.report().format(), "csv" | "edge-list");
        let has_baits = self.file.bait_prey_pairs().is_some();
        self.is_variable || (is_table && has_baits && !self.file.network().is_weighted())
    }
}

fn within(complexes: &[NamedComplex], network: &Network) -> Vec<Vec<String>> {
    let held = |name: &&String| network.node(name).is_some();
    let cut = complexes
        .iter()
        .map(|complex| Vec::from_iter(complex.members().iter().filter(held).cloned()));
    cut.filter(|members| members.len() > 2).collect()
}
