//! Which columns hold the ends of an edge. The first of these that there is:
//!
//! 1. the options' columns;
//! 2. a known [producer](super::producers)'s;
//! 3. the one pair of usual titles, if no other pair of names competes;
//! 4. the first two, if there are no titles and only numbers follow them;
//! 5. the one pair of columns that share names, or the only two columns of names.

use super::lookalike;
use super::producers::{self, Producer};
use super::raw;
use crate::table::header::{end_pairs, numbered_from};
use crate::table::lists::{self, is_list, parts};
use crate::table::titles::{self, is_relation};
use crate::table::{Column, Table};
use crate::{Error, ErrorKind, IdKind, Message, ReadOptions, Result, Setting};

/// How two columns hold the ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    /// A name each.
    Pair,
    /// A name each, of the kind that the options ask for. Where one is missing, these have another.
    PairOr([usize; 2]),
    /// A name, and its partners with this mark between them.
    Partners(char),
    /// `A (pp) B` in the first, and `pp` in the second.
    Joined,
}

type Ends = [usize; 2];

pub(super) fn find(
    table: &Table,
    producer: Option<&Producer>,
    options: &ReadOptions,
) -> Result<(Ends, Form)> {
    if let Some(columns) = &options.columns {
        let [a, b] = columns
            .ends
            .each_ref()
            .map(|name| table.asked_for(name, "columns"));
        let ends = [a?, b?];
        if ends[0] == ends[1] {
            return Err(named_twice());
        }
        return Ok((ends, form(table, ends)));
    }
    let choices = match producer {
        Some(producer) => of_producer(table, producer),
        None => titled(table)?,
    };
    let Some(&(usual, _)) = choices.first() else {
        if let Some(ends) = joined(table) {
            return Ok((ends, Form::Joined));
        }
        if let Some(ends) = raw::ends(table, options) {
            return Ok((ends, Form::Pair));
        }
        let found = untitled(table);
        if options.format.is_none() {
            lookalike::refuse(table, found.as_ref().ok().copied())?;
        }
        let ends = found?;
        return Ok((ends, form(table, ends)));
    };
    let asked = options.id_kind.filter(|&kind| kind != IdKind::Primary);
    Ok(
        match choices.iter().find(|choice| Some(choice.1) == asked) {
            Some(&(ends, _)) => (ends, Form::PairOr(usual)),
            None => (usual, form(table, usual)),
        },
    )
}

pub(super) fn named_twice() -> Error {
    let message = Setting::new("columns") + " names one column twice";
    Error::new(ErrorKind::InvalidOption, message)
}

