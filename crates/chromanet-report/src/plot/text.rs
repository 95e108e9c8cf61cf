//! Fitting labels into a plot, without knowing the reader's font.

/// The size of tick labels and of the legend, in pixels.
pub(super) const SMALL: f64 = 12.0;

/// A generous width of a line of text in a font of this size.
pub(super) fn width(text: &str, size: f64) -> f64 {
    text.chars().count() as f64 * size * 0.55
}

/// The width of the longest of some small labels.
pub(super) fn widest<'a>(labels: impl IntoIterator<Item = &'a String>) -> f64 {
    let widths = labels.into_iter().map(|label| width(label, SMALL));
    widths.fold(0.0, f64::max)
}

/// The text without the characters that XML forbids, cut to `most` with an ellipsis.
pub(super) fn label(text: &str, most: usize) -> String {
    let safe = |character: char| match character {
        '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        _ if character.is_control() => ' ',
        _ => character,
    };
    if text.chars().count() <= most {
        return text.chars().map(safe).collect();
    }
    text.chars().take(most - 1).map(safe).chain(['…']).collect()
}

/// A title as lines that fit in `room` pixels.
pub(super) fn wrap(text: &str, size: f64, room: f64) -> Vec<String> {
    // The mean letter of a sentence is narrower than that of a label.
    let columns = (room / (size * 0.5)) as usize;
    let text = label(text, 140);
    let lines = textwrap::wrap(&text, columns).into_iter();
    lines
        .filter(|line| !line.is_empty())
        .map(Into::into)
        .collect()
}
