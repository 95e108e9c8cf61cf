//! Rewiring on four yeast networks, which are read from the folder in `CHROMANET_DATA`.

use std::path::PathBuf;

use chromanet_generate::{KeepTriangles, Neutral, Start};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::Triangles;
use chromanet_graph::{Graph, NetworkBuilder, Rewirer};

fn yeast(name: &str) -> Graph {
    let folder = std::env::var_os("CHROMANET_DATA").expect("CHROMANET_DATA must be set");
    let path = PathBuf::from(folder).join(format!("ppi/yeast/{name}.txt"));
    let mut builder = NetworkBuilder::new();
    for line in std::fs::read_to_string(path).unwrap().lines() {
        let names: Vec<&str> = line.split_whitespace().collect();
        builder.add_named_edge(names[0], names[1], None).unwrap();
    }
    builder.build().0.graph().clone()
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn both_starts_hold_the_triangles_of_real_networks() {
    for name in [
        "krogan2006_core",
        "collins2007",
        "gavin2006_socioaffinities_rescaled",
        "biogrid_yeast_physical_unweighted",
    ] {
        let graph = yeast(name);
        let triangles = Triangles::of(&graph).total();
        for start in [Start::Network, Start::Random] {
            let rewirer = KeepTriangles::new().with_start(start);
            let copy = rewirer.run(&graph, &mut Stream::new(0)).unwrap();
            assert!(
                copy.reached_target() && copy.edges_changed() > 0.5,
                "{name}"
            );
            assert!(copy.graph().degrees().eq(graph.degrees()));
            assert!(Triangles::of(copy.graph()).total().abs_diff(triangles) * 100 <= triangles);
        }
    }
}

#[test]
#[ignore = "needs CHROMANET_DATA"]
fn plain_rewiring_destroys_the_clustering_of_krogan_core() {
    let graph = yeast("krogan2006_core");
    let copy = Neutral::new().rewire(&graph, &mut Stream::new(0)).unwrap();
    let [before, after] = [graph, copy].map(|graph| Triangles::of(&graph).transitivity().unwrap());
    assert!((before - 0.195).abs() < 0.001 && (after - 0.013).abs() < 0.003);
}