/// A producer's pairs. Where they have one first column, one that shares its names comes first.
fn of_producer(table: &Table, producer: &Producer) -> Vec<(Ends, IdKind)> {
    let place = |name| producers::column(table, name);
    let found =
        |&([a, b], kind): &([&'static str; 2], IdKind)| Some(([place(a)?, place(b)?], kind));
    let mut pairs = Vec::from_iter(producer.ends.iter().filter_map(found));
    if pairs.iter().all(|pair| pair.0[0] == pairs[0].0[0]) {
        let shared = |[a, b]: Ends| {
            table.columns[a]
                .distinct
                .intersection(&table.columns[b].distinct)
                .count()
        };
        pairs.sort_by_key(|pair| std::cmp::Reverse(shared(pair.0)));
    }
    pairs
}

/// The pair of usual titles, and then the same ends under other identifiers.
fn titled(table: &Table) -> Result<Vec<(Ends, IdKind)>> {
    let mut pairs = table.titles.as_ref().map(end_pairs).unwrap_or_default();
    pairs.retain(|pair| pair.0.iter().all(|&c| c < table.columns.len()));
    let are_text = |ends: Ends| ends.iter().all(|&c| table.columns[c].is_text());
    let mut kinds = Vec::from_iter(pairs.iter().map(|pair| pair.1));
    // Of `start,end,geneA,geneB` and `bait,prey,source,target`, the cells tell which are the ends.
    for test in [&are_text as &dyn Fn(Ends) -> bool, &|ends| {
        table.share_names(ends)
    }] {
        let passes = |kind: &usize| pairs.iter().any(|pair| pair.1 == *kind && test(pair.0));
        if kinds.iter().any(passes) {
            kinds.retain(passes);
        }
    }
    pairs.retain(|pair| kinds.contains(&pair.1));
    let Some(&(first, kind)) = pairs.first() else {
        return Ok(Vec::new());
    };
    let mut rivals = Vec::from_iter(
        pairs
            .iter()
            .filter(|pair| pair.1 != kind)
            .map(|pair| pair.0),
    );
    if !pairs.iter().any(|pair| table.share_names(pair.0)) {
        let is_other =
            |c: &usize| table.columns[*c].is_text() && !pairs.iter().any(|pair| pair.0.contains(c));
        rivals.extend(sharing(
            table,
            &Vec::from_iter((0..table.columns.len()).filter(is_other)),
        ));
    }
    if !rivals.is_empty() {
        rivals.insert(0, first);
        return Err(in_doubt(table, &rivals));
    }
    let with_kind = |(ends, _): (Ends, usize)| {
        let column = &table.columns[ends[0]];
        (
            ends,
            titles::id_kind(column.title, column.is_numeric()).unwrap_or_default(),
        )
    };
    Ok(pairs.into_iter().map(with_kind).collect())
}

/// The ends of a table whose titles do not give them.
fn untitled(table: &Table) -> Result<Ends> {
    let may_name = |&c: &usize| {
        let column = &table.columns[c];
        let is_score = column.is_numeric()
            && titles::weight_rank(column.title, Some(crate::WeightKind::Confidence)).is_some();
        !column.values.is_empty() && !table.is_index(c) && !is_score
    };
    let mut names = Vec::from_iter((0..table.columns.len()).filter(may_name));
    let is_unlabelled = table.titles.is_none() || numbered_from(table).is_some();
    match names[..] {
        [] | [_] if is_unlabelled => return Ok([0, 1]),
        [a, b] => return Ok([a, b]),
        [a, b, ref rest @ ..] if is_unlabelled => {
            let holds_weights = |&c: &usize| {
                table.columns[c].is_mostly_numeric() || table.columns[c].values[0].starts_with('{')
            };
            if rest.iter().all(holds_weights)
                && (rest.len() == 1 || !table.columns[b].is_text() || table.columns[a].is_text())
            {
                return Ok([a, b]);
            }
        }
        _ => {}
    }
    names.retain(|&c| !table.columns[c].has_fractions());
    let (mut texts, numbers): (Vec<usize>, Vec<usize>) =
        names.iter().partition(|&&c| table.columns[c].is_text());
    let mut pairs = sharing(table, &texts);
    if pairs.is_empty() {
        while let Some(label) = (0..texts.len())
            .rfind(|&place| texts.len() > 2 && is_label(&table.columns[texts[place]], place))
        {
            texts.remove(label);
        }
        pairs = sharing(table, &numbers);
        for two in [&texts, &names] {
            if let ([a, b], true) = (&two[..], two == &texts || pairs.is_empty()) {
                pairs.insert(0, [*a, *b]);
            }
        }
    }
    match (&pairs[..], &texts[..], &names[..]) {
        ([ends], ..) => Ok(*ends),
        ([], [a, b, ..], _) | ([], _, [a, b, ..]) => Err(in_doubt(table, &[[*a, *b]])),
        _ => Err(in_doubt(table, &pairs)),
    }
}

/// Whether a column has a few values that say something of each edge: words such as `binds`, or
/// anything that stands after two columns of names.
fn is_label(column: &Column, place: usize) -> bool {
    let is_word = |cell: &&str| {
        is_relation(cell)
            || cell.contains(' ')
            || cell
                .chars()
                .all(|c| c.is_lowercase() || c == '-' || c == '_')
    };
    let are_few = 2 * column.distinct.len() <= column.values.len();
    (are_few && (place >= 2 || column.distinct.iter().all(is_word)))
        || column.distinct.iter().all(|cell| is_relation(cell))
}

/// The pairs among these columns that share names.
fn sharing(table: &Table, columns: &[usize]) -> Vec<Ends> {
    let columns = &columns[..columns.len().min(60)];
    let from = |(place, &a): (usize, &usize)| columns[place + 1..].iter().map(move |&b| [a, b]);
    let pairs = columns.iter().enumerate().flat_map(from);
    pairs.filter(|&ends| table.share_names(ends)).collect()
}

fn in_doubt(table: &Table, pairs: &[Ends]) -> Error {
    let mut advice = Message::from("name the two, as with ");
    for (place, ends) in pairs.iter().take(3).enumerate() {
        advice = advice + if place > 0 { " or " } else { "" } + table.setting(ends);
    }
    if pairs.is_empty() {
        advice += Setting::new("columns").with_value("1,2");
    }
    let cause = "the table does not show which columns are the ends of its edges";
    table.refusal(ErrorKind::Ambiguous, cause, advice)
}

/// The second column lists partners if its title says so, if Python has printed it, or if each
/// first end has one row and the lists name first ends. `P1;P2` is as often one protein group.
fn form(table: &Table, [a, b]: Ends) -> Form {
    let (Some(heads), Some(lists)) = (table.columns.get(a), table.columns.get(b)) else {
        return Form::Pair;
    };
    let is_plural = titles::names_partners(lists.title) && !titles::names_partners(heads.title);
    let is_printed = lists
        .values
        .iter()
        .all(|cell| cell.starts_with("['") || *cell == "[]");
    let names_heads = |&mark: &char| {
        let names_one = |cell: &&&str| {
            is_list(cell, mark) && parts(cell, mark).any(|name| heads.distinct.contains(name))
        };
        let least = if matches!(mark, ';' | ' ') { 2 } else { 1 };
        heads.values.len() >= 2
            && !heads.repeats()
            && !heads.values.iter().any(|cell| cell.contains(mark))
            && lists.values.iter().filter(names_one).count() >= least
    };
    let mark =
        lists::mark_in(&lists.values).filter(|mark| is_plural || is_printed || names_heads(mark));
    mark.map_or(Form::Pair, Form::Partners)
}

/// The columns of Cytoscape's name for an edge and of its relation, or the first twice.
fn joined(table: &Table) -> Option<Ends> {
    let relation = table
        .titled("interaction")
        .or(table.titled("sharedinteraction"));
    let joins = |&c: &usize| {
        let rows = table.rows.iter().filter(|row| !row.get(c).is_empty());
        let mut ends =
            rows.map(|row| split_joined(row.get(c), relation.map_or("", |r| row.get(r))));
        !table.columns[c].values.is_empty() && ends.all(|ends| ends.is_some())
    };
    let name = ["name", "sharedname"]
        .into_iter()
        .filter_map(|title| table.titled(title))
        .find(joins)?;
    Some([name, relation.unwrap_or(name)])
}

/// The ends in Cytoscape's name for an edge, `A (pp) B`. The relation may be unknown, and empty.
pub(super) fn split_joined<'a>(cell: &'a str, relation: &str) -> Option<[&'a str; 2]> {
    let cut = |(place, _): (usize, &str)| {
        let (inside, second) = cell[place + 2..].split_once(") ")?;
        Some((inside, (&cell[..place], second)))
    };
    // Names may have brackets of their own.
    let by_words = || {
        let cuts: Vec<_> = cell.match_indices(" (").take(8).filter_map(cut).collect();
        let found = cuts
            .iter()
            .find(|cut| cuts.len() == 1 || is_relation(cut.0));
        found.map(|cut| cut.1)
    };
    let ends: [&str; 2] = cell
        .split_once(&format!(" ({relation}) "))
        .or_else(by_words)?
        .into();
    Some(ends).filter(|ends| !ends.contains(&""))
}

/// Which end is the bait, if the titles say.
pub(super) fn bait(table: &Table, ends: [usize; 2]) -> Option<usize> {
    let titles = ends.map(|end| {
        table
            .columns
            .get(end)
            .map(|c| titles::plain(c.title))
            .unwrap_or_default()
    });
    let has = |word| titles.each_ref().map(|title| title.contains(word));
    match (has("bait"), has("prey")) {
        ([true, false], _) | (_, [false, true]) => Some(0),
        ([false, true], _) | (_, [true, false]) => Some(1),
        _ => None,
    }
}
