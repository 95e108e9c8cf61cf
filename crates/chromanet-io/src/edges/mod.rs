//! Tables with an edge in each row.
//!
//! The first rows settle the [`layout`]: the [header](crate::table::header), the [`ends`] and the
//! [`weight`], each by a few rules of which the first that fits decides. Where none fits, reading
//! stops and names the setting that decides. Every row is then read by that layout.

mod attributes;
mod blocks;
mod ends;
mod frame;
mod layout;
mod lookalike;
mod producers;
mod raw;
mod weight;

use self::blocks::Outcome;
use self::ends::Form;
pub use self::frame::{FrameColumn, FrameReader};
use self::layout::{Entry, Layout, has_own_header};
use self::weight::Weight;
use crate::mark::Listing;
use crate::number::is_number;
use crate::sink::Sink;
use crate::source::Text;
use crate::table::lists::parts;
use crate::table::split::{self, tabs_are_spacing};
use crate::table::{Cells, Rows, Sample, Separator, Table, header, titles};
use crate::{ErrorKind, Format, ReadOptions, Result, Setting, SkipKind, WarningKind};

/// So many rows are read one by one, as most of them bring a new name.
const FIRST_ROWS: usize = 1000;

/// The first rows of a text that may be an edge table.
pub(crate) fn sample(text: &Text, options: &ReadOptions) -> Sample {
    let sample = split::sample(text, options.format == Some(Format::Csv));
    match sample.separator == Separator::Tab && tabs_are_spacing(&sample.rows) {
        true => Sample::new(text, Separator::Spaces),
        false => sample,
    }
}

/// Whether the rows have different numbers of names, which are identifiers and no words of prose.
pub(crate) fn is_list_of_sets(table: &Table) -> bool {
    let names = || table.rows.iter().flat_map(|row| row.filled());
    let is_word = |name: &&str| {
        name.len() > 1
            && !name
                .chars()
                .skip(1)
                .any(|c| c.is_uppercase() || c.is_numeric())
    };
    lookalike::is_ragged(table)
        && !lookalike::is_ontology(table)
        && 2 * names().filter(is_word).count() < names().count()
}

pub(crate) fn read(text: &mut Text, options: &ReadOptions, sink: &mut Sink) -> Result<()> {
    let is_told = options.columns.is_some() || options.header.is_some();
    let mark = match Listing::Edges.separator_in(text) {
        Err(_) if options.format.is_some() || options.columns.is_some() => None,
        mark => mark?,
    };
    let sample = mark.map_or_else(|| sample(text, options), |mark| Sample::new(text, mark));
    let under_first = || {
        Table::new(
            sample.separator,
            sample.rows.first(),
            sample.rows.get(1..).unwrap_or(&[]),
        )
    };
    let is_as_written = mark.is_some() && !is_told;
    let layout = match mark {
        Some(Separator::Comma) if !is_told => Layout::as_written(&under_first(), options, sink)?,
        Some(tabs) if !is_told => {
            Layout::as_written(&Table::new(tabs, None, &sample.rows), options, sink)?
        }
        _ if !is_told && has_own_header(&under_first()) => {
            Layout::new(&under_first(), options, sink)?
        }
        _ => {
            let (table, is_in_doubt) = header::find(&sample, options);
            let layout = Layout::new(&table, options, sink)?;
            if is_in_doubt {
                let cause = "the first row may be a header or an edge, since neither of its names comes again";
                let advice =
                    Setting::new("header") + " or " + Setting::new("no_header") + " says which";
                let names = layout.ends.map(|end| table.rows[0].get(end).to_owned());
                sink.expect_again(names, table.refusal(ErrorKind::Ambiguous, cause, advice));
            }
            layout
        }
    };
    let mut rows = Table::open(layout.start, layout.titles.as_ref(), text, sink.report())?;
    if is_as_written {
        rows.keep_repeated_headers();
    }
    let layout = &layout;
    Reader { rows, layout, sink }.read()
}

struct Reader<'a> {
    rows: Rows<&'a mut Text>,
    layout: &'a Layout,
    sink: &'a mut Sink,
}

