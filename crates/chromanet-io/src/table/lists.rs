//! Cells that hold several names.

use super::missing::is_missing_name;

/// What may part the names in a cell, the least likely to be part of a name first.
pub(crate) const MARKS: [char; 4] = [';', '|', ',', ' '];

/// What may also part them, where the parts turn out to be nodes of a network.
pub(crate) const ALL_MARKS: [char; 7] = [';', '|', ',', ' ', '/', '+', ':'];

/// A cell without what lists put around a name: a label or a number before it, as in `Lid: RPN1` and
/// `1. RPN1`, a count after it, as in `RPN1(2)`, and brackets and quotes.
pub(crate) fn unwrapped(cell: &str) -> &str {
    let is_count = |text: &str| !text.is_empty() && text.bytes().all(|b| b.is_ascii_digit());
    let numbered = cell.split_once(". ").filter(|parts| is_count(parts.0));
    let name = cell
        .rsplit_once(": ")
        .or(numbered)
        .map_or(cell, |parts| parts.1);
    let counted = name
        .strip_suffix(')')
        .and_then(|rest| rest.rsplit_once('('));
    let name = counted
        .filter(|parts| is_count(parts.1))
        .map_or(name, |parts| parts.0);
    let name = name.rsplit(['{', '[']).next().unwrap_or(name);
    let name = name.trim_matches(['\'', '"', '(', ')', ']', '}', ' ']);
    if is_count(name) { cell } else { name }
}

/// The names in a list such as `A, B`, Python's `['A', 'B']` or R's `c("A", "B")`.
pub(crate) fn parts(cell: &str, mark: char) -> impl Iterator<Item = &str> + Clone {
    let names = printed(cell).unwrap_or(cell).split(mark).map(|name| {
        let name = name.trim();
        let inside = |quote| name.strip_prefix(quote)?.strip_suffix(quote);
        inside('\'').or_else(|| inside('"')).unwrap_or(name)
    });
    names.filter(|name| !is_missing_name(name))
}

/// What stands in the brackets of a list that Python or R has printed.
pub(crate) fn printed(cell: &str) -> Option<&str> {
    let tuple = cell.starts_with("('").then_some(("(", ')'));
    let mut brackets = [("[", ']'), ("{", '}'), ("c(", ')')]
        .into_iter()
        .chain(tuple);
    brackets.find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close))
}

/// Whether a cell holds several names. `ADE5,7` is one, and so is `sp|P60010|ACT_YEAST`.
pub(crate) fn is_list(cell: &str, mark: char) -> bool {
    let is_digits = |name: &str| name.bytes().all(|b| b.is_ascii_digit());
    let mut names = parts(cell, mark);
    match [names.next(), names.next(), names.next()] {
        [_, None, _] | [None | Some("sp" | "tr" | "gi"), ..] => false,
        [Some(first), Some(second), None] => is_digits(first) || !is_digits(second),
        _ => true,
    }
}

/// The first mark under which one of these cells is a list.
pub(crate) fn mark_in(cells: &[&str]) -> Option<char> {
    let parts_some = |&mark: &char| cells.iter().any(|cell| is_list(cell, mark));
    let is_printed = cells.iter().all(|cell| printed(cell).is_some());
    // The comma in `ADE5,7 ADE8` is part of a name.
    let is_inside = |cell: &&str| {
        let mut commas = cell.match_indices(',');
        commas.all(|(place, _)| cell[place + 1..].starts_with(|c: char| c.is_ascii_digit()))
    };
    let yields = |&mark: &char| mark == ',' && parts_some(&' ') && cells.iter().all(is_inside);
    if cells.iter().any(|cell| cell.contains(" / ")) && !parts_some(&';') {
        return Some('/');
    }
    let found = MARKS
        .into_iter()
        .find(|mark| parts_some(mark) && !yields(mark));
    found.or((is_printed && !cells.is_empty()).then_some(','))
}
