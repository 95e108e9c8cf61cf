//! Checks against an outside solver, and on real networks.

use std::fmt::Write;
use std::path::Path;
use std::process::Command;

use chromanet_color::Graph;
use chromanet_color::search::Budget;
use chromanet_generate::{Gnm, Gnp, PlantedComplexes, PreferentialAttachment};

use crate::{draw, largest, schedule};

/// The optimum of the plain integer program for each graph, from HiGHS.
fn highs(problem: &str, graphs: &[Graph]) -> Vec<u64> {
    let (folder, mut python) = (tempfile::tempdir().unwrap(), Command::new("python3"));
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/concurrency/highs.py");
    python.args([script, problem, "60"]);
    for (number, graph) in graphs.iter().enumerate() {
        let mut text = format!("{}\n", graph.node_count());
        graph
            .edges()
            .for_each(|(a, b)| writeln!(text, "{a} {b}").unwrap());
        let path = folder.path().join(number.to_string());
        std::fs::write(&path, text).unwrap();
        python.arg(path);
    }
    let output = python.output().unwrap();
    assert!(output.status.success(), "{output:?}");
    let optimum = |line: &str| {
        let fields: Vec<&str> = line.split(' ').collect();
        assert_eq!(fields[0], fields[1], "HiGHS did not finish");
        fields[0].parse().unwrap()
    };
    String::from_utf8_lossy(&output.stdout)
        .lines()
        .map(optimum)
        .collect()
}

#[test]
#[ignore = "needs Python with scipy"]
fn the_set_equals_that_of_an_integer_program() {
    let kinds = |seed| {
        [
            draw(Gnm::new(150, 380), seed),
            draw(Gnp::new(50, 0.2), seed),
            draw(PreferentialAttachment::new(150, 4), seed),
            draw(PlantedComplexes::new(600), seed),
        ]
    };
    let graphs: Vec<Graph> = (0..3).flat_map(kinds).collect();
    let sizes = graphs
        .iter()
        .map(|graph| largest(graph, Budget::unlimited()).nodes().len() as u64);
    assert_eq!(sizes.collect::<Vec<_>>(), highs("set", &graphs));
}

#[test]
#[ignore = "needs Python with scipy"]
fn the_sum_equals_that_of_an_integer_program() {
    let kinds = |seed| {
        [
            draw(Gnm::new(60, 100), seed),
            draw(Gnp::new(22, 0.25), seed),
            draw(PreferentialAttachment::new(80, 2), seed),
        ]
    };
    let graphs: Vec<Graph> = (0..3).flat_map(kinds).collect();
    for (graph, least) in graphs.iter().zip(highs("sum", &graphs)) {
        let found = schedule(graph, Budget::steps(100_000));
        assert!(found.sum() == least && found.lower_bound() <= least);
    }
}

/// The sizes are those of a separate program, which has three of the reductions.
#[test]
#[ignore = "needs CHROMANET_DATA"]
fn real_networks_are_proven() {
    let data = std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA must name the data");
    for (file, size) in [
        ("ppi/yeast/collins2007.txt", 618),
        ("ppi/yeast/gavin2006_socioaffinities_rescaled.txt", 727),
        ("ppi/derived/ecoli_string_700.txt", 614),
        ("ppi/yeast/krogan2006_core.txt", 1548),
        ("benchmarks/complexes/human_bioplex3_293t.txt", 7100),
        ("ppi/yeast/krogan2006_extended.txt", 2270),
        ("ppi/yeast/biogrid_yeast_physical_unweighted.txt", 2976),
        ("ppi/yeast/dip_yeast.txt", 2943),
    ] {
        let read = chromanet_io::read_graph(Path::new(&data).join(file), &Default::default());
        let set = largest(read.unwrap().data().graph(), Budget::steps(100_000));
        assert_eq!(
            (set.nodes().len(), set.upper_bound()),
            (size, size),
            "{file}"
        );
    }
}
