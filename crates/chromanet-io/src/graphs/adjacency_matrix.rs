//! Adjacency matrices as R, pandas and spreadsheets save them. An entry is an edge unless it is 0
//! or missing.

use std::collections::{HashMap, HashSet};

use chromanet_graph::NodeId;

use crate::error::quote;
use crate::number::{Decimal, is_missing, is_number};
use crate::sink::Sink;
use crate::source::Text;
use crate::table::sample::column;
use crate::table::titles::end_pairs;
use crate::table::{Cells, Row, Rows, Sample, Separator, Start};
use crate::{Error, ErrorKind, Limit, ReadOptions, Result, WarningKind, WeightKind};

/// Where a matrix has its labels.
struct Shape {
    /// Where the columns' labels are, or else the first row.
    start: Start,
    decimal: Decimal,
    /// The header's cell that labels the first column of entries, if there is a header.
    first_label: Option<usize>,
    has_row_labels: bool,
    /// Whether a column is the node of the row at its place, whatever it is called.
    by_place: bool,
}

fn truth(cell: &str) -> Option<f64> {
    let mut words = [("true", 1.0), ("false", 0.0)].into_iter();
    words
        .find(|word| word.0.eq_ignore_ascii_case(cell))
        .map(|word| word.1)
}

fn is_entry(cell: &str) -> bool {
    is_number(cell) || is_missing(cell) || truth(cell).is_some()
}

/// A name as R rewrites it for a column: `HLA-A` as `HLA.A`, and `7` as `X7`.
fn as_r_writes(name: &str) -> String {
    let start = if name.starts_with(|c: char| c.is_alphabetic() || c == '.') {
        ""
    } else {
        "X"
    };
    start.to_owned() + &name.replace(|c: char| !c.is_alphanumeric() && c != '_', ".")
}

impl Shape {
    /// The shape, if the sample is plainly a matrix with labels. If `is_forced`, the likeliest.
    fn find(sample: &Sample, is_whole: bool, is_forced: bool) -> Option<Self> {
        let rows = &sample.rows[sample.rows.iter().position(Row::is_split)?..];
        let (top, body) = rows.split_first()?;
        let are_entries = |row: &Row, from| row.cells.iter().skip(from).all(is_entry);
        if !is_forced && !body.iter().all(|row| are_entries(row, 1)) {
            return None;
        }
        let entries = body.iter().flat_map(|row| row.cells.iter().skip(1));
        let shape = |first_label, has_row_labels, by_place| Self {
            start: Start {
                separator: sample.separator,
                line: top.line,
            },
            decimal: Decimal::of(entries.clone(), sample.separator == Separator::Semicolon),
            first_label,
            has_row_labels,
            by_place,
        };
        // R's header has no cell above the rows' labels.
        let widest = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let first = usize::from(
            widest <= top.cells.len() && body.first()?.cells.get(0) != top.cells.get(0),
        );
        let labels: HashSet<&str> = top
            .cells
            .iter()
            .take(top.cells.width())
            .skip(first)
            .collect();
        let is_label = |name: &&str| labels.contains(name) || labels.contains(&*as_r_writes(name));
        let (heads, size) = (column(body, 0), labels.len());
        let are_distinct = heads.clone().collect::<HashSet<_>>().len() == body.len();
        let matched = heads.clone().filter(is_label).count();
        // Three edges between numbered nodes may be symmetric by chance.
        let names_ends = !end_pairs(&top.cells).is_empty();
        let is_square = |size: usize| {
            !names_ends && size >= 3 && (size == body.len() || (!is_whole && size > body.len()))
        };
        let has_text = !top.cells.iter().skip(1).all(is_entry);
        let has_corner = top.cells.get(0).is_empty();
        // A triangle may lack one row and one column.
        let by_labels = are_distinct
            && matched + usize::from(matched >= 2) >= body.len()
            && matched >= if size > 100 { 1 } else { 2 };
        if by_labels
            && (!top.cells.iter().skip(2).all(is_entry)
                || (has_corner && (has_text || (size > 3 && is_square(size)))))
        {
            Some(shape(Some(first), true, false))
        } else if (has_text || has_corner || first == 0)
            && are_distinct
            && is_square(size)
            && is_symmetric(body, 1)
        {
            Some(shape(Some(first), true, !by_labels))
        } else if has_text
            && is_square(top.cells.len())
            && widest == top.cells.len()
            && is_symmetric(body, 0)
        {
            Some(shape(Some(0), false, false))
        } else if !is_forced {
            None
        } else if has_text || has_corner {
            Some(shape(Some(first), true, false))
        } else {
            // pandas numbers the columns, which makes a row too many.
            let is_numbered = top
                .cells
                .iter()
                .zip(0..)
                .all(|(cell, n)| cell.parse() == Ok(n));
            Some(shape(
                (is_numbered && top.cells.len() > 2).then_some(0),
                false,
                false,
            ))
        }
    }
}