impl Reader<'_> {
    fn read(mut self) -> Result<()> {
        let mut more = true;
        for _ in 0..FIRST_ROWS {
            more = more && self.next_row()?;
        }
        // The runs of raw pull-downs are gathered row by row.
        while more && self.layout.raw.is_some() {
            more = self.next_row()?;
        }
        for size in blocks::sizes() {
            more = more && self.next_block(size)?;
            if !more {
                break;
            }
        }
        self.rows.finish(self.sink.report());
        Ok(())
    }

    /// Reads a row. False at the end of the table.
    fn next_row(&mut self) -> Result<bool> {
        if !self.rows.advance()? {
            return Ok(false);
        } else if self.is_another_header() {
            let warning =
                "a second table starts here, and is left out; save it as a file of its own";
            (self.sink).warn_at(self.rows.line(), WarningKind::LeftOut, warning);
            let mut count = 1;
            while self.rows.text().next_line()?.is_some() {
                count += 1;
            }
            self.sink
                .report()
                .leave_out(SkipKind::Unused, "line of a second table", count);
            return Ok(false);
        }
        let mut add = || {
            for end in self.layout.ends {
                self.rows.name(end)?;
            }
            add_row(&self.rows, self.rows.line(), self.layout, self.sink)
        };
        add().map_err(|error| self.rows.locate(error))?;
        Ok(true)
    }

    /// Whether the row has another width than the header, and holds titles. An edge with an empty
    /// last cell has another width too, and its ends may be spelled like titles, as `MAP1S` is.
    fn is_another_header(&self) -> bool {
        let own = self.layout.titles.as_ref();
        if own.is_none_or(|own| own.width() == self.rows.width()) {
            return false;
        }
        let cells = || self.rows.filled().take(8);
        let is_data = |cell: &str| is_number(cell) || self.sink.known_node(cell).is_some();
        let is_word = |cell: &&str| !cell.contains(char::is_numeric) && titles::is_usual(cell);
        !cells().any(is_data)
            && (cells().filter(is_word).count() >= 2 || !header::end_pairs(&self.rows).is_empty())
    }

    /// Reads the lines in about this many bytes. What they say is found in parallel, and is then
    /// added in their order.
    fn next_block(&mut self, size: usize) -> Result<bool> {
        let (block, first_line) = self.rows.text().peek_block(size)?;
        let pieces = blocks::parse(block, self.layout, self.sink);
        if pieces.is_empty() {
            return self.next_row();
        }
        for (line, number) in pieces.iter().flatten().zip(first_line..) {
            // An earlier row may have run on past this line.
            if number < self.rows.text().next_number() {
                continue;
            }
            let added = match line.outcome {
                Outcome::Edge(ends, weight) => self.sink.record_nodes(ends, Some(weight)),
                Outcome::Unweighted(ends) => self.sink.record_nodes(ends, None),
                Outcome::Light => {
                    self.sink.record_light();
                    Ok(())
                }
                Outcome::Fails(place) => {
                    self.layout.keep.count(place as usize, self.sink.report());
                    Ok(())
                }
                Outcome::Other if self.next_row()? => continue,
                Outcome::Other => return Ok(false),
            };
            self.rows.text().pass_lines(1, line.bytes as usize);
            added.map_err(|error| self.rows.text().locate(error))?;
        }
        Ok(true)
    }
}

fn add_row(cells: &Cells, line: u64, layout: &Layout, sink: &mut Sink) -> Result<()> {
    let record = |a: &str, b: &str, weight, sink: &mut Sink| match &layout.raw {
        Some(raw) => raw.add([a, b], cells, line, sink),
        None => sink.record(a, b, weight, line),
    };
    match (layout.entry(cells)?, layout.form) {
        (Entry::Edge([name, list], weight), Form::Partners(mark)) => {
            let mut partners = parts(list, mark).peekable();
            if partners.peek().is_none() && layout.raw.is_none() {
                sink.node(name, line)?;
            }
            partners.try_for_each(|partner| record(name, partner, weight, sink))?;
        }
        (Entry::Edge([a, b], weight), _) => {
            if let (Weight::Attribute(name), Some(_)) = (&layout.weight, weight) {
                sink.report().weight.get_or_insert_with(|| name.clone());
            }
            record(a, b, weight, sink)?;
        }
        (Entry::Fails(place), _) => layout.keep.count(place, sink.report()),
        (Entry::MissingName, _) => sink.record_nameless(line),
    }
    Ok(())
}
