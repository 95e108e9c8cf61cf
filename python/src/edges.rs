//! Python's graphs as packed edges: two native `u32` for each edge, and an `f64` if any has a weight.

use std::fmt::Write;

use chromanet::graph::NodeId;
use chromanet::io::{FrameColumn, FrameReader, ReadOptions};
use foldhash::HashMap;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict};

/// The numbers that are packed in these bytes.
pub(crate) fn unpacked<const N: usize, T>(
    bytes: &[u8],
    number: fn([u8; N]) -> T,
) -> impl ExactSizeIterator<Item = T> {
    bytes
        .as_chunks::<N>()
        .0
        .iter()
        .map(move |&chunk| number(chunk))
}

/// The edges that are packed in these bytes.
pub(crate) fn unpacked_pairs(bytes: &[u8]) -> impl Iterator<Item = [NodeId; 2]> {
    let pairs = bytes.as_chunks::<4>().0.as_chunks::<2>().0.iter();
    pairs.map(|ends| ends.map(|end| NodeId::new(u32::from_ne_bytes(end))))
}

/// Numbers the distinct values of packed `i64` ends in order of first mention, as a file's names
/// are. Gives those values packed, and the packed edges.
#[pyfunction]
pub(crate) fn number_ends(py: Python<'_>, ends: &[u8]) -> (Vec<u8>, Vec<u8>) {
    py.detach(|| {
        let (mut values, mut packed) = (Vec::new(), vec![[0; 4]; ends.len() / 8]);
        // Ends are mostly small, and those need no hashing. An entry is an id plus 1.
        let (mut small, mut others) = (vec![0; packed.len()], HashMap::default());
        for (end, to) in unpacked(ends, i64::from_ne_bytes).zip(&mut packed) {
            let entry = match usize::try_from(end).ok().and_then(|end| small.get_mut(end)) {
                Some(entry) => entry,
                None => others.entry(end).or_insert(0),
            };
            if *entry == 0 {
                values.push(end.to_ne_bytes());
                *entry = values.len() as u32;
            }
            *to = (*entry - 1).to_ne_bytes();
        }
        (values.into_flattened(), packed.into_flattened())
    })
}

/// The columns that hold a frame's ends, if the table reader takes an edge from each row of its
/// head, and finds nothing to warn of. The head is the titles, and then the first rows.
#[pyfunction]
pub(crate) fn plain_ends(head: Vec<Vec<String>>) -> Option<[usize; 2]> {
    let (titles, rows) = head.split_first()?;
    let reader = FrameReader::new("", titles, rows, &ReadOptions::new()).ok()?;
    let needed = reader.needed();
    let cells = |&place: &usize| rows.iter().map(|row| row[place].clone()).collect();
    let cells: Vec<Vec<String>> = needed.iter().map(cells).collect();
    let codes: Vec<u32> = (0..rows.len() as u32).collect();
    let columns = Vec::from_iter(cells.iter().map(|texts| FrameColumn::Coded(texts, &codes)));
    let is_quiet = reader.read(&columns).ok()?.report().warnings().is_empty();
    // A third column is the weight, and more than that may hold further ends.
    (is_quiet && needed.len() <= 3).then(|| [needed[0], needed[1]])
}

/// Packed `f32`s as the `f64`s that they print as, so that 0.7 passes a cutoff at 0.7.
#[pyfunction]
pub(crate) fn widen<'py>(py: Python<'py>, numbers: &[u8]) -> Bound<'py, PyBytes> {
    let mut text = String::new();
    let wide = unpacked(numbers, f32::from_ne_bytes).flat_map(|number| {
        text.clear();
        // Most entries of a matrix are 0, and whole numbers print as they are.
        let printed = (number.fract() != 0.0).then(|| write!(text, "{number:e}"));
        let wide = printed.and_then(|_| text.parse().ok());
        wide.unwrap_or(f64::from(number)).to_ne_bytes()
    });
    PyBytes::new(py, &Vec::from_iter(wide))
}

type Attributes<'py> = Vec<Bound<'py, PyAny>>;

/// The packed edges of networkx's dict of dicts, whose nodes `ids` numbers. With `with_data` also
/// each edge's dict of attributes. An undirected graph lists each edge twice, and
/// gives it once.
#[pyfunction]
pub(crate) fn adjacency_ends<'py>(
    rows: Vec<Bound<'py, PyDict>>,
    ids: &Bound<'py, PyDict>,
    is_directed: bool,
    with_data: bool,
) -> PyResult<(Bound<'py, PyBytes>, Attributes<'py>)> {
    let (mut packed, mut data) = (Vec::new(), Vec::new());
    for (row, a) in rows.iter().zip(0_u32..) {
        // A copy, since a node's `__hash__` could change the row under the iterator.
        for (place, neighbor) in row.keys().iter().enumerate() {
            let stray =
                || PyValueError::new_err(format!("neighbor {place} of node {a} is not a node"));
            let b: u32 = ids.get_item(&neighbor)?.ok_or_else(stray)?.extract()?;
            if is_directed || a <= b {
                packed.extend([a, b].map(u32::to_ne_bytes).as_flattened());
                if with_data {
                    data.push(row.as_any().get_item(&neighbor)?);
                }
            }
        }
    }
    Ok((PyBytes::new(ids.py(), &packed), data))
}
