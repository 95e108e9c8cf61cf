//! The DIMACS instances.

use std::time::Duration;

use chromanet_benches::{Table, data_file, duration};
use chromanet_color::dsatur;
use chromanet_color::search::{Best, Budget};
use chromanet_graph::Graph;

use crate::Failure;
use crate::timed::Timed;

/// Each hard instance, the count to reach within 10 minutes, and the count at which a run stops.
const HARD: [(&str, usize, usize); 8] = [
    ("DSJC250.5", 28, 28),
    ("DSJC500.1", 12, 12),
    ("DSJC500.5", 48, 48),
    ("DSJC1000.1", 21, 20),
    ("DSJC1000.5", 85, 83),
    ("le450_15c", 15, 15),
    ("le450_25c", 26, 26),
    ("flat300_28_0", 31, 31),
];

struct Instance {
    name: String,
    graph: Graph,
    chromatic_number: Option<usize>,
    best_known: usize,
}

/// The instances that `graphs/EXPECTED.tsv` lists as: file, nodes, edges, chromatic number (or
/// nothing), best known count.
fn instances() -> Result<Vec<Instance>, Failure> {
    let Some(list) = data_file("graphs/EXPECTED.tsv") else {
        return Ok(Vec::new());
    };
    let mut instances = Vec::new();
    for line in std::fs::read_to_string(&list)?.lines() {
        let fields: Vec<&str> = line.split('\t').collect();
        if let [file, _, _, chromatic_number, best_known, ..] = fields[..]
            && let Some(name) = file.strip_prefix("dimacs/")
        {
            let read = chromanet_io::read_network(list.with_file_name(file), &Default::default())?;
            instances.push(Instance {
                name: name.split(".col").next().unwrap_or(name).to_owned(),
                graph: read.data().graph().clone(),
                chromatic_number: chromatic_number.parse().ok(),
                best_known: best_known.parse()?,
            });
        }
    }
    Ok(instances)
}

impl Instance {
    fn run(&self, seconds: u64, target: usize) -> Result<Timed, Failure> {
        let budget = Budget::time(Duration::from_secs(seconds));
        let run = Timed::run(
            &self.graph,
            Best::new().with_budget(budget).with_target(target),
        )?;
        eprintln!(
            "{}: {} colors in {}",
            self.name,
            run.colors(),
            duration(run.seconds)
        );
        if run.solution.lower_bound() > self.best_known {
            return Err(format!("{}: the lower bound exceeds a known coloring", self.name).into());
        }
        Ok(run)
    }

    /// The cells under [`COMMON`].
    fn cells(&self, run: &Timed) -> impl Iterator<Item = String> + use<> {
        let first = dsatur(&self.graph).color_count();
        let counts = [
            first,
            run.colors(),
            run.solution.lower_bound(),
            self.best_known,
        ];
        std::iter::once(self.name.clone()).chain(counts.map(|count| count.to_string()))
    }
}

const COMMON: [&str; 5] = ["Instance", "DSATUR", "Ours", "Lower bound", "Best known"];

/// Those with a known chromatic number: until a proof, for at most a minute each.
pub(crate) fn known() -> Result<(), Failure> {
    let mut table = Table::new(COMMON.iter().chain(&["Proof", "Ours after", "Time", "CPU"]));
    let (mut all, mut reached, mut proven) = (0, 0, 0);
    for instance in instances()? {
        let Some(chromatic_number) = instance.chromatic_number else {
            continue;
        };
        let run = instance.run(60, 0)?;
        let rest = [
            run.proof().to_owned(),
            run.reached(run.colors()),
            duration(run.seconds),
            run.cpu(),
        ];
        table.row(instance.cells(&run).chain(rest));
        all += 1;
        reached += usize::from(run.colors() == chromatic_number);
        proven += usize::from(run.solution.is_optimal());
    }
    println!("{table}\nOf {all}: reached on {reached}, proven on {proven}.\n");
    Ok(())
}

pub(crate) fn hard(to_best_known: bool) -> Result<(), Failure> {
    let mut table = Table::new(
        COMMON
            .iter()
            .chain(&["Target", "Target after", "Time", "CPU"]),
    );
    for instance in instances()? {
        if let Some(&(_, target, stop)) = HARD.iter().find(|hard| hard.0 == instance.name) {
            let run = instance.run(
                600,
                if to_best_known {
                    instance.best_known
                } else {
                    stop
                },
            )?;
            let rest = [
                target.to_string(),
                run.reached(target),
                duration(run.seconds),
                run.cpu(),
            ];
            table.row(instance.cells(&run).chain(rest));
        }
    }
    println!("{table}");
    Ok(())
}
