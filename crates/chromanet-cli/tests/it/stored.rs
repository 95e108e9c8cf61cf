//! Files in `tests/stored/1` were written by `analyze` under schema 1. Never rewrite them: what
//! users have stored must open in every release, and no JSON key may go or change its type.

use std::mem::discriminant;

use serde_json::{Value, json};

use crate::{Desk, pick};

const RESULT: &str = include_str!("../stored/1/result.json");

fn stored() -> Desk {
    Desk::with(&[
        ("network.tsv", include_str!("../stored/1/network.tsv")),
        ("known.tsv", include_str!("../stored/1/known.tsv")),
        ("coloring.tsv", include_str!("../stored/1/coloring.tsv")),
        ("complexes.tsv", include_str!("../stored/1/complexes.tsv")),
        (
            "network.graphml",
            include_str!("../stored/1/network.graphml"),
        ),
    ])
}

fn assert_keeps_shape(old: &Value, new: &Value, place: &str) {
    assert!(
        old.is_null() || discriminant(old) == discriminant(new),
        "{place}: {old} became {new}"
    );
    match old {
        Value::Object(keys) => {
            for (key, value) in keys {
                let now = new
                    .get(key)
                    .unwrap_or_else(|| panic!("{place}.{key} is gone"));
                assert_keeps_shape(value, now, &format!("{place}.{key}"));
            }
        }
        Value::Array(items) => items
            .iter()
            .zip(new.get(0))
            .for_each(|(old, new)| assert_keeps_shape(old, new, place)),
        _ => {}
    }
}

#[test]
fn stored_tables_open_whole() {
    let (desk, old) = (stored(), serde_json::from_str::<Value>(RESULT).unwrap());
    for network in ["network.tsv", "network.graphml"] {
        assert_eq!(
            pick(&desk.json(&format!("stats {network}")), "nodes edges"),
            pick(&old["stats"], "nodes edges")
        );
        let verdict = desk.json(&format!("verify {network} coloring.tsv"));
        assert_eq!(
            pick(&verdict, "proper colors"),
            json!([true, old["coloring"]["colors"]])
        );
        let scores = desk.json(&format!(
            "score complexes.tsv --reference known.tsv --network {network}"
        ));
        assert_eq!(
            pick(&scores, "predicted references composite"),
            pick(&old["scores"], "predicted references composite")
        );
    }
}

#[test]
fn every_stored_key_is_still_written() {
    let new = stored().json("analyze network.tsv --reference known.tsv --samples 3");
    assert_keeps_shape(&serde_json::from_str(RESULT).unwrap(), &new, "result");
}
