//! From a coloring to the seed vectors, and from their products back to the matrix.
//!
//! Each number of a product is a sum of entries, and each entry is in at most two sums. An entry
//! that is alone in a sum is read off it. Under an acyclic coloring it is then taken out of its
//! other sum, which may leave another entry alone.

use std::collections::VecDeque;

use chromanet_graph::{Error, Result};

use super::super::{NONE, distinct};
use super::{Derivative, Scheme};

/// The colors of the columns or of the rows, numbered from 0 with no gaps.
#[derive(Clone, Debug)]
struct Side {
    colors: Vec<Option<u32>>,
    count: usize,
}

impl Side {
    /// Where there are no colors, none of the `length` has one.
    fn new(colors: &[Option<u32>], length: usize) -> Self {
        let used = distinct(colors.iter().flatten().copied());
        let rank = |color| used.partition_point(|&other| other < color) as u32;
        let mut colors: Vec<_> = colors.iter().map(|color| color.map(rank)).collect();
        colors.resize(length, None);
        let count = used.len();
        Self { colors, count }
    }

    fn seeds(&self) -> impl ExactSizeIterator<Item = Vec<f64>> + '_ {
        (0..self.count as u32).map(|color| {
            let has_it = self.colors.iter().map(|&own| own == Some(color));
            has_it.map(f64::from).collect()
        })
    }
}

/// How a matrix is recovered under one coloring. It is worked out once, in memory linear in the
/// entries, and then serves at every point where the derivative is wanted.
///
/// See [`Derivative`] for an example.
#[derive(Clone, Debug)]
pub struct Recovery {
    columns: Side,
    rows: Side,
    /// Each sum's product and its place there. The products of the columns come first.
    sums: Vec<[u32; 2]>,
    /// In turn: an entry, the sum that it is read off, and one that it is taken out of or `NONE`.
    steps: Vec<[u32; 3]>,
    /// In a symmetric matrix, each entry above the diagonal and the one below that it equals.
    mirrors: Vec<[u32; 2]>,
}

impl Derivative {
    /// Checks colors from any source, one for each item. Returns the row and column of each entry
    /// that cannot be recovered. Of a symmetric matrix it gives the upper triangle, and there also
    /// every entry whose row and column have one color.
    ///
    /// The rows and the columns of a bicoloring are in different products, so the same number on
    /// both sides is two colors.
    ///
    /// # Errors
    /// [`Error::WrongLength`].
    pub fn conflicts(&self, colors: &[Option<u32>]) -> Result<Vec<(usize, usize)>> {
        Ok(Recovery::plan(self, colors)?.1)
    }
}

impl Recovery {
    /// Takes a color for each item of the derivative, from any source.
    ///
    /// # Errors
    /// [`Error::WrongLength`], or [`Error::InvalidParameter`] if there are
    /// [conflicts](Derivative::conflicts).
    pub fn new(derivative: &Derivative, colors: &[Option<u32>]) -> Result<Self> {
        match Self::plan(derivative, colors)? {
            (recovery, lost) if lost.is_empty() => Ok(recovery),
            (_, lost) => Err(Error::invalid_parameter(
                "colors",
                format!("cannot recover the entry at {:?}", lost[0]),
            )),
        }
    }

