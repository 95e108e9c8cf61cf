//! Fast DSATUR, local search and exact graph coloring.

pub mod hill_climb;
pub mod search;
