//! Signs that a name is not what its author meant.

mod spellings;

use std::borrow::Cow;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use chromanet_graph::Network;
use chromanet_graph::message::{Message, Setting};

pub(crate) use self::spellings::respell;
use crate::error::quote;
use crate::table::missing::{self, DOUBTFUL};
use crate::{Error, ErrorKind, Result};

/// The form under which names that differ only by case are equal.
pub fn fold_case(name: &str) -> Cow<'_, str> {
    if name
        .bytes()
        .all(|b| b.is_ascii() && !b.is_ascii_lowercase())
    {
        Cow::Borrowed(name)
    } else {
        Cow::Owned(name.to_uppercase())
    }
}

/// Refuses a name with a byte that did not decode.
#[inline]
pub fn check_decoded(name: &str) -> Result<()> {
    if name.is_ascii() || !name.contains(char::REPLACEMENT_CHARACTER) {
        return Ok(());
    }
    let found = format!(
        "the name {} is not valid text; give the file's encoding, as with ",
        quote(name)
    );
    let advice = Setting::new("encoding").with_value("windows-1252");
    Err(Error::new(
        ErrorKind::Encoding,
        Message::from(found) + advice,
    ))
}

/// Finds a node that is named like no value.
pub(crate) fn missing_name_warning(network: &Network) -> Option<Message> {
    let node = DOUBTFUL.iter().find_map(|word| network.node(word))?;
    let (name, edges) = (network.name(node), network.graph().degree(node));
    let found = format!("{} is a node (its edges: {edges}); ", quote(name));
    Some(Message::from(found) + missing::advice(name))
}

/// Whether a name is a date as spreadsheets show them: `1-Oct`, `Sep-07`, `2-Mar-24`,
/// `2024-09-07` or `9/7/2024`. `Oct-4` and `SEPT7` are gene names.
pub(crate) fn is_date(name: &str) -> bool {
    let name = name.strip_suffix(" 00:00:00").unwrap_or(name);
    if !(5..=12).contains(&name.len()) {
        return false;
    }
    let number = |part: &str, lengths: &[usize]| {
        lengths.contains(&part.len()) && part.bytes().all(|b| b.is_ascii_digit())
    };
    let day = |part| number(part, &[1, 2]);
    let month = |part: &str| {
        let months = "jan feb mar apr may jun jul aug sep sept oct nov dec mrz mär okt dez";
        months.split(' ').any(|m| m.eq_ignore_ascii_case(part))
    };
    let mut parts = name.split(['-', '/', '.', ' ']).filter(|p| !p.is_empty());
    match [parts.next(), parts.next(), parts.next(), parts.next()] {
        [Some(a), Some(b), None, _] => (day(a) && month(b)) || (number(b, &[2]) && month(a)),
        [Some(a), Some(b), Some(c), None] => {
            (day(a) && number(c, &[2, 4]) && month(b))
                || (day(a) && day(b) && number(c, &[4]))
                || (day(a) && day(b) && number(c, &[2]) && name.contains('/'))
                || (number(a, &[4]) && number(b, &[2]) && number(c, &[2]))
        }
        _ => false,
    }
}

/// Finds the day numbers that are left of dates, where a few stand among names that are words.
pub(crate) fn serial_date_warning(network: &Network) -> Option<String> {
    /// The years 2000 to 2039, as spreadsheets count days.
    const DAYS: std::ops::Range<u64> = 36_526..51_136;
    let mut numbers = network.names().filter_map(|name| name.parse::<u64>().ok());
    let first = numbers.clone().next()?;
    let are_few = 2 * numbers.clone().count() < network.graph().node_count();
    (are_few && numbers.all(|number| DAYS.contains(&number))).then(|| {
        format!(
            "\"{first}\" may be a gene name that a spreadsheet turned into a date, and then into a \
             number; check the names that are numbers"
        )
    })
}

/// Finds names that differ only by case, in 16 bytes a node.
pub(crate) fn case_warning(network: &Network, what: &str) -> Option<Message> {
    let hasher = BuildHasherDefault::<DefaultHasher>::default();
    let folded = |node| fold_case(network.name(node));
    let nodes = network.graph().nodes();
    if nodes.clone().all(|node| folded(node) == network.name(node)) {
        return None;
    }
    let mut keys: Vec<_> = nodes.map(|n| (hasher.hash_one(folded(n)), n)).collect();
    keys.sort_unstable();
    let twins = keys
        .windows(2)
        .filter(|pair| pair[0].0 == pair[1].0 && folded(pair[0].1) == folded(pair[1].1))
        .map(|pair| (pair[1].1, pair[0].1));
    let (count, (later, earlier)) = (twins.clone().count(), twins.min()?);
    let found = format!(
        "{} and {} differ only by case, and are two {what} (such pairs: {count}); ",
        quote(network.name(earlier)),
        quote(network.name(later)),
    );
    Some(Message::from(found) + Setting::new("ignore_case") + " makes them one")
}