    /// The steps that can be made, and the entries that they miss.
    fn plan(matrix: &Derivative, colors: &[Option<u32>]) -> Result<(Self, Vec<(usize, usize)>)> {
        let (scheme, entries) = (matrix.scheme, &matrix.entries);
        let (of_rows, of_columns) = match scheme {
            Scheme::Rows => (matrix.rows, 0),
            Scheme::Bicoloring => (matrix.rows, matrix.columns),
            Scheme::Columns | Scheme::Star | Scheme::Acyclic => (0, matrix.columns),
        };
        Error::check_length(of_rows + of_columns, colors.len())?;
        let rows = Side::new(&colors[..of_rows], matrix.rows);
        let columns = Side::new(&colors[of_rows..], matrix.columns);
        let is_mirror = |[i, j]: [u32; 2]| scheme.is_symmetric() && i < j;

        // Every term of every sum, sorted so that those of one sum are together.
        let mut terms = Vec::new();
        for (&[i, j], entry) in entries.iter().zip(0u32..) {
            let by_column = columns.colors[j as usize].map(|color| [color, i]);
            let by_row = match scheme.is_symmetric() {
                true => columns.colors[i as usize].filter(|_| i != j),
                false => rows.colors[i as usize].map(|color| columns.count as u32 + color),
            };
            if !is_mirror([i, j]) {
                let sums = by_column.into_iter().chain(by_row.map(|color| [color, j]));
                terms.extend(sums.map(|sum| (sum, entry)));
            }
        }
        terms.sort_unstable();

        // For each sum, how many unknown entries it has and the exclusive or of them.
        let (mut sums, mut unknown) = (Vec::new(), Vec::new());
        let mut sums_of = vec![[NONE; 2]; entries.len()];
        for (terms, sum) in terms.chunk_by(|a, b| a.0 == b.0).zip(0u32..) {
            sums.push(terms[0].0);
            unknown.push((terms.len(), terms.iter().fold(0, |all, term| all ^ term.1)));
            for &(_, entry) in terms {
                sums_of[entry as usize] = [sum, sums_of[entry as usize][0]];
            }
        }

        let mut lone: VecDeque<u32> = (0..sums.len() as u32)
            .filter(|&sum| unknown[sum as usize].0 == 1)
            .collect();
        let (mut steps, mut is_known) = (Vec::new(), vec![false; entries.len()]);
        while let Some(sum) = lone.pop_front() {
            let (left, entry) = unknown[sum as usize];
            if left == 0 || std::mem::replace(&mut is_known[entry as usize], true) {
                continue;
            }
            let [a, b] = sums_of[entry as usize];
            let other = if scheme == Scheme::Acyclic {
                a ^ b ^ sum
            } else {
                NONE
            };
            steps.push([entry, sum, other]);
            if let Some(rest) = unknown.get_mut(other as usize) {
                *rest = (rest.0 - 1, rest.1 ^ entry);
                lone.extend((rest.0 == 1).then_some(other));
            }
        }

        let (mut mirrors, mut lost) = (Vec::new(), Vec::new());
        for (&[i, j], entry) in entries.iter().zip(0u32..) {
            let color = |item: u32| columns.colors[item as usize];
            let is_lost = if is_mirror([i, j]) {
                let below = entries.partition_point(|&other| other < [j, i]);
                mirrors.push([entry, below as u32]);
                !is_known[below] || color(i) == color(j)
            } else if scheme.is_symmetric() {
                // Any other loss shows above the diagonal.
                i == j && color(i).is_none()
            } else {
                !is_known[entry as usize]
            };
            lost.extend(is_lost.then_some((i as usize, j as usize)));
        }
        let recovery = Self {
            columns,
            rows,
            sums,
            steps,
            mirrors,
        };
        Ok((recovery, lost))
    }

    /// The columns of the seed matrix S, by which the matrix A is to be multiplied as A·S. Each has
    /// ones at the columns of one color. There are none for [`Scheme::Rows`].
    pub fn column_seeds(&self) -> impl ExactSizeIterator<Item = Vec<f64>> + '_ {
        self.columns.seeds()
    }

    /// The vectors w for the products wᵀ·A. Only [`Scheme::Rows`] and [`Scheme::Bicoloring`] have
    /// any.
    pub fn row_seeds(&self) -> impl ExactSizeIterator<Item = Vec<f64>> + '_ {
        self.rows.seeds()
    }

    /// The seed matrix in sparse form: for each column, which of [`Self::column_seeds`] has it.
    pub fn seed_of_columns(&self) -> &[Option<u32>] {
        &self.columns.colors
    }

    /// For each row, which of [`Self::row_seeds`] has it.
    pub fn seed_of_rows(&self) -> &[Option<u32>] {
        &self.rows.colors
    }

    /// The value of each of [`Derivative::entries`], from the product with each column seed and
    /// each row seed, in their order.
    ///
    /// # Errors
    /// [`Error::InvalidParameter`] if the products differ in number or length from those asked for.
    pub fn recover<P: AsRef<[f64]>>(&self, of_columns: &[P], of_rows: &[P]) -> Result<Vec<f64>> {
        let sides = [
            ("column", of_columns, &self.columns, &self.rows),
            ("row", of_rows, &self.rows, &self.columns),
        ];
        for (name, products, side, across) in sides {
            let (count, length) = (side.count, across.colors.len());
            if products.len() != count || products.iter().any(|p| p.as_ref().len() != length) {
                let reason =
                    format!("of the {name} seeds must be {count}, each of length {length}");
                return Err(Error::invalid_parameter("products", reason));
            }
        }
        let products: Vec<&[f64]> = of_columns.iter().chain(of_rows).map(P::as_ref).collect();
        let number = |&[product, place]: &[u32; 2]| products[product as usize][place as usize];
        let mut sums: Vec<f64> = self.sums.iter().map(number).collect();
        let mut values = vec![0.0; self.steps.len() + self.mirrors.len()];
        for &[entry, sum, other] in &self.steps {
            values[entry as usize] = sums[sum as usize];
            if let Some(rest) = sums.get_mut(other as usize) {
                *rest -= values[entry as usize];
            }
        }
        for &[above, below] in &self.mirrors {
            values[above as usize] = values[below as usize];
        }
        Ok(values)
    }
}
