//! A table of edges whose columns are in memory, as those of a data frame are.

use chromanet_graph::{Network, NodeId};

use super::ends::Form;
use super::layout::Layout;
use super::raw::Raw;
use super::weight::Weight;
use crate::error::Origin;
use crate::sink::Sink;
use crate::table::{Cells, Row, Sample, Separator, Table};
use crate::{Error, ErrorKind, Format, Loaded, ReadOptions, Result};

/// The cells of one column.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::exhaustive_enums, reason = "a column is one or the other")]
pub enum FrameColumn<'a> {
    /// Each distinct cell as text, and for each row the place of its cell among them. Any other
    /// place stands for a missing value.
    Coded(&'a [String], &'a [u32]),
    /// A number for each row, or NaN for a missing one.
    Numbers(&'a [f64]),
}

impl FrameColumn<'_> {
    fn len(&self) -> usize {
        match self {
            Self::Coded(_, codes) => codes.len(),
            Self::Numbers(numbers) => numbers.len(),
        }
    }

    fn push_cell(&self, row: usize, cells: &mut Cells) {
        match *self {
            Self::Coded(texts, codes) => {
                cells.push(texts.get(codes[row] as usize).map_or("", |text| text))
            }
            Self::Numbers(numbers) if numbers[row].is_nan() => cells.push(""),
            Self::Numbers(numbers) => cells.push(&numbers[row].to_string()),
        }
    }
}

/// Reads edges from columns in memory, by the rules for a file's table. The titles and the first
/// rows settle which columns are needed, so the caller converts no others.
///
/// ```
/// use chromanet_io::{FrameColumn, FrameReader, ReadOptions};
///
/// let head = [["x", "ACT1", "COF1"], ["y", "ACT1", "PFY1"]];
/// let reader = FrameReader::new("frame", &["note", "bait", "prey"], &head, &ReadOptions::new())?;
/// assert_eq!(reader.needed(), [1, 2]);
/// let names = ["ACT1", "COF1", "PFY1"].map(String::from);
/// let columns = [FrameColumn::Coded(&names, &[0, 0]), FrameColumn::Coded(&names, &[1, 2])];
/// assert_eq!(reader.read(&columns)?.data().graph().edge_count(), 2);
/// # Ok::<(), chromanet_io::Error>(())
/// ```
pub struct FrameReader {
    layout: Layout,
    sink: Sink,
    origin: Origin,
}

impl FrameReader {
    /// How many of the first rows are looked at.
    pub const HEAD: usize = Sample::ROWS;

    /// Settles the layout from the titles and the first rows, in which a missing value is empty.
    /// Messages use the name, and count the titles as line 1.
    ///
    /// # Errors
    /// If the table is no list of edges, leaves its ends in doubt, or does not fit an option.
    pub fn new<T: AsRef<str>, R: AsRef<[T]>>(
        name: &str,
        titles: &[T],
        head: &[R],
        options: &ReadOptions,
    ) -> Result<Self> {
        let all = [titles]
            .into_iter()
            .chain(head.iter().take(Self::HEAD).map(R::as_ref));
        let row = |(cells, line): (&[T], u64)| Row {
            line,
            cells: cells.iter().collect(),
        };
        let rows = Vec::from_iter(all.zip(1..).map(row));
        let (origin, mut sink) = (Origin::new(name), Sink::new(options)?);
        sink.begin(&origin, Format::EdgeList);
        sink.report().header = Some(rows[0].cells.iter().map(String::from).collect());
        let table = Table::new(Separator::Tab, rows.first(), &rows[1..]);
        let layout =
            Layout::new(&table, options, &mut sink).map_err(|error| error.within(&origin))?;
        Ok(Self {
            layout,
            sink,
            origin,
        })
    }

