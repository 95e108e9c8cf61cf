//! Telling archives, text and other files apart by their first bytes.

use crate::{Error, ErrorKind, Result};

/// How many bytes [`wrapping`] wants to see.
pub(crate) const HEAD: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrapping {
    None,
    Gzip,
    Zip,
}

const UNPACK: &str = "unpack it first, or pack it with gzip or zip";
const EXPORT: &str = "get the data as a text table";

/// The offset and bytes of a signature, what it marks, and what to do about it.
const FOREIGN: &[(usize, &[u8], &str, &str)] = &[
    (4, b"1AY&SY", "a bzip2 archive", UNPACK),
    (0, b"\xFD7zXZ\0", "an xz archive", UNPACK),
    (0, b"\x28\xB5\x2F\xFD", "a zstd archive", UNPACK),
    (0, b"\x04\x22\x4D\x18", "an lz4 archive", UNPACK),
    (0, b"\x1F\x9D", "a compress (.Z) archive", UNPACK),
    (0, b"7z\xBC\xAF\x27\x1C", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1A\x07", "a RAR archive", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"%PDF-", "a PDF document", EXPORT),
    (0, b"{\\rtf", "an RTF document", "save it as plain text"),
    (0, b"\x89PNG", "an image", EXPORT),
    (0, b"\xFF\xD8\xFF", "an image", EXPORT),
    (0, b"\x89HDF", "an HDF5 file", EXPORT),
    (0, b"SQLite format 3\0", "an SQLite database", EXPORT),
    (0, b"\xFF\xFE\0\0", "UTF-32 text", "save it as UTF-8"),
    (0, b"\0\0\xFE\xFF", "UTF-32 text", "save it as UTF-8"),
    (
        0,
        b"\xD0\xCF\x11\xE0",
        "an old or password-protected Office file",
        "save it as .xlsx or .csv, with no password",
    ),
];

/// What the bytes are wrapped in, or an error if they are plainly nothing that is read.
pub(crate) fn wrapping(head: &[u8]) -> Result<Wrapping> {
    if head.starts_with(b"\x1F\x8B") {
        return Ok(Wrapping::Gzip);
    }
    if head.starts_with(b"PK\x03\x04") || head.starts_with(b"PK\x05\x06") {
        return Ok(Wrapping::Zip);
    }
    for &(offset, signature, what, advice) in FOREIGN {
        if head.get(offset..).is_some_and(|h| h.starts_with(signature)) {
            let message = format!("this is {what}; {advice}");
            return Err(Error::new(ErrorKind::WrongFormat, message));
        }
    }
    Ok(Wrapping::None)
}
