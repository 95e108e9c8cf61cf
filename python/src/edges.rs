//! Python's graphs as packed edges: two native `u32` for each edge, and an `f64` if any has a weight.

use std::fmt::Write;

use chromanet::graph::NodeId;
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
/// are. Gives those values, and the packed edges.
#[pyfunction]
pub(crate) fn number_ends<'py>(py: Python<'py>, ends: &[u8]) -> (Vec<i64>, Bound<'py, PyBytes>) {
    let (values, packed) = py.detach(|| {
        let (mut values, mut packed) = (Vec::new(), Vec::with_capacity(ends.len() / 2));
        // Ends are mostly small, and those need no hashing.
        let (mut small, mut others) = (vec![u32::MAX; ends.len() / 8], HashMap::default());
        for end in unpacked(ends, i64::from_ne_bytes) {
            let id = match usize::try_from(end).ok().and_then(|end| small.get_mut(end)) {
                Some(id) => id,
                None => others.entry(end).or_insert(u32::MAX),
            };
            if *id == u32::MAX {
                *id = values.len() as u32;
                values.push(end);
            }
            packed.extend(id.to_ne_bytes());
        }
        (values, packed)
    });
    (values, PyBytes::new(py, &packed))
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
