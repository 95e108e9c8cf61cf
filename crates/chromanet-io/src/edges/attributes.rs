//! The `{'weight': 0.5}` that networkx writes after an edge's ends.

use crate::number::is_number;
use crate::sink::Sink;
use crate::table::{Cells, Table};
use crate::weights::{Candidate, choose};
use crate::{Error, ReadOptions, Result};

/// Whether every row ends with attributes.
pub(super) fn follow_ends(table: &Table) -> bool {
    let opens = |row: &&Cells| row.get(2) == "{}" || row.get(2).starts_with("{'");
    !table.rows.is_empty() && table.rows.iter().all(opens)
}

/// The attribute that is the weight. If the first rows have none, later ones may have a `weight`.
pub(super) fn weight_name(
    table: &Table,
    options: &ReadOptions,
    sink: &mut Sink,
) -> Result<Option<String>> {
    let mut candidates: Vec<Candidate> = Vec::new();
    let all = table.rows.iter().flat_map(|row| pairs(row.get(2)));
    for (title, value) in all
        .filter(|pair| pair.0 == "weight" || is_number(pair.1))
        .take(5000)
    {
        let is_always_one = value.parse() == Ok(1.0);
        match candidates.iter_mut().find(|known| known.title == title) {
            Some(known) => known.is_always_one &= is_always_one,
            None => candidates.push(Candidate {
                title,
                is_always_one,
            }),
        }
    }
    Ok(match choose(&candidates, options, sink)? {
        Some(place) => Some(candidates[place].title.to_owned()),
        None => candidates.is_empty().then(|| "weight".to_owned()),
    })
}

/// A row's value for one attribute, which is empty if the row lacks it.
pub(super) fn value<'a>(cells: &'a Cells, name: &str) -> Result<&'a str> {
    let text = cells.get(2);
    if !text.starts_with('{') || !text.ends_with('}') {
        let message = "the edge's attributes are not in { }, as those above are";
        return Err(Error::syntax(message));
    }
    Ok(pairs(text)
        .find(|pair| pair.0 == name)
        .map_or("", |pair| pair.1))
}

/// Each name, with the first word of its value. numpy's `np.float64(0.5)` is `0.5`.
fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.match_indices("':").filter_map(|(place, _)| {
        let name = text[..place].rsplit('\'').next()?;
        let value = text[place + 2..]
            .trim_start()
            .split([' ', ',', '}'])
            .next()?;
        let call = value.split_once('(');
        Some((
            name,
            call.map_or(value, |call| call.1.trim_end_matches(')')),
        ))
    })
}
