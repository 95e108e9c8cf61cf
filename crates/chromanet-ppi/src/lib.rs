#![doc = include_str!("../README.md")]

/// A [`Message`] from text and settings, in order.
macro_rules! say {
    ($($part:expr),+ $(,)?) => { $crate::Message::default() $(+ $part)+ };
}

mod aliases;
mod expansion;
mod filter;
mod fit;
mod inspect;
mod model;
mod naming;
mod network;
mod reader;
mod reference;

pub use aliases::Aliases;
#[doc(no_inline)]
pub use chromanet_graph::message::{Message, Warning, WarningKind};
#[doc(no_inline)]
pub use chromanet_graph::{Cancel, Control, NamedComplex, Network, NodeId};
#[doc(no_inline)]
pub use chromanet_io::{
    Columns, Condition, Error, ErrorKind, Expansion, Format, IdKind, Limit, Limits, Mapping,
    ReadOptions, Report, Result, SkipKind, Skipped, Source, WeightKind, read_controls,
};
pub use inspect::inspect;
pub use model::{Arity, Interaction, InteractionType, Interactor, Participant};
pub use network::{NetworkFile, read_network};
pub use reader::Interactions;
pub use reference::{ComplexFile, read_complexes};
