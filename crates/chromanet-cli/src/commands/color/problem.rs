//! The flags that say what is colored, which `color` and `verify` share.

use std::path::PathBuf;

use chromanet::jobs::color::{GroupLayout, Instance, Problem};
use clap::Args;

use crate::failure::Result;
use crate::input::NetworkArgs;
use crate::session::Session;
use crate::wording::one_of;

#[derive(Debug, Args)]
#[command(next_help_heading = "Problem")]
pub(in crate::commands) struct ProblemArgs {
    /// What is colored
    #[arg(long, value_name = "P", default_value_t)]
    problem: Problem,
    /// How the file lists groups: a group on each line, or a group and an item in each row of a
    /// table [default: as the file shows]
    #[arg(long, value_name = "HOW")]
    #[arg(value_parser = one_of::<GroupLayout>(GroupLayout::ALL.iter().map(|layout| layout.name())))]
    groups_as: Option<GroupLayout>,
    /// A table of names, each with the color that it must have. An edge has two names
    #[arg(long, value_name = "F")]
    fixed: Option<PathBuf>,
    /// A table of names, each followed by the colors that it may have
    #[arg(long, value_name = "F")]
    allowed: Option<PathBuf>,
    /// For --partial: a table of names, each with what coloring it is worth [default: 1]
    #[arg(long, value_name = "F", requires = "partial")]
    weights: Option<PathBuf>,
}

impl ProblemArgs {
    /// The files that these arguments read.
    pub(super) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.fixed, &self.allowed, &self.weights]
            .into_iter()
            .flatten()
    }

    pub(in crate::commands) fn read(
        &self,
        network: &NetworkArgs,
        session: &Session,
    ) -> Result<Instance> {
        let options = network.reading.options_with_aliases(session)?;
        let mut instance = Instance::read(
            network.reading.main_source(&network.file)?,
            self.problem,
            self.groups_as,
            &options,
            session.context(),
        )?;
        if let Some(input) = instance.input() {
            session.warn(input.reading().warnings());
        }
        if let Some(path) = &self.fixed {
            instance = instance.read_fixed(network.reading.source(path)?)?;
        }
        if let Some(path) = &self.allowed {
            instance = instance.read_allowed(network.reading.source(path)?)?;
        }
        if let Some(path) = &self.weights {
            instance = instance.read_weights(network.reading.source(path)?)?;
        }
        Ok(instance)
    }
}
