//! One predicted complex, with what it comes with.

use chromanet_function::Enriched;
use chromanet_graph::{Complex, Graph, NodeId};
use chromanet_metrics::{Comparison, Difference, Status};
use serde::Serialize;

use super::Study;

/// One predicted complex.
#[derive(Clone, Debug, Serialize)]
pub struct Entry {
    id: usize,
    score: Option<f64>,
    size: usize,
    density: Option<f64>,
    members: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    symbols: Option<Vec<String>>,
    variants: Vec<Variant>,
    #[serde(skip_serializing_if = "Option::is_none")]
    baits: Option<Vec<String>>,
    #[serde(flatten)]
    standing: Option<Standing>,
    #[serde(skip_serializing_if = "Option::is_none")]
    terms: Option<Vec<EnrichedTerm>>,
}

/// A narrower or wider form of a complex.
#[derive(Clone, Debug, Serialize)]
pub struct Variant {
    score: Option<f64>,
    members: Vec<String>,
}

#[derive(Clone, Debug, Serialize)]
struct Standing {
    status: Status,
    #[serde(rename = "match")]
    best_match: Option<KnownMatch>,
    within: Option<KnownMatch>,
}

/// A known complex beside a predicted one.
#[derive(Clone, Debug, Serialize)]
pub struct KnownMatch {
    name: String,
    overlap: f64,
    added: Vec<String>,
    missing: Vec<String>,
    absent: Vec<String>,
    #[serde(skip)]
    added_symbols: Vec<String>,
    #[serde(skip)]
    missing_symbols: Vec<String>,
}

/// A function that a complex's members share more often than chance would give.
#[derive(Clone, Debug, Serialize)]
pub struct EnrichedTerm {
    id: String,
    name: String,
    aspect: Option<&'static str>,
    p: f64,
    q: f64,
    members: Vec<String>,
    in_network: usize,
}

impl Entry {
    pub(super) fn new(study: &Study<'_>, place: usize) -> Self {
        let (input, complex) = (study.input, &study.complexes[place]);
        let variant = |variant: &Complex| Variant {
            score: variant.score(),
            members: input.names_of(variant.members()),
        };
        let term = |found: &Enriched<'_>| EnrichedTerm {
            id: found.term().id().to_owned(),
            name: found.term().name().to_owned(),
            aspect: found.term().aspect().map(|aspect| aspect.name()),
            p: found.p(),
            q: found.q(),
            members: input.names_of(found.members()),
            in_network: found.holders(),
        };
        let symbols_of = |nodes: &[NodeId]| {
            Vec::from_iter(
                nodes
                    .iter()
                    .map(|&node| study.names.symbol(node).to_owned()),
            )
        };
        let standing = |comparison: &Comparison| {
            let beside = |difference: &Difference| {
                let known = &comparison.known()[difference.known()];
                KnownMatch {
                    name: known.name().to_owned(),
                    overlap: difference.overlap(),
                    added: input.names_of(difference.added()),
                    missing: input.names_of(difference.missing()),
                    absent: known.absent().to_vec(),
                    added_symbols: symbols_of(difference.added()),
                    missing_symbols: symbols_of(difference.missing()),
                }
            };
            Standing {
                status: comparison.status(place),
                best_match: comparison.best_match(place).map(beside),
                within: comparison.within(place).map(beside),
            }
        };
        Self {
            id: place + 1,
            score: complex.score(),
            size: complex.len(),
            density: density(input.graph(), complex),
            members: input.names_of(complex.members()),
            symbols: (!study.names.symbols.is_empty()).then(|| symbols_of(complex.members())),
            variants: complex.variants().iter().map(variant).collect(),
            baits: (study.support.as_ref()).map(|support| input.names_of(&support.baits[place])),
            standing: (study.scoring.as_ref()).map(|scoring| standing(&scoring.comparison)),
            terms: study
                .terms
                .as_ref()
                .map(|all| all[place].iter().map(term).collect()),
        }
    }

    getters! {
        /// Its rank in the whole prediction, from 1.
        id: usize,
        /// Its score, if the method gives one; higher is better.
        score: Option<f64>,
        /// The share of pairs of members that an edge joins, if there is a pair.
        density: Option<f64>,
        /// Its members' names.
        &members: [String],
        /// Its other forms, best first.
        &variants: [Variant],
    }

    /// Each member's gene symbol, or its name where no file gave one.
    pub fn symbols(&self) -> &[String] {
        self.symbols.as_ref().unwrap_or(&self.members)
    }

    /// For scored pull-downs, the baits that found half of its members or more, or else the most.
    pub fn baits(&self) -> &[String] {
        self.baits.as_deref().unwrap_or_default()
    }

    /// How it stands to the known complexes, if there was a reference.
    pub fn status(&self) -> Option<Status> {
        Some(self.standing.as_ref()?.status)
    }

    /// The known complex that it matches best.
    pub fn best_match(&self) -> Option<&KnownMatch> {
        self.standing.as_ref()?.best_match.as_ref()
    }

    /// For a [part](Status::Part), the known complex that holds more than half of it.
    pub fn within(&self) -> Option<&KnownMatch> {
        self.standing.as_ref()?.within.as_ref()
    }

    /// Its ten best terms at most, best first.
    pub fn terms(&self) -> &[EnrichedTerm] {
        self.terms.as_deref().unwrap_or_default()
    }
}

/// A hub in a small complex costs no more than its fellow members do.
fn density(graph: &Graph, complex: &Complex) -> Option<f64> {
    let (members, size) = (complex.members(), complex.len());
    let inner_degree = |&node| match graph.neighbors(node) {
        row if row.len() < size => row.iter().filter(|&&other| complex.contains(other)).count(),
        row => members
            .iter()
            .filter(|other| row.binary_search(other).is_ok())
            .count(),
    };
    let ends: usize = members.iter().map(inner_degree).sum();
    (size > 1).then(|| ends as f64 / (size as f64 * (size - 1) as f64))
}

impl Variant {
    getters! {
        /// Its score.
        score: Option<f64>,
        /// Its members' names.
        &members: [String],
    }
}

impl KnownMatch {
    getters! {
        /// The known complex's name, or else a phrase such as `ARP2 and 6 others`.
        &name: str,
        /// The overlap score ω.
        overlap: f64,
        /// The predicted members that the known complex lacks.
        &added: [String],
        /// The known members that are in the network and were not predicted.
        &missing: [String],
        /// The known members that are not in the network.
        &absent: [String],
        /// The added members, each as its gene symbol where a file gave one.
        &added_symbols: [String],
        /// The missing members, likewise.
        &missing_symbols: [String],
    }
}

impl EnrichedTerm {
    getters! {
        /// Its identifier, such as `GO:0005885`.
        &id: str,
        /// Its name.
        &name: str,
        /// The p-value of the hypergeometric test.
        p: f64,
        /// That p-value, corrected for the number of terms.
        q: f64,
        /// The members that have it.
        &members: [String],
    }
}
