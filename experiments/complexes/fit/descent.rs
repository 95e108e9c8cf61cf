//! Fits a perceptron by gradient descent on the cross-entropy, with Adam and decaying weights
//! (Loshchilov and Hutter 2019).

use chromanet::complex::fitting::{Perceptron, SECOND};
use chromanet::graph::random::Stream;

const BATCH: usize = 128;
/// The step size rises to this over the first [`WARM_UP`] batches, and then falls evenly to 0.
const RATE: f32 = 0.008;
const WARM_UP: f32 = 100.0;
/// The share of a weight that is lost in a step of size 1.
const DECAY: f32 = 0.1;
/// The draws from which the inputs' means and deviations are taken.
const STANDARD_DRAWS: usize = 20_000;

/// One thing to learn from.
pub(super) struct Sample<const N: usize> {
    pub(super) features: [f32; N],
    /// From 0 to 1.
    pub(super) target: f32,
    /// How often it is drawn, relative to the others of its network.
    pub(super) weight: f32,
}

/// About `count` samples in random order. Each group comes with its weight among the groups.
pub(super) fn drawn<'a, const N: usize>(
    groups: &'a [(f64, Vec<Sample<N>>)],
    count: usize,
    stream: &mut Stream,
) -> Vec<&'a Sample<N>> {
    let (total, mut draws) = (groups.iter().map(|group| group.0).sum::<f64>(), Vec::new());
    for (share, samples) in groups {
        let weight: f64 = samples.iter().map(|sample| f64::from(sample.weight)).sum();
        let (rate, mut due) = (count as f64 * share / total / weight, stream.unit());
        for sample in samples {
            due += rate * f64::from(sample.weight);
            draws.extend(std::iter::repeat_n(sample, due as usize));
            due = due.fract();
        }
    }
    stream.shuffle(&mut draws);
    draws
}

/// The perceptron after one pass over the draws.
pub(super) fn fitted<const N: usize, const FIRST: usize>(
    draws: &[&Sample<N>],
    stream: &mut Stream,
) -> Perceptron<N, FIRST> {
    let mut model = untrained(&draws[..draws.len().min(STANDARD_DRAWS)], stream);
    let count = model.weights.len();
    let (mut gradient, mut moments) = (vec![0.0; count], vec![(0.0f32, 0.0f32); count]);
    let batches = (draws.len() / BATCH) as f32;
    for (step, batch) in draws.chunks_exact(BATCH).enumerate() {
        batch
            .iter()
            .for_each(|sample| add_gradient(&model, sample, &mut gradient));
        let step = step as f32;
        let rate = RATE * (1.0 - step / batches) * ((step + 1.0) / WARM_UP).min(1.0);
        for ((weight, slope), (mean, square)) in model
            .weights
            .iter_mut()
            .zip(&mut gradient)
            .zip(&mut moments)
        {
            // The small terms keep an idle unit's moments from becoming subnormal, which is slow.
            *mean = 0.9 * *mean + 0.1 * *slope + 1e-12;
            *square = 0.99 * *square + 0.01 * *slope * *slope + 1e-12;
            *weight -= rate * (*mean / (square.sqrt() + 1e-4) + DECAY * *weight);
            *slope = 0.0;
        }
    }
    model
}

/// Random weights, on inputs that are standardized over these draws.
fn untrained<const N: usize, const FIRST: usize>(
    draws: &[&Sample<N>],
    stream: &mut Stream,
) -> Perceptron<N, FIRST> {
    let mean = |of: &dyn Fn(&[f32; N]) -> f32| {
        draws.iter().map(|sample| of(&sample.features)).sum::<f32>() / draws.len().max(1) as f32
    };
    let means: [f32; N] = std::array::from_fn(|input| mean(&|features| features[input]));
    let deviation =
        |input: usize| mean(&|features| (features[input] - means[input]).powi(2)).sqrt();
    let mut weights = Vec::new();
    for (end, inputs) in Perceptron::<N, FIRST>::ENDS
        .into_iter()
        .zip([N, FIRST, SECOND])
    {
        let bound = (3.0 / inputs as f32).sqrt();
        weights.resize_with(end, || (2.0 * stream.unit() as f32 - 1.0) * bound);
    }
    Perceptron {
        means,
        scales: std::array::from_fn(|input| 1.0 / (deviation(input) + 1e-4)),
        weights,
    }
}

fn add_gradient<const N: usize, const FIRST: usize>(
    model: &Perceptron<N, FIRST>,
    sample: &Sample<N>,
    gradient: &mut [f32],
) {
    let ([one, two, _], seen) = (
        Perceptron::<N, FIRST>::ENDS,
        model.activations(&sample.features),
    );
    let output = [seen.output - sample.target];
    let second = passed_back(&model.weights[two..], &seen.second, &output);
    let first = passed_back(&model.weights[one..two], &seen.first, &second);
    add_products(&mut gradient[two..], &seen.second, &output);
    add_products(&mut gradient[one..two], &seen.first, &second);
    add_products(&mut gradient[..one], &seen.input, &first);
}

/// The errors of a layer's rectified inputs, given those of its outputs.
fn passed_back<const IN: usize, const OUT: usize>(
    weights: &[f32],
    inputs: &[f32; IN],
    errors: &[f32; OUT],
) -> [f32; IN] {
    let rows = weights.as_chunks::<OUT>().0;
    std::array::from_fn(|input| match inputs[input] > 0.0 {
        true => rows[input]
            .iter()
            .zip(errors)
            .map(|(weight, error)| weight * error)
            .sum(),
        false => 0.0,
    })
}

fn add_products<const OUT: usize>(gradient: &mut [f32], inputs: &[f32], errors: &[f32; OUT]) {
    let with_bias = inputs.iter().chain(&[1.0]);
    for (row, input) in gradient.as_chunks_mut::<OUT>().0.iter_mut().zip(with_bias) {
        for unit in 0..OUT {
            row[unit] += input * errors[unit];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_gradient_equals_finite_differences() {
        let mut stream = Stream::new(0);
        let sample = |features, target| Sample {
            features,
            target,
            weight: 1.0,
        };
        let samples = [sample([0.3, 2.0], 0.9), sample([0.8, -1.0], 0.0)];
        let model: Perceptron<2, 32> = untrained(&samples.each_ref(), &mut stream);
        let mut gradient = vec![0.0; model.weights.len()];
        add_gradient(&model, &samples[0], &mut gradient);
        for (place, slope) in gradient.iter().enumerate() {
            let loss = |shift: f32| {
                let mut shifted = model.clone();
                shifted.weights[place] += shift;
                let output = shifted.activations(&samples[0].features).output;
                -0.9 * output.ln() - 0.1 * (1.0 - output).ln()
            };
            assert!(
                ((loss(1e-3) - loss(-1e-3)) / 2e-3 - slope).abs() < 5e-3,
                "weight {place}"
            );
        }
        assert!(gradient.iter().any(|slope| slope.abs() > 0.1));
    }
}
