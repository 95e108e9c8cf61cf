//! Tables of raw pull-downs: which columns beside the bait and the prey tell of a run.
//!
//! A table is raw if it names baits, has counts or marks its controls, and has no column of scores.
//! The options may say so of any other table of baits.

use super::producers::Producer;
use crate::error::quote;
use crate::number::{Decimal, is_missing};
use crate::sink::{Mark, Sighting, Sink};
use crate::table::header::numbered_from;
use crate::table::{Cells, Table, titles};
use crate::{Error, ErrorKind, Expansion, Message, ReadOptions, Result, Setting};

#[derive(Clone, Debug)]
pub(super) struct Raw {
    /// Which of the two ends is the bait. Where it is a run that no bait is given for, `has_baits`
    /// is false.
    bait: usize,
    has_baits: bool,
    /// The columns that, with the bait, tell one run from another. The first names the run.
    runs: Vec<usize>,
    count: Option<(usize, Decimal)>,
    length: Option<(usize, Decimal)>,
    /// The columns that may mark controls, and whether each answers yes or no.
    marks: Vec<(usize, bool)>,
}

/// The ends of a table whose preys are titled just `protein` or the like, beside a bait and counts.
/// If it is to be scored, it needs no counts, and a run will do for the bait.
pub(super) fn ends(table: &Table, options: &ReadOptions) -> Option<[usize; 2]> {
    let is_asked = options.expansion == Some(Expansion::Scored);
    let titled = |test: fn(&str) -> bool| table.places(|column| test(column.title));
    let has_counts = !titled(|title| titles::count_rank(title).is_some()).is_empty();
    let (baits, runs) = (titled(titles::names_baits), titled(titles::names_runs));
    let first = baits.first().or(runs.first().filter(|_| is_asked))?;
    let mut preys = titled(|title| titles::names_nodes(title) || titles::plain(title) == "prey");
    preys.retain(|&c| !table.is_index(c));
    match preys[..] {
        [prey] if is_asked || has_counts => Some([*first, prey]),
        _ => None,
    }
}

