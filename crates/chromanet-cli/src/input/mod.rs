//! Reading the files that a command names.

mod args;
mod view;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use chromanet::jobs::read::ComplexList;
use chromanet::jobs::{self, Context, Given, Input, ReadOptions, Source};
use chromanet::ppi::{Format, read_controls};
use clap::Args;

use crate::failure::{Failure, Result};
use crate::session::{Session, is_standard_stream};
pub(crate) use args::{ReadArgs, format_help};
pub(crate) use view::{reading_rows, size_rows, summary_of};

/// A file, or standard input for `-`.
fn source(path: &Path) -> Result<Source> {
    static STDIN_IS_TAKEN: AtomicBool = AtomicBool::new(false);
    if !is_standard_stream(path) {
        Ok(Source::path(path))
    } else if STDIN_IS_TAKEN.swap(true, Ordering::Relaxed) {
        Err(Failure::usage(
            "standard input can be read only once; give the other file by name",
        ))
    } else {
        Ok(Source::stdin())
    }
}

/// The usual first argument, with the flags that say how to read it.
#[derive(Debug, Args)]
pub(crate) struct NetworkArgs {
    /// The network, in any format; `-` is standard input
    pub(crate) file: PathBuf,
    #[command(flatten)]
    pub(crate) reading: ReadArgs,
}

impl NetworkArgs {
    /// The files that these arguments read.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        std::iter::once(&self.file).chain(self.reading.paths())
    }

    pub(crate) fn read(&self, session: &Session) -> Result<Input> {
        self.reading.read(&self.file, session)
    }

    /// As [`Self::read`], with raw pull-downs scored. If there is a reference, it may be the one
    /// that `--taxon` is for.
    pub(crate) fn read_for_complexes(
        &self,
        reference: Option<&PathBuf>,
        session: &Session,
    ) -> Result<Input> {
        let read = |source, options: &ReadOptions, context: &Context| {
            let input = match reference {
                Some(_) => Input::read_before_reference(source, options, context),
                None => Input::read(source, options, context),
            };
            input?.for_complexes(context)
        };
        self.reading.read_by(read, &self.file, session)
    }
}

impl ReadArgs {
    /// The files that these flags read.
    pub(crate) fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        self.aliases.iter().chain(&self.controls)
    }

    /// Any input, which `--encoding` is for.
    pub(crate) fn source(&self, path: &Path) -> Result<Source> {
        Ok(source(path)?.given(self.encoding.as_deref(), Source::with_encoding))
    }

    /// The network's file, which `--sheet` is for.
    pub(crate) fn main_source(&self, path: &Path) -> Result<Source> {
        let source = self.source(path)?;
        Ok(source.given(self.sheet.as_deref(), Source::with_sheet))
    }

    pub(crate) fn options_with_aliases(&self, session: &Session) -> Result<ReadOptions> {
        session.stage("reading");
        let mut options = self.options();
        if let Some(path) = &self.controls {
            options.controls = read_controls(self.source(path)?, &options)?;
        }
        let Some(path) = &self.aliases else {
            return Ok(options);
        };
        let aliases = jobs::read::aliases(self.source(path)?, self.limits(), session.context())?;
        session.warn(aliases.report().warnings());
        Ok(options.with_aliases(aliases))
    }

    pub(crate) fn read(&self, path: &Path, session: &Session) -> Result<Input> {
        self.read_by(Input::read, path, session)
    }

    pub(crate) fn read_before_reference(&self, path: &Path, session: &Session) -> Result<Input> {
        self.read_by(Input::read_before_reference, path, session)
    }

    fn read_by(
        &self,
        read: impl FnOnce(Source, &ReadOptions, &Context) -> jobs::Result<Input>,
        path: &Path,
        session: &Session,
    ) -> Result<Input> {
        let options = self.options_with_aliases(session)?;
        let input = read(self.main_source(path)?, &options, session.context())?;
        session.warn(input.reading().warnings());
        Ok(input)
    }
}

/// Reads known complexes, with their members under the network's names.
pub(crate) fn read_reference(
    input: &Input,
    source: Source,
    format: Option<Format>,
    session: &Session,
) -> Result<ComplexList> {
    let known = input.read_complexes(source, format, session.context())?;
    session.warn(known.warnings());
    Ok(known)
}
