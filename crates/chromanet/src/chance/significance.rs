//! When a difference from the copies counts.

use chromanet_graph::message::{Warning, WarningKind};
use chromanet_graph::words::{count, percent};

/// The level at which a one-sided p-value counts.
pub(crate) const LEVEL: f64 = 0.05;
/// Copies that changed a smaller share of the edges are mostly the network itself.
pub(crate) const LEAST_CHANGE: f64 = 0.3;

/// How a figure of the network, such as its number of colors, compares with its copies'.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Serialize),
    serde(rename_all = "snake_case")
)]
#[non_exhaustive]
pub enum Verdict {
    /// It is lower, at p < 0.05 from every start.
    Fewer,
    /// It is higher, at p < 0.05 from every start.
    More,
    /// No start shows a difference.
    NoDifference,
    /// The test cannot tell: there are too few copies, they hardly differ from the network, the
    /// starts disagree, or the bounds of the searches are too far apart.
    Undecided,
}

pub(crate) fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values
        .into_iter()
        .fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// The sample standard deviation; `None` with fewer than two values.
pub(crate) fn sd(values: &[f64]) -> Option<f64> {
    let mean = mean(values.iter().copied()).filter(|_| values.len() > 1)?;
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    Some((squares / (values.len() - 1) as f64).sqrt())
}

/// The Monte Carlo p-value, in which the network counts as one more copy.
pub(crate) fn p_value(as_extreme: usize, copies: usize) -> f64 {
    (as_extreme + 1) as f64 / (copies + 1) as f64
}

/// A p-value to two digits.
pub(crate) fn p_in_words(p: f64) -> String {
    let digits = 1 + (-p.log10()).ceil().max(1.0) as usize;
    format!("p = {p:.digits$}")
}

/// What weakens a test. `chains` has, for each start of the copies, their number
/// and the mean share of the edges that they changed.
pub(crate) fn weaknesses(
    test: &str,
    chains: &[(usize, Option<f64>)],
    discarded: usize,
) -> Vec<Warning> {
    let mut warnings = Vec::new();
    let least_change = chains.iter().filter_map(|chain| chain.1).reduce(f64::min);
    if let Some(share) = least_change.filter(|&share| share < LEAST_CHANGE) {
        warnings.push(format!(
            "the copies hardly differ from the network ({} of edges changed on average), so the {test} can show little",
            percent(share)
        ));
    }
    if discarded > 0 {
        warnings.push(format!(
            "left out of the {test}: {} that never reached the network's number of triangles",
            count(discarded, "copy")
        ));
    }
    if chains.iter().any(|chain| p_value(0, chain.0) >= LEVEL) {
        let needed = 20 * chains.len();
        warnings.push(format!(
            "the {test} has too few copies to reach p < {LEVEL}; that takes {needed}"
        ));
    }
    let typed = |text| Warning::new(WarningKind::Shortfall, text);
    warnings.into_iter().map(typed).collect()
}
