//! How often predictions match, by their score.

use std::collections::BTreeMap;

/// The predictions whose scores lie in one range.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
pub struct Band {
    from: f64,
    to: f64,
    count: usize,
    share: f64,
}

impl Band {
    /// The least score that it takes.
    pub fn from(&self) -> f64 {
        self.from
    }

    /// Where the next band starts. Only the highest band takes a score equal to this.
    pub fn to(&self) -> f64 {
        self.to
    }

    /// The number of predictions, at least 1.
    pub fn count(&self) -> usize {
        self.count
    }

    /// The share of them that match a known complex.
    pub fn share(&self) -> f64 {
        self.share
    }
}

/// The bands that hold a prediction, the lowest first. Each prediction is its finite score and
/// whether it matches.
pub(crate) fn bands(predictions: &[(f64, bool)]) -> Vec<Band> {
    let reach = (predictions.iter()).fold(1.0, |reach, (score, _)| score.abs().max(reach));
    let top = round_up(reach);
    // Dividing last gives 0.3 where three times 0.1 would not.
    let edge = |tenth: i32| f64::from(tenth) * top / 10.0;
    let mut tallies = BTreeMap::<i32, (usize, usize)>::new();
    for &(score, is_match) in predictions {
        let tenth = (-10..10).rfind(|&tenth| edge(tenth) <= score);
        let (count, matches) = tallies.entry(tenth.unwrap_or(-10)).or_default();
        *count += 1;
        *matches += usize::from(is_match);
    }
    let band = |(tenth, (count, matches)): (i32, (usize, usize))| Band {
        from: edge(tenth),
        to: edge(tenth + 1),
        count,
        share: matches as f64 / count as f64,
    };
    tallies.into_iter().map(band).collect()
}

/// The first of 1, 2, 5, 10, 20 and so on that is at least `value`.
fn round_up(value: f64) -> f64 {
    let powers = std::iter::successors(Some(1.0), |power| Some(power * 10.0));
    let mut round = powers.flat_map(|power| [power, 2.0 * power, 5.0 * power]);
    round.find(|&round| round >= value).unwrap_or(value)
}
