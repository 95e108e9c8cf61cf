//! A new file that waits beside the one it will replace.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io;
use std::path::{Path, PathBuf};

use tempfile::{Builder, TempPath};

use crate::{Error, ErrorKind, Result};

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

#[derive(Debug)]
pub(super) struct Staged {
    file: File,
    /// Its own name, which is removed when dropped, and the name that it will take. A pipe or a
    /// device has neither.
    rename: Option<(TempPath, PathBuf)>,
}

impl Staged {
    pub(super) fn create(path: &Path) -> Result<Self> {
        let old = match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            old => Some(old?),
        };
        let names_folder =
            path.file_name().is_none() || path.to_string_lossy().ends_with(std::path::is_separator);
        if names_folder || old.as_ref().is_some_and(Metadata::is_dir) {
            let kind = ErrorKind::Io(io::ErrorKind::IsADirectory);
            return Err(Error::new(
                kind,
                "this names a folder; name a file to write",
            ));
        }
        // Opening the old file also refuses one that is write-protected, as a rename would not.
        let open_old = || OpenOptions::new().append(true).open(path);
        let Some(target) =
            follow_links(path).filter(|_| old.as_ref().is_none_or(Metadata::is_file))
        else {
            return Ok(Self {
                file: open_old()?,
                rename: None,
            });
        };
        if old.is_some() {
            open_old()?;
        }
        let created = Builder::new()
            .prefix(".chromanet-")
            .suffix(".tmp")
            .make_in(folder(&target), |path| File::create_new(path));
        let created = created.map_err(|error| {
            let folder = folder(&target).display();
            let message = match error.kind() {
                io::ErrorKind::NotFound => {
                    format!("the folder {folder} does not exist; create it first")
                }
                kind => {
                    format!("no file can be made in the folder {folder} ({kind}); choose another")
                }
            };
            Error::new(ErrorKind::Io(error.kind()), message)
        })?;
        let (file, temporary) = created.into_parts();
        if let Some(old) = old {
            inherit(&file, &old);
        }
        Ok(Self {
            file,
            rename: Some((temporary, target)),
        })
    }

    pub(super) fn file(&mut self) -> &mut File {
        &mut self.file
    }

    /// Waits for the disk, which may only now turn out to be full.
    pub(super) fn sync(&self) -> io::Result<()> {
        match self.rename.as_ref().map(|_| self.file.sync_all()) {
            Some(Err(error)) if error.kind() != io::ErrorKind::Unsupported => Err(error),
            _ => Ok(()),
        }
    }

    pub(super) fn replace(self) -> io::Result<()> {
        drop(self.file);
        match self.rename {
            Some((temporary, target)) => Ok(temporary.persist(target)?),
            None => Ok(()),
        }
    }
}

/// Where a path's symbolic links lead, even to a file not yet there. `None` if to a descriptor
/// of this process, as `/dev/stdout` does: whoever opened that has chosen whether it appends.
pub(super) fn follow_links(path: &Path) -> Option<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        if path.starts_with("/dev/fd") || path.starts_with("/proc/self/fd") {
            return None;
        }
        match fs::read_link(&path) {
            Ok(next) => path = folder(&path).join(next),
            Err(_) => break,
        }
    }
    Some(path)
}

pub(super) fn folder(path: &Path) -> &Path {
    let parent = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// Copies owner and permissions as far as the user and the file system allow.
fn inherit(file: &File, old: &Metadata) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        let _ = fchown(file, Some(old.uid()), Some(old.gid()))
            .or_else(|_| fchown(file, None, Some(old.gid())));
    }
    let _ = file.set_permissions(old.permissions());
}
