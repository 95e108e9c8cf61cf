//! A checked cursor over an XML document, for the GraphML and PSI-MI readers.
//!
//! quick-xml ends without complaint on a document that is empty, cut short or has two roots, and
//! passes on entities that nothing defines. Here each of those is an error with its line. Only
//! XML's five entities and character references are resolved: a DTD is neither read nor fetched.

mod attributes;
mod feed;
mod reader;
mod root;
mod state;
#[cfg(test)]
mod tests;
mod token;

pub use reader::Reader;
pub use root::root_name;

/// A name without its namespace prefix.
#[inline]
fn local(name: &str) -> &str {
    match name.bytes().position(|byte| byte == b':') {
        Some(colon) => &name[colon + 1..],
        None => name,
    }
}
