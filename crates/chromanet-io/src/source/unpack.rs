//! What a stream is wrapped in, the decompressors, and their errors.

use std::io::{self, BufReader, Read};

use super::Stream;
use super::damage::unpacking_error;
use crate::{Error, ErrorKind, Result};

/// How many bytes [`Wrapping::of`] wants to see.
pub(super) const HEAD: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wrapping {
    Gzip,
    Bzip2,
    Xz,
    Zstd,
    Zip,
    Tar,
}

/// The offset and the bytes of each signature.
const SIGNATURES: &[(usize, &[u8], Wrapping)] = &[
    (0, b"\x1F\x8B", Wrapping::Gzip),
    (0, b"PK\x03\x04", Wrapping::Zip),
    (0, b"PK\x05\x06", Wrapping::Zip),
    // bzip2's first block, or the end of a stream that has none.
    (4, b"1AY&SY", Wrapping::Bzip2),
    (4, b"\x17\x72\x45\x38\x50\x90", Wrapping::Bzip2),
    (0, b"\xFD7zXZ\0", Wrapping::Xz),
    // A frame of data, or one to skip, with which pzstd starts.
    (0, b"\x28\xB5\x2F\xFD", Wrapping::Zstd),
    (1, b"\x2A\x4D\x18", Wrapping::Zstd),
    (257, b"ustar\0", Wrapping::Tar),
    (257, b"ustar  \0", Wrapping::Tar),
];

impl Wrapping {
    pub(super) fn of(head: &[u8]) -> Option<Self> {
        let has = |at: usize, bytes: &[u8]| head.get(at..at + bytes.len()) == Some(bytes);
        let known = SIGNATURES.iter().find(|known| has(known.0, known.1));
        known.map(|known| known.2)
    }

    /// The bytes that a stream compressed in this way holds.
    pub(super) fn unpack(self, packed: Stream) -> Result<Stream> {
        let packed = BufReader::with_capacity(64 << 10, packed);
        Ok(match self {
            Self::Gzip => unpacking(flate2::bufread::MultiGzDecoder::new(packed)),
            #[cfg(feature = "archives")]
            Self::Bzip2 => unpacking(bzip2::bufread::MultiBzDecoder::new(packed)),
            #[cfg(feature = "archives")]
            Self::Xz => {
                /// Kibibytes. xz's strongest preset needs a quarter of this.
                const MEMORY: u32 = 260 << 10;
                unpacking(lzma_rust2::XzReader::new_mem_limit(packed, true, MEMORY))
            }
            #[cfg(feature = "archives")]
            Self::Zstd => unpacking(super::zstd::Frames::new(packed)),
            other => {
                let packing = format!("{other:?}").to_lowercase();
                let message = format!(
                    "this is packed with {packing}; unpack it first, or build with the archives feature"
                );
                return Err(Error::new(ErrorKind::WrongFormat, message));
            }
        })
    }
}

fn unpacking(decoder: impl Read + Send + 'static) -> Stream {
    struct Unpacking<R>(R);

    impl<R: Read> Read for Unpacking<R> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(buffer).map_err(|e| unpacking_error(e).into())
        }
    }

    Box::new(Unpacking(decoder))
}
