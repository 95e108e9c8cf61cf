//! Unwrapping a source into the texts that it holds.

use std::fs::File;
use std::io::{self, Cursor, Read};

use chromanet_graph::Control;
use encoding_rs::{Encoding, UTF_8};

use super::archive::{Seekable, Zip, open_zip, zip_members};
use super::decode::{Decoder, stated, unless_utf8};
use super::members::Members;
use super::spool::spool;
use super::unpack::{HEAD, Wrapping};
use super::watch::Watched;
use super::{Bytes, Source, Stream, Text};
use crate::error::Origin;
use crate::{Error, ErrorKind, Limits, Report, Result, Setting, SkipKind};

/// Archives within archives are followed this deep. Some hold themselves.
const MAX_LAYERS: usize = 4;

/// The data files of a [`Source`], one after another. It yields at least one text or an error,
/// and nothing after an error. Be done with one text before asking for the next.
pub struct Texts {
    origin: Origin,
    limits: Limits,
    control: Control,
    unopened: Option<Bytes>,
    /// The first text, if it was put back.
    pub(super) first: Option<Text>,
    /// The archives being read, the innermost last, each with the layers around its members.
    archives: Vec<(Members, Origin, usize)>,
    encoding: Option<String>,
    sheet: Option<String>,
    report: Report,
    yielded: bool,
}

impl Texts {
    /// Nothing is opened until the first text is asked for.
    pub fn new(source: Source, limits: Limits) -> Self {
        Self {
            origin: source.origin,
            limits,
            control: Control::new(),
            unopened: Some(source.bytes),
            first: None,
            archives: Vec::new(),
            encoding: source.encoding,
            sheet: source.sheet,
            report: Report::default(),
            yielded: false,
        }
    }

    /// Lets this control stop the reading, and tells it how many of the source's bytes are read.
    #[must_use]
    pub fn with_control(self, control: &Control) -> Self {
        let control = control.clone();
        Self { control, ..self }
    }

    /// The source as a whole.
    pub fn origin(&self) -> &Origin {
        &self.origin
    }

    /// Adds to `report` the members and sheets that were read and left out.
    pub fn report_to(&self, report: &mut Report) {
        report.absorb(self.report.clone());
    }

    fn advance(&mut self) -> Result<Option<Text>> {
        if let Some(bytes) = self.unopened.take()
            && let Some(text) = self.open(bytes)?
        {
            return Ok(Some(text));
        }
        while let Some((archive, outer, layers)) = self.archives.last() {
            let Some((name, stream)) = archive.next().map_err(|error| error.within(outer))? else {
                self.archives.pop();
                continue;
            };
            let (origin, layers) = (outer.with_member(&name), *layers);
            let Some(stream) = stream else {
                let reason = format!("archive member that is not data ({})", origin.name());
                self.report.leave_out(SkipKind::NoData, &reason, 1);
                continue;
            };
            let text = self.unwrap(stream, &origin, layers);
            if let Some(text) = text.map_err(|error| error.within(&origin))? {
                return Ok(Some(text));
            }
        }
        if self.yielded {
            return Ok(None);
        }
        let message = match self.report.skipped().len() {
            0 => "the file is empty; check the download or export that made it",
            _ => "the archive holds no data file; check what is in it",
        };
        Err(Error::new(ErrorKind::Empty, message))
    }

    fn open(&mut self, bytes: Bytes) -> Result<Option<Text>> {
        let origin = self.origin.clone();
        let control = self.control.clone();
        let mut file: Box<dyn Seekable> = match bytes {
            Bytes::Opened(texts) => {
                *self = *texts;
                return Ok(self.first.take());
            }
            Bytes::Stream(stream) => {
                return self.unwrap(Box::new(Watched::new(stream, control, None)), &origin, 0);
            }
            Bytes::Memory(bytes) => {
                let size = bytes.len() as u64;
                Box::new(Watched::new(Cursor::new(bytes), control, Some(size)))
            }
            Bytes::Path(path) => {
                let file = File::open(path)?;
                let about = file.metadata()?;
                if about.is_dir() {
                    let kind = ErrorKind::Io(io::ErrorKind::IsADirectory);
                    return Err(Error::new(kind, "this is a folder; name a file in it"));
                } else if !about.is_file() {
                    return self.open(Bytes::Stream(Box::new(file)));
                }
                Box::new(Watched::new(file, control, Some(about.len())))
            }
        };
        let head = head(&mut file)?;
        if Wrapping::of(&head) == Some(Wrapping::Zip) {
            return self.enter(file, &origin, 1);
        }
        self.unwrap(Box::new(Cursor::new(head).chain(file)), &origin, 0)
    }

