//! What the fuzz targets assert.

#[path = "../../crates/chromanet-io/tests/it/checks.rs"]
pub mod checks;
pub mod ppi;
