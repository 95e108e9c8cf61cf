//! The weights on their way into a network: the least weight, their kind and their scale.

use std::sync::LazyLock;

use chromanet_graph::NetworkBuilder;
use chromanet_graph::message::{Message, Setting, WarningKind};

use crate::error::Origin;
use crate::{Error, ErrorKind, Report, Result, WeightKind};

/// The reason under which edges below the least weight are counted.
pub fn below_min_score() -> &'static Message {
    static REASON: LazyLock<Message> =
        LazyLock::new(|| Message::from("score below ") + Setting::new("min_score"));
    &REASON
}

pub(super) struct Weights {
    kind: Option<WeightKind>,
    /// Whether smaller is surer. The builder then holds each weight negated, so that the surest
    /// of an edge's repeats is still the largest.
    is_reversed: bool,
    /// The highest weight of the current text, if it has an edge. With no weights it is `-inf`.
    highest: Option<f64>,
    /// The same for each earlier text that has an edge.
    earlier: Vec<(Origin, f64)>,
    /// How many edges came with no weight.
    lacking: u64,
}

impl Weights {
    pub(super) fn new(kind: Option<WeightKind>) -> Self {
        Self {
            kind,
            is_reversed: kind.is_some_and(|kind| kind != WeightKind::Confidence),
            highest: None,
            earlier: Vec::new(),
            lacking: 0,
        }
    }

    /// Notes a weight, and gives it as the builder is to hold it.
    #[inline]
    pub(super) fn take(&mut self, weight: Option<f64>) -> Result<Option<f64>> {
        let value = weight.unwrap_or(f64::NEG_INFINITY);
        if self.highest.is_none_or(|highest| value > highest) {
            self.highest = Some(value);
        }
        match weight {
            Some(..0.0) if self.is_reversed => Err(self.negative(value)),
            Some(_) if self.is_reversed => Ok(Some(-value)),
            Some(_) => Ok(weight),
            None => {
                self.lacking += 1;
                Ok(None)
            }
        }
    }

    #[cold]
    fn negative(&self, weight: f64) -> Error {
        let kind = self.kind.unwrap_or(WeightKind::Distance);
        let found = format!("the weight {weight} is below 0, which no {kind} is; check ");
        let message = Message::from(found) + Setting::new("weight_kind");
        Error::new(ErrorKind::Inconsistent, message)
    }

    pub(super) fn end_text(&mut self, origin: &Origin) {
        let highest = self.highest.take();
        self.earlier.extend(highest.map(|w| (origin.clone(), w)));
    }

    /// Whether an edge of a finished text came with a weight.
    pub(super) fn has_any(&self) -> bool {
        self.earlier.iter().any(|text| text.1.is_finite())
    }

    /// Turns the builder's weights into confidences, and tells of texts that do not go together.
    pub(super) fn finish(self, builder: &mut NetworkBuilder, origin: &Origin, report: &mut Report) {
        let is_weighted = self.has_any();
        if let Some(doubt) = self.differing_scales() {
            report.warn(WarningKind::Weights, origin, doubt.clone());
            report
                .weight_doubt
                .get_or_insert((origin.clone(), 0, doubt.into()));
        } else if is_weighted && self.lacking > 0 {
            let count = self.lacking;
            report.note(format!(
                "edges with no weight, which get the lowest of the file: {count}"
            ));
        }
        match self.kind {
            Some(_) if !is_weighted => {
                let message = Setting::new("weight_kind") + " has no effect, as no weight was read";
                report.warn(WarningKind::IdleSetting, origin, message);
            }
            Some(kind) if self.is_reversed => {
                builder.merge_repeats();
                let convert =
                    kind.conversion(builder.weights_mut().map(|weight| -*weight).collect());
                builder.weights_mut().for_each(|w| *w = convert(-*w));
            }
            _ => {}
        }
    }

    fn differing_scales(&self) -> Option<String> {
        let by_weight = |a: &&(Origin, f64), b: &&(Origin, f64)| a.1.total_cmp(&b.1);
        let (small, low) = self.earlier.iter().min_by(by_weight)?;
        let (large, high) = self.earlier.iter().max_by(by_weight)?;
        let (small, large) = (small.name(), large.name());
        let ratio = if *low <= 1.0 { 2.0 } else { 10.0 };
        let differ = *high > 1.0 && *high >= ratio * low;
        let found = match (low.is_finite(), high.is_finite()) {
            (false, true) => {
                format!("{large} has weights, and {small} has none")
            }
            (true, true) if differ => {
                format!("weights reach {high} in {large}, but {low} in {small}")
            }
            _ => return None,
        };
        Some(format!(
            "the files' scores have different scales: {found}; read them apart, or rescale them"
        ))
    }
}
