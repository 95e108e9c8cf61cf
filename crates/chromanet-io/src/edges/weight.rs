//! Which column holds the weight. The first of these that there is:
//!
//! 1. the options' column;
//! 2. a known [producer](super::producers)'s;
//! 3. the one column whose title names a confidence, or the kind of weight that the options give;
//! 4. with no titles, the one column of numbers after the ends.

use super::attributes;
use super::ends::named_twice;
use super::producers::{self, Producer};
use crate::error::quote;
use crate::number::{Decimal, are_tiny};
use crate::sink::Sink;
use crate::table::header::numbered_from;
use crate::table::{Table, titles};
use crate::weights::{Candidate, choose};
use crate::{Message, ReadOptions, Result, WeightKind};

#[derive(Clone, Debug)]
pub(super) enum Weight {
    None,
    Column(usize, Decimal),
    /// Under this name in the `{'weight': 0.5}` that networkx writes after the ends.
    Attribute(String),
}

impl Weight {
    pub(super) fn column(&self) -> Option<usize> {
        match *self {
            Self::Column(column, _) => Some(column),
            _ => None,
        }
    }
}

pub(super) fn find(
    table: &Table,
    ends: [usize; 2],
    producer: Option<&Producer>,
    options: &ReadOptions,
    sink: &mut Sink,
) -> Result<Weight> {
    let is_free = options.score_name.is_none()
        && options
            .weight_kind
            .is_none_or(|kind| kind == WeightKind::Confidence);
    let listed = producer.into_iter().flat_map(|producer| producer.weights);
    let listed = listed
        .filter_map(|name| producers::column(table, name))
        .find(|_| is_free);
    let is_unlabelled = table.titles.is_none() || numbered_from(table).is_some();
    let column = if let Some(columns) = &options.columns {
        let asked = columns
            .weight
            .as_ref()
            .map(|name| table.asked_for(name, "columns"));
        match asked.transpose()? {
            Some(column) if ends.contains(&column) => return Err(named_twice()),
            column => column,
        }
    } else if listed.is_some() || (producer.is_some() && is_unlabelled) {
        listed
    } else if is_unlabelled && attributes::follow_ends(table) {
        let name = attributes::weight_name(table, options, sink)?;
        return Ok(name.map_or(Weight::None, Weight::Attribute));
    } else if is_unlabelled && options.score_name.is_none() {
        by_place(table, ends, sink)?
    } else {
        by_title(table, ends, options, sink)?
    };
    let Some(column) = column else {
        return Ok(Weight::None);
    };
    let decimal = table.decimal(column);
    if let Some(found) = table
        .columns
        .get(column)
        .filter(|_| options.weight_kind.is_none())
    {
        let numbers = Vec::from_iter(found.values.iter().filter_map(|cell| decimal.read(cell)));
        let by_values = (is_unlabelled && are_tiny(&numbers)).then_some(WeightKind::PValue);
        if let Some(kind) = titles::kind_named(found.title).or(by_values) {
            sink.doubt_weights(kind.advice(&quote(&table.label(column))))?;
            return Ok(Weight::None);
        }
    }
    Ok(Weight::Column(column, decimal))
}

fn by_title(
    table: &Table,
    ends: [usize; 2],
    options: &ReadOptions,
    sink: &mut Sink,
) -> Result<Option<usize>> {
    // A column that is called the weight is one, even if its cells turn out not to be numbers.
    let mut columns = table.places(|c| {
        c.is_mostly_numeric() || (titles::plain(c.title) == "weight" && !c.values.is_empty())
    });
    columns.retain(|&c| !ends.contains(&c) && !table.is_index(c));
    let candidate = |&c: &usize| {
        let (title, values) = (table.columns[c].title, &table.columns[c].values);
        let is_always_one = values.iter().all(|cell| cell.parse() == Ok(1.0));
        Candidate {
            title,
            is_always_one,
        }
    };
    let chosen = choose(
        &Vec::from_iter(columns.iter().map(candidate)),
        options,
        sink,
    )?;
    Ok(chosen.map(|place| columns[place]))
}

fn by_place(table: &Table, ends: [usize; 2], sink: &mut Sink) -> Result<Option<usize>> {
    let last = ends[0].max(ends[1]);
    let is_candidate = |&c: &usize| {
        let column = &table.columns[c];
        let is_empty_third =
            c == 2 && column.values.is_empty() && table.rows.iter().any(|row| row.width() == 3);
        !ends.contains(&c)
            && (column.has_fractions()
                || (c > last && (column.is_mostly_numeric() || is_empty_third)))
    };
    let candidates = Vec::from_iter((0..table.columns.len()).filter(is_candidate));
    // Whole numbers are identifiers in `A 1 B 2`, and after other text, as in `A B binds 1234`.
    let is_identifier = |c: usize| {
        let follow_each = ends[1] > ends[0] + 1 && table.columns[ends[0] + 1].is_numeric();
        !table.columns[c].has_fractions() && (follow_each || c > last + 1)
    };
    match candidates[..] {
        [] => Ok(None),
        [only] if only > last => Ok(Some(only).filter(|&c| !is_identifier(c))),
        [first, ..] => {
            let doubt =
                "the table has no header to say which column is the weight; name it, as with ";
            let advice = Message::from(doubt) + table.setting(&[ends[0], ends[1], first]);
            sink.doubt_weights(advice + ", or take none with " + table.setting(&ends))?;
            Ok(None)
        }
    }
}