impl Raw {
    /// `None` if the table is to be read as edges. `bait` is the end that it says is the bait.
    pub(super) fn find(
        table: &Table,
        (ends, bait): ([usize; 2], Option<usize>),
        producer: Option<&Producer>,
        options: &ReadOptions,
        sink: &mut Sink,
    ) -> Result<Option<Self>> {
        let is_asked = options.expansion == Some(Expansion::Scored);
        let is_wanted = is_asked || !options.controls.is_empty();
        let is_bare = table.titles.is_none() || numbered_from(table).is_some();
        let others = |test: &dyn Fn(&str) -> bool| {
            let mut places = table.places(|c| test(c.title) && !c.values.is_empty());
            places.retain(|c| !ends.contains(c));
            places
        };
        let listed = producer.map_or(&[][..], |producer| producer.raw);
        let listed = |role: usize| {
            listed
                .get(role)
                .copied()
                .filter(|&c| c < table.columns.len())
        };
        let is_run = |&c: &usize| {
            table
                .columns
                .get(c)
                .is_some_and(|c| titles::names_runs(c.title))
        };

        let has_fractions = |c: usize| table.columns.get(c).is_some_and(|c| c.has_fractions());
        let is_scored = match &options.columns {
            Some(_) => false,
            None if is_bare => listed(0).is_none() && (2..table.columns.len()).any(has_fractions),
            None => !others(&titles::names_a_result).is_empty(),
        };
        let is_first = options.columns.is_some() || (is_bare && !is_scored) || is_run(&ends[0]);
        let bait = bait.or((is_wanted && is_first).then_some(0));
        let has_weight_settings = options.columns.is_some()
            || options.score_name.is_some()
            || options.min_score.is_some()
            || options.weight_kind.is_some();
        let bait = match bait {
            Some(bait) if is_asked || (!is_scored && (is_wanted || !has_weight_settings)) => bait,
            _ if is_wanted => return Err(not_raw(table, ends, is_asked)),
            _ => return Ok(None),
        };

        let asked = options.columns.as_ref().map(|columns| &columns.weight);
        let counts = match asked {
            Some(name) => {
                (name.iter().map(|name| table.asked_for(name, "columns"))).collect::<Result<_>>()?
            }
            None if is_bare => {
                let third = (table.columns.get(2)).is_some_and(|c| c.is_mostly_numeric());
                Vec::from_iter(listed(1).or((is_wanted && third && ends == [0, 1]).then_some(2)))
            }
            None => {
                let rank = |&c: &usize| titles::count_rank(table.columns[c].title);
                let mut counts = others(&|title| titles::count_rank(title).is_some());
                counts.retain(|&c| table.columns[c].is_mostly_numeric());
                let best = counts.iter().map(rank).min();
                Vec::from_iter(counts.into_iter().filter(|c| Some(rank(c)) == best))
            }
        };
        if counts.iter().any(|c| ends.contains(c)) {
            return Err(super::ends::named_twice());
        }
        let mut runs = others(&titles::names_runs);
        runs.extend(listed(0).filter(|c| !ends.contains(c)));
        runs.sort_by_key(|&c| titles::plain(table.columns[c].title).contains("rep"));
        let length = listed(2).or(others(&titles::names_lengths).first().copied());
        let marks = others(&|title| titles::marks_controls(title).is_some());
        let asks = |c: usize| {
            (
                c,
                titles::marks_controls(table.columns[c].title) == Some(true),
            )
        };
        let mut marks = Vec::from_iter(marks.into_iter().map(asks));
        marks.retain(|&(c, asks)| {
            !asks
                || table.columns[c]
                    .distinct
                    .iter()
                    .all(|cell| Mark::of(cell) != Mark::Other)
        });
        if !is_wanted && counts.is_empty() && !marks.iter().any(|mark| mark.1) {
            return Ok(None);
        }
        if let [first, second, ..] = counts[..] {
            let [a, b] = [first, second].map(|c| quote(&table.label(c)));
            let doubt = format!(
                "both {a} and {b} hold counts; give each run its own rows, or choose one with "
            );
            let choice = table.setting(&[ends[bait], ends[1 - bait], first]);
            sink.doubt_counts(
                table.start.line,
                Message::from(doubt) + choice + " and " + Expansion::Scored.setting(),
            )?;
        }
        let with_decimal = |c: usize| (c, table.decimal(c));
        let raw = Self {
            bait,
            has_baits: !is_run(&ends[bait]),
            runs,
            count: counts.first().copied().map(with_decimal),
            length: length.filter(|_| !counts.is_empty()).map(with_decimal),
            marks,
        };
        sink.begin_runs(raw.count.is_some(), raw.in_words(table));
        Ok(Some(raw))
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = usize> {
        let numbers = self.count.iter().chain(&self.length).map(|found| found.0);
        (self.runs.iter().copied().chain(numbers)).chain(self.marks.iter().map(|mark| mark.0))
    }

    fn in_words(&self, table: &Table) -> String {
        let label = |&c: &usize| table.label(c);
        let mut parts = vec![match &self.runs[..] {
            [] if self.has_baits => "one run for each bait".to_owned(),
            [] => "runs with no bait".to_owned(),
            runs => format!(
                "runs by {}",
                Vec::from_iter(runs.iter().map(label)).join(" and ")
            ),
        }];
        parts.push(match self.count {
            Some((column, _)) => format!("counts in {}", label(&column)),
            None => "no counts".to_owned(),
        });
        parts.extend(
            self.length
                .map(|(c, _)| format!("lengths in {}", label(&c))),
        );
        format!("pull-downs: {}", parts.join(", "))
    }

    /// Hands the sink a row with these ends.
    pub(super) fn add(
        &self,
        ends: [&str; 2],
        cells: &Cells,
        line: u64,
        sink: &mut Sink,
    ) -> Result<()> {
        let mut number = |what: &str, (column, decimal): (usize, Decimal), least: f64| {
            let cell = cells.get(column);
            let fault = match decimal.read(cell) {
                Some(number) if number >= least => return Ok(Some(number)),
                Some(_) if least == 0.0 => format!(
                    "{} is negative; give raw counts, not logarithms or ratios",
                    quote(cell)
                ),
                Some(_) => format!("{} is not above 0; correct it", quote(cell)),
                None if is_missing(cell) && least > 0.0 => return Ok(None),
                None if is_missing(cell) => {
                    "is missing; write 0 if the prey was not found".to_owned()
                }
                None => format!("{} is not a plain number; correct it", quote(cell)),
            };
            let advice = ", or take every prey for a partner with ";
            let message =
                Message::from(format!("the {what} {fault}{advice}")) + Expansion::Spoke.setting();
            sink.doubt_counts(line, message).map(|()| None)
        };
        let count = self
            .count
            .map(|column| number("count", column, 0.0))
            .transpose()?;
        let length = self
            .length
            .map(|column| number("length", column, f64::MIN_POSITIVE));
        let sighting = Sighting {
            group: ends[self.bait],
            is_bait: self.has_baits,
            run: self.runs.iter().map(|&c| cells.get(c)).collect(),
            marks: (self
                .marks
                .iter()
                .map(|&(c, asks)| (Mark::of(cells.get(c)), asks)))
            .collect(),
            prey: ends[1 - self.bait],
            count: count.flatten().unwrap_or(1.0),
            length: length.transpose()?.flatten(),
            line,
        };
        sink.record_sighting(&sighting);
        Ok(())
    }
}

fn not_raw(table: &Table, ends: [usize; 2], is_asked: bool) -> Error {
    let setting = match is_asked {
        true => Expansion::Scored.setting(),
        false => Setting::new("controls"),
    };
    let advice = Message::from(setting)
        + " is for raw pull-downs, so leave it out, or name the bait, the prey and any count, as with "
        + table.setting(&ends);
    let cause = "the table has scores already, or does not say which end is the bait";
    table.refusal(ErrorKind::InvalidOption, cause, advice)
}
