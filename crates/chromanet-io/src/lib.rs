//! Readers and writers for edge tables, graph formats, colorings and complex lists.

#[doc(hidden)]
pub mod xml;
