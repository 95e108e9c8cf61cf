//! The items that a report lists.

use chromanet_graph::{Complex, Error, NodeId, Result};

/// The reference complex that a predicted one resembles most.
#[derive(Clone, Debug)]
pub struct Match {
    pub(super) label: String,
    pub(super) overlap: f64,
    pub(super) shared: Complex,
    pub(super) missed: Vec<String>,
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
        }
    }

    /// Names the reference complex's members that the predicted one lacks.
    #[must_use]
    pub fn with_missed(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.missed = names.into_iter().map(Into::into).collect();
        self
    }

    pub(super) fn check(&self, complex: &Complex) -> Result<()> {
        Error::check_probability("the overlap of a match", self.overlap)?;
        if complex.shared(&self.shared) == self.shared.len() {
            return Ok(());
        }
        let reason = format!("with {:?} shares a node that its complex lacks", self.label);
        Err(Error::invalid_parameter("the match", reason))
    }
}

/// The numbers of colors that rewired copies of a network need, beside the network's own.
#[derive(Clone, Debug)]
pub struct NullDistribution {
    pub(super) title: String,
    pub(super) observed: usize,
    pub(super) samples: Vec<usize>,
    pub(super) note: String,
}

impl NullDistribution {
    /// One sample for each copy, under a short title that says what the copies keep.
    pub fn new(
        title: impl Into<String>,
        observed: usize,
        samples: impl IntoIterator<Item = usize>,
    ) -> Self {
        Self {
            title: title.into(),
            observed,
            samples: samples.into_iter().collect(),
            note: String::new(),
        }
    }

    /// Adds to the plot's caption, such as what this null can and cannot show.
    #[must_use]
    pub fn with_note(mut self, note: impl Into<String>) -> Self {
        self.note = note.into();
        self
    }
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
