//! Protein complexes: the paper's study of refinement by color, all detectors side by side, and
//! the fit of the default one.

mod comparison;
mod cuts;
mod dataset;
mod fit;
mod study;

pub use comparison::{Benchmark, Comparison, ablation};
pub use dataset::Dataset;
pub use fit::{Fit, HeldOut};
pub use study::Study;

use std::path::Path;

use chromanet::graph::{Complexes, NamedComplex};
use chromanet::metrics::Protocol;
use chromanet::ppi::{NetworkFile, ReadOptions, read_complexes};

use crate::support::Result;

/// A file's name up to its first dot.
fn stem(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    name.split('.').next().unwrap_or_default().to_owned()
}

/// The complexes of the `reference` file, or else those of the network's own file at `path`: all
/// of them by name, and those that the protocol leaves.
fn known_complexes(
    (path, file): (&Path, &NetworkFile),
    reference: Option<&Path>,
    protocol: Protocol,
) -> Result<(Vec<NamedComplex>, Complexes)> {
    let named = match reference {
        Some(reference) => read_complexes(reference, &ReadOptions::new().for_reference())?
            .matched_to(file)
            .into_complexes(),
        None => file.complexes(),
    };
    let known = protocol
        .prepare(file.network(), &named)?
        .complexes()
        .clone();
    let shown = path.display();
    match reference {
        _ if !known.is_empty() => Ok((named, known)),
        Some(other) => Err(format!(
            "{}: no complex of 3 or more lies in {shown}",
            other.display()
        )
        .into()),
        None => Err(format!("{shown} lists no complex; give some with --reference").into()),
    }
}
