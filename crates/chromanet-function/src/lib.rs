#![doc = include_str!("../README.md")]

mod annotations;
mod background;
mod collector;
mod enrichment;
mod gaf;
mod gene_sets;
mod go_table;
mod lines;
mod matching;
mod obo;
mod ontology;
mod organism;
mod read;
mod statistics;
mod term;

pub use annotations::{Annotations, Gene};
pub use background::{Background, Enriched};
#[doc(no_inline)]
pub use chromanet_graph::message::Warning;
#[doc(no_inline)]
pub use chromanet_graph::{Complex, Graph, Network, NodeId};
#[doc(no_inline)]
pub use chromanet_io::{Limits, Loaded, ReadOptions, Source};
pub use enrichment::Enrichment;
pub use ontology::Ontology;
pub use term::{Aspect, Term};
