//! Reading the files that a command names.

mod args;
mod view;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use chromanet::graph::{Graph, NamedComplex, Network};
use chromanet::ppi::{self, Aliases, Format, NetworkFile, ReadOptions, Source};
use clap::Args;
use serde::Serialize;

use crate::failure::{Failure, Result};
use crate::session::{Session, is_standard_stream};
use crate::text::Summary;
pub(crate) use args::{Given, ReadArgs, format_help, probability};
pub(crate) use view::InputView;

/// A file, or standard input for `-`.
pub(crate) fn source(path: &Path) -> Result<Source> {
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
    pub(crate) fn read(&self, session: &Session) -> Result<Input> {
        self.reading.read(&self.file, session)
    }
}

impl ReadArgs {
    pub(crate) fn options_with_aliases(&self, session: &Session) -> Result<ReadOptions> {
        session.stage("reading");
        let options = self.options(session.seed());
        let Some(path) = &self.aliases else {
            return Ok(options);
        };
        let aliases = Aliases::read(source(path)?, self.limits())?;
        Ok(options.with_aliases(aliases))
    }

    pub(crate) fn read(&self, path: &Path, session: &Session) -> Result<Input> {
        let options = self.options_with_aliases(session)?;
        let file = ppi::read_network(source(path)?, &options)?;
        let view = InputView::new(path, file.report());
        session.warn(view.warnings());
        Ok(Input {
            file,
            view,
            options,
        })
    }
}

/// A network as it was read.
pub(crate) struct Input {
    file: NetworkFile,
    view: InputView,
    options: ReadOptions,
}

/// An answer about a network, with how that network was read.
#[derive(Serialize)]
pub(crate) struct WithInput<'a, T> {
    #[serde(flatten)]
    answer: T,
    input: &'a InputView,
}

impl Input {
    pub(crate) fn network(&self) -> &Network {
        self.file.network()
    }

    pub(crate) fn graph(&self) -> &Graph {
        self.network().graph()
    }

    pub(crate) fn view(&self) -> &InputView {
        &self.view
    }

    pub(crate) fn beside<T>(&self, answer: T) -> WithInput<'_, T> {
        WithInput {
            answer,
            input: &self.view,
        }
    }

    /// A summary that opens with how the network was read.
    pub(crate) fn summary(&self) -> Summary {
        Summary::default().rows(self.view.rows("Network"))
    }

    /// Reads complexes, with their members under this network's names.
    pub(crate) fn read_complexes(
        &self,
        path: &Path,
        format: Option<Format>,
        session: &Session,
    ) -> Result<(Vec<NamedComplex>, InputView)> {
        let options = self
            .options
            .for_reference()
            .given(format, ReadOptions::with_format);
        let file = ppi::read_complexes(source(path)?, &options)?.matched_to(&self.file);
        let view = InputView::new(path, file.report());
        session.warn(view.warnings());
        Ok((file.into_complexes(), view))
    }
}