    /// The text in a stream, or `None` if it is blank or an archive that is now being read.
    fn unwrap(&mut self, mut stream: Stream, origin: &Origin, done: usize) -> Result<Option<Text>> {
        for layers in done..=MAX_LAYERS {
            let head = head(&mut stream)?;
            let (wrapping, stated) = (Wrapping::of(&head), stated(&head));
            stream = Box::new(Cursor::new(head).chain(stream));
            match wrapping {
                None if self.sheet.is_some() => {
                    let cause = " is for workbooks, and this is none; leave it out";
                    let message = Setting::new("sheet") + cause;
                    return Err(Error::new(ErrorKind::InvalidOption, message));
                }
                None => return self.decode(stream, stated, origin),
                Some(Wrapping::Zip) => {
                    return self.enter(Box::new(spool(stream)?), origin, layers + 1);
                }
                #[cfg(feature = "archives")]
                Some(Wrapping::Tar) => {
                    let members = super::archive::tar_members(stream)?;
                    self.archives.push((members, origin.clone(), layers + 1));
                    return Ok(None);
                }
                Some(packing) => stream = packing.unpack(stream)?,
            }
        }
        let message = format!("archives are nested more than {MAX_LAYERS} deep; unpack them first");
        Err(Error::new(ErrorKind::Archive, message))
    }

    fn enter(
        &mut self,
        file: Box<dyn Seekable>,
        origin: &Origin,
        layers: usize,
    ) -> Result<Option<Text>> {
        let zip = open_zip(file)?;
        let holds = |name| zip.index_for_name(name).is_some();
        let is_sheet = |name: &[u8]| {
            let name = String::from_utf8_lossy(name).to_lowercase();
            name.contains("worksheets/") && name.ends_with(".xml")
        };
        if holds("xl/workbook.xml") || (holds("_rels/.rels") && zip.file_names_raw().any(is_sheet))
        {
            return self.open_workbook(zip, origin);
        }
        if holds("[Content_Types].xml") || holds("META-INF/manifest.xml") {
            let message = "this is an office document; save its table as .xlsx or .csv";
            return Err(Error::new(ErrorKind::WrongFormat, message));
        }
        self.archives
            .push((zip_members(zip)?, origin.clone(), layers));
        Ok(None)
    }

    #[cfg(feature = "xlsx")]
    fn open_workbook(&mut self, zip: Zip, origin: &Origin) -> Result<Option<Text>> {
        let sheet = self.sheet.as_deref();
        let (text, origin) = super::workbook::open(zip, sheet, origin, &mut self.report)?;
        self.decode(Box::new(Cursor::new(text)), Some(UTF_8), &origin)
    }

    #[cfg(not(feature = "xlsx"))]
    fn open_workbook(&mut self, _: Zip, _: &Origin) -> Result<Option<Text>> {
        let message = "this is an .xlsx workbook; save it as .csv, or build with the xlsx feature";
        Err(Error::new(ErrorKind::WrongFormat, message))
    }

    fn decode(
        &mut self,
        stream: Stream,
        stated: Option<&'static Encoding>,
        origin: &Origin,
    ) -> Result<Option<Text>> {
        // A few packed bytes can give a great deal of text.
        let stream: Stream = Box::new(Watched::new(stream, self.control.silent(), None));
        let (stream, encoding) = match (stated, &self.encoding) {
            (None, Some(label)) => unless_utf8(stream, label)?,
            _ => (stream, stated.unwrap_or(UTF_8)),
        };
        let decoder = Decoder::new(stream, encoding)?;
        let text = Text::open(decoder, origin.clone(), self.limits)?;
        super::download::check(text.peek())?;
        let blank = text.is_whole() && text.peek().trim().is_empty();
        match &origin.member {
            Some(member) if blank => {
                let reason = format!("empty archive member ({member})");
                self.report.leave_out(SkipKind::NoData, &reason, 1);
            }
            member => self.report.members.extend(member.clone()),
        }
        Ok((!blank).then_some(text))
    }
}

impl Iterator for Texts {
    type Item = Result<Text>;

    fn next(&mut self) -> Option<Result<Text>> {
        let next = self.advance().map_err(|error| error.within(&self.origin));
        self.yielded = true;
        if next.is_err() {
            self.archives.clear();
        }
        next.transpose()
    }
}

fn head(stream: &mut impl Read) -> Result<Vec<u8>> {
    let mut head = Vec::with_capacity(HEAD);
    stream.take(HEAD as u64).read_to_end(&mut head)?;
    Ok(head)
}
