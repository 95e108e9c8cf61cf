//! MITAB's fields: `|` lists of `database:value(text)`, any part of which may be in quotes.

/// One item of a field. Its parts have lost their quotes; a missing one is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Item<'a> {
    pub(super) database: &'a str,
    pub(super) value: &'a str,
    pub(super) text: &'a str,
}

/// The items of a field, without the empty ones.
#[inline]
pub(super) fn items(mut field: &str) -> impl Iterator<Item = Item<'_>> {
    std::iter::from_fn(move || {
        while !field.is_empty() {
            let item = take_item(&mut field);
            if !(matches!(item.value, "" | "-") && item.database.is_empty() && item.text.is_empty())
            {
                return Some(item);
            }
        }
        None
    })
}

/// The bytes that give a field its structure. One look-up passes over all the others.
const IS_MARK: [bool; 256] = {
    let mut table = [false; 256];
    (table[b'"' as usize], table[b':' as usize]) = (true, true);
    (table[b'(' as usize], table[b'|' as usize]) = (true, true);
    table
};

/// Cuts the first item off a field. A quote that never closes runs to the field's end.
fn take_item<'a>(field: &mut &'a str) -> Item<'a> {
    let (all, bytes) = (*field, field.as_bytes());
    let (mut colon, mut bracket, mut end, mut quoted) = (None, None, all.len(), false);
    for (at, &byte) in bytes
        .iter()
        .enumerate()
        .filter(|entry| IS_MARK[usize::from(*entry.1)])
    {
        match byte {
            b'"' => quoted ^= at == 0 || bytes[at - 1] != b'\\',
            b':' if !quoted && bracket.is_none() => colon = colon.or(Some(at)),
            b'(' if !quoted => bracket = bracket.or(Some(at)),
            b'|' if !quoted => {
                end = at;
                break;
            }
            _ => {}
        }
    }
    *field = all.get(end + 1..).unwrap_or("");
    let text = bracket.map_or("", |at| all[at + 1..end].trim_ascii_end());
    Item {
        database: colon.map_or("", |at| unquote(&all[..at])),
        value: unquote(&all[colon.map_or(0, |at| at + 1)..bracket.unwrap_or(end)]),
        text: unquote(text.strip_suffix(')').unwrap_or(text)),
    }
}

#[inline]
fn unquote(part: &str) -> &str {
    let part = part.trim_ascii();
    part.strip_prefix('"')
        .map_or(part, |inner| inner.strip_suffix('"').unwrap_or(inner))
}

#[cfg(test)]
mod tests {
    use super::items;

    fn parts(field: &str) -> Vec<[&str; 3]> {
        items(field)
            .map(|item| [item.database, item.value, item.text])
            .collect()
    }

    #[test]
    fn quotes_hide_the_marks() {
        assert_eq!(
            parts(r#"x:"p|q:r"(gene name)"#),
            [["x", "p|q:r", "gene name"]]
        );
        assert_eq!(
            parts(r#"a:"b(\"|"("c (d)")|-|| DIP-1N |chebi:CHEBI:1(x (y))"#),
            [
                ["a", r#"b(\"|"#, "c (d)"],
                ["", "DIP-1N", ""],
                ["chebi", "CHEBI:1", "x (y)"]
            ]
        );
    }

    #[test]
    fn a_quote_that_never_closes_ends_with_its_field() {
        assert_eq!(
            parts(r#"a:b|c:"d|é\"#),
            [["a", "b", ""], ["c", r"d|é\", ""]]
        );
    }
}
