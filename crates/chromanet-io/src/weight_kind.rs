//! What a file's weights mean.

use crate::{Message, Setting};

/// What a file's weights mean. A network's weights are confidences, so the other kinds are
/// converted, in a way that reverses their order.
///
/// ```
/// use chromanet_io::{ReadOptions, Source, WeightKind, read_graph};
///
/// let options = ReadOptions::new().with_weight_kind(WeightKind::Distance);
/// let network = read_graph(Source::bytes("a b 0.25\nb c 0.5\n"), &options)?.into_data();
/// assert_eq!(Vec::from_iter(network.weighted_edges().map(|edge| edge.2)), [0.75, 0.5]);
/// # Ok::<(), chromanet_io::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum WeightKind {
    /// A larger weight is a surer or stronger edge. It is kept as it is.
    Confidence,
    /// A distance or a cost `d`, from 0 up. If none is above 1 and some are below, it becomes
    /// `1 - d`. Otherwise it becomes `m / (m + d)`, where `m` is the median of those above 0.
    Distance,
    /// A p-value, a false discovery rate or an e-value `p`. It becomes `s / (s + 1)`, where `s` is
    /// `-log10(p)`: 0.1 becomes 0.5 and 1e-9 becomes 0.9. From 1 up it becomes 0.
    PValue,
}

chromanet_graph::named_choices!(WeightKind, "the weight kind", {
    Confidence => "confidence",
    Distance => "distance",
    PValue => "p-value",
});

impl WeightKind {
    pub(crate) fn setting(self) -> Setting {
        Setting::new("weight_kind").with_value(self)
    }

    /// What to say of numbers that seem to be of this kind, when no kind is set.
    pub(crate) fn advice(self, quoted_title: &str) -> Message {
        Message::from(format!(
            "{quoted_title} looks like a {self}, and so is no confidence; "
        )) + self.setting()
            + " converts it, and "
            + Self::Confidence.setting()
            + " takes it as it is"
    }

    /// The conversion to confidences that suits these values.
    pub(crate) fn conversion(self, mut values: Vec<f64>) -> impl Fn(f64) -> f64 {
        let mut median = None;
        if self == Self::Distance
            && (values.iter().any(|&d| d > 1.0) || values.iter().all(|&d| d == 1.0))
        {
            values.retain(|&d| d > 0.0);
            let middle = values.len() / 2;
            median = (!values.is_empty())
                .then(|| *values.select_nth_unstable_by(middle, f64::total_cmp).1);
        }
        move |value| match (self, median) {
            (Self::Confidence, _) => value,
            (Self::Distance, None) => 1.0 - value,
            (Self::Distance, Some(median)) => 1.0 / (1.0 + value / median),
            (Self::PValue, _) => 1.0 - 1.0 / (1.0 - value.min(1.0).log10()),
        }
    }
}
