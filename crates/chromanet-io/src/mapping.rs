//! What became of a set of names.

use std::fmt;

use crate::error::quote;

/// What became of each distinct name, when nodes were renamed or complexes matched to a network.
///
/// It displays as one sentence, with an example of each kind of failure.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mapping {
    unchanged: usize,
    mapped: usize,
    ambiguous: Vec<String>,
    left_over: Vec<String>,
}

impl Mapping {
    /// How many names were right as they stood.
    pub fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// How many names gave way to their one counterpart.
    pub fn mapped(&self) -> usize {
        self.mapped
    }

    /// The names with several counterparts. A node takes the first; a complex's member stays as
    /// it is, and so matches no node.
    pub fn ambiguous(&self) -> &[String] {
        &self.ambiguous
    }

    /// The names with no counterpart, which stay as they are.
    pub fn left_over(&self) -> &[String] {
        &self.left_over
    }
}

/// For chromanet's own readers; not part of the API.
#[doc(hidden)]
impl Mapping {
    /// Counts a name that has several counterparts.
    pub fn add_ambiguous(&mut self, name: &str) {
        self.ambiguous.push(name.to_owned());
    }

    /// Counts a name that has none.
    pub fn add_left_over(&mut self, name: &str) {
        self.left_over.push(name.to_owned());
    }

    /// Counts a name that has one.
    pub fn add(&mut self, from: &str, to: &str) {
        self.unchanged += usize::from(from == to);
        self.mapped += usize::from(from != to);
    }

    /// How many names have one.
    pub fn found(&self) -> usize {
        self.unchanged + self.mapped
    }

    /// How many names there are.
    pub fn total(&self) -> usize {
        self.found() + self.ambiguous.len() + self.left_over.len()
    }
}

impl fmt::Display for Mapping {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} unchanged, {} mapped", self.unchanged, self.mapped)?;
        for (names, what) in [
            (&self.ambiguous, "ambiguous"),
            (&self.left_over, "left over"),
        ] {
            write!(f, ", {} {what}", names.len())?;
            if let Some(example) = names.first() {
                write!(f, " (such as {})", quote(example))?;
            }
        }
        Ok(())
    }
}
