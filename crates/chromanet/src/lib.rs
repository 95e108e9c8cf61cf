#![doc = include_str!("../README.md")]

#[cfg(feature = "analysis")]
#[macro_use]
mod macros;

#[cfg(feature = "analysis")]
pub mod chance;
#[cfg(feature = "analysis")]
pub mod concurrency;
#[cfg(feature = "jobs")]
pub mod jobs;
#[cfg(feature = "analysis")]
pub mod null_test;
pub mod prelude;

#[cfg(feature = "color")]
#[doc(inline)]
pub use chromanet_color as color;
#[cfg(feature = "complex")]
#[doc(inline)]
pub use chromanet_complex as complex;
#[cfg(feature = "function")]
#[doc(inline)]
pub use chromanet_function as function;
#[cfg(feature = "generate")]
#[doc(inline)]
pub use chromanet_generate as generate;
#[doc(inline)]
pub use chromanet_graph as graph;
#[cfg(feature = "io")]
#[doc(inline)]
pub use chromanet_io as io;
#[cfg(feature = "metrics")]
#[doc(inline)]
pub use chromanet_metrics as metrics;
#[cfg(feature = "ppi")]
#[doc(inline)]
pub use chromanet_ppi as ppi;
#[cfg(feature = "report")]
#[doc(inline)]
pub use chromanet_report as report;
