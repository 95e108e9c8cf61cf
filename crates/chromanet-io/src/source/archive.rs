//! The members of a zip archive as streams that own their input, and errors of unpacking.

use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, PoisonError};

use flate2::CrcReader;
use flate2::bufread::{DeflateDecoder, MultiGzDecoder};
use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

use super::Stream;
use crate::{Error, ErrorKind, Result};

const BUFFER: usize = 64 << 10;

pub(super) trait Seekable: Read + Seek + Send {}
impl<T: Read + Seek + Send> Seekable for T {}

/// One of several cursors over the same file.
#[derive(Clone)]
pub(super) struct Shared {
    file: Arc<Mutex<Box<dyn Seekable>>>,
    position: u64,
}

impl Shared {
    pub(super) fn new(file: Box<dyn Seekable>) -> Self {
        Self {
            file: Arc::new(Mutex::new(file)),
            position: 0,
        }
    }
}

impl Read for Shared {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.position))?;
        let count = file.read(buffer)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Shared {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.position))?;
        self.position = file.seek(to)?;
        Ok(self.position)
    }
}

/// A zip archive, and how far it has been read.
pub(super) struct Zip {
    file: Shared,
    index: ZipArchive<BufReader<Shared>>,
    /// The members still to come, the next one last.
    waiting: Vec<(String, usize)>,
}

impl Zip {
    pub(super) fn open(file: Shared) -> Result<Self> {
        let mut index =
            ZipArchive::new(BufReader::new(file.clone())).map_err(|error| match error {
                ZipError::InvalidArchive(_) => Error::new(
                    ErrorKind::Truncated,
                    "the zip archive is cut short, or its index is damaged; download it again",
                ),
                other => zip_error(other),
            })?;
        if index.has_duplicate_names() || index.has_overlapping_files().map_err(zip_error)? {
            return Err(damaged("two members share a name or their bytes"));
        }
        let names = index.file_names_raw().map(String::from_utf8_lossy);
        let mut waiting: Vec<_> = names.map(String::from).zip(0..).collect();
        waiting.retain(|(name, _)| !name.ends_with(['/', '\\']));
        waiting.reverse();
        Ok(Self {
            file,
            index,
            waiting,
        })
    }

    pub(super) fn holds(&self, name: &str) -> bool {
        self.index.index_for_name(name).is_some()
    }

    #[cfg(feature = "xlsx")]
    pub(super) fn into_file(self) -> Shared {
        self.file
    }

    /// The next member's name and number.
    pub(super) fn next_member(&mut self) -> Option<(String, usize)> {
        self.waiting.pop()
    }

    pub(super) fn stream(&mut self, number: usize) -> Result<Stream> {
        let member = self.index.by_index_raw(number).map_err(zip_error)?;
        let refuse = |why| Error::new(ErrorKind::Archive, format!("{why}; unpack it first"));
        if member.encrypted() {
            return Err(refuse("the member is encrypted"));
        }
        let mut file = self.file.clone();
        file.position = member.data_start().ok_or_else(|| damaged("no data"))?;
        let packed = file.take(member.compressed_size());
        let bytes: Stream = match member.compression() {
            CompressionMethod::Stored => Box::new(packed),
            CompressionMethod::Deflated => Box::new(Unpacking(DeflateDecoder::new(
                BufReader::with_capacity(BUFFER, packed),
            ))),
            _ => {
                return Err(refuse(
                    "the member is packed by another method than deflate",
                ));
            }
        };
        Ok(Box::new(Checked {
            bytes: CrcReader::new(bytes),
            sum: member.crc32(),
        }))
    }
}

/// Whether a member is the sort of file that is packed beside data.
pub(super) fn is_companion(path: &str) -> bool {
    let path = path.to_lowercase();
    let name = path.rsplit(['/', '\\']).next().unwrap_or(&path);
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let notes = "license licence copying changelog changes citation manifest md5sums sha256sums \
                 release_notes release-notes releasenotes notice thumbs desktop";
    let kinds = "md rst pdf htm html doc docx rtf png jpg svg xsd xsl dtd md5 sha1 sha256";
    path.starts_with("__macosx/")
        || name.starts_with('.')
        || name.replace(['_', '-', ' '], "").contains("readme")
        || notes.split(' ').any(|note| note == stem)
        || kinds.split(' ').any(|kind| kind == extension)
}

pub(super) fn gunzip(stream: Stream) -> Stream {
    let buffered = BufReader::with_capacity(BUFFER, stream);
    Box::new(Unpacking(MultiGzDecoder::new(buffered)))
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    let message = format!("the archive is damaged ({cause}); download it again");
    Error::new(ErrorKind::Archive, message)
}

fn zip_error(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) => unpacking_error(error),
        other => damaged(other),
    }
}

fn unpacking_error(error: io::Error) -> Error {
    use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
    let error = Error::from(error);
    match error.kind() {
        ErrorKind::Io(UnexpectedEof) => Error::new(
            ErrorKind::Truncated,
            "the archive is cut short; download it again",
        ),
        ErrorKind::Io(InvalidData | InvalidInput) => damaged(error.message()),
        _ => error,
    }
}

/// Gives a decompressor's errors their kind.
struct Unpacking<R>(R);

impl<R: Read> Read for Unpacking<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|e| unpacking_error(e).into())
    }
}

/// Compares a member with its checksum when it ends.
struct Checked {
    bytes: CrcReader<Stream>,
    sum: u32,
}

impl Read for Checked {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        if count == 0 && !buffer.is_empty() && self.bytes.crc().sum() != self.sum {
            return Err(damaged("a checksum does not match").into());
        }
        Ok(count)
    }
}
