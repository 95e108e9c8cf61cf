//! STRING's `protein.links` and `protein.physical.links`, plain, detailed or full.

use std::sync::Arc;

use chromanet_io::plumbing::quote;
use chromanet_io::{ErrorKind, Result};

use super::{Context, Parser};
use crate::model::Score;
use crate::model::accession::is_number;
use crate::{IdKind, Interaction, Interactor, Participant};
use chromanet_io::plumbing::Cells;
use chromanet_io::plumbing::Keep;
use chromanet_io::plumbing::Rows;

const SCALE: f64 = 1000.0;

pub(super) fn is_header(row: &Cells) -> bool {
    row.column(&["protein1"]).is_some()
        && row.column(&["protein2"]).is_some()
        && row.column(&["combined_score"]).is_some()
}

/// Whether the row has STRING's identifiers and whole scores, or is missing or cut short.
pub(super) fn is_link(row: &Cells, width: usize) -> bool {
    let is_id = |cell: &&str| parts(cell).is_some() && cell.parse::<f64>().is_err();
    // A spreadsheet or a data frame may have made a score `153.0`.
    let is_score = |cell: &str| {
        is_number(cell) || cell.parse().is_ok_and(|x: f64| x > 1.0 && x.fract() == 0.0)
    };
    row.len() < width
        || (row.iter().filter(is_id).count() == 2
            && row
                .iter()
                .all(|cell| is_id(&cell) || cell.is_empty() || is_score(cell)))
}

/// The taxon and the rest of an identifier such as `9606.ENSP00000000233`.
fn parts(id: &str) -> Option<(u32, &str)> {
    let (taxon, rest) = id.split_once('.')?;
    Some((taxon.parse().ok()?, rest))
}

pub(super) struct Links {
    rows: Rows,
    keep: Keep,
    ends: [usize; 2],
    score: usize,
    score_name: Arc<str>,
}

impl Links {
    pub(super) fn new(mut rows: Rows, context: &Context) -> Result<Self> {
        let score_name = context.scores.asked.as_deref().unwrap_or("combined_score");
        let ends = [rows.required(&["protein1"])?, rows.required(&["protein2"])?];
        let score = rows.required(&[score_name])?;
        rows.drop_header();
        rows.refuse_wider();
        Ok(Self {
            keep: Keep::new(&context.keep, &rows, true).map_err(|error| rows.locate(error))?,
            rows,
            ends,
            score,
            score_name: score_name.into(),
        })
    }

    fn participant(&self, column: usize, context: &mut Context) -> Result<Participant> {
        let Some(id) = self.rows.value(column) else {
            return Err(self.rows.error(ErrorKind::Syntax, "a protein is missing"));
        };
        let interactor = context.intern(id, || {
            let mut interactor = Interactor::with_accession(id);
            if let Some((taxon, rest)) = parts(id) {
                let is_ensembl = rest.starts_with("ENS") || rest.starts_with("FBpp");
                interactor.add_id(
                    if is_ensembl {
                        IdKind::Ensembl
                    } else {
                        IdKind::Locus
                    },
                    rest,
                );
                interactor.taxon = Some(taxon);
            }
            interactor
        });
        interactor
            .map(Participant::new)
            .map_err(|error| self.rows.locate(error))
    }
}

impl Parser for Links {
    fn next(&mut self, context: &mut Context) -> Result<Option<Interaction>> {
        let [a, b] = self.ends;
        loop {
            if !self.rows.advance_evenly()? {
                self.rows.finish(&mut context.report);
                return Ok(None);
            }
            self.rows.check_width(self.score.max(a).max(b) + 1)?;
            if self
                .keep
                .admits(&self.rows, &mut context.report)
                .map_err(|e| self.rows.locate(e))?
            {
                break;
            }
        }
        let cell = self.rows.get(self.score);
        let Some(value) = cell
            .parse()
            .ok()
            .filter(|value| (0.0..=SCALE).contains(value))
        else {
            let message = format!("the score {} is not a number from 0 to 1000", quote(cell));
            return Err(self.rows.error(ErrorKind::Syntax, message));
        };
        Ok(Some(Interaction {
            participants: vec![self.participant(a, context)?, self.participant(b, context)?],
            score: Some(Score {
                value,
                name: Arc::clone(&self.score_name),
                scale: Some(SCALE),
            }),
            lacks_evidence: value == 0.0,
            line: self.rows.line(),
            ..Interaction::default()
        }))
    }
}
