//! Why a command gave no answer.

use std::io::{self, Write};
use std::process::ExitCode;

use chromanet::io::ErrorKind;

use crate::text::printable;

pub(crate) type Result<T> = std::result::Result<T, Failure>;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Failure {
    #[error(transparent)]
    File(#[from] chromanet::io::Error),
    #[error(transparent)]
    Algorithm(#[from] chromanet::graph::Error),
    #[error("cannot write to standard output: {0}")]
    Stdout(#[from] io::Error),
    /// A request that cannot be met, with what to do instead.
    #[error("{0}")]
    Usage(String),
}

impl Failure {
    pub(crate) fn usage(message: impl Into<String>) -> Self {
        Self::Usage(message.into())
    }

    /// Tells the user, unless the reader of our output has gone, and gives the exit status.
    pub(crate) fn exit(&self) -> ExitCode {
        let is_closed_pipe = match self {
            Self::Stdout(error) => error.kind() == io::ErrorKind::BrokenPipe,
            Self::File(error) => error.kind() == ErrorKind::Io(io::ErrorKind::BrokenPipe),
            _ => false,
        };
        if is_closed_pipe {
            return ExitCode::SUCCESS;
        }
        // If standard error is closed too, the status is all that is left to say.
        let _ = writeln!(io::stderr(), "error: {}", printable(&self.to_string()));
        ExitCode::from(2)
    }
}
