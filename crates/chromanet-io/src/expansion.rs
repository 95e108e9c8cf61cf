//! How a complex becomes edges.

use crate::{Error, ErrorKind, Message, Result, Setting};

/// How a complex, whose inner wiring the file does not give, becomes edges. By default that is
/// [`Spoke`](Self::Spoke) where its bait is known, and [`Matrix`](Self::Matrix) where it is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Expansion {
    /// The paper's rule: a random spanning tree, grown one node at a time, and then an edge
    /// between each other pair with probability Pe.
    Tree,
    /// An edge from the bait to each other member. With no bait, the first member stands in.
    Spoke,
    /// An edge between every pair.
    Matrix,
    /// No edges. The members are still nodes.
    None,
    /// A weighted edge for each pair that comes down together beyond chance, in the whole of a study
    /// of pull-downs. A reader only gathers the runs; `chromanet::jobs::Input` scores them.
    Scored,
}

chromanet_graph::named_choices!(Expansion, "expansion", {
    Tree => "tree",
    Spoke => "spoke",
    Matrix => "matrix",
    None => "none",
    Scored => "scored",
});

impl Expansion {
    /// The setting that asks for it. Not part of the API.
    #[doc(hidden)]
    pub fn setting(self) -> Setting {
        Setting::new("expand").with_value(self)
    }

    /// Refuses a Pe that is no probability, or that this expansion has no use for. Not part of the
    /// API.
    #[doc(hidden)]
    pub fn check(self, pe: f64) -> Result<()> {
        let message: Message = if !(0.0..=1.0).contains(&pe) {
            Setting::new("pe") + format!(" must be from 0 to 1, not {pe}")
        } else if pe > 0.0 && self != Self::Tree {
            Setting::new("pe")
                + " goes with "
                + Self::Tree.setting()
                + ", not with "
                + self.setting()
        } else {
            return Ok(());
        };
        Err(Error::new(ErrorKind::InvalidOption, message))
    }
}
