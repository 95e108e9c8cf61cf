//! The networks of the paper's study.

use std::path::Path;

use chromanet::generate::PlantedComplexes;
use chromanet::graph::random::Stream;
use chromanet::graph::{Complexes, Network};
use chromanet::metrics::Protocol;
use chromanet::ppi::{Expansion, NetworkFile, ReadOptions, read_network};

use super::{known_complexes, stem};
use crate::support::Result;

/// A network with known complexes, which may be wired anew for each Pe and seed.
#[derive(Clone, Debug)]
pub struct Dataset {
    /// Its name in tables.
    pub name: String,
    source: Source,
}

#[derive(Clone, Debug)]
enum Source {
    File(Box<NetworkFile>, Complexes),
    Planted(PlantedComplexes),
}

impl Dataset {
    /// A file with the complexes of `reference`, or with its own complex interactions. As in the
    /// paper, every complex counts that has 3 or more members in the network.
    ///
    /// # Errors
    /// If a file cannot be read, or no such complex remains.
    pub fn read(path: &Path, reference: Option<&Path>) -> Result<Self> {
        let file = read_network(path, &ReadOptions::new())?;
        let protocol = Protocol::new()
            .with_min_share(0.0)
            .with_max_size(usize::MAX);
        let (_, known) = known_complexes((path, &file), reference, protocol)?;
        Ok(Self {
            name: stem(path),
            source: Source::File(Box::new(file), known),
        })
    }

    /// Complexes of 3 to 12 that hold this share of the nodes, over two random edges a node.
    pub fn planted(nodes: usize, share: f64) -> Self {
        let model = PlantedComplexes::new(nodes).with_sizes(3..=12);
        Self {
            name: format!("planted {}%", (share * 1e4).round() / 100.0),
            source: Source::Planted(model.with_share_in_complexes(share)),
        }
    }

    /// The paper's values of Pe, or 0 alone if all edges are given.
    pub(super) fn pes(&self) -> &'static [f64] {
        match &self.source {
            Source::File(file, _) if file.complexes().is_empty() => &[0.0],
            _ => &[0.0, 0.25, 0.5],
        }
    }

    pub(super) fn draw(&self, pe: f64, stream: &mut Stream) -> Result<(Network, Complexes)> {
        Ok(match &self.source {
            Source::File(file, known) => (
                file.expand(Expansion::Tree, pe, stream.word())?,
                known.clone(),
            ),
            Source::Planted(model) => model.clone().with_density(pe).run(stream)?.into_parts(),
        })
    }
}
