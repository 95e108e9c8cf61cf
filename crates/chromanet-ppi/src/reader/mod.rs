//! Streaming readers, one for each database format.

mod biogrid;
mod complextab;
mod context;
mod corum;
mod detect;
mod each;
mod mitab;
pub(crate) mod name_tables;
mod psi_xml;
mod scores;
mod string;

use std::fmt;

use chromanet_io::plumbing::{Content, Rows, Separator, Text, Texts, quote};
use chromanet_io::{Error, ErrorKind, Result, Source};

pub(crate) use context::Context;
pub(crate) use detect::{STRING_ID, recognize};
pub(crate) use each::for_each;

use crate::{Format, Interaction, ReadOptions};

/// What parts the cells of a database's table, as it ships or as a spreadsheet saved it again.
const SEPARATORS: [Separator; 4] = [
    Separator::EveryTab,
    Separator::Semicolon,
    Separator::Comma,
    Separator::Spaces,
];

/// A reader of one text.
trait Parser: Send {
    /// The next interaction, whose participants may repeat.
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>>;

    /// The records that each interaction stands for; 0 if the reader counts them itself.
    fn records_each(&self) -> u64 {
        1
    }
}

/// The interactions of a file, one at a time, with none filtered out.
///
/// It reads PSI-MI XML, MITAB, BioGRID and STRING, and the complexes of CORUM and ComplexTab.
/// Memory follows the number of interactors. The exception is a complex that MITAB lists as
/// several rows, which may stand anywhere: those come last.
///
/// ```
/// use chromanet_ppi::{Interactions, ReadOptions, Source};
///
/// let links = "protein1 protein2 combined_score\n562.b0001 562.b0002 912\n";
/// for interaction in Interactions::open(Source::bytes(links), &ReadOptions::new())? {
///     let interaction = interaction?;
///     assert_eq!(interaction.participants()[1].interactor().name(), "562.b0002");
///     assert_eq!(interaction.score(), Some(912.0));
/// }
/// # Ok::<(), chromanet_ppi::Error>(())
/// ```
pub struct Interactions {
    texts: Texts,
    /// `None` after the end or an error.
    parser: Option<Box<dyn Parser>>,
    forced: Option<Format>,
    format: Format,
    pub(crate) context: Context,
}

impl Interactions {
    /// Opens a file, or an archive of files. Of the options it uses the format, the limits, the
    /// control, the name of the score and regrouping.
    ///
    /// # Errors
    /// If the file cannot be opened, or is in none of these formats.
    pub fn open(source: impl Into<Source>, options: &ReadOptions) -> Result<Self> {
        let (texts, text) = first_text(source.into(), options)?;
        let mut context = Context::new(options);
        context.keep.clear();
        Self::resume(texts, text, context, options)
    }

    /// Goes on from a source's first text.
    pub(crate) fn resume(
        texts: Texts,
        text: Text,
        mut context: Context,
        options: &ReadOptions,
    ) -> Result<Self> {
        let started = start(text, options.format, &mut context);
        let (format, parser) = started.map_err(|error| error.within(&context.origin))?;
        Ok(Self {
            texts,
            parser: Some(parser),
            forced: options.format,
            format,
            context,
        })
    }

    /// The format of the file, or of an archive's first file.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What remains to be told of the file once it has been read.
    pub(crate) fn finish(mut self) -> (Texts, Context) {
        self.context.origin = self.texts.origin().clone();
        (self.texts, self.context)
    }

    fn advance(&mut self) -> Result<Option<Interaction>> {
        while let Some(parser) = &mut self.parser {
            if let Some(mut interaction) = parser.next(&mut self.context)? {
                interaction.merge_repeated_participants();
                self.context.report.add_records(parser.records_each());
                return Ok(Some(interaction));
            }
            self.parser = None;
            if let Some(text) = self.texts.next() {
                self.parser = Some(start(text?, self.forced, &mut self.context)?.1);
            }
        }
        Ok(None)
    }
}

impl Iterator for Interactions {
    type Item = Result<Interaction>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = self.advance();
        if next.is_err() {
            self.parser = None;
        }
        next.map_err(|error| error.within(&self.context.origin))
            .transpose()
    }
}

impl std::iter::FusedIterator for Interactions {}

impl fmt::Debug for Interactions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Interactions");
        fields.field("format", &self.format).finish_non_exhaustive()
    }
}

/// Opens a source as far as its first text.
pub(crate) fn first_text(source: Source, options: &ReadOptions) -> Result<(Texts, Text)> {
    let mut texts = Texts::new(source, options.limits).with_control(&options.control);
    let empty = || Err(Error::new(ErrorKind::Empty, "the file is empty"));
    let text = texts.next().unwrap_or_else(empty)?;
    Ok((texts, text))
}

fn start(
    text: Text,
    forced: Option<Format>,
    context: &mut Context,
) -> Result<(Format, Box<dyn Parser>)> {
    context.origin = text.origin().clone();
    let first = context.report.format();
    let fits = |format: Format| {
        matches!(format.content(), Content::Interactions | Content::Complexes)
            && ["", format.name()].contains(&first)
    };
    let found = recognize(&text, forced).filter(|found| fits(found.0));
    let Some((format, table)) = found else {
        let message = match first {
            "" => {
                "this is not PSI-MI XML, MITAB, BioGRID, STRING links, CORUM or ComplexTab".into()
            }
            first => format!("the archive's first file is {first}, and this is not; unpack it"),
        };
        return Err(Error::new(ErrorKind::WrongFormat, message).within(text.origin()));
    };
    context.report.set_format(format.name());
    if format == Format::PsiXml {
        return Ok((format, Box::new(psi_xml::PsiXml::new(text, context)?)));
    }
    let rows = Rows::at(text, table)?;
    let parser: Box<dyn Parser> = match format {
        Format::Mitab => Box::new(mitab::Mitab::new(rows, context)),
        Format::BioGrid => Box::new(biogrid::BioGrid::new(rows, context)?),
        Format::StringLinks => Box::new(string::Links::new(rows, context)?),
        Format::Corum => Box::new(corum::Corum::new(rows, context)?),
        _ => Box::new(complextab::ComplexTab::new(rows, context)?),
    };
    Ok((format, parser))
}

/// The NCBI taxon in a cell, if there is one. Spreadsheets may have made it `9606.0`.
fn taxon(rows: &Rows, column: Option<usize>) -> Result<Option<u32>> {
    let Some(cell) = rows.value(column) else {
        return Ok(None);
    };
    let refusal = |_| {
        rows.error(
            ErrorKind::Syntax,
            format!("the taxon {} is not a whole number", quote(cell)),
        )
    };
    let taxon: i64 = cell.trim_end_matches(".0").parse().map_err(refusal)?;
    Ok(u32::try_from(taxon).ok().filter(|&taxon| taxon > 0))
}
