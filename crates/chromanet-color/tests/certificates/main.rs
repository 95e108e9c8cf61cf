//! Certificates, and the checker in `tools/` that shares no code with them.

mod checker;
#[path = "../shapes/mod.rs"]
mod shapes;

use chromanet_color::certificate::{Certificate, CertificateFile, Certifier};
use chromanet_color::search::{Best, Budget, Method, Proof};
use chromanet_color::{Cancel, Control, Graph, NodeId};
use chromanet_testing::{cases, graphs};
use proptest::prelude::*;
use shapes::{mycielskian, queens, random_graph, ring_of_cliques};

fn certify(graph: &Graph) -> Certificate {
    let budget = Budget::steps(2_000_000);
    let solution = Best::new().with_budget(budget).solve(graph).unwrap();
    Certifier::new()
        .with_budget(budget)
        .certify(graph, &solution)
        .unwrap()
}

/// For each kind of argument, a graph that gets it, and the colors that the graph needs.
fn one_of_each_kind() -> [(Graph, Proof, usize); 6] {
    let ring = |nodes| ring_of_cliques(nodes, 1);
    [
        (queens(5), Proof::Clique, 5),
        (ring(9), Proof::Search, 3),
        (
            mycielskian(&mycielskian(&ring(5), 2), 2),
            Proof::Mycielski,
            5,
        ),
        (
            mycielskian(&mycielskian(&ring(7), 3), 3),
            Proof::Stiebitz,
            5,
        ),
        (ring_of_cliques(5, 12), Proof::Fractional, 30),
        (queens(6), Proof::ClauseLearning, 7),
    ]
}

#[test]
fn each_kind_proves_the_chromatic_number() {
    for (graph, proof, colors) in one_of_each_kind() {
        let certificate = certify(&graph);
        assert_eq!((certificate.proof(), certificate.proves()), (proof, colors));
        assert_eq!(
            (certificate.claimed(), certificate.shortfall()),
            (colors, None)
        );
    }
}

#[test]
fn every_bound_on_a_small_graph_is_certified() {
    proptest!(cases(200), |(graph in graphs(0..=30))| {
        let solution = Best::new().with_method(Method::Exact).with_budget(Budget::unlimited()).solve(&graph).unwrap();
        let certificate = Certifier::new().with_budget(Budget::unlimited()).certify(&graph, &solution);
        prop_assert_eq!(certificate.unwrap().proves(), solution.coloring().color_count());
    });
}

#[test]
fn without_a_refutation_it_says_what_the_files_prove() {
    let (graph, cancel) = (queens(6), Cancel::new());
    let solution = Best::new().solve(&graph).unwrap();
    cancel.cancel();
    for certifier in [
        Certifier::new().with_budget(Budget::steps(0)),
        Certifier::new().with_control(Control::new().with_cancel(cancel)),
    ] {
        let certificate = certifier.certify(&graph, &solution).unwrap();
        assert_eq!(
            (certificate.proof(), certificate.proves()),
            (Proof::Clique, 6)
        );
        assert_eq!(
            certificate.files(),
            [CertificateFile::Summary, CertificateFile::Formula]
        );
        let warning = certificate.shortfall().unwrap().to_string();
        assert!(warning.contains("6 colors are needed, not 7"), "{warning}");
        let missing = certificate.write(
            CertificateFile::Refutation,
            &|node| node.to_string(),
            &mut Vec::new(),
        );
        assert_eq!(missing.unwrap_err().kind(), std::io::ErrorKind::NotFound);
    }
}

#[test]
fn names_stay_text() {
    let names = ["say \"hi\"", "back\\slash\n\t\u{1}", "é🧬"];
    let clique = [0, 1, 2].map(NodeId::new);
    let certificate = Certificate::of_clique(&random_graph(3, 1.0, 0), &clique).unwrap();
    let mut text = Vec::new();
    let name_of = |node: NodeId| names[node.index()].to_owned();
    certificate
        .write(CertificateFile::Summary, &name_of, &mut text)
        .unwrap();
    let summary: serde_json::Value = serde_json::from_slice(&text).unwrap();
    assert_eq!(summary["clique"], serde_json::json!(names));
}

#[test]
fn the_solution_of_another_graph_is_refused() {
    let solution = Best::new().solve(&queens(5)).unwrap();
    for other in [
        queens(4),
        random_graph(25, 0.0, 0),
        random_graph(25, 1.0, 0),
    ] {
        assert!(Certifier::new().certify(&other, &solution).is_err());
    }
}
