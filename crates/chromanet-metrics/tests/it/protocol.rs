use chromanet_graph::{Complex, Graph, NamedComplex, Network};
use chromanet_metrics::Protocol;

fn network(names: &str) -> Network {
    let graph = Graph::edgeless(names.split(' ').count()).unwrap();
    Network::new(graph, names.split(' ')).unwrap()
}

fn named(lines: &[&str]) -> Vec<NamedComplex> {
    let complex = |line: &&str| NamedComplex::new(line.split(' ')).with_label(*line);
    lines.iter().map(complex).collect()
}

#[test]
fn cuts_filters_and_counts() {
    let network = network("a b c d e f");
    let known = named(&[
        "x y z",
        "a b c w x y z",
        "a b x",
        "a b c d e",
        "a b c x y z",
        "c b a",
        "d e f",
    ]);
    let reference = Protocol::new()
        .with_max_size(4)
        .prepare(&network, &known)
        .unwrap();
    let comparison = reference.compare(&[]);
    let scored = comparison.known().iter().filter(|known| known.is_scored());
    let labels: Vec<_> = scored.map(|known| known.name()).collect();
    assert_eq!(labels, ["a b c x y z", "d e f"]);
    assert_eq!(reference.complexes()[0], Complex::new(0..3));
    let out = reference.excluded();
    let counts = [
        out.absent(),
        out.incomplete(),
        out.too_small(),
        out.too_large(),
        out.repeated(),
    ];
    assert_eq!((counts, out.total()), ([1; 5], 5));
}

#[test]
fn predictions_keep_outside_names_and_count_once() {
    let network = network("a b c");
    let reference = Protocol::new()
        .prepare(&network, &named(&["a b c"]))
        .unwrap();
    let scores = reference.score_named(&named(&["a b c x", "X c b a", "a b c y z", "p q"]));
    assert_eq!((scores.predicted(), scores.mmr()), (3, 0.75));
}

#[test]
fn case_matters_only_where_it_tells_nodes_apart() {
    let network = network("Cdc42 dl Dl");
    let known = named(&["CDC42 dl", "cdc42 CDC42 Dl", "DL"]);
    let protocol = Protocol::new().with_min_size(2);
    let reference = protocol.prepare(&network, &known).unwrap();
    assert_eq!(
        reference.complexes()[..],
        [Complex::new([0, 1]), Complex::new([0, 2])]
    );
}

#[test]
fn refuses_options_out_of_range() {
    let network = network("a");
    for protocol in [
        Protocol::new().with_min_share(f64::NAN),
        Protocol::new().with_max_size(2),
    ] {
        assert!(protocol.prepare(&network, &[]).is_err());
    }
}