    /// The columns that [`Self::read`] takes, counted from 0. The first two hold the ends.
    pub fn needed(&self) -> Vec<usize> {
        let others = match (self.layout.form, &self.layout.weight) {
            (Form::PairOr(others), _) => others.to_vec(),
            (_, Weight::Attribute(_)) => vec![2],
            _ => Vec::new(),
        };
        let ends = self.layout.ends.into_iter().chain(others);
        ends.chain(self.layout.weight.column())
            .chain(self.layout.keep.columns())
            .chain(self.layout.raw.iter().flat_map(Raw::columns))
            .collect()
    }

    /// Reads the [needed](Self::needed) columns, in that order.
    ///
    /// # Errors
    /// If they are not so many or not of one length, if a cell does not fit its column, if no row
    /// gives a node, or past a limit.
    pub fn read(mut self, columns: &[FrameColumn]) -> Result<Loaded<Network>> {
        let (needed, rows) = (self.needed(), columns.first().map_or(0, FrameColumn::len));
        if columns.len() != needed.len() || columns.iter().any(|column| column.len() != rows) {
            let message = "the columns are not the needed ones, or differ in length";
            return Err(Error::new(ErrorKind::Inconsistent, message).within(&self.origin));
        }
        let width = needed.iter().max().map_or(0, |last| last + 1);
        let by_place =
            Vec::from_iter((0..width).map(|c| Some(columns[needed.iter().position(|&n| n == c)?])));
        let (mut known, mut cells) = (Known::of(columns, &self.layout), Cells::default());
        for row in 0..rows {
            let line = row as u64 + 2;
            let added = match known.as_ref().and_then(|known| known.edge(row)) {
                Some((ends, weight)) => self.sink.record_nodes(ends, weight),
                None => {
                    cells.clear();
                    for column in &by_place {
                        match column {
                            Some(column) => column.push_cell(row, &mut cells),
                            None => cells.push(""),
                        }
                    }
                    let added = super::add_row(&cells, line, &self.layout, &mut self.sink);
                    known
                        .iter_mut()
                        .for_each(|known| known.learn(row, &self.sink));
                    added
                }
            };
            added.map_err(|error| error.within(&self.origin).at_line(line))?;
        }
        self.sink.finish(&self.origin)?.refuse_empty(&self.origin)
    }
}

/// A column's distinct texts, its codes, and the node of each text that has been met.
type End<'a> = (&'a [String], &'a [u32], Vec<Option<NodeId>>);

/// The nodes behind the codes of the ends, by which the common row needs no text at all.
struct Known<'a> {
    ends: [End<'a>; 2],
    weights: Option<&'a [f64]>,
}

impl<'a> Known<'a> {
    /// `None` unless the columns are only the coded ends, and perhaps the weights.
    fn of(columns: &[FrameColumn<'a>], layout: &Layout) -> Option<Self> {
        let end = |column: &FrameColumn<'a>| match *column {
            FrameColumn::Coded(texts, codes) => Some((texts, codes, vec![None; texts.len()])),
            FrameColumn::Numbers(_) => None,
        };
        let weights = match (&columns[2..], layout.weight.column()) {
            ([], _) => None,
            ([FrameColumn::Numbers(weights)], Some(_)) => Some(*weights),
            _ => return None,
        };
        let ends = [end(&columns[0])?, end(&columns[1])?];
        (layout.form == Form::Pair && layout.raw.is_none()).then_some(Self { ends, weights })
    }

    #[inline]
    fn edge(&self, row: usize) -> Option<([NodeId; 2], Option<f64>)> {
        let [a, b] = self
            .ends
            .each_ref()
            .map(|(_, codes, nodes)| *nodes.get(codes[row] as usize)?);
        let weight = self.weights.map(|weights| weights[row]);
        weight
            .is_none_or(f64::is_finite)
            .then_some(([a?, b?], weight))
    }

    fn learn(&mut self, row: usize, sink: &Sink) {
        for (texts, codes, nodes) in &mut self.ends {
            if let Some(text) = texts.get(codes[row] as usize) {
                nodes[codes[row] as usize] = sink.known_node(text);
            }
        }
    }
}
