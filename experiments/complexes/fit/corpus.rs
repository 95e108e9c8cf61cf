//! The networks from which the model learns.

use chromanet::graph::random::Stream;
use chromanet::graph::{Complex, Complexes, NamedComplex, Network, NodeId};
use chromanet::metrics::Protocol;

use super::copies;
use crate::complexes::cuts;
use crate::support::Result;

/// The weights of a network's cuts and of its copies, where it has 1 itself.
const CUT_WEIGHT: f64 = 0.8;
const SMALLER_WEIGHT: f64 = 0.25;
const SPARSE_WEIGHT: f64 = 0.3;
const DILUTED_WEIGHT: f64 = 0.5;

/// A network with its known complexes.
#[derive(Clone, Debug)]
pub(super) struct Labeled {
    pub(super) network: Network,
    /// The catalog by which it is scored, and perhaps a second.
    pub(super) references: Vec<Complexes>,
    /// The known complexes of two, in any catalog.
    pub(super) pairs: Complexes,
    /// Its share of the draws, relative to the other networks.
    pub(super) weight: f64,
    /// Whether its catalog is complete, as only a planted one is.
    pub(super) complete: bool,
}

impl Labeled {
    /// A real network, its cuts and its worse copies.
    pub(super) fn family(
        network: &Network,
        catalogs: &[Vec<NamedComplex>],
        stream: &mut Stream,
    ) -> Result<Vec<Self>> {
        let mut all = vec![
            (network.clone(), 1.0),
            (copies::smaller(network, stream)?, SMALLER_WEIGHT),
            (copies::sparse(network, stream)?, SPARSE_WEIGHT),
        ];
        all.extend(copies::diluted(network, stream)?.map(|copy| (copy, DILUTED_WEIGHT)));
        all.extend(
            cuts::surest(network)?
                .into_iter()
                .map(|cut| (cut.1, CUT_WEIGHT)),
        );
        let labeled = |(network, weight)| Self::new(network, catalogs, weight);
        all.into_iter().map(labeled).collect()
    }

    fn new(network: Network, catalogs: &[Vec<NamedComplex>], weight: f64) -> Result<Self> {
        let within = |protocol: Protocol, known: &[NamedComplex]| -> Result<_> {
            Ok(protocol.prepare(&network, known)?.complexes().clone())
        };
        let references = catalogs.iter().map(|known| within(Protocol::new(), known));
        let of_two = Protocol::new().with_min_size(2).with_max_size(2);
        Ok(Self {
            references: references.collect::<Result<_>>()?,
            pairs: within(of_two, &catalogs.concat())?,
            network,
            weight,
            complete: false,
        })
    }
}

/// Known complexes, with those that hold each node.
pub(super) struct Catalog<'a> {
    known: &'a [Complex],
    holders: Vec<Vec<usize>>,
}

impl<'a> Catalog<'a> {
    pub(super) fn new(network: &Network, known: &'a [Complex]) -> Self {
        let mut holders = vec![Vec::new(); network.graph().node_count()];
        for (place, complex) in known.iter().enumerate() {
            complex
                .members()
                .iter()
                .for_each(|node| holders[node.index()].push(place));
        }
        Self { known, holders }
    }

    pub(super) fn holds(&self, node: NodeId) -> bool {
        !self.holders[node.index()].is_empty()
    }

    pub(super) fn joins(&self, [a, b]: [NodeId; 2]) -> bool {
        self.holders[a.index()]
            .iter()
            .any(|&place| self.known[place].contains(b))
    }

    /// The set's highest overlap score with a known complex, if that is above 0.25.
    pub(super) fn best_match(&self, set: &Complex) -> Option<f64> {
        let places = set
            .members()
            .iter()
            .flat_map(|node| &self.holders[node.index()]);
        let mut places = Vec::from_iter(places.copied());
        places.sort_unstable();
        let overlap =
            |run: &[usize]| run.len().pow(2) as f64 / (set.len() * self.known[run[0]].len()) as f64;
        let best = places.chunk_by(usize::eq).map(overlap).reduce(f64::max);
        best.filter(|&overlap| overlap > 0.25)
    }
}
