//! Star coloring, acyclic coloring and bicoloring, beside ColPack.

use std::time::Duration;

use chromanet_benches::{Table, data_file, measure};
use chromanet_color::problems::{Derivative, Recovery, Scheme, Solver};
use chromanet_color::search::Budget;
use chromanet_io::ReadOptions;
use chromanet_io::problems::read_pattern;

use crate::Outcome;
use crate::colpack::{ColPack, fewest, seconds_of};
use crate::columns::{BUDGET, ORDERS};

const SEARCH: Duration = Duration::from_secs(3);

/// Its cases are the first two columns of `benchmarks/DERIVATIVES.tsv`: a matrix and a problem.
pub(crate) fn run() -> Outcome {
    let (Some(list), Some(peer)) = (data_file("benchmarks/DERIVATIVES.tsv"), ColPack::build()?)
    else {
        return Ok(());
    };
    let mut table = Table::new([
        "Matrix",
        "Problem",
        "Bound",
        "`best`",
        "`greedy`",
        "ColPack's best",
        "Natural",
        "Largest first",
        "Smallest last",
    ]);
    let mut logs = Vec::new();
    for line in std::fs::read_to_string(list)?.lines() {
        let (name, problem, scheme) = match line.split('\t').collect::<Vec<_>>()[..] {
            [name, problem @ "star", ..] => (name, problem, Scheme::Star),
            [name, problem @ "acyclic", ..] => (name, problem, Scheme::Acyclic),
            [name, problem @ "bicoloring", ..] => (name, problem, Scheme::Bicoloring),
            _ => continue,
        };
        let Some(file) = data_file(&format!("benchmarks/matrices/{name}.mtx.gz")) else {
            continue;
        };
        let pattern = read_pattern(file, &ReadOptions::new())?.into_data();
        let (rows, columns) = (pattern.row_count(), pattern.column_count());
        let matrix = Derivative::new(scheme, rows, columns, pattern.entries())?;
        let theirs = peer.passes(&pattern, problem)?;
        let best = Solver::new().with_budget(Budget::time(SEARCH));
        let best = best.derivative(&matrix)?;
        Recovery::new(&matrix, best.coloring())?;
        let counts = [
            best.lower_bound(),
            best.color_count(),
            matrix.greedy().color_count(),
            fewest(&theirs),
        ];
        let mut row = vec![name.to_owned(), problem.to_owned()];
        row.extend(counts.map(|count| count.to_string()));
        for &(order, title) in &ORDERS[..3] {
            let (seconds, colors) = measure(BUDGET, || matrix.color(order));
            Recovery::new(&matrix, &colors)?;
            row.push(format!("{:.1}×", seconds_of(&theirs, title)? / seconds));
        }
        table.row(row);
        if scheme.is_symmetric() {
            logs.push((counts[1] as f64 / counts[3] as f64).ln());
        }
    }
    let ratio = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
    println!(
        "Colors, and how many times as fast one pass is as ColPack's in the same order\n\n{table}\n\
         Star and acyclic: `best` takes {ratio:.3} of ColPack's colors, by geometric mean\n"
    );
    Ok(())
}
