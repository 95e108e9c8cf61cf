//! The distribution of degrees, and their correlation across edges.

use crate::Graph;

/// A list of counts in summary: degrees, sizes of complexes, numbers of colors.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Summary {
    min: usize,
    max: usize,
    mean: f64,
    sd: Option<f64>,
    mode: usize,
    median: f64,
}

impl Summary {
    /// Sums up the values; `None` if there are none.
    pub fn of(values: impl IntoIterator<Item = usize>) -> Option<Self> {
        let mut sorted: Vec<usize> = values.into_iter().collect();
        sorted.sort_unstable();
        let count = sorted.len();
        let mode = sorted
            .chunk_by(|a, b| a == b)
            .rev()
            .max_by_key(|run| run.len())?[0];
        let mean = sorted.iter().map(|&value| value as u128).sum::<u128>() as f64 / count as f64;
        let squares: f64 = sorted
            .iter()
            .map(|&value| (value as f64 - mean) * (value as f64 - mean))
            .sum();
        Some(Self {
            min: sorted[0],
            max: sorted[count - 1],
            mean,
            sd: (count > 1).then(|| (squares / (count - 1) as f64).sqrt()),
            mode,
            median: (sorted[(count - 1) / 2] as f64 + sorted[count / 2] as f64) / 2.0,
        })
    }

    /// The least value.
    pub fn min(&self) -> usize {
        self.min
    }

    /// The greatest value.
    pub fn max(&self) -> usize {
        self.max
    }

    /// The mean.
    pub fn mean(&self) -> f64 {
        self.mean
    }

    /// The sample standard deviation, which divides by n − 1; `None` for one value.
    pub fn sd(&self) -> Option<f64> {
        self.sd
    }

    /// The most common value; the least of them in a tie.
    pub fn mode(&self) -> usize {
        self.mode
    }

    /// The middle value, or the mean of the middle two.
    pub fn median(&self) -> f64 {
        self.median
    }
}

/// Newman's degree assortativity: the correlation, from −1 to 1, between the degrees at the two
/// ends of an edge. `None` if there are no edges, or all edge ends have one degree.
pub fn assortativity(graph: &Graph) -> Option<f64> {
    // Whole-number sums over edge ends are exact: with under 2^32 ends, none passes 2^126.
    let (mut ends, mut sum, mut squares, mut products) = (0i128, 0i128, 0i128, 0i128);
    for node in graph.nodes() {
        let degree = graph.degree(node) as i128;
        let around: u64 = graph
            .neighbors(node)
            .iter()
            .map(|&other| graph.degree(other) as u64)
            .sum();
        ends += degree;
        sum += degree * degree;
        squares += degree * degree * degree;
        products += degree * i128::from(around);
    }
    let variance = ends * squares - sum * sum;
    (variance != 0).then(|| (ends * products - sum * sum) as f64 / variance as f64)
}
