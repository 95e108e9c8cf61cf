//! Real interaction networks, and the paper's generated ones.

use chromanet_benches::{Table, data_file, duration, median};
use chromanet_color::dsatur;
use chromanet_color::search::{Best, Proof};
use chromanet_generate::{Assortative, ClusteredDegrees, Disassortative, PreferentialAttachment};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph, Rewirer};

use crate::Failure;
use crate::timed::Timed;

/// A network with fewer edges gets a row only if DSATUR and a clique do not settle it.
const LISTED_EDGES: usize = 5000;
const SEEDS: u64 = 20;

/// Every file to which `ppi/EXPECTED.tsv` gives nodes, in its seventh column.
pub(crate) fn ppi() -> Result<(), Failure> {
    let Some(list) = data_file("ppi/EXPECTED.tsv") else {
        return Ok(());
    };
    let mut table = Table::new([
        "Network", "Nodes", "Edges", "DSATUR", "Ours", "Clique", "Proof", "Time",
    ]);
    let (mut all, mut proven, mut by_clique, mut by_dsatur, mut slowest) = (0, 0, 0, 0, 0f64);
    for line in std::fs::read_to_string(&list)?.lines() {
        let fields: Vec<&str> = line.split('\t').collect();
        if fields
            .get(6)
            .is_none_or(|nodes| !nodes.parse().is_ok_and(|nodes: usize| nodes > 0))
        {
            continue;
        }
        let file = match chromanet_ppi::read_network(
            list.with_file_name(fields[0]),
            &Default::default(),
        ) {
            Ok(file) => file,
            Err(error) => {
                eprintln!("left out: {error}");
                continue;
            }
        };
        let graph = file.network().graph();
        let (first, run) = (dsatur(graph).color_count(), Timed::run(graph, Best::new())?);
        all += 1;
        proven += usize::from(run.solution.is_optimal());
        by_clique += usize::from(run.solution.proof() == Some(Proof::Clique));
        by_dsatur += usize::from(first == run.solution.lower_bound());
        slowest = slowest.max(run.seconds);
        if graph.edge_count() >= LISTED_EDGES || first != run.solution.clique().len() {
            let clique = run.solution.clique().len();
            let counts = [
                graph.node_count(),
                graph.edge_count(),
                first,
                run.colors(),
                clique,
            ];
            let cells = [fields[0].to_owned()]
                .into_iter()
                .chain(counts.map(|count| count.to_string()));
            table.row(cells.chain([run.proof().to_owned(), duration(run.seconds)]));
        }
    }
    println!("{table}\nOf {all}: proven on {proven}, by a clique on {by_clique}.");
    println!(
        "DSATUR is optimal on {by_dsatur}. The slowest took {}.\n",
        duration(slowest)
    );
    Ok(())
}

#[derive(Clone, Copy)]
enum Kind {
    Disassortative,
    Null,
    Assortative,
    Clustered(Option<f64>),
}

const KINDS: [(&str, Kind); 7] = [
    ("E1 disassortative", Kind::Disassortative),
    ("E1 null", Kind::Null),
    ("E1 assortative", Kind::Assortative),
    ("E2 p = 0", Kind::Clustered(Some(0.0))),
    ("E2 null", Kind::Clustered(None)),
    ("E2 p = 0.25", Kind::Clustered(Some(0.25))),
    ("E2 p = 0.75", Kind::Clustered(Some(0.75))),
];

fn network(kind: Kind, seed: u64) -> Result<Graph, Failure> {
    let stream = &mut Stream::new(seed);
    let base = PreferentialAttachment::default().generate(stream)?;
    let clustered = ClusteredDegrees::new(base.degrees());
    Ok(match kind {
        Kind::Disassortative => Disassortative::new().rewire(&base, stream)?,
        Kind::Null => base,
        Kind::Assortative => Assortative::new().rewire(&base, stream)?,
        Kind::Clustered(None) => clustered.generate(stream)?,
        Kind::Clustered(Some(p)) => clustered.with_hub_probability(p).generate(stream)?,
    })
}

/// Each type of network on [`SEEDS`] seeds, with the default budget.
pub(crate) fn generated() -> Result<(), Failure> {
    let mut table = Table::new([
        "Network",
        "DSATUR",
        "Ours",
        "Lower bound",
        "Clique",
        "Proven",
        "By a clique",
        "Median time",
        "Longest",
        "Longest CPU",
    ]);
    for (name, kind) in KINDS {
        let (mut sums, mut proven, mut by_clique) = ([0; 4], 0, 0);
        let (mut seconds, mut cpu) = (Vec::new(), 0f64);
        for seed in 0..SEEDS {
            let graph = network(kind, seed)?;
            let run = Timed::run(&graph, Best::new())?;
            let (first, solution) = (dsatur(&graph).color_count(), &run.solution);
            let counts = [
                first,
                run.colors(),
                solution.lower_bound(),
                solution.clique().len(),
            ];
            sums = std::array::from_fn(|column| sums[column] + counts[column]);
            proven += usize::from(solution.is_optimal());
            by_clique += usize::from(solution.proof() == Some(Proof::Clique));
            seconds.push(run.seconds);
            cpu = cpu.max(run.cpu_seconds.unwrap_or(0.0));
        }
        let means = sums.map(|sum| format!("{:.2}", sum as f64 / SEEDS as f64));
        let times = [
            median(&mut seconds),
            seconds.iter().copied().fold(0.0, f64::max),
            cpu,
        ];
        let cells = [name.to_owned()].into_iter().chain(means);
        table.row(
            cells
                .chain([format!("{proven} of {SEEDS}"), by_clique.to_string()])
                .chain(times.map(duration)),
        );
    }
    println!("{table}");
    Ok(())
}
