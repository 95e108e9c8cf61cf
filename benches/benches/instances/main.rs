//! The tables of docs/results/search.md: what `Best` finds and proves, and how soon.
//!
//! `cargo bench -p chromanet-benches --bench instances [-- TABLE... FLAG...]`
//!
//! The tables are `ppi`, `generated`, `colors` and `budgets`; the default is all. The flags are
//! for `colors`:
//!
//! | Flag | Does |
//! |---|---|
//! | `--seconds S`, `--steps N` | The budget of each instance; 60 seconds by default |
//! | `--out FILE` | Appends each row to this file, and skips the runs that it already holds |
//! | `--only NAME,NAME` | Runs these instances alone |
//! | `--seed N` | The seed; 0 by default |
//! | `--to-best-known` | Stops each run at the best known count |

mod budgets;
mod colors;
mod networks;
mod timed;

type Failure = Box<dyn std::error::Error>;

const TABLES: [&str; 4] = ["ppi", "generated", "colors", "budgets"];

fn main() -> Result<(), Failure> {
    let (mut tables, mut settings) = (Vec::new(), colors::Settings::default());
    let mut words = std::env::args().skip(1);
    while let Some(word) = words.next() {
        if word.starts_with('-') {
            settings.read(&word, &mut words)?;
        } else {
            tables.push(word);
        }
    }
    if tables.is_empty() {
        tables = TABLES.map(String::from).to_vec();
    }
    for table in &tables {
        match table.as_str() {
            "ppi" => networks::ppi()?,
            "generated" => networks::generated()?,
            "colors" => colors::run(&settings)?,
            "budgets" => budgets::tables()?,
            _ => return Err(format!("no table is called {table}; try one of {TABLES:?}").into()),
        }
    }
    Ok(())
}
