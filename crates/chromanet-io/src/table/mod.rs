//! Tables as people save them: what the readers of edges, sets, groups and values share.
//!
//! A reader splits the first rows into a [`Sample`], finds the header there, and looks at the
//! resulting [`Table`] by column. That settles its layout, or ends in an error that names the
//! setting to give. It then goes through all the [`Rows`], and decides nothing more.

pub(crate) mod cells;
pub(crate) mod columns;
pub(crate) mod header;
pub(crate) mod keep;
pub(crate) mod lists;
pub(crate) mod missing;
pub(crate) mod rows;
pub(crate) mod sample;
pub(crate) mod separator;
pub(crate) mod split;
pub(crate) mod titles;

pub(crate) use cells::Cells;
pub(crate) use columns::{Column, Table};
pub(crate) use rows::{Rows, Start};
pub(crate) use sample::{Row, Sample};
pub(crate) use separator::Separator;
