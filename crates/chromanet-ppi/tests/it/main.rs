//! The readers, on small files of our own.

mod archives;
mod expansion;
mod faults;
mod mitab;
mod names;
mod options;
mod references;
mod support;
mod tables;
mod xml;
