//! The coloring problems beside their peers. Name parts to run only those:
//! `columns`, `derivatives`, `edges`, `quality`, `timetables`.

mod colpack;
mod columns;
mod derivatives;
mod edges;
mod quality;
mod timetables;

use chromanet_graph::Graph;
use chromanet_io::{ReadOptions, read_graph};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

/// The graph at this path under the data folder, if it is there.
fn graph_at(path: &str) -> Outcome<Option<Graph>> {
    let read =
        |file| read_graph(file, &ReadOptions::new()).map(|loaded| loaded.data().graph().clone());
    Ok(chromanet_benches::data_file(path).map(read).transpose()?)
}

/// A file's name without its folders, `.gz` and its format's extension.
fn short_name(path: &str) -> &str {
    let name = path
        .rsplit('/')
        .next()
        .unwrap_or(path)
        .trim_end_matches(".gz");
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}

fn main() -> Outcome {
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|word| !word.starts_with('-'))
        .collect();
    let parts = [
        ("columns", columns::run as fn() -> Outcome),
        ("derivatives", derivatives::run),
        ("edges", edges::run),
        ("quality", quality::run),
        ("timetables", timetables::run),
    ];
    for (name, run) in parts {
        if wanted.is_empty() || wanted.iter().any(|word| word == name) {
            run()?;
        }
    }
    Ok(())
}
