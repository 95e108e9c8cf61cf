//! Estimates a sparse Hessian by differences of the gradient, with one evaluation for each color
//! of a star coloring in place of one for each variable.

use chromanet::color::problems::{Derivative, Recovery, Scheme};
use chromanet::graph::Error;

const SIZE: usize = 1000;
const STEP: f64 = 1e-7;

/// The gradient of the sum of x₀·xᵢ² + xᵢ·xᵢ₊₁, for i from 1. Every variable meets the first.
fn gradient(x: &[f64]) -> Vec<f64> {
    let mut slopes = vec![0.0; SIZE];
    for i in 1..SIZE - 1 {
        slopes[0] += x[i] * x[i];
        slopes[i] += 2.0 * x[0] * x[i] + x[i + 1];
        slopes[i + 1] += x[i];
    }
    slopes
}

fn main() -> Result<(), Error> {
    let upper = (1..SIZE - 1).flat_map(|i| [(0, i), (i, i), (i, i + 1)]);
    let entries = upper.flat_map(|(i, j)| [(i, j), (j, i)]);
    let hessian = Derivative::new(Scheme::Star, SIZE, SIZE, entries)?;
    let recovery = Recovery::new(&hessian, hessian.greedy().coloring())?;

    // All of the above is done once. The rest is done at each point.
    let x = vec![3.0; SIZE];
    let base = gradient(&x);
    let times_hessian = |seed: Vec<f64>| -> Vec<f64> {
        let moved: Vec<f64> = x.iter().zip(seed).map(|(x, s)| x + STEP * s).collect();
        let changes = gradient(&moved).into_iter().zip(&base);
        changes.map(|(new, old)| (new - old) / STEP).collect()
    };
    let products: Vec<_> = recovery.column_seeds().map(times_hessian).collect();
    let values = recovery.recover(&products, &[])?;

    println!("{} evaluations for {SIZE} variables", products.len());
    for ((row, column), value) in hessian.entries().zip(values) {
        if row == 1 {
            println!("H[{row}, {column}] = {value:.3}");
        }
    }
    Ok(())
}
