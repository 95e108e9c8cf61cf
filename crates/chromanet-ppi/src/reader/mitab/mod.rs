//! MITAB 2.5 to 2.8, and the forms of DIP, IntAct and iRefIndex.

mod field;
mod groups;
mod interactor;
mod layout;

use std::sync::Arc;

use chromanet_io::plumbing::quote;
use chromanet_io::{ErrorKind, Result};

use self::field::items;
use self::groups::Groups;
use self::interactor::{first_id, number, participant};
use self::layout::{CONFIDENCE, CORE, INTERACTION_IDS, Layout, METHOD, TYPES};
pub(super) use self::layout::{is_header, is_row};
use super::rows::Rows;
use super::{Context, Parser};
use crate::model::accession::is_placeholder;
use crate::{Interaction, InteractionType};

/// How a row came from a complex.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Expanded {
    No,
    /// As a spoke, or a pair of a matrix.
    Pair,
    /// As a member beside a stand-in for the complex itself.
    Bipartite,
}

/// The types of the last row, which the next one usually has too.
#[derive(Default)]
struct Types {
    field: String,
    list: Arc<[InteractionType]>,
    genetic: bool,
}

impl Types {
    fn update(&mut self, field: &str) {
        if field != self.field {
            field.clone_into(&mut self.field);
            let types = items(field).map(|term| match (number(term), term.text) {
                (None, "") => InteractionType::new(None, term.value),
                (number, name) => InteractionType::new(number, name),
            });
            self.list = types.collect();
            self.genetic = InteractionType::are_genetic(&self.list);
        }
    }
}

pub(super) struct Mitab {
    types: Types,
    rows: Rows,
    groups: Groups,
    key: String,
    last_id: String,
    /// How many unmarked rows had the id of the row above.
    unmarked: u64,
    ended: bool,
}

impl Mitab {
    pub(super) fn new(mut rows: Rows) -> Self {
        if is_header(&rows) {
            rows.drop_header();
        }
        Self {
            rows,
            types: Types::default(),
            groups: Groups::default(),
            key: String::new(),
            last_id: String::new(),
            unmarked: 0,
            ended: false,
        }
    }

    /// The row's interaction, unless it is part of a complex.
    fn row(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        self.rows.check_width(CORE)?;
        context.report.file.add_records(1);
        let layout = Layout::of_width(self.rows.len());
        let expanded = self.expanded(layout);
        self.types.update(self.rows.cell(TYPES));
        let mut row = self.evidence(layout, context)?;
        let stand_in = (expanded == Expanded::Bipartite).then(|| self.stand_in(layout));
        for side in (0..2).filter(|&side| Some(side) != stand_in) {
            row.participants.extend(participant(
                &self.rows,
                side,
                layout,
                &mut self.key,
                context,
            )?);
        }
        let too_low = context
            .min_score
            .is_some_and(|least| row.score().is_none_or(|s| s < least));
        if let Some(id) = stand_in
            .and_then(|side| first_id(&self.rows, side))
            .filter(|_| !too_low)
        {
            self.groups.add(id.value, row);
        } else if expanded == Expanded::No && !context.regroup {
            let id = row.id().unwrap_or_default();
            self.unmarked += u64::from(!id.is_empty() && id == self.last_id);
            id.clone_into(&mut self.last_id);
            return Ok(Some(row));
        } else if too_low || row.id.is_none() {
            return Ok(Some(row));
        } else {
            // A file that merges the evidence for a pair lists every interaction that holds it.
            let mut ids = items(self.rows.cell(INTERACTION_IDS)).peekable();
            row.id = None;
            let database = ids.peek().map(|id| id.database);
            for id in ids.filter(|id| Some(id.database) == database) {
                self.groups.add(id.value, row.clone());
            }
        }
        Ok(None)
    }

    /// All that the row says, but for its participants.
    fn evidence(&self, layout: Layout, context: &mut Context) -> Result<Interaction> {
        let row = &self.rows;
        let id = items(row.cell(INTERACTION_IDS))
            .next()
            .filter(|id| !is_placeholder(id.value));
        let mut interaction = Interaction {
            id: id.map(|id| id.value.into()),
            participants: Vec::with_capacity(2),
            negative: self.is_negative(layout)?,
            line: row.line(),
            ..Interaction::default()
        };
        (interaction.types, interaction.genetic) =
            (Arc::clone(&self.types.list), self.types.genetic);
        if interaction.types.is_empty() {
            // MI:0254 is the method "genetic interference".
            interaction.genetic = items(row.cell(METHOD)).next().and_then(number) == Some(254);
        }
        for score in items(row.cell(CONFIDENCE)) {
            let name = if score.database.is_empty() {
                "score"
            } else {
                score.database
            };
            context.offer_score(&mut interaction.score, name, score.value);
        }
        Ok(interaction)
    }

    fn is_negative(&self, layout: Layout) -> Result<bool> {
        let Some(cell) = self.rows.value(layout.negative) else {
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
                Err(self.rows.error(ErrorKind::Syntax, message))
            }
        })
    }

    fn expanded(&self, layout: Layout) -> Expanded {
        // Some of IntAct's files have the term a column early, among the confidences.
        let early = Some(self.rows.cell(CONFIDENCE)).filter(|cell| cell.starts_with("psi-mi"));
        let terms = items(self.rows.cell(layout.expansion)).chain(items(early.unwrap_or("")));
        for term in terms {
            let says = |word: &str| {
                let starts = |part: &str| {
                    part.get(..word.len())
                        .is_some_and(|s| s.eq_ignore_ascii_case(word))
                };
                starts(term.value) || starts(term.text)
            };
            match number(term) {
                Some(1060 | 1061) => return Expanded::Pair,
                Some(1062) => return Expanded::Bipartite,
                _ if says("spoke") || says("matrix") => return Expanded::Pair,
                _ if says("bipartite") => return Expanded::Bipartite,
                _ => {}
            }
        }
        Expanded::No
    }

    /// The side of a bipartite row that stands for the complex.
    fn stand_in(&self, layout: Layout) -> usize {
        let is_complex = |side: usize| {
            let term = layout
                .molecule_types
                .and_then(|c| items(self.rows.cell(c + side)).next());
            matches!(term.and_then(number), Some(314 | 315 | 317))
                || first_id(&self.rows, side).is_some_and(|id| id.database == "complex")
        };
        usize::from(!is_complex(0) && is_complex(1))
    }
}

impl Parser for Mitab {
    fn records_each(&self) -> u64 {
        0
    }

    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        while !self.ended && self.rows.advance()? {
            if is_header(&self.rows) && !is_row(&self.rows) {
                context.report.skip("repeated header", 1);
            } else if let Some(row) = self.row(context).map_err(|e| self.rows.locate(e))? {
                return Ok(Some(row));
            }
        }
        if !std::mem::replace(&mut self.ended, true) && self.unmarked > 0 {
            context.report.note(format!(
                "{} rows have the interaction id of the row above, but are not marked as \
                 expanded, and were read as pairs; --regroup joins such rows into complexes",
                self.unmarked
            ));
        }
        Ok(self.groups.take())
    }
}
