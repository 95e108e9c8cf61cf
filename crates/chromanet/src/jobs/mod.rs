//! What a user asks for, one module a job: settings in, and an owned, serializable [`Answer`] out.
//!
//! The `chromanet` command and the Python package are thin layers over these, so a job gives the
//! same JSON from all three. Every default, bound and JSON key is decided here.
//!
//! Read an [`Input`], choose a job's settings, and run it in a [`Context`]:
//!
//! ```
//! use chromanet::jobs::color::{Algorithm, Color};
//! use chromanet::jobs::{Context, Input, ReadOptions, Source};
//!
//! // A path works too, to any format that chromanet reads.
//! let ring = Source::bytes("a b\nb c\nc d\nd e\ne a\n");
//! let context = Context::new().with_seed(7);
//! let input = Input::read(ring, &ReadOptions::new(), &context)?;
//!
//! let algorithm: Algorithm = "best".parse()?;
//! let answer = Color::new().with_algorithm(algorithm).run(&input, &context)?;
//! assert_eq!((answer.colors(), answer.lower_bound()), (Some(3), 3));
//! assert!(answer.to_json().contains(r#""optimal": true"#));
//! # Ok::<(), chromanet::jobs::Error>(())
//! ```
//!
//! Settings also deserialize, under the names of the command's flags in snake case. With the feature
//! `clap` they are those flags too, through `clap::Args`.

pub mod analyze;
mod answer;
pub mod color;
pub mod complexes;
pub mod concurrency;
mod context;
mod copies;
mod error;
#[cfg(feature = "clap")]
#[doc(hidden)]
pub mod flags;
pub mod generate;
mod given;
pub mod inspect;
pub mod null_test;
pub mod read;
pub mod rewire;
pub mod score;
pub mod stats;
pub mod verify;

pub use answer::{Answer, Size};
#[doc(no_inline)]
pub use chromanet_graph::message::{Message, Setting, Warning, WarningKind, Wording};
#[doc(no_inline)]
pub use chromanet_ppi::{ReadOptions, Source};
pub use context::Context;
pub use error::{Error, Result};
#[doc(hidden)]
pub use given::Given;
#[doc(inline)]
pub use read::Input;
