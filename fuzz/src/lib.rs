//! What the fuzz targets assert.

#[path = "../../crates/chromanet-io/tests/it/checks.rs"]
pub mod checks;
pub mod function;
pub mod ppi;
pub mod problems;
pub mod pulldowns;
