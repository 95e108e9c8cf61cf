//! The items that a report lists.

use std::ops::Range;

use chromanet_graph::{Complex, Error, NodeId, Result};

/// Two complexes match where their overlap score is above this, as in `chromanet-metrics`.
const MATCH: f64 = 0.25;

/// The reference complex that a predicted one matches best, or else that holds most of it.
///
/// With an overlap above 0.25, the predicted complex is shown as known, or as extending the known
/// one if it has further members. Otherwise it is shown as a part of the known one.
#[derive(Clone, Debug)]
pub struct Match {
    pub(super) label: String,
    pub(super) overlap: f64,
    pub(super) shared: Complex,
    pub(super) missed: Vec<String>,
    pub(super) absent: Vec<String>,
}

impl Match {
    /// A match with the reference complex of this label. `overlap` is the score ω, from 0 to 1,
    /// and `shared` lists the members that both have.
    pub fn new(
        label: impl Into<String>,
        overlap: f64,
        shared: impl IntoIterator<Item = impl Into<NodeId>>,
    ) -> Self {
        Self {
            label: label.into(),
            overlap,
            shared: Complex::new(shared),
            missed: Vec::new(),
            absent: Vec::new(),
        }
    }

    /// Names the reference complex's members that the predicted one lacks.
    #[must_use]
    pub fn with_missed(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missed = names.into_iter().map(Into::into).collect();
        self
    }

    /// Names the reference complex's members that are not in the network.
    #[must_use]
    pub fn with_absent(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.absent = names.into_iter().map(Into::into).collect();
        self
    }

    pub(super) fn is_hit(&self) -> bool {
        self.overlap > MATCH
    }

    pub(super) fn check(&self, complex: &Complex) -> Result<()> {
        Error::check_probability("the overlap of a match", self.overlap)?;
        check_within(complex, &self.shared, "the match", &self.label)
    }
}

/// A function that a complex's members share.
#[derive(Clone, Debug)]
pub struct Term {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) p: f64,
    pub(super) q: f64,
    pub(super) members: Complex,
}

impl Term {
    /// A term with its p-value before and after correction, and the members that have it.
    pub fn new(
        id: impl Into<String>,
        name: impl Into<String>,
        p: f64,
        q: f64,
        members: impl IntoIterator<Item = impl Into<NodeId>>,
    ) -> Self {
        let (id, name, members) = (id.into(), name.into(), Complex::new(members));
        Self {
            id,
            name,
            p,
            q,
            members,
        }
    }

    pub(super) fn check(&self, complex: &Complex) -> Result<()> {
        Error::check_probability("the p-value of a term", self.p)?;
        Error::check_probability("the q-value of a term", self.q)?;
        check_within(complex, &self.members, "the term", &self.id)
    }
}

fn check_within(complex: &Complex, part: &Complex, what: &'static str, name: &str) -> Result<()> {
    if complex.shared(part) == part.len() {
        return Ok(());
    }
    let reason = format!("{name:?} has a node that its complex lacks");
    Err(Error::invalid_parameter(what, reason))
}

/// A complex of the reference, for the lists of those that were recovered and missed.
#[derive(Clone, Debug)]
pub struct KnownComplex {
    pub(super) name: String,
    pub(super) members: Complex,
    pub(super) recovery: Option<(usize, f64)>,
    pub(super) is_scored: bool,
}

impl KnownComplex {
    /// A missed complex, with its members in the network.
    pub fn new(
        name: impl Into<String>,
        members: impl IntoIterator<Item = impl Into<NodeId>>,
    ) -> Self {
        Self {
            name: name.into(),
            members: Complex::new(members),
            recovery: None,
            is_scored: true,
        }
    }

    /// Marks it as recovered by the predicted complex at this place, from 0, with this overlap.
    #[must_use]
    pub fn with_recovery(mut self, complex: usize, overlap: f64) -> Self {
        self.recovery = Some((complex, overlap));
        self
    }

    /// Whether it counts in the scores, as by default. The others are listed apart.
    #[must_use]
    pub fn with_scored(mut self, is_scored: bool) -> Self {
        self.is_scored = is_scored;
        self
    }
}

/// The complexes whose scores lie in one range, and how many of them match a known one.
#[derive(Clone, Debug)]
pub(super) struct Band {
    pub(super) scores: Range<f64>,
    pub(super) count: usize,
    pub(super) share: f64,
}

/// A row of a table of figures.
#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub(super) name: String,
    pub(super) value: String,
    pub(super) meaning: String,
}

impl Figure {
    pub(super) fn new(name: &str, value: impl ToString, meaning: &str) -> Self {
        Self {
            name: name.into(),
            value: value.to_string(),
            meaning: meaning.into(),
        }
    }
}
