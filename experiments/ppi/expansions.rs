//! The pull-downs of each file as the paper's random trees, and as scored pairs.

use chromanet::complex::ScoredPairs;
use chromanet::graph::random::Stream;
use chromanet::graph::{Colorer, Control, Graph, Purifications};
use chromanet::ppi::{Expansion, Format, NetworkFile, ReadOptions, Source, read_network};

use super::variants::Figures;
use super::{Dataset, PE, Study};
use crate::support::{Estimate, Progress, Result, Table, fixed};

/// A row for each expansion of each file that has pull-downs. Its other interactions are left out.
pub(super) fn table<'a>(
    study: &Study,
    datasets: impl Iterator<Item = &'a Dataset>,
    colorer: &dyn Colorer,
) -> Result<Table> {
    let titles = "file runs expansion edges assortativity clustering clique colors shuffled_colors";
    let mut table = Table::new(titles.split(' '));
    for dataset in datasets.filter(|dataset| dataset.has_pulldowns()) {
        let Ok(runs) = dataset.file.purifications() else {
            continue;
        };
        let mut row = |expansion: &str, graph: &Graph, by_chance: &str| -> Result {
            let own = Figures::of(graph, colorer)?;
            table.row([
                &dataset.name,
                &runs.runs.len(),
                &expansion,
                &graph.edge_count(),
                &fixed(own.assortativity, 2),
                &fixed(own.clustering, 2),
                &own.clique,
                &own.colors,
                &by_chance,
            ]);
            Ok(())
        };
        let sets = as_sets(&runs)?;
        for pe in PE {
            let trees = sets.expand(Expansion::Tree, pe, study.seed)?;
            row(&format!("tree, Pe {pe}"), trees.graph(), "-")?;
        }
        let scored = ScoredPairs::of(dataset.file.network(), &runs, &Control::new())?;
        let copies = Vec::from_iter(0..study.copies as u64);
        let colors = Progress::map("shuffled copies", &copies, |&copy| -> Result<_> {
            let stream = &mut Stream::for_task(study.seed, copy);
            let graph = scored.shuffled_as_large(stream, &Control::new())?;
            Ok(colorer.color(&graph)?.color_count() as f64)
        })?;
        let by_chance = fixed(Estimate::of(colors, 0.95).mean, 1);
        row("scored", scored.network().graph(), &by_chance)?;
    }
    Ok(table)
}

/// Each run as a complex of its bait and its preys.
fn as_sets(study: &Purifications) -> Result<NetworkFile> {
    let mut text = String::new();
    for (number, run) in study.runs.iter().enumerate() {
        let members = run.preys.iter().map(|prey| prey.0).chain(run.bait);
        text += &format!("run{number}\trun");
        text.extend(members.map(|member| format!("\tp{member}")));
        text.push('\n');
    }
    let options = ReadOptions::new().with_format(Format::Gmt);
    let options = options.with_expansion(Expansion::None);
    Ok(read_network(Source::bytes(text), &options)?)
}
