//! Keeps the user's text as text.
//!
//! kuva escapes XML, but reads `$…$` as a formula and passes on characters that XML forbids.

/// Stands for `$` while kuva has the text. It is a noncharacter, so no real text holds it.
const DOLLAR: char = '\u{fdd0}';

/// The text as kuva should get it, cut to `most` characters with an ellipsis.
pub(super) fn protect(text: &str, most: usize) -> String {
    let safe = |character: char| match character {
        '$' => DOLLAR,
        DOLLAR | '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => ' ',
        _ => character,
    };
    if text.chars().count() <= most {
        return text.chars().map(safe).collect();
    }
    text.chars().take(most - 1).map(safe).chain(['…']).collect()
}

/// Undoes [`protect`] in the finished SVG.
pub(super) fn restore(svg: &str) -> String {
    svg.replace(DOLLAR, "$")
}

/// The text as the value of an attribute.
pub(super) fn attribute(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('"', "&quot;");
    text.replace('<', "&lt;").replace('>', "&gt;")
}
