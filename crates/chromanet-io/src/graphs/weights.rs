//! The attributes of the edges that may be their weight, in GraphML, GML and JSON.

use std::collections::HashMap;

use crate::number::{Decimal, is_number};
use crate::sink::Sink;
use crate::table::titles::weight_rank;
use crate::weights::{Candidate, choose};
use crate::{ReadOptions, Result, WeightKind};

/// So many names keep their rank, which saves working it out for each edge.
const REMEMBERED: usize = 1000;
/// So many attributes are kept until the document ends.
const KEPT: usize = 32;

pub(super) struct Weights {
    asked: Option<String>,
    ranks: HashMap<String, Option<usize>>,
    /// Each attribute's value for the edges up to the last that has one. NaN stands for none.
    columns: Vec<(String, Vec<f64>)>,
}

impl Weights {
    pub(super) fn new(options: &ReadOptions) -> Self {
        Self {
            asked: options.score_name.clone(),
            ranks: HashMap::new(),
            columns: Vec::new(),
        }
    }

    /// How surely an attribute of this name is the weight, if it may be: 0 is surest.
    pub(super) fn rank(&mut self, name: &str) -> Option<usize> {
        if let Some(&rank) = self.ranks.get(name) {
            return rank;
        }
        let is_asked = self
            .asked
            .as_ref()
            .is_some_and(|asked| asked.eq_ignore_ascii_case(name));
        let rank = is_asked
            .then_some(0)
            .or(weight_rank(name, Some(WeightKind::Confidence)));
        if self.ranks.len() < REMEMBERED {
            self.ranks.insert(name.to_owned(), rank);
        }
        rank
    }

    /// Keeps the numbers among an edge's attributes. Only `weight` itself must be one.
    pub(super) fn note<'a>(
        &mut self,
        edge: usize,
        attributes: impl Iterator<Item = (&'a str, &'a str)>,
    ) -> Result<()> {
        for (name, value) in attributes {
            if self.rank(name).is_none()
                || !(is_number(value) || name.eq_ignore_ascii_case("weight"))
            {
                continue;
            }
            let Some(number) = Decimal::Point.weight(value)? else {
                continue;
            };
            let known = self.columns.iter().position(|column| column.0 == name);
            if known.is_none() && self.columns.len() < KEPT {
                self.columns.push((name.to_owned(), Vec::new()));
            } else if known.is_none() {
                continue;
            }
            let place = known.unwrap_or(self.columns.len() - 1);
            let values = &mut self.columns[place].1;
            values.resize(edge, f64::NAN);
            values.push(number);
        }
        Ok(())
    }

    /// The values of the attribute that is the weight.
    pub(super) fn finish(mut self, sink: &mut Sink) -> Result<Vec<f64>> {
        let candidates = Vec::from_iter(self.columns.iter().map(|(title, values)| Candidate {
            title,
            is_always_one: values.iter().all(|&value| value == 1.0 || value.is_nan()),
        }));
        let Some(place) = choose(&candidates, &sink.options().clone(), sink)? else {
            return Ok(Vec::new());
        };
        let (name, values) = self.columns.swap_remove(place);
        sink.report().weight.get_or_insert(name);
        Ok(values)
    }
}
