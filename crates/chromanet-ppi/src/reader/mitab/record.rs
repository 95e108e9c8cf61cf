//! What one row says. Working that out changes nothing that rows share, so any thread can do it.

use std::ops::Range;
use std::sync::Arc;

use chromanet_graph::message::Setting;
use chromanet_io::plumbing::quote;
use chromanet_io::{Error, ErrorKind, Result};

use super::super::Context;
use super::super::scores::Scores;
use super::field::items;
use super::interactor::{Known, Who, first_id, taxon};
use super::layout::{CONFIDENCE, INTERACTION_IDS, Layout, METHOD, TAXON, TYPES, is_shuffled};
use super::terms::{Expanded, Terms, number};
use crate::InteractionType;
use crate::model::accession::is_placeholder;
use crate::model::{Score, is_complex};
use chromanet_io::plumbing::Cells;

#[derive(Clone, Copy)]
pub(super) struct Side {
    pub(super) who: Who,
    pub(super) taxon: Option<u32>,
    pub(super) is_bait: bool,
}

/// What a row is a part of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    /// It is not marked as the expansion of a complex.
    Unmarked,
    /// It is marked, but scores too low or has no id, and so stands alone.
    Alone,
    /// It belongs to a complex for each of its ids.
    Grouped,
}

pub(super) struct Record {
    pub(super) sides: [Side; 2],
    pub(super) types: Arc<[InteractionType]>,
    pub(super) score: Option<Score>,
    pub(super) genetic: bool,
    pub(super) negative: bool,
    pub(super) part: Part,
    /// Its interaction ids in [`Recorder::ids`], with zero bytes between them.
    pub(super) ids: Range<usize>,
}

/// Makes records of rows.
pub(super) struct Recorder {
    terms: Terms,
    pub(super) scores: Scores,
    /// The records' interaction ids, until the caller clears them.
    pub(super) ids: String,
    key: String,
}

impl Recorder {
    pub(super) fn new(context: &Context) -> Self {
        Self {
            terms: Terms::default(),
            scores: Scores {
                asked: context.scores.asked.clone(),
                names: Vec::new(),
            },
            ids: String::new(),
            key: String::new(),
        }
    }

    /// The record of a row that has all of MITAB 2.5's columns. An error has no place.
    #[inline]
    pub(super) fn record(
        &mut self,
        row: &Cells,
        known: &Known,
        context: &Context,
    ) -> Result<Record> {
        if is_shuffled(row) {
            let message = say![
                "the columns are not in MITAB's order, which has the taxa in 10 and 11; to read two of them as edges, name them with ",
                Setting::new("columns")
            ];
            return Err(Error::new(ErrorKind::Syntax, message));
        }
        let layout = Layout::of_width(row.len());
        let (expanded, negative) = (self.expanded(row, layout), Self::is_negative(row, layout)?);
        let (types, mut genetic) = self.terms.types(row.get(TYPES));
        if types.is_empty() {
            // MI:0254 is the method "genetic interference".
            genetic = items(row.get(METHOD)).next().and_then(number) == Some(254);
        }
        let score = self.score(row);
        let stand_in = (expanded == Expanded::Bipartite).then(|| Self::stand_in(row, layout));
        let who = known.both(row, context, &mut self.key);
        let sides = [0, 1].map(|side| Side {
            who: if Some(side) == stand_in {
                Who::Nobody
            } else {
                who[side]
            },
            taxon: taxon(row.get(TAXON + side)),
            is_bait: layout
                .roles
                .is_some_and(|c| self.terms.is_bait(row.get(c + side))),
        });
        let too_low = context
            .min_score
            .is_some_and(|least| score.as_ref().is_none_or(|score| score.value < least));
        let start = self.ids.len();
        let part = match stand_in
            .and_then(|side| first_id(row, side))
            .filter(|_| !too_low)
        {
            Some(complex) => {
                self.ids.push_str(complex.value);
                Part::Grouped
            }
            None if expanded == Expanded::No && !context.regroup => {
                self.push_ids(row, Part::Unmarked)
            }
            None if too_low => self.push_ids(row, Part::Alone),
            None => self.push_ids(row, Part::Grouped),
        };
        let ids = start..self.ids.len();
        Ok(Record {
            sides,
            types,
            score,
            genetic,
            negative,
            part,
            ids,
        })
    }

    /// Keeps the ids that a row of this part needs. Without one it cannot be grouped.
    fn push_ids(&mut self, row: &Cells, part: Part) -> Part {
        let mut ids = items(row.get(INTERACTION_IDS));
        let Some(first) = ids.next().filter(|id| !is_placeholder(id.value)) else {
            return if part == Part::Grouped {
                Part::Alone
            } else {
                part
            };
        };
        self.ids.push_str(first.value);
        if part == Part::Grouped {
            // A file that merges the evidence for a pair lists every interaction that holds it.
            for id in ids.filter(|id| id.database == first.database) {
                self.ids.extend(["\0", id.value]);
            }
        }
        part
    }

    fn score(&mut self, row: &Cells) -> Option<Score> {
        let mut best = None;
        for score in items(row.get(CONFIDENCE)) {
            let name = if score.database.is_empty() {
                "score"
            } else {
                score.database
            };
            self.scores.offer(&mut best, name, score.value);
        }
        best
    }

    fn is_negative(row: &Cells, layout: Layout) -> Result<bool> {
        let Some(cell) = row.value(layout.negative).filter(|&cell| cell != "false") else {
            return Ok(false);
        };
        let is_one_of =
            |words: [&str; 3], flag: &str| words.iter().any(|w| w.eq_ignore_ascii_case(flag));
        cell.split('|').try_fold(true, |all, flag| {
            if is_one_of(["false", "no", "0"], flag) || flag == "-" {
                Ok(false)
            } else if is_one_of(["true", "yes", "1"], flag) {
                Ok(all)
            } else {
                let message = format!("column 36, Negative, is {}, not true or false", quote(cell));
                Err(Error::new(ErrorKind::Syntax, message))
            }
        })
    }

    fn expanded(&mut self, row: &Cells, layout: Layout) -> Expanded {
        let early = row.get(CONFIDENCE);
        match self.terms.expanded(row.get(layout.expansion)) {
            // Some of IntAct's files have the term a column early, among the confidences.
            Expanded::No if early.starts_with("psi-mi") => self.terms.expanded(early),
            expanded => expanded,
        }
    }

    /// The side of a bipartite row that stands for the complex.
    fn stand_in(row: &Cells, layout: Layout) -> usize {
        let claim = |side: usize| {
            let term = layout
                .molecule_types
                .and_then(|c| items(row.get(c + side)).next());
            let term = term.and_then(number);
            let is_complex = term.is_some_and(is_complex)
                || first_id(row, side).is_some_and(|id| id.database == "complex");
            // A set of molecules stands in only where no complex does.
            (is_complex, term == Some(1304))
        };
        usize::from(claim(1) > claim(0))
    }
}
