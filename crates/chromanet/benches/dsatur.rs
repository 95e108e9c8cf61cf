//! DSATUR under criterion, on generated graphs: `cargo bench --bench dsatur [-- FILTER]`.

use std::time::Duration;

use chromanet::color::{Dsatur, Natural, TieRule, dsatur, repair};
use chromanet::generate::{Gnp, PlantedComplexes, PreferentialAttachment};
use chromanet::prelude::{Colorer, Csr, Generator, NodeId, Stream, Topology};
use criterion::{BatchSize, BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};

/// Both tie rules on one family of graphs, by node count. The throughput is in edges.
fn family<G: Generator>(
    criterion: &mut Criterion,
    name: &str,
    sizes: &[usize],
    model: fn(usize) -> G,
) {
    let mut group = criterion.benchmark_group(format!("dsatur/{name}"));
    for &nodes in sizes {
        let graph = model(nodes)
            .generate(&mut Stream::new(0))
            .expect("the model is valid");
        group.throughput(Throughput::Elements(graph.edge_count() as u64));
        let brelaz = Dsatur::new().with_tie_rule(TieRule::UncoloredDegree);
        for (rule, colorer) in [("paper", Dsatur::new()), ("brelaz", brelaz)] {
            group.bench_with_input(BenchmarkId::new(rule, nodes), &graph, |bencher, graph| {
                bencher.iter(|| colorer.color(graph))
            });
        }
    }
    group.finish();
}

fn families(criterion: &mut Criterion) {
    family(
        criterion,
        "scale-free",
        &[1_000, 10_000, 100_000],
        |nodes| PreferentialAttachment::new(nodes, 5),
    );
    family(
        criterion,
        "interactome",
        &[2_000, 20_000],
        PlantedComplexes::new,
    );
    family(criterion, "dense", &[250, 1_000], |nodes| {
        Gnp::new(nodes, 0.5)
    });
}

/// The 27-point stencil on a cube of this side, as a program would have it: each node is among
/// its own neighbors.
struct Mesh(usize);

impl Topology for Mesh {
    fn node_count(&self) -> usize {
        self.0.pow(3)
    }

    fn for_each_neighbor(&self, node: NodeId, visit: &mut dyn FnMut(NodeId)) {
        let (side, node) = (self.0, node.index());
        let near = |at: usize| at.max(1) - 1..side.min(at + 2);
        for x in near(node / side / side) {
            for y in near(node / side % side) {
                near(node % side)
                    .for_each(|z| visit(NodeId::from_index((x * side + y) * side + z)));
            }
        }
    }
}

/// The offsets and indices of these rows.
fn compressed(rows: &[Vec<usize>]) -> [Vec<usize>; 2] {
    let mut offsets = vec![0];
    for row in rows {
        offsets.push(offsets[offsets.len() - 1] + row.len());
    }
    [offsets, rows.concat()]
}

/// A mesh of a million nodes in each form that a caller may have, beside our own `Graph`.
fn own_data(criterion: &mut Criterion) {
    let mesh = Mesh(100);
    let graph = mesh.to_graph().expect("the mesh is within the limits");
    let mut lists = vec![Vec::new(); graph.node_count()];
    for (node, list) in graph.nodes().zip(&mut lists) {
        mesh.for_each_neighbor(node, &mut |other| list.push(other.index()));
    }
    let [offsets, indices] = compressed(&lists);
    let csr = Csr::new(&offsets, &indices).expect("the offsets fit");

    let mut group = criterion.benchmark_group("dsatur/mesh");
    group.sample_size(10);
    let forms: [(&str, &dyn Topology); 4] = [
        ("graph", &*graph),
        ("csr", &csr),
        ("lists", &lists),
        ("stencil", &mesh),
    ];
    for (name, form) in forms {
        group.bench_function(name, |bencher| bencher.iter(|| Dsatur::new().color(form)));
    }
    group.bench_function("csr, natural", |bencher| {
        bencher.iter(|| Natural::new().color(&csr))
    });

    // The worst case, in which every new edge joins two nodes of one color.
    let (coloring, mut stream) = (dsatur(&graph), Stream::new(0));
    let pairs = std::iter::repeat_with(|| [(); 2].map(|()| stream.below(graph.node_count())));
    let new: Vec<_> = pairs
        .filter(|&[a, b]| a != b && coloring[a] == coloring[b])
        .take(100)
        .collect();
    for &[a, b] in &new {
        lists[a].push(b);
        lists[b].push(a);
    }
    let [offsets, indices] = compressed(&lists);
    group.bench_function("csr, repair of 100 edges", |bencher| {
        let mend = |colors: &mut Vec<u32>| repair(&Csr::new(&offsets, &indices)?, colors, &new);
        bencher.iter_batched_ref(|| coloring.colors().to_vec(), mend, BatchSize::PerIteration);
    });
    group.finish();
}

criterion_group! {
    name = benches;
    config = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2));
    targets = families, own_data
}
criterion_main!(benches);
