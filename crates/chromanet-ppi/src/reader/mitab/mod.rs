//! MITAB 2.5 to 2.8, and the forms of DIP, IntAct and iRefIndex.
//!
//! Rows are parsed on all threads, and become interactions in the file's order. Those that were
//! expanded from a complex wait until the end, and are then given as that complex.

mod batch;
mod field;
mod groups;
mod interactor;
mod layout;
mod memo;
mod record;
mod terms;

use std::sync::Arc;

use chromanet_graph::message::Setting;
use chromanet_io::{Result, SkipKind};

use self::batch::Batch;
use self::groups::Groups;
use self::interactor::{Known, Who};
use self::layout::CORE;
pub(super) use self::layout::{is_header, is_row};
use self::record::{Part, Record, Recorder};
use super::{Context, Parser};
use crate::{Interaction, Participant};
use chromanet_io::plumbing::Cells;
use chromanet_io::plumbing::Rows;

pub(super) struct Mitab {
    rows: Rows,
    batch: Batch,
    /// For the rows that are read one at a time.
    recorder: Recorder,
    joiner: Joiner,
    ended: bool,
}

/// Makes interactions of records, which must come in the file's order.
#[derive(Default)]
struct Joiner {
    known: Known,
    groups: Groups,
    last_id: String,
    /// How many unmarked rows had the id of the row above.
    unmarked: u64,
}

impl Joiner {
    /// The record's interaction, unless it is part of a complex. `ids` is its recorder's, and
    /// `row` is read only for new interactors.
    #[inline]
    fn add(
        &mut self,
        record: Record,
        ids: &str,
        row: &Cells,
        line: u64,
        context: &mut Context,
    ) -> Result<Option<Interaction>> {
        context.report.add_records(1);
        let mut participants = Vec::with_capacity(2);
        for (place, side) in record.sides.into_iter().enumerate() {
            let interactor = match side.who {
                Who::Nobody => None,
                Who::Met(index) => Some(Arc::clone(&context.interactors[index])),
                Who::New => self.known.meet(row, place, context)?,
            };
            participants.extend(interactor.map(|interactor| Participant {
                interactor,
                taxon: side.taxon,
                bait: side.is_bait,
                is_rna: false,
            }));
        }
        let ids = &ids[record.ids];
        let interaction = Interaction {
            id: (record.part != Part::Grouped && !ids.is_empty()).then(|| ids.into()),
            label: None,
            participants,
            types: record.types,
            score: record.score,
            negative: record.negative,
            genetic: record.genetic,
            lacks_evidence: false,
            bait_is_guessed: false,
            line,
        };
        match record.part {
            Part::Alone => {}
            Part::Unmarked => {
                self.unmarked += u64::from(!ids.is_empty() && ids == self.last_id);
                ids.clone_into(&mut self.last_id);
            }
            Part::Grouped => {
                let mut ids = ids.split('\0');
                let last = ids.next_back().unwrap_or_default();
                ids.for_each(|id| self.groups.add(id, interaction.clone()));
                self.groups.add(last, interaction);
                return Ok(None);
            }
        }
        Ok(Some(interaction))
    }
}

impl Mitab {
    pub(super) fn new(mut rows: Rows, context: &Context) -> Self {
        if is_header(&rows) {
            rows.drop_header();
        }
        Self {
            rows,
            batch: Batch::default(),
            recorder: Recorder::new(context),
            joiner: Joiner::default(),
            ended: false,
        }
    }

    /// Reads one row, and gives its interaction if it makes one. Sets `ended` if there is no row.
    #[inline]
    fn step(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        let ahead = match self.rows.unread_lines() {
            Some(text) => self.batch.next(text, &self.joiner.known, context)?,
            None => None,
        };
        let Some((row, piece)) = ahead else {
            self.ended = !self.rows.advance_evenly()?;
            return if self.ended {
                Ok(None)
            } else {
                self.current_row(context)
            };
        };
        self.rows.pass(row.width);
        let is_met = |record: &Record| record.sides.iter().all(|side| side.who != Who::New);
        if !row.record.as_ref().is_some_and(is_met) {
            self.rows.load(piece.line_of(&row), row.line);
        }
        match row.record {
            Some(record) => self
                .joiner
                .add(record, &piece.recorder.ids, &self.rows, row.line, context)
                .map_err(|error| error.at_line(row.line)),
            None => self.current_row(context),
        }
    }

    fn current_row(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        if is_header(&self.rows) && !is_row(&self.rows) {
            context
                .report
                .leave_out(SkipKind::NoData, "repeated header", 1);
            return Ok(None);
        }
        self.rows.check_width(CORE)?;
        let (rows, recorder) = (&self.rows, &mut self.recorder);
        recorder.ids.clear();
        let record = recorder.record(rows, &self.joiner.known, context);
        context.scores.absorb(&recorder.scores);
        record
            .and_then(|record| {
                self.joiner
                    .add(record, &recorder.ids, rows, rows.line(), context)
            })
            .map_err(|error| rows.locate(error))
    }
}

impl Parser for Mitab {
    fn records_each(&self) -> u64 {
        0
    }

    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        while !self.ended {
            if let Some(interaction) = self.step(context)? {
                return Ok(Some(interaction));
            }
        }
        self.rows.finish(&mut context.report);
        // The complexes that follow are the peak of memory.
        self.batch = Batch::default();
        let unmarked = std::mem::take(&mut self.joiner.unmarked);
        if unmarked > 0 {
            context.report.note(say![
                format!(
                    "{unmarked} rows have the interaction id of the row above, but are not marked \
                     as expanded, and were read as pairs; "
                ),
                Setting::new("regroup"),
                " joins such rows into complexes"
            ]);
        }
        Ok(self.joiner.groups.take())
    }
}
