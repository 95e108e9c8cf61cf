//! The order in which every detector reports.

use chromanet_graph::Complex;

use crate::MIN_SIZE;

/// The distinct sets that are large enough: the highest score first, then the larger, then by
/// members. Equal sets must have equal scores.
pub(crate) fn ranked(complexes: impl IntoIterator<Item = Complex>) -> Vec<Complex> {
    ranked_from(MIN_SIZE, complexes)
}

/// As [`ranked`], with another least size.
pub(crate) fn ranked_from(
    size: usize,
    complexes: impl IntoIterator<Item = Complex>,
) -> Vec<Complex> {
    let mut complexes: Vec<Complex> = complexes
        .into_iter()
        .filter(|complex| complex.len() >= size)
        .collect();
    let score = |complex: &Complex| complex.score().unwrap_or(f64::NEG_INFINITY);
    complexes.sort_unstable_by(|a, b| {
        (score(b).total_cmp(&score(a)))
            .then(b.len().cmp(&a.len()))
            .then_with(|| a.members().cmp(b.members()))
    });
    complexes.dedup_by(|a, b| a.members() == b.members());
    complexes
}
