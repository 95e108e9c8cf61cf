//! Refusing an output that would replace an input, or another output.

use std::fs;
use std::path::{Path, PathBuf};

use same_file::Handle;

use super::staged::{folder, follow_links};
use crate::error::Origin;
use crate::{Error, ErrorKind, Result};

/// Refuses an output that is one of the inputs, or an earlier output, by whatever path, symbolic
/// link or hard link. Call it before any work.
///
/// The path `-` stands for standard input among the inputs, and for standard output among the
/// outputs. These count if they are redirected to a file. Pipes and devices never count.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
/// let network = folder.join("network.tsv");
/// std::fs::write(&network, "a\tb\n")?;
/// assert!(chromanet_io::check_outputs([folder.join("colors.tsv")], [&network]).is_ok());
/// assert!(chromanet_io::check_outputs([folder.join("./network.tsv")], [&network]).is_err());
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
/// [`ErrorKind::InvalidOption`], which names both paths.
pub fn check_outputs(
    outputs: impl IntoIterator<Item = impl AsRef<Path>>,
    inputs: impl IntoIterator<Item = impl AsRef<Path>>,
) -> Result<()> {
    let mut taken = Vec::new();
    for input in inputs {
        let (file, name) = match input.as_ref() {
            path if path == Path::new("-") => {
                (redirected(Handle::stdin()), "on standard input".into())
            }
            path => (existing(path), path.display().to_string()),
        };
        taken.extend(file.map(|file| (file, format!("the input {name}"))));
    }
    for output in outputs {
        let (file, name) = match output.as_ref() {
            path if path == Path::new("-") => {
                (redirected(Handle::stdout()), "standard output".into())
            }
            path if path.exists() => (existing(path), path.display().to_string()),
            path => (future(path), path.display().to_string()),
        };
        let Some(file) = file else { continue };
        if let Some((_, other)) = taken.iter().find(|taken| taken.0 == file) {
            let message = format!("this output would replace {other}; write it elsewhere");
            return Err(Error::new(ErrorKind::InvalidOption, message).within(&Origin::new(name)));
        }
        taken.push((file, format!("the other output {name}")));
    }
    Ok(())
}

/// What two paths to one file have in common.
#[derive(PartialEq, Eq)]
enum Identity {
    Existing(Handle),
    Future(PathBuf),
}

/// Where a file that is not there yet would be made.
fn future(path: &Path) -> Option<Identity> {
    let path = follow_links(path)?;
    let folder = fs::canonicalize(folder(&path)).ok()?;
    Some(Identity::Future(folder.join(path.file_name()?)))
}

fn existing(path: &Path) -> Option<Identity> {
    // Opening a pipe would wait for its other end.
    let handle = path.is_file().then(|| Handle::from_path(path))?;
    handle.ok().map(Identity::Existing)
}

fn redirected(stream: std::io::Result<Handle>) -> Option<Identity> {
    let stream = stream.ok()?;
    let is_file = stream.as_file().metadata().ok()?.is_file();
    is_file.then_some(Identity::Existing(stream))
}
