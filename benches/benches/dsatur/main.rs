//! DSATUR beside petgraph, rustworkx-core and heuristic-graph-coloring, with one first-fit pass as
//! the floor; then how its time and memory grow on awkward shapes.
//!
//! `cargo bench -p chromanet-benches --bench dsatur [-- WORD]` runs the graphs whose name holds WORD.

mod contenders;
mod shapes;

use std::time::{Duration, Instant};

use chromanet_benches::{Table, data_file, duration, measure, median};
use chromanet_generate::PreferentialAttachment;
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph};

use contenders::Contender;

type Failure = Box<dyn std::error::Error>;

const FILES: [(&str, &str); 3] = [
    ("Krogan core", "ppi/yeast/krogan2006_core.txt"),
    (
        "BioGRID yeast",
        "ppi/yeast/biogrid_yeast_physical_unweighted.txt",
    ),
    ("DSJC1000.5", "graphs/dimacs/DSJC1000.5.col.gz"),
];
const SCALE_FREE: [(&str, usize); 3] = [
    ("scale-free 10k", 10_000),
    ("scale-free 100k", 100_000),
    ("scale-free 1M", 1_000_000),
];

/// The contenders take turns for this long, so that a change in the machine's speed hits them alike.
const RACE: Duration = Duration::from_secs(4);
const TURN: Duration = Duration::from_millis(20);

fn main() -> Result<(), Failure> {
    if shapes::run_as_child()? {
        return Ok(());
    }
    let word = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'));
    let is_wanted = |name: &str| word.as_ref().is_none_or(|word| name.contains(word));
    let mut race = Race::new();
    for (name, path) in FILES.into_iter().filter(|file| is_wanted(file.0)) {
        if let Some(path) = data_file(path) {
            race.run(
                name,
                chromanet_io::read_graph(path, &Default::default())?
                    .data()
                    .graph(),
            );
        }
    }
    for (name, nodes) in SCALE_FREE.into_iter().filter(|size| is_wanted(size.0)) {
        race.run(
            name,
            &PreferentialAttachment::new(nodes, 5).generate(&mut Stream::new(0))?,
        );
    }
    println!(
        "\nMedian time (colors used)\n\n{}\n{}",
        race.times, race.ratios
    );
    if is_wanted("shapes") {
        println!("{}", shapes::table()?);
    }
    Ok(())
}

struct Race {
    times: Table,
    ratios: Table,
}

impl Race {
    fn new() -> Self {
        let ratios = [
            "Graph",
            "Fastest peer ÷ ours",
            "Ours ÷ first-fit",
            "petgraph ÷ ours by adapter",
        ];
        Self {
            times: Table::new(["Graph"].into_iter().chain(contenders::NAMES)),
            ratios: Table::new(ratios),
        }
    }

    fn run(&mut self, name: &str, graph: &Graph) {
        let inputs = contenders::Inputs::new(graph);
        let contenders = inputs.contenders();
        let results = in_turns(&contenders);
        let cells = results.map(|(seconds, colors)| format!("{} ({colors})", duration(seconds)));
        self.times.row([name.to_owned()].into_iter().chain(cells));
        let seconds = results.map(|result| result.0);
        let [floor, ours, adapter, petgraph, rustworkx, heuristic] = seconds;
        let ratios = [
            petgraph.min(rustworkx).min(heuristic) / ours,
            ours / floor,
            petgraph / adapter,
        ];
        self.ratios.row(
            [name.to_owned()]
                .into_iter()
                .chain(ratios.map(|ratio| format!("{ratio:.1}"))),
        );
    }
}

/// Each contender's median seconds over its turns, and the colors that it used. A turn gives the
/// median of its runs; one that takes under a second gets at least five turns.
fn in_turns<const N: usize>(contenders: &[Contender<'_>; N]) -> [(f64, usize); N] {
    let (began, mut results) = (
        Instant::now(),
        contenders.each_ref().map(|_| (Vec::new(), 0)),
    );
    for round in 0.. {
        if round >= 5 && began.elapsed() > RACE {
            break;
        }
        for (contender, (turns, colors)) in contenders.iter().zip(&mut results) {
            if turns.first().is_none_or(|&seconds| seconds < 1.0) {
                let turn = measure(TURN, contender);
                turns.push(turn.0);
                *colors = turn.1;
            }
        }
    }
    results.map(|(mut turns, colors)| (median(&mut turns), colors))
}
