//! The columns of sparse matrices, beside ColPack.

use std::time::Duration;

use chromanet_benches::{Table, data_file, duration, measure};
use chromanet_color::problems::{GroupColoring, Groups, Order};
use chromanet_io::ReadOptions;
use chromanet_io::problems::read_pattern;

use crate::Outcome;
use crate::colpack::{ColPack, fewest, seconds_of};

const MATRICES: [&str; 5] = [
    "can_715",
    "e40r0100",
    "lp_cre_a",
    "lp_dfl001",
    "lp_maros_r7",
];
pub(crate) const ORDERS: [(Order, &str); 4] = [
    (Order::Natural, "NATURAL"),
    (Order::LargestFirst, "LARGEST_FIRST"),
    (Order::SmallestLast, "SMALLEST_LAST"),
    (Order::IncidenceDegree, "INCIDENCE_DEGREE"),
];
pub(crate) const BUDGET: Duration = Duration::from_millis(200);

pub(crate) fn run() -> Outcome {
    let Some(peer) = ColPack::build()? else {
        return Ok(());
    };
    let mut counts = Table::new([
        "Matrix",
        "Columns",
        "Bound",
        "`greedy`",
        "Time",
        "ColPack's best",
        "Time of its 6 orders",
    ]);
    let mut speeds = Table::new([
        "Matrix",
        "Natural",
        "Largest first",
        "Smallest last",
        "Incidence degree",
    ]);
    for name in MATRICES {
        let Some(file) = data_file(&format!("benchmarks/matrices/{name}.mtx.gz")) else {
            continue;
        };
        let pattern = read_pattern(file, &ReadOptions::new())?.into_data();
        let groups = Groups::columns(
            pattern.row_count(),
            pattern.column_count(),
            pattern.entries(),
        )?;
        let theirs = peer.passes(&pattern, "columns")?;
        let mut row = vec![name.to_owned()];
        for (order, title) in ORDERS {
            let (seconds, coloring) = measure(BUDGET, || groups.color(order));
            GroupColoring::new(&groups, coloring.colors().to_vec())?;
            let ratio = seconds_of(&theirs, title)? / seconds;
            row.push(format!("{ratio:.1}× ({})", duration(seconds)));
        }
        speeds.row(row);
        let (seconds, best) = measure(BUDGET, || groups.greedy());
        GroupColoring::new(&groups, best.coloring().colors().to_vec())?;
        counts.row([
            name.to_owned(),
            groups.item_count().to_string(),
            best.lower_bound().to_string(),
            best.color_count().to_string(),
            duration(seconds),
            fewest(&theirs).to_string(),
            duration(theirs.iter().map(|pass| pass.seconds).sum()),
        ]);
    }
    println!(
        "Colors of the columns\n\n{counts}\nHow many times as fast as ColPack in the same order, and our time\n\n{speeds}"
    );
    Ok(())
}
