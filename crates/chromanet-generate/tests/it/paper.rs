//! The seven network types of the paper, against an independent implementation's figures.

use chromanet_color::dsatur;
use chromanet_generate::{Assortative, ClusteredDegrees, Disassortative, PreferentialAttachment};
use chromanet_graph::random::Stream;
use chromanet_graph::stats::{Stats, Summary, components};
use chromanet_graph::{Graph, Rewirer};

use crate::clustered::hub_density;
use crate::draw;

fn grown(seed: u64) -> Graph {
    draw(PreferentialAttachment::default(), seed)
}

fn mean(graphs: &[Graph], figure: impl Fn(&Graph) -> f64) -> f64 {
    graphs.iter().map(figure).sum::<f64>() / graphs.len() as f64
}

/// Checks the means over 20 seeds, and returns that of the colors.
fn check(graphs: &[Graph], colors: [f64; 2], assortativity: f64, clustering: f64) -> f64 {
    let used = mean(graphs, |graph| dsatur(graph).color_count() as f64);
    let r = mean(graphs, |graph| Stats::of(graph).assortativity().unwrap());
    let c = mean(graphs, |graph| Stats::of(graph).clustering().unwrap());
    println!("colors {used:.2}, assortativity {r:.3}, clustering {c:.3}");
    assert!((colors[0]..=colors[1]).contains(&used));
    assert!((r - assortativity).abs() < 0.04 && (c - clustering).abs() < 0.02);
    used
}

#[test]
fn attachment_has_the_papers_size_and_spread() {
    let graphs: Vec<Graph> = (0..20).map(grown).collect();
    let summary = |graph: &Graph| Summary::of(graph.degrees()).unwrap();
    for graph in &graphs {
        assert_eq!((graph.edge_count(), components(graph).len()), (4960, 1));
        assert_eq!(summary(graph).median(), 7.0);
    }
    assert!((85.0..=133.0).contains(&mean(&graphs, |graph| graph.max_degree() as f64)));
    assert!((9.2..=10.2).contains(&mean(&graphs, |graph| summary(graph).sd().unwrap())));
}

#[test]
fn rewired_networks_need_the_expected_colors() {
    let null: Vec<Graph> = (0..20).map(grown).collect();
    let rewired = |rewirer: &dyn Rewirer| -> Vec<Graph> {
        let copy = |(graph, seed)| rewirer.rewire(graph, &mut Stream::new(seed)).unwrap();
        null.iter().zip(100..).map(copy).collect()
    };
    let colors = [
        check(&rewired(&Disassortative::new()), [5.0, 6.0], -0.42, 0.01),
        check(&null, [5.0, 6.0], -0.07, 0.04),
        check(&rewired(&Assortative::new()), [21.0, 26.0], 0.51, 0.08),
    ];
    assert!(colors.is_sorted());
}

#[test]
fn clustered_networks_need_the_expected_colors() {
    let kinds = [
        (Some(0.0), [7.0, 9.0], -0.17, 0.60, 0.0),
        (None, [9.0, 12.0], 0.04, 0.66, 0.22),
        (Some(0.25), [12.0, 15.0], 0.27, 0.61, 0.57),
        (Some(0.75), [15.0, 18.0], 0.32, 0.62, 0.70),
    ];
    let colors = kinds.map(
        |(probability, colors, assortativity, clustering, density)| {
            let graph = |seed| {
                let model = ClusteredDegrees::new(grown(seed).degrees());
                match probability {
                    Some(p) => draw(model.with_hub_probability(p), 100 + seed),
                    None => draw(model, 100 + seed),
                }
            };
            let graphs: Vec<Graph> = (0..20).map(graph).collect();
            println!("hub density {:.3}", mean(&graphs, hub_density));
            assert!((mean(&graphs, hub_density) - density).abs() < 0.04);
            check(&graphs, colors, assortativity, clustering)
        },
    );
    assert!(colors.is_sorted_by(|a, b| a < b));
}
