//! Tables as people save them, and the edge lists among them.

pub(crate) mod cells;
pub(crate) mod edges;
pub(crate) mod header;
pub(crate) mod layout;
mod lookalike;
pub(crate) mod number;
pub(crate) mod rows;
pub(crate) mod sample;
pub(crate) mod separator;
pub(crate) mod words;
