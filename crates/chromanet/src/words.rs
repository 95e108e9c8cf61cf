//! Numbers as they stand in a sentence.

/// A number with commas between its thousands.
pub(crate) fn grouped(number: usize) -> String {
    let digits = number.to_string();
    let groups: Vec<_> = digits
        .as_bytes()
        .rchunks(3)
        .rev()
        .map(String::from_utf8_lossy)
        .collect();
    groups.join(",")
}

/// A count with its noun: `1 edge`, `7,123 edges`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    let ending = match noun.chars().last() {
        _ if number == 1 => return format!("1 {noun}"),
        Some('x') => "xes",
        Some('y') => "ies",
        _ => return format!("{} {noun}s", grouped(number)),
    };
    format!("{} {}{ending}", grouped(number), &noun[..noun.len() - 1])
}

/// A share as a whole percentage.
pub(crate) fn percent(share: f64) -> String {
    format!("{:.0}%", 100.0 * share)
}

#[test]
fn counts_agree_with_their_nouns() {
    let phrases = [
        count(1, "copy"),
        count(0, "copy"),
        count(999, "complex"),
        count(1_234_567, "edge"),
    ];
    assert_eq!(
        phrases,
        ["1 copy", "0 copies", "999 complexes", "1,234,567 edges"]
    );
}
