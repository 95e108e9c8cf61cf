//! The correction for many tests. It works on logarithms, since a large complex can have a p-value
//! below the least `f64`.

/// Benjamini and Hochberg's q-values, for the least p-values of `tests` in all, in rising order.
/// The other tests are taken to have p = 1. Logarithms go in and come out.
pub(crate) fn ln_q_values(ln_p: impl Iterator<Item = f64>, tests: usize) -> Vec<f64> {
    let scaled = |(rank, ln_p): (usize, f64)| ln_p + (tests as f64 / (rank + 1) as f64).ln();
    let mut ln_q: Vec<f64> = ln_p.enumerate().map(scaled).collect();
    let mut least = 0.0;
    for ln_q in ln_q.iter_mut().rev() {
        least = ln_q.min(least);
        *ln_q = least;
    }
    ln_q
}
