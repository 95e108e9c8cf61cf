//! The tables of docs/search.md: what `Best` finds and proves, and how soon.
//!
//! `cargo bench -p chromanet-benches --bench instances [-- TABLE... [--best-known]]`
//!
//! The tables are `ppi`, `generated`, `known`, `hard` and `budgets`; the default is all. With
//! `--best-known`, each hard instance runs until it has the best known count or 10 minutes are up.

mod budgets;
mod dimacs;
mod networks;
mod timed;

type Failure = Box<dyn std::error::Error>;

const TABLES: [&str; 5] = ["ppi", "generated", "known", "hard", "budgets"];

fn main() -> Result<(), Failure> {
    let (flags, mut tables): (Vec<String>, Vec<String>) = std::env::args()
        .skip(1)
        .partition(|word| word.starts_with('-'));
    if tables.is_empty() {
        tables = TABLES.map(String::from).to_vec();
    }
    for table in &tables {
        match table.as_str() {
            "ppi" => networks::ppi()?,
            "generated" => networks::generated()?,
            "known" => dimacs::known()?,
            "hard" => dimacs::hard(flags.iter().any(|flag| flag == "--best-known"))?,
            "budgets" => budgets::tables()?,
            _ => return Err(format!("no table is called {table}; try one of {TABLES:?}").into()),
        }
    }
    Ok(())
}
