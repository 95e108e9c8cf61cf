//! The command line that repeats this run.

use crate::wording::quoted;

/// Where a repeat writes. It is not the folder of the first run, so the two can be compared, and a
/// report is the same whatever its own folder is called.
const REPEAT_FOLDER: &str = "repeated-run";

/// The arguments as a POSIX shell takes them, without those that change no result.
pub(crate) fn repeatable(arguments: impl Iterator<Item = String>) -> String {
    let mut words = vec!["chromanet".to_owned()];
    let mut arguments = arguments.skip(1);
    while let Some(argument) = arguments.next() {
        let flag = argument.split('=').next().unwrap_or("");
        if matches!(&*argument, "--out" | "-o" | "--threads") {
            arguments.next();
        }
        match flag {
            "--" => words.extend(
                [argument]
                    .into_iter()
                    .chain(&mut arguments)
                    .map(|word| quoted(&word)),
            ),
            "--json" | "--threads" => {}
            _ if flag == "--out" || flag.starts_with("-o") => {
                words.push(format!("--out {REPEAT_FOLDER}"))
            }
            _ => words.push(quoted(&argument)),
        }
    }
    words.join(" ")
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
        r#"chromanet analyze "Bob's data.csv" --out repeated-run --seed 3"#
    );
}
