//! Finding the separator of a table from its first rows.

use super::{Row, Sample, Separator};
use crate::Format;
use crate::number::is_number;
use crate::source::Text;

/// The first rows under their separator, which is the first of these that there is:
///
/// 1. the one that Excel's `sep=` line names;
/// 2. tabs, if they part half of the rows;
/// 3. the one that gives most rows one number of cells, if that is over three quarters of them;
/// 4. tabs, if they part any row, or a semicolon or a comma that parts a quarter of the rows;
/// 5. spaces.
///
/// In a file that is named or `is_csv`, a semicolon or a comma anywhere rules out spaces.
pub(crate) fn sample(text: &Text, is_csv: bool) -> Sample {
    let first = text.peek().lines().next().unwrap_or("").trim_matches('"');
    let is_named = |separator: &Separator| {
        let rest = first.strip_prefix("sep=");
        rest.is_some_and(|rest| rest.as_bytes().first() == Some(&separator.byte()))
    };
    if let Some(separator) = Separator::ALL.into_iter().find(is_named) {
        return Sample::new(text, separator);
    }
    let tabs = Sample::new(text, Separator::Tab);
    if tabs.parted() > 0 && 2 * tabs.parted() >= tabs.rows.len() {
        return tabs;
    }
    let [semicolons, commas, spaces] = [Separator::Semicolon, Separator::Comma, Separator::Spaces]
        .map(|separator| Sample::new(text, separator));
    let is_csv = is_csv || Format::from_path(text.origin().name()) == Some(Format::Csv);
    let mut samples = vec![tabs, semicolons];
    if is_csv || !holds_its_commas(&spaces) {
        samples.push(commas);
    }
    if !is_csv || samples.iter().all(|sample| sample.parted() == 0) {
        samples.push(spaces);
    }
    let places = || 0..samples.len();
    let even = |&place: &usize| samples[place].usual_width().1;
    let is_even = |place: &usize| 4 * even(place) > 3 * samples[*place].rows.len();
    let parts_many = |&place: &usize| match samples[place].parted() {
        0 => false,
        parted => place == 0 || 4 * parted >= samples[place].rows.len(),
    };
    let place = (places().rev().filter(is_even).max_by_key(even))
        .or_else(|| places().find(parts_many))
        .unwrap_or(samples.len() - 1);
    samples.swap_remove(place)
}

/// Whether spaces part most rows, and leave commas only in brackets or between digits, as in
/// `(0, 1)`, `ADE5,7` and `0,5`.
fn holds_its_commas(spaces: &Sample) -> bool {
    let is_held = |cell: &str| {
        let digit = |place: usize| cell.as_bytes().get(place).is_some_and(u8::is_ascii_digit);
        let mut commas = cell.match_indices(',');
        (cell.starts_with(['(', '{']) && cell.ends_with([')', '}']))
            || commas.all(|(place, _)| place > 0 && digit(place - 1) && digit(place + 1))
    };
    let mut cells = spaces.rows.iter().flat_map(|row| row.cells.iter());
    2 * spaces.parted() > spaces.rows.len() && cells.all(is_held)
}

/// Whether tabs only line up the columns, or only set off the weight from `A B`.
pub(crate) fn tabs_are_spacing(rows: &[Row]) -> bool {
    let filled = |row: &Row| row.cells.filled().count();
    let is_lined_up = |row: &Row| {
        filled(row) == filled(&rows[0])
            && !row.cells.get(0).is_empty()
            && !row.cells.iter().any(|cell| cell.contains(' '))
    };
    let is_pair_and_weight = |row: &Row| {
        let cells = &row.cells;
        cells.len() == 2 && cells.get(0).split(' ').count() == 2 && is_number(cells.get(1))
    };
    let is_shifted = |row: &Row| {
        !row.cells
            .iter()
            .map(str::is_empty)
            .eq(rows[0].cells.iter().map(str::is_empty))
    };
    (rows.iter().any(is_shifted) && rows.iter().all(is_lined_up))
        || rows.iter().all(is_pair_and_weight)
}
