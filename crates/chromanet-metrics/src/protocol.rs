//! Which known complexes a network can fairly be scored against.

use std::collections::HashSet;

use chromanet_graph::{Complex, Error, NamedComplex, Network, NodeId, Result};

use crate::names::Numbering;
use crate::{Excluded, Known, Reference};

/// The scoring protocol of Nepusz, Yu and Paccanaro (2012).
///
/// A known complex is cut to the network's nodes. It is kept if 3 to 100 members remain, and at
/// least half of those it had. Equal sets count once.
///
/// A name means the node that has exactly that name. Failing that, it means the one node whose
/// name differs from it only in case, since databases disagree on `Cdc42` and `CDC42`. This equals
/// comparing all names in upper case, except that two nodes such as the fly's `dl` and `Dl` stay
/// apart; a third spelling then means neither.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Protocol {
    min_size: usize,
    max_size: usize,
    min_share: f64,
}

impl Default for Protocol {
    fn default() -> Self {
        Self {
            min_size: 3,
            max_size: 100,
            min_share: 0.5,
        }
    }
}

impl Protocol {
    /// The published protocol.
    pub fn new() -> Self {
        Self::default()
    }

    /// The fewest members that a known complex must have in the network; 3 by default.
    #[must_use]
    pub fn with_min_size(mut self, size: usize) -> Self {
        self.min_size = size;
        self
    }

    /// The most members that a known complex may have in the network; 100 by default.
    #[must_use]
    pub fn with_max_size(mut self, size: usize) -> Self {
        self.max_size = size;
        self
    }

    /// The least share of a known complex that the network must hold; 0.5 by default.
    #[must_use]
    pub fn with_min_share(mut self, share: f64) -> Self {
        self.min_share = share;
        self
    }

    /// Cuts the known complexes to the network and filters them. The result may be empty, which
    /// most often means that the two name their proteins differently: see [`Excluded::absent`].
    ///
    /// # Errors
    /// [`Error::InvalidParameter`] if an option is out of range.
    pub fn prepare<'a>(
        &self,
        network: &'a Network,
        known: &[NamedComplex],
    ) -> Result<Reference<'a>> {
        self.check()?;
        let mut numbering = Numbering::new(network);
        let mut kept = Vec::new();
        let (mut excluded, mut seen) = (Excluded::default(), HashSet::new());
        let (mut scored, mut unscored) = (Vec::new(), Vec::new());
        for named in known {
            let whole = numbering.complex(named);
            let inside = |node: &&NodeId| node.index() < network.graph().node_count();
            let cut = Complex::new(whole.members().iter().filter(inside).copied());
            let mut entry = Known::new(named, cut.clone(), numbering.absent(named));
            if cut.is_empty() {
                excluded.absent += 1;
            } else if (cut.len() as f64) < self.min_share * whole.len() as f64 {
                excluded.incomplete += 1;
            } else if cut.len() < self.min_size {
                excluded.too_small += 1;
            } else if cut.len() > self.max_size {
                excluded.too_large += 1;
            } else if !seen.insert(cut.members().to_vec()) {
                excluded.repeated += 1;
            } else {
                kept.push(cut);
                entry.is_scored = true;
            }
            match entry.is_scored {
                true => scored.push(entry),
                false if entry.members().len() > 1 => unscored.push(entry),
                false => {}
            }
        }
        // Where several are cut to one set, the most complete gives its name.
        unscored.sort_by_key(|entry| entry.absent().len());
        unscored.retain(|entry| seen.insert(entry.members().to_vec()));
        scored.append(&mut unscored);
        Ok(Reference {
            network,
            complexes: kept.into_iter().collect(),
            excluded,
            known: scored,
        })
    }

    fn check(&self) -> Result<()> {
        Error::check_probability("the least share", self.min_share)?;
        if self.min_size > self.max_size {
            let (least, most) = (self.min_size, self.max_size);
            let reason = format!("must not be above the largest, {most}, but is {least}");
            return Err(Error::invalid_parameter("the least size", reason));
        }
        Ok(())
    }
}
