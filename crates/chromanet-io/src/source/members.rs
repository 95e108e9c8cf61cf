//! The members of an archive as streams that own their bytes.
//!
//! The readers of zip and tar lend out a member, while a text must be free to outlive the call
//! that opened it. So a thread holds the archive, and sends each member in pieces.

use std::io::{self, Cursor, Read};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, PoisonError};

use super::Stream;
use super::damage::{damaged, unpacking_error};
use crate::Result;

const PIECE: usize = 256 << 10;

enum Piece {
    /// A member's name, and whether its bytes follow.
    Member(String, bool),
    /// A member's last piece is empty.
    Bytes(Vec<u8>),
    End,
}

/// The thread's end. Sending fails once nobody listens, which ends the thread.
pub(super) struct Sender(SyncSender<Result<Piece>>);

impl Sender {
    fn send(&self, piece: Piece) -> io::Result<()> {
        let sent = self.0.send(Ok(piece));
        sent.map_err(|_| io::ErrorKind::BrokenPipe.into())
    }

    /// Announces a member. If it is data, this gives true, and [`Self::bytes`] must follow.
    pub(super) fn member(&self, name: &[u8], is_file: bool) -> io::Result<bool> {
        let name = String::from_utf8_lossy(name.strip_prefix(b"./").unwrap_or(name));
        let is_data = is_file && !is_companion(&name);
        self.send(Piece::Member(name.into(), is_data))?;
        Ok(is_data)
    }

    pub(super) fn bytes(&self, mut member: impl Read) -> io::Result<()> {
        loop {
            let mut bytes = Vec::with_capacity(PIECE);
            let count = member.by_ref().take(PIECE as u64).read_to_end(&mut bytes)?;
            self.send(Piece::Bytes(bytes))?;
            if count == 0 {
                return Ok(());
            }
        }
    }
}

#[derive(Clone)]
pub(super) struct Members(Arc<Mutex<Receiver<Result<Piece>>>>);

impl Members {
    /// The members that `walk` sends.
    pub(super) fn of(
        walk: impl FnOnce(&Sender) -> io::Result<()> + Send + 'static,
    ) -> Result<Self> {
        let (sender, receiver) = sync_channel(2);
        std::thread::Builder::new().spawn(move || {
            let sender = Sender(sender);
            let end = walk(&sender).map(|()| Piece::End).map_err(unpacking_error);
            sender.0.send(end).is_ok()
        })?;
        Ok(Self(Arc::new(Mutex::new(receiver))))
    }

    fn receive(&self) -> Result<Piece> {
        let pieces = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        pieces.recv().map_err(damaged)?
    }

    /// The next member's name, and its bytes if it is data. What remains of the last is dropped.
    pub(super) fn next(&self) -> Result<Option<(String, Option<Stream>)>> {
        loop {
            match self.receive()? {
                Piece::Member(name, is_data) => {
                    let (rest, piece) = (Some(self.clone()), Cursor::default());
                    let stream: Stream = Box::new(Member { piece, rest });
                    return Ok(Some((name, is_data.then_some(stream))));
                }
                Piece::Bytes(_) => {}
                Piece::End => return Ok(None),
            }
        }
    }
}

struct Member {
    piece: Cursor<Vec<u8>>,
    rest: Option<Members>,
}

impl Read for Member {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.piece.position() == self.piece.get_ref().len() as u64 {
            match self.rest.as_ref().map(Members::receive).transpose()? {
                Some(Piece::Bytes(bytes)) if !bytes.is_empty() => self.piece = Cursor::new(bytes),
                _ => self.rest = None,
            }
        }
        self.piece.read(buffer)
    }
}

/// Whether a member is the sort of file that is packed beside data.
fn is_companion(path: &str) -> bool {
    let path = path.to_lowercase();
    let name = path.rsplit(['/', '\\']).next().unwrap_or(&path);
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let notes = "license licence copying changelog changes citation manifest md5sums sha256sums \
                 release_notes release-notes releasenotes notice thumbs desktop";
    let kinds = "md rst pdf htm html doc docx rtf png jpg svg xsd xsl dtd md5 sha1 sha256";
    path.starts_with("__macosx/")
        || name.starts_with('.')
        // Office's mark that a document is open.
        || name.starts_with("~$")
        || name.replace(['_', '-', ' '], "").contains("readme")
        || notes.split(' ').any(|note| note == stem)
        || kinds.split(' ').any(|kind| kind == extension)
}
