//! A small neural network, and its numbers as text.

use std::fmt;

/// The units of the second hidden layer.
pub const SECOND: usize = 16;
/// An input counts as at most this many standard deviations from its mean, so that a network
/// unlike any in the fit cannot drive the output to an extreme.
const FARTHEST: f32 = 4.0;

/// A perceptron with `N` inputs and two hidden layers of rectified units, the first with `FIRST`.
#[derive(Clone, Debug, PartialEq)]
pub struct Perceptron<const N: usize, const FIRST: usize> {
    /// Each input's mean.
    pub means: [f32; N],
    /// The inverse of each input's standard deviation.
    pub scales: [f32; N],
    /// The three layers in turn. Each has a row for every input, then a row of biases.
    pub weights: Vec<f32>,
}

/// What each layer gives for one input.
#[derive(Clone, Debug)]
pub struct Activations<const N: usize, const FIRST: usize> {
    /// The standardized input.
    pub input: [f32; N],
    /// The first hidden layer.
    pub first: [f32; FIRST],
    /// The second.
    pub second: [f32; SECOND],
    /// The estimate, from 0 to 1.
    pub output: f32,
}

impl<const N: usize, const FIRST: usize> Perceptron<N, FIRST> {
    /// Where each layer's weights end.
    pub const ENDS: [usize; 3] = {
        let first = (N + 1) * FIRST;
        let second = first + (FIRST + 1) * SECOND;
        [first, second, second + SECOND + 1]
    };

    /// Runs the layers.
    #[inline]
    pub fn activations(&self, features: &[f32; N]) -> Activations<N, FIRST> {
        let mut input = *features;
        for ((value, mean), scale) in input.iter_mut().zip(&self.means).zip(&self.scales) {
            *value = ((*value - mean) * scale).clamp(-FARTHEST, FARTHEST);
        }
        let [one, two, _] = Self::ENDS;
        let first = layer(&self.weights[..one], &input).map(|sum| sum.max(0.0));
        let second = layer(&self.weights[one..two], &first).map(|sum| sum.max(0.0));
        let [logit] = layer(&self.weights[two..], &second);
        Activations {
            input,
            first,
            second,
            output: logistic(f64::from(logit)) as f32,
        }
    }

    pub(super) fn estimate(&self, features: &[f32; N]) -> f32 {
        self.activations(features).output
    }

    pub(super) fn parse(numbers: &mut impl Iterator<Item = f32>) -> Option<Self> {
        let mut take = |count| {
            (0..count)
                .map(|_| numbers.next())
                .collect::<Option<Vec<_>>>()
        };
        Some(Self {
            means: take(N)?.try_into().ok()?,
            scales: take(N)?.try_into().ok()?,
            weights: take(Self::ENDS[2])?,
        })
    }

    pub(super) fn write(&self, f: &mut fmt::Formatter<'_>, name: &str) -> fmt::Result {
        write_numbers(f, &format!("{name}: means"), &self.means)?;
        write_numbers(f, &format!("{name}: scales"), &self.scales)?;
        write_numbers(f, &format!("{name}: weights"), &self.weights)
    }
}

#[inline]
fn layer<const IN: usize, const OUT: usize>(weights: &[f32], input: &[f32; IN]) -> [f32; OUT] {
    let rows = weights.as_chunks::<OUT>().0;
    let mut sums = rows[IN];
    for (row, value) in rows.iter().zip(input) {
        for unit in 0..OUT {
            sums[unit] += row[unit] * value;
        }
    }
    sums
}

/// The chance that has these log odds.
fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + (-log_odds).exp())
}

fn write_numbers(f: &mut fmt::Formatter<'_>, title: &str, numbers: &[f32]) -> fmt::Result {
    writeln!(f, "# {title}")?;
    numbers.chunks(SECOND).try_for_each(|row| {
        let words: Vec<String> = row.iter().map(|number| format!("{number:.4}")).collect();
        writeln!(f, "{}", words.join(" "))
    })
}
