//! Coloring by any algorithm, with the lower bound and the proof that are known.
//!
//! [`Color`] takes a network, or an [`Instance`] of another [`Problem`]:
//!
//! ```
//! use chromanet::jobs::Context;
//! use chromanet::jobs::color::{Color, Instance};
//!
//! let students = [vec!["Latin", "Logic"], vec!["Logic", "Music"]];
//! let exams = Instance::groups(students)?.with_fixed([("Logic", 5)])?;
//! let answer = Color::new().run(&exams, &Context::new())?;
//! assert_eq!(answer.item_colors(), Some(&[Some(0), Some(5), Some(0)][..]));
//! assert_eq!(exams.items()[1].to_string(), "Logic");
//! # Ok::<(), chromanet::jobs::Error>(())
//! ```

mod certificate;
mod check;
mod derivatives;
mod fewest;
mod forms;
mod found;
mod instance;
mod item;
mod passes;
mod read;
mod requests;
mod result;
mod run;
mod start;

use chromanet_color::problems::Scheme;
use chromanet_color::search::Method;

use super::{Error, Result, Setting};

pub(super) use check::check_weights;
#[doc(no_inline)]
pub use chromanet_io::problems::GroupLayout;
pub use derivatives::{Matrix, Sides};
pub use instance::Instance;
pub use item::Item;
pub use read::Listing;
pub use result::{Balance, Certified, Colored, Partial};

choices! {
    /// What is colored.
    pub enum Problem for "problem" {
        /// The nodes of a network, which differ where an edge joins them.
        Nodes => "nodes",
        /// The edges of a network, which differ where they share a node.
        Edges => "edges",
        /// The nodes of a network, which differ within two edges of each other.
        Distance2 => "distance-2",
        /// The columns of a sparse matrix, which differ where they share a row.
        Columns => "columns",
        /// The rows of a sparse matrix, which differ where they share a column.
        Rows => "rows",
        /// Some rows and some columns of a sparse matrix, so that every entry can be read off.
        Bicoloring => "bicoloring",
        /// A symmetric matrix or a network, where no path of four nodes has only two colors.
        Star => "star",
        /// A symmetric matrix or a network, where no cycle has only two colors.
        Acyclic => "acyclic",
        /// Items, which differ where they share a group, such as a student's exams.
        Groups => "groups",
    }
}

impl Problem {
    /// The word for one of the things that are colored.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Nodes | Self::Distance2 | Self::Star | Self::Acyclic => "node",
            Self::Edges => "edge",
            Self::Columns => "column",
            Self::Rows => "row",
            Self::Groups | Self::Bicoloring => "item",
        }
    }

    /// How it compresses a sparse matrix, if it does.
    pub fn scheme(self) -> Option<Scheme> {
        match self {
            Self::Columns => Some(Scheme::Columns),
            Self::Rows => Some(Scheme::Rows),
            Self::Bicoloring => Some(Scheme::Bicoloring),
            Self::Star => Some(Scheme::Star),
            Self::Acyclic => Some(Scheme::Acyclic),
            Self::Nodes | Self::Edges | Self::Distance2 | Self::Groups => None,
        }
    }

    fn scheme_or_error(self) -> Result<Scheme> {
        let fault = || Error::settings(self.setting() + " is not about a sparse derivative");
        self.scheme().ok_or_else(fault)
    }

    fn takes_network(self) -> bool {
        self != Self::Groups && self.scheme().is_none_or(Scheme::is_symmetric)
    }

    /// Whether its rule is only that some pairs of items differ.
    pub(super) fn is_pairwise(self) -> bool {
        !matches!(self, Self::Star | Self::Acyclic | Self::Bicoloring)
    }

    fn setting(self) -> Setting {
        Setting::new("problem").with_value(self)
    }
}

