//! The errors of an archive that cannot be unpacked.

use std::io;

use crate::{Error, ErrorKind};

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    let cause = cause.replace(char::is_control, "?");
    let message = format!("the archive is damaged ({cause}); download it again");
    Error::new(ErrorKind::Archive, message)
}

pub(super) fn cut_short() -> Error {
    let message = "the archive is cut short; download it again";
    Error::new(ErrorKind::Truncated, message)
}

/// Gives an unpacker's error its kind. One of ours or of the system that it passes on keeps its own.
pub(super) fn unpacking_error(error: io::Error) -> Error {
    let mut next: Option<&(dyn std::error::Error + 'static)> = Some(&error);
    let mut is_cut = false;
    while let Some(cause) = next {
        if let Some(ours) = cause.downcast_ref::<Error>() {
            let copy = Error::new(ours.kind(), ours.reason().clone());
            return error
                .downcast()
                .unwrap_or_else(|outer| copy.caused_by(outer));
        }
        next = match cause.downcast_ref::<io::Error>() {
            Some(system) if system.raw_os_error().is_some() => return error.into(),
            Some(other) => {
                is_cut |= other.kind() == io::ErrorKind::UnexpectedEof;
                other.get_ref().map(|inner| inner as _)
            }
            None => cause.source(),
        };
    }
    match error.kind() {
        _ if is_cut => cut_short(),
        io::ErrorKind::OutOfMemory => Error::new(
            ErrorKind::Archive,
            "the archive asks for too much memory; unpack it first",
        ),
        io::ErrorKind::Unsupported => Error::new(
            ErrorKind::Archive,
            "the member is encrypted, or packed by a method that is not read; unpack it first",
        ),
        _ => damaged(&error),
    }
    .caused_by(error)
}
