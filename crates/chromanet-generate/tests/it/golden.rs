//! A seed must give the same graph in every process and every release.

use std::process::Command;

use chromanet_generate::{
    Assortative, ClusteredDegrees, Disassortative, Gnm, Gnp, KeepTriangles, Neutral, Noise,
    PlantedComplexes, PreferentialAttachment, Start, TargetAssortativity,
};
use chromanet_graph::random::Stream;
use chromanet_graph::{Generator, Graph, Rewirer};

use crate::{edges, scale_free};

/// FNV-1a over the edges' ends.
fn digest(graph: Graph) -> u32 {
    let ends = edges(&graph).into_iter().flat_map(|(a, b)| [a, b]);
    ends.fold(0x811c_9dc5, |hash, end| {
        (hash ^ end).wrapping_mul(0x0100_0193)
    })
}

#[test]
fn pinned_generators() {
    let clustered = ClusteredDegrees::new(scale_free(100, 1).degrees()).with_attempts(10_000);
    let generators: [&dyn Generator; 6] = [
        &PreferentialAttachment::default(),
        &Gnp::new(100, 0.1),
        &Gnm::new(100, 300),
        &PlantedComplexes::new(200),
        &clustered.clone().with_hub_probability(0.25),
        &clustered,
    ];
    let digests = generators.map(|each| digest(each.generate(&mut Stream::new(7)).unwrap()));
    assert_eq!(
        digests,
        [
            0xde8d569a, 0xce20e4b0, 0x0878d32f, 0xe6aca6f4, 0x6fc7e051, 0x50df4843
        ]
    );
}

#[test]
fn pinned_rewirers() {
    let (graph, triangles) = (
        scale_free(100, 1),
        KeepTriangles::new().with_attempts_per_edge(5),
    );
    let rewirers: [&dyn Rewirer; 7] = [
        &Neutral::new(),
        &Assortative::new(),
        &Disassortative::new(),
        &Noise::new(0.1),
        &TargetAssortativity::new(0.1),
        &triangles.clone().with_start(Start::Random),
        &triangles,
    ];
    let digests = rewirers.map(|each| digest(each.rewire(&graph, &mut Stream::new(7)).unwrap()));
    assert_eq!(
        digests,
        [
            0x6ff7be4b, 0x38c8ca31, 0xec984193, 0x8608e371, 0xc359239d, 0x24925fb9, 0x4460b60d
        ]
    );
}

#[test]
fn twenty_processes_draw_the_same_edges() {
    for _ in 0..20 {
        let mut child = Command::new(std::env::current_exe().unwrap());
        let output = child.arg("golden::pinned_").output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("ok. 2 passed"));
    }
}
