//! Each predicted complex beside the known ones.

use chromanet_graph::words::count;
use chromanet_graph::{Complex, NamedComplex, NodeId, named_choices};

use crate::bands::{Band, bands};
use crate::overlaps::{Cell, MATCH, Overlaps, most_alike};

/// A known complex of which the network holds at least two members.
#[derive(Clone, Debug, PartialEq)]
pub struct Known {
    name: String,
    members: Complex,
    absent: Vec<String>,
    pub(crate) is_scored: bool,
}

impl Known {
    pub(crate) fn new(source: &NamedComplex, members: Complex, absent: Vec<String>) -> Self {
        let name = match (source.label(), source.members()) {
            (Some(label), _) => label.to_owned(),
            // An unnamed complex is easier to find in its file by a member than by a number.
            (None, [first, second]) => format!("{first} and {second}"),
            (None, [first, others @ ..]) => format!("{first} and {}", count(others.len(), "other")),
            (None, []) => String::new(),
        };
        Self {
            name,
            members,
            absent,
            is_scored: false,
        }
    }

    /// Its label, or else a phrase such as `ARP2 and 6 others`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Its members in the network.
    pub fn members(&self) -> &[NodeId] {
        self.members.members()
    }

    /// The names of its members that the network lacks.
    pub fn absent(&self) -> &[String] {
        &self.absent
    }

    /// Whether it counts in the [`Scores`](crate::Scores). By default a pair does not, nor does a
    /// complex that lies mostly outside the network.
    pub fn is_scored(&self) -> bool {
        self.is_scored
    }
}

/// How a predicted complex stands to the known ones. A match is an overlap score ω above 0.25.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "lowercase")
)]
#[non_exhaustive]
pub enum Status {
    /// Its best match holds every one of its members.
    Known,
    /// It has members that its best match lacks.
    Extends,
    /// It has no match, but more than half of its members lie in one known complex.
    Part,
    /// It is none of these.
    New,
}

named_choices!(Status, "status", {
    Known => "known",
    Extends => "extends",
    Part => "part",
    New => "new",
});

/// What a predicted complex and a known one have in common, and what they do not.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    known: usize,
    overlap: f64,
    shared: Vec<NodeId>,
    added: Vec<NodeId>,
    missing: Vec<NodeId>,
}

impl Difference {
    fn new(predicted: &Complex, known: &[Complex], cell: Cell) -> Self {
        let other = &known[cell.reference];
        let (shared, added) = (predicted.members().iter()).partition(|&&node| other.contains(node));
        let missing = other.members().iter().copied();
        Self {
            known: cell.reference,
            overlap: cell.overlap,
            shared,
            added,
            missing: missing.filter(|&node| !predicted.contains(node)).collect(),
        }
    }

    /// The known complex's place in [`Comparison::known`].
    pub fn known(&self) -> usize {
        self.known
    }

    /// The overlap score ω, with the known complex cut to the network.
    pub fn overlap(&self) -> f64 {
        self.overlap
    }

    /// The members of both.
    pub fn shared(&self) -> &[NodeId] {
        &self.shared
    }

    /// The members of the predicted complex alone.
    pub fn added(&self) -> &[NodeId] {
        &self.added
    }

    /// The known complex's members that are in the network and not in the predicted one.
    pub fn missing(&self) -> &[NodeId] {
        &self.missing
    }
}

