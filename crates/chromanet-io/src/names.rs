//! Signs that a name is not what its author meant.

use std::borrow::Cow;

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
