//! zip and tar archives.

#[cfg(feature = "archives")]
use std::io;
use std::io::{BufReader, Read, Seek};

use zip::ZipArchive;
use zip::result::ZipError;

use super::damage::{damaged, unpacking_error};
use super::members::Members;
use crate::{Error, ErrorKind, Result};

pub(super) trait Seekable: Read + Seek + Send {}
impl<T: Read + Seek + Send> Seekable for T {}

pub(super) type Zip = ZipArchive<BufReader<Box<dyn Seekable>>>;

pub(super) fn open_zip(file: Box<dyn Seekable>) -> Result<Zip> {
    let file = BufReader::with_capacity(64 << 10, file);
    let mut zip = ZipArchive::new(file).map_err(|error| match error {
        ZipError::InvalidArchive(_) => {
            let message =
                "the zip archive is cut short, or its index is damaged; download it again";
            Error::new(ErrorKind::Truncated, message).caused_by(error)
        }
        other => zip_error(other),
    })?;
    if zip.has_duplicate_names() || zip.has_overlapping_files().map_err(zip_error)? {
        return Err(damaged("two members share a name or their bytes"));
    }
    Ok(zip)
}

pub(super) fn zip_error(error: ZipError) -> Error {
    unpacking_error(error.into())
}

pub(super) fn zip_members(mut zip: Zip) -> Result<Members> {
    Members::of(move |out| {
        for number in 0..zip.len() {
            let about = zip.by_index_raw(number).map_err(zip_error)?;
            if about.is_dir() || !out.member(about.name_raw(), !about.is_symlink())? {
                continue;
            }
            // The zip crate's own zstd needs a C compiler.
            #[cfg(feature = "archives")]
            if about.compression() == zip::CompressionMethod::ZSTD {
                let sum = about.crc32();
                let frames = super::zstd::Frames::new(BufReader::new(about));
                let mut bytes = flate2::CrcReader::new(frames);
                out.bytes(&mut bytes)?;
                match bytes.crc().sum() == sum {
                    true => continue,
                    false => return Err(damaged("a checksum does not match").into()),
                }
            }
            drop(about);
            out.bytes(zip.by_index(number).map_err(zip_error)?)?;
        }
        Ok(())
    })
}

#[cfg(feature = "archives")]
pub(super) fn tar_members(stream: super::Stream) -> Result<Members> {
    /// An archive has a mark at its end, but the tar crate takes the stream's end for one too.
    struct CutShort;

    impl Read for CutShort {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::ErrorKind::UnexpectedEof.into())
        }
    }

    Members::of(move |out| {
        let mut tar = tar::Archive::new(stream.chain(CutShort));
        for entry in tar.entries()? {
            let entry = entry?;
            let kind = entry.header().entry_type();
            let is_member = !kind.is_dir() && !kind.is_pax_global_extensions();
            let is_file = kind.is_file() || kind.is_contiguous() || kind.is_gnu_sparse();
            if is_member && out.member(&entry.path_bytes(), is_file)? {
                out.bytes(entry)?;
            }
        }
        // A compressed archive has its checksum at the very end.
        io::copy(tar.into_inner().get_mut().0, &mut io::sink()).map(drop)
    })
}