choices! {
    /// How to color.
    pub enum Algorithm for "algorithm" {
        /// One pass; next is the node whose neighbors have the most colors.
        Dsatur => "dsatur",
        /// One pass, in the input's order.
        Natural => "natural",
        /// One pass, from the highest degree down.
        LargestFirst => "largest-first",
        /// One pass, in the reverse order of peeling.
        SmallestLast => "smallest-last",
        /// One pass, a color class at a time.
        Rlf => "rlf",
        /// The best of several passes in different orders.
        Greedy => "greedy",
        /// For edges: at most the largest degree plus the most edges between one pair.
        Vizing => "vizing",
        /// The paper's hill climbing.
        HillClimb => "hill-climb",
        /// Repeated greedy passes over reordered color classes.
        IteratedGreedy => "iterated-greedy",
        /// Tabu search (TabuCol).
        Tabu => "tabu",
        /// Tabu search with crossover (HEAD).
        Evolve => "evolve",
        /// Exhaustive search, which proves its answer if it finishes.
        Exact => "exact",
        /// The searches combined: the fewest colors, with a proof where it finds one.
        Best => "best",
    }
}

/// What runs under an algorithm's name.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Approach {
    Pass(Pass),
    HillClimb,
    Search(Method),
}

/// The algorithms that take no budget.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pass {
    Dsatur,
    Natural,
    LargestFirst,
    SmallestLast,
    Rlf,
    Greedy,
    Vizing,
}

impl Algorithm {
    fn approach(self) -> Approach {
        match self {
            Self::Dsatur => Approach::Pass(Pass::Dsatur),
            Self::Natural => Approach::Pass(Pass::Natural),
            Self::LargestFirst => Approach::Pass(Pass::LargestFirst),
            Self::SmallestLast => Approach::Pass(Pass::SmallestLast),
            Self::Rlf => Approach::Pass(Pass::Rlf),
            Self::Greedy => Approach::Pass(Pass::Greedy),
            Self::Vizing => Approach::Pass(Pass::Vizing),
            Self::HillClimb => Approach::HillClimb,
            Self::IteratedGreedy => Approach::Search(Method::IteratedGreedy),
            Self::Tabu => Approach::Search(Method::Tabu),
            Self::Evolve => Approach::Search(Method::Evolve),
            Self::Exact => Approach::Search(Method::Exact),
            Self::Best => Approach::Search(Method::Best),
        }
    }

    /// Whether it is a search that, when cancelled, still answers with its best coloring so far.
    pub fn is_search(self) -> bool {
        matches!(self.approach(), Approach::Search(_))
    }

    fn is_one_pass(self) -> bool {
        matches!(self.approach(), Approach::Pass(_))
    }
}

settings! {
    /// Colors a network so that no two neighbors share a color, or solves another [`Problem`].
    pub struct Color {
        /// How to color. The default is dsatur for nodes and wherever there is a start or fixed or
        /// allowed colors, vizing for edges, greedy for the other problems, and best for a partial
        /// coloring.
        #[arg(short, long, value_name = "A")]
        algorithm: Option<Algorithm> => with_algorithm,
        /// Use at most this many colors, and stop once that is done; fail if it is not.
        #[arg(short = 'k', long, value_name = "K")]
        colors: Option<usize> => with_colors,
        /// Seconds that the coloring may take. A search has 10 by default, unless steps are given
        /// or it is hill-climb.
        #[arg(long, value_name = "S", allow_negative_numbers = true,
            value_parser = crate::jobs::flags::seconds)]
        time_limit: Option<f64> => with_time_limit,
        /// Steps that a search may take, about a million a second; the result then repeats exactly.
        /// For hill-climb, the evaluations for each palette.
        #[arg(long, value_name = "N")]
        steps: Option<u64> => with_steps,
        /// Break DSATUR's ties by uncolored neighbors, as Brélaz did, and not by degree.
        #[arg(long)]
        brelaz: bool => with_brelaz,
        /// Make the class sizes as even as it can. If the colors are limited, use them all.
        #[arg(long)]
        balance: bool => with_balance,
        /// Color as much as the limited colors can hold, and list the rest.
        #[arg(long)]
        partial: bool => with_partial,
        /// Also make the files from which another program can check the lower bound. That may take
        /// the budget once more. [`Colored::save_certificate`] writes them.
        #[arg(skip)]
        certificate: bool => with_certificate,
        /// Leave the lower bound of a network's nodes at 0, where finding it is work of its own and
        /// no other setting needs it. [`Colored::with_bound`] finds it later.
        #[arg(skip)]
        skip_bound: bool => with_skip_bound,
    }
}
