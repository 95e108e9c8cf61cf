//! Generators and rewirers: beside rustworkx-core, as they grow, and on real networks.
//!
//! `cargo bench -p chromanet-benches --bench generate [-- WORD]` prints the tables whose name
//! holds WORD: `peer`, `attachment`, `rewiring`, `models`, `nulls` and `length`.

mod nulls;
mod speed;

use chromanet_benches::Table;

type Outcome<T = Table> = Result<T, Box<dyn std::error::Error>>;

fn main() -> Outcome<()> {
    let word = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    let tables = [
        ("peer", speed::peer as fn() -> Outcome),
        ("attachment", speed::attachment),
        ("rewiring", speed::rewiring),
        ("models", speed::models),
        ("nulls", nulls::copies),
        ("length", nulls::walk_length),
    ];
    for (name, table) in tables {
        if word.as_ref().is_none_or(|word| name.contains(word)) {
            println!("{name}\n\n{}", table()?);
        }
    }
    Ok(())
}
