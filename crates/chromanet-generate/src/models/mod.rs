//! Generators.

mod attachment;
mod blocks;
mod clustered;
mod degree_list;
mod planted;
mod uniform;

pub use attachment::PreferentialAttachment;
pub use clustered::ClusteredDegrees;
pub use planted::{Planted, PlantedComplexes};
pub use uniform::{Gnm, Gnp};
