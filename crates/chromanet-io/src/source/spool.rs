//! Copying a stream to a temporary file, so that it can be read more than once.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Seek, Write};

use super::Stream;
use crate::{Error, ErrorKind, Result};

pub(super) fn spool(stream: Stream) -> Result<File> {
    let mut stream = BufReader::with_capacity(64 << 10, stream);
    let mut file = tempfile::tempfile().map_err(blame_folder)?;
    while let bytes @ [_, ..] = stream.fill_buf()? {
        file.write_all(bytes).map_err(blame_folder)?;
        stream.consume(stream.buffer().len());
    }
    file.rewind()?;
    Ok(file)
}

fn blame_folder(error: io::Error) -> Error {
    let message = format!(
        "reading this needs a temporary file, and the temporary folder {} takes none ({}); set \
         {} to a folder that has room",
        std::env::temp_dir().display(),
        error.kind(),
        if cfg!(windows) { "TMP" } else { "TMPDIR" },
    );
    Error::new(ErrorKind::Io(error.kind()), message).caused_by(error)
}
