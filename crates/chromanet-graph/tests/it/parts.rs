use chromanet_graph::{Graph, NodeId};
use chromanet_testing::{cases, graphs, networks};
use proptest::prelude::*;

#[test]
fn a_subnetwork_keeps_names_and_weights() {
    proptest!(cases(64), |(network in networks(graphs(0..=14)), step in 1..4usize)| {
        let chosen: Vec<NodeId> = network.graph().nodes().rev().step_by(step).collect();
        let part = network.subnetwork(&chosen)?;
        prop_assert_eq!(part.is_weighted(), network.is_weighted());
        let place = |node| part.node(network.name(node));
        let mut inside = 0;
        for (a, b, weight) in network.weighted_edges() {
            prop_assert_eq!(network.weight(b, a), Some(weight));
            if let Some((a, b)) = place(a).zip(place(b)) {
                prop_assert_eq!(part.weight(a, b), Some(weight));
                inside += 1;
            }
        }
        prop_assert_eq!(part.graph().edge_count(), inside);
    });
}

#[cfg(feature = "petgraph")]
#[test]
fn a_network_comes_back_from_petgraph() {
    proptest!(cases(64), |(network in networks(graphs(0..=14)))| {
        let copy = network.to_petgraph();
        let adapter = chromanet_graph::PetgraphAdapter::new(&copy)?;
        let back = adapter.to_network(|node| &copy[node], |edge| Some(*edge.weight()))?;
        prop_assert!(back.names().eq(network.names()));
        prop_assert!(back.weighted_edges().eq(network.weighted_edges()));
        let bare = network.graph().to_petgraph();
        let adapter = chromanet_graph::PetgraphAdapter::new(&bare)?;
        prop_assert_eq!(adapter.graph(), network.graph());
    });
}

#[cfg(feature = "serde")]
#[test]
fn what_is_stored_reads_back_and_is_checked() {
    use chromanet_graph::Network;
    use serde_json::{from_str, to_string};

    proptest!(cases(64), |(network in networks(graphs(0..=10)))| {
        prop_assert_eq!(&from_str::<Graph>(&to_string(network.graph())?)?, network.graph());
        prop_assert_eq!(from_str::<Network>(&to_string(&network)?)?, network);
    });
    assert!(from_str::<Graph>(r#"{"nodes":2,"edges":[[0,2]]}"#).is_err());
    assert!(from_str::<Network>(r#"{"names":["a","a"],"edges":[]}"#).is_err());
    assert!(from_str::<Network>(r#"{"names":["a","b"],"edges":[[0,1]],"weights":[]}"#).is_err());
}
