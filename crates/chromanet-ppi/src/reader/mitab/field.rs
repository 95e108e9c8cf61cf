//! MITAB's fields: `|` lists of `database:value(text)`, any part of which may be in quotes.

use memchr::{memchr2, memchr3};

/// One item of a field. Its parts have lost their quotes; a missing one is empty.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Item<'a> {
    pub(super) database: &'a str,
    pub(super) value: &'a str,
    pub(super) text: &'a str,
}

/// The items of a field, without the empty ones.
pub(super) fn items(mut field: &str) -> impl Iterator<Item = Item<'_>> {
    std::iter::from_fn(move || {
        while !field.is_empty() {
            let (item, rest) = split(field, b'|').unwrap_or((field, ""));
            field = rest;
            if !matches!(item.trim_ascii(), "" | "-") {
                return Some(parse(item.trim_ascii()));
            }
        }
        None
    })
}

fn parse(item: &str) -> Item<'_> {
    let (reference, text) = split(item, b'(').unwrap_or((item, ""));
    let (database, value) = split(reference, b':').unwrap_or(("", reference));
    Item {
        database: unquote(database),
        value: unquote(value),
        text: unquote(text.strip_suffix(')').unwrap_or(text)),
    }
}

/// Splits at the first `mark` outside quotes. A quote that never closes runs to the field's end.
#[inline]
fn split(text: &str, mark: u8) -> Option<(&str, &str)> {
    let bytes = text.as_bytes();
    let mut at = 0;
    loop {
        at += memchr3(mark, b'"', b'\\', bytes.get(at..)?)?;
        match bytes[at] {
            b'\\' => at += 1 + usize::from(bytes.get(at + 1) == Some(&b'"')),
            b'"' => at = after_quote(bytes, at + 1)?,
            _ => return Some((&text[..at], &text[at + 1..])),
        }
    }
}

fn after_quote(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        at += memchr2(b'"', b'\\', bytes.get(at..)?)? + 1;
        if bytes[at - 1] == b'"' {
            return Some(at);
        }
        at += usize::from(bytes.get(at) == Some(&b'"'));
    }
}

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
