//! The inputs of `cases.toml`, each run in a fresh folder that holds the shared `files` and its own.
//!
//! | Key | Holds |
//! |---|---|
//! | `run` | The arguments. A list runs in order, and the last is judged. |
//! | `edges` | What must be printed, as `A B 0.9, B C 0.8`, in any order |
//! | `json` | Keys of the JSON, and their values |
//! | `says` | A pattern, or a list of them, that the output must hold, in any case |
//! | `never_says` | A pattern that it must not hold |
//! | `refused` | The run must exit with 2 |
//! | `or_refused` | The input is ambiguous, so exit 2 passes too if the error holds this pattern |
//!
//! No run may change one of the files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

fn files(table: &Value) -> impl Iterator<Item = (&str, &str)> {
    let files = table["files"].as_object().into_iter().flatten();
    files.map(|(name, text)| (&**name, text.as_str().unwrap()))
}

/// The text of a key, or each in its list.
fn texts(key: &Value) -> impl Iterator<Item = &str> {
    let all = key
        .as_array()
        .map_or(std::slice::from_ref(key), Vec::as_slice);
    all.iter().filter_map(Value::as_str)
}

/// Each edge as its sorted ends and its rounded weight.
fn edge_set<'a>(rows: impl Iterator<Item = Vec<&'a str>>) -> BTreeSet<String> {
    let edge = |row: Vec<&str>| {
        let weight = row
            .get(2)
            .map(|weight| format!("{:.6}", weight.parse::<f64>().unwrap()));
        format!("{} {} {weight:?}", row[0].min(row[1]), row[0].max(row[1]))
    };
    rows.map(edge).collect()
}

/// What is wrong with the program's answer, if anything is.
fn fault(shared: &Value, case: &Value) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let files: BTreeMap<_, _> = files(shared).chain(files(case)).collect();
    for (name, text) in &files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let outputs = texts(&case["run"]).map(|run| {
        let arguments = run.split(' ').map(|word| word.trim_matches('\''));
        cargo_bin_cmd!("chromanet")
            .current_dir(&folder)
            .args(arguments)
            .output()
            .unwrap()
    });
    let output = Vec::from_iter(outputs).pop().unwrap();
    let (printed, code) = (
        String::from_utf8(output.stdout).unwrap(),
        output.status.code(),
    );
    let said = format!("{printed} {}", String::from_utf8(output.stderr).unwrap());
    let said = Vec::from_iter(said.split_whitespace()).join(" ");
    let says = |pattern: &str| {
        let pattern = regex_lite::Regex::new(&format!("(?i){pattern}"));
        pattern.unwrap().is_match(&said)
    };
    let has_edges = |edges: &str| {
        let rows = printed
            .lines()
            .filter(|line| !line.is_empty() && !line.starts_with('#'));
        edge_set(rows.map(|row| row.split('\t').collect()))
            == edge_set(
                edges
                    .split(',')
                    .map(|edge| edge.split_whitespace().collect()),
            )
    };
    let has_keys = |keys: &serde_json::Map<String, Value>| {
        let json: Value = serde_json::from_str(&printed).unwrap();
        keys.iter().all(|(key, value)| {
            json[key] == *value || value.is_number() && json[key].as_f64() == value.as_f64()
        })
    };
    let is_changed =
        |name: &&&str| fs::read_to_string(folder.path().join(name)).unwrap() != files[*name];
    if let Some(name) = files.keys().find(is_changed) {
        return Some(format!("{name} was overwritten"));
    }
    let names_cause = code == Some(2) && texts(&case["or_refused"]).any(says);
    let is_right = code == Some(if case["refused"] == true { 2 } else { 0 })
        && case["edges"].as_str().is_none_or(has_edges)
        && case["json"].as_object().is_none_or(has_keys)
        && texts(&case["says"]).all(says)
        && !texts(&case["never_says"]).any(says);
    (!names_cause && !is_right).then(|| format!("exit {code:?}: {said:.300}"))
}

#[test]
fn every_case_passes() {
    let all: Value = toml::from_str(include_str!("cases.toml")).unwrap();
    let cases = all["case"].as_array().unwrap();
    let faults = cases
        .iter()
        .filter_map(|case| Some(format!("{}: {}", case["name"], fault(&all, case)?)));
    let faults = Vec::from_iter(faults);
    assert!(
        cases.len() >= 100 && faults.is_empty(),
        "{}",
        faults.join("\n")
    );
}
