//! Replacing several files together.

use std::io::Write;
use std::path::Path;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::staged::Staged;
use super::{Output, Written};
use crate::error::Origin;
use crate::{Error, Result};

/// Files that are written beside their places, and moved in only when all of them are whole.
///
/// Until [`Self::commit`] no old file changes, and dropping the batch leaves nothing behind. A
/// replaced file keeps its permissions, and a symbolic link keeps pointing at it. A pipe or a
/// device, which cannot be replaced, is written to at once.
///
/// ```
/// use chromanet_io::{Batch, Output, ReadOptions, Source, read_graph};
///
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
/// let network = read_graph(Source::bytes("a b\n"), &ReadOptions::new())?.into_data();
/// let mut batch = Batch::new();
/// batch.add(folder.join("coloring.tsv"), &Output::coloring(&network, &[0, 1]))?;
/// batch.add_bytes(folder.join("notes.txt"), "two colors\n")?;
/// batch.commit()?;
/// assert_eq!(std::fs::read_to_string(folder.join("coloring.tsv"))?, "a\t0\nb\t1\n");
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Debug, Default)]
#[must_use = "nothing is replaced until the batch is committed"]
pub struct Batch {
    files: Vec<(Staged, Origin)>,
}

impl Batch {
    /// A batch with no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, in the format that [`Output::save`] would pick.
    ///
    /// # Errors
    /// As [`Output::save`]. The batch is then as it was.
    pub fn add(&mut self, path: impl AsRef<Path>, output: &Output) -> Result<Written> {
        let path = path.as_ref();
        let name = path.display().to_string();
        let form = output.form_for(path);
        self.stage(path, |file| {
            if !path
                .extension()
                .is_some_and(|e| e.eq_ignore_ascii_case("gz"))
            {
                return output.write(&form, &name, file);
            }
            let mut packed = GzEncoder::new(file, Compression::default());
            let written = output.write(&form, &name, &mut packed)?;
            packed.finish()?;
            Ok(written)
        })
    }

    /// Adds a file with exactly these bytes.
    ///
    /// # Errors
    /// If the system cannot write it. The batch is then as it was.
    pub fn add_bytes(&mut self, path: impl AsRef<Path>, bytes: impl AsRef<[u8]>) -> Result<()> {
        self.stage(path.as_ref(), |file| Ok(file.write_all(bytes.as_ref())?))
    }

    fn stage<T>(
        &mut self,
        path: &Path,
        write: impl FnOnce(&mut dyn Write) -> Result<T>,
    ) -> Result<T> {
        let origin = Origin::new(path.display().to_string());
        let staged = Staged::create(path).and_then(|mut staged| {
            let result = write(staged.file())?;
            staged.sync()?;
            Ok((staged, result))
        });
        let (staged, result) = staged.map_err(|error| error.within(&origin))?;
        self.files.push((staged, origin));
        Ok(result)
    }

    /// Moves every file into its place, by one rename each.
    ///
    /// # Errors
    /// If the system refuses. Each file is then whole, either old or new.
    pub fn commit(self) -> Result<()> {
        for (staged, origin) in self.files {
            staged
                .replace()
                .map_err(|error| Error::from(error).within(&origin))?;
        }
        Ok(())
    }
}

impl Output<'_> {
    /// Writes a file, or leaves the old one whole: see [`Batch`]. The extension picks the format,
    /// and a last `.gz` compresses it. With no known extension the form is the plain one. A known
    /// extension that is not written, such as `.xlsx`, is an error.
    ///
    /// # Errors
    /// If the format cannot hold the data, or the system cannot write the file.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<Written> {
        let mut batch = Batch::new();
        let written = batch.add(path, self)?;
        batch.commit().map(|()| written)
    }
}
