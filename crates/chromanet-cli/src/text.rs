//! Laying out a summary for a person.

const WIDTH: usize = 96;

/// Text with its control characters spelled out, so that a name cannot drive the terminal.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// A figure to three decimals, or the reason why there is none.
pub(crate) fn figure(value: Option<f64>, why_not: &str) -> String {
    value.map_or_else(
        || format!("undefined: {why_not}"),
        |value| format!("{value:.3}"),
    )
}

/// The first few names, and how many more there are.
pub(crate) fn some_of<S: AsRef<str>>(
    names: impl ExactSizeIterator<Item = S>,
    most: usize,
) -> String {
    let more = names.len().saturating_sub(most);
    let shown: Vec<String> = names
        .take(most)
        .map(|name| name.as_ref().to_owned())
        .collect();
    match more {
        0 => shown.join(" "),
        _ => format!("{} and {more} more", shown.join(" ")),
    }
}

/// A label and its value.
pub(crate) type Row = (&'static str, String);

/// Paragraphs and lists of labelled values, wrapped, with a blank line between them.
#[derive(Debug, Default)]
pub(crate) struct Summary {
    blocks: Vec<String>,
}

impl Summary {
    pub(crate) fn paragraph(mut self, text: &str) -> Self {
        self.blocks.push(wrap(text, 0));
        self
    }

    /// Each sentence on a line of its own.
    pub(crate) fn sentences(mut self, sentences: &[String]) -> Self {
        let lines = sentences.iter().map(|sentence| wrap(sentence, 0));
        self.blocks.push(lines.collect());
        self
    }

    pub(crate) fn rows(mut self, rows: impl IntoIterator<Item = Row>) -> Self {
        let line = |(label, value): Row| format!("{label:<15}{}", wrap(&value, 15));
        self.blocks.push(rows.into_iter().map(line).collect());
        self
    }

    pub(crate) fn finish(mut self) -> String {
        self.blocks.retain(|block| !block.is_empty());
        self.blocks.join("\n")
    }
}

/// Breaks text at spaces. Its first line already stands at `indent`.
fn wrap(text: &str, indent: usize) -> String {
    let (mut wrapped, mut column) = (String::new(), indent);
    for word in printable(text).split(' ') {
        let length = word.chars().count();
        if column > indent && column + 1 + length > WIDTH {
            wrapped += &format!("\n{:indent$}", "");
            column = indent;
        } else if column > indent {
            wrapped.push(' ');
            column += 1;
        }
        wrapped += word;
        column += length;
    }
    wrapped + "\n"
}
