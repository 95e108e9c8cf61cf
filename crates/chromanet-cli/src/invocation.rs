//! The command line that repeats this run.

/// The arguments as a POSIX shell takes them, without those that change no result.
pub(crate) fn repeatable(arguments: impl Iterator<Item = String>) -> String {
    let mut words = vec!["chromanet".to_owned()];
    let mut arguments = arguments.skip(1);
    while let Some(argument) = arguments.next() {
        match argument.split('=').next() {
            Some("--json") => {}
            Some("--out" | "--threads") if argument.contains('=') => {}
            Some("--out" | "--threads") => _ = arguments.next(),
            _ => words.push(quoted(argument)),
        }
    }
    words.join(" ")
}

fn quoted(word: String) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || "-_./,:=+@".contains(c);
    if !word.is_empty() && word.chars().all(is_plain) {
        word
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

#[test]
fn names_are_quoted_and_idle_flags_go() {
    let typed = [
        "./x",
        "analyze",
        "Bob's data.csv",
        "--out",
        "d",
        "--threads=2",
        "--json",
        "--seed",
        "3",
    ];
    assert_eq!(
        repeatable(typed.into_iter().map(String::from)),
        r"chromanet analyze 'Bob'\''s data.csv' --seed 3"
    );
}
