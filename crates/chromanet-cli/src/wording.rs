//! How the command spells the library's settings and choices.

use std::str::FromStr;

use chromanet::jobs::{Setting, Wording};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

/// Settings as flags that can be pasted into a shell: `--min-score 700`.
pub(crate) const FLAGS: Wording = Wording::new(flag);

fn flag(setting: &Setting) -> String {
    let name = setting.name().replace('_', "-");
    match setting.value() {
        Some(value) if value.starts_with('-') => format!("--{name}={}", quoted(value)),
        Some(value) => format!("--{name} {}", quoted(value)),
        None => format!("--{name}"),
    }
}

/// A word as a POSIX shell takes it.
pub(crate) fn quoted(word: &str) -> String {
    let quote = |word| shlex::try_quote(word).unwrap_or_default();
    // shlex quotes any comma or `=`, for fear of braces and assignments.
    match word.split([',', '=']).all(|part| quote(part) == part) {
        true => word.to_owned(),
        false => quote(word).into_owned(),
    }
}

/// A parser that lists the choices in the help and in shell completions.
pub(crate) fn one_of<T>(
    choices: impl Iterator<Item = impl Into<PossibleValue>>,
) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err: std::error::Error + Send + Sync> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(choices).try_map(|name| name.parse::<T>())
}

#[test]
fn a_shell_reads_a_flag_as_it_was_meant() {
    let shown = |value| flag(&Setting::new("keep").with_value(value));
    for value in [
        "BFDR<=0.05",
        "Bob's score>1",
        "A,B[,W]",
        "$x",
        "{a,b}",
        "é",
        "",
    ] {
        assert_eq!(shlex::split(&shown(value)).unwrap(), ["--keep", value]);
    }
    assert_eq!(shown("BFDR<=0.05"), "--keep 'BFDR<=0.05'");
    assert_eq!(shown("kind=a,b"), "--keep kind=a,b");
    assert_eq!(shown("-log p>2"), "--keep='-log p>2'");
}