/// Whether the entries, which start at this cell of each row, equal their mirror images.
fn is_symmetric(rows: &[Row], from: usize) -> bool {
    let entry = |row: usize, column: usize| rows[row].cells.get(from + column);
    let same = |a: &str, b: &str| a == b || a.parse::<f64>().is_ok_and(|a| b.parse() == Ok(a));
    rows.len() >= 2
        && (0..rows.len())
            .all(|a| is_entry(entry(a, a)) && (0..a).all(|b| same(entry(a, b), entry(b, a))))
}

/// The entries that are edges, kept until every row's label is known.
struct Matrix {
    labels: Vec<String>,
    /// Each row's label and line.
    rows: Vec<(String, u64)>,
    entries: Vec<([u32; 2], f64)>,
    /// Whether some entry is 0 off the diagonal, or is not 0 on it, as no distances' is.
    is_unlike_distances: bool,
}

fn shape(text: &Text, is_forced: bool) -> Option<Shape> {
    let sample = crate::edges::sample(text, &ReadOptions::new());
    Shape::find(&sample, sample.is_all_of(text), is_forced)
}

pub(crate) fn matches(text: &Text, _: bool) -> bool {
    shape(text, false).is_some()
}

pub(crate) fn read(text: &mut Text, sink: &mut Sink) -> Result<()> {
    let refusal = || {
        Error::new(
            ErrorKind::WrongFormat,
            "a matrix needs two rows and two columns",
        )
    };
    let shape = &shape(text, true).ok_or_else(refusal)?;
    let mut matrix = Matrix {
        labels: Vec::new(),
        rows: Vec::new(),
        entries: Vec::new(),
        is_unlike_distances: false,
    };
    let mut rows = Rows::at(text, shape.start)?;
    while rows.advance()? {
        let added = matrix.add_row(&rows, shape, sink);
        added.map_err(|error| rows.locate(error))?;
    }
    rows.finish(sink.report());
    matrix.finish(shape, sink)
}

impl Matrix {
    fn add_row(&mut self, rows: &Rows<&mut Text>, shape: &Shape, sink: &mut Sink) -> Result<()> {
        let cells = &**rows;
        if rows.line() == shape.start.line {
            let Some(first) = shape.first_label else {
                self.labels = (1..=cells.width())
                    .map(|number| number.to_string())
                    .collect();
                return self.add_entries(None, rows, shape, sink);
            };
            let labels = (first..cells.width()).map(|column| rows.name(column).map(String::from));
            self.labels = labels.collect::<Result<_>>()?;
            return Ok(());
        }
        let label = shape.has_row_labels.then(|| rows.name(0)).transpose()?;
        self.add_entries(label, rows, shape, sink)
    }

