//! Coloring problems beyond the plain one: timetables, Jacobians, Hessians, edges, registers.
//!
//! Each is reduced to coloring the nodes of a graph where that is possible, so the bounds and
//! proofs of [`search`](crate::search) carry over. A [`Solver`] runs those searches under a budget.
//!
//! | Problem | Quick answer | Search |
//! |---|---|---|
//! | Fixed colors and lists of allowed colors | [`Constraints::color`] | [`Solver::nodes`] |
//! | Groups whose members must differ, columns of a matrix, distance 2 | [`Groups::greedy`] | [`Solver::groups`] |
//! | Sparse Jacobians and Hessians, with their [`Recovery`] | [`Derivative::greedy`] | [`Solver::derivative`] |
//! | Edges | [`color_edges`] | [`Solver::edges`] |
//! | Edges, of which several may join one pair | [`Multigraph::color`] | [`Solver::multigraph`] |
//! | As many nodes as a few colors can hold | | [`Solver::partial`] |
//! | Classes of even size | | [`Solver::balance`] |
//!
//! A graph is any [`Topology`](crate::Topology), so a petgraph graph goes in through its adapter.
//! [`Groups`] is one too, which combines the problems.
//!
//! ```
//! use chromanet_color::problems::{Constraints, Groups, Solver};
//!
//! // Three students sit five exams, and exam 4 must be in period 0.
//! let students = Groups::new(5, [vec![0, 1, 2], vec![2, 3], vec![3, 4, 0]])?;
//! let solver = Solver::new().with_constraints(Constraints::new().with_fixed([(4, 0)]));
//! let timetable = solver.groups(&students)?;
//! assert_eq!(timetable.coloring().colors()[4], 0);
//! assert_eq!(timetable.color_count(), 3);
//! assert!(timetable.is_optimal());
//! # Ok::<(), chromanet_color::problems::ProblemError>(())
//! ```

mod backtrack;
mod balance;
mod bounded;
mod constraints;
mod derivatives;
mod edges;
mod effort;
mod error;
mod groups;
mod moves;
mod partial;
mod solver;

pub use balance::Balanced;
pub use bounded::{Bounded, Reason};
pub use constraints::Constraints;
pub use derivatives::{Derivative, Recovery, Scheme};
#[cfg(feature = "petgraph")]
pub use edges::color_petgraph_edges;
pub use edges::{EdgeColoring, Multigraph, color_edges};
pub use effort::{LEAST_TIME, clock};
pub use error::{Obstacle, ProblemError};
pub use groups::{GroupColoring, Groups, Order};
pub use partial::{PartialColoring, PartialSolution};
pub use solver::Solver;

/// No color, or no node.
const NONE: u32 = u32::MAX;

/// The distinct values, in rising order.
fn distinct(values: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let mut values: Vec<u32> = values.into_iter().collect();
    values.sort_unstable();
    values.dedup();
    values
}
