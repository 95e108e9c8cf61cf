use chromanet_graph::random::Stream;
use chromanet_graph::{
    Coloring, Complex, Error, Graph, GraphBuilder, Network, NetworkBuilder, NodeId, Topology,
    parallel, verify,
};
use chromanet_testing::cases;
use proptest::prelude::*;

use crate::{drawn, ids};

#[test]
fn rows_hold_the_matrix_and_drops_are_counted() {
    proptest!(cases(200), |(case in drawn(30))| {
        let graph = &case.graph;
        for a in graph.nodes() {
            let row: Vec<NodeId> = graph
                .nodes()
                .filter(|b| case.joined[a.index()][b.index()])
                .collect();
            assert_eq!(graph.neighbors(a), row);
            assert!(
                graph
                    .nodes()
                    .all(|b| graph.has_edge(a, b) == row.contains(&b))
            );
        }
        let mut builder = GraphBuilder::new(graph.node_count()).unwrap();
        case.pairs
            .iter()
            .for_each(|&(a, b)| builder.add_edge(a.into(), b.into()).unwrap());
        let (_, dropped) = builder.build();
        let loops = case.pairs.iter().filter(|(a, b)| a == b).count();
        assert_eq!(dropped.loops() as usize, loops);
        assert_eq!(
            dropped.repeats() as usize,
            case.pairs.len() - loops - graph.edges().count()
        );

        let mut order: Vec<NodeId> = graph.nodes().collect();
        order.sort_by_key(|&node| std::cmp::Reverse(graph.degree(node)));
        assert_eq!(graph.nodes_by_degree(), order);
    });
}

#[test]
fn repeats_merged_on_the_way_keep_their_count_and_largest_weight() {
    let mut builder = NetworkBuilder::new();
    let [a, b, c] = ["a", "b", "c"].map(|name| builder.add_node(name).unwrap());
    builder.add_edge(a, c, None).unwrap();
    for step in 0..2_500_000 {
        builder
            .add_edge(b, a, Some(f64::from(-(step - 7_i32).abs())))
            .unwrap();
    }
    assert!(builder.has_more_edges_than(1) && !builder.has_more_edges_than(2));
    let (network, dropped) = builder.build();
    assert_eq!(dropped.repeats(), 2_499_999);
    assert_eq!(
        [
            network.weight(a, b),
            network.weight(c, a),
            network.weight(b, c)
        ],
        [Some(0.0), Some(0.0), None]
    );
}

#[test]
fn weights_reach_both_ends() {
    proptest!(cases(50), |(case in drawn(20))| {
        let weight = |a: NodeId, b: NodeId| f64::from(a.min(b).get() * 100 + a.max(b).get());
        let weights = case.graph.edges().map(|(a, b)| weight(a, b));
        let network = Network::from(case.graph.clone())
            .with_weights(weights)
            .unwrap();
        for (a, b) in case.graph.edges() {
            assert_eq!(
                [network.weight(a, b), network.weight(b, a)],
                [Some(weight(a, b)); 2]
            );
        }
    });
}

#[test]
fn subgraphs_keep_the_edges_among_their_nodes() {
    proptest!(cases(60), |(case in drawn(200), seed in any::<u64>())| {
        let mut nodes: Vec<NodeId> = case.graph.nodes().collect();
        Stream::new(seed).shuffle(&mut nodes);
        nodes.truncate([2, 40][seed as usize % 2]);
        let part = case.graph.subgraph(&nodes).unwrap();
        for (a, b) in part.nodes().flat_map(|a| part.nodes().map(move |b| (a, b))) {
            assert_eq!(
                part.has_edge(a, b),
                case.joined[nodes[a.index()].index()][nodes[b.index()].index()]
            );
        }
    });
}

#[test]
fn bad_parts_are_refused() {
    struct Astray;
    impl Topology for Astray {
        fn node_count(&self) -> usize {
            1
        }
        fn for_each_neighbor(&self, _: NodeId, visit: &mut dyn FnMut(NodeId)) {
            visit(NodeId::new(9));
        }
    }
    assert!(matches!(
        Astray.to_graph(),
        Err(Error::UnknownNode { nodes: 1, .. })
    ));
    assert!(matches!(
        GraphBuilder::new(usize::MAX),
        Err(Error::TooLarge)
    ));
    let edge = Graph::from_edges(2, [(0, 1)]).unwrap();
    assert!(edge.subgraph(&ids([1, 1])).is_err());
    assert!(Network::new(edge.clone(), ["a", "a"]).is_err());
    assert!(Network::new(edge.clone(), ["a"]).is_err());
    assert!(Network::from(edge).with_weights([f64::NAN]).is_err());
    assert!(
        NetworkBuilder::new()
            .add_named_edge("a", "b", Some(f64::INFINITY))
            .is_err()
    );
}

#[test]
fn the_checker_finds_every_conflict() {
    let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)]).unwrap();
    let verdict = verify(&path, &[7, 7, u32::MAX, u32::MAX]).unwrap();
    let [a, b, c, d] = ids([0, 1, 2, 3]);
    assert_eq!(
        (verdict.color_count(), verdict.conflicts()),
        (2, &[(a, b), (c, d)][..])
    );
    assert!(matches!(
        Coloring::new(&path, vec![0, 1]),
        Err(Error::WrongLength { found: 2, .. })
    ));
    let classes = Coloring::new(&path, vec![9, 4, 9, 4]).unwrap().classes();
    assert_eq!(classes, [[b, d], [a, c]]);
}

#[test]
fn overlap_is_shared_squared_over_sizes() {
    let (a, b) = (Complex::new([3, 1, 2, 1]), Complex::new([2, 3, 4, 5]));
    assert_eq!(
        (a.members(), a.overlap(&b)),
        (&ids([1, 2, 3])[..], 4.0 / 12.0)
    );
    assert_eq!(a.overlap(&Complex::new([0; 0])), 0.0);
}

#[cfg(feature = "serde")]
#[test]
fn a_stored_complex_regains_its_invariants() {
    let complex: Complex = serde_json::from_str(r#"{"members":[4,2,4],"score":0.5}"#).unwrap();
    assert_eq!(complex, Complex::new([2, 4]).with_score(0.5));
}

#[test]
fn parallel_results_come_in_order() {
    for count in [0, 1, 7, 5000] {
        assert_eq!(
            parallel::map(count, |task| task),
            (0..count).collect::<Vec<_>>()
        );
    }
}