    fn add_entries(
        &mut self,
        label: Option<&str>,
        rows: &Rows<&mut Text>,
        shape: &Shape,
        sink: &Sink,
    ) -> Result<()> {
        let (cells, row, from): (&Cells, _, _) =
            (&**rows, self.rows.len(), usize::from(label.is_some()));
        let label = label
            .or(self.labels.get(row).map(String::as_str))
            .filter(|label| !label.is_empty());
        let label = label.ok_or_else(|| Error::syntax("this row of the matrix has no label"))?;
        if cells.width() > from + self.labels.len() {
            let columns = self.labels.len();
            return Err(Error::syntax(format!(
                "the row has more entries than the {columns} columns"
            )));
        }
        sink.limits().check(Limit::Nodes, row + 1)?;
        self.rows.push((label.to_owned(), rows.line()));
        // A p-value of 0 is the surest edge of all.
        let keeps_zeros = sink.weight_kind() == Some(WeightKind::PValue);
        for (column, cell) in cells.iter().skip(from).take(self.labels.len()).enumerate() {
            let entry = match truth(cell) {
                None if cell.eq_ignore_ascii_case("inf")
                    && sink.weight_kind() == Some(WeightKind::Distance) =>
                {
                    None
                }
                None => shape.decimal.weight(cell)?,
                truth => truth,
            };
            self.is_unlike_distances |=
                entry.is_some_and(|entry| (entry == 0.0) != (row == column));
            if let Some(entry) = entry.filter(|&entry| entry != 0.0 || keeps_zeros) {
                sink.limits().check(Limit::Edges, self.entries.len() / 2)?;
                self.entries.push(([row as u32, column as u32], entry));
            }
        }
        Ok(())
    }

    fn finish(self, shape: &Shape, sink: &mut Sink) -> Result<()> {
        let mut by_label: HashMap<String, NodeId> = HashMap::new();
        let mut rows = Vec::new();
        for (label, line) in &self.rows {
            let node = sink
                .node(label, *line)
                .map_err(|error| error.at_line(*line))?;
            by_label.entry(as_r_writes(label)).or_insert(node);
            by_label.insert(label.clone(), node);
            rows.push(node);
        }
        let (mut columns, mut unmatched) = (Vec::new(), Vec::new());
        for (place, label) in self.labels.iter().enumerate() {
            let own = rows
                .get(place)
                .filter(|_| shape.by_place || as_r_writes(&self.rows[place].0) == *label);
            columns.push(match own.or(by_label.get(label)) {
                Some(&node) => node,
                None if label.is_empty() || shape.by_place => {
                    let message =
                        format!("column {} of the matrix has no label or no row", place + 1);
                    return Err(
                        Error::new(ErrorKind::Inconsistent, message).at_line(shape.start.line)
                    );
                }
                None => {
                    unmatched.push(label);
                    sink.node(label, shape.start.line)?
                }
            });
        }
        if let Some(label) = unmatched.first() {
            let (label, count) = (quote(label), unmatched.len());
            let warning = format!(
                "the column {label} has no row (such columns: {count}); check that the matrix is whole"
            );
            sink.add_warning(WarningKind::Inconsistent, warning);
        }
        let with_column: HashSet<&NodeId> = columns.iter().collect();
        if let Some(row) = rows.iter().position(|node| !with_column.contains(node)) {
            let (label, line) = &self.rows[row];
            let warning = format!(
                "the row {} has no column; if it is no node, remove it",
                quote(label)
            );
            sink.warn_at(*line, WarningKind::Inconsistent, warning);
        }
        let is_weighted = self.entries.iter().any(|entry| entry.1 != 1.0);
        let may_be_distances = is_weighted
            && !self.is_unlike_distances
            && rows.len() > 3
            && sink.weight_kind().is_none();
        if may_be_distances {
            sink.doubt_weights(
                WeightKind::Distance.advice("a full matrix with zeros on its diagonal"),
            )?;
        }
        let is_weighted = !may_be_distances && (is_weighted || sink.is_light(f64::MIN));
        for ([row, column], entry) in self.entries {
            let ends = [rows[row as usize], columns[column as usize]];
            let line = self.rows[row as usize].1;
            sink.record_nodes(ends, is_weighted.then_some(entry))
                .map_err(|error| error.at_line(line))?;
        }
        Ok(())
    }
}