/// Which predicted complexes are known, extend a known one, are a part of one or are new, and which
/// known ones were recovered.
///
/// Two complexes match if their overlap score ω is above 0.25, as in the [`Scores`](crate::Scores).
/// But here every known complex with two members in the network counts, since a prediction that
/// equals a known pair is no discovery. The time follows the pairs of complexes that share a node.
///
/// ```
/// use chromanet_metrics::{Complex, Graph, NamedComplex, Network, Protocol, Status};
///
/// let network = Network::new(Graph::from_edges(4, [(0, 1)])?, ["KU70", "KU80", "DNL4", "ACT1"])?;
/// let known = [NamedComplex::new(["KU70", "KU80"]).with_label("Ku")];
/// let reference = Protocol::new().prepare(&network, &known)?;
///
/// let comparison = reference.compare(&[Complex::new([0, 1, 2])]);
/// assert_eq!(comparison.status(0), Status::Extends);
/// assert_eq!(network.name(comparison.best_match(0).unwrap().added()[0]), "DNL4");
/// # Ok::<(), chromanet_metrics::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Comparison {
    known: Vec<Known>,
    /// For each prediction, its best match or else the known complex that holds most of it.
    nearest: Vec<Option<Difference>>,
    /// For each known complex, the prediction that matches it best, and their overlap score.
    recoveries: Vec<Option<(usize, f64)>>,
    bands: Vec<Band>,
}

impl Comparison {
    pub(crate) fn new(predicted: &[Complex], known: Vec<Known>) -> Self {
        let sets: Vec<Complex> = known.iter().map(|known| known.members.clone()).collect();
        let mut overlaps = Overlaps::new(&sets);
        let mut recoveries = vec![None; known.len()];
        let mut nearest = Vec::with_capacity(predicted.len());
        let mut by_score = Vec::new();
        for (place, complex) in predicted.iter().enumerate() {
            let cells = overlaps.column(complex).iter().copied();
            let matches = cells.clone().filter(|cell| cell.overlap > MATCH);
            for cell in matches.clone() {
                let best = &mut recoveries[cell.reference];
                if best.is_none_or(|(_, overlap)| cell.overlap > overlap) {
                    *best = Some((place, cell.overlap));
                }
            }
            let holders = cells.filter(|cell| 2 * cell.shared > complex.len());
            let best = most_alike(matches);
            by_score.extend(complex.score().map(|score| (score, best.is_some())));
            let cell = best.or_else(|| most_alike(holders));
            nearest.push(cell.map(|cell| Difference::new(complex, &sets, cell)));
        }
        Self {
            known,
            nearest,
            recoveries,
            bands: bands(&by_score),
        }
    }

    /// The known complexes, each set once. Those that count in the scores come first, in the order
    /// of [`Reference::complexes`](crate::Reference::complexes).
    pub fn known(&self) -> &[Known] {
        &self.known
    }

    /// The status of the prediction at this place.
    ///
    /// # Panics
    /// If there is no such prediction, here and in the next two methods.
    pub fn status(&self, prediction: usize) -> Status {
        match self.best_match(prediction) {
            None if self.within(prediction).is_some() => Status::Part,
            None => Status::New,
            Some(best) if best.added.is_empty() => Status::Known,
            Some(_) => Status::Extends,
        }
    }

    /// The prediction's match of highest ω, the first on a tie. A part or a new complex has none.
    pub fn best_match(&self, prediction: usize) -> Option<&Difference> {
        let nearest = self.nearest[prediction].as_ref();
        nearest.filter(|nearest| nearest.overlap > MATCH)
    }

    /// For a [part](Status::Part), the known complex that holds more than half of it and is too
    /// large to match, as the ribosome is for four of its subunits.
    pub fn within(&self, prediction: usize) -> Option<&Difference> {
        let nearest = self.nearest[prediction].as_ref();
        nearest.filter(|nearest| nearest.overlap <= MATCH)
    }

    /// The share of predictions that have a match, in each band of scores that holds any, the lowest
    /// first. The bands are tenths of 1, or of the first of 2, 5, 10, 20 and so on that no score
    /// passes. Predictions without a score are in none.
    pub fn precision_by_score(&self) -> &[Band] {
        &self.bands
    }

    /// The place of the prediction that best matches the known complex at this place, with their
    /// ω, or `None` if it was missed.
    ///
    /// # Panics
    /// If there is no such known complex.
    pub fn recovery(&self, known: usize) -> Option<(usize, f64)> {
        self.recoveries[known]
    }
}
